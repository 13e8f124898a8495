"""Chapter 15: planks, plywood and veneers."""

from functools import partial

from hullbook.core.rulebooks.prs1996.inputs import settings
from hullbook.core.rulebooks.prs1996.loads import Load, head, is_walked_on, load_of
from hullbook.core.rulebooks.prs1996.plates import breadth, cube_root, flat_plate_factor, is_curved, shape_factor
from hullbook.core.rulebooks.prs1996.scope import length
from hullbook.core.rulebooks.prs1996.wood import readings
from hullbook.core.rulebooks.prs1996.wood.basis import is_dry, stiffness, strength_ratio
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Zone,
    given,
    greatest,
    holds,
    joined,
    named,
    needed,
    sqrt,
)
from hullbook.core.systems.limits import tabled
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.gluing import add_glue_lines
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import marked, narrowed, on, stating, timbers
from hullbook.core.timber.sizes import build_of, drawn, plank, plank_span, planking_of, planks_under

rules = WoodRules()
_LOADED = (*parts.SHELL, *parts.DECKS, *parts.WALLS, Zone.DECKHOUSE_ROOF)
_planked = narrowed(parts.panels(*_LOADED), parts.is_planked, is_dry)
_plywood = narrowed(parts.panels(*_LOADED, *parts.BULKHEADS), parts.is_plywood, is_dry)
_moulded = narrowed(parts.panels(*_LOADED), parts.is_moulded, is_dry)
shell, _laid = marked(_planked, "zone", *parts.SHELL), marked(_planked, "zone", *parts.DECKS)

# Table 15.1.1 for plywood: the coefficients of a·k·√h and of √L.
_PLYWOOD = {
    Load.BOTTOM: (20.7, 3.6),
    Load.SIDE: (20.7, 3.1),
    **dict.fromkeys((Load.DECK, Load.COCKPIT), (27.0, 2.6)),
    **dict.fromkeys((Load.ROOF, Load.WALL, Load.FRONT), (27.0, 2.3)),
    Load.BULKHEAD: (14.6, 1.8),
}


def _converted_minimum(facts: Facts, panel: Panel, g: Quantity) -> Quantity:
    if (k_R := strength_ratio(facts, panel)) > 1:
        hint = "the surveyor's factor on the minimum column, as this timber is weaker than the rule timber"
        agreed = given(settings(facts), "minimum_thickness_factor", "c_agreed", "agreed factor", hint=hint)
        g *= named("c_w", greatest(agreed, sqrt(k_R)), "", "factor for a weaker timber", reading=readings.MINIMUM)
    return named("g_min", g, "mm", "minimum thickness")


def _tabled_planks(facts: Facts, panel: Panel) -> Quantity:
    L, is_odd = length(facts), planking_of(facts, panel) == "strip" or panel.zone is Zone.DECKHOUSE_ROOF
    if panel.zone in parts.WALLS:
        return _converted_minimum(facts, panel, 9 + 1.3 * L)
    s = named("s_m", plank_span(facts, panel) / 1000, "m", "spacing", reading=readings.PLANKS if is_odd else None)
    if panel.zone not in parts.SHELL:
        return _converted_minimum(facts, panel, 3 + 0.88 * L + 40 * s)
    builds = {build_of(facts, each) for each in parts.ordinary(facts.design)}
    return _converted_minimum(facts, panel, 3 + 0.6 * L + 60 * s if builds == {"bent"} else 5 + 0.88 * L + 40 * s)


def _plank_thickness(facts: Facts, panel: Panel) -> Quantity:
    g = _tabled_planks(facts, panel) * flat_plate_factor(facts, panel)
    if panel.zone in parts.SHELL and panel.planking in ("clinker", "double"):
        g *= named("c_p", 0.9, "", f"allowance for {panel.planking} planking", clause="15.2.1")
    is_bare_deck = panel.zone not in (*parts.SHELL, *parts.WALLS) and not panel.sheathed
    return greatest(g, named("g_0", 18 if is_bare_deck else 12, "mm", "least for any timber", clause="15.2.2"))


def _load(facts: Facts, panel: Panel) -> Quantity:
    return head(facts, panel, load_of(panel) or Load.BOTTOM)


def _sheet_thickness(facts: Facts, panel: Panel) -> Quantity:
    c, by_length = (29.3, 4.0) if parts.is_moulded(facts.design, panel) else _PLYWOOD[load_of(panel) or Load.BOTTOM]
    is_overlaid = bool(panel.overlay_mm) and panel in _overlaid(facts.design)
    if is_overlaid or (panel.collision_bulkhead and panel.zone in parts.BULKHEADS):
        c = 20.7
    g = c * breadth(panel) / 1000 * shape_factor(facts, panel) * sqrt(_load(facts, panel))
    g = named("g_b", g * sqrt(strength_ratio(facts, panel)), "mm", "thickness for bending strength")
    if not is_overlaid:
        g = greatest(g, _converted_minimum(facts, panel, by_length * sqrt(length(facts))))
    return g * flat_plate_factor(facts, panel)


def _rigid(facts: Facts, panel: Panel) -> Quantity:
    shape = breadth(panel) / 1000 * shape_factor(facts, panel)
    return 22.8 * shape * cube_root(greatest(_load(facts, panel), 0.5)) / cube_root(stiffness(facts, panel))


def _plank_width(share: float, facts: Facts, panel: Panel) -> Quantity:
    """`share` is 1 or -1, for the two ends of the tolerance."""
    if panel.zone in parts.SHELL:
        return (2.25 * drawn(panel) + 55) * (1 + 0.10 * share)
    return (0.62 * drawn(panel) + 32) * (1 + 0.05 * share)


def _shift(facts: Facts, panel: Panel) -> Quantity:
    g = drawn(panel)
    return tabled("a", 1000 if g < 20 else 1200 if g <= 32 else 1500, "mm", "for this thickness", g)


def _scarf(facts: Facts, panel: Panel) -> Quantity:
    return (10 if panel.butts == "scarfed-in-place" and parts.is_plywood(facts.design, panel) else 8) * drawn(panel)


def _strap_thickness(facts: Facts, strap: TimberPart) -> Quantity:
    design, panel = facts.design, planks_under(facts, strap)
    if parts.is_plywood(design, panel) and strap.material != panel.material:
        raise OutOfScope("A strap on plywood is of the same plywood (15.4.4). Another needs direct calculation.")
    if not (parts.is_wood(design, strap) or parts.is_steel(design, strap)):
        raise OutOfScope("The book sizes a strap in wood or steel only, so this one needs direct calculation.")
    return (1 if parts.is_wood(design, strap) else 0.15) * plank(facts, strap)


@rules.add(
    "15.2.4", "Three planks lie between butts in line", Measure("butts-in-line"), narrowed(shell, parts.has_butts)
)
def butts_in_line(facts: Facts, panel: Panel) -> Outcome:
    in_line = [key for key in parts.SHIFTS[1:] if needed(getattr(panel, key), panel, key) == 0]
    return holds(not in_line, f"{in_line[0]} is 0." if in_line else "Butts with one or two planks between are shifted.")


_overlaid = stating(marked(_plywood, "zone", *parts.DECKS), "overlay_mm")
_single, _double = marked(joined(shell, _laid), "planking", "carvel", "clinker"), marked(shell, "planking", "double")
_trodden = narrowed(_plywood, lambda _, panel: is_walked_on(panel) and not is_curved(panel))
rules.size("15.1.1", "Plank thickness", _planked, "thickness_mm", _plank_thickness)
rules.size("15.1.1", "Plywood or cold-moulded thickness", joined(_plywood, _moulded), "thickness_mm", _sheet_thickness)
rules.size("15.1.1", "Strips on a plywood deck", _overlaid, "overlay_mm", 12)
rules.size(
    "15.2.3", "Plank width", _single, "plank_width_mm", partial(_plank_width, -1), partial(_plank_width, 1), advice=True
)
_sheets = marked(_plywood, "zone", *parts.SHELL, Zone.DECK)
rules.choice(
    "15.2.4",
    "Planks and sheets are scarfed or strapped",
    joined(shell, _sheets),
    "butts",
    "none",
    "scarfed",
    "scarfed-in-place",
    "strapped",
)
rules.size("15.2.4", "Shift of butts", narrowed(shell, parts.has_butts), "butt_shift_mm", _shift)
rules.size("15.2.5", "Scarf of a plank", narrowed(_planked, parts.is_scarfed), "scarf_mm", _scarf)
rules.size(
    "15.2.6",
    "Butt strap thickness",
    narrowed(timbers("butt-strap"), on(parts.is_wood)),
    "thickness_mm",
    _strap_thickness,
)
rules.size(
    "15.3.1",
    "Outer layer of double planking",
    _double,
    "outer_layer_mm",
    lambda facts, panel: 0.5 * _tabled_planks(facts, panel),
    lambda facts, panel: 0.6 * greatest(_tabled_planks(facts, panel), drawn(panel)),
)
rules.size("15.4.3", "Scarf of plywood", narrowed(_plywood, parts.is_scarfed), "scarf_mm", _scarf)
rules.size("15.4.7", "Plywood is rigid underfoot", _trodden, "thickness_mm", _rigid, advice=True, slug="rigidity")
rules.size("15.5.2", "Thickest veneer", _moulded, "veneer_mm", high=3.5, advice=True)
rules.size("15.5.2", "Width of a veneer", _moulded, "plank_width_mm", high=125, advice=True)
rules.size("15.5.3", "Number of veneers", _moulded, "veneer_count", 4)
add_glue_lines(rules, "14.1.1")
