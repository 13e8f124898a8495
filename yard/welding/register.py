"""The weld register: each weld with its records, and how often each welder's work was repaired."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any
from zoneinfo import ZoneInfo

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log import welding as kinds
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import FactStore, Found
from hullbook.core.log.heats import HEATS_OF
from hullbook.core.log.welding import WeldInspected, WeldMade
from hullbook.core.numbers import show
from hullbook.core.welding import history


@dataclass(frozen=True, kw_only=True)
class WeldRecord:
    """`kind` is weld, repair, or a method of inspection. A repair `answers` the rejections at those positions."""

    event: int
    day: date
    kind: str
    by: str
    process: str = ""
    procedure: str = ""
    result: str = ""
    answers: tuple[int, ...] = ()
    remark: str = ""


@dataclass(frozen=True, kw_only=True)
class WeldLine:
    """`verdict` is the worst of the weld's requirements, and `unmet` has the ids of those that hold the hull back."""

    hull: str
    weld: str
    scheduled: bool
    member: str
    joint: str
    plates_mm: tuple[float, ...]
    throat_mm: float | None
    heats: tuple[str, ...]
    records: tuple[WeldRecord, ...]
    verdict: Verdict
    unmet: tuple[str, ...]

    @property
    def welders(self) -> list[str]:
        return list(dict.fromkeys(each.by for each in self.records if each.kind in ("weld", "repair")))

    @property
    def repairs(self) -> int:
        return sum(each.kind == "repair" for each in self.records)


@dataclass(frozen=True, kw_only=True)
class WelderLine:
    """Of the `welds` that a welder made, `repaired` later had a repair. `repairs_made` is their work on any weld."""

    welder: str
    welds: int
    rejected: int
    repaired: int
    repairs_made: int
    repair_rate: float | None


@dataclass(frozen=True, kw_only=True)
class Qualification:
    """A welder's certificate, a procedure or an approval of the works. `withdrawn` is blank, or says from when."""

    event: int
    kind: str
    name: str
    reference: str
    scope: str
    valid_from: date
    valid_until: date | None
    withdrawn: str

    def to_json(self) -> dict[str, Any]:
        until = self.valid_until and str(self.valid_until)
        return asdict(self) | {"valid_from": str(self.valid_from), "valid_until": until}


@dataclass(frozen=True, kw_only=True)
class WeldRegister:
    welds: tuple[WeldLine, ...]
    welders: tuple[WelderLine, ...]

    def to_json(self) -> dict[str, Any]:
        data = asdict(self)
        for record in (record for weld in data["welds"] for record in weld["records"]):
            record["day"] = str(record["day"])
        return data


def lines_of(
    facts: FactStore, zone: ZoneInfo, hull: str, design: Design, checks: Iterable[Check]
) -> Iterator[WeldLine]:
    """The scheduled welds in their order, then the others."""
    subject, scheduled = Subject("hull", hull), {each.name: each for each in design.welds}
    about = defaultdict[str, list[Check]](list)
    for check in checks:
        about[check.subject].append(check)
    for name in dict.fromkeys([*scheduled, *(key.name for key in facts.keys(subject, kinds.WELD.name))]):
        records = kinds.WELD_RECORDS.within(name).every(facts, subject)
        made = history.of_kind(records, WeldMade)
        details = made[0].record if made else scheduled.get(name)
        throats = [each["throat_mm"].value for each in history.statements(records) if "throat_mm" in each]
        heats = HEATS_OF.within(details.member).every(facts, subject) if details else []
        yield WeldLine(
            hull=hull,
            weld=name,
            scheduled=name in scheduled,
            member=details.member if details else "",
            joint=details.joint if details else "",
            plates_mm=details.plates_mm if details else (),
            throat_mm=min(throats, default=None),
            heats=tuple(each.record.heat for each in heats),
            records=tuple(_record(records, each, zone) for each in records),
            verdict=_verdict(about[name]),
            unmet=tuple(each.id for each in about[name] if each.blocks),
        )


def _verdict(checks: Sequence[Check]) -> Verdict:
    found = {each.verdict for each in checks if each.blocks or each.verdict is Verdict.WAIVED}
    worst_first = (Verdict.FAIL, Verdict.PENDING, Verdict.OUT_OF_SCOPE, Verdict.WAIVED)
    return next((each for each in worst_first if each in found), Verdict.PASS)


def _record(records: history.Records, found: Found[Any], zone: ZoneInfo) -> WeldRecord:
    record = found.record
    common: dict[str, Any] = {"event": found.position, "day": found.happened.astimezone(zone).date()}
    if isinstance(record, WeldInspected):
        strengths = " ".join(map(show, record.strengths_mpa)) + " MPa" * bool(record.strengths_mpa)
        result, remark = _joined(strengths, record.result), _joined(record.report, record.note)
        return WeldRecord(
            **common, kind=record.method, by=record.inspector or found.author, result=result, remark=remark
        )
    is_made = isinstance(record, WeldMade)
    return WeldRecord(
        **common,
        kind="weld" if is_made else "repair",
        by=record.welder,
        process=record.process,
        procedure=record.procedure or "",
        answers=tuple(
            each.position for each in history.rejections(records) if history.repair_after(records, each) is found
        ),
        remark=record.note if is_made else _joined("renewed" * record.renewed, record.reason, record.note),
    )


def _joined(*texts: str | None) -> str:
    return "; ".join(filter(None, texts))


def register_of(lines: Iterable[WeldLine]) -> WeldRegister:
    welds, counts = tuple(lines), defaultdict[str, Counter[str]](Counter)
    for weld in welds:
        seen = set()
        for index, record in enumerate(weld.records):
            if record.kind == "repair":
                counts[record.by]["repairs"] += 1
            elif record.kind == "weld" and record.by not in seen:
                seen.add(record.by)
                later = weld.records[index:]
                counts[record.by].update(
                    welds=1,
                    rejected=int(any(each.result.endswith("rejected") for each in later)),
                    repaired=int(any(each.kind == "repair" for each in later)),
                )
    welders = tuple(
        WelderLine(
            welder=name,
            welds=count["welds"],
            rejected=count["rejected"],
            repaired=count["repaired"],
            repairs_made=count["repairs"],
            repair_rate=count["repaired"] / count["welds"] if count["welds"] else None,
        )
        for name, count in sorted(counts.items())
    )
    return WeldRegister(welds=welds, welders=welders)


def qualifications(facts: FactStore) -> list[Qualification]:
    listed = []
    for key in facts.keys(YARD, kinds.WELDER.name):
        withdrawals = kinds.CERTIFICATES_WITHDRAWN.within(key.name).every(facts, YARD)
        for held in kinds.CERTIFICATES.within(key.name).every(facts, YARD):
            number = held.record.certificate
            own = [each for each in withdrawals if number in each.record.certificates]
            listed.append(_qualification(held, "welder", key.name, number, own))
    for key in facts.keys(YARD, kinds.PROCEDURE.name):
        taken_back = kinds.PROCEDURES_WITHDRAWN.within(key.name).every(facts, YARD)
        for each in kinds.PROCEDURES.within(key.name).every(facts, YARD):
            listed.append(_qualification(each, "procedure", key.name, each.record.test_report, taken_back))
    approvals = kinds.APPROVALS.every(facts, YARD)
    return [*listed, *(_qualification(each, "works", each.record.supervisor, each.author, []) for each in approvals)]


def _qualification(
    found: Found[Any], kind: str, name: str, reference: str, withdrawals: Sequence[Found[Any]]
) -> Qualification:
    widest = min(withdrawals, key=lambda each: each.record.since or date.min, default=None)
    return Qualification(
        event=found.position,
        kind=kind,
        name=name,
        reference=reference,
        scope=found.record.scope,
        valid_from=found.record.valid_from,
        valid_until=found.record.valid_until,
        withdrawn=widest.record.reach if widest else "",
    )
