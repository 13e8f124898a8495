"""C30 2 to C30 13: a fishing boat's stability, and how its working decks drain."""

from hullbook.core.rulebooks.nbs1990.safety.deck import outfit, port_area
from hullbook.core.rulebooks.nbs1990.stability.mark import MarkedRules
from hullbook.core.rulebooks.nbs1990.stability.terms import (
    breadth,
    is_fishing,
    is_over,
    levers,
)
from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Facts,
    Item,
    Measure,
    Outcome,
    Quantity,
    Reading,
    Section,
    Stage,
    at_least,
    craft_if,
    each_of,
    greatest,
    joined,
    least,
    named,
    system_described,
    when,
    where,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.safety.deck import ServiceSpace
from hullbook.core.systems.safety.inclining import (
    metacentric_height,
)
from hullbook.core.systems.safety.stability import LoadingCondition
from hullbook.core.systems.safety.subjects import (
    Pick,
    conditions,
    is_decked,
    is_open,
    openings,
    rails,
    stability_of,
    wells,
)
from hullbook.core.systems.safety.waterline import wetting_heel

rules = MarkedRules()

SUMP_VOLUME = Reading("sump-volume", "C30.5.2", "Metres go into the formula and litres come out, with no conversion.")
OPEN_HATCH = Reading(
    "open-fishing-hatch", "C30.3.4", "The area under the levers ends where a hatch that is open for fishing goes under."
)

_conditions = when(conditions(), is_fishing, is_decked)


@rules.add(
    "C30.3.1", "Metacentric height, loaded", Measure("gm", "m"), where(_conditions, lambda each: each.kind == "loaded")
)
def gm(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(metacentric_height(facts, condition), 0.35)


@rules.add("C30.3.2", "Righting lever from 40° to 65°", Measure("lever-40-65", "m"), _conditions)
def late_lever(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(levers(facts, condition).least_lever(40, 65), 0.10)


@rules.add("C30.3.2", "Range of stability when fishing", Measure("fishing-range", "°"), _conditions)
def stability_range(facts: Facts, condition: LoadingCondition) -> Outcome:
    return at_least(levers(facts, condition).vanishing_angle(70), 70)


_hauling = when(
    _conditions,
    lambda design: stability_of(design).hauling_gear or stability_of(design).lifting_moment_kn_m or design.lifting_gear,
)
_hatches = openings("fishing-hatch")


@rules.add("C30.3.3", "Area under the levers from 30° to 40°", Measure("area-30-40", "m·rad"), _hauling)
def late_area(facts: Facts, condition: LoadingCondition) -> Outcome:
    angles = [wetting_heel(facts, each, f"φ_h{n}") for n, each in enumerate(_hatches(facts.design), 1)]
    area = levers(facts, condition).area(30, least(40, *angles).value)
    return at_least(named("A_f", area, "m·rad", "area that counts", reading=OPEN_HATCH) if angles else area, 0.03)


rules.bound("C30.4.1", "Sill of a side or stern hatch", _hatches, "sill_mm", low=1000)

spaces = each_of("service_spaces")


def _drained_by(*means: str) -> Pick:
    return where(spaces, lambda space: space.drainage in means)


with_sumps, flapped, _ported = (
    _drained_by("pumps", "pumps-and-flaps", "bilge"),
    _drained_by("pumps-and-flaps"),
    _drained_by("ports"),
)
_discharging = where(spaces, lambda space: space.garbage_duct or space.drainage.startswith("pumps"))


def _side_opening(space: ServiceSpace) -> Quantity:
    return stated(space, "side_opening_m2", "A")


def _means(facts: Facts, space: ServiceSpace) -> list[str]:
    is_open_sided = _side_opening(space) > 0
    return ["pumps", "pumps-and-flaps", "ports"] if is_open_sided else ["pumps", "bilge"]


def _sumps(facts: Facts, space: ServiceSpace) -> float:
    return 1 if stated(space, "breadth_m", "b") < 0.5 * breadth(facts) else 2


def _sump_volume(facts: Facts, space: ServiceSpace) -> Quantity:
    V = 0.5 * _side_opening(space) * stated(space, "length_m", "l") * stated(space, "breadth_m", "b")
    return named("V_req", greatest(V, 150), "l", "required volume", reading=SUMP_VOLUME)


def _pump_capacity(facts: Facts, space: ServiceSpace) -> Quantity:
    Q = greatest(
        3 * breadth(facts) * _side_opening(space), 1.25 * stated(space, "washing_m3_h", "Q_w", "washing water")
    )
    return named("Q_req", Q, "m3/h", "required capacity")


rules.height("C30.2.1", "Drainage flaps lie above the waterline", flapped, "flap_above_waterline_mm", low=0)
rules.bound("C30.5.1", "Drainage wells", with_sumps, "sumps", low=_sumps)
rules.bound("C30.5.2", "Volume of a drainage well", with_sumps, "sump_litres", low=_sump_volume)
rules.bound("C30.5.3", "Depth of a drainage well", with_sumps, "sump_depth_mm", low=350)
rules.bound("C30.6.4", "Capacity of the deck pumps", with_sumps, "pump_m3_h", low=_pump_capacity)
rules.bound("C30.6.5", "Height of an outlet above the deck", _discharging, "outlet_mm", low=600)
rules.bound("C30.6.5", "Height of the place where it is shut", _discharging, "control_mm", low=1000)
rules.bound("C30.6.6", "Wall of a discharge pipe", _discharging, "pipe_wall_mm", low=5)
rules.bound("C30.7.1", "Area of a drainage flap", flapped, "flap_area_m2", high=0.06)
rules.choice("C30.7.2", "A space with freeing ports gives no buoyancy", _ported, "buoyant", False)
rules.unlisted(
    "C30.7.2",
    "covered wells",
    when(_ported, lambda design: sum(each.covered for each in design.wells) < len(_ported(design))),
    "Describe this space's deck and ports in [[wells]], with covered = true.",
)
rules.unlisted(
    "C30.5.1",
    "side openings",
    when(_hatches, is_decked, lambda design: all(each.side_opening_m2 == 0 for each in design.service_spaces)),
    "Describe the space behind this hatch in [[service_spaces]], and count the hatch in its side_opening_m2.",
)
rules.one_of("C30.8.4", "The means of drainage suit the space", spaces, "drainage", _means)
rules.sorted_by("C30.9.1", "Any garbage duct is stated", _drained_by("bilge", "ports"), "garbage_duct")

_walls = when(joined(where(wells, lambda well: not well.covered), rails("bulwark")), is_fishing, is_decked)
rules.bound("C30.10.1", "A bulwark is no side wall", _walls, "height_mm", high=1000, slug="bulwark-height")
rules.bound(
    "C30.11.1",
    "Drains of a tight floor",
    when(wells, is_fishing, is_open),
    "port_area_m2",
    low=lambda facts, well: 0.75 * port_area(well),
)
rules.bound("C30.12.1", "Fishing lights over 7 m", when(outfit, is_fishing, is_over(7)), "fishing_lights_mm", low=1000)

_COMPUTED = Coverage.COMPUTED

CHAPTER = Chapter(
    rules=[
        system_described(
            "C30.5.1", "service_spaces", applies=lambda design: is_fishing(design) and is_decked(design), or_none=True
        ),
        *rules,
    ],
    items=[
        Item(
            "fishing-hatches",
            "C30.4.2",
            Stage.FINAL,
            "Side and stern hatches are small, strong and marked; one person shuts them quickly; remote closing "
            "sounds an alarm",
            _hatches,
        ),
        Item(
            "service-decks",
            "C30.6.2",
            Stage.FINAL,
            "Wells lie lowest and have level alarms; their pumps run wet or dry and pass waste; flaps are recessed, "
            "tight, and shut and shown from the wheelhouse; ducts are easy to watch",
            spaces,
        ),
        Item(
            "fishing-deck",
            "C30.10.2",
            Stage.FINAL,
            "No wall or bin traps water on deck; any tight floor drains to a bilge suction within reach; fishing "
            "lights have their colours",
            craft_if(is_fishing),
        ),
        Item(
            "winch-stops",
            "C30.13.1",
            Stage.FINAL,
            "Net and line winches stop if someone is drawn in",
            craft_if(is_fishing),
        ),
    ],
    readings=[SUMP_VOLUME, OPEN_HATCH],
    ledger=[
        Section("C30.1", "Boats that the fishing rules cover", Coverage.INFORMATIVE),
        Section("C30.2", "More freeboard for direct drainage", _COMPUTED),
        Section("C30.3", "Stability of closed fishing boats", _COMPUTED),
        Section("C30.4", "Side and stern hatches", _COMPUTED),
        Section("C30.5", "Drainage wells", _COMPUTED),
        Section("C30.6", "Pumps for a service deck", _COMPUTED),
        Section("C30.7", "Flaps and ports for a service deck", _COMPUTED),
        Section("C30.8", "Draining a service deck with closed sides", _COMPUTED),
        Section("C30.9", "Garbage ducts", _COMPUTED),
        Section("C30.10", "Walls that hold water on deck", _COMPUTED),
        Section("C30.11", "Draining an open boat's floor", _COMPUTED),
        Section("C30.12", "Fishing lights", _COMPUTED),
        Section("C30.13", "Safety at winches", Coverage.ATTESTED),
    ],
)
