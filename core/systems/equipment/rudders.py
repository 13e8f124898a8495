"""A rudder, from the blade to the tiller."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.materials import Plies
from hullbook.core.design.table import Part, Rise, Strength
from hullbook.core.systems.equipment.base import (
    Area,
    Count,
    Detail,
    Metal,
    Newtons,
    Reach,
    SectionModulus,
    Several,
    Size,
    Whole,
    in_order,
    only_with,
)
from hullbook.core.text import Name

BLADE_METALS = ("steel", "stainless-steel", "aluminium")


class Stock(Metal, Detail):
    diameter_mm: Size | None = Field(None, description="The least from the main bearing into the top of the blade")
    middle_mm: Size | None = Field(None, description="Diameter halfway up")
    head_mm: Size | None = Field(None, description="Diameter at the tiller or quadrant")
    foot_mm: Size | None = Field(None, description="Least diameter within the blade, if it runs down to a pintle")
    bore_mm: Size | None = Field(None, description="Of a tubular stock")
    composite: bool = Field(False, description="Not of metal, so it needs direct calculation")

    @model_validator(mode="after")
    def _bore_within(self) -> Self:
        for key in ("diameter_mm", "middle_mm", "head_mm", "foot_mm"):
            in_order(self, "bore_mm", key, strictly=True)
        return self


class Bearing(Detail):
    liner: Literal["ptfe", "polyamide", "polyimide", "bronze", "steel", "thordon-xl", "other"] | None = Field(
        None, description="The bearing surface"
    )
    diameter_mm: Size | None = Field(None, description="Of the journal or pintle")
    length_mm: Size | None = Field(None, description="Along the stock")


class Blade(Metal, Detail):
    made_of: Literal["steel", "stainless-steel", "aluminium", "grp", "oak", "other-wood"] | None = Field(
        None, description="For `grp`, the rudder's `material` names the laminate"
    )
    single_plate: bool | None = Field(None, description="One plate, not a hollow or filled profile")
    thickness_mm: Size | None = Field(None, description="Of the plate, of one skin, or of a solid wooden blade")
    plies: Plies | None = Field(None, description="Of one GRP skin")
    webs: Count | None = Field(None, description="Webs or arms across the stock")
    web_spacing_mm: Reach | None = Field(None, description="The greatest between them")
    web_mm: Size | None = Field(None, description="Their thickness; for wood, that of the forks")
    web_width_mm: Size | None = Field(None, description="Of the steel arms in a GRP blade")
    web_length_mm: Reach | None = Field(None, description="Of those arms, from the stock")
    fork_bolts: tuple[Count, Count] | None = Field(None, description="Through a wooden blade: upper, then lower fork")
    fork_bolt_mm: Size | None = Field(None, description="Their diameter")

    @model_validator(mode="after")
    def _keys_fit_the_make(self) -> Self:
        only_with(self, self.made_of in ("grp", None), 'with made_of = "grp"', "plies", "web_width_mm", "web_length_mm")
        only_with(self, self.made_of in ("oak", "other-wood", None), "to a wooden blade", "fork_bolts", "fork_bolt_mm")
        return self


class Tube(Metal, Detail):
    wall_mm: Size | None = Field(None, description="Of a metal tube")
    plies: Plies | None = Field(None, description="Of a laminated tube")
    top: Literal["deck", "stuffing-box", "greased-box", "hose"] | None = Field(None, description="Where it ends")
    above_waterline_mm: Annotated[float, Field(ge=-3000, le=5000)] | None = Field(
        None, description="Of that end, or of the hose's lower end, above the load waterline"
    )

    @model_validator(mode="after")
    def _metal_or_laminate(self) -> Self:
        only_with(self, not self.plies, "to a metal tube, which has no plies", "wall_mm", "yield_mpa", "tensile_mpa")
        return self


class Flange(Detail):
    """A horizontal coupling of stock and blade."""

    bolts: Several | None = Field(None, description="How many")
    bolts_forward: Count | None = Field(None, description="Of those, ahead of the stock's axis")
    bolt_mm: Size | None = Field(None, description="Their diameter")
    bolt_yield_mpa: Strength | None = Field(None, description="Their yield strength")
    pitch_radius_mm: Size | None = Field(None, description="Of the circle that they stand on")
    edge_distance_mm: Size | None = Field(None, description="From a bolt's axis to the edge")
    thickness_mm: Size | None = Field(None, description="Of the flange")
    yield_mpa: Strength | None = Field(None, description="Of the flange")
    keyed: bool = Field(False, description="A fitted key relieves the bolts")
    forged: bool = Field(False, description="Forged with the stock, not welded to a collar")
    collar_mm: Size | None = Field(None, description="Diameter of that collar")
    collar_thickness_mm: Size | None = Field(None, description="Its thickness")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        in_order(self, "bolts_forward", "bolts")
        only_with(self, not self.forged, "to a flange that is not forged", "collar_mm", "collar_thickness_mm")
        return self


class SolePiece(Metal, Detail):
    """Its section is taken as the same all along, so give the weakest."""

    length_m: Annotated[float, Field(ge=0.05, le=10)] | None = Field(None, description="From the hull to the pintle")
    lateral_modulus_cm3: SectionModulus | None = Field(None, description="Against bending sideways")
    vertical_modulus_cm3: SectionModulus | None = Field(None, description="Against bending up or down")
    area_mm2: Area | None = Field(None, description="Of its section")
    propped: bool = Field(False, description="A rudder post or a through stock holds its end")


class Arm(Metal, Detail):
    length_mm: Reach | None = Field(None, description="From the stock's axis to the ram, cable or hand")
    modulus_cm3: SectionModulus | None = Field(None, description="Of the arm at its hub")
    area_mm2: Area | None = Field(None, description="Of the same section")


class Tiller(Arm):
    worked_by: Literal["hand", "cable", "rod", "ram"] | None = Field(None, description="What moves the arm")
    hub_mm: Size | None = Field(None, description="Outside diameter of the hub")
    split: bool = Field(False, description="The hub is in two halves")
    bolts_each_side: Several | None = Field(None, description="Of a split hub")
    bolt_root_mm: Size | None = Field(None, description="Their diameter at the root of the thread")
    bolt_offset_mm: Size | None = Field(None, description="From their axes to the stock's")
    cable_breaking_n: Newtons | None = Field(None, description="Of a steering cable")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        only_with(self, self.split, "with split = true", "bolts_each_side", "bolt_root_mm", "bolt_offset_mm")
        only_with(self, self.worked_by in ("cable", None), 'with worked_by = "cable"', "cable_breaking_n")
        return self


class EmergencyTiller(Arm):
    stock_mm: Size | None = Field(None, description="Least diameter of the stock up to the square")
    square_mm: Size | None = Field(None, description="The square on the stock, across its flats")
    square_height_mm: Size | None = Field(None, description="Its height")


class Rudder(Whole, Part):
    """Twins are two entries, since each has its own stock."""

    kind: Literal["spade", "semi-spade", "heel", "sole-piece", "transom-hung"] = Field(
        description="`heel` has its lower bearing on a keel or full skeg, `semi-spade` on a part skeg"
    )
    area_m2: Annotated[float, Field(ge=0.01, le=20)] | None = Field(None, description="Of the blade, without a skeg")
    height_m: Annotated[float, Field(ge=0.05, le=8)] | None = Field(None, description="Mean height of the blade")
    chord_mm: Reach | None = Field(None, description="From its leading to its trailing edge")
    balance_mm: Rise | None = Field(None, description="How much of that lies ahead of the stock's axis")
    bearing_distance_mm: Reach | None = Field(None, description="Between the two bearings")
    material: Name | None = Field(None, description="The laminate of a GRP blade, from `[materials]`")
    stock: Stock = Field(default_factory=lambda: Stock.model_validate({}), description="The stock")
    blade: Blade = Field(default_factory=lambda: Blade.model_validate({}), description="The blade")
    lower_bearing: Bearing = Field(
        default_factory=lambda: Bearing.model_validate({}), description="At the pintle, or a spade's at the hull"
    )
    upper_bearing: Bearing = Field(default_factory=lambda: Bearing.model_validate({}), description="The next one up")
    tube: Tube = Field(default_factory=lambda: Tube.model_validate({}), description="Where the stock passes the hull")
    flange: Flange | None = Field(None, description="A bolted coupling of stock and blade")
    cone_taper: Annotated[float, Field(ge=1, le=100)] | None = Field(
        None, description="Of a conical coupling, on the diameter: 10 is 1 in 10"
    )
    sole_piece: SolePiece = Field(
        default_factory=lambda: SolePiece.model_validate({}), description="Of the kind `sole-piece`"
    )
    tiller: Tiller | None = Field(None, description="Tiller or quadrant")
    emergency_tiller: EmergencyTiller | None = Field(None, description="With the square that it fits")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        in_order(self, "balance_mm", "chord_mm", strictly=True)
        only_with(self, self.blade.made_of in ("grp", None), "to a GRP blade", "material")
        if self.kind != "sole-piece" and self.sole_piece.model_dump(exclude_defaults=True):
            raise ValueError('sole_piece applies only with kind = "sole-piece"; take it out or change the kind')
        return self
