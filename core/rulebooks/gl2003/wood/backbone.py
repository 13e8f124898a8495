"""1.D.8, 1.D.9 and 1.E.8.1 to 1.E.8.3: keel, stem and sternpost, and the shelves of a cold-moulded hull."""

from functools import partial

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.wood import readings, tables
from hullbook.core.rulebooks.gl2003.wood.basis import (
    HEAVY,
    StiffenerInputs,
    for_density,
    is_planked,
    n2,
    part_d,
    part_e,
    timber,
    yacht_length,
)
from hullbook.core.rulebooks.gl2003.wood.lookup import Table
from hullbook.core.rulekit import (
    CraftType,
    Design,
    Facts,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    given,
    greatest,
    named,
    sqrt,
    when,
)
from hullbook.core.systems.limits import tabled
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Made, is_wooden, marked, stating, timbers
from hullbook.core.timber.sizes import build_of, height, thickest_skin, widest_post

rules = WoodRules(is_wooden)
_keels, _posts = part_d(Kind.KEEL), part_d(Kind.STEM, Kind.STERNPOST)
_horns = when(timbers("horn-timber"), is_planked)


def _table_height(facts: Facts, part: Made) -> Quantity:
    return tables.KEELS.most(n2(facts), "height") * for_density(facts, part, HEAVY)


def _keel_height(facts: Facts, keel: Stiffener) -> Quantity:
    h = _table_height(facts, keel)
    return 0.95 * h if build_of(facts, keel) == "laminated" else h


def _keel_width(facts: Facts, keel: Stiffener) -> Quantity:
    column = "motor" if facts.design.craft.is_motor else "sail"
    return tables.KEELS.most(n2(facts), column) * for_density(facts, keel, HEAVY)


def _pieces(facts: Facts, keel: Stiffener) -> Quantity:
    N2 = n2(facts)
    return tabled("n", 1 if N2 < 35 else 2 if N2 <= 100 else 3, "", "pieces for this numeral", N2)


def _post_height(facts: Facts, part: Stiffener | TimberPart) -> Quantity:
    doubt = readings.STERNPOST if part.kind == Kind.STERNPOST else None
    return named("h_s", 1.2 * _table_height(facts, part), "mm", "height of the stem", reading=doubt)


def _cheek(facts: Facts, post: Stiffener) -> Quantity:
    hint = "Table 1.31 has no such column, so the surveyor sets it"
    return 0.4 * given(facts.inputs(ID, StiffenerInputs, post), "sternpost_width_mm", "b_0", "tabular width", hint=hint)


def _over_bent_frames(facts: Facts, horn: TimberPart) -> Quantity | None:
    bent = marked(parts.stiffeners(Kind.FRAME), "build", "bent")(facts.design)
    return 2.5 * greatest(*(height(facts, each) for each in bent)) if bent else None


def _six_heights(facts: Facts, member: Stiffener) -> Quantity:
    return 6 * height(facts, member)


def _has_centreboard(design: Design) -> bool:
    return design.craft.type in (CraftType.CRUISING_CENTREBOARDER, CraftType.SAILING_DINGHY)


rules.size("1.D.8.1", "Keel height", _keels, "height_mm", _keel_height)
rules.size("1.D.8.1", "Keel width", _keels, "width_mm", _keel_width)
rules.size(
    "1.D.8.1",
    "Keel section at a centreboard",
    when(_keels, _has_centreboard),
    "section_area_cm2",
    lambda facts, keel: 1.1 * _keel_height(facts, keel) * _keel_width(facts, keel) / 100,
)
rules.size("1.D.8.1", "Keel height at its ends", stating(_keels, "end_height_mm"), "end_height_mm", _keel_height)
rules.size("1.D.8.1", "Keel width at its ends", stating(_keels, "end_width_mm"), "end_width_mm", widest_post)
rules.size("1.D.8.3", "Keel rabbet", _keels, "rabbet_mm", lambda facts, _: tables.KEELS.most(n2(facts), "height") / 2)
rules.size("1.D.8.5", "Pieces of the keel", stating(_keels, "scarf_mm"), "pieces", high=_pieces)
rules.size("1.D.8.6", "Keel scarf", stating(_keels, "scarf_mm"), "scarf_mm", _six_heights)
rules.size("1.D.9.1", "Stem or sternpost height", _posts, "height_mm", _post_height)
rules.size("1.D.9.1", "Stem or sternpost width", _posts, "width_mm", lambda facts, _: 2 * thickest_skin(facts))
rules.size("1.D.9.1", "Stem or sternpost rabbet", _posts, "rabbet_mm", lambda facts, _: 1.5 * thickest_skin(facts))
rules.size("1.D.9.2", "Stem scarf", stating(_posts, "scarf_mm"), "scarf_mm", _six_heights)
rules.size("1.D.9.4", "Sternpost beside the stern tube", stating(_posts, "cheek_mm"), "cheek_mm", _cheek)
rules.size(
    "1.D.9.6",
    "Horn timber section",
    _horns,
    "section_area_cm2",
    lambda facts, horn: _post_height(facts, horn) ** 2 / 100,
)
rules.size("1.D.9.6", "Horn timber height", _horns, "thickness_mm", _over_bent_frames)
_bolted = stating(marked(part_d(*parts.BACKBONE), "build", "solid", "grown"), "scarf_mm")
rules.size("1.D.12.5", "Stopwaters", _bolted, "stopwater_mm", 10, 22)


def _k_s(facts: Facts, member: Stiffener) -> Quantity:
    return named("k_s", 560 / timber(facts, member, "density_kg_m3"), "", "density factor", clause="1.E.8.1")


def _side(table: Table, sail: str, motor: str, facts: Facts, member: Stiffener) -> Quantity:
    size = table.most(yacht_length(facts), motor if facts.design.craft.is_motor else sail)
    return size * named("√k_s", sqrt(_k_s(facts, member)), "", "factor on each side", reading=readings.SIDES)


def _area(table: Table, sail: str, motor: str, facts: Facts, member: Stiffener) -> Quantity:
    return table.most(yacht_length(facts), motor if facts.design.craft.is_motor else sail, "cm2") * _k_s(facts, member)


def _moulded_post(facts: Facts, post: Stiffener) -> Quantity:
    return (_foot if post.kind is Kind.STEM else _head)(facts, post)


def _is_motor(design: Design) -> bool:
    return design.craft.is_motor


_foot = partial(_side, tables.MOULDED_STEMS, "foot", "motor_foot")
_head = partial(_side, tables.MOULDED_STEMS, "head", "motor_head")
_moulded_keels, _moulded_posts = part_e(Kind.KEEL), part_e(Kind.STEM, Kind.STERNPOST)
_sailing_keels, _motor_keels = when(_moulded_keels, parts.has_sails), when(_moulded_keels, _is_motor)
_moulded_height = partial(_side, tables.MOULDED_KEELS, "height", "motor_height")
rules.size("1.E.8.2", "Keel height", _moulded_keels, "height_mm", _moulded_height)
for _way, _limit in (("height", _moulded_height), ("width", widest_post)):
    _key = f"end_{_way}_mm"
    rules.size("1.E.8.2", f"Keel {_way} at its ends", stating(_moulded_keels, _key), _key, _limit)
rules.size("1.E.8.2", "Keel width", _sailing_keels, "width_mm", partial(_side, tables.MOULDED_KEELS, "width", ""))
rules.size(
    "1.E.8.2", "Keel section", _motor_keels, "section_area_cm2", partial(_area, tables.MOULDED_KEELS, "", "motor_area")
)
rules.size("1.E.8.2", "Keel is as wide as high", _motor_keels, "height_ratio", high=1)
rules.size(
    "1.E.8.2",
    "Outer keel",
    stating(_moulded_keels, "outside_mm"),
    "outside_mm",
    lambda facts, _: 2 * thickest_skin(facts),
)
for _way in ("height", "width"):
    rules.size("1.E.8.2", f"Stem or sternpost {_way}", _moulded_posts, f"{_way}_mm", _moulded_post)
    rules.size("1.E.8.2", f"Stem head {_way}", stating(_moulded_posts, f"end_{_way}_mm"), f"end_{_way}_mm", _head)
_shelf = partial(_area, tables.MOULDED_SHELVES, "sail", "motor")
rules.size("1.E.8.3", "Shelf", part_e(Kind.SHELF), "section_area_cm2", _shelf, reading=readings.SHELVES)
