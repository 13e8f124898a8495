"""What imports leave in the log: their events and facts."""

from collections.abc import Iterator

from hullbook.core.log.envelope import Event
from hullbook.core.log.facts import Key
from hullbook.core.log.ranks import Rank


def candidates(event: Event) -> Iterator[tuple[Key, Rank]]:
    yield from ()
