"""Facts: what the log amounts to.

An event puts forward *candidates* for facts, each with a rank, and the fact is the candidate of lowest rank: the
weakest coupons, the latest adoption. So facts cannot depend on the order of entry, a new record costs the same
however long the history, and withdrawing a record lets the next candidate stand.
"""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Generic, Literal, NamedTuple, Protocol, TypeVar

from hullbook.core.errors import Refusal
from hullbook.core.likeness import as_seen
from hullbook.core.log import acts, payloads
from hullbook.core.log.envelope import Subject

P = TypeVar("P", bound=payloads.Payload, covariant=True)

_SEPARATOR = "\t"  # no name holds a tab
_LISTED: set[str] = set()
_BEHIND: dict[str, type[payloads.Payload]] = {}


class Key(NamedTuple):
    subject_kind: str
    subject: str
    kind: str
    name: str

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(self.name.split(_SEPARATOR))

    @property
    def is_listed(self) -> bool:
        return self.kind.partition(_SEPARATOR)[0] in _LISTED

    @property
    def is_grouped(self) -> bool:
        return _SEPARATOR in self.kind

    def all_of_kind(self) -> "Key":
        """Stands for the list of this subject's facts of this kind."""
        return self._replace(name="\n")

    def is_among(self, read: Container["Key"]) -> bool:
        """Whether it was read, alone or in a list."""
        return self in read or self.all_of_kind() in read

    @property
    def is_list(self) -> bool:
        return self.name == "\n"


class Candidate(NamedTuple):
    """`tie` settles equal ranks. The rest is the record behind it."""

    rank: float
    tie: int
    position: int
    type: str
    version: int
    value: str
    author: str
    happened: str


class FactSource(Protocol):
    """All that a check can ask."""

    @property
    def fact(self) -> Callable[[Key], Candidate | None]:
        """The standing candidate."""

    def keys(self, subject: Subject, kind: str) -> list[Key]:
        """Every key of one kind that has a candidate, sorted."""


class FactStore(FactSource, Protocol):
    def rivals(self, subject: Subject, kind: str) -> Mapping[str, Sequence[Candidate]]:
        """By name, every candidate of one kind about a subject, standing or not."""

    def held(self, position: int) -> list[tuple[Key, Candidate]]:
        """An event's candidates."""

    def everywhere(self, kind: "Kind[P]") -> "list[Found[P]]":
        """Every candidate of one kind across the yard, standing or not, in the log's order."""

    def add(self, key: Key, candidate: Candidate) -> bool:
        """Whether it now stands."""

    def at(self, position: int) -> Candidate | None:
        """Any candidate of an event, if it is in force."""

    def keys_from(self, position: int) -> Iterable[Key]:
        """The keys for which an event has candidates."""

    def withdraw(self, position: int) -> None: ...


@dataclass(frozen=True)
class Found(Generic[P]):
    """A fact, with the event behind it."""

    key: Key
    position: int
    author: str
    happened: datetime
    record: P

    @property
    def order(self) -> tuple[datetime, int]:
        """Acts with the same time take effect in log order."""
        return self.happened, self.position


@dataclass(frozen=True, eq=False)
class Kind(Generic[P]):
    """A kind of fact about the yard, a series or a hull. Checks list the `evidence` among the facts that they read.

    A check may ask for every fact of a `listed` kind, so a change to one is also a change to `all_of_kind`.
    A `loose` kind takes look-alike names for one, and so does a group of any kind that is about the whole yard.
    """

    name: str
    record: type[P]
    about: Literal["yard", "series", "hull"] = "hull"
    evidence: bool = True
    listed: bool = False
    loose: bool = False

    def __post_init__(self) -> None:
        if _SEPARATOR not in self.name:
            _BEHIND[self.name] = self.record
            if self.listed:
                _LISTED.add(self.name)

    def within(self, *group: str) -> "Kind[P]":
        """The facts of one group, such as one welder's certificates, which can be listed without the others."""
        names = map(as_seen, group) if self.about == "yard" else group
        return Kind(
            _SEPARATOR.join((self.name, *names)), self.record, self.about, self.evidence, self.listed, self.loose
        )

    def key(self, subject: Subject, *names: str) -> Key:
        name = _SEPARATOR.join(map(as_seen, names) if self.loose else names)
        return tuple.__new__(Key, (*subject, self.name, name))  # twice as fast as Key(...)

    def find(self, store: FactSource, subject: Subject, *names: str) -> Found[P] | None:
        key = self.key(subject, *names)
        candidate = store.fact(key)
        return self.read(key, candidate) if candidate else None

    def every(self, store: FactSource, subject: Subject) -> list[Found[P]]:
        """In the order that they happened."""
        found = [self.read(key, candidate) for key in store.keys(subject, self.name) if (candidate := store.fact(key))]
        return sorted(found, key=lambda each: each.order)

    def read(self, key: Key, candidate: Candidate) -> Found[P]:
        record = _record(candidate.type, candidate.version, candidate.value)
        assert isinstance(record, self.record)
        return Found(key, candidate.position, candidate.author, datetime.fromisoformat(candidate.happened), record)


@lru_cache(maxsize=1024)
def _record(type_name: str, version: int, text: str) -> payloads.Payload:
    try:
        return payloads.read_payload(type_name, version, text)
    except Refusal as refusal:  # its advice is about the log, where this payload could be read when it was folded
        raise RuntimeError("A stored fact cannot be read.") from refusal


def types_behind(kind: str) -> list[str]:
    """The types of event that can put a candidate forward for a kind of fact."""
    record = _BEHIND.get(kind.partition(_SEPARATOR)[0], payloads.Payload)
    return [name for name, each in payloads.TYPES.items() if issubclass(each, record)]


# A comment says what tells facts of one kind apart, where that is not the event's position.
SETTINGS = Kind("settings", payloads.YardFounded, "yard", evidence=False)
FIRST_PERSON = Kind("first-person", acts.PersonChanged, "yard")
PERSON = Kind("person", acts.PersonChanged, "yard")  # name
PUBLIC_KEY = Kind("public-key", acts.PersonChanged, "yard")  # key
DISOWNED = Kind("disowned", acts.EventDisowned, "yard")  # the position disowned
SIGNING = Kind("signing", acts.SigningSet, "yard")
VOID = Kind("void", payloads.Payload, "yard")  # position, and the objection
NEWER = Kind("newer", payloads.Payload, "yard")  # the position of a void event that a later release may understand
WORKS = Kind("works", acts.WorksApproved, "yard", listed=True)

REVISION = Kind("revision", payloads.DesignSubmitted, "series", evidence=False)  # revision
DECISION = Kind("decision", acts.RevisionDecided, "series")  # submission
FIRST_APPROVAL = Kind("first-approval", acts.RevisionDecided, "series")  # submission
SIGNIFICANT = Kind("significant", acts.RevisionDecided, "series", listed=True)  # submission
DESIGN_ANSWER = Kind("design-answer", acts.RevisionDecided, "series")  # submission and item
SCHEDULED = Kind("scheduled", acts.RevisionScheduled, "series")
TERMS = Kind("terms", acts.TermsSet, "series", evidence=False)
SERIES_HULL = Kind("series-hull", payloads.HullStarted, "series", listed=True)  # hull
PROTOTYPE = Kind("prototype", acts.PrototypePassed, "series", listed=True)
PRODUCTION_CHANGE = Kind("production-change", acts.ProductionChanged, "series", listed=True)
SAMPLING = Kind("sampling", acts.SamplingPlanned, "series", listed=True)  # plan
SERIES_PAPERS = Kind("series-papers", acts.PapersFiled, "series", listed=True)

STARTED = Kind("started", payloads.HullStarted, evidence=False)
BUILT_TO = Kind("built-to", payloads.BuiltTo, evidence=False)
ADOPTION = Kind("adoption", payloads.RevisionAdopted, listed=True)
LOWEST_COUPONS = Kind("lowest-coupons", payloads.CouponTested)  # material and property
HIGHEST_COUPONS = Kind("highest-coupons", payloads.CouponTested)  # material and property
COUPONS = Kind("coupons", payloads.CouponTested)  # material, property and the ranking
GAUGING = Kind("gauging", payloads.ThicknessGauged)  # member and the ranking
THINNEST_GAUGING = Kind("thinnest-gauging", payloads.ThicknessGauged)  # member
SPECIMENS = Kind("specimens", payloads.CouponTested)  # a digest of labelled results, to know them if they come again
RETEST = Kind("retest", acts.RetestAccepted)  # the position of the result replaced
SET_ASIDE = Kind("set-aside", payloads.Measurement)
CONTROL_PANEL = Kind("control-panel", acts.ControlPanelMade)
PICKED = Kind("picked", acts.HullPicked)  # plan
HULL_PAPER = Kind("hull-paper", acts.PapersFiled)  # paper
REACHED = Kind("reached", acts.AtStage, evidence=False)  # stage
FIRST_SURVEY = Kind("first-survey", acts.StageSurveyed, evidence=False)  # stage
SURVEY = Kind("survey", acts.StageSurveyed, listed=True)
ANSWER = Kind("answer", acts.StageSurveyed)  # item
FINDING = Kind("finding", acts.FindingRaised)  # F and its position
FINDING_STEP = Kind("finding-step", acts.FindingStep)  # finding
CONCESSION = Kind("concession", acts.CheckWaived)  # check
CERTIFICATE = Kind("certificate", acts.CertificateIssued)  # book

# About whatever its event is about.
ISSUED = Kind("issued", acts.Issued)  # SHA-256; nothing reads it, but it makes a retraction need authority
