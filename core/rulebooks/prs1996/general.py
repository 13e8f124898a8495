"""The quality control of laminating, 4.4."""

from typing import Annotated

from pydantic import Field

from hullbook.core.rulebooks.prs1996 import quality_control
from hullbook.core.rulekit import BookInputs, Chapter, Coverage, Panel, Section, Stiffener

_Coefficient = Annotated[float, Field(gt=0, le=100)]


class _MemberInputs(BookInputs):
    """Coefficients read from the book's figures. They are kept with the design; no rule reads them."""

    ksd: _Coefficient | None = None
    kd: _Coefficient | None = None
    ksb: _Coefficient | None = None
    ksp: _Coefficient | None = None


def _without_rules(*clauses: object) -> list[Section]:
    reason = "Scantlings, materials and production: no rules in this release."
    return [
        Section(str(each), f"{'Section' if '.' in str(each) else 'Chapter'} {each}", Coverage.NOT_COVERED, reason)
        for each in clauses
    ]


CHAPTER = Chapter(
    rules=quality_control.RULES,
    items=quality_control.ITEMS,
    ledger=[
        *_without_rules(1, 2, 3, "4.1", "4.2", "4.3"),
        Section("4.4", "Quality control of laminating", Coverage.MEASURED, "Whether the results meet chapter 5."),
        *_without_rules(*range(5, 19)),
    ],
    inputs={Panel: _MemberInputs, Stiffener: _MemberInputs},
)
