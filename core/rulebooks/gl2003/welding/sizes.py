"""Annex D, C: the layout and sizes of welds."""

from hullbook.core.rulekit import (
    Facts,
    Level,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    at_most,
    greatest,
    holds,
    least,
    named,
    sqrt,
)
from hullbook.core.welding import common
from hullbook.core.welding.common import banded, if_stated, limit
from hullbook.core.welding.kit import THROAT, WeldRules
from hullbook.core.welding.seams import Seam

TABLE_GAP = Reading(
    "gl-weld-table-gap", "D.C.3.4", "The table has no row for over 15 up to 20 mm. The next row's 4.0 mm is taken."
)
BOTH_MINIMA = Reading(
    "gl-weld-both-minima", "D.C.3.5", "A continuous fillet needs the greater of the table's throat and the formula's."
)
INTERMITTENT_FACTOR = Reading(
    "gl-weld-intermittent-factor", "D.C.3.8", "The 1,1 at the end of the formula for the throat is taken as a factor."
)
UNWELDED = Reading(
    "gl-weld-unwelded-length",
    "D.C.3.7",
    "The figure is lost. The unwelded length is measured along one side, which is the longer for staggered welds.",
)
READINGS = [TABLE_GAP, BOTH_MINIMA, INTERMITTENT_FACTOR, UNWELDED]

_THROATS = ((5, 2.5), (10, 3.0), (15, 3.5))
_BEND_FACTORS = ((4, 1), (8, 1.5), (12, 2), (24, 3))
_IN_BILGE = (Kind.FLOOR, Kind.CENTRE_GIRDER, Kind.KEELSON, Kind.KEEL)

rules = WeldRules()


def _is_steel_in_the_bilge(seam: Seam) -> bool:
    member = seam.member
    return seam.metal == "steel" and isinstance(member, Stiffener) and member.kind in _IN_BILGE


def _tabled_throat(seam: Seam) -> Quantity:
    t = seam.thinner
    reading = TABLE_GAP if t > 15 and t <= 20 else None
    note = f"for a thinner part of {t.value:g} mm"
    return named(
        "a_tab", banded(t, _THROATS) or 4.0, "mm", "tabled throat", clause="D.C.3.4", note=note, reading=reading
    )


def _required_throat(seam: Seam) -> Quantity:
    t = seam.thinner
    demands = [named("a_min", sqrt((seam.attached + seam.base) / 3), "mm", "least throat", clause="D.C.3.5")]
    if seam.is_spaced:
        spaced = 0.15 * t * seam.pitch / seam.length * 1.1
        demands.append(named("a_u", spaced, "mm", "intermittent throat", clause="D.C.3.8", reading=INTERMITTENT_FACTOR))
    else:
        demands.append(_tabled_throat(seam))
    if seam.is_highly_stressed:
        demands.append(named("a_r", 0.5 * t, "mm", "reinforced throat", clause="D.C.3.6"))
    return limit("a_req", greatest(*demands), "required throat", None if seam.is_spaced else BOTH_MINIMA)


@rules.sizes("D.C.3.4", "Fillet throat", THROAT)
def throat(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_filleted:
        return None
    outcome = at_least(seam.throat, _required_throat(seam))
    if outcome.verdict == "pass" and seam.pattern.startswith("single"):
        raise OutOfScope("The book sizes fillets on both sides only, so one on a single side needs direct calculation.")
    return outcome


@rules.sizes("D.C.3.5", "Greatest fillet throat", Measure("greatest-throat", "mm"))
def greatest_throat(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_filleted or seam.get("throat_mm") is None:
        return None
    most = limit("a_max", 0.7 * seam.thinner, "greatest throat")
    if not seam.is_spaced and (required := _required_throat(seam)) > most:
        raise OutOfScope(
            f"The book wants a throat of at least {required.value:.3g} mm and at most {most.value:.3g} mm here. "
            "A surveyor must settle that."
        )
    return at_most(seam.throat, most)


@rules.sizes("D.C.3.5", "Intermittent throat against the table", Measure("tabled-throat", "mm"), level=Level.ADVICE)
def no_thinner_than_continuous(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.throat, _tabled_throat(seam)) if seam.is_spaced else None


@rules.sizes("D.C.3.7", "Length of intermittent welds", Measure("weld-length", "mm"))
def weld_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.length, limit("l_min", 10 * seam.thinner, "shortest weld")) if seam.is_spaced else None


@rules.sizes("D.C.3.7", "Gap between intermittent welds", Measure("unwelded-length", "mm"))
def unwelded_length(facts: Facts, seam: Seam) -> Outcome | None:
    reading = UNWELDED if seam.pattern == "staggered" else None
    return at_most(seam.unwelded, limit("e_max", 25 * seam.thinner, "longest gap", reading)) if seam.is_spaced else None


@rules.sizes("D.C.3.7", "Length of scallops", Measure("scallop-length", "mm"))
def scallop_length(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.get("scallop_length_mm") is None:
        return None
    return at_most(seam.size("scallop_length_mm", "s", "scallop"), limit("s_max", 20 * seam.thinner, "longest scallop"))


@rules.sizes("D.C.3.3", "Fillet is sealed where water gathers", Measure("sealed-weld"))
def sealed(facts: Facts, seam: Seam) -> Outcome | None:
    if (
        seam.joint not in ("fillet", "lap")
        or seam.material.stainless
        or not (seam.is_wet or _is_steel_in_the_bilge(seam))
    ):
        return None
    is_sealed = seam.pattern == "double-continuous" or (seam.pattern == "chain" and seam.get("scallop_length_mm"))
    return holds(bool(is_sealed), f"The weld is {seam.pattern}, where it must close both sides or go round scallops.")


@rules.sizes("D.C.3.3", "Highly stressed weld is double continuous", Measure("stressed-weld"), level=Level.ADVICE)
def highly_stressed(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_filleted or not seam.is_highly_stressed:
        return None
    is_sound = seam.joint == "fillet" and seam.pattern == "double-continuous"  # 3.9 advises against a lap here
    return holds(is_sound, f"It is a {seam.pattern} {seam.joint} weld.")


@rules.sizes("D.C.3.1", "Unwelded root of a bevelled tee", Measure("root-defect", "mm"))
def root_defect(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.get("root_defect_mm") is None:
        return None
    return at_most(seam.size("root_defect_mm", "f", "root"), limit("f_max", least(0.2 * seam.attached, 3), "most root"))


@rules.sizes("D.C.3.9", "Width of lap", Measure("lap-width", "mm"))
def lap_width(facts: Facts, seam: Seam) -> Outcome | None:
    return common.overlap(seam)


@rules.sizes("D.C.3.10", "Width of slots", Measure("slot-width", "mm"))
def slot_width(facts: Facts, seam: Seam) -> Outcome | None:
    narrowest = limit("w_min", greatest(2 * seam.attached, 15), "narrowest slot")
    return at_least(seam.size("slot_width_mm", "w", "slot width"), narrowest) if seam.joint == "slot" else None


@rules.sizes("D.C.3.10", "Thickness under slots", Measure("slot-base-thickness", "mm"))
def slot_base(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.base, seam.attached) if seam.joint == "slot" else None


@rules.sizes("D.C.2.3", "Thickness of doubler", Measure("doubler-thickness", "mm"))
def doubler(facts: Facts, seam: Seam) -> Outcome | None:
    return common.doubler(seam, 2)


@rules.sizes("D.C.2.4", "Distance to the next butt", Measure("butt-distance", "mm"))
def butt_distance(facts: Facts, seam: Seam) -> Outcome | None:
    t = seam.thicker
    return if_stated(seam, "butt_distance_mm", "distance", 50 + 4 * t if seam.joint == "butt" else 30 + 3 * t)


@rules.sizes("D.C.2.4", "Distance to the next fillet", Measure("fillet-distance", "mm"))
def fillet_distance(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "fillet_distance_mm", "distance", 30 + 3 * seam.thicker)


@rules.sizes("D.C.2.4", "Width of inserted plate", Measure("insert-width", "mm"))
def insert_width(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "insert_width_mm", "width", greatest(10 * seam.thicker, 150))


@rules.sizes("D.C.2.5", "Radius of welding holes", Measure("hole-radius", "mm"))
def hole_radius(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "hole_radius_mm", "radius", 25)


@rules.sizes("D.C.2.6", "Radius of a welded bend", Measure("welded-bend-radius", "mm"))
def bend_radius(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.get("bend_radius_mm") is None:
        return None
    if (factor := banded(seam.thicker, _BEND_FACTORS)) is None:
        raise OutOfScope("The book gives no bend radius for plate over 24 mm.")
    return if_stated(seam, "bend_radius_mm", "radius", factor * seam.thicker)
