"""How the candidates for a fact rank. The lowest stands."""

from hullbook.core.log.envelope import Event

Rank = tuple[float, int]
"""The second number settles equal ranks."""


ANY: Rank = (0, 0)  # the first in the log stands
LAST_RESORT: Rank = (1e18, 0)


def latest(event: Event) -> Rank:
    return -event.happened.timestamp(), -event.position


def earliest(event: Event) -> Rank:
    return event.happened.timestamp(), 0


def last_logged(event: Event) -> Rank:
    return -event.position, 0


def lowest(value: float, event: Event) -> Rank:
    """Of equal values the earlier test stands, so that the order of entry never decides."""
    return value, round(event.happened.timestamp() * 1e6)
