"""Says what a heading or a unit means, from the data in vocabulary.toml."""

import re
import tomllib
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

_SOURCE = (files("hullbook.yard.intake") / "vocabulary.toml").read_text(encoding="utf-8")
DATA = tomllib.loads(_SOURCE)
UNITS: Mapping[str, Mapping[str, float]] = {
    measure: {unit.lower(): factor for unit, factor in units.items()} for measure, units in DATA["units"].items()
}
_SPELLINGS = {unit.lower(): unit for units in DATA["units"].values() for unit in units}
_MEASURES = {unit: measure for measure, units in UNITS.items() for unit in units}

_LONGEST_HEADING = 200
_LETTERS = str.maketrans({"ł": "l", "ø": "o", "æ": "ae", "œ": "oe", "ð": "d", "þ": "th", "σ": "sigma "})
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_UNKNOWN_UNIT = re.compile(r"\w{1,3}/[\w^]{1,4}|\wPa|tsi|[x×]? ?10[0-9^]+ ?(?:psi|\w?Pa)|psi ?[x×*] ?10.*").fullmatch
# The degree sign seldom survives a logger's software, so nearly anything may stand for it.
_DEGREES = re.compile(
    r"(?:[*?]|(?<![a-z])[^\x00-\x7f]{1,2}|[°\ufffd]|, |\bdeg(?:rees?)?[ _.]?|\bo"
    r"|(?<=temp)[ _]?|(?<=temperature)[ _,/]*|[(\[])\s?([cf])(?![a-z])"
    r"|(c)elsius|(f)ahrenheit"
)


@dataclass(frozen=True)
class Column:
    """`unit` is blank where none is stated. Of several columns with one `role`, the lowest `rank` is the best."""

    index: int
    heading: str
    unit: str = ""
    role: str | None = None
    rank: float = 0
    test: str | None = None


def words(text: str) -> str:
    """Lower case without accents, with all punctuation as single spaces."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_LETTERS)
    return re.sub(r"[\W_]+", " ", "".join(each for each in letters if not unicodedata.combining(each))).strip()


def same_heading(a: str, b: str) -> bool:
    return a.strip().casefold() == b.strip().casefold() or (bool(words(a)) and words(a) == words(b))


@cache
def _pattern(source: str, whole: bool) -> re.Pattern[str]:
    while "<" in source:
        source = re.sub(r"<(\w+)>", lambda part: f"(?:{DATA['parts'][part[1]]})", source)
    return re.compile(source.replace(" ", "") if whole else rf"\b(?:{source.replace(' ', ' ?')})\b")


def is_a(word: str, text: str) -> bool:
    """Whether all of `text` is one of the vocabulary's `words`, such as a "summary"."""
    return bool(_pattern(DATA["words"][word], True).fullmatch(words(text[:_LONGEST_HEADING]).replace(" ", "")))


def means(text: str, value: str) -> bool:
    """Whether a cell is another word for a value, as "OK" is for "accepted"."""
    others = DATA["values"].get(value)
    return bool(others and _pattern(others, True).fullmatch(words(text[:_LONGEST_HEADING]).replace(" ", "")))


def mentions(word: str, text: str) -> bool:
    return bool(_pattern(DATA["words"][word], False).search(words(text)))


def tests_in(text: str) -> list[str]:
    """The kinds of test that a text speaks of, the most particular first."""
    said = words(text)
    if " " in said:  # alone, "Et" and "Ef" are moduli; in a sentence they are French
        said = re.sub(r"\be[tf]\b", "", said)
    return [test for test, pattern in DATA["tests"].items() if _pattern(pattern, False).search(said)]


def familiarity(text: str) -> int:
    """How many known words and units there are among those with accents. It tells which code page fits a file."""
    odd = " ".join({word for word in re.findall(r"°?\w+", text.casefold()) if not word.isascii()})
    said, plain = words(odd), re.sub("[^a-z]", " ", odd)
    known = {word for word in re.findall("[a-z]{5,}", _SOURCE) if word in said and word not in plain}
    return sum(map(len, known)) + 5 * len(re.findall(r"°[cf]\b|mm²", odd))


@lru_cache(maxsize=4096)
def unit_in(text: str) -> str | None:
    """The unit that `text` is, bare or in brackets."""
    if len(text) > 20:
        return None
    unit = re.sub(r"[\s^()\[\]{}.â]", "", unicodedata.normalize("NFKC", text.replace("º", "°")).casefold())
    if degrees := re.fullmatch(r"(?:[°*?o\ufffd]|deg(?:rees?)?)?([cf])|(c)elsius|(f)ahrenheit", unit):
        return f"°{degrees[degrees.lastindex or 0]}"
    unit = re.sub(r"(?<=mm)[?\ufffd]$", "2", unit)
    return unit if unit in _MEASURES else None


def spelt(unit: str) -> str:
    return str(_SPELLINGS.get(unit, unit))


def measure_of(unit: str) -> str | None:
    return _MEASURES.get(unit)


def degrees_in(text: str) -> set[str]:
    """The temperature units that a text names."""
    said = unicodedata.normalize("NFKC", text.replace("º", "°")).casefold()
    return {f"°{found[found.lastindex or 0]}" for found in _DEGREES.finditer(said)}


def split_unit(heading: str) -> tuple[str, str]:
    """From `Strength (MPa)`, `Strength [MPa]`, `Strength, MPa`, `Strength in MPa` or `strength_mpa`."""
    for group in reversed(list(_BRACKETS.finditer(heading))):
        if (unit := unit_in(group[1])) or _UNKNOWN_UNIT(group[1]):
            return f"{heading[: group.start()]} {heading[group.end() :]}".strip(), unit or group[1]
    for cut in re.finditer(r" (?:in|en|i|w) |[\s,_/]", heading):
        if cut.start() and len(rest := heading[cut.end() :]) and (unit := unit_in(rest.replace("_", "/"))):
            return heading[: cut.start()], unit
    return heading, ""


class Vocabulary:
    """The roles that the columns of one kind of table can have.

    A row of headings names at least `least` of the `telling` roles. `mapped` gives the user's own heading for a
    role, and `units` a role's unit.
    """

    def __init__(
        self,
        roles: Mapping[str, Mapping[str, Any]],
        telling: frozenset[str],
        mapped: Mapping[str, str],
        units: Mapping[str, str],
        least: int = 1,
    ) -> None:
        self.roles, self.telling, self.mapped, self.units, self.least = roles, telling, mapped, units, least
        self._meaning = lru_cache(maxsize=4096)(self._look_up)

    def meaning(self, heading: str) -> Column:
        return self._meaning(heading[:_LONGEST_HEADING], "")

    def column(self, index: int, heading: str, unit: str = "") -> Column:
        """`unit` is one stated apart from the heading, as in a row of units."""
        return replace(self._meaning(heading[:_LONGEST_HEADING], unit), index=index)

    def _look_up(self, heading: str, stated: str) -> Column:
        # Bluehill puts a group before the name: "Specimen properties : Width".
        name, unit = split_unit(unicodedata.normalize("NFKC", heading).rpartition(" : ")[2].rstrip(":= "))
        unit = stated or unit
        if (
            self.roles.keys() & {"temperature", "temperature_c"}
            and not unit
            and len(degrees := degrees_in(heading)) == 1
        ):
            unit = degrees.pop()
        role, rank = self._role(heading, name, unit)
        if measure_of(unit) == "stress" and role:
            role = self.roles[role].get("as_stress", role)
        test = next(iter(tests_in(name)), None)
        return Column(0, heading, self.units.get(role or "", unit), role, rank, test)

    def _role(self, heading: str, name: str, unit: str) -> tuple[str | None, float]:
        for role, own in self.mapped.items():
            if same_heading(heading, own) or same_heading(name, own):
                return role, -1
        whole, plain = words(name), words(_BRACKETS.sub(" ", name))
        for said, penalty in ((whole, 0.0), (plain, 0.5)):
            ranks = ((role, _rank(entry, said, whole, plain, unit)) for role, entry in self.roles.items())
            if found := [
                (role, rank + penalty) for role, rank in ranks if rank is not None and role not in self.mapped
            ]:
                # "core" names a material, and "core (mm)" its thickness.
                fitting = (each for each in found if unit and self.roles[each[0]].get("measures") == measure_of(unit))
                return next(fitting, found[0])
        return None, 0


def _rank(entry: Mapping[str, Any], said: str, whole: str, plain: str, unit: str) -> int | None:
    measures, given = entry.get("measures"), measure_of(unit)
    # A short symbol is told apart by its unit: "t (s)" is no thickness, and "t (mm)" no time.
    if measures and given not in (None, measures, "stress" if "as_stress" in entry else None) and len(said) < 3:
        return None
    if "never" in entry and _pattern(entry["never"], False).search(plain if "has" in entry else whole):
        return None
    for rank, pattern in enumerate(entry.get("is", ())):
        if _pattern(pattern, True).fullmatch(said.replace(" ", "")):
            return rank
    for rank, pattern in enumerate(entry.get("has", ())):
        if _pattern(pattern, False).search(plain or whole):
            return rank
    if "has" in entry and (
        (measures == given == "temperature") or (measures == "share" and given == "share" and len(unit) == 3)
    ):
        return len(entry["has"])  # "Channel 1 [°C]", "Channel 2 [%RH]"
    return None
