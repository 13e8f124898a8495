"""Commands about metal, tests on board, and tracing."""

from typing import Annotated, Literal

import typer

from hullbook.cli import groups
from hullbook.cli.common import Attach, Confirm, Hull, Note, On, Reason, Run, command, pairs
from hullbook.cli.groups import LOOK, RECORD, app
from hullbook.cli.recording import VALUES
from hullbook.core.numbers import parse_number

heat_group = groups.add_group("heat", "Record mill certificates, and where each heat went.", RECORD)
Heat = Annotated[str, typer.Argument(metavar="HEAT", help="The heat or cast number.")]


@command(heat_group, "add")
def add(
    run: Run,
    heat: Heat,
    metal: Annotated[Literal["steel", "aluminium"], typer.Option(help="What was delivered.")],
    yield_mpa: Annotated[str, typer.Option(metavar="NUMBER", help="Yield or 0.2 % proof strength, as delivered.")],
    tensile_mpa: Annotated[str, typer.Option(metavar="NUMBER", help="Tensile strength, as delivered.")],
    elongation_percent: Annotated[str | None, typer.Option(metavar="NUMBER", help="Elongation at fracture.")] = None,
    chemistry: Annotated[
        list[str] | None, typer.Option(metavar="ELEMENT=PERCENT", help="Such as Mg=4.6. May be repeated.")
    ] = None,
    certificate: Annotated[str, typer.Option(metavar="NO", help="The certificate's number.")] = "",
    grade: Annotated[str, typer.Option(metavar="TEXT", help="The grade, as the certificate names it.")] = "",
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a mill certificate. One weaker than a design assumed raises the scantlings wherever the heat is used."""
    contents = {
        element: parse_number(value) for element, value in pairs(chemistry, "--chemistry", "ELEMENT=PERCENT").items()
    }
    run.record(
        lambda yard, sure: yard.add_heat(
            heat,
            metal=metal,
            yield_mpa=parse_number(yield_mpa),
            tensile_mpa=parse_number(tensile_mpa),
            elongation_percent=None if elongation_percent is None else parse_number(elongation_percent),
            chemistry=contents,
            certificate=certificate,
            grade=grade,
            note=note,
            on=on,
            attach=attach or (),
            confirm=sure,
        ),
        confirm=confirm,
    )


@command(heat_group, "assign")
def assign(
    run: Run,
    hull: Hull,
    heat: Heat,
    member: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A panel or stiffener. May be repeated.")
    ] = None,
    material: Annotated[str | None, typer.Option(metavar="NAME", help="Every member of this material.")] = None,
    note: Note = "",
    on: On = None,
    confirm: Confirm = False,
) -> None:
    """Record which members of a hull were cut from a heat."""
    run.record(
        lambda yard, sure: yard.assign_heat(
            hull, heat, members=member or (), material=material, note=note, on=on, confirm=sure
        ),
        confirm=confirm,
    )


@command(heat_group, "withdraw")
def withdraw(run: Run, heat: Heat, reason: Reason, on: On = None) -> None:
    """Withdraw a heat, which fails every hull that used it."""
    run.record(lambda yard, _: yard.withdraw_heat(heat, reason=reason, on=on))


@command(heat_group, "list")
def list_heats(run: Run) -> None:
    """List the certified heats."""
    from hullbook.cli.printing import materials

    with run.yard() as yard:
        run.show_all("heats", yard.heats(), materials.heats)


@command(groups.log, "test")
def log_test(
    run: Run,
    hull: Hull,
    test: Annotated[str, typer.Argument(metavar="TEST", help="One that `hullbook tests HULL` lists.")],
    values: Annotated[str, VALUES],
    part: Annotated[
        str | None, typer.Option(metavar="NAME", help="What was tested, if the test fits several parts.")
    ] = None,
    note: Note = "",
    on: On = None,
    attach: Attach = None,
    confirm: Confirm = False,
) -> None:
    """Record a test or trial that one of the hull's rule books defines."""
    run.record(
        lambda yard, sure: yard.log_test(
            hull, test, values=values, part=part, note=note, on=on, attach=attach or (), confirm=sure
        ),
        confirm=confirm,
    )


@command(app, "tests", panel=LOOK)
def tests(run: Run, hull: Hull) -> None:
    """List the tests and trials that `log test` takes for a hull."""
    from hullbook.cli.printing import materials

    with run.yard() as yard:
        run.show_all("tests", yard.tests(hull), materials.tests)


@command(app, "trace", panel=LOOK)
def trace(
    run: Run,
    name: Annotated[str, typer.Argument(metavar="NAME", help="A welder, procedure, heat, batch or hull.")],
    kind: Annotated[
        Literal["hull", "welder", "procedure", "heat", "batch"] | None,
        typer.Option(help="Which is meant, if two share the name."),
    ] = None,
) -> None:
    """List the hulls and welds that something touched, or all that went into a hull."""
    from hullbook.cli.printing import materials

    with run.yard() as yard:
        run.show(yard.trace(name, kind=kind), materials.trace)


@command(app, "grades", panel=LOOK)
def list_grades(run: Run) -> None:
    """List the steels and alloys that a design can name. Needs no database."""
    from hullbook.cli.printing import materials
    from hullbook.yard import grades

    run.show_all("grades", grades(), materials.grades)
