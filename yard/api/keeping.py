"""Backups, exports and upgrades."""

import time

from hullbook.yard.api.base import Base

_POLL_S = 0.1


class Keeping(Base):
    def wait_for_change(self, position: int, timeout: float) -> int:
        """Blocks until the log has grown past `position`, or for `timeout` seconds, and returns its last position."""
        deadline = time.monotonic() + timeout
        while True:
            with self._session(write=False) as session:
                head = session.head.position
            if head > position or (left := deadline - time.monotonic()) <= 0:
                return head
            time.sleep(min(left, _POLL_S))
