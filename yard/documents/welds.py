"""The data of the weld register."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from hullbook.core.engine.check import Check
from hullbook.core.numbers import counted, show
from hullbook.yard.documents.parts import Cell, Document, Row
from hullbook.yard.documents.source import Source
from hullbook.yard.status import summaries
from hullbook.yard.welding.register import (
    Qualification,
    WelderLine,
    WeldLine,
    WeldRecord,
    WeldRegister,
    lines_of,
    qualifications,
    register_of,
)


@dataclass(frozen=True, kw_only=True)
class WeldsView(Document):
    """Each of `hulls` has its name, its welds, and what those still need."""

    TEMPLATE = "welds.j2"

    register: WeldRegister
    papers: list[Qualification]
    summary: str
    welders: list[Row]
    hulls: list[tuple[str, list[Row], list[Row]]]
    qualifications: list[Row]


def welds_view(source: Source, hull: str | None) -> WeldsView:
    replay = source.replay
    statuses = summaries(replay) if hull is None else [source.hull(hull).status]
    lines, hulls = list[WeldLine](), []
    for name in (each.hull for each in statuses):
        checks = replay.checks(name)
        if welds := list(lines_of(replay.facts, source.session.zone, name, replay.design_of(name), checks)):
            lines += welds
            made = {check for each in welds if each.records or each.verdict == "fail" for check in each.unmet}
            unmet = _unmet_rows(each for each in checks if each.id in made)
            hulls.append((name, [_weld_row(each) for each in welds], list(unmet)))
    register = register_of(lines)
    used = {name for line in lines for each in line.records for name in (each.by, each.procedure)}
    papers = [
        each for each in qualifications(replay.facts) if hull is None or each.kind == "works" or each.name in used
    ]
    verdicts = ", ".join(
        f"{count} {verdict}" for verdict, count in sorted(Counter(each.verdict for each in lines).items())
    )
    return WeldsView(
        **source.heading("Weld register" if hull is None else f"Weld register: hull {hull}"),
        statuses=statuses,
        register=register,
        papers=papers,
        summary=f"{counted(len(lines), 'weld')}: {verdicts}" if lines else "None is scheduled or logged",
        welders=[_welder_row(each) for each in register.welders],
        hulls=hulls,
        qualifications=[_qualification_row(each) for each in papers],
    )


def _welder_row(line: WelderLine) -> Row:
    rate = "" if line.repair_rate is None else f"{100 * line.repair_rate:.1f} %"
    return [
        Cell(str(each)) for each in (line.welder, line.welds, line.rejected, line.repaired, rate, line.repairs_made)
    ]


def _sentence(record: WeldRecord) -> str:
    answers = f"for event {', '.join(map(str, record.answers))}" if record.answers else ""
    parts = (f"{record.kind} by {record.by}", record.process, record.procedure, record.result, answers)
    remark = f": {record.remark}" if record.remark else ""
    return f"{record.day} {', '.join(filter(None, parts))} (event {record.event}){remark}"


def _weld_row(line: WeldLine) -> Row:
    throat = f", throat {show(line.throat_mm)} mm" if line.throat_mm else ""
    plates = f"{' + '.join(map(show, line.plates_mm))} mm{throat}" if line.plates_mm else ""
    return [
        Cell(line.weld, "" if line.scheduled else "not in the schedule"),
        Cell(line.member, f"heat {', '.join(line.heats)}" if line.heats else ""),
        Cell(line.joint, plates),
        Cell("\n".join(map(_sentence, line.records)) or "Not made"),
        Cell(line.verdict.value, tone=line.verdict.value),
    ]


def _unmet_rows(checks: Iterable[Check]) -> Iterator[Row]:
    """Books that object in the same words share a row."""
    alike = defaultdict[tuple[str, str, str], list[Check]](list)
    for check in checks:
        alike[check.subject, check.verdict, check.comparison or check.reason].append(check)
    for (weld, verdict, finding), same in sorted(alike.items()):
        clauses = "\n".join(f"{each.rulebook} {each.clause}".strip() for each in same)
        yield [Cell(weld), Cell(verdict, tone=verdict), Cell(same[0].title, finding), Cell(clauses)]


def _qualification_row(paper: Qualification) -> Row:
    term = f"{paper.valid_from} to {paper.valid_until}" if paper.valid_until else f"from {paper.valid_from}"
    label = {"welder": "certificate", "procedure": "test", "works": "approved by"}[paper.kind]
    name = f"Works, under {paper.name}" if paper.kind == "works" else f"{paper.kind.capitalize()} {paper.name}"
    return [
        Cell(name, paper.reference and f"{label} {paper.reference}"),
        Cell(paper.scope),
        Cell(term, paper.withdrawn and f"withdrawn {paper.withdrawn}", "fail" if paper.withdrawn else ""),
        Cell(str(paper.event)),
    ]
