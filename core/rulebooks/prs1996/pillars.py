"""Chapter 18: pillars of any material."""

from typing import NamedTuple

from hullbook.core.rulebooks.prs1996.framing import clear_span
from hullbook.core.rulebooks.prs1996.inputs import settings, stiffener_inputs
from hullbook.core.rulebooks.prs1996.loads import Load, head
from hullbook.core.rulebooks.prs1996.members import ANY, stiffeners
from hullbook.core.rulebooks.prs1996.metal.profiles import solid_profile
from hullbook.core.rulekit import (
    METALS,
    Chapter,
    Coverage,
    Facts,
    Item,
    Level,
    MaterialKind,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Rules,
    Section,
    Stage,
    Stiffener,
    StiffenerKind,
    at_least,
    at_most,
    built_profile,
    given,
    holds,
    least,
    least_inertia,
    material_of,
    named,
    section_of,
    shared,
    sqrt,
    total,
    yield_strength,
)

WEAKER = Reading(
    "prs-pillar-material",
    "18.2.1",
    "The table has no term for strength. Its stress is scaled down for metal that is weaker than designed, and for a "
    "laminate that is less stiff than softwood.",
)

rules = Rules()
_pillars = stiffeners(ANY, StiffenerKind.PILLAR)


class _Curve(NamedTuple):
    """A row of Table 18.2.1: a straight line up to λ = 100, then Euler's curve."""

    name: str
    stress: float
    slope: float
    euler: float


_METAL = {
    MaterialKind.STEEL: _Curve("steel", 121, 0.44, 770_000),
    MaterialKind.ALUMINIUM: _Curve("mast alloy", 68, 0.396, 285_000),
}
_HARDWOOD, _SOFTWOOD = _Curve("hardwood", 14.05, 0.093, 47_500), _Curve("softwood", 10.55, 0.07, 35_500)


@shared
def _load(facts: Facts, pillar: Stiffener) -> Quantity:
    own = stiffener_inputs(facts, pillar)
    loads = [7 * given(own, "deck_area_m2", "ab", "deck that it carries") * head(facts, pillar, Load.DECK)]
    if own.load_above_kn:
        loads.append(given(own, "load_above_kn", "P_above", "load of the pillar above", unit="kN"))
    if own.mast_area:
        mast = given(settings(facts), "mast_compression_kn", "P_t", "mast compression", hint="from Part VII", unit="kN")
        loads.append(named("P_m", 1.8 * mast, "kN", "load from the mast", clause="18.1.2"))
    return named("P_p", total(*loads), "kN", "design load", clause="18.1.1")


def _area(facts: Facts, pillar: Stiffener) -> Quantity:
    if pillar.profile:
        return section_of(built_profile(facts, pillar, solid_profile(pillar))).area
    return given(pillar, "area_cm2", "A", "sectional area", hint="or give its profile")


def _slenderness(facts: Facts, pillar: Stiffener) -> Quantity:
    if pillar.profile:
        inertia = least_inertia(built_profile(facts, pillar, solid_profile(pillar)))
    else:
        inertia = given(pillar, "inertia_cm4", "I", "least inertia")
    radius = named("i", 10 * sqrt(inertia / _area(facts, pillar)), "mm", "radius of inertia")
    return named("λ", 1000 * clear_span(pillar) / radius, "", "slenderness", clause="18.2.1")


def _curve(facts: Facts, pillar: Stiffener) -> tuple[_Curve, Quantity | None]:
    """The table's row, and the share of it that this material may have, if that is not all."""
    material = material_of(facts, pillar)
    if material.kind in METALS:
        if material.yield_mpa is None:
            return _METAL[material.kind], None
        share = yield_strength(facts, pillar, "R_e") / material.yield_mpa
        return _METAL[material.kind], share if share < 1 else None
    tested = facts.lowest_mean(material.name, "tensile-modulus", "E_test")
    E = least(given(material, "modulus_mpa", "E", "Young's modulus"), *filter(None, [tested]))
    if material.kind is MaterialKind.GRP:  # 18.3.3
        return _SOFTWOOD, E / 9000 if E < 9000 else None
    if E < 9000:
        raise OutOfScope("Table 18.2.1 has no row for timber with a modulus below 9000 MPa.")
    return _HARDWOOD if stiffener_inputs(facts, pillar).hardwood and E >= 12_000 else _SOFTWOOD, None


@rules.add("18.2.1", "Load that a pillar may carry", Measure("pillar-load", "kN"), _pillars)
def pillar_load(facts: Facts, pillar: Stiffener) -> Outcome:
    (curve, share), slenderness = _curve(facts, pillar), _slenderness(facts, pillar)
    stress = curve.stress - curve.slope * slenderness if slenderness <= 100 else curve.euler / slenderness**2
    if share:
        stress = stress * named("c_m", share, "", "share left to this material", reading=WEAKER)
    allowed = named("δ_N", stress, "MPa", f"permissible stress of {curve.name}", clause="18.2.1")
    return at_least(named("P_N", allowed * _area(facts, pillar) / 10, "kN", "permissible load"), _load(facts, pillar))


_steel = stiffeners([MaterialKind.STEEL], StiffenerKind.PILLAR)


@rules.add("18.3.1", "Pressure at a pillar's ends", Measure("bearing-pressure", "MPa"), _steel)
def bearing_pressure(facts: Facts, pillar: Stiffener) -> Outcome:
    own = stiffener_inputs(facts, pillar)
    area = given(own, "footing_cm2", "A_f", "bearing area") if own.footing_cm2 else _area(facts, pillar)
    return at_most(named("p", 10 * _load(facts, pillar) / area, "MPa", "bearing pressure"), 100)


@rules.add("18.3.3", "Pillar is no laminate", Measure("pillar-material"), _pillars, level=Level.ADVICE)
def not_laminated(facts: Facts, pillar: Stiffener) -> Outcome:
    kind = material_of(facts, pillar).kind
    return holds(kind is not MaterialKind.GRP, f"It is of {kind}.")


CHAPTER = Chapter(
    rules=list(rules),
    readings=[WEAKER],
    items=[
        Item(
            "pillar-loads",
            "18.1",
            Stage.DESIGN,
            "Each pillar's inputs name all that it carries; its wall will not buckle, and any alloy is one for masts",
            _pillars,
        ),
        Item(
            "pillar-seats",
            "18.3.2",
            Stage.FRAMING,
            "Caps and feet suit the load and stand on continuous stiffeners, with a girder to spread a heavy one",
            _pillars,
        ),
    ],
    ledger=[
        Section("18.1", "Load on a pillar", Coverage.COMPUTED),
        Section("18.2", "Strength of a pillar", Coverage.COMPUTED),
        Section(
            "18.3", "Ends and material of a pillar", Coverage.COMPUTED, "Pressure under a pillar that is not steel."
        ),
    ],
)
