"""The welds that a design calls for, and the words that describe any weld."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from hullbook.core.design.table import Millimetres, Part, Rise, Table
from hullbook.core.text import Name

WeldJoint = Literal["fillet", "butt", "lap", "slot", "bevelled-tee"]
Pattern = Literal["double-continuous", "single-continuous", "chain", "staggered", "single-intermittent"]
Inspection = Literal["visual", "penetrant", "radiographic", "ultrasonic"]
CouponTest = Literal["tensile", "bend"]
Connection = Literal[
    "plating",
    "keel",
    "floor-to-shell",
    "floor-to-keel",
    "floor-to-girder",
    "near-machinery",
    "face-bar",
    "frame-to-shell",
    "girder-to-plating",
    "girder-in-tank",
    "girder-face-bar",
    "stiffener-to-plating",
    "unloaded-stiffener",
    "engine-foundation",
    "non-tight-bulkhead",
    "watertight-bulkhead",
    "tank-boundary",
    "non-tight-deck",
    "deck-boundary",
    "bracket",
    "member-end",
    "chain-plate",
    "rudder-plating",
    "rudder-stock",
    "shaft-bracket",
    "doubler",
]

FILLETED = ("fillet", "lap", "slot")
INTERMITTENT = ("chain", "staggered", "single-intermittent")

_Plate = Annotated[float, Field(ge=0.5, le=200)]
_ONLY_FOR = {
    "throat_mm": FILLETED,
    "pattern": ("fillet", "lap"),
    "length_mm": FILLETED,
    "pitch_mm": FILLETED,
    "edges": ("butt", "bevelled-tee"),
    "sides": ("butt", "bevelled-tee"),
    "taper": ("butt",),
    "root_defect_mm": ("bevelled-tee",),
    "overlap_mm": ("lap",),
    "slot_width_mm": ("slot",),
    "base_width_mm": ("slot",),
}


class WeldSizes(BaseModel):
    """What a repair can alter."""

    model_config = ConfigDict(defer_build=True)

    throat_mm: Annotated[float, Field(ge=0.1, le=60)] | None = Field(None, description="Least throat of a fillet")
    pattern: Pattern | None = Field(None, description="Of a fillet; double-continuous if left out")
    length_mm: Millimetres | None = Field(None, description="Of each intermittent weld or slot")
    pitch_mm: Millimetres | None = Field(None, description="Centre to centre of those, along one side")
    end_length_mm: Rise | None = Field(None, description="Continuous length at the ends of an intermittent weld")
    edges: Literal["square", "single-v", "double-v"] | None = Field(None, description="Edge preparation of a butt")
    sides: Annotated[int, Field(ge=1, le=2)] | None = Field(None, description="A butt is welded from 1 side or 2")
    backing: Literal["temporary", "permanent"] | None = Field(None, description="Support for the weld pool, if any")
    taper: Annotated[float, Field(ge=0, le=100)] | None = Field(None, description="Of the thicker plate: 3 is 1 in 3")
    gap_mm: Annotated[float, Field(ge=0, le=30)] | None = Field(None, description="Between the parts of a tee")
    root_defect_mm: Rise | None = Field(None, description="Root left unwelded in a bevelled tee")
    overlap_mm: Millimetres | None = Field(None, description="Width of a lap")
    slot_width_mm: Millimetres | None = Field(None, description="Width of a slot")
    base_width_mm: Millimetres | None = Field(None, description="Width of the bar under a slot")
    butt_distance_mm: Rise | None = Field(None, description="To the nearest parallel butt")
    fillet_distance_mm: Rise | None = Field(None, description="To the nearest parallel fillet")
    insert_width_mm: Millimetres | None = Field(None, description="Width of an inserted strip of plate")
    hole_radius_mm: Millimetres | None = Field(None, description="Of a hole through which the weld passes a web")
    scallop_length_mm: Millimetres | None = Field(None, description="Of the cut-outs between chain welds")
    bend_radius_mm: Millimetres | None = Field(None, description="Inner radius of a cold bend that is welded on")

    def check_against(self, joint: str) -> None:
        for key, joints in _ONLY_FOR.items():
            if getattr(self, key) is not None and joint not in joints:
                raise ValueError(f"a {joint} weld has no {key}; take it out or change the joint")
        if self.length_mm and self.pitch_mm and self.length_mm > self.pitch_mm:
            raise ValueError("length_mm is more than pitch_mm, which runs from centre to centre; check both")
        if (self.length_mm or self.pitch_mm) and joint != "slot" and self.pattern not in INTERMITTENT:
            raise ValueError(f"length_mm and pitch_mm are for an intermittent pattern; give {', '.join(INTERMITTENT)}")


class WeldDetails(WeldSizes):
    """One weld, as drawn or as made."""

    member: Name = Field(description="The panel or stiffener that it belongs to")
    joint: WeldJoint = Field(description="A bevelled tee is a tee or corner welded right through")
    plates_mm: tuple[_Plate, _Plate] = Field(description="Thickness of the part attached, then of what it stands on")
    connection: Connection | None = Field(None, description="What is joined; by default from the member's kind")
    high_stress: bool = Field(False, description="Carries high local or dynamic load")
    wet: bool = Field(False, description="In a bilge, a tank or wherever water gathers")
    procedure: Name | None = Field(None, description="The welding procedure")

    @model_validator(mode="after")
    def _sizes_fit_the_joint(self) -> Self:
        self.check_against(self.joint)
        return self


class Weld(WeldDetails, Part):
    inspections: tuple[Literal[Inspection, CouponTest], ...] = Field(
        ("visual",), description="The inspections and coupon tests that it must pass"
    )


class WeldSchedule(Table):
    """Its keys are top-level keys of a design."""

    welds: tuple[Weld, ...] = Field((), description="The weld schedule")
