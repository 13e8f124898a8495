"""C25 13 to 18 and 22 to 25: planking, decks, deckhouses and bulkheads."""

from functools import partial
from typing import NamedTuple

from hullbook.core.rulebooks.nbs1990.factors import service_thickness, short_side
from hullbook.core.rulebooks.nbs1990.inputs import panel_inputs
from hullbook.core.rulebooks.nbs1990.loads import length, pressure
from hullbook.core.rulebooks.nbs1990.members import ZONES, Region, region_of
from hullbook.core.rulebooks.nbs1990.wood import readings
from hullbook.core.rulebooks.nbs1990.wood.basis import f1, for_light, panels
from hullbook.core.rulekit import (
    Facts,
    Measure,
    Outcome,
    Panel,
    Quantity,
    Reading,
    Zone,
    clamp,
    given,
    greatest,
    holds,
    joined,
    least,
    named,
    sqrt,
)
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Pick, marked, narrowed, on, stating, timbers
from hullbook.core.timber.sizes import (
    build_of,
    drawn,
    frames_by,
    nearest,
    plank,
    plank_span,
    planking_of,
    planks_under,
    width,
)

rules = WoodRules()


class _Skin(NamedTuple):
    """t = c · f · s · √p, and at least 2 + per_metre · Loa and `floor`."""

    clause: str
    c: float
    per_metre: float
    floor: float
    density: float
    reading: Reading | None = None


_SHELL = {
    "clinker": _Skin("C25.13.1", 0.39, 2.2, 12, 430),
    "carvel": _Skin("C25.14.1", 0.52, 2.4, 15, 560),
    "double": _Skin("C25.14.1", 0.52, 2.4, 15, 560, readings.DOUBLE),
    "strip": _Skin("C25.15.1", 0.39, 2.2, 12, 560),
    "plywood": _Skin("C25.16.1", 0.2, 1.4, 6, 560, readings.PLYWOOD),
    "cold-moulded": _Skin("C25.17.1", 0.2, 1.4, 6, 560),
}
_GLUED_DECK = _Skin("C25.22.1", 0.27, 2.1, 12, 430)
_LAID_DECK = _Skin("C25.22.1", 0.27, 2.4, 15, 430, readings.LAID_DECK)
_DECKS = {"plywood": _Skin("C25.23.1", 0.21, 1.6, 12, 430), "strip": _GLUED_DECK, "cold-moulded": _GLUED_DECK}


def _row(facts: Facts, panel: Panel) -> _Skin:
    planking, region = planking_of(facts, panel), region_of(panel)
    if region in (Region.DECK, Region.ROOF):
        return _DECKS.get(planking, _LAID_DECK)
    row = _SHELL[planking]
    if planking == "plywood" and region is not Region.BOTTOM:
        row = row._replace(clause="C25.16.2", floor=4)
    return row._replace(density=430) if region is Region.WALL else row


def _basic(facts: Facts, panel: Panel) -> Quantity:
    row, Loa = _row(facts, panel), length(facts)
    s = plank_span(facts, panel) if parts.is_planked(facts.design, panel) else short_side(panel)
    f, own = f1(facts, panel, row.density), panel_inputs(facts, panel)
    if panel.zone in parts.SHELL and own.stiffener_width_mm:
        b = given(own, "stiffener_width_mm", "b", "width of the frames")
        if parts.is_planked(facts.design, panel) and panel.zone is not Zone.TRANSOM:
            b = least(b, *(width(facts, each) for each in frames_by(facts, panel)))
        f2 = clamp(1.1 - b / s, 0.8, 1)
        f *= named("f2", f2, "", "factor for wide frames", clause="C25.4.2", reading=readings.WIDE_FRAMES)
    load = f * s * sqrt(pressure(facts, panel, region_of(panel)))
    loaded = greatest(row.c, 0.00042 * s) * load if row is _LAID_DECK else row.c * load
    minimum = greatest(2 + row.per_metre * Loa, row.floor) * for_light(facts, panel, row.density)
    return greatest(
        named("t_p", loaded, "mm", f"thickness for the load on {panel.name}", clause=row.clause, reading=row.reading),
        named("t_min", minimum, "mm", "least thickness", clause=row.clause),
    )


def _thickness(facts: Facts, panel: Panel) -> Quantity:
    t = _basic(facts, panel)
    if panel.zone is Zone.TRANSOM:
        t = greatest(
            t, *(_basic(facts, each) for each in nearest(facts, panel, parts.hull_skin(facts.design), "a wooden side"))
        )
    return service_thickness(facts, panel, t)


def _built(each: Pick, *plankings: str | None) -> Pick:
    return marked(narrowed(each, lambda design, panel: not parts.is_plywood(design, panel)), "planking", *plankings)


_outside = panels(*(zone for zone in parts.SHELL if zone is not Zone.TRANSOM))
_decks, _house = panels(*ZONES[Region.DECK]), panels(*ZONES[Region.WALL], Zone.DECKHOUSE_ROOF, Zone.BULWARK)
_THICKNESSES = (
    ("C25.13.1", "Clinker planking", _built(_outside, "clinker")),
    ("C25.14.1", "Carvel planking", _built(_outside, "carvel", "double", None)),
    ("C25.15.1", "Strip planking", _built(_outside, "strip")),
    ("C25.16", "Plywood planking", narrowed(_outside, parts.is_plywood)),
    ("C25.17.1", "Laminated planking", _built(_outside, "cold-moulded")),
    ("C25.18.1", "Wooden transom", panels(Zone.TRANSOM)),
    ("C25.22.1", "Deck planking", _built(_decks, None, *_SHELL)),
    ("C25.23.1", "Plywood deck", narrowed(_decks, parts.is_plywood)),
    ("C25.24.1", "Wooden deckhouse", _house),
    ("C25.25.1", "Wooden bulkhead", panels(*ZONES[Region.BULKHEAD])),
)
for _clause, _title, _each in _THICKNESSES:
    rules.size(_clause, f"{_title} thickness", _each, "thickness_mm", _thickness)

shell = panels(*parts.SHELL)
clinker, carvel = _built(shell, "clinker"), _built(shell, "carvel", "double")
_laid, _plywood_decks = narrowed(panels(Zone.DECK), parts.is_planked), narrowed(panels(Zone.DECK), parts.is_plywood)


def _sheer_strake(facts: Facts, strake: TimberPart) -> Quantity:
    panel = planks_under(facts, strake)
    standard = _row(facts, panel).density
    lighter = greatest(f1(facts, strake, standard) / f1(facts, panel, standard), 1)
    t = _thickness(facts, panel) * named("f_s", lighter, "", "factor for a strake that is lighter than the planks")
    return (1.5 if planking_of(facts, panel) == "clinker" else 1.2) * t


def _shift(between: int, facts: Facts, panel: Panel) -> Quantity:
    return (3 - between) * (200 + 10 * length(facts))


rules.size("C25.13.2", "Sheer strake", timbers("sheer-strake"), "thickness_mm", _sheer_strake)
rules.size("C25.13.3", "Width of a clinker plank", clinker, "plank_width_mm", high=200)
rules.size("C25.13.4", "Lap of clinker planks", clinker, "lap_mm", lambda _, panel: 1.5 * drawn(panel))
rules.sorted_by(
    "C25.14.4",
    "The design says how planks and sheets are lengthened",
    joined(narrowed(shell, lambda design, panel: not parts.is_moulded(design, panel)), _laid, _plywood_decks),
    "butts",
)
_SCARFED = ("none", "scarfed", "scarfed-in-place")
for _clause, _title, _each, _butt in (
    ("C25.13.6", "Butts of clinker planks are strapped", clinker, "strapped"),
    ("C25.22.4", "Butts of deck planks lie on beams", _laid, "on-frames"),
    ("C29.5.4", "Butts of plywood are strapped", joined(narrowed(shell, parts.is_plywood), _plywood_decks), "strapped"),
):
    rules.choice(_clause, _title, stating(_each, "butts"), "butts", *_SCARFED, _butt)


@rules.add("C25.14.5", "Carvel planks butt on grown frames", Measure("butts"), marked(carvel, "butts", "on-frames"))
def butts_on_frames(facts: Facts, panel: Panel) -> Outcome:
    builds = sorted({build_of(facts, each) for each in frames_by(facts, panel)})
    return holds(bool({"grown", "solid"} & set(builds)), f"The frames are {' and '.join(builds)}.")


for _between, _key in enumerate(parts.SHIFTS):
    _title = f"Shift of butts, {_between} strakes between"
    rules.size("C25.14.4", _title, narrowed(carvel, parts.has_butts), _key, partial(_shift, _between))
_straps = narrowed(timbers("butt-strap"), on(parts.is_planked))
rules.size("C25.14.5", "Butt strap thickness", _straps, "thickness_mm", plank)
rules.size("C25.14.5", "Butt strap length", _straps, "length_mm", lambda facts, strap: 30 + 5 * plank(facts, strap))
rules.size(
    "C25.14.5",
    "Butt strap overlap",
    narrowed(_straps, on(lambda design, panel: panel in carvel(design))),
    "overlap_mm",
    50,
)
rules.size(
    "C25.15.3",
    "Width of a strip",
    _built(shell, "strip"),
    "plank_width_mm",
    high=lambda _, panel: 1.3 * drawn(panel),
    advice=True,
)
rules.size("C25.17.2", "Thickest veneer", _built(shell, "cold-moulded"), "veneer_mm", high=3.5)
rules.size("C25.17.2", "Width of a veneer", _built(shell, "cold-moulded"), "plank_width_mm", high=130)
rules.size(
    "C25.22.2",
    "Width of a deck plank",
    _laid,
    "plank_width_mm",
    high=lambda _, panel: 80 if panel.planking == "strip" else 130,
)
for _between, _key in enumerate(parts.SHIFTS[:2]):
    _title, _butted = f"Shift of deck butts, {_between} planks between", narrowed(_laid, parts.has_butts)
    rules.size(
        "C25.22.4", _title, _butted, _key, lambda facts, panel, beams=2 - _between: beams * plank_span(facts, panel)
    )


def _covering_board(facts: Facts, board: TimberPart) -> Quantity:
    decks = nearest(facts, None, panels(Zone.DECK)(facts.design), "a wooden deck panel")
    return greatest(*(_thickness(facts, each) for each in decks)) * for_light(facts, board, 560)


rules.size("C25.22.5", "Covering board thickness", timbers("covering-board"), "thickness_mm", _covering_board)
rules.size("C25.22.5", "Covering board width", timbers("covering-board"), "width_mm", 160)
