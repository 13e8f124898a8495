"""C.4.5: fillet welds."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulekit import (
    BookInputs,
    Facts,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Reading,
    Stiffener,
    Unknown,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    least,
    named,
)
from hullbook.core.welding import common
from hullbook.core.welding.common import banded, limit
from hullbook.core.welding.connections import IN_TANKS
from hullbook.core.welding.kit import THROAT, WeldRules
from hullbook.core.welding.seams import Seam

EQUATION = Reading(
    "pcd-weld-equation", "C.4.5.3", "In Equation C.1 the 1 mm is added last, and the pitch is that along one side."
)
WELDED_SHARE = Reading(
    "pcd-weld-share", "C.4.5.4", "The welded share is counted along one side, as weld length over pitch."
)

# Table C.2: the factor for steel, that for aluminium, and whether the weld is double continuous.
_FACTORS = {
    "floor-to-shell": (0.16, 0.18, False),
    "near-machinery": (0.25, 0.25, True),
    "face-bar": (0.12, 0.14, False),
    "floor-to-girder": (0.30, 0.30, True),
    "floor-to-keel": (0.30, 0.30, True),
    "frame-to-shell": (0.14, 0.16, False),
    "girder-to-plating": (0.14, 0.16, False),
    "girder-in-tank": (0.16, 0.18, False),
    "stiffener-to-plating": (0.12, 0.14, False),
    "unloaded-stiffener": (0.12, 0.14, False),
    "engine-foundation": (0.40, 0.40, True),
    "non-tight-bulkhead": (0.14, 0.16, False),
    "watertight-bulkhead": (0.38, 0.38, True),
    "tank-boundary": (0.40, 0.40, True),
    "non-tight-deck": (0.25, 0.25, False),
    "deck-boundary": (0.38, 0.38, True),
    "bracket": (0.40, 0.40, True),
    "member-end": (0.50, 0.50, True),
    "chain-plate": (0.50, 0.50, True),
    "rudder-plating": (0.30, 0.30, False),
    "rudder-stock": (0.50, 0.50, True),
}
_DOUBLE = [name for name, (_, _, is_double) in _FACTORS.items() if is_double]
_LEAST_THROATS = ((4, 2.0), (5, 2.5), (10, 3.0), (15, 3.5))  # Table C.1
_IN_THE_HULL = {
    *("bottom", "side", "transom", "keel", "tank", "floor", "frame", "centre-girder", "keelson"),
    *("bottom-longitudinal", "side-longitudinal", "bottom-web", "side-web", "engine-girder"),
    *("corner", "tuck", "fin", "stem", "sternpost"),
}
# Table C.2 has a row of its own for the face bar of these.
_FACE_BARS = {
    "engine-girder": "engine-foundation",
    **dict.fromkeys(("side-web", "side-longitudinal", "deck-girder"), "girder-face-bar"),
}

rules = WeldRules(Level.ADVICE)


class WeldInputs(BookInputs):
    weld_factor: Annotated[float, Field(gt=0, le=1)] | None = Field(
        None, description="C, for a connection that Table C.2 leaves blank or out"
    )


def _sort(member: Panel | Stiffener) -> str:
    return member.zone if isinstance(member, Panel) else member.kind


def _with_plating(seam: Seam) -> list[Panel | Stiffener]:
    plate = seam.design.members.get(getattr(seam.member, "panel", None) or "")
    return [seam.member, *([plate] if plate else [])]


def _is_on_a_tank(seam: Seam) -> bool:
    return seam.known_connection in IN_TANKS or seam.design.bounds_tank(seam.member)


def _row_of(seam: Seam) -> str | None:
    connection = seam.known_connection
    if connection in ("face-bar", "girder-face-bar"):
        return _FACE_BARS.get(_sort(seam.member), connection)
    return "girder-in-tank" if connection == "girder-to-plating" and _is_on_a_tank(seam) else connection


def _factor(facts: Facts, seam: Seam) -> Quantity:
    if (connection := _row_of(seam)) is None:
        return seam.size("connection", "C", "weld factor")
    if row := _FACTORS.get(connection):
        factor = row[seam.material.kind is MaterialKind.ALUMINIUM]
        return named("C", factor, "", "weld factor", source=f"Table C.2, {connection}")
    hint = f"Table C.2 has no factor for a {connection} weld"
    if seam.scheduled is None:
        return Unknown(f"{hint}. Add the weld to the schedule, with inputs.pcd-818.weld_factor.")
    return given(facts.inputs("pcd-818", WeldInputs, seam.scheduled), "weld_factor", "C", "weld factor", hint=hint)


@rules.sizes("C.4.5.3", "Fillet throat", THROAT)
def throat(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_filleted or seam.known_connection == "shaft-bracket":
        return None
    t = seam.attached
    tabled = limit("a_min", banded(t, _LEAST_THROATS) or greatest(4, 0.2 * t), "throat of Table C.1")
    spacing = seam.pitch / seam.length if seam.is_intermittent or seam.joint == "slot" else 1
    computed = limit("a_C", 0.70 * t * _factor(facts, seam) * spacing + 1, "throat of Equation C.1", EQUATION)
    if isinstance(computed, Unknown) and (short := at_least(seam.throat, tabled)).verdict == "fail":
        return short
    required = greatest(computed, tabled)
    if (seam.get("gap_mm") or 0) > 1:  # C.4.5.1 lengthens the leg, and Equation C.2 turns that into throat
        required += 0.70 * (seam.size("gap_mm", "g", "gap") - 1)
    outcome = at_least(seam.throat, limit("a_req", required, "required throat"))
    if outcome.verdict == "pass" and seam.pattern.startswith("single"):
        raise OutOfScope("The annex sizes fillets on both sides only.")
    return outcome


@rules.sizes("C.4.5.1", "Weld is double continuous", Measure("continuous-weld"))
def double_continuous(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.known_connection == "doubler":  # C.1: round its edges, which have one side
        return holds(not seam.is_intermittent, f"This doubler's weld is {seam.pattern}.") if seam.is_filleted else None
    is_stressed = seam.is_highly_stressed or _row_of(seam) == "engine-foundation"
    if seam.joint in ("fillet", "lap") and (seam.is_wet or is_stressed):
        return holds(seam.pattern == "double-continuous", f"This wet or highly stressed weld is {seam.pattern}.")
    return common.continuous(seam, _DOUBLE, both_sides=True)


@rules.sizes("C.4.5.3", "Shaft bracket is welded right through", Measure("full-penetration"))
def shaft_bracket(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.known_connection != "shaft-bracket":
        return None
    return holds(not seam.is_filleted and not seam.get("root_defect_mm"), f"It is a {seam.joint} weld.")


@rules.sizes("C.4.5.1", "Length of intermittent welds", Measure("weld-length", "mm"))
def weld_length(facts: Facts, seam: Seam) -> Outcome | None:
    shortest = limit("l_min", least(10 * seam.attached, 75), "shortest weld")
    return at_least(seam.length, shortest) if seam.is_intermittent else None


@rules.sizes("C.4.5.1", "Gap between intermittent welds", Measure("unwelded-length", "mm"))
def unwelded_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_most(seam.unwelded, limit("e_max", 25 * seam.attached, "longest gap")) if seam.is_intermittent else None


@rules.sizes("C.4.5.4", "Welded share of the length", Measure("welded-share", "%"))
def welded_share(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_intermittent:
        return None
    in_the_hull = _is_on_a_tank(seam) or any(_sort(each) in _IN_THE_HULL for each in _with_plating(seam))
    share = named("p", 100 * seam.length / seam.pitch, "%", "welded share", reading=WELDED_SHARE)
    return at_least(share, 50 if in_the_hull else 40)


@rules.sizes("C.4.5.4", "Continuous length at a stiffener's ends", Measure("end-weld-length", "mm"))
def end_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.size("end_length_mm", "l_e", "end length"), 75) if seam.is_intermittent else None


@rules.sizes("C.4.5.2", "Lap of a bracket", Measure("lap-width", "mm"))
def bracket_lap(facts: Facts, seam: Seam) -> Outcome | None:
    is_lapped = seam.joint == "lap" and seam.known_connection == "bracket"
    return at_least(seam.size("overlap_mm", "w", "overlap"), 25) if is_lapped else None
