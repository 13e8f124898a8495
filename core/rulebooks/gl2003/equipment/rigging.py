"""2.B and 2.C: the loads that the designer's analysis must apply, and the limits on what it finds."""

from collections.abc import Callable
from functools import partial
from math import radians, sin
from typing import get_args

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.righting import analysed, righting_moment
from hullbook.core.rulekit import (
    Design,
    Facts,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Rules,
    Selector,
    Unknown,
    apply,
    at_least,
    at_most,
    given,
    greatest,
    is_extended,
    joined,
    named,
    needed,
    shared,
    total,
)
from hullbook.core.systems.equipment.built import force
from hullbook.core.systems.equipment.rig import Condition, LoadCase, Rig, Sail, Stay

rules = Rules()

_CONDITIONS: tuple[str, ...] = get_args(Condition)
_UPWIND, _WITH_GENOA = _CONDITIONS[:4], _CONDITIONS[:3]
_SAILS = {**dict.fromkeys(_WITH_GENOA, ("main", "headsail")), "third-reef": ("main",), "spinnaker": ("headsail",)}


def _cases(condition: Callable[[LoadCase], object]) -> Selector[LoadCase]:
    return lambda design: [case for rig in analysed(design) for case in rig.cases if condition(case)]


def _stays(kind: str) -> Selector[Stay]:
    """Without [rig], a stay only loads its chainplate, unless it gives results of its own."""
    return lambda design: [
        stay for stay in design.stays if stay.kind == kind and (analysed(design) or stay.loads_n or stay.sag_percent)
    ]


def _rig(facts: Facts) -> Rig:
    if facts.design.rig is None:
        raise Missing("Add [rig] to the design, with the righting moment and the load cases.")
    return facts.design.rig


def _chosen(facts: Facts, conditions: tuple[str, ...]) -> list[LoadCase]:
    cases: dict[str, LoadCase] = {case.condition: case for case in _rig(facts).cases}
    if absent := [each for each in conditions if each not in cases]:
        raise Missing(f"Add to the cases of [rig] in the design: {', '.join(absent)}.")
    return [cases[each] for each in conditions]


def _shares(case: LoadCase) -> tuple[Quantity, Quantity]:
    """Of a sail's force, at its head and at each lower corner."""
    return (Quantity(4) / 10, Quantity(3) / 10) if case.condition == "spinnaker" else (Quantity(3) / 7, Quantity(2) / 7)


def _area(sail: Sail, case: LoadCase, key: str) -> Quantity:
    return named(f"A({case.condition} {key})", sail.area_m2, "m2", "area", source=f"{key} of {case.place}")


def _lever(sail: Sail, case: LoadCase, key: str) -> Quantity:
    head, foot = _shares(case)
    height = head * sail.head_m + foot * (Quantity(sail.tack_m) + sail.clew_m)
    return named(f"z({case.condition} {key})", height, "m", "height of the sail's force", clause="2.B.2.3")


@shared
def sail_force(facts: Facts, case: LoadCase, key: str) -> Quantity:
    """The sails share the force by area, and together balance the righting moment."""
    sails: dict[str, Sail] = {each: needed(getattr(case, each), case, each) for each in _SAILS[case.condition]}
    moment = total(*(_area(sail, case, each) * _lever(sail, case, each) for each, sail in sails.items()))
    F = 1000 * righting_moment(facts, _rig(facts)) * _area(sails[key], case, key) / moment
    return named(f"F({case.condition} {key})", F, "N", "side force of the sail", clause="2.B.2.4")


def applied(key: str, sail: str, corner: int, facts: Facts, case: LoadCase) -> Outcome:
    required = named("F_req", _shares(case)[corner] * sail_force(facts, case, sail), "N", "force to apply")
    return at_least(force(case, key, "F", "force on the model"), required)


def _sets(sail: str, case: LoadCase) -> bool:
    return sail in _SAILS[case.condition]


for _title, _key, _sail, _corner in (
    ("Model's load at the mainsail's head", "main_head", "main", 0),
    ("Model's load at the gooseneck", "gooseneck", "main", 1),
    ("Model's load at the headsail's head", "headsail_head", "headsail", 0),
):
    rules.add("2.B.2.5", _title, Measure(f"{_key.replace('_', '-')}-load", "N"), _cases(partial(_sets, _sail)))(
        partial(applied, f"{_key}_n", _sail, _corner)
    )


@rules.add("2.B.2.1", "The rig is described in full", Measure("described"), analysed, slug="complete")
def complete(facts: Facts, rig: Rig) -> None:
    _chosen(facts, _CONDITIONS)
    if absent := [kind for kind in ("shroud", "headstay") if not list(_stays(kind)(facts.design))]:
        raise Missing(f"Add to [[stays]] in the design: a {' and a '.join(absent)}.")
    if not list(_stays("backstay")(facts.design)):
        raise OutOfScope("No backstay or runner opposes the headstay, so that needs direct calculation.")


def _unstayed(design: Design) -> list[Rig]:
    return [design.rig] if design.rig and design.rig.unstayed else []


@rules.add("2.B.1.4", "The mast is stayed", Measure("scope"), _unstayed, hulls_only=True)
def stayed(facts: Facts, rig: Rig) -> None:
    if is_extended(facts):
        raise OutOfScope("Section 2 is for a stayed rig. An unstayed mast needs direct calculation.")


def breaking_load(stay: Stay) -> Quantity:
    return force(stay, "breaking_load_n", f"F_b({stay.name})", "breaking load")


@rules.add("2.C.1.1", "Shroud strength", Measure("breaking-load", "N"), joined(_stays("shroud"), _stays("other")))
def shroud(facts: Facts, stay: Stay) -> Outcome:
    if stay.loads_n is None:
        return at_least(breaking_load(stay), Unknown(f"Add loads_n to {stay.place} in the design."))
    highest = named("F_max", greatest(*stay.loads_n), "N", "highest load", source=f"loads_n of {stay.place}")
    reading = readings.OTHER_STAY if stay.kind == "other" else None
    return at_least(breaking_load(stay), named("F_req", 3.3 * highest, "N", "least breaking load", reading=reading))


def _sag(stay: Stay) -> Quantity:
    return given(stay, "sag_percent", "s", "sag, of the stay's length")


@shared
def _headstay_load(facts: Facts, stay: Stay) -> Quantity:
    genoa = greatest(*(sail_force(facts, case, "headsail") for case in _chosen(facts, _WITH_GENOA)))
    F_hs = named("F_g", genoa, "N", "greatest force of the genoa") / (8 * _sag(stay) / 100)
    return named(f"F_hs({stay.name})", F_hs, "N", "load in the headstay", clause="2.C.2.1")


@rules.add("2.C.2.1", "Headstay sag", Measure("sag", "%"), _stays("headstay"))
def sag(facts: Facts, stay: Stay) -> Outcome:
    return at_most(_sag(stay), 1.5)


@rules.add("2.C.2.1", "Headstay strength", Measure("breaking-load", "N"), _stays("headstay"))
def headstay(facts: Facts, stay: Stay) -> Outcome:
    return at_least(breaking_load(stay), named("F_req", 2 * _headstay_load(facts, stay), "N", "least breaking load"))


def _arm(stay: Stay) -> Quantity:
    angle = given(stay, "angle_deg", f"α({stay.name})", "angle to the mast")
    arm = given(stay, "height_m", f"h({stay.name})", "height") * apply("sin", lambda deg: sin(radians(deg)), angle)
    return named(f"a({stay.name})", arm, "m", "lever about the mast's foot", reading=readings.BACKSTAY)


@rules.add("2.C.2.2", "Backstay strength", Measure("breaking-load", "N"), _stays("backstay"))
def backstay(facts: Facts, stay: Stay) -> Outcome:
    if not (headstays := list(_stays("headstay")(facts.design))):
        raise Missing("Add to [[stays]] in the design: a headstay.")
    load = greatest(*(_headstay_load(facts, each) * _arm(each) for each in headstays)) / _arm(stay)
    required = 2 * named("F_bs", load, "N", "load in the backstay")
    return at_least(breaking_load(stay), named("F_req", required, "N", "least breaking load"))


@rules.add("2.C.3.3", "Buckling load of the mast", Measure("buckling-load", "N"), analysed)
def buckling(facts: Facts, rig: Rig) -> Outcome:
    cases = _chosen(facts, _CONDITIONS)
    loads = [force(case, "mast_step_n", f"P({case.condition})", "compression at the step") for case in cases]
    stays = named("P_s", 0.85 * greatest(*loads[: len(_UPWIND)]), "N", "from stays and halyards", clause="2.C.3.2")
    required = 2.6 * named("P", greatest(*loads) + stays, "N", "greatest total compression")
    return at_least(force(rig, "buckling_load_n", "P_cr", "buckling load"), named("P_req", required, "N", "least"))
