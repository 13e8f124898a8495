# Everything that the package offers. `__init__.py` reads this list too.

from hullbook.core.design.grades import Grade as Grade, grades as grades
from hullbook.core.engine.book import Coverage as Coverage, Section as Section
from hullbook.core.engine.check import Check as Check, Working as Working
from hullbook.core.engine.quantity import Reading as Reading
from hullbook.core.engine.verdict import HullVerdict as HullVerdict, Level as Level, Verdict as Verdict
from hullbook.core.engine.working import Step as Step
from hullbook.core.errors import NeedsConfirmation as NeedsConfirmation, NeedsKey as NeedsKey, Refusal as Refusal
from hullbook.core.log.payloads import Attachment as Attachment
from hullbook.core.log.roles import Role as Role
from hullbook.core.log.stages import Stage as Stage
from hullbook.yard.api import Yard as Yard
from hullbook.yard.books import RuleBook as RuleBook, rule_book as rule_book, rule_books as rule_books
from hullbook.yard.changes import (
    Change as Change,
    DocumentIssued as DocumentIssued,
    Impact as Impact,
    Rebuilt as Rebuilt,
    Recorded as Recorded,
)
from hullbook.yard.comparison import Comparison as Comparison, side_by_side as side_by_side
from hullbook.yard.designs import (
    DesignCheck as DesignCheck,
    check_design as check_design,
    design_schema as design_schema,
    write_scantlings as write_scantlings,
)
from hullbook.yard.diff import DesignDiff as DesignDiff, Difference as Difference, diff_designs as diff_designs
from hullbook.yard.documents.house_style import copy_template as copy_template
from hullbook.yard.heats import Heat as Heat
from hullbook.yard.importing.mappings import ColumnMapping as ColumnMapping
from hullbook.yard.importing.members import export_members as export_members, import_members as import_members
from hullbook.yard.importing.run import Imported as Imported
from hullbook.yard.intake.coupons import CouponFile as CouponFile, Specimen as Specimen, read_coupons as read_coupons
from hullbook.yard.intake.kinds import IMPORT_KINDS as IMPORT_KINDS, read_import as read_import
from hullbook.yard.intake.members import read_members as read_members
from hullbook.yard.intake.templates import write_template as write_template
from hullbook.yard.intake.understood import Understood as Understood
from hullbook.yard.keys import Key as Key, new_key as new_key, public_key as public_key
from hullbook.yard.laminating.batches import Batch as Batch
from hullbook.yard.laminating.calibrations import Calibration as Calibration
from hullbook.yard.laminating.climate import ReadingsRecorded as ReadingsRecorded
from hullbook.yard.laminating.register import LaidSkin as LaidSkin, Moulding as Moulding, RoomClimate as RoomClimate
from hullbook.yard.laminating.trends import Trend as Trend, TrendPoint as TrendPoint
from hullbook.yard.registers import (
    Answers as Answers,
    Cure as Cure,
    DocumentCheck as DocumentCheck,
    Finding as Finding,
    PaperStatus as PaperStatus,
    Person as Person,
    Question as Question,
    RevisionState as RevisionState,
    SamplingState as SamplingState,
    SeriesStatus as SeriesStatus,
    Task as Task,
    WorksApproval as WorksApproval,
)
from hullbook.yard.safekeeping import (
    Copied as Copied,
    ResultsCheck as ResultsCheck,
    Unconfirmed as Unconfirmed,
    Upgraded as Upgraded,
)
from hullbook.yard.starters import new_design as new_design
from hullbook.yard.tracing import Trace as Trace
from hullbook.yard.trials import HullTest as HullTest
from hullbook.yard.uses import Use as Use
from hullbook.yard.views import (
    Entry as Entry,
    Explanation as Explanation,
    HullStatus as HullStatus,
    HullSummary as HullSummary,
    Verification as Verification,
    YardInfo as YardInfo,
)
from hullbook.yard.welding.register import (
    Qualification as Qualification,
    WelderLine as WelderLine,
    WeldLine as WeldLine,
    WeldRecord as WeldRecord,
    WeldRegister as WeldRegister,
)
