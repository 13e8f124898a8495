"""What screens ask of a yard, beyond its public methods. Internal."""

from collections import deque
from collections.abc import Callable, Iterable
from typing import Literal

from hullbook.core.engine.check import Check
from hullbook.core.log.acts import StageSurveyed
from hullbook.core.text import normal, valid_name
from hullbook.yard import areas, building, history, keys
from hullbook.yard.api import Yard
from hullbook.yard.changes import Impact, Recorded
from hullbook.yard.files import FilePath
from hullbook.yard.recording import require_role
from hullbook.yard.views import Entry
from hullbook.yard.watching import naming, timeline


class Lookout:
    def __init__(self, yard: Yard) -> None:
        self.yard = yard

    def recent(self, count: int, *, types: Iterable[str] | None = None) -> list[Entry]:
        """The last `count` events, or the last of these `types`, newest first."""
        with self.yard._reading() as session:
            log = session.store.log
            if types is None:  # an amendment follows its target, so the tail holds all that its events need
                return history.entries(session, log.read(after=max(0, session.head.position - count)))[::-1]
            return [
                history.entry_at(session, each.position) for each in reversed(deque(log.of_types(list(types)), count))
            ]

    def areas(self, hulls: Iterable[str], *, by: Literal["stage", "chapter"]) -> dict[str, list[areas.Area]]:
        """Each hull's requirements, counted by build stage or by chapter of their book, from the stored results."""
        with self.yard._reading() as session:
            stored = ((hull, session.store.results.requirements(hull)) for hull in hulls)
            return {
                hull: areas.by_stage(checks) if by == "stage" else areas.by_chapter(checks, session.engine.books)
                for hull, checks in stored
            }

    def timeline(self, hull: str) -> list[timeline.Milestone]:
        """Oldest first, what each event changed on a hull under today's rules."""
        with self.yard._reading() as session:
            return timeline.timeline(session, session.hull(hull))

    def revision_impact(self, series: str, revision: str) -> Impact:
        """What would change if every hull of the series adopted a submitted revision."""
        with self.yard._reading() as session:
            submitted = session.revision(session.series(series), normal(revision)).position
            return building.design_impact(session, history.attachment(session, submitted, None))

    def foresee(self, act: Callable[[], Recorded]) -> tuple[Recorded, list[Check]]:
        """Calls `act`, which records through the yard, and takes it all back. Other writers wait meanwhile.

        Returns its answer, and the checks that the one hull concerned would then have; none if it concerns several.
        """
        with self.yard._rehearsing() as session:
            with self.yard._sharing(session):
                recorded = act()
            checks = list(session.checks_of(recorded.hulls[0].hull)) if len(recorded.hulls) == 1 else []
        return recorded, checks

    def names(self, kind: str, *of: str) -> list[str]:
        """What a form can offer for a kind of name, such as `welder`, or `panel` of a hull."""
        with self.yard._reading() as session:
            return list(dict.fromkeys(naming.LISTERS[kind](session, *map(normal, of))))

    def require_surveyor(self, key_file: FilePath | None) -> None:
        """Refuses a user whose answers could not be signed, for want of the role or the key. Needs no passphrase."""
        with self.yard._reading() as session:
            require_role(session, StageSurveyed)
            user = session.user
        if not self.is_unlocked:
            keys.require_held(user, key_file, next(each.public_key for each in self.yard.people() if each.name == user))

    @property
    def is_unlocked(self) -> bool:
        return self.yard._signer is not None

    def lock(self) -> None:
        """Forgets the key that `unlock` opened."""
        self.yard._signer = None

    def act_as(self, user: str) -> None:
        self.yard._user, self.yard._signer = valid_name(user, "user"), None
