"""The result of one rule for one subject, and its working."""

from dataclasses import asdict, dataclass
from typing import Any, Self

from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.engine.working import Step
from hullbook.core.numbers import show, show_apart, with_unit

_BROKEN = {"≥": "<", "≤": ">"}


@dataclass(frozen=True, kw_only=True)
class Check:
    """`actual` must stand in `relation` to `required`. `evidence` lists the positions of the records used.

    `reason` says what is missing, why the check is out of scope, or what was found where there is no number.
    `readings` names the probable readings of the book that the result rests on. `role` is who can settle it.
    One that is `beyond_certificate` is asked only by newer rules than its hull was certified under, and is advice.
    """

    id: str
    rulebook: str
    clause: str
    title: str
    subject: str
    quantity: str
    kind: str
    level: Level
    verdict: Verdict
    required: float | None
    actual: float | None
    relation: str
    unit: str
    reason: str
    evidence: tuple[int, ...]
    readings: tuple[str, ...]
    role: str
    waivable: bool
    beyond_certificate: bool = False

    @property
    def figures(self) -> tuple[str, str]:
        """Actual and required without the unit, with enough digits to tell them apart; blank where unknown."""
        if self.actual is None or self.required is None:
            return (
                "" if self.actual is None else show(self.actual),
                "" if self.required is None else show(self.required),
            )
        return show_apart(self.actual, self.required)

    @property
    def comparison(self) -> str:
        """Such as `3750 < 3977 g/m²`; blank unless both numbers are known."""
        actual, required = self.figures
        relation = self.relation if self.verdict is Verdict.PASS else _BROKEN.get(self.relation)
        return with_unit(f"{actual} {relation} {required}", self.unit) if actual and required else ""

    @property
    def margin(self) -> float | None:
        """How far the check is inside its limit, as a fraction of the limit; negative outside."""
        if self.actual is None or not self.required:
            return None
        spare = self.actual - self.required if self.relation == "≥" else self.required - self.actual
        return round(spare / abs(self.required), 9) + 0.0

    @property
    def blocks(self) -> bool:
        """Whether this check keeps its hull from being compliant."""
        return self.level is Level.REQUIREMENT and self.verdict not in (Verdict.PASS, Verdict.WAIVED)

    def to_json(self) -> dict[str, Any]:
        return {**vars(self), "evidence": list(self.evidence), "readings": list(self.readings)}

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Self:
        data["level"], data["verdict"] = Level(data["level"]), Verdict(data["verdict"])
        data["evidence"], data["readings"] = tuple(data["evidence"]), tuple(data["readings"])
        return cls(**data)


@dataclass(frozen=True)
class Working:
    check: Check
    steps: tuple[Step, ...]
    readings: tuple[Reading, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            **self.check.to_json(),
            "working": [asdict(step) for step in self.steps],
            "readings_relied_on": [asdict(reading) for reading in self.readings],
        }
