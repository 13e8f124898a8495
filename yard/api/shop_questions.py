"""Questions about the laminating shop."""

from hullbook.core.clock import When, end_of, happened_at
from hullbook.core.log.payloads import CouponTested, ThicknessGauged
from hullbook.yard.api.base import Base
from hullbook.yard.laminating import register, trends
from hullbook.yard.laminating.register import Moulding, RoomClimate
from hullbook.yard.laminating.trends import LAST_HULLS, Trend


class ShopQuestions(Base):
    def mouldings(self, hull: str) -> list[Moulding]:
        """A hull's lay-up records with their checks, in the order laid."""
        with self._reading() as session:
            hull = session.hull(hull)
            facts = session.facts_of(session.design_of(hull), hull)
            return register.mouldings(session, facts, session.checks_of(hull))

    def rooms(self) -> list[str]:
        """Those that have readings."""
        with self._reading() as session:
            return register.rooms(session)

    def climate(self, room: str, *, start: When | None = None, end: When | None = None) -> RoomClimate:
        """A room's readings and gaps. Without `end`, up to its last reading; without `start`, for a week."""
        with self._reading() as session:
            first = None if start is None else happened_at(start, session.zone, session.now)
            last = None if end is None else end_of(end, session.zone, "end").replace(microsecond=0)
            return register.climate(session, session.named("room", room), first, last)

    def trends(self, series: str | None = None, *, hulls: int = LAST_HULLS) -> list[Trend]:
        """One for each coupon property and gauged panel of a series, or of every series, over its last `hulls`."""
        with self._reading() as session:
            if series is not None:
                session.revisions_of(session.series(series))
            names = (
                sorted({each.series for each in session.store.hulls.all()})
                if series is None
                else [session.series(series)]
            )
            return [each for name in names for each in trends.trends(session, session.facts, name, hulls=hulls)]

    def trend(
        self,
        series: str,
        *,
        material: str | None = None,
        property: str | None = None,
        member: str | None = None,
        direction: str | None = None,
        hulls: int = LAST_HULLS,
    ) -> Trend:
        """Of a `property` of a `material`, or of the thickness of a `member`."""
        with self._reading() as session:
            return trends.trend(session, session.series(series), (material, property, member), direction, hulls)

    def trend_advice(self, event: int) -> Trend | None:
        """The trend that a test result is the latest point of, if that point ends a run rule."""
        with self._reading() as session:
            found = session.envelope(event).open().in_effect()
            if not isinstance(found.payload, CouponTested | ThicknessGauged):
                return None
            series, topic = session.design_of(found.subject.name).series, trends.topic_of(found.payload)
            signalling = trends.signalling(session, series, topic)
            return next((each for each in signalling if each.points[-1].event == event), None)
