"""Verdicts of checks, and how they add up to a hull's."""

from collections.abc import Iterable
from enum import StrEnum

_SIGNS = {
    "fail": "✗",
    "pending": "?",
    "out-of-scope": "!",
    "waived": "~",
    "pass": "✓",
    "non-compliant": "✗",
    "incomplete": "?",
    "compliant": "✓",
}


class _Signed(StrEnum):
    """Members are listed worst first."""

    @property
    def label(self) -> str:
        """A sign and a word, so that no verdict is told by colour alone."""
        return f"{_SIGNS[self.value]} {self.value}"

    @property
    def rank(self) -> int:
        """0 for the worst."""
        return list(type(self)).index(self)


class Verdict(_Signed):
    FAIL = "fail"
    PENDING = "pending"
    OUT_OF_SCOPE = "out-of-scope"
    WAIVED = "waived"
    PASS = "pass"


class HullVerdict(_Signed):
    NON_COMPLIANT = "non-compliant"
    INCOMPLETE = "incomplete"
    COMPLIANT = "compliant"


class Level(StrEnum):
    """A requirement blocks a hull. Advice is shown and never blocks."""

    REQUIREMENT = "requirement"
    ADVICE = "advice"


def hull_verdict(requirements: Iterable[Verdict]) -> HullVerdict:
    found = set(requirements)
    if Verdict.FAIL in found:
        return HullVerdict.NON_COMPLIANT
    if found and found <= {Verdict.PASS, Verdict.WAIVED}:
        return HullVerdict.COMPLIANT
    return HullVerdict.INCOMPLETE
