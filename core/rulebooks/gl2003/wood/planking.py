"""1.D.2, 1.D.3, 1.D.7.1 and 1.D.10: the shell, bulkheads, decks and cabin of a planked hull."""

from functools import partial

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.wood import readings, tables
from hullbook.core.rulebooks.gl2003.wood.basis import (
    LIGHT,
    MEDIUM,
    SPECIES,
    PanelInputs,
    for_density,
    is_planked,
    n2,
    panel_by_d,
    panels,
    part_d,
    timber,
    yacht_length,
)
from hullbook.core.rulebooks.gl2003.wood.lookup import Row
from hullbook.core.rulekit import (
    Facts,
    MaterialKind,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    apply,
    given,
    greatest,
    holds,
    least,
    material_of,
    named,
    sqrt,
    when,
)
from hullbook.core.systems.limits import stated, tabled
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import is_wooden, narrowed, on, timbers
from hullbook.core.timber.sizes import (
    drawn,
    frames_by,
    is_hardwood,
    pitch,
    plank,
    plank_span,
    planking_of,
    planks_under,
)

rules = WoodRules(is_wooden)
_shell, _decks = narrowed(panels(*parts.SHELL), panel_by_d), narrowed(panels(*parts.DECKS), panel_by_d)
_laid, _plywood_decks = narrowed(_decks, parts.is_planked), narrowed(_decks, parts.is_plywood)
straps = narrowed(timbers("butt-strap"), on(lambda design, panel: panel in _shell(design)))


def _shell_thickness(facts: Facts, panel: Panel, strake: TimberPart | None = None) -> Quantity:
    planking, s = planking_of(facts, panel), plank_span(facts, panel)

    def spaced(row: Row) -> float:
        ratio = s.value / row["spacing"]
        return row["shell"] * (min(ratio, max(ratio / 1.65, 1)) if planking == "clinker" else ratio)

    t = tables.PLANKING.most(n2(facts), spaced, symbol="t_0")
    t = named("t_s", apply("at", lambda t, _: t, t, s), "mm", "for this spacing", reading=_READINGS.get(planking))
    if planking == "double" and n2(facts) > 28:
        t *= named("c_d", 0.9, "", "allowance for double planking", clause="1.D.2.2")
    return t * for_density(facts, strake or panel, MEDIUM)


def _widest(column: str, facts: Facts, panel: Panel) -> Quantity:
    t = least(drawn(panel), 52)
    return tables.PLANK_WIDTHS.figure(t, tables.PLANK_WIDTHS.around(t)[0][column], "b_0", "mm")


def _shift(between: int, facts: Facts, panel: Panel) -> Quantity:
    """1.D.2.3 for any joint, and the table of 1.D.2.4 for those that are not glued."""
    by_frames, t = (3 - between) * plank_span(facts, panel), drawn(panel)
    if panel.butts in ("scarfed", "scarfed-in-place"):
        return by_frames
    adjacent = 1000 if t < 20 else 1200 if t <= 33 else 1500
    return greatest(by_frames, tabled("a_0", adjacent - 300 * between, "mm", "by the table in 1.D.2.4", t))


_READINGS = {"strip": readings.STRIPS}
rules.size("1.D.2.1", "Planking thickness", _shell, "thickness_mm", _shell_thickness)
rules.size(
    "1.D.2.1",
    "Sheer strake thickness",
    when(narrowed(timbers("sheer-strake"), parts.is_wood), is_planked),
    "thickness_mm",
    lambda facts, strake: _shell_thickness(facts, planks_under(facts, strake), strake),
)
rules.size("1.D.2.1", "Plank width", _shell, "plank_width_mm", high=partial(_widest, "shell"))
rules.choice(
    "1.D.2.4", "Planks are scarfed or strapped", _shell, "butts", "none", "scarfed", "scarfed-in-place", "strapped"
)
for _between, _key in enumerate(parts.SHIFTS):
    _title = f"Shift of butts, {_between} strakes between"
    rules.size("1.D.2.3", _title, narrowed(_shell, parts.has_butts), _key, partial(_shift, _between))
rules.size("1.D.2.6", "Butt strap thickness", narrowed(straps, parts.is_wood), "thickness_mm", plank)
rules.size("1.D.2.6", "Butt strap overlap", straps, "overlap_mm", 10)


def _firmness(facts: Facts, member: Panel | Stiffener) -> Quantity:
    """A firm species loses its place once it is lighter or weaker than Table C.7 has it."""
    material = material_of(facts, member)
    firm = material.species in ("teak", "iroko", "oak", "sipo")
    for key in ("density_kg_m3", "flexural_mpa") if material.kind is MaterialKind.WOOD else ("density_kg_m3",):
        firm = firm and timber(facts, member, key) >= getattr(SPECIES[material.species or ""], key)
    is_laminated = isinstance(member, Stiffener) and member.build == "laminated"
    return named("k", 12 if firm or is_laminated else 16, "", "factor for the timber", reading=readings.BULKHEADS)


def _duty(facts: Facts, member: Panel | Stiffener) -> Quantity:
    yacht_length(facts)  # raises for a craft outside the book
    plate = facts.design.members.get(member.panel or "") if isinstance(member, Stiffener) else None
    is_collision = member.collision_bulkhead or bool(plate and plate.collision_bulkhead)
    return named("C", 4.0 if is_collision else 2.9, "", "factor for the kind of bulkhead")


def bulkhead_thickness(facts: Facts, panel: Panel) -> Quantity:
    a, h_1 = (
        given(panel, "short_side_mm", "a", "stiffener spacing") / 1000,
        stated(panel, "below_deck_m", "h_1", "head"),
    )
    return a * sqrt(h_1 * _firmness(facts, panel)) * _duty(facts, panel)


def _bulkhead_modulus(facts: Facts, stiffener: Stiffener) -> Quantity:
    h_2, span = stated(stiffener, "below_deck_m", "h_2", "head"), stated(stiffener, "span_m", "l")
    return _firmness(facts, stiffener) * _duty(facts, stiffener) * pitch(stiffener) / 1000 * (h_2 + 0.5) * span**2


rules.size(
    "1.D.3.1", "Bulkhead thickness", narrowed(panels(*parts.BULKHEADS), panel_by_d), "thickness_mm", bulkhead_thickness
)
_posts = part_d(Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL)
rules.size("1.D.3.2", "Bulkhead stiffener", _posts, "section_modulus_cm3", _bulkhead_modulus)


def _deck_thickness(share: float, facts: Facts, panel: Panel) -> Quantity:
    spans = [plank_span(facts, panel) / 1.25]
    if is_planked(facts.design):
        spans += map(pitch, frames_by(facts, panel))
    s = named("s_d", greatest(*spans), "mm", "spacing for the deck", reading=readings.DECK)
    per_mm = tables.PLANKING.most(n2(facts), lambda row: row["deck"] / row["spacing"], "", "t_0/s_0")
    return share * per_mm * s * for_density(facts, panel, LIGHT)


rules.size("1.D.7.1.1", "Laid deck thickness", _laid, "thickness_mm", partial(_deck_thickness, 1))
rules.size("1.D.7.1.2", "Deck plank width", _laid, "plank_width_mm", high=partial(_widest, "deck"), advice=True)
rules.size("1.D.7.1.3", "Plywood deck thickness", _plywood_decks, "thickness_mm", partial(_deck_thickness, 0.65))
rules.choice("1.D.7.1.3", "Plywood deck is scarfed", _plywood_decks, "butts", "none", "scarfed", "scarfed-in-place")
_scarfed = narrowed(_plywood_decks, parts.is_scarfed)
rules.size(
    "1.D.7.1.3", "Scarf in a plywood deck", _scarfed, "scarf_mm", lambda _, panel: 10 * drawn(panel), slug="deck-scarf"
)

_boards = timbers("covering-board")


def _board(facts: Facts, board: TimberPart) -> Quantity:
    return tables.PLANKING.most(n2(facts), "shell") * for_density(facts, board, MEDIUM)


rules.size("1.D.7.1.4", "Covering board thickness", _boards, "thickness_mm", _board)
rules.size(
    "1.D.7.1.4", "Covering board width", _boards, "width_mm", lambda _, board: 3 * stated(board, "thickness_mm", "t")
)


@rules.add("1.D.7.1.4", "Covering board is of solid hardwood", Measure("hardwood"), _boards)
def hardwood_board(facts: Facts, board: TimberPart) -> Outcome:
    material = material_of(facts, board)
    is_fit = material.kind is MaterialKind.WOOD and is_hardwood(material)
    return holds(is_fit, f"{material.name} is {'a' if is_fit else 'no'} solid hardwood.")


def _cabin_thickness(facts: Facts, panel: Panel) -> Quantity:
    is_wall = panel.zone in parts.WALLS
    column = f"{'plywood_' * parts.is_plywood(facts.design, panel)}{'wall' if is_wall else 'roof'}"
    t = tables.CABINS.most(n2(facts), column)
    if column not in tables.CABINS.band(n2(facts)):
        hint = "Table 1.32 is blank above a numeral of 37, so the surveyor sets it"
        t = greatest(given(facts.inputs(ID, PanelInputs, panel), "plywood_wall_mm", "t_0", "thickness", hint=hint), 18)
    return t * for_density(facts, panel, MEDIUM if is_wall else LIGHT)


def _carline(facts: Facts, carline: TimberPart) -> Quantity:
    return tables.CABINS.most(n2(facts), "carline", "cm2") * for_density(facts, carline, MEDIUM)


_cabin = narrowed(panels(*parts.WALLS, Zone.DECKHOUSE_ROOF), panel_by_d)
rules.size(
    "1.D.10.4", "Cabin wall or roof thickness", _cabin, "thickness_mm", _cabin_thickness, reading=readings.DENSITY
)
rules.size("1.D.10.3", "Carline section", timbers("carline"), "section_area_cm2", _carline)
