"""The events of supervision: people, approvals, surveys, findings and documents. See `payloads` for versioning."""

from collections.abc import Mapping
from datetime import date
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from hullbook.core.log.payloads import Frozen, Payload, Upcaster
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import Stage
from hullbook.core.numbers import counted
from hullbook.core.text import Name

Scope = Literal["basic", "extended"]


class PersonChanged(Payload):
    """Each change states the person in full. Only a later change undoes one."""

    SUBJECT = "yard"
    ROLES = (Role.ADMINISTRATOR,)
    SIGNED = True
    NAMES: ClassVar[Mapping[str, str]] = {"name": "person"}

    name: Name
    roles: tuple[Role, ...]
    public_key: Annotated[str, Field(pattern="^[0-9a-f]{64}$")] | None
    reason: str = ""


class PersonEnrolled(PersonChanged):
    TYPE = "person-enrolled"

    def __str__(self) -> str:
        return f"{self.name} enrolled as {', '.join(self.roles)}"


class RolesChanged(PersonChanged):
    TYPE = "roles-changed"

    def __str__(self) -> str:
        return f"Roles of {self.name}: {', '.join(self.roles) or 'none'}"


class KeyRevoked(PersonChanged):
    TYPE = "key-revoked"

    def __str__(self) -> str:
        return f"Key of {self.name} revoked"


class KeyReplaced(PersonChanged):
    TYPE = "key-replaced"

    def __str__(self) -> str:
        return f"New key for {self.name}"


class EventDisowned(Payload):
    """An administrator has seen that an event was written without authority."""

    TYPE = "event-disowned"
    SUBJECT = "yard"
    ROLES = (Role.ADMINISTRATOR,)
    SIGNED = True

    event: int
    reason: str

    def __str__(self) -> str:
        return f"Disowns event {self.event}"


class SigningSet(Payload):
    """While it is `required`, every record is signed by its author."""

    TYPE = "signing-set"
    SUBJECT = "yard"
    ROLES = (Role.ADMINISTRATOR,)
    SIGNED = True

    required: bool

    def __str__(self) -> str:
        return "Every record must be signed" if self.required else "Only surveyors and administrators must sign"


class SurveyorsAct(Payload):
    """`reviews` gives the positions of the design or the tests that the act passes judgement on."""

    ROLES = (Role.SURVEYOR,)
    SIGNED = True

    reviews: tuple[int, ...] = ()


class Answer(Frozen):
    """`item` is BOOK/NAME."""

    item: str
    answer: Literal["accepted", "rejected", "not-applicable"]
    reason: str = ""


class Answers(SurveyorsAct):
    revision: Name
    answers: tuple[Answer, ...]
    note: str = ""

    def to(self, item: str) -> Answer:
        return next(each for each in self.answers if each.item == item)

    def tally(self) -> str:
        given = [each.answer for each in self.answers]
        return ", ".join(f"{given.count(each)} {each}" for each in dict.fromkeys(given)) or "no items"


class WorksApproved(SurveyorsAct):
    TYPE = "works-approved"
    SUBJECT = "yard"

    valid_from: date
    valid_until: date
    supervisor: Name
    deputy: Name
    note: str = ""

    def __str__(self) -> str:
        term = f"{self.valid_from} to {self.valid_until}"
        return f"Works approved from {term}; supervisor {self.supervisor}, deputy {self.deputy}"


class RevisionDecided(Answers):
    """Tied to the submission itself, so that no other content can take its place under the same name."""

    TYPE = "revision-decided"
    SUBJECT = "series"

    submission: int
    approved: bool
    significant: bool = False
    reason: str = ""

    def __str__(self) -> str:
        decision = f"approved{' as a significant change' if self.significant else ''}" if self.approved else "rejected"
        return f"Revision {self.revision} {decision} ({self.tally()})"


class RevisionScheduled(Payload):
    TYPE = "revision-scheduled"
    SUBJECT = "series"
    ROLES = (Role.DESIGNER, Role.QUALITY)

    revision: Name
    from_hull: Name

    def __str__(self) -> str:
        return f"Revision {self.revision} takes effect from hull {self.from_hull}"


class TermsSet(SurveyorsAct):
    TYPE = "supervision-set"
    SUBJECT = "series"

    scope: Scope
    interruption_days: Annotated[int, Field(ge=1)]

    def __str__(self) -> str:
        return f"Supervision is {self.scope}; a gap of over {self.interruption_days} days calls for new prototype tests"


class PrototypePassed(SurveyorsAct):
    """`tests` gives, for each item of the sea trial and the final survey, the position of its answer."""

    TYPE = "prototype-passed"
    SUBJECT = "series"

    hull: Name
    revision: Name
    scope: Scope
    tests: dict[str, int]
    note: str = ""

    def __str__(self) -> str:
        return f"Prototype tests passed on {self.hull}, revision {self.revision}"


class ProductionChanged(Payload):
    TYPE = "production-changed"
    SUBJECT = "series"
    BINDING = True

    reason: str

    def __str__(self) -> str:
        return "Production changed"


class SamplingPlanned(SurveyorsAct):
    """Calls for a control panel, or for coupons of one `property`, from every so many hulls and from those picked."""

    TYPE = "sampling-planned"
    SUBJECT = "series"
    NAMES: ClassVar[Mapping[str, str]] = {"name": "plan"}

    name: Name
    property: str | None
    every: Annotated[int, Field(ge=1)] | None

    def sample(self) -> str:
        return f"{self.property} coupons" if self.property else "a control panel"

    def __str__(self) -> str:
        which = {None: "the hulls that a surveyor picks", 1: "every hull"}.get(self.every, f"one hull in {self.every}")
        return f'Sampling plan "{self.name}": {self.sample()} from {which}'


class HullPicked(SurveyorsAct):
    TYPE = "hull-picked"

    plan: Name

    def __str__(self) -> str:
        return f'Picked for the sampling plan "{self.plan}"'


class ControlPanelMade(Payload):
    TYPE = "control-panel-made"
    ROLES = (Role.QUALITY,)

    note: str = ""

    def __str__(self) -> str:
        return "Control panel made"


class PapersFiled(Payload):
    """About a series or one hull. Each of `papers` is BOOK/NAME."""

    TYPE = "papers-filed"
    SUBJECT = None
    ROLES = (Role.DESIGNER, Role.QUALITY)
    NATURE = "evidence"

    series: Name
    revision: Name
    papers: Annotated[tuple[str, ...], Field(min_length=1)]
    note: str = ""

    def __str__(self) -> str:
        what = ", ".join(self.papers) if len(self.papers) < 4 else counted(len(self.papers), "required document")
        return f"Filed for revision {self.revision}: {what}"


class AtStage(Payload):
    stage: Stage


class StageReached(AtStage):
    TYPE = "stage-reached"
    ROLES = (Role.QUALITY,)
    BINDING = True

    note: str = ""

    def __str__(self) -> str:
        return f"Ready for the {self.stage} survey"


class StageSurveyed(Answers, AtStage):
    TYPE = "stage-surveyed"

    def __str__(self) -> str:
        return f"{self.stage.capitalize()} survey: {self.tally()}"


class FindingRaised(Payload):
    """A defect. Logs of earlier releases also hold a `review` just before each amendment of failed evidence."""

    TYPE = "finding-raised"
    ROLES = (Role.QUALITY, Role.SURVEYOR)
    BINDING = True

    text: str
    check: str | None = None
    review: bool = False

    def __str__(self) -> str:
        return f"Finding: {self.text}"


class FindingStep(Payload):
    finding: int


class FindingRepaired(FindingStep):
    TYPE = "finding-repaired"
    ROLES = (Role.QUALITY,)
    NATURE = "repair"

    note: str

    def __str__(self) -> str:
        return f"Finding F{self.finding} repaired"


class FindingJudged(SurveyorsAct, FindingStep):
    TYPE = "finding-judged"

    outcome: Literal["closed", "conceded", "reopened"]
    reason: str

    def __str__(self) -> str:
        return f"Finding F{self.finding} {self.outcome}"


class CheckWaived(SurveyorsAct):
    """Keeps what the check said, since the concession covers that and nothing worse.

    One `beyond_certificate` is on something that only a newer version of a book asks of a certified hull.
    """

    TYPE = "check-waived"
    VERSION = 2
    UPCASTERS: ClassVar[Mapping[int, Upcaster]] = {1: dict}  # version 2 only added an optional field

    check: str
    reason: str
    verdict: str
    required: float | None
    actual: float | None
    evidence: tuple[int, ...]
    revision: Name
    beyond_certificate: bool = False

    def __str__(self) -> str:
        return f"Concession on {self.check}"


class RetestAccepted(SurveyorsAct):
    TYPE = "retest-accepted"

    replaced: int
    retest: int
    reason: str

    def __str__(self) -> str:
        return f"Event {self.retest} accepted as the retest of event {self.replaced}"


class Issued(Payload):
    """The one attachment is the document. The rest is what it was issued on: verdicts and book versions."""

    SUBJECT = None

    document: str
    position: int
    head: str
    hulls: dict[str, str]
    checks: dict[str, str]
    books: dict[str, str]

    def __str__(self) -> str:
        return f"Issued: {self.document}"


class ReportIssued(Issued):
    TYPE = "report-issued"


class SurveyReportIssued(SurveyorsAct, Issued):
    TYPE = "survey-report-issued"


class CertificateIssued(SurveyorsAct, Issued):
    TYPE = "certificate-issued"

    book: str
    revision: Name
