"""What backups, exports, upgrades and deep checks answer."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from hullbook.core.errors import Refusal


class Unconfirmed(Refusal):
    """The one refusal after which something may have been written: the server was lost while committing.

    Repeating the call on the same `Yard`, or under the same request id, stores the record once.
    """


@dataclass(frozen=True, kw_only=True)
class Copied:
    """A backup or an export, and the log that it holds."""

    file: Path
    events: int
    head: str

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"file": str(self.file)}


@dataclass(frozen=True, kw_only=True)
class Upgraded:
    """The format `before` and `after`. `backup` is None if there was nothing to do."""

    before: str
    after: str
    backup: Path | None

    def to_json(self) -> dict[str, Any]:
        return asdict(self) | {"backup": self.backup and str(self.backup)}


@dataclass(frozen=True, kw_only=True)
class ResultsCheck:
    """Stored results held against a replay of the log.

    `stale` results are of other rule books or an earlier event. No answer is drawn from those, so none is `compared`.
    """

    compared: int
    stale: bool
    problems: tuple[str, ...]

    @property
    def ok(self) -> bool:
        return not self.problems

    def to_json(self) -> dict[str, Any]:
        return {"ok": self.ok, **asdict(self), "problems": list(self.problems)}
