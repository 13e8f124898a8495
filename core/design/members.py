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


class JointKind(StrEnum):
    BONDING_ANGLE = "bonding-angle"
    OVERLAP = "overlap"
    HULL_DECK_BOLTED = "hull-deck-bolted"


class Member(Part):
    material: Name
    position_m: MetresFrom | None = None
    below_deck_m: MetresFrom | None = None
    camber_mm: Rise | None = None
    deckhouse_height_m: Annotated[float, Field(gt=0, le=10)] | None = None
    tank_head_m: Metres | None = None


class Panel(Member):
    zone: Zone
    short_side_mm: Spacing | None = None
    long_side_mm: Spacing | None = None
    width_mm: Spacing | None = None
    plies: Plies | None = None
    thickness_mm: Annotated[float, Field(ge=0.1, le=300)] | None = None
    tank_contents: Literal["water", "waste", "diesel", "petrol"] | None = None

    @model_validator(mode="after")
    def _sides_in_order(self) -> Self:
        if self.short_side_mm and self.long_side_mm and self.short_side_mm > self.long_side_mm:
            raise ValueError("short_side_mm is more than long_side_mm; swap them")
        return self


class Profile(Table):
    """A top-hat section. `plies` form its webs, crown and flanges; `crown_plies` are added on the crown alone."""

    shape: Literal["top-hat"]
    height_mm: Annotated[float, Field(ge=5, le=2000)] | None = None
    crown_width_mm: Millimetres | None = None
    flange_width_mm: Millimetres | None = None
    plies: Plies | None = None
    crown_plies: Plies | None = None

    @property
    def place(self) -> str:
        return "the stiffener's profile"


class Stiffener(Member):
    kind: StiffenerKind
    spacing_mm: Spacing | None = None
    span_m: Metres | None = None
    ends: Literal["fixed", "free"] = "fixed"
    section_modulus_cm3: Positive | None = None
    profile: Profile | None = None
    panel: Name | None = None
    carries_ballast: bool = False
    at_keel_end: bool = False
    inside_deckhouse: bool = False

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.section_modulus_cm3 and self.profile:
            raise ValueError("section_modulus_cm3 and profile are both given; keep one")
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
