"""Welds, repair rates and qualifications."""

from collections.abc import Sequence

from rich.text import Text

from hullbook.cli.printing.console import say, table
from hullbook.yard.welding.register import Qualification, WeldLine, WeldRegister

_STYLES = {"pass": "green", "fail": "red"}


def _unmet(line: WeldLine) -> str:
    return ", ".join(dict.fromkeys(each.rpartition("/")[2] for each in line.unmet))


def register(found: WeldRegister) -> None:
    if not found.welds:
        say("No weld is scheduled or logged. Record one with `hullbook log weld`.")
        return
    rows = [
        (
            each.hull,
            each.weld,
            each.joint,
            ", ".join(each.welders),
            str(each.repairs or ""),
            Text(each.verdict.value, _STYLES.get(each.verdict, "yellow")),
            _unmet(each),
        )
        for each in found.welds
    ]
    say(table(["Hull", "Weld", "Joint", "Welders", "Repairs", "Verdict", "Not met"], rows, wrap=(3, 6)))
    rates = [
        (
            each.welder,
            *map(str, (each.welds, each.rejected, each.repaired)),
            "" if each.repair_rate is None else f"{each.repair_rate:.1%}",
            str(each.repairs_made),
        )
        for each in found.welders
    ]
    if rates:
        say("", table(["Welder", "Welds", "Rejected", "Repaired", "Repair rate", "Repairs made"], rates))


def qualifications(listed: Sequence[Qualification]) -> None:
    rows = [
        (
            f"{each.kind} {each.name}",
            each.reference,
            str(each.valid_from),
            str(each.valid_until or ""),
            Text.assemble(each.scope, (f"; withdrawn {each.withdrawn}" if each.withdrawn else "", "red")),
        )
        for each in listed
    ]
    headings = ["Of", "Reference", "From", "Until", "Range"]
    say(table(headings, rows, wrap=(0, 4)) if rows else "None. Record a certificate with `hullbook log welder`.")
