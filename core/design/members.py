"""Panels, stiffeners and joints. Each describes the boat once, for all rule books."""

from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.materials import Plies
from hullbook.core.design.table import Metres, MetresFrom, Millimetres, Part, Positive, Rise, Spacing, Table
from hullbook.core.design.timber import Planking, Timbering
from hullbook.core.text import Name


class Zone(StrEnum):
    BOTTOM = "bottom"
    SIDE = "side"
    TRANSOM = "transom"
    CORNER = "corner"
    KEEL = "keel"
    TUCK = "tuck"
    FIN = "fin"
    FIN_COVER = "fin-cover"
    DECK = "deck"
    COCKPIT = "cockpit"
    DECKHOUSE_ROOF = "deckhouse-roof"
    DECKHOUSE_SIDE = "deckhouse-side"
    DECKHOUSE_FRONT = "deckhouse-front"
    BULKHEAD = "bulkhead"
    PARTIAL_BULKHEAD = "partial-bulkhead"
    TANK = "tank"
    STEM = "stem"
    BULWARK = "bulwark"
    SOLE = "sole"


class StiffenerKind(StrEnum):
    FLOOR = "floor"
    FRAME = "frame"
    BOTTOM_LONGITUDINAL = "bottom-longitudinal"
    SIDE_LONGITUDINAL = "side-longitudinal"
    BOTTOM_WEB = "bottom-web"
    SIDE_WEB = "side-web"
    DECK_BEAM = "deck-beam"
    DECK_GIRDER = "deck-girder"
    DECKHOUSE_BEAM = "deckhouse-beam"
    DECKHOUSE_SIDE = "deckhouse-side"
    DECKHOUSE_FRONT = "deckhouse-front"
    BULKHEAD_VERTICAL = "bulkhead-vertical"
    BULKHEAD_HORIZONTAL = "bulkhead-horizontal"
    TANK = "tank"
    KEEL = "keel"
    CENTRE_GIRDER = "centre-girder"
    KEELSON = "keelson"
    STEM = "stem"
    STERNPOST = "sternpost"
    ENGINE_GIRDER = "engine-girder"
    PILLAR = "pillar"
    BULWARK_STAY = "bulwark-stay"
    SHELF = "shelf"
    BILGE_STRINGER = "bilge-stringer"


class JointKind(StrEnum):
    BONDING_ANGLE = "bonding-angle"
    OVERLAP = "overlap"
    HULL_DECK_BOLTED = "hull-deck-bolted"
    RIVETED = "riveted"
    GLUED = "glued"


class Member(Part):
    material: Name = Field(description="A name from `[materials]`")
    position_m: MetresFrom | None = Field(
        default=None, description="From the aft end of the hull to the member's forward end"
    )
    below_deck_m: MetresFrom | None = Field(
        default=None, description="From the deck edge down to a panel's foot, or to the middle of a stiffener"
    )
    above_waterline_m: Annotated[float, Field(ge=-20, le=20)] | None = Field(
        default=None, description="Height above the load waterline"
    )
    collision_bulkhead: bool = Field(default=False, description="Part of the collision bulkhead")
    camber_mm: Rise | None = Field(
        default=None, description="Rise over a panel's short side or a stiffener's span. Flat if left out"
    )
    deckhouse_height_m: Annotated[float, Field(gt=0, le=10)] | None = Field(
        default=None, description="Height above the main deck of the cabin or deckhouse that it is part of"
    )
    tank_head_m: Metres | None = Field(
        default=None,
        description="From a panel's foot, or the middle of a stiffener, up to the filler. Marks a tank boundary",
    )


class Panel(Planking, Member):
    """A sandwich names its `core`. Then `plies` are the outer skin, and `inner_plies` the inner."""

    zone: Zone = Field(
        description="`corner` is a chine, bilge or transom edge; `tuck` also the bottom at bilge keels; "
        "`fin-cover` lies over a filled fin; a `bulkhead` is watertight"
    )
    short_side_mm: Spacing | None = Field(default=None, description="Unsupported")
    long_side_mm: Spacing | None = Field(default=None, description="Unsupported")
    width_mm: Spacing | None = Field(default=None, description="Of a keel strake, or of a rectangular profile")
    plies: Plies | None = Field(default=None, description="First ply first")
    thickness_mm: Annotated[float, Field(ge=0.1, le=300)] | None = Field(
        default=None, description="A laminate's follows from its plies unless this is given too"
    )
    core: Name | None = Field(default=None, description="A material of kind `core`, which makes the panel a sandwich")
    core_mm: Annotated[float, Field(ge=1, le=300)] | None = Field(default=None, description="Thickness of the core")
    inner_plies: Plies | None = Field(default=None, description="The inner skin of a sandwich")
    tank_contents: Literal["water", "waste", "diesel", "petrol"] | None = Field(
        default=None, description="What the tank holds"
    )

    @model_validator(mode="after")
    def _sides_in_order(self) -> Self:
        if self.short_side_mm and self.long_side_mm and self.short_side_mm > self.long_side_mm:
            raise ValueError("short_side_mm is more than long_side_mm; swap them")
        if (self.core_mm or self.inner_plies) and not self.core:
            raise ValueError("core_mm and inner_plies describe a sandwich; name its core material in core")
        if self.veneers and self.planking != "cold-moulded":
            raise ValueError('only a cold-moulded panel has veneers; set planking = "cold-moulded"')
        layers = sum(each.thickness_mm for each in self.veneers or ())
        if layers and self.thickness_mm and abs(layers - self.thickness_mm) > 0.05:
            raise ValueError(f"the veneers add up to {layers:g} mm, which is not thickness_mm; check both")
        return self


_SIZES = {
    "top-hat": {"height_mm", "crown_width_mm", "flange_width_mm", "plies", "crown_plies"},
    "flat-bar": {"height_mm", "web_mm"},
    **dict.fromkeys(
        ("angle", "tee", "bulb", "channel"), frozenset({"height_mm", "web_mm", "flange_width_mm", "flange_mm"})
    ),
    "round-bar": {"diameter_mm"},
    "tube": {"diameter_mm", "web_mm"},
    "rectangle": {"height_mm", "width_mm"},
}


class Profile(Table):
    """A section. Its height stands on the plating, and includes any flange.

    In a top hat, `plies` form the webs, crown and flanges; `crown_plies` are added on the crown alone. A bulb's
    flange is its greatest width, and its depth at the web. A tube's web is its wall.
    """

    shape: Literal["top-hat", "flat-bar", "angle", "tee", "bulb", "channel", "round-bar", "tube", "rectangle"] = Field(
        description="`top-hat` for a laminate"
    )
    height_mm: Annotated[float, Field(ge=5, le=2000)] | None = Field(
        default=None, description="From the plating, with any flange"
    )
    crown_width_mm: Millimetres | None = Field(default=None, description="Of a top hat")
    flange_width_mm: Millimetres | None = Field(default=None, description="Of one flange")
    plies: Plies | None = Field(default=None, description="First ply first")
    crown_plies: Plies | None = Field(default=None, description="Added on a top hat's crown alone")
    web_mm: Millimetres | None = Field(default=None, description="Thickness of the web, or of a tube's wall")
    flange_mm: Millimetres | None = Field(
        default=None, description="Thickness of the flange, or a bulb's depth at the web"
    )
    width_mm: Millimetres | None = Field(default=None, description="Of a keel strake, or of a rectangular profile")
    diameter_mm: Millimetres | None = Field(default=None, description="Of a round bar or tube")

    @model_validator(mode="after")
    def _sizes_fit_the_shape(self) -> Self:
        sizes = _SIZES[self.shape]
        if stray := [key for key, value in self if value is not None and key not in {"shape", *sizes}]:
            raise ValueError(f"a {self.shape} has no {stray[0]}; give {', '.join(sorted(sizes))}")
        pairs = (
            ("flange_mm", 2 if self.shape == "channel" else 1, "height_mm"),
            ("web_mm", 1, "flange_width_mm"),
            ("web_mm", 2, "diameter_mm"),
        )
        for small, count, large in pairs:
            if getattr(self, small) and getattr(self, large) and count * getattr(self, small) >= getattr(self, large):
                raise ValueError(f"{small} is too much for that {large}; check both")
        return self

    @property
    def place(self) -> str:
        return "the stiffener's profile"

    @property
    def web_key(self) -> str:
        """The key of the thickness that a gauge would read."""
        return {"rectangle": "width_mm", "round-bar": "diameter_mm"}.get(self.shape, "web_mm")


class Stiffener(Timbering, Member):
    kind: StiffenerKind = Field(description="What it is")
    spacing_mm: Spacing | None = Field(default=None, description="Also of webs and girders")
    span_m: Metres | None = Field(default=None, description="Unsupported length")
    ends: Literal["fixed", "free"] = Field(default="fixed", description="`fixed` means bracketed")
    section_modulus_cm3: Positive | None = Field(default=None, description="With its plating. Give this or `profile`")
    inertia_cm4: Positive | None = Field(default=None, description="With its plating, if there is no `profile`")
    area_cm2: Positive | None = Field(default=None, description="Of the section alone, if there is no `profile`")
    profile: Profile | None = Field(default=None, description="The section, from which each book computes the modulus")
    bilge_radius_mm: Rise | None = Field(default=None, description="Where a frame turns the bilge")
    panel: Name | None = Field(default=None, description="The plating that it stands on. A `profile` needs it")
    carries_ballast: bool = Field(default=False, description="A floor over the ballast keel")
    at_keel_end: bool = Field(default=False, description="A ballast floor at the end of a short keel")
    inside_deckhouse: bool = Field(default=False, description="A main deck beam or girder within a deckhouse")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key in ("section_modulus_cm3", "inertia_cm4", "area_cm2"):
            if getattr(self, key) and self.profile:
                raise ValueError(f"{key} and profile are both given; keep one")
        if self.carries_ballast and self.kind not in (StiffenerKind.FLOOR, StiffenerKind.BOTTOM_WEB):
            raise ValueError('only a "floor" or a "bottom-web" carries ballast; change the kind')
        if self.at_keel_end and not self.carries_ballast:
            raise ValueError("at_keel_end marks a ballast floor; add carries_ballast = true")
        if self.cheek_mm and self.bored is False:
            raise ValueError("cheek_mm is for a member that a stern tube passes through; take it out, or bored")
        if self.pieces and (self.pieces > 1) != bool(self.scarf_mm):
            raise ValueError("pieces and scarf_mm disagree; a member in several pieces has a scarf, and no other has")
        return self


class Joint(Part):
    """`member` is the floor or bulkhead that a bonding angle holds, on one side or on both (`sides`)."""

    kind: JointKind = Field(description="What it is")
    member: Name | None = Field(default=None, description="The member that the joint holds")
    plies: Plies | None = Field(default=None, description="First ply first")
    sides: Annotated[int, Field(ge=1, le=2)] | None = Field(
        default=None, description="Bonding angles on one side or on both"
    )
    flange_width_mm: Millimetres | None = Field(default=None, description="Of one flange")
    overlap_mm: Millimetres | None = Field(default=None, description="Width of the lap")
    bolt_diameter_mm: Millimetres | None = Field(default=None, description="Bolted joints")
    bolt_spacing_mm: Millimetres | None = Field(default=None, description="Bolted joints")
    rivet_diameter_mm: Millimetres | None = Field(default=None, description="Riveted joints")
    rivet_pitch_mm: Millimetres | None = Field(default=None, description="Along a row")
    rivet_rows: Annotated[int, Field(ge=1, le=10)] | None = Field(default=None, description="Riveted joints")
    edge_distance_mm: Millimetres | None = Field(default=None, description="From a fastener to the plate's edge")
    plates_mm: tuple[Millimetres, Millimetres] | None = Field(default=None, description="The two thicknesses joined")
    watertight: bool | None = Field(default=None, description="Whether the joint must be tight")
