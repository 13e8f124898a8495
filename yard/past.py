"""The two clocks. Questions about the past replay the log in memory and store nothing."""

import re
from dataclasses import dataclass
from datetime import datetime

from hullbook.core.clock import When, end_of
from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import checks_of, design_of
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import PapersFiled, StageSurveyed
from hullbook.core.log.facts import FactStore
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import EventRetracted, HullStarted
from hullbook.yard.session import Session

KnownAt = int | When

BEAR_ON_SISTERS = (HullStarted.TYPE, PapersFiled.TYPE, StageSurveyed.TYPE, EventRetracted.TYPE)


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
        self._session = session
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

    def checks(self, hull: str) -> tuple[Check, ...]:
        design = design_of(self.facts, hull)
        return checks_of(self._session.engine.hull(design, self.facts, hull).run_all().values()) if design else ()
