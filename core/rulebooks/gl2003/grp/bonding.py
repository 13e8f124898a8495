"""1.B.6.1.3 and 1.B.7.1.4 to 1.B.7.1.7: overlaps, top-hat flanges and the angles that hold floors and bulkheads."""

from typing import NamedTuple

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.grp.laminate import glass_in
from hullbook.core.rulebooks.gl2003.grp.plating import G_M2, laid_glass
from hullbook.core.rulebooks.gl2003.grp.top_hat import profile_of, web_glass
from hullbook.core.rulebooks.gl2003.inputs import joint_inputs
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulekit import (
    GLASS_WEIGHT,
    Design,
    Facts,
    Joint,
    JointKind,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Ply,
    Quantity,
    Rules,
    Selector,
    Stiffener,
    at_least,
    given,
    greatest,
    named,
    needed,
    round_up,
)

rules = Rules()

FLANGE_WIDTH = Measure("flange-width", "mm")


class _Row(NamedTuple):
    length_m: int
    plywood_mm: int
    flanges_mm: tuple[int, ...]
    glass_g_m2: tuple[int, ...]


# Table 1.10. Its rows for 9 m and 10 m are the same.
_COLUMNS = [("main-bulkhead", 2), ("forebody", 1), ("forebody", 2), ("aft", 1), ("aft", 2)]
_PLYWOOD_ANGLES = (
    _Row(10, 10, (50, 75, 50, 60, 50), (1150, 2250, 1150, 1800, 900)),
    _Row(11, 12, (60, 90, 60, 75, 50), (1350, 2700, 1350, 2250, 1150)),
    _Row(12, 15, (70, 105, 70, 90, 60), (1700, 3150, 1700, 2700, 1350)),
    _Row(15, 18, (90, 135, 90, 155, 75), (2050, 3800, 2050, 3250, 1650)),
    _Row(17, 20, (100, 150, 100, 130, 90), (2350, 4350, 2350, 3750, 1900)),
)


def _joints(kind: JointKind) -> Selector[Joint]:
    return lambda design: [joint for joint in design.joints if joint.kind is kind]


def _on_plywood(design: Design, joint: Joint) -> bool:
    return joint.member is not None and design.is_made_of(design.members[joint.member], MaterialKind.PLYWOOD)


def _angles(*, plywood: bool) -> Selector[Joint]:
    return lambda design: [
        each for each in _joints(JointKind.BONDING_ANGLE)(design) if _on_plywood(design, each) == plywood
    ]


def _held(facts: Facts, angle: Joint) -> Panel | Stiffener:
    length(facts)  # raises for a craft outside the book
    member = facts.design.members[needed(angle.member, angle, "member", hint="the floor or bulkhead that it holds")]
    if not _on_plywood(facts.design, angle) and not facts.design.is_made_of(member, MaterialKind.GRP):
        raise OutOfScope("The book sizes bonding angles for GRP and plywood members only.")
    return member


def _glass(joint: Joint) -> Quantity:
    return glass_in(needed(joint.plies, joint, "plies"), "G_j", "glass weight of the joint")


def _flange(angle: Joint) -> Quantity:
    return given(angle, "flange_width_mm", "w", "width of each flange")


def _further_layers(plies: tuple[Ply, ...], glass: Quantity) -> Quantity:
    steps = round_up((glass - named("G_1", plies[0].g_m2, G_M2, "glass weight of the first ply")) / 600)
    return named("n", steps, "", "steps of 600 g/m² after the first ply", reading=readings.STARTED_LAYER)


@rules.add("1.B.6.1.3", "Overlap width", Measure("overlap", "mm"), _joints(JointKind.OVERLAP))
def overlap(facts: Facts, joint: Joint) -> Outcome:
    """Also the steps of a centreline join (Fig. 1.17) and of local reinforcement (1.B.6.1.4)."""
    length(facts)  # raises for a craft outside the book
    steps = named("n", round_up(_glass(joint) / 600), "", "steps of 600 g/m²", reading=readings.STARTED_LAYER)
    return at_least(given(joint, "overlap_mm", "w", "overlap"), named("w_req", 25 * steps, "mm", "least overlap"))


def _top_hats(design: Design) -> list[Stiffener]:
    """Part C has no width of its own, so this one serves for every laminate."""
    return [each for each in design.stiffeners if each.profile and design.is_made_of(each, MaterialKind.GRP)]


@rules.add("1.B.7.1.4", "Top-hat flange width", FLANGE_WIDTH, _top_hats)
def top_hat_flange(facts: Facts, stiffener: Stiffener) -> Outcome:
    length(facts)  # raises for a craft outside the book
    profile = profile_of(stiffener)
    required = greatest(25 + 12 * _further_layers(needed(profile.plies, profile, "plies"), web_glass(stiffener)), 50)
    return at_least(
        given(profile, "flange_width_mm", "w", "flange width"), named("w_req", required, "mm", "least width")
    )


@rules.add("1.B.7.1.5", "Bonding angle flange width", FLANGE_WIDTH, _angles(plywood=False))
def angle_flange(facts: Facts, angle: Joint) -> Outcome:
    _held(facts, angle)
    required = 50 + 25 * _further_layers(needed(angle.plies, angle, "plies"), _glass(angle))
    return at_least(_flange(angle), named("w_req", required, "mm", "least width"))


@rules.add("1.B.7.1.6", "Bonding angle glass weight", GLASS_WEIGHT, _angles(plywood=False))
def angle_glass(facts: Facts, angle: Joint) -> Outcome:
    member = _held(facts, angle)
    held = laid_glass(facts, member) if isinstance(member, Panel) else web_glass(member)
    return at_least(_glass(angle), named("G_req", greatest(0.5 * held, 900), G_M2, "least glass weight"))


@rules.add("1.B.7.1.5", "Bonded on enough sides", Measure("sides"), _joints(JointKind.BONDING_ANGLE))
def angle_sides(facts: Facts, angle: Joint) -> Outcome:
    _held(facts, angle)
    one_will_do = _on_plywood(facts.design, angle) and _location(facts, angle) != "main-bulkhead"
    return at_least(given(angle, "sides", "n", "sides with an angle"), 1 if one_will_do else 2)


def _location(facts: Facts, angle: Joint) -> str:
    inputs = joint_inputs(facts, angle)
    return needed(inputs.location, inputs, "location", hint='"main-bulkhead", "forebody" or "aft"')


def _row(facts: Facts, plywood: Quantity | float = 0) -> _Row | None:
    return next((row for row in _PLYWOOD_ANGLES if length(facts) <= row.length_m and plywood <= row.plywood_mm), None)


def _plywood(panel: Panel) -> Quantity:
    return given(panel, "thickness_mm", "t", "plywood thickness")


def _plywood_angle(facts: Facts, angle: Joint) -> tuple[Quantity, Quantity]:
    """The flange width and glass weight of Table 1.10. Beyond the table, agreed values no less than its last row."""
    member, location = _held(facts, angle), _location(facts, angle)
    sides = 2 if location == "main-bulkhead" else needed(angle.sides, angle, "sides")
    found = _row(facts, _plywood(member) if isinstance(member, Panel) else 0)
    row, column = found or _PLYWOOD_ANGLES[-1], _COLUMNS.index((location, sides))
    meaning = f"Table 1.10, up to {row.length_m} m and {row.plywood_mm} mm, {location}, {sides}-sided"
    flange = named("w_0", row.flanges_mm[column], "mm", meaning, reading=readings.PLYWOOD_ANGLES)
    glass = named("G_0", row.glass_g_m2[column], G_M2, meaning, reading=readings.PLYWOOD_ANGLES)
    if found:
        return flange, glass
    inputs, hint = joint_inputs(facts, angle), "Table 1.10 ends at 17 m and 20 mm; agree the value with the surveyor"
    agreed_flange = given(inputs, "required_flange_mm", "w_a", "agreed width", hint=hint)
    agreed_glass = given(inputs, "required_glass_g_m2", "G_a", "agreed glass weight", hint=hint)
    return (
        named("w_req", greatest(agreed_flange, flange), "mm", "least width"),
        named("G_req", greatest(agreed_glass, glass), G_M2, "least glass weight"),
    )


@rules.add("1.B.7.1.7", "Plywood bonding angle flange width", FLANGE_WIDTH, _angles(plywood=True))
def plywood_angle_flange(facts: Facts, angle: Joint) -> Outcome:
    required, _ = _plywood_angle(facts, angle)
    return at_least(_flange(angle), required)


@rules.add("1.B.7.1.7", "Plywood bonding angle glass weight", GLASS_WEIGHT, _angles(plywood=True))
def plywood_angle_glass(facts: Facts, angle: Joint) -> Outcome:
    _, required = _plywood_angle(facts, angle)
    return at_least(_glass(angle), required)


@rules.add(
    "1.B.7.1.7",
    "Plywood as thick as the table assumes",
    Measure("plywood", "mm"),
    _angles(plywood=True),
    level=Level.ADVICE,
)
def plywood_thickness(facts: Facts, angle: Joint) -> Outcome | None:
    member, row = _held(facts, angle), _row(facts)
    if row is None or not isinstance(member, Panel):
        return None
    assumed = named("t_0", row.plywood_mm, "mm", f"Table 1.10, up to {row.length_m} m", reading=readings.PLYWOOD_ANGLES)
    return at_least(facts.thinnest_reading(member.name, "t") or _plywood(member), assumed)
