"""Commands that record from a file."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.common import Confirm, Note, On, Run, command, pairs
from hullbook.cli.recording import MATERIAL, PROPERTY
from hullbook.core.errors import Refusal

if TYPE_CHECKING:
    from hullbook.yard import Recorded, Yard
    from hullbook.yard.intake.understood import Understood

_READING, _SIZES, _CONFLICTS = "Reading the file", "Sizes, where the file gives only a force", "Conflicts"


def _reading(metavar: str | None, text: str, *names: str) -> Any:
    return typer.Option(*names, metavar=metavar, help=text, rich_help_panel=_READING)


def _detail(text: str) -> Any:
    return typer.Option(metavar="NAME", help=text, rich_help_panel="Where the results come from")


def _size(text: str) -> Any:
    return typer.Option(metavar="NUMBER", help=text, rich_help_panel=_SIZES)


File = Annotated[Path, typer.Argument(metavar="FILE", help="CSV, text, xlsx, xls or ods, as it was saved.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show what was understood and would change. Write nothing.")]
Where = Annotated[list[str] | None, _reading("COLUMN=VALUE", "Use only these rows. May be repeated.")]
Map = Annotated[
    list[str] | None, _reading("ROLE=HEADING", "The file's heading for a column. May be repeated.", "--map")
]
Unit = Annotated[list[str] | None, _reading("ROLE=UNIT", "A column's unit. May be repeated.", "--unit")]
Saved = Annotated[str | None, _reading("NAME", "A mapping from `hullbook mapping save`.", "--mapping")]
Sheet = Annotated[str | None, _reading("NAME", "The workbook's sheet.")]
Decimal = Annotated[Literal["comma", "point"] | None, _reading(None, "The file's decimal mark.")]
DateOrder = Annotated[Literal["dmy", "mdy", "ymd"] | None, _reading(None, "The order of day, month and year.")]
Encoding = Annotated[str | None, _reading("NAME", "A text file's encoding, such as cp1250.")]
UtcOffset = Annotated[str | None, _reading("OFFSET", "Of the logger's clock, such as +01:00.")]
Timezone = Annotated[str | None, _reading("ZONE", "The zone of a logger's clock that follows summer time.")]
Instrument = Annotated[str | None, _detail("The instrument, whose calibration must be on record.")]
OnConflict = Annotated[
    Literal["keep", "add", "correct"] | None,
    typer.Option(
        help="For what comes again with another value: keep the record, add this beside it, or correct the record.",
        rich_help_panel=_CONFLICTS,
    ),
]
Why = Annotated[
    str | None, typer.Option("--reason", metavar="TEXT", help="Why it is corrected.", rich_help_panel=_CONFLICTS)
]


def reading_options(
    run: Run,
    saved: str | None,
    columns: list[str] | None,
    units: list[str] | None,
    where: list[str] | None,
    **rest: Any,
) -> dict[str, Any]:
    options = {
        "columns": pairs(columns, "--map", "ROLE=HEADING"),
        "units": pairs(units, "--unit", "ROLE=UNIT"),
        "where": pairs(where, "--where", "COLUMN=VALUE"),
        **rest,
    }
    if saved is None:
        return options
    with run.yard() as yard:
        return yard.mapping(saved).under(options)


def _import(run: Run, kind: str, files: list[Path], options: dict[str, Any], dry_run: bool, **target: Any) -> None:
    from hullbook.cli.printing import intake
    from hullbook.yard.intake.coupons import CouponFile
    from hullbook.yard.intake.kinds import one_set, read_import

    with intake.progress_bar() as progress:
        sources = [read_import(each, kind, **options, progress=progress) for each in files]
    source = one_set([each for each in sources if isinstance(each, CouponFile)]) if sources[1:] else sources[0]
    if dry_run:
        _dry_run(run, source, target)
        return
    if lacking := [f"--{name}" for name in source.needs if not target.get(name)]:
        raise Refusal(f"Say where the records belong with {' and '.join(lacking)}, or look first with --dry-run.")
    intake.notes(source)

    def act(yard: "Yard", sure: bool) -> "Recorded":
        with intake.progress_bar() as progress:
            return yard.import_file(source, **{**target, "confirm": sure, "progress": progress})

    run.record(act, confirm=target["confirm"])


def _dry_run(run: Run, source: "Understood", target: dict[str, Any]) -> None:
    """The import is also tried and rolled back, if there is a database and it is known where the records belong."""
    from hullbook.cli.printing import intake

    effect, obstacles = None, []
    has_database = run.db is not None or Path(run.database).exists()
    bad_rows = getattr(source, "has_bad_rows", False)
    if has_database and all(target.get(name) for name in source.needs) and (bad_rows or not source.unsettled):
        is_open = False
        try:
            with run.yard() as yard, intake.progress_bar() as progress:
                is_open = True
                effect = yard.preview_import(source, **target, progress=progress)
        except Refusal as refusal:
            if is_open and bad_rows:
                raise
            obstacles = str(refusal).splitlines() if is_open or source.needs else []
    if bad_rows:
        raise Refusal("\n".join(source.unsettled))
    warnings = [*source.warnings, *obstacles, *((*effect.conflicts, *effect.doubts) if effect else ())]
    would = {key: value for key, value in effect.to_json().items() if key not in ("event", "summary")} if effect else {}
    run.answer(source.to_json() | would | {"warnings": warnings}, lambda: intake.dry_run(source, warnings, effect))


@command(groups.imports, "coupons")
def import_coupons(
    run: Run,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="A results table, or one set's raw curves.")],
    hull: Annotated[
        str | None, typer.Option("--hull", metavar="HULL", help="The hull that the coupons are from.")
    ] = None,
    material: Annotated[str | None, MATERIAL] = None,
    tested: Annotated[str | None, PROPERTY] = None,
    dry_run: DryRun = False,
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
    where: Where = None,
    column: Annotated[str | None, _reading("HEADING", "The column that holds the results.")] = None,
    table: Annotated[int | None, _reading("NUMBER", "One of several tables, counted from 1.")] = None,
    columns: Map = None,
    units: Unit = None,
    saved: Saved = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    width_mm: Annotated[str | None, _size("Of a flat specimen.")] = None,
    thickness_mm: Annotated[str | None, _size("Of a flat specimen.")] = None,
    diameter_mm: Annotated[str | None, _size("Of a round specimen.")] = None,
    area_mm2: Annotated[str | None, _size("Of any other section.")] = None,
    span_mm: Annotated[str | None, _size("Between the supports of a bend.")] = None,
    load_span_mm: Annotated[str | None, _size("Between the loads of a four-point bend.")] = None,
    direction: Annotated[str | None, _detail("In which the specimens were cut, such as warp. Else the file's.")] = None,
    standard: Annotated[str | None, _detail("The test method. Else the file's.")] = None,
    laboratory: Annotated[str | None, _detail("Whose approval must be on record. Else the file's.")] = None,
    report: Annotated[str | None, _detail("The report's number.")] = None,
    instrument: Instrument = None,
    on_conflict: OnConflict = None,
    reason: Why = None,
) -> None:
    """Record a testing machine's or a laboratory's results as one set of specimens, and keep the file with it."""
    from hullbook.core.numbers import parse_number

    names = ("width_mm", "thickness_mm", "diameter_mm", "area_mm2", "span_mm", "load_span_mm")
    texts = (width_mm, thickness_mm, diameter_mm, area_mm2, span_mm, load_span_mm)
    sizes = {name: parse_number(text) for name, text in zip(names, texts, strict=True) if text is not None}
    options = reading_options(run, saved, columns, units, where, sheet=sheet, decimal=decimal, encoding=encoding)
    options |= {"property": tested, "column": column, "table": table, **sizes}
    target = {"hull": hull, "material": material, "note": note, "on": on, "on_conflict": on_conflict, "reason": reason}
    origin = {"direction": direction, "standard": standard, "laboratory": laboratory, "report": report}
    _import(run, "coupons", files, options, dry_run, confirm=confirm, instrument=instrument, **target, **origin)


@command(groups.imports, "climate")
def import_climate(
    run: Run,
    file: File,
    room: Annotated[str | None, typer.Option(metavar="NAME", help="The room that the logger was in.")] = None,
    dry_run: DryRun = False,
    note: Note = "",
    confirm: Confirm = False,
    instrument: Instrument = None,
    utc_offset: UtcOffset = None,
    timezone: Timezone = None,
    date_order: DateOrder = None,
    repair_dates: Annotated[
        bool | None,
        _reading(
            None,
            "Repair dates that a spreadsheet damaged, or take them as written.",
            "--repair-dates/--no-repair-dates",
        ),
    ] = None,
    sort: Annotated[bool, _reading(None, "Put rows that are out of order in order.", "--sort")] = False,
    where: Where = None,
    columns: Map = None,
    units: Unit = None,
    saved: Saved = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    on_conflict: OnConflict = None,
    reason: Why = None,
) -> None:
    """Record a logger's temperature and humidity for a room, and keep the file with them."""
    clock = {"utc_offset": utc_offset, "timezone": timezone, "date_order": date_order, "repair_dates": repair_dates}
    options = reading_options(
        run, saved, columns, units, where, sheet=sheet, decimal=decimal, encoding=encoding, **clock
    )
    target = {"room": room, "instrument": instrument, "note": note, "on_conflict": on_conflict, "reason": reason}
    _import(run, "climate", [file], options | {"sort": sort}, dry_run, confirm=confirm, **target)


@command(groups.imports, "certificate")
def import_certificate(
    run: Run,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An EN 10168 certificate in JSON.")],
    heat: Annotated[
        str | None, typer.Option("--heat", metavar="HEAT", help="One of its heats, or the number that it lacks.")
    ] = None,
    metal: Annotated[Literal["steel", "aluminium"] | None, typer.Option(help="Else told from the grade.")] = None,
    dry_run: DryRun = False,
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
    on_conflict: OnConflict = None,
    reason: Why = None,
) -> None:
    """Record a mill certificate's heat, and keep the file with it."""
    target = {"note": note, "on": on, "on_conflict": on_conflict, "reason": reason}
    _import(run, "certificate", [file], {"heat": heat, "metal": metal}, dry_run, confirm=confirm, **target)


def _log_command(kind: str, purpose: str) -> None:
    def import_log(
        run: Run,
        file: File,
        hull: Annotated[
            str | None,
            typer.Option("--hull", metavar="HULL", help="For rows that name no hull.", hidden=kind == "batches"),
        ] = None,
        dry_run: DryRun = False,
        note: Note = "",
        on: On = None,
        confirm: Confirm = False,
        date_order: DateOrder = None,
        where: Where = None,
        columns: Map = None,
        units: Unit = None,
        saved: Saved = None,
        sheet: Sheet = None,
        decimal: Decimal = None,
        encoding: Encoding = None,
        on_conflict: OnConflict = None,
        reason: Why = None,
    ) -> None:
        settings = {"sheet": sheet, "decimal": decimal, "encoding": encoding, "date_order": date_order}
        options = reading_options(run, saved, columns, units, where, **settings)
        target = {"hull": hull, "note": note, "on": on, "on_conflict": on_conflict, "reason": reason}
        _import(run, kind, [file], options, dry_run, confirm=confirm, **target)

    import_log.__doc__ = f"{purpose} `hullbook template {kind}` writes a blank one."
    command(groups.imports, kind)(import_log)


_log_command("welds", "Record a weld log, with the sheets of repairs and inspections if it has them.")
_log_command("repairs", "Record a log of weld repairs.")
_log_command("inspections", "Record a log of weld inspections.")
_log_command("thickness", "Record a sheet of thickness readings.")
_log_command("batches", "Record a list of batches, with their incoming inspections.")
