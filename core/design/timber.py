"""The keys that only timber, and the members made of it, have."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.design.table import Millimetres, Modulus, Rise, Table

Species = Literal[
    "european-spruce", "fir", "pine", "oregon-pine", "larch", "spruce", "khaya", "mahogany", "sapele", "sipo",
    "meranti", "iroko", "makore", "oak", "beech", "birch", "ash", "teak", "yang", "douka", "okoume", "other",
]  # fmt: skip
_Shift = Annotated[float, Field(ge=0, le=30_000)]


class Timber(Table):
    species: Species | None = Field(None, description="Timber and plywood")
    hardwood: bool | None = Field(None, description="Timber of the species `other`")
    durability_group: Annotated[int, Field(ge=1, le=5)] | None = Field(
        None, description="Timber of the species `other`; 1 lasts longest"
    )
    marine: bool | None = Field(None, description="Plywood: of an approved marine grade")
    cross_modulus_mpa: Modulus | None = Field(None, description="Timber: modulus across the grain")
    poisson_ratio: Annotated[float, Field(gt=0, lt=1)] | None = Field(None, description="Timber: μ_TL")
    glue_line_mpa: Annotated[float, Field(ge=0.5, le=50)] | None = Field(
        None, description="Glued timber: the shear strength that its glue lines must reach"
    )


class Veneer(Table):
    thickness_mm: Annotated[float, Field(ge=0.3, le=50)] = Field(description="Of this layer")
    angle_deg: Annotated[float, Field(ge=-90, le=90)] = Field(description="Of its grain, from the panel's short side")


class Wooden(Table):
    scarf_mm: Millimetres | None = Field(None, description="Wood: length of a scarf, or of the lap of two frame parts")
    butt_shift_mm: _Shift | None = Field(None, description="Wood: between joints in planks or layers side by side")
    butt_shift_1_mm: _Shift | None = Field(None, description="The same with one plank or layer between")
    butt_shift_2_mm: _Shift | None = Field(None, description="The same with two between")
    bend_radius_mm: Annotated[float, Field(ge=0, le=100_000)] | None = Field(
        None, description="Tightest bend of a glued layer; 0 if all are straight"
    )


class Planking(Wooden):
    planking: Literal["carvel", "clinker", "double", "strip", "cold-moulded"] | None = Field(
        None, description="Of a panel in `wood`. `strip` planks are glued edge to edge; a laid deck is `carvel`"
    )
    plank_width_mm: Millimetres | None = Field(None, description="Of the widest plank, strip or veneer")
    butts: Literal["none", "scarfed", "scarfed-in-place", "strapped", "on-frames"] | None = Field(
        None, description="How planks or sheets are lengthened. `on-frames` also means on beams"
    )
    lap_mm: Millimetres | None = Field(None, description="Overlap of clinker planks")
    outer_layer_mm: Millimetres | None = Field(None, description="Of double planking")
    veneers: Annotated[tuple[Veneer, ...], Field(min_length=1, max_length=40)] | None = Field(
        None, description="Of a cold-moulded panel, in order"
    )
    overlay_mm: Millimetres | None = Field(None, description="Strips laid on a plywood deck, beyond its thickness")
    sheathed: bool = Field(False, description="A laid deck is covered with laminate or canvas")


class Timbering(Wooden):
    """Steel framing in a wooden hull takes these too."""

    build: Literal["solid", "grown", "bent", "laminated", "plate"] | None = Field(
        None, description="`solid` is sawn from straight timber, `grown` from a crook; `plate` is a steel plate floor"
    )
    lamella_mm: Millimetres | None = Field(None, description="Each layer of a laminated or bent member")
    pieces: Annotated[int, Field(ge=1, le=20)] | None = Field(None, description="In its length; 1 if it has no joint")
    lies: Literal["amidships", "towards-ends", "in-overhang"] = Field(
        "amidships", description="`towards-ends` is outside the middle 0.75 of the waterline and 0.6 of the length"
    )
    reinforced: Literal["at-mast", "at-opening"] | None = Field(
        None, description="A stronger frame or beam, or a floor under the mast"
    )
    on_bulkhead: bool = Field(False, description="A reinforced beam is carried by a bulkhead")
    end_height_mm: Millimetres | None = Field(None, description="Where it tapers to; of a stem or frame, the head")
    end_width_mm: Millimetres | None = Field(None, description="The same for its width")
    arm_mm: Millimetres | None = Field(
        None, description="A floor's arm from the centreline, or an engine bed's reach beyond the engine"
    )
    frame_lap_mm: Millimetres | None = Field(None, description="Length over which a floor is joined to its frame")
    keel_bolt_mm: Rise | None = Field(None, description="Ballast bolts through a wooden floor; 0 if they miss it")
    rabbet_mm: Millimetres | None = Field(None, description="Width on which the planking lands on a keel or stem")
    outside_mm: Millimetres | None = Field(None, description="Height of an outer keel below the shell")
    bored: bool | None = Field(None, description="Whether a stern tube passes through a sternpost")
    cheek_mm: Millimetres | None = Field(None, description="Timber left on each side of a stern tube")
    stopwater_mm: Millimetres | None = Field(None, description="Diameter of the stopwaters in a scarf")
