"""What every document is drawn from: a replay of a verified log, never the stored results. Somebody signs these."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Working
from hullbook.yard.books import RuleBook, rule_books
from hullbook.yard.documents.parts import when
from hullbook.yard.history import history
from hullbook.yard.integrity import require_sound
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session
from hullbook.yard.summaries import status_of
from hullbook.yard.views import Entry, HullStatus


@dataclass(frozen=True)
class HullFile:
    design: Design
    books: list[RuleBook]
    workings: list[Working]
    status: HullStatus
    records: list[Entry]


class Source:
    """With `hull`, only what bears on that hull is replayed. `issuer` is blank unless the document is being issued."""

    def __init__(
        self, session: Session, moment: Moment | None, hull: str | None, issuer: str = "", *, is_signed: bool = False
    ) -> None:
        require_sound(session, to_sign=is_signed)
        self.issuer, self.is_signed = issuer, is_signed
        self.moment = moment or Moment(session.head.position)
        self.replay = Replay(session, self.moment, hull)
        self.session = self.replay.session()
        self.hull = cache(self._hull)

    def heading(self, title: str) -> dict[str, Any]:
        """The fields of a `Document`."""
        session = self.session
        last = session.envelope(self.moment.position)
        # No document is dated in the future, and none that is issued in the past, by another station's wrong clock.
        dated = session.now if self.issuer else min(last.open().recorded, session.now)
        dated = dated.astimezone(session.zone)
        basis = [("Records", f"Up to event {last.position}, as they stood on {when(dated)}")]
        if self.moment.as_of:
            basis.append(("Work done by", when(self.moment.as_of.astimezone(session.zone))))
        yard = {"yard": session.settings.name, "invented": session.settings.invented}
        return {
            "title": title,
            "position": last.position,
            "head": last.hash,
            "dated": dated,
            "basis": basis,
            "issuer": self.issuer,
            "is_signed": self.is_signed,
            **yard,
        }

    def _hull(self, hull: str) -> HullFile:
        facts, as_of, design = self.replay.facts, self.moment.as_of, self.replay.design_of(hull)
        workings = self.session.engine.hull(design, facts, hull).workings()
        return HullFile(
            design=design,
            books=[book for book in rule_books() if book.id in design.rulebooks],
            workings=workings,
            status=status_of(facts, hull, design, (each.check for each in workings), self.moment.position),
            records=[
                entry
                for entry in history(self.session, hull, self.moment.position)
                if as_of is None or entry.happened <= as_of or "event" in entry.payload or facts.at(entry.position)
            ],
        )
