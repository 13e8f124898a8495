"""Commands that record mouldings, room readings and spray-up tests."""

from typing import Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import Attach, Confirm, Hull, Note, On, Run, Series, command, pairs
from hullbook.cli.groups import RECORD
from hullbook.cli.recording import INSTRUMENT, LABORATORY, MATERIAL, REPORT
from hullbook.cli.welding import text_option
from hullbook.core.laminating.figures import OF_LAY_UP, OF_SPRAY_TEST
from hullbook.core.numbers import parse_number

layup = groups.add_group("layup", "Record each moulding: its lay-up, demoulding and cure.", RECORD)

MouldingName = Annotated[str, typer.Argument(metavar="MOULDING", help="Your name for it, such as shell or deck.")]
Start = Annotated[str, text_option("WHEN", "Such as 2026-03-31T07:30, in yard time.")]
End = Annotated[str, text_option("WHEN", "The same for the end.")]
Batches = Annotated[list[str] | None, text_option("NUMBER", "A batch that was used. May be repeated.")]
Figures = Annotated[
    list[str] | None, text_option("NAME=NUMBERS", f"What was measured. May be repeated: {', '.join(OF_LAY_UP)}.")
]
Plies = Annotated[
    list[str] | None, text_option("PANEL=PLIES", 'A panel not laid as drawn: "side=mat 300, 4 x mat 450".')
]


def _spells(given: list[str] | None, option: str, prepared: bool) -> list[tuple[str, str, bool]]:
    spells = [each.partition("/") for each in given or ()]
    if not all(slash for _, slash, _ in spells):
        raise typer.BadParameter("write START/END, such as 2026-03-31T16:00/2026-04-01T07:00", param_hint=option)
    return [(start, end, prepared) for start, _, end in spells]


@command(layup, "record")
def record(
    run: Run,
    hull: Hull,
    moulding: MouldingName,
    room: Annotated[str, text_option("NAME", "Where it was laid. That room's readings then count.")],
    start: Start,
    end: End,
    material: Annotated[str | None, text_option("NAME", "Every panel of this material was laid as drawn.")] = None,
    panel: Annotated[list[str] | None, text_option("NAME", "A panel laid as drawn. May be repeated.")] = None,
    plies: Plies = None,
    inner_plies: Annotated[list[str] | None, text_option("PANEL=PLIES", "The same for an inner skin.")] = None,
    crew: Annotated[list[str] | None, text_option("NAME", "One who laminated. May be repeated.")] = None,
    batch: Batches = None,
    figure: Figures = None,
    pause: Annotated[list[str] | None, text_option("START/END", "A break in the work. May be repeated.")] = None,
    prepared_pause: Annotated[
        list[str] | None, text_option("START/END", "A break after which the face was ground or a peel ply torn off.")
    ] = None,
    note: Note = "",
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a lay-up, from its first ply to its last. The plies laid become the hull's glass weight."""
    outer, inner = pairs(plies, "--plies", "PANEL=PLIES"), pairs(inner_plies, "--inner-plies", "PANEL=PLIES")
    figures = pairs(figure, "--figure", "NAME=NUMBERS")
    pauses = [*_spells(pause, "--pause", False), *_spells(prepared_pause, "--prepared-pause", True)]
    run.record(
        lambda yard, sure: yard.log_lay_up(
            hull,
            moulding,
            room=room,
            start=start,
            end=end,
            panels=panel or (),
            material=material,
            plies=outer,
            inner_plies=inner,
            crew=crew or (),
            batches=batch or (),
            figures=figures,
            pauses=pauses,
            note=note,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(layup, "add")
def add(
    run: Run,
    hull: Hull,
    moulding: MouldingName,
    batch: Batches = None,
    figure: Figures = None,
    note: Note = "",
    confirm: Confirm = False,
) -> None:
    """Add batches or figures to a lay-up. Of several values of a figure, the worst counts."""
    figures = pairs(figure, "--figure", "NAME=NUMBERS")
    run.record(
        lambda yard, sure: yard.add_to_lay_up(
            hull, moulding, batches=batch or (), figures=figures, note=note, confirm=sure
        ),
        confirm=confirm,
    )


@command(layup, "demould")
def demould(run: Run, hull: Hull, moulding: MouldingName, note: Note = "", on: On = None) -> None:
    """Record when a moulding left its mould."""
    run.record(lambda yard, _: yard.log_demoulding(hull, moulding, note=note, on=on))


@command(layup, "cure")
def cure(
    run: Run,
    hull: Hull,
    moulding: MouldingName,
    start: Start,
    end: End,
    temperature_c: Annotated[str | None, text_option("NUMBER", "The least temperature held.")] = None,
    room: Annotated[str, text_option("NAME", "Or else the room, whose readings then count.")] = "",
    note: Note = "",
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a post-cure, or time in another room. At all other times a moulding is where it was laid."""
    run.record(
        lambda yard, sure: yard.log_cure(
            hull,
            moulding,
            start=start,
            end=end,
            room=room,
            temperature_c=temperature_c,
            note=note,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(layup, "list")
def list_mouldings(run: Run, hull: Hull) -> None:
    """List a hull's mouldings, with what each still lacks."""
    from hullbook.cli.printing import laminating

    with run.yard() as yard:
        run.show_all("mouldings", yard.mouldings(hull), laminating.mouldings)


@command(groups.log, "gluing")
def log_gluing(
    run: Run,
    hull: Hull,
    job: Annotated[str, typer.Argument(metavar="JOB", help="Your name for the work, such as stem or beams.")],
    member: Annotated[list[str], text_option("NAME", "A wooden member that was glued. May be repeated.")],
    room: Annotated[str, text_option("NAME", "The shop, whose readings then count.")],
    start: Start,
    end: Annotated[str, text_option("WHEN", "When the glue had cured.")],
    batch: Annotated[list[str], text_option("NUMBER", "A batch of glue or hardener. May be repeated.")],
    moisture_percent: Annotated[str, text_option("NUMBERS", "Of the pieces that were joined.")],
    surface_c: Annotated[str, text_option("NUMBERS", "The temperature of their faces.")],
    pressure_mpa: Annotated[str | None, text_option("NUMBERS", "The clamping pressure.")] = None,
    note: Note = "",
    confirm: Confirm = False,
) -> None:
    """Record the gluing of wooden members, from spreading the glue until it had cured."""
    run.record(
        lambda yard, sure: yard.log_gluing(
            hull,
            job,
            members=member,
            room=room,
            start=start,
            end=end,
            batches=batch,
            moisture_percent=moisture_percent,
            surface_c=surface_c,
            pressure_mpa=pressure_mpa,
            note=note,
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(groups.log, "climate")
def log_climate(
    run: Run,
    room: Annotated[str, typer.Argument(metavar="ROOM", help="The shop or store.")],
    temperature_c: Annotated[str, text_option("NUMBER", "The air temperature.")],
    rh: Annotated[str | None, text_option("NUMBER", "The relative humidity, in per cent.")] = None,
    instrument: Annotated[str, INSTRUMENT] = "",
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
) -> None:
    """Record one reading of a room. It speaks for half an hour either side; a logger's file is `import climate`."""
    reading = on, parse_number(temperature_c), None if rh is None else parse_number(rh)
    run.record(
        lambda yard, sure: yard.log_climate(room, [reading], instrument=instrument, note=note, confirm=sure),
        confirm=confirm,
    )


@command(groups.log, "spray-test")
def log_spray_test(
    run: Run,
    series: Series,
    material: Annotated[str, MATERIAL],
    sprayer: Annotated[str, text_option("NAME", "Who sprayed the test panel, as lay-ups name the crew.")],
    result: Annotated[list[str], text_option("NAME=NUMBERS", f"Once for each of: {', '.join(OF_SPRAY_TEST)}.")],
    soak_days: Annotated[str | None, text_option("NUMBER", "How long the wet specimens lay in water.")] = None,
    soak_c: Annotated[str | None, text_option("NUMBER", "The temperature of that water.")] = None,
    laboratory: Annotated[str, LABORATORY] = "",
    report: Annotated[str, REPORT] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a spray-up procedure test, dated when its panel was sprayed. It serves the whole series."""
    results = pairs(result, "--result", "NAME=NUMBERS")
    run.record(
        lambda yard, sure: yard.log_spray_test(
            series,
            material=material,
            sprayer=sprayer,
            results=results,
            soak_days=soak_days,
            soak_c=soak_c,
            laboratory=laboratory,
            report=report,
            note=note,
            on=on,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
    )
