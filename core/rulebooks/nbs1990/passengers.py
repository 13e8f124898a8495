"""C31: a passenger boat's stability, fire safety, rails, spaces and toilets."""

import math
from typing import Any

from hullbook.core.rulebooks.nbs1990.inputs import ID
from hullbook.core.rulebooks.nbs1990.safety.deck import guards
from hullbook.core.rulebooks.nbs1990.safety.fire import gas, gas_burners
from hullbook.core.rulebooks.nbs1990.stability.mark import loaded_freeboard
from hullbook.core.rulebooks.nbs1990.stability.terms import breadth, carries_passengers, levers, passengers, persons
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Craft,
    Design,
    Facts,
    Item,
    Level,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    Quantity,
    Reading,
    Section,
    Selector,
    Stage,
    Trial,
    Unknown,
    apply,
    at_least,
    at_most,
    book_key,
    each_of,
    greatest,
    highest_reading,
    holds,
    joined,
    least,
    lowest_reading,
    named,
    needed,
    shared,
    the_craft,
    total,
    when,
    where,
)
from hullbook.core.systems.limits import stated, tabled, worst
from hullbook.core.systems.safety.checks import SafetyRules, narrowest_exit
from hullbook.core.systems.safety.curves import GRAVITY
from hullbook.core.systems.safety.living import Accommodation
from hullbook.core.systems.safety.stability import LoadingCondition, Stability
from hullbook.core.systems.safety.subjects import (
    Pick,
    accommodation,
    conditions,
    crewed_conditions,
    fire_protection,
    has_engine_space,
    is_decked,
    rails,
    rooms,
    stability,
)

rules = SafetyRules()

CROWDING = Reading(
    "crowding",
    "C31.3.2",
    "Passengers of 75 kg fill a strip along one side, packed closer if it would reach within 0.2 B of the centreline. "
    "Heel takes B/2 · tan φ from the least freeboard.",
)
BOTTLED_GAS = Reading("bottled-gas", "C31.4.1", "Bottled gas is a fuel with a flash point under 60 °C.")


def _aboard(each: Selector[Any]) -> Pick:
    return when(each, carries_passengers)


@rules.add(
    "C31.3.1",
    "Range of stability with passengers",
    Measure("passenger-range", "°"),
    _aboard(when(conditions(), is_decked)),
)
def stability_range(facts: Facts, condition: LoadingCondition) -> Outcome:
    found = levers(facts, condition)
    area = found.area(30, 40)
    limit = tabled("φ_req", 40 if area >= 0.03 else 50, "°", "required range", area)
    return at_least(found.vanishing_angle(limit.value), limit)


_crowded = _aboard(stability)
CROWD_HEEL = Trial("crowding-heel", "Heel with the passengers' weight at one side", "°", (0, 40), _crowded)
CROWD_FREEBOARD = Trial("crowding-freeboard", "Least freeboard with that weight", "mm", (20, 3000), _crowded)
_tested = when(_crowded, lambda design: not crewed_conditions(design))
CROWD_LOAD = Trial("crowding-load", "Weight set at one side for the passengers", "kg", (50, 20_000), _tested)
rules.trial("C31.3.2", "Weight in the crowding test", CROWD_LOAD, lambda facts, _: 75 * passengers(facts), upper=False)


@shared
def _calculated_heel(facts: Facts, table: Stability) -> Quantity | None:
    if not (among := crewed_conditions(facts.design)):
        return None
    m, inner = named("m_p", 75 * passengers(facts), "kg", "mass of the passengers"), 0.2 * breadth(facts)
    edge = stated(table, "crowd_edge_m", "y_e", "outer edge of the crowd")
    strip = named("b_p", m / 300 / stated(table, "crowd_length_m", "l_p"), "m", "breadth of the crowd")
    y = named("y", greatest(edge - strip / 2, (edge + inner) / 2, inner), "m", "its lever", reading=CROWDING)
    M = named("M", GRAVITY * m * y / 1000, "kN·m", "crowding moment")
    return greatest(*(levers(facts, each).heel_under(M, 12) for each in among))


def _either(calculated: Quantity | None, tested: Quantity) -> list[Quantity]:
    """Calculation or test will do. With both, both count."""
    if not isinstance(tested, Unknown):
        return [tested] if calculated is None else [calculated, tested]
    if calculated is None:
        raise Missing('Add a "loaded" entry to [[loading_conditions]], or test the boat.', *tested.missing)
    return [calculated]


@rules.add("C31.3.2", "Heel with passengers at one side", Measure("crowding-heel", "°"), _crowded)
def crowding_heel(facts: Facts, table: Stability) -> Outcome:
    found = _either(_calculated_heel(facts, table), highest_reading(facts, CROWD_HEEL, table, "φ_test"))
    return worst(*(at_most(each, 12) for each in found))


@rules.add("C31.3.2", "Freeboard with passengers at one side", Measure("crowding-freeboard", "mm"), _crowded)
def crowding_freeboard(facts: Facts, table: Stability) -> Outcome:
    left = None
    if (heel := _calculated_heel(facts, table)) is not None:
        slope = apply("tan", lambda deg: math.tan(math.radians(deg)), least(heel, 89))
        left = named(
            "F_φ", loaded_freeboard(facts, "least") - 500 * breadth(facts) * slope, "mm", "freeboard when heeled"
        )
    return worst(
        *(at_least(each, 200) for each in _either(left, lowest_reading(facts, CROWD_FREEBOARD, table, "F_test")))
    )


_fire = _aboard(fire_protection)
_engine_space = when(_fire, has_engine_space)


@rules.add("C31.4.1", "No petrol with passengers", Measure("petrol"), _aboard(the_craft))
def petrol(facts: Facts, craft: Craft) -> Outcome:
    design = facts.design
    found = [each for each in design.engines if each.fuel == "petrol"] + each_of(
        "tanks", lambda tank: tank.contents == "petrol"
    )(design)
    return holds(not found, f"Petrol is used by {', '.join(each.place for each in found) or 'no engine or tank'}.")


@rules.add("C31.4.1", "No bottled gas with passengers", Measure("bottled-gas"), _aboard(the_craft))
def bottled_gas(facts: Facts, craft: Craft) -> Outcome:
    found = joined(gas_burners, gas)(facts.design)
    return at_most(named("n", len(found), "", "gas burners and systems", reading=BOTTLED_GAS), 0)


def _has_laminate(design: Design) -> bool:
    return any(design.is_made_of(each, MaterialKind.GRP) for each in design.members.values())


rules.bound("C31.4.1", "Flash point of the fuel", _fire, "fuel_flash_point_c", low=60)
rules.bound(
    "C31.4.1",
    "Flash point of a burner's fuel",
    _aboard(each_of("burners", lambda each: each.fuel == "liquid")),
    "flash_point_c",
    low=60,
)
rules.bound(
    "C31.5.2",
    "Insulation of laminate beside the engine",
    when(_engine_space, _has_laminate),
    "wool_mm",
    low=15,
    slug="laminate-wool",
    level=Level.ADVICE,
)
rules.bound(
    "C31.5.3",
    "Fire resistance above 12 passengers",
    _engine_space,
    "resistance_min",
    low=lambda facts, _: 30 if passengers(facts) > 12 else None,
)

_guards = _aboard(where(guards, lambda rail: rail.guards_passengers))
rules.bound("C31.6.1", "Height of a rail for passengers", _guards, "height_mm", low=1000, slug="passenger-height")
rules.choice(
    "C31.6.1",
    "That rail cannot be taken down",
    where(_guards, lambda rail: rail.kind != "bulwark"),
    "detachable",
    False,
)

_outfit, _saloons = _aboard(accommodation), rooms("passenger")


@rules.add("C31.7.2", "A seat for each passenger", Measure("passenger-seats"), _outfit)
def seats(facts: Facts, table: Accommodation) -> Outcome:
    """Those of the crew do not count."""
    if not (saloons := _saloons(facts.design)):
        raise Missing('Add each space for passengers to [[rooms]], with kind = "passenger", and open_air if on deck.')
    counts = (stated(each, "seats", f"n_{number}", f"seats in {each.name}") for number, each in enumerate(saloons, 1))
    return at_least(named("n_s", total(*counts), "", "seats in the passenger spaces"), passengers(facts))


rules.unlisted(
    "C31.1.1",
    "passengers",
    when(_saloons, lambda design: book_key(design, ID, "passengers") == 0),
    f"Give the number of passengers in [rules.{ID}], or give this room another kind.",
)

rules.bound("C31.7.1", "Width of a seat", _outfit, "seat_width_mm", low=500)
rules.bound("C31.7.1", "Depth of a seat with its legroom", _outfit, "seat_depth_mm", low=750)
rules.bound("C31.7.1", "Clear height over a seat", _outfit, "seat_headroom_mm", low=900)
rules.bound("C31.7.3", "Width of doors and stairs", _saloons, "door_width_mm", low=750)
rules.bound("C31.7.3", "Width of escape routes", _saloons, "aisle_width_mm", low=800)
rules.bound("C31.7.3", "Exits from a passenger space", _saloons, "exits", low=2, slug="passenger-exits")
rules.add("C31.7.3", "Clear size of those exits", Measure("passenger-exit-size", "mm"), _saloons)(
    lambda facts, room: at_least(narrowest_exit(room, round_share=0.5**0.5), 600)
)
rules.bound(
    "C31.7.4",
    "Headroom on a passenger boat",
    _aboard(where(rooms("passenger", "cabin"), lambda room: not room.open_air)),
    "headroom_m",
    low=lambda facts, room: 1.98 if room.kind == "passenger" else 1.80,
)


def _toilets(facts: Facts, table: Accommodation) -> float | None:
    n = persons(facts)
    return 2 if n > 50 else 1 if n > 10 else None


_pumped = where(_outfit, lambda table: table.sewage == "pumped")
rules.bound("C31.8.1", "Toilets for those on board", _outfit, "toilets", low=_toilets, slug="passenger-toilets")
rules.choice(
    "C31.8.2",
    "Toilets drain to a holding tank",
    where(_outfit, lambda table: table.toilets != 0),
    "sewage",
    "vacuum",
    "pumped",
)
rules.bound("C31.8.4", "Pressure that the sewage line bears", _pumped, "sewage_line_mpa", low=0.6)
rules.bound("C31.8.4", "Pressure of the sewage pump", _pumped, "sewage_pump_mpa", high=0.6)

_FLANGE = {"outside_mm": 210, "bolt_circle_mm": 170, "thickness_mm": 16, "slots": 4, "slot_mm": 18, "bolt_mm": 16}


@rules.add("C31.8.3", "The shore flange is the standard one", Measure("shore-flange"), _pumped)
def shore_flange(facts: Facts, table: Accommodation) -> Outcome:
    flange = needed(table.shore_flange, table, "shore_flange")
    wrong = [f"{key} must be {size}" for key, size in _FLANGE.items() if getattr(flange, key) != size]
    if not 38 <= flange.bore_mm <= 100:
        wrong.append("bore_mm must be from 38 to 100")
    return holds(not wrong, f"{'; '.join(wrong) or 'It has the sizes of the table'}.")


_COMPUTED = Coverage.COMPUTED

CHAPTER = Chapter(
    rules=list(rules),
    items=[
        Item(
            "leak-protection",
            "C31.2.1",
            Stage.DESIGN,
            "A leak at the stem, a fast boat's forefoot or an exposed rudder or propeller floods no other space at "
            "once, and the bilge system reaches those spaces",
            _aboard(joined(the_craft, each_of("bulkheads"))),
        ),
        Item(
            "passenger-spaces",
            "C31.6.2",
            Stage.FINAL,
            "Rails guard all passenger spaces; boarding is safe; stairs run fore and aft; seats are fixed; escapes "
            "are marked; linings meet NT Fire 004; sewage can be emptied and its line flushed from ashore, "
            "through a flat flange of steel or its equal",
            _aboard(joined(the_craft, rails(), rooms(), accommodation)),
        ),
    ],
    trials=[CROWD_LOAD, CROWD_HEEL, CROWD_FREEBOARD],
    readings=[CROWDING, BOTTLED_GAS],
    ledger=[
        Section("C31.1", "Boats that the passenger rules cover", _COMPUTED),
        Section("C31.2", "Keeping a leak from spreading", Coverage.ATTESTED),
        Section("C31.3", "Stability with passengers", _COMPUTED),
        Section("C31.4", "Fuel on passenger boats", _COMPUTED),
        Section("C31.5", "Fire insulation on passenger boats", _COMPUTED, "Fire ratings are taken as stated."),
        Section("C31.6", "Rails for passengers", _COMPUTED),
        Section("C31.7", "Passenger spaces and escapes", _COMPUTED),
        Section("C31.8", "Toilets and holding tanks", _COMPUTED),
    ],
)
