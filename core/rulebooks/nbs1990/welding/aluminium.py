"""C28: building in aluminium."""

from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulebooks.nbs1990.members import KINDS, Region
from hullbook.core.rulekit import (
    BookInputs,
    Craft,
    Design,
    Facts,
    Joint,
    JointKind,
    MaterialKind,
    Measure,
    Member,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    certified_content,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
)
from hullbook.core.welding import common, cover, inspection
from hullbook.core.welding.connections import TIGHT
from hullbook.core.welding.kit import QUALIFICATION, WeldRules, welded_parts
from hullbook.core.welding.seams import Run, Seam

_ALUMINIUM = MaterialKind.ALUMINIUM
_HULL = (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM, Zone.CORNER, Zone.KEEL, Zone.TUCK, Zone.FIN, Zone.STEM)
_ON_HULL = (*KINDS[Region.BOTTOM], *KINDS[Region.SIDE], Kind.KEEL, Kind.STEM, Kind.STERNPOST)
_THICKNESSES = (1.0, 1.5, 3.0, 4.5, 6.0, 9.0)
_BEND_FACTORS = {
    "AlMg2.5-02": (0, 0, 0, 1, 1, 1.5),
    "AlMg2.5-14": (0, 1, 1.5, 2, 3, 3),
    "AlMg2.5-08": (2, 3, 4, 5, 6, 7),
    "AlMg4.5Mn-02": (None, 0.5, 1, 1, 1.5, 2),
    "AlMg4.5Mn-32": (None, 1.5, 3, 3, 3.5, None),
}

building = Rules()
rules = WeldRules(metal=_ALUMINIUM)
rules.work("C28.6.2", "Welder of aluminium is qualified", QUALIFICATION)(cover.welder_qualified)


class BendInputs(BookInputs):
    bend_radius_mm: Annotated[float, Field(ge=0, le=5000)] | None = Field(None, description="Inside a 90° bend")
    bend_alloy: Literal["AlMg2.5-02", "AlMg2.5-14", "AlMg2.5-08", "AlMg4.5Mn-02", "AlMg4.5Mn-32"] | None = Field(
        None, description="Alloy and condition of the bent plate"
    )
    bend_factor: Annotated[float, Field(ge=0, le=20)] | None = Field(None, description="Where C28 5.2 has a blank")


def _panels(design: Design) -> list[Panel]:
    return [each for each in design.panels if design.is_made_of(each, _ALUMINIUM)]


def _hull_plates(design: Design) -> list[Panel]:
    return [each for each in _panels(design) if each.zone in _HULL]


def _profiles(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if design.is_made_of(each, _ALUMINIUM)]


def _content(element: str, limit: float) -> Callable[[Facts, Member], Outcome | None]:
    def judge(facts: Facts, member: Member) -> Outcome | None:
        if not (found := certified_content(facts, member, element)):
            return None
        # The book prints "max" for magnesium too, against every alloy that it lists.
        return at_least(least(*found), limit) if element == "Mg" else at_most(greatest(*found), limit)

    return judge


for _clause, _each, _element, _name, _limit in (
    ("C28.4.3", _hull_plates, "Cu", "Copper in hull plate", 0.2),
    ("C28.4.3", _hull_plates, "Fe", "Iron in hull plate", 0.5),
    ("C28.4.3", _hull_plates, "Mg", "Magnesium in hull plate", 2.0),
    ("C28.4.4", _profiles, "Cu", "Copper in profiles", 0.4),
    ("C28.4.4", _profiles, "Fe", "Iron in profiles", 0.5),
):
    _measure = Measure(f"certified-{_element.lower()}", "%")
    building.add(_clause, _name, _measure, _each, kind="measured")(_content(_element, _limit))


@building.add("C28.5.2", "Radius of a right-angle bend", Measure("bend-radius", "mm"), _panels)
def bend_radius(facts: Facts, panel: Panel) -> Outcome | None:
    inputs = facts.inputs("nbs-1990", BendInputs, panel)
    if inputs.bend_radius_mm is None:
        return None
    t = given(panel, "thickness_mm", "t", "thickness")
    row = _BEND_FACTORS[needed(inputs.bend_alloy, inputs, "bend_alloy")]
    if (column := next((index for index, each in enumerate(_THICKNESSES) if t <= each), None)) is None:
        raise OutOfScope("The table of bending factors ends at 9 mm.")
    if (tabled := row[column]) is None:
        f = given(inputs, "bend_factor", "f", "bending factor", hint="its cell in the table of C28 5.2 is blank")
    else:
        f = named("f", tabled, "", "bending factor", note=f"the column for {_THICKNESSES[column]} mm")
    return at_least(given(inputs, "bend_radius_mm", "R", "inner radius"), named("R_min", f * t, "mm", "least radius"))


@rules.work("C28.6.1", "Temperature at welding", Measure("welding-temperature", "°C"))
def temperature(facts: Facts, run: Run) -> Outcome:
    return at_least(run.size("temperature_c", "T", "temperature", "°C"), 5)


@rules.sizes("C28.6.5", "Weld is continuous", Measure("continuous-weld"))
def continuous(facts: Facts, seam: Seam) -> Outcome | None:
    return common.continuous(seam, TIGHT, both_sides=False)


@rules.sizes("C28.6.6", "Gap between intermittent welds", Measure("unwelded-length", "mm"))
def unwelded_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_most(seam.unwelded, seam.length) if seam.is_spaced else None


@rules.sizes("C28.6.6", "Intermittent weld ends in a continuous one", Measure("end-weld"))
def end_weld(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_intermittent:
        return None
    return holds(seam.need("end_length_mm") > 0, f"The ends are welded for {seam.get('end_length_mm'):g} mm.")


def _welded_craft(design: Design) -> list[Craft]:
    return [design.craft] if welded_parts(design, _ALUMINIUM) else []


@building.add(
    "C28.6.8", "Welds are penetrant tested", Measure("penetrant"), _welded_craft, kind="measured", hulls_only=True
)
def penetrant(facts: Facts, craft: Craft) -> Outcome:
    return inspection.penetrant_used(facts, _ALUMINIUM)


def joints_of(design: Design, kind: JointKind = JointKind.RIVETED) -> list[Joint]:
    """One that names no member is taken to be in aluminium if any plating is."""
    return [
        each
        for each in design.joints
        if each.kind is kind
        if (design.is_made_of(design.members[each.member], _ALUMINIUM) if each.member else _panels(design))
    ]


def _plates(joint: Joint) -> list[Quantity]:
    plates = needed(joint.plates_mm, joint, "plates_mm")
    return [named(f"t_{n}", t, "mm", "plate", source=f"plates_mm of {joint.place}") for n, t in enumerate(plates, 1)]


@building.add("C28.7.1", "Rivets are clear of the hull plating", Measure("rivet-place"), joints_of)
def rivet_place(facts: Facts, joint: Joint) -> Outcome:
    member = facts.design.members[needed(joint.member, joint, "member")]
    if isinstance(member, Panel):
        return holds(member.zone not in _HULL, f"The rivets are in {member.name}.")
    plate = facts.design.members.get(member.panel or "")
    on_hull = plate.zone in _HULL if isinstance(plate, Panel) else member.kind in _ON_HULL
    return holds(not on_hull, f"The rivets hold {member.name}, which is {'on' if on_hull else 'off'} the hull plating.")


@building.add("C28.7.3", "Rivet diameter", Measure("rivet-diameter", "mm"), joints_of)
def rivet_diameter(facts: Facts, joint: Joint) -> Outcome:
    required = named("d_min", 3 * greatest(*_plates(joint)), "mm", "least diameter")
    return at_least(given(joint, "rivet_diameter_mm", "d", "rivet diameter"), required)


@building.add("C28.7.3", "Rivet pitch", Measure("rivet-pitch", "mm"), joints_of)
def rivet_pitch(facts: Facts, joint: Joint) -> Outcome:
    required = named("s_max", 15 * least(*_plates(joint)), "mm", "greatest pitch")
    return at_most(given(joint, "rivet_pitch_mm", "s", "rivet pitch"), required)
