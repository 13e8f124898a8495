"""1.F.5.1, 1.F.6, 1.F.7.1, 1.F.10.1 and 1.F.11: plate thicknesses, Tables 1.39, 1.45 and 1.48."""

from collections.abc import Callable

from hullbook.core.rulebooks.gl2003.counterparts import alongside, heaviest
from hullbook.core.rulebooks.gl2003.loads import (
    Area,
    at_speed,
    deck_pressure,
    deckhouse_pressure,
    shell_area,
    shell_pressure,
)
from hullbook.core.rulebooks.gl2003.metal import readings
from hullbook.core.rulebooks.gl2003.metal.factors import at_chine, material_factor, metal_length, required_thickness
from hullbook.core.rulebooks.gl2003.metal.inputs import panel_inputs
from hullbook.core.rulebooks.gl2003.metal.subjects import panels
from hullbook.core.rulebooks.gl2003.subjects import has, states
from hullbook.core.rulebooks.gl2003.tables import plate_curvature
from hullbook.core.rulekit import (
    THICKNESS,
    Design,
    Facts,
    Level,
    MaterialKind,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Selector,
    StiffenerKind,
    Zone,
    at_least,
    given,
    greatest,
    named,
    plate_thickness,
    sqrt,
    where,
)

rules = Rules()

TableThickness = Callable[[Facts, Panel, Quantity], Quantity]
"""The thickness that the book asks of a pleasure craft's plate, given the material factor."""

_DECKS = (Zone.DECK, Zone.COCKPIT, Zone.SOLE, Zone.DECKHOUSE_ROOF)
# Plating and stiffeners share C. The keys are whether it is the collision bulkhead, and whether the ends are fixed.
_BULKHEAD_FACTOR = {(True, False): 4.00, (True, True): 2.03, (False, False): 2.90, (False, True): 1.45}


def plating(topic: Rules, clause: str, title: str, each: Selector[Panel]) -> Callable[[TableThickness], TableThickness]:
    """Registers the check for the decorated table thickness."""

    def register(table_thickness: TableThickness) -> TableThickness:
        @topic.add(clause, f"{title} thickness", THICKNESS, each)
        def thickness(facts: Facts, panel: Panel) -> Outcome:
            required = required_thickness(facts, table_thickness(facts, panel, material_factor(facts, panel)))
            return at_least(plate_thickness(facts, panel), required)

        return table_thickness

    return register


def short_side(panel: Panel) -> Quantity:
    return given(panel, "short_side_mm", "b", "short side of the panel", reading=readings.SPACING)


def _a(panel: Panel) -> Quantity:
    return named("a", short_side(panel) / 1000, "m", "spacing")


def least_shell(facts: Facts, k: Quantity) -> Quantity:
    return named("t_min", 0.9 * sqrt(metal_length(facts) * k), "mm", "least shell thickness")


def _shell(facts: Facts, panel: Panel, k: Quantity, area: Area) -> Quantity:
    strength = at_speed(facts, 1.62 * _a(panel), "F_VB" if area == "bottom" else "F_VS")
    strength *= sqrt(shell_pressure(facts, area, panel) * k)
    strength = named(
        "t_s", strength * plate_curvature(panel, short_side(panel), "1.F.6.3"), "mm", "thickness for strength"
    )
    reading = None if panel.zone in (Zone.BOTTOM, Zone.SIDE, Zone.BULWARK) else readings.SHELL_ZONES
    table = greatest(strength, least_shell(facts, k))
    return at_chine(facts, panel, named("t_0", table, "mm", f"{area} plating by Table 1.39", reading=reading))


def _like_the_shell(facts: Facts, panel: Panel, k: Quantity, area: Area) -> Quantity:
    """What the bottom or side needs around `panel`, so that closer framing of its own earns it nothing."""
    own = _shell(facts, panel, k, area)
    others = [each for each in alongside(facts, panel, panels(Zone(area))(facts.design)) if each is not panel]
    if not others:
        return own
    return greatest(own, heaviest(f"t_{area}", "mm", others, lambda each: _shell(facts, each, k, area)))


def is_flat_keel(design: Design, panel: Panel) -> bool:
    return panel.zone is Zone.KEEL and not has(design, StiffenerKind.KEEL)


def _shell_plates(design: Design) -> list[Panel]:
    zones = (Zone.BOTTOM, Zone.SIDE, Zone.TRANSOM, Zone.CORNER, Zone.TUCK, Zone.STEM, Zone.KEEL)
    found = panels(*zones, *([Zone.FIN] if design.craft.is_motor else []))(design)
    return [panel for panel in found if not is_flat_keel(design, panel)]


def reinforced(facts: Facts, panel: Panel, k: Quantity) -> Quantity | None:
    """1.F.6.5, where the design puts the panel at one of its places."""
    place = panel_inputs(facts, panel).plated_at
    if place not in ("sternpost", "shaft-bracket", "stabiliser", "sea-chest"):
        return None
    bottom = _like_the_shell(facts, panel, k, "bottom")
    thicker = bottom + 2 if place == "sea-chest" else 1.5 * bottom
    return named("t_r", thicker, "mm", f"plating at a {place.replace('-', ' ')}", clause="1.F.6.5")


@plating(rules, "1.F.6.1", "Shell plate", _shell_plates)
def shell(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    area = shell_area(panel)
    own = _shell(facts, panel, k, area)
    if area == "bottom" and panel.zone in (Zone.SIDE, Zone.TRANSOM):
        own = greatest(own, _shell(facts, panel, k, "side"))
    return greatest(own, *filter(None, [reinforced(facts, panel, k)]))


@plating(rules, "1.F.7.1", "Bulwark", panels(Zone.BULWARK))
def bulwark(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    side = _like_the_shell(facts, panel, k, "side")
    return named("t_b", side - 0.5, "mm", "bulwark on a superstructure") if panel.deckhouse_height_m else side


@plating(rules, "1.F.10.1.1", "Deck plate", panels(Zone.DECK, Zone.COCKPIT))
@plating(rules, "1.F.11.2", "Roof or sole", panels(Zone.DECKHOUSE_ROOF, Zone.SOLE))
def deck(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    P = deckhouse_pressure(facts, "roof", panel) if panel.zone is Zone.DECKHOUSE_ROOF else deck_pressure(facts)
    strength = named("t_s", 1.65 * _a(panel) * sqrt(P * k), "mm", "thickness for strength")
    if panel_inputs(facts, panel).wood_covered and facts.design.is_made_of(panel, MaterialKind.STEEL):
        strength = named("t_w", 0.85 * strength, "mm", "thickness under a wooden deck", clause="1.F.10.1.2")
    minimum = named("t_min", 0.75 * sqrt(metal_length(facts) * k), "mm", "least deck thickness")
    return named("t_0", greatest(strength, minimum), "mm", "deck plating by Table 1.45")


_placed_decks = where(panels(*_DECKS), lambda panel: states(panel, "plated_at"))


@rules.add("1.F.10.1.1", "Thicker deck at scuppers", THICKNESS, _placed_decks, slug="scupper", level=Level.ADVICE)
def scupper(facts: Facts, panel: Panel) -> Outcome | None:
    if panel_inputs(facts, panel).plated_at != "scupper":
        return None
    advised = required_thickness(facts, 1.1 * deck(facts, panel, material_factor(facts, panel)))
    return at_least(plate_thickness(facts, panel), advised)


@plating(rules, "1.F.11.1", "Deckhouse wall plate", panels(Zone.DECKHOUSE_SIDE, Zone.DECKHOUSE_FRONT))
def wall(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    P = deckhouse_pressure(facts, "front" if panel.zone is Zone.DECKHOUSE_FRONT else "side", panel)
    return named("t_0", 1.56 * _a(panel) * sqrt(P * k), "mm", "wall plating by Table 1.48")


def bulkhead_factor(*, collision: bool, fixed: bool, note: str = "") -> Quantity:
    meaning = f"factor for {'the collision' if collision else 'a'} bulkhead with {'fixed' if fixed else 'free'} ends"
    return named("C", _BULKHEAD_FACTOR[collision, fixed], "", meaning, clause="1.F.5.1", note=note)


@plating(rules, "1.F.5.1", "Bulkhead plate", panels(Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD))
def bulkhead(facts: Facts, panel: Panel, k: Quantity) -> Quantity:
    on_it = [each for each in facts.design.stiffeners if each.panel == panel.name]
    C = bulkhead_factor(
        collision=any(each.collision_bulkhead for each in (panel, *on_it)),
        fixed=bool(on_it) and all(each.ends == "fixed" for each in on_it),
        note="" if on_it else "No stiffener names this panel, so brackets earn no credit.",
    )
    h_1 = given(panel, "below_deck_m", "h_1", "depth of the foot below the bulkhead deck")
    note = "The book sets no least thickness, and this may be less than can be welded fair."
    return named("t_0", _a(panel) * sqrt(h_1 * k) * C, "mm", "bulkhead plating", note=note)
