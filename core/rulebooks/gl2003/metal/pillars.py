"""1.F.10.6: pillars, Table 1.49; and bulkhead stiffeners that serve as one (1.F.5.2.5)."""

from hullbook.core.rulebooks.gl2003.equipment.righting import at_its_stiffest
from hullbook.core.rulebooks.gl2003.loads import deck_pressure
from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import material_factor, metal_length
from hullbook.core.rulebooks.gl2003.metal.inputs import stiffener_inputs
from hullbook.core.rulebooks.gl2003.metal.sections import as_gauged
from hullbook.core.rulebooks.gl2003.metal.subjects import stiffeners
from hullbook.core.rulebooks.gl2003.subjects import states
from hullbook.core.rulebooks.gl2003.tables import span
from hullbook.core.rulekit import (
    SECTION_AREA,
    Facts,
    MaterialKind,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    at_least,
    given,
    least,
    least_inertia,
    named,
    needed,
    section_of,
    sqrt,
    total,
    where,
)

rules = Rules()

_LOADS = ("deck_area_m2", "point_load_kilonewtons", "at_mast")


def _load(facts: Facts, pillar: Stiffener) -> Quantity:
    inputs, loads = stiffener_inputs(facts, pillar), []
    if inputs.at_mast:
        moment = at_its_stiffest(facts, given(inputs, "rm30_kn_m", "RM_30", "righting moment at 30°"))
        b = given(inputs, "mast_to_chainplate_m", "b", "distance from the mast to the chainplate")
        loads.append(named("P_mast", 3 * moment / b, "kN", "load from the mast"))
    if inputs.deck_area_m2 or (pillar.kind is Kind.PILLAR and not inputs.at_mast):
        loads.append(deck_pressure(facts) * given(inputs, "deck_area_m2", "A_d", "area of deck carried"))
    if inputs.point_load_kilonewtons:
        loads.append(given(inputs, "point_load_kilonewtons", "P_x", "further load", unit="kN"))
    return named("P", total(*loads), "kN", "load on the pillar")


def _section(facts: Facts, pillar: Stiffener) -> tuple[Quantity, Quantity]:
    """Area and inertia. A bulkhead keeps its stiffener from buckling sideways."""
    if pillar.profile is None and pillar.kind is Kind.PILLAR:
        hint = "or give its profile"
        return given(pillar, "area_cm2", "A", "area", hint=hint), given(
            pillar, "inertia_cm4", "J", "least inertia", hint=hint
        )
    profile, note = as_gauged(facts, pillar, needed(pillar.profile, pillar, "profile"))
    section = section_of(profile)
    area = named("A", section.area, "cm2", "area of the pillar", note=note)
    return area, least_inertia(profile) if pillar.kind is Kind.PILLAR else section.inertia


def _permissible(facts: Facts, pillar: Stiffener, slenderness: Quantity) -> Quantity:
    inputs = stiffener_inputs(facts, pillar)
    squat, fall, euler = (140, 0.0067, 7.3e5) if inputs.in_accommodation else (117, 0.0056, 6.1e5)
    formula = squat - fall * slenderness**2 if slenderness <= 100 else euler / slenderness**2
    stress = named("σ_p", formula, "MPa", "permissible stress in steel, Table 1.49")
    if facts.design.is_made_of(pillar, MaterialKind.ALUMINIUM):
        hint = "Table 1.49 is for steel; agree a stress with the surveyor"
        agreed = given(inputs, "pillar_stress_mpa", "σ_a", "agreed stress", hint=hint)
        return named("σ_p'", least(agreed, stress / material_factor(facts, pillar)), "MPa", "permissible stress")
    if (k := material_factor(facts, pillar)) > 1:
        return named("σ_p'", stress / k, "MPa", "permissible stress", reading=readings.WEAK_PILLAR)
    return stress


_loaded = where(stiffeners(Kind.BULKHEAD_VERTICAL), lambda each: any(states(each, key) for key in _LOADS))


@rules.add("1.F.5.2.5", "Bulkhead stiffener as a pillar", SECTION_AREA, _loaded)
@rules.add("1.F.10.6.1", "Pillar section", SECTION_AREA, stiffeners(Kind.PILLAR))
def pillar_area(facts: Facts, pillar: Stiffener) -> Outcome:
    metal_length(facts)  # raises for a craft outside Part F
    area, inertia = _section(facts, pillar)
    i = named("i", sqrt(inertia / area), "cm", "radius of gyration")
    slenderness = named("λ", 100 * span(pillar) / i, "", "slenderness")
    required = 10 * _load(facts, pillar) / _permissible(facts, pillar, slenderness)
    return at_least(area, named("A_req", required, "cm2", "required area"))
