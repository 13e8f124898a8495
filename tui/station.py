"""One terminal's hold on the yard: what it last heard, what it remembers, and how long its key stays open."""

import asyncio
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime, tzinfo
from functools import cached_property, partial
from zoneinfo import ZoneInfo

from hullbook.tui.background import in_thread
from hullbook.yard import Refusal, Yard, YardInfo
from hullbook.yard.files import FilePath
from hullbook.yard.watching import Lookout

WAIT_S = 0.5
"""The longest wait for the log to grow, and so the time between two signs of life from the database."""
SILENCE_S = 5.0
KEY_OPEN_S = 120.0

Draft = dict[str, tuple[str, str]]
"""A checklist's unsigned answers: by item, the answer and its reason."""


@dataclass
class Station:
    """`memory` holds the last value of each field that forms remember. `changes` counts what there was to reload.

    `key_file` gives a user's key, or None for its usual place.
    """

    yard: Yard
    key_file: Callable[[str], FilePath | None] = lambda user: None
    info: YardInfo | None = None
    changes: int = 0
    memory: dict[str, str] = field(default_factory=dict)
    drafts: dict[tuple[str, ...], Draft] = field(default_factory=dict)
    signed_at: float = field(default_factory=time.monotonic)
    _heard: float = field(default_factory=time.time)
    _refusal: str = ""

    @cached_property
    def lookout(self) -> Lookout:
        return Lookout(self.yard)

    @property
    def zone(self) -> tzinfo:
        return ZoneInfo(self.info.timezone) if self.info else UTC

    @property
    def heard(self) -> datetime:
        """When the database last answered, in yard time."""
        return datetime.fromtimestamp(self._heard, self.zone)

    @property
    def problem(self) -> str:
        """Why what is shown may be out of date; blank while it is not."""
        is_silent = time.time() - self._heard > SILENCE_S
        return self._refusal or ("The database does not answer." if is_silent else "")

    async def follow(self, tell: Callable[[], object]) -> None:
        """Never returns. Calls `tell` whenever the database has answered or failed to."""
        while True:
            try:
                if self.info is None or self._refusal or await self._has_moved(self.info.position):
                    self.info = await in_thread(self.yard.info)
                    self.changes += 1
                self._heard, self._refusal = time.time(), ""
            except Refusal as refusal:
                self._refusal = str(refusal)
            tell()
            await asyncio.sleep(WAIT_S if self._refusal else 0)

    async def _has_moved(self, position: int) -> bool:
        return await in_thread(partial(self.yard.wait_for_change, position, WAIT_S)) != position

    def lock_if_idle(self) -> None:
        """A terminal that is open all day must not sign for whoever walks up to it."""
        if time.monotonic() - self.signed_at > KEY_OPEN_S:
            self.lookout.lock()
