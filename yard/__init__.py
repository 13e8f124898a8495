"""The public Python API. What this package exports is kept stable; its submodules are internal."""

from typing import TYPE_CHECKING, Any

from hullbook.core.design.grades import Grade, grades
from hullbook.core.engine.book import Coverage, Section
from hullbook.core.engine.check import Check, Working
from hullbook.core.engine.quantity import Reading
from hullbook.core.engine.verdict import HullVerdict, Level, Verdict
from hullbook.core.engine.working import Step
from hullbook.core.errors import NeedsConfirmation, NeedsKey, Refusal
from hullbook.core.log.payloads import Attachment
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import Stage
from hullbook.yard.books import RuleBook, rule_book, rule_books
from hullbook.yard.changes import Change, Impact, Rebuilt, Recorded
from hullbook.yard.comparison import Comparison, side_by_side
from hullbook.yard.designs import DesignCheck, check_design, design_schema, new_design
from hullbook.yard.diff import DesignDiff, Difference, diff_designs
from hullbook.yard.heats import Heat
from hullbook.yard.intake.coupons import CouponFile, Specimen, read_coupons
from hullbook.yard.keys import Key, new_key, public_key
from hullbook.yard.registers import (
    Answers,
    DocumentCheck,
    Finding,
    PaperStatus,
    Person,
    Question,
    RevisionState,
    SamplingState,
    SeriesStatus,
    Task,
    WorksApproval,
)
from hullbook.yard.tracing import Trace
from hullbook.yard.trials import HullTest
from hullbook.yard.uses import Use
from hullbook.yard.views import Entry, Explanation, HullStatus, HullSummary, Verification, YardInfo

if TYPE_CHECKING:
    from hullbook.yard.api import Yard

__all__ = [
    "Answers",
    "Attachment",
    "Change",
    "Check",
    "Comparison",
    "CouponFile",
    "Coverage",
    "DesignCheck",
    "DesignDiff",
    "Difference",
    "DocumentCheck",
    "Entry",
    "Explanation",
    "Finding",
    "Grade",
    "Heat",
    "HullStatus",
    "HullSummary",
    "HullTest",
    "HullVerdict",
    "Impact",
    "Key",
    "Level",
    "NeedsConfirmation",
    "NeedsKey",
    "PaperStatus",
    "Person",
    "Question",
    "Reading",
    "Rebuilt",
    "Recorded",
    "Refusal",
    "RevisionState",
    "Role",
    "RuleBook",
    "SamplingState",
    "Section",
    "SeriesStatus",
    "Specimen",
    "Stage",
    "Step",
    "Task",
    "Trace",
    "Use",
    "Verdict",
    "Verification",
    "Working",
    "WorksApproval",
    "Yard",
    "YardInfo",
    "check_design",
    "design_schema",
    "diff_designs",
    "grades",
    "new_design",
    "new_key",
    "public_key",
    "read_coupons",
    "rule_book",
    "rule_books",
    "side_by_side",
]


def __getattr__(name: str) -> Any:
    # Yard brings in SQLModel, which checking a design or reading a file does not need.
    if name == "Yard":
        from hullbook.yard.api import Yard

        return Yard
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
