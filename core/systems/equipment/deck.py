"""Anchors, lines, lifting gear and lightning protection."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part, Table
from hullbook.core.systems.equipment.base import Count, Detail, Newtons, Several, Whole, only_with

_Run = Annotated[float, Field(ge=0.5, le=1000)]
_Gauge = Annotated[float, Field(ge=2, le=100)]
_Load = Annotated[float, Field(ge=5, le=100_000)]
_Factor = Annotated[float, Field(ge=0.1, le=1000)]
_Moment = Annotated[float, Field(ge=0.01, le=10_000)]
_Conductor = Annotated[float, Field(ge=0.5, le=500)]
_Distance = Annotated[float, Field(ge=0, le=60)]


class Rope(Detail):
    length_m: _Run | None = Field(None, description="Of one")
    fibre: Literal["polyamide", "polyester", "polypropylene"] | None = Field(None, description="Of a three-strand rope")
    diameter_mm: _Gauge | None = Field(None, description="Nominal")
    breaking_load_n: Newtons | None = Field(None, description="The maker's least")


class MooringLine(Rope):
    count: Several = Field(1, description="How many like it")


class Anchor(Whole, Part):
    """With its own cable. The main anchor comes first."""

    kind: Literal["high-holding", "stock", "other"] = Field(description="`high-holding` is a type accepted as such")
    mass_kg: Annotated[float, Field(ge=0.5, le=2000)] | None = Field(None, description="Of the anchor alone")
    chain_m: Annotated[float, Field(ge=0, le=1000)] | None = Field(None, description="Length of its chain; 0 for none")
    chain_mm: _Gauge | None = Field(None, description="Nominal thickness of the chain")
    rope: Rope | None = Field(None, description="The line beyond the chain, if any")
    chain_breaking_n: Newtons | None = Field(None, description="Of a chain that has no rope beyond it")
    end_fastening_n: Newtons | None = Field(None, description="Strength of its fastening there")


class Mooring(Whole):
    name: ClassVar[str] = "mooring"

    tow_line: Rope = Field(default_factory=lambda: Rope.model_validate({}), description="The towing line")
    lines: tuple[MooringLine, ...] = Field((), description="The mooring lines")
    towing_point_n: Newtons | None = Field(None, description="Design strength of the towing point in the deck")
    cleats_forward: Count | None = Field(None, description="Cleats, bollards or eyes")
    cleats_aft: Count | None = Field(None, description="Likewise")
    cleat_strength_n: Newtons | None = Field(None, description="Of the weakest with its mounting, fore and aft")


class MarkedLoad(Table):
    load_kg: _Load = Field(description="As marked on the gear")
    reach_m: Annotated[float, Field(ge=0.1, le=30)] = Field(description="From the boat's centreline, at the worst slew")


class LiftingGear(Part):
    """A power-driven crane, davit or derrick."""

    design_load_kg: _Load | None = Field(None, description="What it is built to lift")
    approved_load_kg: _Load | None = Field(None, description="What a testing body has approved it for")
    limit_kg: _Load | None = Field(None, description="The most that its overload device lets it lift")
    marked: tuple[MarkedLoad, ...] = Field((), description="The loads and reaches marked on it")
    greatest_moment_kn_m: _Moment | None = Field(None, description="The most heeling moment that the device allows")
    permitted_moment_kn_m: _Moment | None = Field(None, description="The most that the boat's stability allows")
    metal_safety_factor: _Factor | None = Field(None, description="The least in the metal of its seat, by calculation")
    grp_safety_factor: _Factor | None = Field(None, description="The least in any GRP that bears it")


class Lightning(Table):
    name: ClassVar[str] = "lightning"

    mast: Literal["metal", "non-metal"] | None = Field(None, description="What the mast is made of")
    masthead_m: Annotated[float, Field(ge=0.5, le=60)] | None = Field(None, description="Its tip above the waterline")
    extremities_m: Annotated[tuple[tuple[_Distance, _Distance], ...], Field(min_length=1)] | None = Field(
        None, description="For bow, stern and superstructure: distance from the mast, and height above the waterline"
    )
    rod_mm: _Gauge | None = Field(None, description="Diameter of the rod on a non-metal mast")
    rod_height_mm: Annotated[float, Field(ge=10, le=5000)] | None = Field(None, description="Above that mast")
    cap_mm: Annotated[float, Field(ge=0.1, le=50)] | None = Field(
        None, description="Thickness of a metal fitting right round its head, in place of a rod"
    )
    main_conductor_mm2: _Conductor | None = Field(None, description="From the mast's foot or track to earth")
    chainplate_conductor_mm2: _Conductor | None = Field(None, description="From each chainplate to earth")
    bonding_mm2: _Conductor | None = Field(None, description="From other large metal parts to earth")
    earth: Literal["bare-keel", "plate", "shaft"] | None = Field(None, description="The way into the water")
    plate_m2: Annotated[float, Field(ge=0.001, le=50)] | None = Field(None, description="Area of an earth plate")
    joints: Literal["lightning-clamps", "electrical", "soldered", "twisted", "grub-screws"] | None = Field(
        None, description="The poorest kind in the conductors"
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        only_with(self, self.earth in ("plate", None), 'with earth = "plate"', "plate_m2")
        return self
