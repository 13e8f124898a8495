"""1.D.4 and 1.D.5: the floors and frames of a planked hull, in wood or steel."""

from functools import partial
from typing import Any

from hullbook.core.rulebooks.gl2003.wood import readings, tables
from hullbook.core.rulebooks.gl2003.wood.basis import (
    HEAVY,
    for_density,
    is_planked,
    n1,
    n2,
    part_d,
    standard_spacing,
    yacht_length,
)
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    craft_if,
    given,
    greatest,
    holds,
    least,
    named,
    the_craft,
)
from hullbook.core.systems.limits import tabled
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import Pick, marked, narrowed, on, stating, timbers
from hullbook.core.timber.sizes import build_of, frames_by, height, pitch, size_of, width

rules = WoodRules(is_planked)
_floors, _frames = part_d(Kind.FLOOR), part_d(Kind.FRAME)


def _sort(design: Design, floor: Stiffener) -> str:
    """The columns of Tables 1.24 and 1.25."""
    if parts.is_wood(design, floor):
        return "grown" if floor.build == "grown" else "bent" if floor.build == "bent" else "plank"
    if floor.build == "plate":
        return "plate"
    return "bar" if floor.profile and floor.profile.shape in ("flat-bar", "rectangle") else "angle"


def _of(*sorts: str) -> Pick:
    return narrowed(_floors, lambda design, floor: _sort(design, floor) in sorts)


def _frame_pitch(facts: Facts, floor: Stiffener) -> Quantity:
    return least(*map(pitch, frames_by(facts, floor)))


def _floor_pitch(facts: Facts, floor: Stiffener) -> Quantity:
    """1.D.4.1 and 1.D.4.2. Under the mast there is a floor on every frame."""
    s, is_aft = _frame_pitch(facts, floor), floor.position_m is not None and floor.position_m < yacht_length(facts) / 2
    if floor.reinforced == "at-mast":
        return s
    if floor.lies != "amidships":
        return (
            (3 if floor.lies == "in-overhang" else 2) * s if is_aft else (2 if floor.lies == "in-overhang" else 1) * s
        )
    if n2(facts) < 20 and parts.frame_builds(facts.design) <= {"bent", "laminated"}:
        return greatest(s, 1.5 * least(s, standard_spacing(facts)))
    return s


def _tabled(column: str, facts: Facts, floor: Stiffener, *, spaced: bool = False, unit: str = "mm") -> Quantity:
    """Up to N1 = 2 a numeral has two rows, and the spacing picks one, or both if it lies between them."""
    build_of(facts, floor)  # raises until the design says how the floor is made
    table = tables.PLANK_FLOORS if _sort(facts.design, floor) in ("plank", "plate") else tables.ARMED_FLOORS
    s = pitch(floor) if floor.lies == "amidships" else least(pitch(floor), _frame_pitch(facts, floor))
    if column not in table.band(n1(facts)):
        raise OutOfScope("Table 1.25 has no flat bar floor for so large a hull. Use an angle, a plate or wood.")
    rows = []
    for key in {row["N1"] for row in table.around(n1(facts))}:
        pair = [row for row in table.rows if row["N1"] == key]
        rows += pair[:1] if s <= pair[0]["spacing"] else pair[-1:] if s >= pair[-1]["spacing"] else pair
    if not spaced:
        return table.figure(n1(facts), max(row[column] for row in rows), f"{column}_0", unit)
    return table.figure(n1(facts), max(row[column] / row["spacing"] for row in rows), f"{column}_0/s_0", "") * s


def _floor_height(facts: Facts, floor: Stiffener) -> Quantity:
    if _sort(facts.design, floor) == "plate":
        return _tabled("plate_height", facts, floor)
    return _tabled("height", facts, floor) * for_density(facts, floor, HEAVY)


def _spaced(column: str, facts: Facts, floor: Stiffener) -> Quantity:
    return _tabled(column, facts, floor, spaced=True) * for_density(facts, floor, HEAVY)


def _floor_width(facts: Facts, floor: Stiffener) -> Quantity:
    sort = _sort(facts.design, floor)
    b = _spaced("plate" if sort == "plate" else "thickness", facts, floor)
    if sort == "plate" or not floor.carries_ballast:
        return b
    d = given(floor, "keel_bolt_mm", "d", "ballast bolts through the floor", hint="0 if they miss it")
    if sort == "grown":
        return named("b_k", b + d / 2, "mm", "with the ballast bolts", clause="1.D.4.11")
    return greatest(b, named("b_k", 4 * d, "mm", "for the ballast bolts", clause="1.D.4.13"))


def _arm(facts: Facts, floor: Stiffener) -> Quantity:
    return _tabled("arm", facts, floor)


rules.size("1.D.4.1", "Spacing of floors", parts.framing(Kind.FLOOR), "spacing_mm", high=_floor_pitch)
rules.size("1.D.4.6", "Floor height", _of("plank", "grown", "plate"), "height_mm", _floor_height)
rules.size("1.D.4.6", "Floor thickness", _of("plank", "grown", "plate"), "width_mm", _floor_width)
rules.size("1.D.4.6", "Flat bar floor breadth", _of("bar"), "breadth_mm", partial(_tabled, "bar_width"))
rules.size("1.D.4.6", "Flat bar floor thickness", _of("bar"), "thickness_mm", partial(_spaced, "bar"))
rules.size("1.D.4.6", "Angle floor", _of("angle"), "section_modulus_cm3", partial(_spaced, "angle"))
rules.size("1.D.4.6", "Arm of a floor", _of("grown", "bar", "angle"), "arm_mm", _arm)
rules.size(
    "1.D.4.10",
    "Flat bar floor at its ends",
    stating(_of("bar"), "end_height_mm", "end_width_mm"),
    "end_area_cm2",
    lambda facts, floor: _tabled("end_width", facts, floor) * _spaced("end", facts, floor) / 100,
)
rules.size(
    "1.D.4.11",
    "Grown floor at its ends",
    stating(_of("grown"), "end_height_mm"),
    "end_height_mm",
    lambda facts, floor: greatest(*(height(facts, each) for each in frames_by(facts, floor))),
    slug="floor-end",
)


@rules.add("1.D.4.5", "Kind of floor at mast and ballast", Measure("floor-kind"), _floors)
def floor_kind(facts: Facts, floor: Stiffener) -> Outcome | None:
    """1.D.4.4 allows a grown floor over the ballast as well."""
    sort = _sort(facts.design, floor)
    if floor.reinforced == "at-mast":
        return holds(sort in ("plank", "plate"), f"Under the mast a floor is a plank or a plate; this is {sort}.")
    if floor.carries_ballast and n2(facts) > 25:
        reason = f"Over the ballast of so large a hull a floor is wood or plate; this is {sort}."
        return holds(sort not in ("bar", "angle"), reason, n2(facts))
    return None


def _frame_modulus(facts: Facts, frame: Stiffener) -> Quantity:
    build = build_of(facts, frame)
    column = {"solid": "grown", "plate": "steel"}.get(build, build)
    s = greatest(pitch(frame), *map(pitch, frames_by(facts, frame))) if frame.reinforced else pitch(frame)
    W = tables.FRAMES.most(n1(facts), column, "cm3", "W_100") * s / 100
    if column == "laminated" and tables.FRAMES.band(n1(facts))["N1"] == 5.6:
        W = named("W_0", W, "cm3", "modulus at this spacing", reading=readings.LOW_FRAME)
    if frame.lies == "in-overhang":
        W *= named("c_o", 0.8 if column == "grown" else 0.85, "", "allowance beyond the waterline", clause="1.D.5.2")
    if frame.reinforced:
        W *= named("c_r", 1.3, "", "increase for a reinforced frame", clause="1.D.5.8")
    return W * for_density(facts, frame, HEAVY)


def _frame_head(facts: Facts, frame: Stiffener) -> Quantity:
    """Only a grown frame may taper (1.D.5.4)."""
    if build_of(facts, frame) in ("bent", "laminated"):
        return height(facts, frame)
    return tables.GROWN_FRAMES.in_band(_frame_modulus(facts, frame) / (1.3 if frame.reinforced else 1), "head")


def _strapped(facts: Facts, strap: TimberPart) -> Any:
    return facts.design.members[strap.member or ""]


_wooden = narrowed(_frames, parts.is_wood)
_straps = narrowed(timbers("butt-strap"), on(lambda _, each: each.kind is Kind.FRAME, Stiffener))
rules.size("1.D.5.1", "Frame", _frames, "section_modulus_cm3", _frame_modulus)
rules.size("1.D.5.5", "Frame height at the deck", stating(_wooden, "end_height_mm"), "end_height_mm", _frame_head)
rules.size("1.D.5.5", "Frame width at the deck", stating(_wooden, "end_width_mm"), "end_width_mm", width)
_whole = stating(marked(_wooden, "build", "bent", "laminated"), "pieces", "scarf_mm")
rules.size("1.D.5.4", "A bent or laminated frame is in one piece", _whole, "pieces", high=1)
_lapped = stating(marked(_wooden, "build", "grown", "solid"), "scarf_mm")
rules.size("1.D.5.6", "Lap of a grown frame", _lapped, "scarf_mm", lambda facts, frame: 3.5 * width(facts, frame))
rules.size(
    "1.D.5.6",
    "Frame strap length",
    _straps,
    "length_mm",
    lambda facts, strap: 7 * width(facts, _strapped(facts, strap)),
)
rules.size(
    "1.D.5.6",
    "Frame strap section",
    _straps,
    "section_area_cm2",
    lambda facts, strap: size_of(facts, _strapped(facts, strap), "section_area_cm2"),
)


def _counted(steps: tuple[tuple[float, int], ...], facts: Facts, craft: Craft) -> Quantity | None:
    """`steps` give a number for each numeral that is exceeded."""
    counts = [count for numeral, count in steps if n2(facts) > numeral]
    return tabled("n", counts[-1], "", "number for this numeral", n2(facts)) if counts else None


_sailing = craft_if(parts.has_sails)
_REINFORCED = ((26, 4), (35, 5), (47, 6), (62, 7), (80, 8), (115, 9))
rules.size("1.D.5.7", "Reinforced frames at the mast", _sailing, "mast_frames", partial(_counted, ((0, 2), (14, 3))))
rules.size("1.D.5.8", "Reinforced frames in all", the_craft, "reinforced_frames", partial(_counted, _REINFORCED))
rules.size("1.D.5.10", "Web frames at the mast", _sailing, "web_frames", partial(_counted, ((62, 1), (78, 2))))


def _steel_webs(design: Design) -> list[Stiffener]:
    return [each for each in design.stiffeners if each.kind is Kind.SIDE_WEB and parts.is_steel(design, each)]


_WEB_PLATES = {"height": ((62, 200), (70, 220), (78, 230), (88, 250)), "width": ((62, 4), (78, 5))}
for _side, _steps in _WEB_PLATES.items():
    _limit = partial(_counted, _steps)
    rules.size("1.D.5.11", f"Steel web frame {_side}", _steel_webs, f"{_side}_mm", _limit, slug=f"web-plate-{_side}")
