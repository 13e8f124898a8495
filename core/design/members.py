"""Panels, stiffeners and joints. Each describes the boat once, for all rule books."""

from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.materials import Plies
from hullbook.core.design.table import Metres, MetresFrom, Millimetres, Part, Positive, Rise, Spacing, Table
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


class JointKind(StrEnum):
    BONDING_ANGLE = "bonding-angle"
    OVERLAP = "overlap"
    HULL_DECK_BOLTED = "hull-deck-bolted"
    RIVETED = "riveted"
    GLUED = "glued"


class Member(Part):
    material: Name
    position_m: MetresFrom | None = None
    below_deck_m: MetresFrom | None = None
    above_waterline_m: Annotated[float, Field(ge=-20, le=20)] | None = None
    collision_bulkhead: bool = False
    camber_mm: Rise | None = None
    deckhouse_height_m: Annotated[float, Field(gt=0, le=10)] | None = None
    tank_head_m: Metres | None = None


class Panel(Member):
    """A sandwich names its `core`. Then `plies` are the outer skin, and `inner_plies` the inner."""

    zone: Zone
    short_side_mm: Spacing | None = None
    long_side_mm: Spacing | None = None
    width_mm: Spacing | None = None
    plies: Plies | None = None
    thickness_mm: Annotated[float, Field(ge=0.1, le=300)] | None = None
    core: Name | None = None
    core_mm: Annotated[float, Field(ge=1, le=300)] | None = None
    inner_plies: Plies | None = None
    tank_contents: Literal["water", "waste", "diesel", "petrol"] | None = None

    @model_validator(mode="after")
    def _sides_in_order(self) -> Self:
        if self.short_side_mm and self.long_side_mm and self.short_side_mm > self.long_side_mm:
            raise ValueError("short_side_mm is more than long_side_mm; swap them")
        if (self.core_mm or self.inner_plies) and not self.core:
            raise ValueError("core_mm and inner_plies describe a sandwich; name its core material in core")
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

    shape: Literal["top-hat", "flat-bar", "angle", "tee", "bulb", "channel", "round-bar", "tube", "rectangle"]
    height_mm: Annotated[float, Field(ge=5, le=2000)] | None = None
    crown_width_mm: Millimetres | None = None
    flange_width_mm: Millimetres | None = None
    plies: Plies | None = None
    crown_plies: Plies | None = None
    web_mm: Millimetres | None = None
    flange_mm: Millimetres | None = None
    width_mm: Millimetres | None = None
    diameter_mm: Millimetres | None = None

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


class Stiffener(Member):
    kind: StiffenerKind
    spacing_mm: Spacing | None = None
    span_m: Metres | None = None
    ends: Literal["fixed", "free"] = "fixed"
    section_modulus_cm3: Positive | None = None
    inertia_cm4: Positive | None = None
    area_cm2: Positive | None = None
    profile: Profile | None = None
    bilge_radius_mm: Rise | None = None
    panel: Name | None = None
    carries_ballast: bool = False
    at_keel_end: bool = False
    inside_deckhouse: bool = False

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key in ("section_modulus_cm3", "inertia_cm4", "area_cm2"):
            if getattr(self, key) and self.profile:
                raise ValueError(f"{key} and profile are both given; keep one")
        if self.carries_ballast and self.kind not in (StiffenerKind.FLOOR, StiffenerKind.BOTTOM_WEB):
            raise ValueError('only a "floor" or a "bottom-web" carries ballast; change the kind')
        if self.at_keel_end and not self.carries_ballast:
            raise ValueError("at_keel_end marks a ballast floor; add carries_ballast = true")
        return self


class Joint(Part):
    """`member` is the floor or bulkhead that a bonding angle holds, on one side or on both (`sides`)."""

    kind: JointKind
    member: Name | None = None
    plies: Plies | None = None
    sides: Annotated[int, Field(ge=1, le=2)] | None = None
    flange_width_mm: Millimetres | None = None
    overlap_mm: Millimetres | None = None
    bolt_diameter_mm: Millimetres | None = None
    bolt_spacing_mm: Millimetres | None = None
    rivet_diameter_mm: Millimetres | None = None
    rivet_pitch_mm: Millimetres | None = None
    rivet_rows: Annotated[int, Field(ge=1, le=10)] | None = None
    edge_distance_mm: Millimetres | None = None
    plates_mm: tuple[Millimetres, Millimetres] | None = None
    watertight: bool | None = None
