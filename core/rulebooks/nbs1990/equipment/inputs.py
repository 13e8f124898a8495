"""What the equipment rules need from the book's diagrams, and other keys that no other book reads."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulekit import BookInputs, Facts
from hullbook.core.systems.equipment.base import Newtons, Reach, Size
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.machinery.propulsion import Shaft

_Run = Annotated[float, Field(ge=0.5, le=1000)]
_Distance = Annotated[float, Field(ge=0, le=10_000)]


class Settings(BookInputs):
    steering_rating_n: Newtons | None = Field(None, description="Force that remote steering is rated for, at the arm")
    drive_power_kw: Annotated[float, Field(ge=0.5, le=10_000)] | None = Field(
        None, description="U: the greatest power, in all, of the outboards or stern drives that it is approved for"
    )
    steering_clamp_spacing_mm: Reach | None = Field(None, description="The greatest on hydraulic steering lines")
    steering_backup: Literal["twin-propellers", "second-system"] | None = Field(
        None, description="What stands in for emergency steering under C7 1.7"
    )
    anchor_kg: Annotated[float, Field(ge=1, le=1000)] | None = Field(None, description="From the diagrams of C16 2")
    anchor_chain_m: _Run | None = Field(None, description="Length of the short chain, from the same diagrams")
    anchor_chain_mm: Annotated[float, Field(ge=2, le=100)] | None = Field(None, description="Its size, likewise")
    anchor_rope_m: _Run | None = Field(None, description="Length of the anchor rope, likewise")
    anchor_rope_n: Newtons | None = Field(None, description="Its breaking load, likewise")
    mooring_rope_m: _Run | None = Field(None, description="Length of a mooring rope, likewise")
    mooring_rope_n: Newtons | None = Field(None, description="Its breaking load, likewise")


class RudderInputs(BookInputs):
    sb_mm: Reach | None = Field(None, description="S_b: from the centre of pressure up to the nearest bearing")
    sv_mm: _Distance | None = Field(None, description="S_v: from that centre to the axis. Computed for a plate rudder")
    stiff_heel: bool = Field(False, description="The heel bearing is at least as stiff sideways as the stock")


class ShaftInputs(BookInputs):
    greatest_span_mm: Reach | None = Field(None, description="Between bearings, from the diagram of C10 3.1")
    tube_bearing_length_mm: _Distance | None = Field(
        None, description="Of the stern tube's bearing, where a bracket holds the aftmost one; 0 without any"
    )
    tube_wall_mm: Size | None = Field(None, description="Wall round the stern tube's bearing")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def rudder_inputs(facts: Facts, rudder: Rudder) -> RudderInputs:
    return facts.inputs(ID, RudderInputs, rudder)


def shaft_inputs(facts: Facts, shaft: Shaft) -> ShaftInputs:
    return facts.inputs(ID, ShaftInputs, shaft)
