"""What can be measured, and what values are believable."""

from collections.abc import Iterable
from dataclasses import dataclass

from hullbook.core.errors import Refusal, choices
from hullbook.core.numbers import parse_values, show, with_unit


@dataclass(frozen=True)
class Property:
    """A measurable property.

    `usual` is a wide engineering estimate that catches a slip of unit or decimal mark. It is no rule value.
    `materials` lists the kinds of material that have the property; empty means all.
    `fewest` specimens must be left once one is set aside. The books give no number, so this is Hullbook's own.
    """

    name: str
    unit: str
    usual: tuple[float, float]
    materials: tuple[str, ...] = ()
    fewest: int = 5

    @property
    def title(self) -> str:
        return self.name.replace("-", " ").capitalize()

    def read(self, values: str | Iterable[float]) -> tuple[float, ...]:
        """Typed values in this property's unit."""
        numbers = parse_values(values)
        return tuple(map(_fraction, numbers)) if self is GLASS_CONTENT else numbers

    def doubt(self, values: Iterable[float]) -> str | None:
        """A sentence about the values that are far off this property's range, if any are."""
        low, high = self.usual
        odd = [value for value in values if not low <= value <= high]
        if not odd:
            return None
        in_gpa = self.unit == "MPa" and all(low <= value * 1000 <= high for value in odd)
        cure = "If that is GPa, multiply by 1000." if in_gpa else "Check the unit and the decimal mark."
        listed = with_unit(", ".join(show(value, 6) for value in odd[:5]), self.unit)
        usual = with_unit(f"{show(low)} to {show(high)}", self.unit)
        return f"{self.title} of {listed} is far from the usual {usual}. {cure}"


def _fraction(value: float) -> float:
    if value == 1 or value >= 100:
        raise Refusal(
            f"A glass content of {show(value)} cannot be right. Give a fraction or a percentage, such as 0.34 or 34.",
            field="values",
        )
    return value if value < 1 else round(value / 100, 12)


_METALS = ("steel", "aluminium")
_WOODS = ("wood", "plywood")
GLASS_CONTENT = Property("glass-content", "", (0.15, 0.75), ("grp",), fewest=3)
THICKNESS = Property("thickness", "mm", (1, 80))

PROPERTIES = {
    each.name: each
    for each in (
        Property("flexural-strength", "MPa", (30, 1200)),
        Property("flexural-modulus", "MPa", (1500, 250_000)),
        Property("tensile-strength", "MPa", (20, 1200)),
        Property("tensile-modulus", "MPa", (1500, 250_000)),
        GLASS_CONTENT,
        Property("compressive-strength", "MPa", (20, 1000)),
        Property("shear-strength", "MPa", (5, 400)),
        Property("shear-modulus", "MPa", (300, 100_000)),
        Property("interlaminar-shear-strength", "MPa", (3, 100), ("grp",)),
        Property("barcol", "", (10, 100), ("grp",)),
        Property("yield-strength", "MPa", (30, 1200), _METALS),
        Property("density", "kg/m3", (250, 1300), _WOODS, fewest=3),
        Property("moisture-content", "%", (4, 40), _WOODS, fewest=3),
        Property("glue-line-shear", "MPa", (1, 30), _WOODS),
    )
}


def find_property(name: str) -> Property:
    if name not in PROPERTIES:
        raise Refusal(f'"{name}" is not a property. {choices(name, PROPERTIES)}', field="property")
    return PROPERTIES[name]
