"""1.B.6: the shell laminate, Tables 1.8 (motor) and 1.9 (sail)."""

from hullbook.core.rulebooks.gl2003 import readings
from hullbook.core.rulebooks.gl2003.counterparts import alongside, heaviest
from hullbook.core.rulebooks.gl2003.grp.factors import aspect_factor, breadth, curvature_factor
from hullbook.core.rulebooks.gl2003.grp.plating import G_M2, plating
from hullbook.core.rulebooks.gl2003.loads import at_speed, shell_pressure
from hullbook.core.rulebooks.gl2003.scope import length, standard_spacing
from hullbook.core.rulebooks.gl2003.subjects import (
    grp_panels,
    laminated_panels,
    laminates,
    of_motor_craft,
    of_sailing_craft,
)
from hullbook.core.rulekit import (
    Facts,
    Material,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_least,
    between,
    given,
    greatest,
    named,
    shared,
    sqrt,
)

rules = Rules()


def _plate(facts: Facts, panel: Panel, symbol: str, pressure: Quantity, speed_factor: str) -> tuple[Quantity, Quantity]:
    """The two lines that bottom and side share: strength, and the minimum for the standard spacing."""
    strength = at_speed(facts, 1.57 * breadth(panel) * aspect_factor(panel), speed_factor) * sqrt(pressure)
    reading = readings.SPEED_FACTOR if facts.design.craft.is_motor else None
    return (
        named(symbol, strength * curvature_factor(panel), G_M2, "glass weight for strength", reading=reading),
        named(f"{symbol},min", 1.10 * standard_spacing(facts) * sqrt(pressure), G_M2, "minimum glass weight"),
    )


def _table(facts: Facts, weight: Quantity) -> Quantity:
    return named("G_0", weight, G_M2, f"glass weight by Table {'1.8' if facts.design.craft.is_motor else '1.9'}")


@plating(rules, "1.B.6.2.1", "Side", of_motor_craft(grp_panels(Zone.SIDE)))
@plating(rules, "1.B.6.3.1", "Side", of_sailing_craft(grp_panels(Zone.SIDE)))
@shared
def side(facts: Facts, panel: Panel) -> Quantity:
    return _table(facts, greatest(*_plate(facts, panel, "G_WS", shell_pressure(facts, "side", panel), "F_VS"), 1200))


def _side_weight(facts: Facts, panel: Panel, *, whole_length: bool = False) -> Quantity:
    """What the side needs near `panel`. Where the design has no side there, a side panel of the same size stands in."""
    sides = list(laminated_panels(Zone.SIDE)(facts.design))
    sides = sides if whole_length else alongside(facts, panel, sides)
    if sides:
        return heaviest("G_side", G_M2, sides, lambda each: side(facts, each))
    lines = _plate(facts, panel, "G_WS", shell_pressure(facts, "side", None if whole_length else panel), "F_VS")
    return named("G_side", greatest(*lines, 1200), G_M2, "glass weight of a side panel of this size")


@plating(rules, "1.B.6.2.1", "Bottom", of_motor_craft(grp_panels(Zone.BOTTOM)))
@plating(rules, "1.B.6.3.1", "Bottom", of_sailing_craft(grp_panels(Zone.BOTTOM)))
@shared
def bottom(facts: Facts, panel: Panel) -> Quantity:
    whole_length = facts.design.craft.is_motor  # 1.B.6.2.3
    lines = _plate(facts, panel, "G_WB", shell_pressure(facts, "bottom", None if whole_length else panel), "F_VB")
    return _table(facts, greatest(*lines, _side_weight(facts, panel, whole_length=whole_length)))


def _heaviest_of(facts: Facts, zone: Zone) -> Quantity:
    if not (panels := list(laminated_panels(zone)(facts.design))):
        raise Missing(f'This laminate is sized from the {zone}. Add a GRP panel with zone = "{zone}" to the design.')
    table_weight = bottom if zone is Zone.BOTTOM else side
    return heaviest(f"G_{zone}", G_M2, panels, lambda each: table_weight(facts, each))


@plating(rules, "1.B.6.2.7", "Transom", of_motor_craft(grp_panels(Zone.TRANSOM)))
@plating(rules, "1.B.6.3.9", "Transom", of_sailing_craft(grp_panels(Zone.TRANSOM)))
def transom(facts: Facts, panel: Panel) -> Quantity:
    lines = _plate(facts, panel, "G_WS", shell_pressure(facts, "side", panel), "F_VS")
    return _table(facts, greatest(*lines, _side_weight(facts, panel)))


@plating(rules, "1.B.6.1.3", "Corner reinforcement", grp_panels(Zone.CORNER))
def corner(facts: Facts, panel: Panel) -> Quantity:
    return _table(facts, 2 * _heaviest_of(facts, Zone.SIDE))


@plating(rules, "1.B.6.2.4", "Keel", of_motor_craft(grp_panels(Zone.KEEL, Zone.TUCK, Zone.FIN)))
def motor_keel(facts: Facts, panel: Panel) -> Quantity:
    """Table 1.8 has no fin or tuck: on a motor craft they are part of the keel."""
    return _table(facts, 2.35 * standard_spacing(facts) * sqrt(shell_pressure(facts, "bottom", None)))


def _keel_and_tuck(facts: Facts) -> Quantity:
    return named("G_WK", 1.70 * standard_spacing(facts) * sqrt(3.3 * length(facts) + 66.5), G_M2, "keel and tuck")


@plating(rules, "1.B.6.3.5", "Keel", of_sailing_craft(grp_panels(Zone.KEEL)))
def sailing_keel(facts: Facts, panel: Panel) -> Quantity:
    return _table(facts, greatest(_keel_and_tuck(facts), 1.5 * _heaviest_of(facts, Zone.BOTTOM)))


@plating(rules, "1.B.6.3.6", "Tuck", of_sailing_craft(grp_panels(Zone.TUCK)))
def tuck(facts: Facts, panel: Panel) -> Quantity:
    """Also the bottom in way of bilge keels (1.B.6.3.10)."""
    return _table(facts, greatest(_keel_and_tuck(facts), _heaviest_of(facts, Zone.BOTTOM)))


@plating(rules, "1.B.6.3.6", "Fin", of_sailing_craft(grp_panels(Zone.FIN)))
def fin(facts: Facts, panel: Panel) -> Quantity:
    own = named("G_WF", 1.70 * standard_spacing(facts) * sqrt(2.4 * length(facts) + 28), G_M2, "fin")
    return _table(facts, greatest(own, _heaviest_of(facts, Zone.BOTTOM)))


@plating(rules, "1.B.6.2.6", "Fin cover", grp_panels(Zone.FIN_COVER))
def fin_cover(facts: Facts, panel: Panel) -> Quantity:
    """The laminate over a filled fin (Fig. 1.20)."""
    return _table(facts, 0.5 * _heaviest_of(facts, Zone.BOTTOM))


@rules.add("1.B.6.2.5", "Keel laminate width", Measure("width", "mm"), of_motor_craft(laminated_panels(Zone.KEEL)))
@rules.add("1.B.6.3.4", "Keel laminate width", Measure("width", "mm"), of_sailing_craft(laminated_panels(Zone.KEEL)))
def keel_width(facts: Facts, panel: Panel) -> Outcome:
    required = 25 * length(facts) + (300 if facts.design.craft.is_motor else 230)
    return at_least(given(panel, "width_mm", "w", "keel laminate width"), named("w_req", required, "mm", "least width"))


@rules.add("1.B.6.1.2", "Gelcoat thickness", Measure("gelcoat-thickness", "mm"), laminates)
def gelcoat(facts: Facts, material: Material) -> Outcome | None:
    if material.gelcoat_mm is None:
        return None
    return between(given(material, "gelcoat_mm", "t_g", "gelcoat thickness"), 0.4, 0.6)
