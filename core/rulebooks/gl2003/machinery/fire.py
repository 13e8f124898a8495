"""3.G: extinguishers, the fire main and fixed systems."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.machinery.terms import ABOUT, installed, length
from hullbook.core.rulekit import (
    Design,
    Facts,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Trial,
    at_least,
    at_most,
    between,
    each_of,
    given,
    greatest,
    holds,
    least,
    named,
    needed,
    round_up,
    total,
)
from hullbook.core.systems.limits import Limits, band, stated, tabled, worst
from hullbook.core.systems.machinery.plant import has_engine, power_in, power_together
from hullbook.core.systems.machinery.propulsion import EngineSpace
from hullbook.core.systems.machinery.services import FireFighting

ADDED = Reading(
    "table-3.3",
    "3.G.2",
    "The weights for engines and for accommodation are added. Powder counts for both, CO2 for the engines alone.",
)

_FOR_ACCOMMODATION = ((10, 2), (15, 4), (20, 8), (24, 12))  # up to this length, so many kg
_KG_PER_M3 = {"powder": 1.0, "co2": 0.8}
_FIXED_FROM_KW = 375

rules = Limits()
gear = each_of("fire_fighting")
fixed_systems = each_of("engine_spaces", lambda space: space.fire_agent not in (None, "none"))
co2_systems = each_of("engine_spaces", lambda space: space.fire_agent == "co2")
_portable = each_of("fire_fighting", lambda fire: fire.extinguishers)

EXTINGUISHERS = Trial(
    "extinguisher-age", "Time since an expert checked the extinguishers", "months", (0, 60), _portable
)
CO2_SYSTEM = Trial("co2-system-age", "Time since an expert checked the CO2 system", "months", (0, 60), co2_systems)
TRIALS = [EXTINGUISHERS, CO2_SYSTEM]


def with_fire_main(design: Design) -> list[FireFighting]:
    """From L = 15 m. Without its lengths, a craft waits at the count of buckets."""
    craft = design.craft
    return gear(design) if (craft.hull_length_m or 0) + (craft.waterline_length_m or 0) >= 30 - 1e-8 else []


def _for_engines(facts: Facts) -> Quantity:
    design = facts.design
    if has_engine(design) and not design.engines:
        raise Missing('Add [[engines]] to the design, or if the boat only sails, "engines" to the list `without`.')
    if not installed(design):
        return named("m_E", 0, "kg", "no installed engine")
    P = power_together(installed(design))
    kg = 4 + 2 * round_up((P - 100) / 100) if P > 100 else tabled("m_P", 2 if P <= 50 else 4, "kg", "Table 3.3", P)
    spaces = design.engine_spaces
    all_housed = all(any(engine in design.engines_in(each) for each in spaces) for engine in installed(design))
    if P < _FIXED_FROM_KW and all_housed and all(each.fire_agent in _KG_PER_M3 for each in spaces):
        return named("m_E", greatest(kg - 6, 0), "kg", "for the engines, with a fixed system", clause="3.G.1.7")
    return named("m_E", kg, "kg", "for the engines")


def _for_accommodation(facts: Facts, fire: FireFighting) -> Quantity:
    has_cabin = any(room.kind == "cabin" for room in facts.design.rooms)
    if not has_cabin and not needed(fire.accommodation, fire, "accommodation"):
        return named("m_A", 0, "kg", "no accommodation")
    if (L := length(facts)) > 24:
        raise OutOfScope("Table 3.3 ends at 24 m.")
    return tabled("m_A", band(_FOR_ACCOMMODATION, L, closed=True)[1], "kg", "for the accommodation", L)


def _carried(fire: FireFighting, agent: str) -> Quantity:
    listed = needed(fire.extinguishers, fire, "extinguishers")
    kg = sum(each.count * each.charge_kg for each in listed if each.agent == agent)
    return named(f"m_{agent}", kg, "kg", f"{agent} carried", source=f"extinguishers of {fire.place}")


@rules.add("3.G.2", "Weight of agent in portable extinguishers", Measure("extinguishing-agent", "kg"), gear)
def agent_carried(facts: Facts, fire: FireFighting) -> Outcome | None:
    m_E, m_A = _for_engines(facts), _for_accommodation(facts, fire)
    if not installed(facts.design) and m_A <= 0:
        return None
    # 3.G.1.1 and 1.2: whatever a fixed system saves, one extinguisher remains.
    required = named("m_min", greatest(m_E + m_A, 2), "kg", "least weight of agent", reading=ADDED)
    counted = total(_carried(fire, "powder"), least(_carried(fire, "co2"), required - m_A))
    return at_least(named("m", counted, "kg", "agent that counts"), required)


@rules.add("3.G.1.2", "Each extinguisher holds 2 to 6 kg", Measure("charge", "kg"), _portable)
def charge(facts: Facts, fire: FireFighting) -> Outcome:
    charges = [named("m", each.charge_kg, "kg", f"charge of {each.agent}") for each in fire.extinguishers or ()]
    return worst(*(at_least(each, 2) for each in charges), *(at_most(each, 6) for each in charges))


def _agents(allowed: Callable[[str], bool]) -> Callable[[Facts, FireFighting], Outcome]:
    def agents(facts: Facts, fire: FireFighting) -> Outcome:
        found = sorted({each.agent for each in fire.extinguishers or ()})
        return holds(all(map(allowed, found)), f"The extinguishers hold {', '.join(found)}.")

    return agents


rules.add("3.G.1.1", "No extinguisher holds halon", Measure("no-halon"), _portable)(_agents("halon".__ne__))
rules.add("3.G.1.1", "Extinguishers hold powder", Measure("powder"), _portable, level=Level.ADVICE)(
    _agents("powder".__eq__)
)
rules.trial("3.G.1.4", "Extinguishers were checked within two years", EXTINGUISHERS, 24, upper=True)
rules.bound(
    "3.G.1.9",
    "Draw buckets",
    gear,
    "buckets",
    low=lambda facts, _: tabled("n_min", 1 if length(facts) < 15 else 2, "", "least number", length(facts)),
)


@rules.add("3.G.3.2", "Fire pumps, from 15 m", Measure("fire-pumps"), with_fire_main)
def fire_pumps(facts: Facts, fire: FireFighting) -> Outcome:
    wanted = ["manual", "power"] if facts.design.craft.is_motor else ["manual"]
    lacking = [each for each in wanted if each not in needed(fire.pumps, fire, "pumps")]
    return holds(not lacking, f"There is {'no' if lacking else 'a'} {' and a '.join(lacking[:1] or wanted)} fire pump.")


rules.bound("3.G.3.4", "Bore of the fire hose", with_fire_main, "hose_bore_mm", low=25)
rules.bound("3.G.3.4", "Diameter of the nozzle", with_fire_main, "nozzle_mm", low=6)


@rules.add("3.G.3.4", "Length of the fire hose", Measure("hose-length", "m"), with_fire_main)
def hose_length(facts: Facts, fire: FireFighting) -> Outcome:
    shortest = named("l_min", 0.9 * least(2 * length(facts) / 3, 15), "m", "shortest hose", reading=ABOUT)
    return between(stated(fire, "hose_length_m", "l"), shortest, 15)


rules.bound(
    "3.G.3.5",
    "A power fire pump has a hydrant on deck",
    lambda design: [each for each in with_fire_main(design) if "power" in (each.pumps or ())],
    "hydrants",
    low=1,
)


@rules.add("3.G.1.6", "From 375 kW a fixed system is fitted", Measure("fixed-system"), each_of("engine_spaces"))
def fixed_system(facts: Facts, space: EngineSpace) -> Outcome:
    agent = needed(space.fire_agent, space, "fire_agent", hint='"none" without a fixed system')
    P = power_in(facts, space)
    reason = f"The space holds {P.value:g} kW, and has {'no' if agent == 'none' else 'a'} fixed system."
    return holds(agent != "none" or P < _FIXED_FROM_KW, reason, P)


rules.choice("3.G.4.1", "Fixed system uses powder or CO2", fixed_systems, "fire_agent", *_KG_PER_M3, slug="agent-kind")


def _charge_of(facts: Facts, space: EngineSpace) -> Quantity:
    V_B = given(space, "volume_m3", "V_B", "gross volume")
    return named("Q", _KG_PER_M3[space.fire_agent or ""] * V_B, "kg", f"least charge of {space.fire_agent}")


rules.bound(
    "3.G.4.2",
    "Charge of the fixed system",
    each_of("engine_spaces", lambda space: space.fire_agent in _KG_PER_M3),
    "fire_agent_kg",
    low=_charge_of,
    slug="fixed-charge",
)
rules.choice("3.G.4.5.2", "CO2 is released by hand alone", co2_systems, "fire_release", "manual")
rules.bound("3.G.4.5.3", "CO2 line withstands 8 MPa", co2_systems, "fire_line_bar", low=80)
rules.trial("3.G.4.5.7", "CO2 system was checked within two years", CO2_SYSTEM, 24, upper=True)
