"""1.D.6, 1.D.7.2, 1.D.7.3 and 1.D.10.6: shelves, bilge stringers, beams, knees and braces."""

from functools import partial

from hullbook.core.rulebooks.gl2003.scope import waterline_length
from hullbook.core.rulebooks.gl2003.wood import readings, tables
from hullbook.core.rulebooks.gl2003.wood.basis import (
    LIGHT,
    MEDIUM,
    for_density,
    is_planked,
    n1,
    n2,
    panels,
    part_d,
    standard_spacing,
    yacht_length,
)
from hullbook.core.rulekit import (
    Design,
    Facts,
    OutOfScope,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    craft_if,
    given,
    greatest,
    least,
    named,
    sqrt,
    when,
)
from hullbook.core.systems.limits import stated
from hullbook.core.systems.woodwork import TimberPart
from hullbook.core.timber import parts
from hullbook.core.timber.kit import WoodRules
from hullbook.core.timber.parts import is_wooden, marked, narrowed, stating, timbers
from hullbook.core.timber.sizes import build_of, frames_by, height, pitch, width

rules = WoodRules(is_wooden)
_stringers = part_d(Kind.SHELF, Kind.BILGE_STRINGER)
_clamps = when(timbers("mast-clamp"), is_planked)


def _stringer_area(facts: Facts, stringer: Stiffener) -> Quantity:
    """Up to a numeral of 35 the table asks for no bilge stringer."""
    area = tables.PLANKING.most(n2(facts), "shelf" if stringer.kind is Kind.SHELF else "bilge", "cm2")
    return area * for_density(facts, stringer, LIGHT)


def _clamp_area(facts: Facts, clamp: TimberPart) -> Quantity:
    return 0.75 * tables.PLANKING.most(n2(facts), "shelf", "cm2") * for_density(facts, clamp, LIGHT)


rules.size("1.D.6.1", "Shelf or bilge stringer", _stringers, "section_area_cm2", _stringer_area)
_tapered = stating(_stringers, "end_height_mm", "end_width_mm")
rules.size(
    "1.D.6.1", "Stringer at its ends", _tapered, "end_area_cm2", lambda facts, each: 0.75 * _stringer_area(facts, each)
)
rules.size(
    "1.D.6.1",
    "Scarf of a stringer",
    stating(_stringers, "scarf_mm"),
    "scarf_mm",
    lambda facts, each: 6 * height(facts, each),
)
rules.size("1.D.6.4", "Section of the clamp at the mast", _clamps, "section_area_cm2", _clamp_area)
rules.size(
    "1.D.6.4", "Length of the clamp at the mast", _clamps, "length_mm", lambda facts, _: 300 * waterline_length(facts)
)


def _beam_modulus(facts: Facts, beam: Stiffener) -> Quantity:
    yacht_length(facts)  # raises for a craft outside the book
    build, B = build_of(facts, beam), given(facts.design.craft, "beam_m", "B", "beam")
    span = named("l", greatest(stated(beam, "span_m", "l_0"), B / 2), "m", "beam length")
    s = greatest(pitch(beam), standard_spacing(facts)) if beam.reinforced else pitch(beam)
    column = {"laminated": "laminated", "steel": "steel", "plate": "steel"}.get(build, "solid")
    W = tables.BEAMS.most(span, column, "cm3", "W_100") * s / 100
    if span < B:
        W *= tables.BEAMS.most(B, "load", "kN/m2", "p_1") / tables.BEAMS.most(span, "load", "kN/m2", "p_2")
    if beam.reinforced:
        W *= named("c_r", 1.5 if beam.on_bulkhead else 2.5, "", "increase for a reinforced beam", clause="1.D.7.2.5")
    if beam.kind is Kind.DECKHOUSE_BEAM:
        W *= named("c_c", 0.8, "", "allowance for a cabin beam", clause="1.D.10.6")
    return W * for_density(facts, beam, MEDIUM if beam.reinforced else LIGHT)


def _beam_end(facts: Facts, beam: Stiffener) -> Quantity:
    """A reinforced beam may come down to the height of the others (1.D.7.2.7)."""
    if beam.reinforced:
        return least(*(height(facts, each) for each in frames_by(facts, beam, beam.kind)))
    return 0.75 * sqrt(6000 * _beam_modulus(facts, beam) / width(facts, beam))


def _beam_pitch(facts: Facts, beam: Stiffener) -> Quantity | None:
    if beam.kind is Kind.DECK_BEAM:
        return 1.25 * standard_spacing(facts)
    laid_roofs = narrowed(panels(Zone.DECKHOUSE_ROOF), parts.is_planked)
    return 0.75 * standard_spacing(facts) if laid_roofs(facts.design) else None


_beams = part_d(Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM)
rules.size("1.D.7.2.1", "Beam", _beams, "section_modulus_cm3", _beam_modulus)
_ordinary = when(marked(_beams, "reinforced", None), is_planked)
rules.size("1.D.7.2.2", "Spacing of beams", _ordinary, "spacing_mm", high=_beam_pitch, advice=True)
rules.size(
    "1.D.7.2.3",
    "Beam height at its ends",
    stating(narrowed(_beams, parts.is_wood), "end_height_mm"),
    "end_height_mm",
    _beam_end,
)


def _knee(column: str, unit: str, facts: Facts, knee: TimberPart) -> Quantity:
    size = tables.KNEES.most(n1(facts), column, unit)
    return size if column in ("arm", "bar_width") else size * for_density(facts, knee, MEDIUM)


def _knee_is(sort: str, design: Design, knee: TimberPart) -> bool:
    return sort == ("wooden" if parts.is_wood(design, knee) else "angle" if knee.section_modulus_cm3 else "flat")


rules.size(
    "1.D.7.2.9",
    "Pairs of hanging knees",
    craft_if(is_planked, parts.is_decked),
    "knee_pairs",
    lambda facts, _: tables.BRACES.in_band(n2(facts), "knees", ""),
    reading=readings.KNEES,
)
for _sort, _key, _column in (
    ("wooden", "thickness_mm", "thickness"),
    ("wooden", "length_mm", "length"),
    ("flat", "width_mm", "bar_width"),
    ("flat", "thickness_mm", "bar"),
    ("flat", "length_mm", "arm"),
    ("angle", "section_modulus_cm3", "angle"),
    ("angle", "length_mm", "arm"),
):
    _knees = narrowed(timbers("hanging-knee"), partial(_knee_is, _sort))
    _name, _, _unit = _key.rpartition("_")
    _title = f"{_sort.capitalize()} knee {_name.replace('_', ' ')}"
    rules.size(
        "1.D.7.2.9", _title, when(_knees, is_planked), _key, partial(_knee, _column, _unit), reading=readings.KNEES
    )


def _brace(column: str, facts: Facts, brace: TimberPart) -> Quantity:
    if parts.is_wood(facts.design, brace):
        raise OutOfScope("Table 1.29 is for braces of steel strip. A wooden one needs direct calculation.")
    doubt = readings.BRACES if tables.BRACES.band(n2(facts))["N2"] == 50 else None
    size = named("x_0", tables.BRACES.in_band(n2(facts), column), "mm", column, reading=doubt)
    return size * for_density(facts, brace, MEDIUM) if column == "thickness" else size


for _column in ("width", "thickness"):
    _braces = when(timbers("diagonal-brace"), is_planked)
    rules.size("1.D.7.3.3", f"Diagonal brace {_column}", _braces, f"{_column}_mm", partial(_brace, _column))
