"""The two clocks. Questions about the past replay the log in memory and store nothing."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import datetime

from hullbook.core.clock import When, end_of
from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import Result, checks_of, design_of
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import FindingRaised, PapersFiled, StageSurveyed
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.facts import FactStore
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import EventRetracted, HullStarted
from hullbook.core.supervision.reviews import UNDER_REVIEW
from hullbook.yard.session import Session

KnownAt = int | When

BEAR_ON_SISTERS = (FindingRaised.TYPE, HullStarted.TYPE, PapersFiled.TYPE, StageSurveyed.TYPE, EventRetracted.TYPE)


@dataclass(frozen=True)
class Moment:
    """What the log held at `position`, of the work done by `as_of`."""

    position: int
    as_of: datetime | None = None


def moment_of(session: Session, as_of: When | None, known_at: KnownAt | None) -> Moment | None:
    """None for the present."""
    if as_of is None and known_at is None:
        return None
    if known_at is None:
        position = session.head.position
    elif isinstance(known_at, int) or (isinstance(known_at, str) and re.fullmatch(r"\s*-?[0-9]{1,18}\s*", known_at)):
        position = session.envelope(int(known_at)).position
    else:
        position = session.store.log.position_at(end_of(known_at, session.zone, "known_at"))
    return Moment(position, None if as_of is None else end_of(as_of, session.zone, "as_of"))


class Replay:
    """The facts at a moment: the whole yard's, or all that bear on one hull."""

    def __init__(self, session: Session, moment: Moment, hull: str | None = None) -> None:
        self._session, self.hull = session, hull
        self._last: dict[str, Mapping[str, Result]] = {}
        self._under_review: dict[str, list[Result]] = {}
        self.facts: FactStore = MemoryFacts()
        self.hulls: set[str] = set()
        for envelope in session.store.log.read(until=moment.position, hull=hull, also=BEAR_ON_SISTERS):
            fold(envelope.open(), self.facts, moment.as_of)
            if envelope.subject_kind == "hull" and hull in (None, envelope.subject):
                self.hulls.add(envelope.subject)

    def design_of(self, hull: str) -> Design:
        if design := design_of(self.facts, hull):
            return design
        self._session.design_of(hull)  # refuses a hull that is unknown even now
        raise Refusal(
            f'Hull "{hull}" had not been started by then. See `hullbook history` for when it was.', field="hull"
        )

    def results(self, hull: str) -> Mapping[str, Result]:
        if hull not in self._last:
            design, mark = design_of(self.facts, hull), UNDER_REVIEW.key(Subject("hull", hull))
            self._last = {hull: self._session.engine.hull(design, self.facts, hull).run_all() if design else {}}
            self._under_review[hull] = [each for each in self._last[hull].values() if mark in each.reads]
        return self._last[hull]

    def under_review(self, hull: str) -> list[Result]:
        if hull not in self._under_review:
            self.results(hull)
        return self._under_review[hull]

    def checks(self, hull: str) -> tuple[Check, ...]:
        return checks_of(self.results(hull).values())

    def take(self, event: Event) -> None:
        """Follows the log to its next event."""
        fold(event, self.facts)
        self._last, self._under_review = {}, {}

    def session(self) -> Session:
        """One for questions, which answers them all from this replay."""
        session = replace(self._session, replayed=lambda hull: self)
        session.head = self._session.head
        return session


@contextmanager
def from_the_log(session: Session) -> Iterator[Session]:
    """Meanwhile the session decides from a replay, and whoever has edited the computed tables gains nothing by it."""
    latest: list[Replay] = []

    def replayed(hull: str) -> Replay:
        if not latest or hull not in ("", latest[0].hull):
            latest[:] = [Replay(session, Moment(session.head.position), hull)]
        return latest[0]

    outer, session.replayed = session.replayed, session.replayed or replayed
    try:
        yield session
    finally:
        session.replayed = outer
