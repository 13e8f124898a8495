"""What holds a wooden hull together: its lesser timbers, its fastenings, and how many strong frames it has."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.design.table import Millimetres, Part, Positive, Rise, Table
from hullbook.core.text import Name

_Count = Annotated[int, Field(ge=0, le=500)]


class TimberPart(Part):
    """A lesser part of a wooden hull. A knee, strap, brace or plate may be of steel."""

    kind: Literal[
        "hanging-knee", "breasthook", "deadwood", "apron", "horn-timber", "carline", "covering-board", "sheer-strake",
        "mast-clamp", "butt-strap", "diagonal-brace", "stringer-plate", "tie-plate",
    ] = Field(
        description="A `mast-clamp` doubles the shelf at the shrouds. On steel beams, a `stringer-plate` runs along "
        "the deck edge and a `tie-plate` along openings"
    )  # fmt: skip
    material: Name = Field(description="A name from `[materials]`")
    member: Name | None = Field(None, description="The planking or frame that a strap or sheer strake belongs to")
    width_mm: Millimetres | None = Field(None, description="Of a steel knee, at the throat")
    thickness_mm: Millimetres | None = Field(None, description="Of a horn timber, its height")
    length_mm: Annotated[float, Field(ge=1, le=30_000)] | None = Field(
        None, description="Of a knee, breasthook or deadwood, each arm. Of a strap, across the butt"
    )
    overlap_mm: Rise | None = Field(None, description="Of a butt strap on the planks above and below")
    section_modulus_cm3: Positive | None = Field(None, description="Of a knee of steel angle")


class Fastening(Part):
    joins: Literal[
        "plank-to-frame", "plank-to-backbone", "plank-laps", "butt-strap", "deck-to-beam", "covering-board",
        "floor-to-keel", "floor-to-frame", "frame-halves", "backbone", "keel-scarf", "stringer-to-frame",
        "stringer-ends", "beam-to-shelf", "hanging-knee", "lodging-knee", "breasthook", "diagonal-brace", "tie-rod",
    ] = Field(description="Plywood counts as plank, and a shelf as a stringer")  # fmt: skip
    member: Name | None = Field(None, description="The planking, frame or floor that is fastened")
    type: Literal["bolt", "screw", "rivet", "nail"] = Field(description="What is used")
    diameter_mm: Annotated[float, Field(ge=1, le=60)] | None = Field(None, description="Of the shank")
    length_mm: Millimetres | None = Field(None, description="Of a screw or nail")
    count: Annotated[int, Field(ge=1, le=100)] | None = Field(
        None, description="In one crossing, arm or scarf, or on one side of a butt. In plywood, the rows"
    )
    spacing_mm: Millimetres | None = Field(None, description="Along a row")
    landing_mm: Millimetres | None = Field(None, description="Width on which plywood lies")
    washer_mm: Millimetres | None = Field(None, description="Diameter of a bolt's washers, or of a head in their place")
    washer_thickness_mm: Millimetres | None = Field(None, description="Of those washers")


class Framing(Table):
    """Counts for a wooden hull. A bulkhead that takes the place of a frame or of knees is counted with them."""

    mast_frames: _Count | None = Field(None, description="Reinforced or added frames at the mast")
    reinforced_frames: _Count | None = Field(None, description="The same in the whole hull")
    web_frames: _Count | None = Field(None, description="Those at the mast that are web frames")
    mast_beams: _Count | None = Field(None, description="Reinforced beams at the mast")
    knee_pairs: _Count | None = Field(None, description="Pairs of hanging knees")
    bent_between: _Count | None = Field(None, description="Bent frames between two stouter ones, where they alternate")
    bulkheads_for_knees: bool = Field(False, description="Bulkheads take the place of all hanging knees")
    shrouds_on_bulkheads: bool = Field(False, description="The chainplates are fastened to structural bulkheads")


class Woodwork(Table):
    framing: Framing | None = None
    timbers: tuple[TimberPart, ...] = ()
    fastenings: tuple[Fastening, ...] = ()
