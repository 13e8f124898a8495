"""The headings and units of results tables, as data."""

import re
import unicodedata
from dataclasses import dataclass

TO_MPA = {
    "mpa": 1,
    "n/mm2": 1,
    "mn/m2": 1,
    "gpa": 1000,
    "kn/mm2": 1000,
    "kpa": 1e-3,
    "pa": 1e-6,
    "psi": 0.006894757,
    "ksi": 6.894757,
    "msi": 6894.757,
}
PERCENT = {"%", "wt%", "wt %", "percent"}
# Units that no result has, known so that a heading or a units row that holds one is still understood.
_OTHER_UNITS = {"n", "kn", "lbf", "kgf", "mm", "in", "s", "hz", "mm2", "bar", "kgf/mm2", "kg/mm2", "kgf/cm2", "-"}

# By role, patterns for a whole heading without its unit, the best first. A bare "stress" is left out: it heads
# a raw curve, whose mean is no strength.
_TEST = r"(?:(?:tensile|flexural|flexure|bending|compressive|compression|interlaminar shear|shear) )?"
_ROLES = {
    "label": [
        r"(?:specimen|coupon|sample|test ?piece)(?: (?:label|id|name))?",
        r"label|id|name",
        r"(?:specimen|coupon|sample|test)? ?(?:no|nr|number)",
    ],
    "material": [r"material|laminate"],
    "strength": [
        rf"(?:ultimate |max |maximum )?{_TEST}strength|uts|rm|ilss",
        rf"(?:max|maximum|peak|ultimate) {_TEST}stress|{_TEST}stress at (?:max|maximum|peak) (?:force|load)",
        rf"{_TEST}stress at break",
    ],
    "modulus": [
        rf"(?:young s |youngs |elastic |chord |e )?{_TEST}modulus"
        r"(?: of elasticity)?(?: automatic)?(?: young s| chord[0-9 ]*)?|e"
    ],
    "yield-strength": [r"yield(?: strength| stress)?|reh", r"rp ?0 2|proof (?:strength|stress)"],
    "glass-content": [r"(?:glass|fibre|fiber)(?: mass| weight)? (?:content|fraction)(?: by (?:weight|mass))?|wf"],
    "barcol": [r"barcol(?: hardness)?"],
}
_TESTS = {
    "interlaminar-shear": "interlaminar|ilss",
    "shear": "shear",
    "tensile": "tensile|uts|rm|young ?s?",
    "flexural": "flexural|flexure|bending",
    "compressive": "compressive|compression",
}
_SUMMARY = re.compile(
    r"(?:(?:mean|average|avg|median|min|minimum|max|maximum|range|total|sum|count|variance)(?: value)?"
    r"|mittelwert|moyenne"
    r"|(?:std|stdev|st|standard) ?(?:dev|deviation)?|s ?d|co?v|c o v|coefficient of variation)(?: mpa| gpa| n \d+)?"
)


@dataclass(frozen=True)
class Column:
    """`unit` is blank where none is stated. Of several columns with one `role`, the lowest `rank` is the best."""

    index: int
    heading: str
    unit: str
    role: str | None
    rank: int
    test: str | None

    @property
    def is_result(self) -> bool:
        return self.role not in (None, "label", "material")


def words(text: str) -> str:
    """Lower case, with all punctuation as single spaces."""
    return re.sub(r"[\W_]+", " ", unicodedata.normalize("NFKC", text).casefold()).strip()


def unit_in(text: str) -> str | None:
    """The unit that `text` is, bare or in brackets."""
    unit = unicodedata.normalize("NFKC", text).casefold().strip("()[] ").replace("^", "")
    return unit if unit in TO_MPA or unit in PERCENT or unit in _OTHER_UNITS else None


def is_summary(text: str) -> bool:
    return bool(_SUMMARY.fullmatch(words(text)))


def column(index: int, heading: str) -> Column:
    name, unit = _split_unit(heading)
    said = words(name)
    role, rank = next(
        (
            (role, rank)
            for role, patterns in _ROLES.items()
            for rank, each in enumerate(patterns)
            if re.fullmatch(each, said)
        ),
        (None, 0),
    )
    test = next((test for test, pattern in _TESTS.items() if re.search(rf"\b(?:{pattern})\b", said)), None)
    return Column(index, heading, unit, role, rank, test)


def _split_unit(heading: str) -> tuple[str, str]:
    """From `Strength (MPa)`, `Strength [MPa]`, `Strength, MPa`, `Strength in MPa` or `strength_mpa`."""
    for cut in re.finditer(r" in |[\s,_(\[/]", heading[:200]):
        if cut.start() and (unit := unit_in(heading[cut.end() :])):
            return heading[: cut.start()], unit
    return heading[:200], ""
