"""C19 4 and C20 4: the tables of scantlings for slow steel and aluminium boats."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeVar

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.inputs import settings, stiffener_inputs
from hullbook.core.rulebooks.nbs1990.loads import simplified_length
from hullbook.core.rulebooks.nbs1990.members import KINDS, ZONES, Built, Pick, Region, has, region_of, where
from hullbook.core.rulebooks.nbs1990.metal.profiles import actual_modulus
from hullbook.core.rulebooks.nbs1990.structure import section_area, slow_enough
from hullbook.core.rulekit import (
    SECTION_AREA,
    SECTION_MODULUS,
    THICKNESS,
    Facts,
    MaterialKind,
    Measure,
    Member,
    Outcome,
    OutOfScope,
    Panel,
    Profile,
    Quantity,
    Reading,
    Rules,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    given,
    holds,
    least,
    named,
    needed,
    plate_thickness,
)

M = TypeVar("M", bound=Member)
T = TypeVar("T")
_Ends = tuple[float, float]
"""A value up to 8 m, and at 15 m."""


class _Bar(NamedTuple):
    height: _Ends
    thickness: _Ends
    modulus: _Ends


class _Table(NamedTuple):
    """Sizes in mm, areas in cm² and moduli in cm³."""

    chapter: str
    kind: MaterialKind
    plates: dict[Region, _Ends]
    bars: dict[Region, _Bar]
    spacing: dict[Region, float]
    keel_area: dict[Kind, _Ends]
    keel_thickness: dict[Kind, _Ends]
    floor: _Ends | None  # the steel row is garbled above 8 m
    flange: _Ends


def _by_region(frames: T, bulkheads: T, deck: T, house: T, bulwark: T) -> dict[Region, T]:
    regions = {Region.BOTTOM: frames, Region.SIDE: frames, Region.BULKHEAD: bulkheads, Region.DECK: deck}
    return regions | {Region.WALL: house, Region.ROOF: house, Region.BULWARK: bulwark}


_LIGHT = _Bar((50, 50), (6, 6), (6, 6))
_BOTTOM: dict[Region, _Ends] = {Region.BOTTOM: (4.5, 7)}
_TABLES = (
    _Table(
        "C19",
        MaterialKind.STEEL,
        plates=_by_region((4, 6), (4.5, 6), (4, 6), (4, 5), (4, 5)) | _BOTTOM,
        bars=_by_region(
            _Bar((90, 100), (6, 6.5), (9.5, 18)),
            _Bar((50, 50), (6, 6.5), (6, 7)),
            _Bar((90, 90), (8, 8), (22, 22)),
            _LIGHT,
            _LIGHT,
        ),
        spacing=_by_region(500, 750, 500, 500, 500),
        keel_area={Kind.KEEL: (15, 15), Kind.CENTRE_GIRDER: (15, 20)},
        keel_thickness={Kind.CENTRE_GIRDER: (6, 6)},
        floor=None,
        flange=(3, 5.5),
    ),
    _Table(
        "C20",
        MaterialKind.ALUMINIUM,
        plates=_by_region((4, 6), (4.5, 6), (4, 6), (3, 5), (4, 5)) | _BOTTOM,
        bars=_by_region(
            _Bar((90, 100), (8, 8), (22, 27)),
            _Bar((50, 50), (6, 8), (6, 8)),
            _Bar((90, 90), (8, 8), (27, 27)),
            _LIGHT,
            _LIGHT,
        ),
        spacing=_by_region(300, 500, 300, 300, 600),
        keel_area={Kind.KEEL: (18, 24), Kind.CENTRE_GIRDER: (18, 24)},
        keel_thickness={Kind.KEEL: (16, 20), Kind.CENTRE_GIRDER: (6, 8)},
        floor=(5, 6),
        flange=(5, 6),
    ),
)


def _tabled(facts: Facts, ends: _Ends, symbol: str, unit: str, reading: Reading | None = None) -> Quantity:
    Loa, (low, high) = simplified_length(facts), ends
    if low == high or Loa <= 8:
        return named(symbol, low, unit, "value in the table", reading=reading)
    share = named("x", (Loa - 8) / 7, "", "share of the way from 8 to 15 m", reading=readings.TABLE_ENDS)
    return named(symbol, low + (Quantity(high) - low) * share, unit, "value in the table", reading=reading)


def _profile(stiffener: Stiffener) -> Profile:
    return needed(stiffener.profile, stiffener, "profile", hint="the table gives sizes for this member")


def _web(facts: Facts, stiffener: Stiffener) -> Quantity:
    """As drawn, or as gauged where that is less."""
    profile, gauged = _profile(stiffener), facts.thinnest_reading(stiffener.name, "t_w,gauged")
    drawn = given(profile, profile.web_key, "t_w", "thickness of the profile")
    return least(drawn, gauged) if gauged else drawn


def plating(table: _Table, facts: Facts, panel: Panel) -> Outcome:
    t = _tabled(facts, table.plates[region_of(panel)], "t_tab", "mm")
    if panel.zone is Zone.KEEL and not has(facts.design, Kind.KEEL):
        t = named("t_req", 1.5 * t, "mm", "keel plate in place of a bar keel")
    elif panel.zone in (Zone.KEEL, Zone.STEM):
        t = named("t_req", t + 1, "mm", "keel or stem plate")
    return at_least(plate_thickness(facts, panel), t)


def keel_plate_width(table: _Table, facts: Facts, panel: Panel) -> Outcome:
    required = named("b_req", 30 * simplified_length(facts), "mm", "required width")
    return at_least(given(panel, "width_mm", "b", "width"), required)


def spacing(table: _Table, facts: Facts, member: Panel | Stiffener) -> Outcome:
    limit = table.spacing[region_of(member)]
    widest = _tabled(facts, (limit, limit), "s_max", "mm")
    if isinstance(member, Panel):
        return at_most(given(member, "short_side_mm", "s", "short side"), widest)
    if member.kind is Kind.FLOOR:
        widest = named("s_floor", 3 * widest, "mm", "a floor on every third frame")
    return at_most(given(member, "spacing_mm", "s", "spacing"), widest)


def modulus(table: _Table, facts: Facts, stiffener: Stiffener) -> Outcome:
    bar, profile = table.bars[region_of(stiffener)], stiffener.profile
    required = _tabled(facts, bar.modulus, "W_req", "cm3", readings.BAR_OR_MODULUS if bar is _LIGHT else None)
    outcome = at_least(actual_modulus(facts, stiffener), required)
    if outcome.verdict != "pass" and profile and profile.height_mm and profile.web_mm:
        h = _tabled(facts, bar.height, "h_tab", "mm", readings.BAR_OR_MODULUS)
        t = _tabled(facts, bar.thickness, "t_tab", "mm")
        if h <= profile.height_mm and t <= _web(facts, stiffener):
            return holds(True, f"The profile is at least the table's bar of {h.value:.4g} by {t.value:.3g} mm.", h, t)
    return outcome


def added_members(built: Built) -> Pick[Stiffener]:
    """Without the table's own framing beside them they would carry the shell, and the table has no size for that."""
    beside = {Kind.SIDE_WEB: Kind.FRAME, Kind.ENGINE_GIRDER: Kind.FLOOR}
    return where(built.stiffeners(*beside), lambda design, each: has(design, beside[each.kind]))


def added_modulus(table: _Table, facts: Facts, stiffener: Stiffener) -> Outcome:
    required = _tabled(facts, table.bars[Region.SIDE].modulus, "W_frame", "cm3")
    required = named("W_req", required, "cm3", "modulus of a frame", reading=readings.ADDED_MEMBERS)
    return at_least(actual_modulus(facts, stiffener), required)


def beam_span(table: _Table, facts: Facts, beam: Stiffener) -> Outcome:
    return at_most(given(beam, "span_m", "l", "span"), _tabled(facts, (3.5, 3.5), "l_max", "m"))


def keel_area(table: _Table, facts: Facts, keel: Stiffener) -> Outcome:
    doubt = readings.STEEL_BAR_KEEL if (table.kind, keel.kind) == (MaterialKind.STEEL, Kind.KEEL) else None
    return at_least(section_area(facts, keel), _tabled(facts, table.keel_area[keel.kind], "A_req", "cm2", doubt))


def keel_thickness(table: _Table, facts: Facts, keel: Stiffener) -> Outcome:
    required = _tabled(facts, table.keel_thickness[keel.kind], "t_req", "mm")
    return at_least(_web(facts, keel), required)


def keelson(table: _Table, facts: Facts, stiffener: Stiffener) -> Outcome:
    size = 100 if simplified_length(facts) <= 8 else 120
    if _profile(stiffener).shape != "channel":
        raise OutOfScope(f"The table asks for a UNP {size} channel. A surveyor must judge any other section.")
    required = named("h_req", size, "mm", "size of the UNP channel", reading=readings.TABLE_ENDS)
    return at_least(given(_profile(stiffener), "height_mm", "h", "size of the channel"), required)


def floor_height(table: _Table, facts: Facts, floor: Stiffener) -> Outcome:
    required = _tabled(facts, (200, 250), "h_req", "mm")
    return at_least(given(_profile(floor), "height_mm", "h", "height of the floor"), required)


def floor_thickness(table: _Table, facts: Facts, floor: Stiffener) -> Outcome:
    if table.floor or simplified_length(facts) <= 8:
        required = _tabled(facts, table.floor or (4.5, 4.5), "t_req", "mm")
    else:
        hint = "the table is garbled above 8 m, so agree it with the surveyor: 4.5 or more"
        required = given(settings(facts), "steel_floor_mm", "t_req", "agreed floor thickness", hint=hint)
    return at_least(_web(facts, floor), required)


def floor_flange(key: str, table: _Table, facts: Facts, floor: Stiffener) -> Outcome | None:
    if stiffener_inputs(facts, floor).cemented:
        return None
    required = _tabled(facts, table.flange if key == "flange_mm" else (50, 50), "required", "mm")
    if _profile(floor).shape in ("flat-bar", "rectangle"):
        return at_least(0, required).because("A floor needs a flange, unless it is cemented to its top.")
    return at_least(given(_profile(floor), key, "flange", "size of the flange"), required)


rules = Rules()


def _register(table: _Table) -> None:
    built = Built(table.kind, "simplified")

    def add(title: str, measure: Measure, each: Pick[M], rule: Callable[[_Table, Facts, M], Outcome | None]) -> None:
        rules.add(f"{table.chapter}.4.1", title, measure, each)(partial(rule, table))

    def mm(quantity: str) -> Measure:
        return Measure(quantity, "mm")

    flat = [zone for zones in ZONES.values() for zone in zones if zone not in ZONES[Region.BOTTOM]]
    upper = (*KINDS[Region.BULKHEAD], *KINDS[Region.WALL], Kind.DECKHOUSE_BEAM, Kind.BULWARK_STAY)
    bars, floors = (Kind.FRAME, Kind.DECK_BEAM, *upper), built.stiffeners(Kind.FLOOR)
    keel_plates = where(built.panels(Zone.KEEL), lambda design, _: not has(design, Kind.KEEL))
    plates = built.panels(*flat, Zone.BOTTOM, Zone.CORNER, Zone.TUCK, Zone.KEEL, Zone.STEM)

    rules.add(
        f"{table.chapter}.1.1",
        "Slow enough for the table",
        Measure("speed", "kn"),
        built.craft,
        slug=f"{table.kind}-speed",
    )(slow_enough)
    add("Plate thickness", THICKNESS, plates, plating)
    add("Keel plate width", mm("width"), keel_plates, keel_plate_width)
    add("Unsupported width of plating", mm("spacing"), built.panels(Zone.BOTTOM, *flat), spacing)
    add("Section modulus", SECTION_MODULUS, built.stiffeners(*bars), modulus)
    add("Section modulus of an added member", SECTION_MODULUS, added_members(built), added_modulus)
    add("Stiffener spacing", mm("spacing"), built.stiffeners(Kind.FLOOR, *bars), spacing)
    add("Deck beam span", Measure("span", "m"), built.stiffeners(Kind.DECK_BEAM), beam_span)
    add("Keel area", SECTION_AREA, built.stiffeners(*table.keel_area), keel_area)
    add("Keel thickness", THICKNESS, built.stiffeners(*table.keel_thickness), keel_thickness)
    add("Keelson channel", mm("height"), built.stiffeners(Kind.KEELSON), keelson)
    add("Floor height", mm("height"), floors, floor_height)
    add("Floor thickness", THICKNESS, floors, floor_thickness)
    add("Floor flange width", mm("flange-width"), floors, partial(floor_flange, "flange_width_mm"))
    add("Floor flange thickness", mm("flange-thickness"), floors, partial(floor_flange, "flange_mm"))


for _table in _TABLES:
    _register(_table)
