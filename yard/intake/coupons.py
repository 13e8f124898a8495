"""Coupon results from a testing machine or a laboratory."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import PurePath
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.core.numbers import counted, measured, show
from hullbook.core.properties import PROPERTIES, find_property
from hullbook.yard.files import File, FilePath
from hullbook.yard.intake import doubts
from hullbook.yard.intake.figures import Mark
from hullbook.yard.intake.gathering import gather
from hullbook.yard.intake.pieces import CURVES, NAMES, PEAKS, RESULTS, Entry, Piece
from hullbook.yard.intake.rows import Progress, one_line
from hullbook.yard.intake.strength import Result, Results, several
from hullbook.yard.intake.tables import Reader, is_called
from hullbook.yard.intake.understood import TableOptions, Understood, lines_in_words
from hullbook.yard.intake.vocabulary import DATA, Column, Vocabulary, mentions, tests_in, words

TELLING = RESULTS | PEAKS | CURVES | {"thickness", "diameter"}
_STRENGTHS = frozenset({"strength", "break-stress"}) | PEAKS | CURVES


@dataclass(frozen=True, kw_only=True)
class Specimen:
    """`value` is the result that an import would record, and `basis` says how it was obtained.

    Each number is None where the file gives none.
    """

    label: str | None
    strength_mpa: float | None
    modulus_mpa: float | None
    value: float | None
    line: int
    basis: str = ""
    max_force_n: float | None = None


@dataclass(frozen=True, kw_only=True)
class CouponFile(Understood):
    """`property` is None if neither the file nor the caller says which it is.

    `details` has the direction, standard and laboratory that the file names, and `hull` its hull.
    """

    kind: str = "coupons"
    needs: tuple[str, ...] = ("hull", "material")
    column: str
    specimens: tuple[Specimen, ...]
    details: Mapping[str, str] = field(default_factory=dict, hash=False)
    hull: str = ""
    # By specimen, whether the label is a name of its own and not just a place in the file.
    _named: tuple[bool, ...] = field(default=(), repr=False)

    @property
    def summary(self) -> str:
        read_as = self.property or "a property that --property must name"
        return f'{counted(len(self.specimens), "specimen")}; column "{self.column}" read as {read_as}'

    def preview(self) -> tuple[tuple[str, ...], list[tuple[str, ...]]]:
        def texts(each: Specimen) -> Iterator[str]:
            for number in (each.value, each.strength_mpa, each.modulus_mpa, each.max_force_n):
                yield "" if number is None else show(number, 6)

        rows = [(str(each.line), each.label or "", *texts(each), each.basis) for each in self.specimens]
        return ("Line", "Label", "To record", "Strength MPa", "Modulus MPa", "Force N", "From"), rows

    def to_json(self) -> dict[str, Any]:
        specimens = [asdict(each) for each in self.specimens]
        own = {"property": self.property, "column": self.column, "details": dict(self.details)}
        return {**super().to_json(), **own, "specimens": specimens}

    property: str | None  # last, since it hides the decorator of that name


def read_coupons(
    file: FilePath | File,
    *,
    property: str | None = None,
    where: Mapping[str, str] | None = None,
    column: str | None = None,
    sheet: str | None = None,
    decimal: Mark | None = None,
    table: int | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    encoding: str | None = None,
    width_mm: float | None = None,
    thickness_mm: float | None = None,
    diameter_mm: float | None = None,
    area_mm2: float | None = None,
    span_mm: float | None = None,
    load_span_mm: float | None = None,
    progress: Progress | None = None,
) -> CouponFile:
    """Reads results tables and raw curves. `where` keeps the specimens whose named columns have these values.

    `column` names the results column and `table` picks one of several, counting from 1. The sizes turn a force into a
    strength, and go before the file's. The rest is as in `TableOptions`.
    """
    tested = None if property is None else find_property(property).name
    role, test = _role_and_test(tested) if tested else (None, None)
    mapped = dict(columns or {})
    if column:
        own = Vocabulary(DATA["coupons"], TELLING, {}, {}).column(0, column).role
        role = role or (own if own in RESULTS - _STRENGTHS else "strength")
        mapped[{"force": "peak-force"}.get(own or "", own) if own in PEAKS | {"force"} and own else role] = column
    options = TableOptions(
        columns=mapped, units=units, sheet=sheet, decimal=decimal, encoding=encoding, progress=progress
    )
    reader = Reader(file, DATA["coupons"], TELLING, options)
    gathered = gather(reader)
    if not gathered.pieces:
        reader.notes.refuse_bad_rows()
    role = role or _role_of(reader, gathered.pieces, gathered.tables)
    pieces = _chosen(reader, _having(reader, gathered.pieces, role, test, tested, gathered.tables), table, where or {})

    context = " ".join(gathered.context)
    said = _test_of(reader, pieces, role, gathered.context) if role in ("strength", "modulus") else None
    if test and said and test != said and not column:
        reader.notes.warnings.append(f"The file speaks of a {said} test, not a {test} one.")
    test = test or said
    given = {"width": width_mm, "thickness": thickness_mm, "diameter": diameter_mm, "area": area_mm2, "span": span_mm}
    sizes = {name: measured(size) for name, size in {**given, "load-span": load_span_mm}.items() if size is not None}
    points = 3 if mentions("three_point", context) else 4 if mentions("four_point", context) else None
    results = Results(reader, gathered, sizes, test or _likely_test(reader, pieces, sizes), points)

    found = [_results(results, piece, role) for piece in pieces]
    tested = tested or next((name for name in (role, f"{test}-{role}") if name in PROPERTIES), None)
    specimens = tuple(
        Specimen(
            label=piece.label,
            strength_mpa=strength.value,
            modulus_mpa=modulus.value,
            value=result.value,
            line=piece.line,
            basis=result.basis if result.value else "",
            max_force_n=results.greatest_force(piece),
        )
        for piece, (result, strength, modulus) in zip(pieces, found, strict=True)
    )
    heading = _account_for(reader, pieces, [each[0] for each in found], role, test)
    _doubt(reader, pieces, specimens, heading, role, tested)
    details = _details(reader, pieces)
    return CouponFile(
        **reader.notes.fields(sum(piece.points or 1 for piece in pieces)),
        property=tested,
        column=heading,
        specimens=specimens,
        details=details,
        hull=doubts.trait(pieces, "hull"),
        _named=tuple(bool(piece.name("label")) for piece in pieces),
    )


def _role_and_test(tested: str) -> tuple[str, str | None]:
    test, _, role = tested.rpartition("-")
    return (role, test) if role in ("strength", "modulus") and test != "yield" else (tested, None)


def _columns(pieces: Sequence[Piece], roles: frozenset[str]) -> list[Column]:
    return list(dict.fromkeys(each.column for piece in pieces for each in piece.entries if each.column.role in roles))


def _nothing(reader: Reader, tables: int) -> Refusal:
    lack = "no results under its headings" if tables else 'no column of results, such as "Tensile strength (MPa)"'
    return Refusal(
        f"{reader.file.name} has {lack}, and no curve of force or stress.{reader.seen()} Name the heading to read with "
        "--column, or with --map force=HEADING.",
        field="file",
    )


def _role_of(reader: Reader, pieces: Sequence[Piece], tables: int) -> str:
    if _columns(pieces, _STRENGTHS):
        return "strength"
    if not (columns := _columns(pieces, RESULTS)):
        raise _nothing(reader, tables)
    if len({each.role for each in columns}) > 1:
        raise several(columns, reader.file.name)
    return str(columns[0].role)


def _having(
    reader: Reader, pieces: Sequence[Piece], role: str, test: str | None, tested: str | None, tables: int
) -> list[Piece]:
    """The specimens from tables that have the wanted result."""
    roles = _STRENGTHS if role == "strength" else frozenset({role})

    def suits(piece: Piece) -> bool:
        if any(each.column.rank < 0 and each.column.role in roles for each in piece.entries):
            piece.entries = [_untied(each) for each in piece.entries]
            return True
        # A force does not stand in for a strength that is headed as another test.
        found = piece.has(roles & {"strength", "stress", "modulus"}) or piece.has(roles)
        return any(not test or other in (None, test) for _, other in found)

    if suitable := [piece for piece in pieces if suits(piece)]:
        return suitable
    if not (columns := _columns(pieces, RESULTS | _STRENGTHS)):
        raise _nothing(reader, tables)
    headings = ", ".join(dict.fromkeys(f'"{each.heading}"' for each in columns))
    raise Refusal(
        f"{reader.file.name} has no column for {tested}. Its results are: {headings}. "
        "Choose with --property or --column.",
        field="column",
    )


def _untied(entry: Entry) -> Entry:
    """The user's word on a column goes before what its heading says of the test."""
    return entry._replace(column=replace(entry.column, test=None)) if entry.column.rank < 0 else entry


def _chosen(reader: Reader, pieces: list[Piece], table: int | None, where: Mapping[str, str]) -> list[Piece]:
    name = reader.file.name
    listed = [each for each in pieces if each.has(RESULTS | PEAKS) and not each.has(CURVES)]
    if len(sheets := list(dict.fromkeys(each.sheet for each in listed))) > 1:
        raise Refusal(
            f"{name} has results on several sheets. Choose one with --sheet: {', '.join(sheets)}.", field="sheet"
        )
    if len({each.sheet for each in pieces}) > 1:
        for piece in pieces:
            piece.entries.append(Entry(Column(0, "Sheet", role="label", rank=30), piece.sheet, piece.line))
    tables = list(dict.fromkeys((each.sheet, each.table) for each in pieces))
    if table is not None:
        if not 1 <= table <= len(tables):
            raise Refusal(f"{name} has {counted(len(tables), 'table')} of results, counted from 1.", field="table")
        pieces = [each for each in pieces if (each.sheet, each.table) == tables[table - 1]]
    for heading, value in where.items():
        cells = [
            next((one_line(e.cell) for e in each.entries if is_called(e.column, heading)), None) for each in pieces
        ]
        if all(cell is None for cell in cells):
            headings = dict.fromkeys(e.column.heading for each in pieces[:1] for e in each.entries if e.column.heading)
            raise Refusal(f'{name} has no column "{heading}". {choices(heading, headings)}', field="where")
        kept = [(cell or "").casefold() == one_line(value).casefold() for cell in cells]
        if not any(kept):
            present = dict.fromkeys(filter(None, cells))
            raise Refusal(f'No row of {name} has {heading} = "{value}". {choices(value, present)}', field="where")
        for piece in (each for each, keep in zip(pieces, kept, strict=True) if not keep and not each.points):
            reader.notes.skip(piece.line, "not chosen by --where")
        pieces = [each for each, keep in zip(pieces, kept, strict=True) if keep]
    return pieces


def _test_of(reader: Reader, pieces: Sequence[Piece], role: str, context: Sequence[str]) -> str | None:
    """What the results' own headings say, else the other headings and the text around them."""
    for roles in (frozenset({role}), _STRENGTHS):
        columns = [each for each in _columns(pieces, roles) if each.test]
        if len({each.test for each in columns}) > 1 and roles == {role}:
            return None
        if columns:
            return columns[0].test
    said = Counter(test for text in context for test in tests_in(text)[:1])
    if len(said) == 1:
        return next(iter(said))
    is_youngs = role == "modulus" and any("young" in words(each.heading) for each in _columns(pieces, RESULTS))
    return "tensile" if is_youngs and not said else None


def _likely_test(reader: Reader, pieces: Sequence[Piece], sizes: Mapping[str, float]) -> str | None:
    """Enough to keep a bend's force from being divided by its section, but not to name the property."""
    if len({each.test for each in _columns(pieces, frozenset({"strength"}))} - {None}) > 1:
        raise several(_columns(pieces, frozenset({"strength"})), reader.file.name)
    spanned = "span" in sizes or any(piece.best("span") for piece in pieces)
    return "flexural" if spanned or "flexural" in tests_in(PurePath(reader.file.name).stem) else None


def _results(results: Results, piece: Piece, role: str) -> tuple[Result, Result, Result]:
    """The result to record, the strength and the modulus."""
    strength = results.strength(piece, strict=role == "strength")
    modulus = results.stated(piece, "modulus", strict=role == "modulus")
    known = {"strength": strength, "modulus": modulus}
    return known.get(role) or results.stated(piece, role, strict=True), strength, modulus


def _account_for(reader: Reader, pieces: Sequence[Piece], found: Sequence[Result], role: str, test: str | None) -> str:
    """Notes what gave no value and why, and returns the heading that the values come from."""
    notes = reader.notes
    notes.refuse_bad_rows()
    heading = next((each.column.heading for each in sorted(found, key=lambda e: not e.value) if each.column), role)
    if missing := list(dict.fromkeys(option for each in found for option in each.missing)):
        other = " For a round specimen give --diameter-mm." if "--width-mm" in missing else ""
        bend = (
            " For a bend, add --property flexural-strength and --span-mm."
            if not test and "--span-mm" not in missing
            else ""
        )
        notes.unsettled.append(
            f"{reader.file.name} gives a force but not the sizes that make it a strength. Add {', '.join(missing)}."
            f"{other}{bend}"
        )
    elif not any(each.value for each in found):
        raise Refusal(
            f'{reader.file.name} has no results under "{heading}". Check the file, or name another --column.',
            field="file",
        )
    for piece, result in zip(pieces, found, strict=True):
        notes.sheet = piece.sheet
        if not result.value and not result.missing:
            notes.skip(piece.line, "no result")
        if result.value and piece.cut_at_peak and not result.basis.startswith("stated"):
            notes.assumed.append(
                f"The curve from line {piece.line} ends at its peak. If it was cut short, it reads low."
            )
        if result.value and not test and "F /" in result.basis:
            notes.assumed.append("The file does not say which test it is; the force was divided by the section.")
    for column in sorted(_columns(pieces, NAMES), key=lambda each: (each.role, each.rank))[:1]:
        notes.use(column, "label")
    return heading


def _details(reader: Reader, pieces: Sequence[Piece]) -> dict[str, str]:
    details = {role: text for role in ("direction", "standard", "laboratory") if (text := doubts.trait(pieces, role))}
    for role, text in details.items():
        effect = ", whose results are pending without its approval" if role == "laboratory" else ""
        reader.notes.assumed.append(f'The file names the {role} "{text}"{effect}. To name another, give --{role}.')
    return details


def _doubt(
    reader: Reader, pieces: Sequence[Piece], specimens: Sequence[Specimen], heading: str, role: str, tested: str | None
) -> None:
    warnings = reader.notes.warnings
    warnings += doubts.of_the_set(pieces)
    warnings += doubts.of_labels([piece for piece, each in zip(pieces, specimens, strict=True) if each.value], pieces)
    # A modulus is often measured on only some specimens. A missing strength may be one that broke too early.
    blank = [each.line for each in specimens if not each.value and each.label]
    if role != "modulus" and blank and not reader.notes.unsettled:
        warnings.append(f'No result under "{heading}" on {lines_in_words(blank)}.')
    if prop := PROPERTIES.get(tested or f"tensile-{role}"):
        warnings += doubts.of_values(prop, [each.value for each in specimens if each.value], pieces)
