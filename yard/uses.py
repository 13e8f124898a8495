"""One link in a chain of traceability."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Use:
    """The welder, procedure, heat or batch `name` went into `part` of `hull`, as `event` records.

    `state` is blank, or a word of warning about what was used, such as `withdrawn`.
    """

    kind: str
    name: str
    hull: str
    part: str
    weld: str = ""
    event: int
    state: str = ""
