"""Coupon results from a plain table: one row a specimen."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.core.properties import GLASS_CONTENT, PROPERTIES, find_property
from hullbook.core.text import normal
from hullbook.yard.files import File, FilePath, read_file
from hullbook.yard.intake.figures import Mark, decimal_mark, figure
from hullbook.yard.intake.layout import ResultsTable, find_table, fit, is_called
from hullbook.yard.intake.tables import Row, read_sheets
from hullbook.yard.intake.vocabulary import PERCENT, TO_MPA, Column

_MOST_PROBLEMS = 30
_GPA_BELOW = 1000  # No hull material has a modulus under 1000 MPa, nor over 1000 GPa.


@dataclass(frozen=True, kw_only=True)
class Specimen:
    """`value` is the result that an import would record. Each number is None where the file gives none."""

    label: str | None
    strength_mpa: float | None
    modulus_mpa: float | None
    value: float | None
    line: int


@dataclass(frozen=True, kw_only=True)
class CouponFile:
    """What was understood of a file. `property` is None if neither the file nor the caller says which it is.

    `warnings` must be confirmed before an import; `assumed` and `skipped` are for information.
    """

    name: str
    property: str | None
    column: str
    specimens: tuple[Specimen, ...]
    warnings: tuple[str, ...]
    assumed: tuple[str, ...]
    skipped: tuple[str, ...]
    _file: File = field(repr=False)

    def to_json(self) -> dict[str, Any]:
        notes = {key: list(getattr(self, key)) for key in ("warnings", "assumed", "skipped")}
        specimens = [asdict(each) for each in self.specimens]
        return {"file": self.name, "property": self.property, "column": self.column, "specimens": specimens, **notes}


def read_coupons(
    file: FilePath,
    *,
    property: str | None = None,
    where: Mapping[str, str] | None = None,
    column: str | None = None,
    sheet: str | None = None,
    decimal: Mark | None = None,
) -> CouponFile:
    """Reads a CSV or xlsx results table. `where` keeps the rows whose named columns have these values.

    `column` names the results column, `sheet` the sheet and `decimal` the decimal mark, where the file leaves doubt.
    """
    source = read_file(file)
    tested = None if property is None else find_property(property).name
    table = _table(source, column, sheet)
    chosen = _results_column(source, table, tested, column)
    tested = tested or _property_of(chosen)
    reader = _Reader(source, table, _rows(source, table, where or {}), decimal)

    values = reader.numbers(chosen, strict=True)
    strengths, moduli = (
        values
        if chosen.role == role
        else reader.numbers(next(iter(_best(table, role, chosen.test)), None), strict=False)
        for role in ("strength", "modulus")
    )
    label = next(iter(_best(table, "label")), None) or next(
        (each for each in table.columns[:1] if not each.heading), None
    )
    specimens = tuple(
        Specimen(
            label=(label and row.text(label.index)) or None,
            strength_mpa=strength,
            modulus_mpa=modulus,
            value=value,
            line=row.line,
        )
        for row, strength, modulus, value in zip(reader.rows, strengths, moduli, values, strict=True)
    )
    if all(value is None for value in values):
        raise Refusal(
            f'{source.name} has no results under "{chosen.heading}". Check the file, or name another --column.',
            field="file",
        )
    skipped = [*table.skipped, *((each.line, "no result") for each in specimens if each.value is None)]
    return CouponFile(
        name=source.name,
        property=tested,
        column=chosen.heading,
        specimens=specimens,
        warnings=tuple(_warnings(table, reader.rows, specimens, chosen, tested)),
        assumed=(*table.sheet.assumed, *reader.assumed),
        skipped=tuple(f"Line {line} is left out: {reason}." for line, reason in sorted(skipped)),
        _file=source,
    )


def _table(source: File, column: str | None, sheet: str | None) -> ResultsTable:
    sheets = read_sheets(source, partial(fit, wanted=column))
    if sheet is not None and sheet not in (names := [each.name for each in sheets if each.name]):
        raise Refusal(f'{source.name} has no sheet "{sheet}". {choices(sheet, names)}', field="sheet")
    tables = [table for each in sheets if sheet in (None, each.name) and (table := find_table(each, column))]
    if len(tables) > 1:
        names = [table.sheet.name for table in tables]
        raise Refusal(
            f"{source.name} has results on several sheets. Choose one with --sheet: {', '.join(names)}.", field="sheet"
        )
    if not tables:
        missing = f'no column "{column}"' if column else 'no column of results, such as "Tensile strength (MPa)"'
        raise Refusal(
            f"{source.name} has {missing}. It must have one row a specimen, not a raw curve; --column names the "
            "heading to read.",
            field="file",
        )
    return tables[0]


def _best(table: ResultsTable, role: str, test: str | None = None) -> list[Column]:
    """The best columns with a role, leaving out those headed as another test."""
    found = [each for each in table.columns if each.role == role and (test is None or each.test in (None, test))]
    return [each for each in found if each.rank == min(other.rank for other in found)]


def _role_and_test(tested: str) -> tuple[str, str | None]:
    test, _, role = tested.rpartition("-")
    return (role, test) if role in ("strength", "modulus") and test != "yield" else (tested, None)


def _property_of(chosen: Column) -> str | None:
    return next((name for name in (chosen.role, f"{chosen.test}-{chosen.role}") if name in PROPERTIES), None)


def _results_column(source: File, table: ResultsTable, tested: str | None, column: str | None) -> Column:
    if column:
        found = [each for each in table.columns if is_called(each, column)]
        found = [replace(each, role=_role_and_test(tested)[0]) for each in found] if tested else found
    elif tested:
        found = _best(table, *_role_and_test(tested))
    else:
        found = _best(table, "strength") or [each for each in table.columns if each.is_result]
    if len(found) == 1:
        return found[0]
    headings = ", ".join(f'"{each.heading}"' for each in found or table.columns if each.is_result or found)
    problem = "several columns that could be read" if found else f"no column for {tested}. Its results are"
    raise Refusal(f"{source.name} has {problem}: {headings}. Choose with --property or --column.", field="column")


def _rows(source: File, table: ResultsTable, where: Mapping[str, str]) -> list[Row]:
    rows = table.rows
    for name, value in where.items():
        if (named := next((each for each in table.columns if is_called(each, name)), None)) is None:
            headings = [each.heading for each in table.columns if each.heading]
            raise Refusal(f'{source.name} has no column "{name}". {choices(name, headings)}', field="where")
        present = dict.fromkeys(row.text(named.index) for row in rows)
        rows = [row for row in rows if row.text(named.index).casefold() == normal(value).casefold()]
        if not rows:
            raise Refusal(
                f'No row of {source.name} has {named.heading} = "{value}". {choices(value, present)}', field="where"
            )
    return rows


@dataclass
class _Reader:
    source: File
    table: ResultsTable
    rows: list[Row]
    decimal: Mark | None
    assumed: list[str] = field(default_factory=list)

    def numbers(self, column: Column | None, *, strict: bool) -> list[float | None]:
        """A column in its property's unit. Bad cells are refused all at once if `strict`, and are otherwise None."""
        if column is None or (not strict and column.unit not in ("", *TO_MPA)):
            return [None] * len(self.rows)
        mark = self.decimal or decimal_mark(row.cell(column.index) for row in self.table.rows)
        numbers: list[float | None] = []
        problems = []
        for row in self.rows:
            try:
                numbers.append(self._number(row, column, mark))
            except Refusal as refusal:
                numbers.append(None)
                problems.append(f"{self.source.name}, line {row.line}, {column.heading}: {refusal}")
        if problems and strict:
            more = [f"... and {len(problems) - _MOST_PROBLEMS} more."] if len(problems) > _MOST_PROBLEMS else []
            raise Refusal("\n".join([*problems[:_MOST_PROBLEMS], *more]), field="file")
        self.assumed += [f"{problem} It is not the column to record." for problem in problems[:_MOST_PROBLEMS]]
        factor = self._factor(column, [number for number in numbers if number])
        return [number and round(number * factor, 9) for number in numbers]

    def _number(self, row: Row, column: Column, mark: Mark | None) -> float | None:
        cell, surplus = row.cell(column.index), row.cells[len(self.table.columns) :]
        split_decimal = self.table.sheet.separator == "," and surplus and row.text(column.index + 1).isdigit()
        if any(surplus) or split_decimal:
            raise Refusal(
                "the row has more cells than there are headings. Put quotes around a value with a comma in it."
            )
        if any(
            "\n" in each and each.count(self.table.sheet.separator or "\0") >= len(self.table.columns) - 1
            for each in map(str, row.cells)
        ):
            raise Refusal("a quotation mark is left open and swallows the rows below. Close it.")
        if cell == "":
            return None
        if column.role == GLASS_CONTENT.name:
            return GLASS_CONTENT.read(
                [figure(cell.removesuffix("%").strip() if isinstance(cell, str) else cell, mark)]
            )[0]
        return figure(cell, mark)

    def _factor(self, column: Column, numbers: list[float]) -> float:
        if column.role in (GLASS_CONTENT.name, "barcol") and column.unit in ("", "-", *PERCENT):
            return 1
        if column.unit in TO_MPA and column.role not in (GLASS_CONTENT.name, "barcol"):
            return TO_MPA[column.unit]
        if column.unit:
            raise Refusal(
                f'{self.source.name}: "{column.heading}" is in {column.unit}, which does not suit it. Convert the '
                "column to MPa.",
                field="file",
            )
        in_gpa = column.role == "modulus" and max(numbers, default=_GPA_BELOW) < _GPA_BELOW
        self.assumed.append(f'"{column.heading}" states no unit and was read as {"GPa" if in_gpa else "MPa"}.')
        return 1000 if in_gpa else 1


def _warnings(
    table: ResultsTable, rows: list[Row], specimens: tuple[Specimen, ...], chosen: Column, tested: str | None
) -> Iterator[str]:
    for material in _best(table, "material"):
        if len(names := list(dict.fromkeys(row.text(material.index) for row in rows))) > 1:
            yield f'The rows mix {len(names)} materials. Pick one, as with --where "{material.heading}={names[0]}".'
    labels = Counter(each.label for each in specimens)
    yield from (f'The label "{label}" is on {count} rows.' for label, count in labels.items() if label and count > 1)
    if len(labels) > 1:
        yield from (
            f"Line {each.line} has a result but no label. Is it a mean?"
            for each in specimens
            if each.value and not each.label
        )
    # A modulus is often measured on only some specimens. A missing strength may be one that broke too early.
    if chosen.role != "modulus" and (blank := [str(each.line) for each in specimens if not each.value and each.label]):
        yield f'No result under "{chosen.heading}" on line {", ".join(blank)}.'
    if table.unread_from:
        yield f"A second results table, from line {table.unread_from}, was not read. Save it as a file of its own."
    prop = PROPERTIES.get(tested or f"tensile-{chosen.role}")
    if prop and (doubt := prop.doubt(each.value for each in specimens if each.value)):
        yield doubt
