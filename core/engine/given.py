"""Brings a number from the design file into a formula."""

from typing import Protocol, TypeVar

from hullbook.core.design.materials import Material
from hullbook.core.design.table import Table
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.quantity import Missing, Quantity, Reading, Unknown, named

T = TypeVar("T")


class Made(Protocol):
    @property
    def material(self) -> str: ...


# A key's name ends in its unit. Longer endings come first.
_UNITS = {
    "_kg_m3": "kg/m3",
    "_percent": "%",
    "_litres": "l",
    "_m3_h": "m3/h",
    "_kn_m": "kN·m",
    "_kn_m2": "kN/m2",
    "_g_m2": "g/m2",
    "_cm3": "cm3",
    "_cm2": "cm2",
    "_cm4": "cm4",
    "_mm2": "mm2",
    "_deg": "°",
    "_rpm": "rpm",
    "_bar": "bar",
    "_kw": "kW",
    "_m2": "m2",
    "_m3": "m3",
    "_mpa": "MPa",
    "_mm": "mm",
    "_kg": "kg",
    "_kn": "kn",
    "_m": "m",
}


def given(
    table: Table, key: str, symbol: str, meaning: str, *, hint: str = "", reading: Reading | None = None, unit: str = ""
) -> Quantity:
    """The value of `key`, or an unknown that tells the user to add it. `hint` says where to find the value.

    The unit follows from the key's ending unless it is given. `_kn` means knots.
    """
    value = getattr(table, key)
    if value is None:
        return Unknown(_absent(table, key, hint))
    unit = unit or next((each for ending, each in _UNITS.items() if key.endswith(ending)), "")
    return named(symbol, value, unit, meaning, source=f"{key} of {table.place}", reading=reading)


def needed(value: T | None, table: Table, key: str, *, hint: str = "") -> T:
    """`value`, which is `key` of `table` and no number. Without it the check is pending."""
    if value is None:
        raise Missing(_absent(table, key, hint))
    return value


def _absent(table: Table, key: str, hint: str) -> str:
    return f"Add {key} to {table.place} in the design{f' ({hint})' if hint else ''}."


def material_of(facts: Facts, part: Made) -> Material:
    return facts.design.materials[part.material]
