"""1.G.1.2 with Tables F.1 to F.3: the ground tackle that a craft needs, and the strength of ropes."""

from dataclasses import dataclass
from typing import NamedTuple

from hullbook.core.rulebooks.gl2003.equipment import readings
from hullbook.core.rulebooks.gl2003.equipment.inputs import settings
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulekit import Facts, OutOfScope, Quantity, Reading, apply, given, named, needed, shared
from hullbook.core.systems import mass
from hullbook.core.systems.equipment.built import force
from hullbook.core.systems.equipment.deck import Rope


class Row(NamedTuple):
    """Anchors in kg, a cable's length in m, and sizes in mm. Nought means that none is asked for."""

    up_to: float
    first: float
    second: float
    cable: float
    chain: float
    tow_line: float


def _rows(table: str) -> list[Row]:
    return [Row(*map(float, line.split())) for line in table.split(",")]


_BY_DISPLACEMENT = _rows("""
    0.15 2.5 0 0 0 12,  0.20 3.0 0 0 0 12,  0.30 3.5 0 0 0 12,  0.40 4.5 0 0 0 12,  0.50 5.0 0 0 0 12,
    0.60 5.5 0 0 0 14,  0.75 6.5 0 0 0 14,  1.00 7.5 0 0 0 14,  1.50 8.7 0 0 0 14""")
_SAIL = _rows("""
     10 10.5  9.0 22.5  6 16,   15 12.0 10.0 24.0  6 18,   20 13.0 10.5 25.0  6 18,   25 13.5 11.0 26.0  7 18,
     30 15.0 13.0 27.0  7 18,   40 17.0 15.0 29.0  8 20,   55 21.0 18.0 32.5  8 22,   70 25.0 21.0 36.0  9 22,
     90 29.0 25.0 40.0 10 22,  110 34.5 29.0 43.0 10 24,  130 40.0 34.0 47.0 11 24,  155 46.5 40.0 52.5 13 24,
    180 53.0 45.0 57.0 13 24,  210 62.0 53.0 62.0 13 26,  245 73.5 62.0 68.0 14 26,  280 84.0 71.0 74.0 16 26,
    300 95.0 81.0 78.0 16 26""")
_MOTOR = _rows("""
     10  9.0    0 20.0  6 16,   15 10.0    0 22.0  6 18,   20 11.0    0 23.0  6 18,   25 12.0    0 24.0  6 18,
     30 13.0    0 25.0  7 18,   40 14.0 12.0 26.0  7 20,   55 18.0 15.0 29.0  8 22,   70 21.0 18.0 32.5  8 22,
     90 25.0 21.0 36.0  9 22,  110 29.0 25.0 38.5 10 24,  130 34.5 29.0 42.0 10 24,  155 40.0 34.0 47.0 11 24,
    180 46.0 39.0 51.0 13 24,  210 52.5 44.0 55.5 13 26,  245 61.0 52.0 61.0 13 26,  280 70.5 60.0 66.5 14 26,
    300 79.5 67.5 70.0 16 26""")

# Table F.3, in kN, from 6 mm in steps of 2 mm
_ROPES = {
    "polyamide": (7.35, 13.2, 20.4, 29.4, 40.2, 52.0, 65.7, 81.4, 98.0, 118.0, 137.0),
    "polyester": (5.8, 10.5, 16.8, 24.0, 33.7, 43.4, 54.8, 68.2, 82.0, 98.5, 115.5),
    "polypropylene": (5.9, 10.4, 15.3, 21.7, 29.9, 37.0, 47.2, 56.9, 68.2, 79.7, 92.2),
}


def looked_up(table: str, value: float, key: Quantity) -> Quantity:
    """A table's value, which shows in the working beside what chose its row."""
    return apply(table, lambda _: value, key)


@dataclass(frozen=True)
class Tackle:
    """A craft's row, and the displacement or equipment numeral that chose it."""

    row: Row
    key: Quantity
    table: str
    reading: Reading

    @property
    def is_small(self) -> bool:
        return not self.row.cable

    def need(self, symbol: str, value: float, unit: str, meaning: str) -> Quantity:
        return named(symbol, looked_up(self.table, value, self.key), unit, meaning, reading=self.reading)


@shared
def displacement(facts: Facts) -> Quantity:
    return named("D", mass.displacement(facts) / 1000, "t", "displacement")


def _numeral(facts: Facts) -> Quantity:
    craft, own = facts.design.craft, settings(facts)
    H_k = given(own, "keel_depth_m", "H_k", "depth of the keel", hint="0 without a keel")
    H_1 = named("H_1", given(craft, "depth_m", "H", "depth") + H_k / 6, "m", "scantling depth", clause="1.A.1.5.1.6")
    A = 0.5 * given(own, "superstructure_m3", "V_s", "volume of the superstructures", hint="0 without any")
    Z = 0.6 * length(facts) * given(craft, "beam_m", "B", "beam") * H_1 + A
    return named("Z", Z, "m3", "equipment numeral", clause="1.G.1.2.1")


@shared
def tackle(facts: Facts) -> Tackle:
    is_motor, D = facts.design.craft.is_motor, displacement(facts)
    table = "Table F.2" if is_motor else "Table F.1"
    if D < 1.5:
        row = next(each for each in _BY_DISPLACEMENT if each.up_to >= D)
        return Tackle(row, D, table, readings.ANCHOR_ROW if is_motor else readings.SMALL_SAIL)
    if (Z := _numeral(facts)) > 300:
        raise OutOfScope(f"Z = {Z.value:.4g} is beyond {table}, which ends at 300. GL sets the equipment.")
    return Tackle(
        next(each for each in (_MOTOR if is_motor else _SAIL) if each.up_to >= Z), Z, table, readings.ANCHOR_ROW
    )


def _tabled_strength(fibre: str, diameter: Quantity) -> Quantity:
    """A size between two rows has the strength of the lower."""
    row = min(int((diameter.value - 6) // 2), len(_ROPES[fibre]) - 1)
    return looked_up("Table F.3", 1000 * _ROPES[fibre][row] if row >= 0 else 0, diameter)


def polyamide_strength(diameter: Quantity) -> Quantity:
    return named("F_req", _tabled_strength("polyamide", diameter), "N", "breaking load of such a polyamide rope")


def rope_strength(rope: Rope, symbol: str = "F") -> Quantity:
    if rope.breaking_load_n:
        return force(rope, "breaking_load_n", symbol, "breaking load")
    fibre = needed(rope.fibre, rope, "fibre", hint="with diameter_mm, or give breaking_load_n instead")
    diameter = given(rope, "diameter_mm", f"d({symbol})", "diameter of the rope")
    return named(symbol, _tabled_strength(fibre, diameter), "N", f"breaking load of the {fibre} rope")


def tow_line_strength(facts: Facts) -> Quantity:
    found = tackle(facts)
    return polyamide_strength(found.need("d_tow", found.row.tow_line, "mm", "diameter of a polyamide towing line"))
