"""What a surveyor attests of the equipment, and the tables that a hull's design must have."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.equipment.keel import fastened, is_ballasted
from hullbook.core.rulebooks.gl2003.equipment.layout import has_collision_bulkhead, is_large
from hullbook.core.rulebooks.gl2003.equipment.righting import analysed
from hullbook.core.rulebooks.gl2003.equipment.tanks import has_tank_walls, installed
from hullbook.core.rulekit import Design, Item, Stage, Zone, each_of, joined, system_described
from hullbook.core.systems.equipment.built import needs_rudder
from hullbook.core.systems.machinery.plant import has_inboard


def _is_rigged(design: Design) -> bool:
    return not design.craft.is_motor


def _is_stayed(design: Design) -> bool:
    return _is_rigged(design) and not (design.rig and design.rig.unstayed)


def _has_detached_tanks(design: Design) -> bool:
    return has_inboard(design) and not has_tank_walls(design)


# A.A.2.1 puts the first five under basic supervision. Loose gear and the rig wait for the extended scope.
rules = [
    system_described(
        "1.A.2.1.1", "bulkheads", applies=lambda design: is_large(design) or has_collision_bulkhead(design)
    ),
    system_described("1.A.3.1.1", "rudders", applies=needs_rudder),
    system_described("1.A.5.1.1", "keel_fastening", applies=is_ballasted),
    system_described("1.A.6.4.1", "tanks", applies=has_tank_walls),
    system_described("2.D.2.1", "chainplates", applies=_is_stayed),
    system_described("1.A.4.1", "shaft_brackets", applies=each_of("shafts"), extended=True, or_none=True),
    system_described("1.A.6.1", "tanks", applies=_has_detached_tanks, extended=True),
    system_described("1.G.1.1", "anchors", extended=True),
    system_described("1.G.2.2.1", "mooring", extended=True),
    system_described("2.B.2.1", "rig", applies=_is_rigged, extended=True),
]


def _tables(*keys: str) -> Callable[[Design], list[object]]:
    return joined(*map(each_of, keys))


_appendages = _tables("rudders", "shaft_brackets", "keel_fastening", "stays", "chainplates")


def _watertight(design: Design) -> list[object]:
    return [*(panel for panel in design.panels if panel.zone is Zone.BULKHEAD), *_tables("bulkheads")(design)]


def _petrol(design: Design) -> list[object]:
    engines = [each for each in design.engines if each.fuel == "petrol" and each.is_inboard]
    return [*engines, *installed(lambda tank: tank.contents == "petrol")(design)]


def _tillers(design: Design) -> list[object]:
    return [each for rudder in design.rudders for each in (rudder.tiller, rudder.emergency_tiller) if each]


def _tanks(design: Design) -> list[object]:
    return list(installed()(design))


def _external(design: Design) -> list[object]:
    return list(fastened("bolt-pairs", "bolt-row", "welded")(design))


def _internal(design: Design) -> list[object]:
    return list(fastened("internal")(design))


ITEMS = [
    Item(
        "appendages",
        "1.A.3.3.3",
        Stage.DESIGN,
        "Every rudder, coupling, bracket and chainplate is in the design, with levers read rightly from the figures; "
        "blade, skeg, stops, a welded fin, cast-in brackets and any claim that the stock does not bend are proved",
        _appendages,
    ),
    Item(
        "rig-model",
        "2.B.1",
        Stage.DESIGN,
        "The rig analysis is non-linear, follows the sail plan and the sections, has no pretension, uses the boat's "
        "righting moment, and gave the results stated",
        lambda design: [*analysed(design), *design.stays] if analysed(design) else [],
    ),
    Item(
        "tank-strength",
        "1.A.6.2",
        Stage.DESIGN,
        "Detached tanks of GRP or plastic, for which the book has no formula, are shown to be strong enough",
        lambda design: list(installed(lambda tank: not tank.is_metal and not tank.integral)(design)),
    ),
    Item(
        "bulkhead-openings",
        "1.A.2.2",
        Stage.FINAL,
        "Doors, manholes, pipes and cables leave watertight bulkheads as tight, strong and fire-resistant as before; "
        "doors have seals and four clips or their equal; no gas can rise from the engine room into a cabin",
        _watertight,
    ),
    Item(
        "internal-ballast",
        "1.A.5.2",
        Stage.FRAMING,
        "Inside ballast is fixed, bears on the framing and not the shell, has no voids, and in GRP is laminated over",
        _internal,
    ),
    Item(
        "chainplates",
        "2.D.3",
        Stage.DECKING,
        "Chainplates are fitted as drawn, to structure that carries their load into the hull",
        _tables("chainplates"),
    ),
    Item(
        "petrol-spaces",
        "1.A.2.1.2.2",
        Stage.FINAL,
        "Petrol engines and tanks are behind gastight bulkheads, with their own vents and ignition-protected fans",
        _petrol,
    ),
    Item(
        "rudder",
        "1.A.3.3",
        Stage.FINAL,
        "The rudder is as drawn and open to inspection, has stops and cannot lift or drop; its tube is braced, and "
        "any coupling is fitted, keyed and locked",
        _tables("rudders"),
    ),
    Item(
        "tiller",
        "1.A.3.4",
        Stage.FINAL,
        "The tiller's hub is keyed, any cables are 6 by 19 wire or its equal, and an emergency tiller can be worked "
        "from the deck or within call of it",
        _tillers,
    ),
    Item(
        "shaft-brackets",
        "1.A.4.3",
        Stage.FINAL,
        "Shaft brackets are fastened to the framing through a reinforced shell, or cast in with anchors",
        _tables("shaft_brackets"),
    ),
    Item(
        "ballast-keel",
        "1.A.5.1",
        Stage.FINAL,
        "The keel sits flat and sealed on a strengthened sole; any bolts suit sea water, hold in it, and are locked",
        _external,
    ),
    Item(
        "tank-installation",
        "1.A.6.3",
        Stage.FINAL,
        "Tanks are secured, clear of heat and can be cleaned, sounded, vented and filled from the deck; fuel "
        "cannot reach water or spaces; none was pierced after its test",
        _tanks,
    ),
    Item(
        "ground-tackle",
        "1.G.1.6",
        Stage.FINAL,
        "Anchors and chains are tested, over 75 kg before a surveyor; cables have swivels, end links and thimbles, run "
        "freely and can be slipped; the locker cannot flood the boat",
        _tables("anchors"),
    ),
    Item(
        "deck-fittings",
        "1.G.2.1",
        Stage.FINAL,
        "There is a towing point at the bow; it and the cleats are smooth, well fixed, and take two lines each",
        _tables("mooring"),
    ),
    Item(
        "rigging",
        "2.D.1",
        Stage.FINAL,
        "Rigging is of proven marine make and leads fair; screws can toggle, pins are locked, unlike metals are "
        "insulated, and halyards cannot jam",
        lambda design: design.stays if analysed(design) else [],
    ),
    Item(
        "other-equipment",
        "1.A.7",
        Stage.FINAL,
        "Fittings that the rules do not name suit their service and put nobody at risk",
        lambda design: [design.craft],
        extended=True,
    ),
]
