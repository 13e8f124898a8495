"""Grades, heats, a hull's tests, and traces."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing import log
from hullbook.cli.printing.console import say, table
from hullbook.core.numbers import counted, show, with_unit
from hullbook.yard import Grade, Heat, HullTest, Trace


def grades(listed: Sequence[Grade]) -> None:
    rows = [
        (
            each.name,
            *(
                show(value) if value else ""
                for value in (each.yield_mpa, each.tensile_mpa, each.parent_yield_mpa, each.parent_tensile_mpa)
            ),
            each.source,
        )
        for each in listed
    ]
    say(table(["Grade", "Yield", "Tensile", "Parent yield", "Parent tensile", "From"], rows))
    say(
        "",
        Text(
            'In MPa; for aluminium the first two are welded strengths. Name one in a material: grade = "GL-A".', "dim"
        ),
    )


def heats(listed: Sequence[Heat]) -> None:
    rows = [
        (
            each.heat,
            each.metal,
            show(each.yield_mpa),
            show(each.tensile_mpa),
            ", ".join(map(str, each.events)),
            Text("withdrawn" * each.withdrawn, "red"),
        )
        for each in listed
    ]
    headings = ["Heat", "Metal", "Yield, MPa", "Tensile, MPa", "Events", ""]
    say(table(headings, rows) if rows else "No heats. Record a certificate with `hullbook heat add`.")


def tests(listed: Sequence[HullTest]) -> None:
    rows = [(each.name, with_unit("", each.unit).strip(), each.title, ", ".join(each.parts)) for each in listed]
    say(table(["Test", "Unit", "What is measured", "Parts"], rows, wrap=(2, 3)) if rows else "The books ask for none.")


def trace(found: Trace) -> None:
    name, of_hull = f"{found.kind.capitalize()} {found.name}", found.kind == "hull"
    _uses(found, name, of_hull)
    if found.records:
        say("", Text("The yard's records that bear on it", "bold"))
        log.history(found.records)


def _uses(found: Trace, name: str, of_hull: bool) -> None:
    if not found.uses:
        say(f"{name}: {'no welder, heat or batch is' if of_hull else 'no use is'} on record.")
        return
    rows = [
        (
            f"{each.kind} {each.name}" if of_hull else each.hull,
            each.part,
            each.weld,
            str(each.event),
            Text(each.state, "red"),
        )
        for each in found.uses
    ]
    say(Text(name if of_hull else f"{name}: {counted(len(found.hulls), 'hull')}", "bold"))
    say(table(["Used" if of_hull else "Hull", "Part", "Weld", "Event", ""], rows, wrap=(0, 1, 2)))
