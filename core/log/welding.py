"""Welders, procedures, welds and inspections: their events and facts."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.log.acts import SurveyorsAct
from hullbook.core.log.envelope import YARD, Event
from hullbook.core.log.facts import Key, Kind
from hullbook.core.log.payloads import Frozen, Payload
from hullbook.core.log.ranks import ANY, Rank, earliest
from hullbook.core.log.roles import Role
from hullbook.core.numbers import show
from hullbook.core.systems.welds import CouponTest, Inspection, WeldDetails, WeldJoint, WeldSizes
from hullbook.core.text import Name

Metal = Literal["steel", "stainless-steel", "aluminium"]
Position = Literal["PA", "PB", "PC", "PD", "PE", "PF", "PG", "PH", "PJ"]  # ISO 6947
Process = Annotated[str, Field(pattern=r"^[1-9][0-9]{0,3}$")]  # ISO 4063
_Thickness = Annotated[float, Field(ge=0, le=500)]


class Range(Frozen):
    """What a certificate, procedure or approval covers. A limit that is left out does not restrict."""

    processes: Annotated[tuple[Process, ...], Field(min_length=1)]
    metals: Annotated[tuple[Metal, ...], Field(min_length=1)]
    min_thickness_mm: _Thickness | None = None
    max_thickness_mm: _Thickness | None = None
    positions: tuple[Position, ...] = ()
    joints: tuple[WeldJoint, ...] = ()
    valid_from: date
    valid_until: date | None = None
    note: str = ""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.valid_until and self.valid_until < self.valid_from:
            raise ValueError(f"it would end on {self.valid_until}, before it starts on {self.valid_from}; check both")
        if self.max_thickness_mm is not None and self.max_thickness_mm < (self.min_thickness_mm or 0):
            raise ValueError("the least thickness is more than the greatest; swap them")
        return self

    @property
    def scope(self) -> str:
        low, high = self.min_thickness_mm, self.max_thickness_mm
        thickness = (
            f"{show(low or 0)} to {show(high)} mm" if high is not None else f"from {show(low)} mm" if low else ""
        )
        parts = (f"process {' '.join(self.processes)}", *self.metals, thickness, " ".join(self.positions), *self.joints)
        return ", ".join(filter(None, parts))

    @property
    def term(self) -> str:
        return f"{self.valid_from} to {self.valid_until}" if self.valid_until else f"from {self.valid_from}"


class WeldingRecord(Payload):
    ROLES: ClassVar[tuple[Role, ...]] = (Role.QUALITY,)


class WelderQualified(WeldingRecord, Range):
    TYPE = "welder-qualified"
    SUBJECT = "yard"
    NATURE = "evidence"

    welder: Name
    certificate: Name
    issuer: str = ""

    def __str__(self) -> str:
        return f"Certificate {self.certificate} of {self.welder}: {self.scope}; {self.term}"


class ProcedureQualified(WeldingRecord, Range):
    """`test_report` is the number of the procedure test, if there was one."""

    TYPE = "procedure-qualified"
    SUBJECT = "yard"
    NATURE = "evidence"

    procedure: Name
    test_report: str = ""

    def __str__(self) -> str:
        return f"Welding procedure {self.procedure}: {self.scope}; {self.term}"


class WeldingApproved(SurveyorsAct, Range):
    TYPE = "welding-approved"
    SUBJECT = "yard"

    supervisor: Name

    def __str__(self) -> str:
        return f"Works approved for welding: {self.scope}; {self.term}; supervisor {self.supervisor}"


class Withdrawal(WeldingRecord):
    """It reaches the work done from `since`, or all of it."""

    SUBJECT = "yard"
    ROLES = (Role.QUALITY, Role.SURVEYOR)
    RECALL = True

    since: date | None = None
    reason: str

    @property
    def reach(self) -> str:
        return f"for work from {self.since}" if self.since else "for all work"


class QualificationWithdrawn(Withdrawal):
    TYPE = "qualification-withdrawn"

    welder: Name
    certificates: Annotated[tuple[Name, ...], Field(min_length=1)]

    def __str__(self) -> str:
        return f"Certificate {', '.join(self.certificates)} of {self.welder} withdrawn {self.reach}"


class ProcedureWithdrawn(Withdrawal):
    TYPE = "procedure-withdrawn"

    procedure: Name

    def __str__(self) -> str:
        return f"Welding procedure {self.procedure} withdrawn {self.reach}"


class AboutWeld(WeldingRecord):
    weld: Name
    note: str = ""


class Work(AboutWeld, WeldSizes):
    """Who welded, how, and in what cold."""

    welder: Name
    process: Process
    procedure: Name | None = None
    position: Position | None = None
    temperature_c: Annotated[float, Field(ge=-60, le=60)] | None = None
    preheated: bool = False


class WeldMade(Work, WeldDetails):
    TYPE = "weld-made"

    def __str__(self) -> str:
        throat = f", throat {show(self.throat_mm)} mm" if self.throat_mm else ""
        return f"Weld {self.weld} on {self.member} by {self.welder}: {self.joint}, process {self.process}{throat}"


class WeldRepaired(Work):
    """It answers the weld's earlier rejections. Its sizes are the whole weld's afterwards.

    A weld that is `renewed` was cut out from end to end, so the earlier work no longer counts.
    """

    TYPE = "weld-repaired"
    NATURE = "repair"

    reason: str
    renewed: bool = False

    def __str__(self) -> str:
        return f"Weld {self.weld} {'renewed' if self.renewed else 'repaired'} by {self.welder}"


class WeldInspected(AboutWeld):
    """A tensile test gives `strengths_mpa`, and is judged by them. Any other gives a `result`."""

    TYPE = "weld-inspected"
    NATURE = "evidence"

    method: Literal[Inspection, CouponTest]
    result: Literal["accepted", "rejected"] | None = None
    strengths_mpa: tuple[Annotated[float, Field(gt=0, le=5000)], ...] = ()
    throat_mm: Annotated[float, Field(ge=0.1, le=60)] | None = None
    inspector: Name | None = None
    report: str = ""

    @model_validator(mode="after")
    def _has_an_outcome(self) -> Self:
        if (self.method == "tensile") != bool(self.strengths_mpa):
            raise ValueError("a tensile test, and no other, gives the strength of each specimen in MPa")
        if self.method != "tensile" and self.result is None:
            raise ValueError("the result is missing; give accepted or rejected")
        return self

    def __str__(self) -> str:
        lowest = f"lowest {show(min(self.strengths_mpa))} MPa" if self.strengths_mpa else ""
        return f"Weld {self.weld}, {self.method}: {', '.join(filter(None, [lowest, self.result]))}"


CERTIFICATES = Kind("welder-certificate", WelderQualified, "yard", listed=True)  # within a welder
CERTIFICATES_WITHDRAWN = Kind("welder-withdrawal", QualificationWithdrawn, "yard", listed=True)  # within a welder
PROCEDURES = Kind("procedure-range", ProcedureQualified, "yard", listed=True)  # within a procedure
PROCEDURES_WITHDRAWN = Kind("procedure-withdrawal", ProcedureWithdrawn, "yard", listed=True)  # within a procedure
APPROVALS = Kind("welding-approval", WeldingApproved, "yard", listed=True)
WELDER = Kind("welder", WelderQualified, "yard")  # welder
PROCEDURE = Kind("procedure", ProcedureQualified, "yard")  # procedure
PENETRANT_TESTED = Kind("penetrant-tested", WeldInspected, listed=True)
WELD = Kind("weld", AboutWeld)  # weld; any record of it keeps its checks alive
WELD_RECORDS = Kind("weld-record", AboutWeld, listed=True)  # within a weld


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    own = str(event.position)
    match event.payload:
        case WelderQualified(welder=welder):
            yield CERTIFICATES.within(welder).key(YARD, own), ANY
            yield WELDER.key(YARD, welder), earliest(event)
        case QualificationWithdrawn(welder=welder):
            yield CERTIFICATES_WITHDRAWN.within(welder).key(YARD, own), ANY
        case ProcedureQualified(procedure=procedure):
            yield PROCEDURES.within(procedure).key(YARD, own), ANY
            yield PROCEDURE.key(YARD, procedure), earliest(event)
        case ProcedureWithdrawn(procedure=procedure):
            yield PROCEDURES_WITHDRAWN.within(procedure).key(YARD, own), ANY
        case WeldingApproved():
            yield APPROVALS.key(YARD, own), ANY
        case AboutWeld(weld=weld) as about:
            yield WELD.key(event.subject, weld), earliest(event)
            yield WELD_RECORDS.within(weld).key(event.subject, own), ANY
            if isinstance(about, WeldInspected) and (about.method, about.result) == ("penetrant", "accepted"):
                yield PENETRANT_TESTED.key(event.subject, own), ANY
