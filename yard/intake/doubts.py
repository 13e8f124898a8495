"""What looks wrong about a file's specimens, and must be confirmed before they are recorded."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from hullbook.core.properties import Property
from hullbook.yard.intake.figures import Exact, is_missing
from hullbook.yard.intake.pieces import Piece
from hullbook.yard.intake.understood import lines_in_words
from hullbook.yard.intake.vocabulary import is_a, means

_LONGEST = 60
_ALIKE = {
    "material": "materials",
    "hull": "hulls",
    "direction": "directions",
    "condition": "conditions",
    "laboratory": "laboratories",
}


def trait(pieces: Sequence[Piece], role: str) -> str:
    """What the specimens have under a role. Where they differ, all of it."""
    return joined(piece.name(role) or "" for piece in pieces)


def joined(names: Iterable[str]) -> str:
    return ", ".join({name.casefold(): name for name in names if not is_missing(name)}.values())[:_LONGEST].strip()


def of_the_set(pieces: Sequence[Piece]) -> Iterator[str]:
    """A mean over unlike specimens could hide the weak ones."""
    for role, plural in _ALIKE.items():
        names = list({(name := piece.name(role) or "").casefold(): name for piece in pieces}.values())
        if len(list(filter(None, names))) > 1 or (role == "material" and len(names) > 1):
            heading = next(each.column.heading for piece in pieces for each in piece.best(role))
            first = next(filter(None, names))
            yield f'The rows mix {len(names)} {plural}. Pick one, as with --where "{heading}={first}".'
    if len(tables := list(dict.fromkeys(each.table for each in pieces if not each.points))) > 1:
        yield f"A second results table, from line {tables[1]}, was read with the first. To take one, give --table."
    if struck := [piece.line for piece in pieces if _is_struck_out(piece)]:
        yield (
            f"The file marks {lines_in_words(struck)} as excluded or not valid, and the import would record that too. "
            "To leave it out, choose the others with --where, or take the row out."
        )


def _is_struck_out(piece: Piece) -> bool:
    valid, excluded = piece.name("valid") or "", piece.name("excluded") or ""
    is_crossed = re.fullmatch(r"X [0-9]+", piece.name("number") or "")  # as Bluehill marks it
    return bool(is_crossed) or means(valid, "no") or is_a("invalid", valid) or means(excluded, "yes")


def of_labels(measured: Sequence[Piece], every: Sequence[Piece]) -> Iterator[str]:
    """`measured` are the specimens that have a result."""
    labels = Counter(each.label for each in every)
    yield from (f'The label "{label}" is on {count} rows.' for label, count in labels.items() if label and count > 1)
    if len(labels) > 1 and (nameless := [each.line for each in measured if not each.label]):
        yield f"There is a result but no label on {lines_in_words(nameless)}. Is it a mean?"
    listed = [each for each in measured if each.label and not each.points]
    numbered = [any(map(str.isdecimal, each.label or "")) for each in listed]
    if 1 < sum(numbered) < len(listed) and all(numbered[: sum(numbered)]):
        last = listed[sum(numbered)]
        yield f'"{last.label}" on line {last.line} has no number, unlike the specimens above it. Is it a summary?'


def of_values(prop: Property, values: Sequence[float], pieces: Sequence[Piece]) -> Iterator[str]:
    if doubt := prop.doubt(values):
        cells = (each.cell for piece in pieces for each in piece.entries if each.column.role)
        grouped = (cell for cell in cells if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", cell))
        if cell := next((each for each in grouped if not isinstance(each, Exact)), None):
            doubt += f' If the point in "{cell}" marks thousands, give --decimal comma.'
        yield doubt
