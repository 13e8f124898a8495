"""Supervising a series: works approval, plan approval, papers, the prototype and sampling."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from hullbook.core.clock import When, day_of
from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import checks_of
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import NeedsConfirmation, Refusal, choices
from hullbook.core.log import acts, facts as kinds
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.stages import Stage
from hullbook.core.properties import find_property
from hullbook.core.text import normal, valid_name, valid_note, valid_reason
from hullbook.yard import checklists, papers, prototypes, status, works
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.recording import record
from hullbook.yard.registers import Answers, PaperStatus, Question, SeriesStatus, WorksApproval
from hullbook.yard.series import series_status
from hullbook.yard.session import Session

_LONGEST = 36_500


class Series(Base):
    def works_approvals(self) -> list[WorksApproval]:
        with self._reading() as session:
            return works.approvals(session.facts)

    def approve_works(
        self,
        *,
        supervisor: str,
        deputy: str,
        valid_from: str | date | None = None,
        valid_until: str | date | None = None,
        note: str = "",
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """By default from today, for two years; for four if it extends an approval without a gap. Signed."""
        supervisor, deputy, files = (
            valid_name(supervisor, "supervisor"),
            valid_name(deputy, "deputy"),
            [read_file(each) for each in attach],
        )
        if supervisor == deputy:
            raise Refusal("The supervisor cannot be their own deputy. Name two people.", field="deputy")
        with self._signing() as session:
            first = session.day(None) if valid_from is None else day_of(valid_from, "valid_from")
            longest = works.longest_term(works.approvals(session.facts), first)
            last = longest if valid_until is None else day_of(valid_until, "valid_until")
            if not first <= last <= longest:
                raise Refusal(
                    f"An approval runs two years at first and four as an extension. Give a last day from {first} "
                    f"to {longest}.",
                    field="valid_until",
                )
            approved = acts.WorksApproved(
                valid_from=first,
                valid_until=last,
                supervisor=supervisor,
                deputy=deputy,
                note=valid_note(note),
                attachments=session.attach(*files),
            )
            # Dated from its first day, so that `as_of` finds it for the work that it covers.
            return record(session, YARD, approved, min(first, session.day(None)))

    def design_checklist(self, series: str, revision: str) -> list[Question]:
        with self._reading() as session:
            return checklists.questions(
                session, session.revision(session.series(series), normal(revision)).record.design, Stage.DESIGN
            )

    def approve_design(
        self,
        series: str,
        revision: str,
        *,
        answers: Answers | None = None,
        significant: bool | None = None,
        note: str = "",
        on: When | None = None,
        confirm: bool = False,
    ) -> Recorded:
        """After the first revision, say whether the change is `significant` and so needs a new prototype. Signed."""
        with self._signing() as session:
            design = session.revision(session.series(series), normal(revision)).record.design
            is_first = session.revisions_of(design.series)[0].key.name == design.revision
            if significant is None and not is_first:
                raise Refusal(
                    "Say whether this change calls for new prototype tests: --significant or --minor.",
                    field="significant",
                )
            checks = checks_of(session.engine.unsupervised(design, MemoryFacts()).run_all().values())
            failed = [each.id for each in checks if each.blocks and each.verdict is Verdict.FAIL]
            if failed and not confirm:
                raise NeedsConfirmation(
                    f"The design fails {', '.join(failed)}. Its hulls will fail too, approved or not."
                )
            return _decide(
                session,
                design,
                answers,
                on,
                approved=True,
                significant=bool(significant) and not is_first,
                note=valid_note(note),
            )

    def reject_design(self, series: str, revision: str, *, reason: str, on: When | None = None) -> Recorded:
        """Hulls built to it fail until they adopt another. Signed."""
        with self._signing() as session:
            design = session.revision(session.series(series), normal(revision)).record.design
            return _decide(session, design, None, on, approved=False, reason=valid_reason(reason))

    def papers(
        self, *, hull: str | None = None, series: str | None = None, revision: str | None = None
    ) -> list[PaperStatus]:
        """The documents that the books want, for a hull or for a revision of a series."""
        with self._reading() as session:
            return papers.listed(session, papers.target(session, hull, series, revision))

    def file_papers(
        self,
        files: Sequence[FilePath],
        *,
        covers: Sequence[str],
        hull: str | None = None,
        series: str | None = None,
        revision: str | None = None,
        note: str = "",
        on: When | None = None,
    ) -> Recorded:
        """`covers` names the wanted documents that the files hold; `all` stands for every one still missing."""
        contents = [read_file(each) for each in files]
        with self._writing() as session:
            return papers.file(session, papers.target(session, hull, series, revision), contents, covers, note, on)

    def series_status(self, series: str) -> SeriesStatus:
        with self._reading() as session:
            return series_status(session, session.series(series), session.facts, status.hulls(session, None))

    def set_supervision(
        self, series: str, *, scope: Literal["basic", "extended"], interruption_days: int, on: When | None = None
    ) -> Recorded:
        """A longer gap than `interruption_days` between two hulls' starts calls for new prototype tests. Signed."""
        if scope not in ("basic", "extended") or not 1 <= interruption_days <= _LONGEST:
            raise Refusal(f'Give the scope as "basic" or "extended", and 1 to {_LONGEST} days of interruption.')
        with self._signing() as session:
            return record(
                session, _series(session, series), acts.TermsSet(scope=scope, interruption_days=interruption_days), on
            )

    def pass_prototype(self, hull: str, *, note: str = "", on: When | None = None) -> Recorded:
        """The hull, which nothing else may block, has passed the prototype tests for its series. Signed."""
        with self._signing() as session:
            return prototypes.pass_prototype(session, session.hull(hull), valid_note(note), on)

    def change_production(self, series: str, *, reason: str, on: When | None = None) -> Recorded:
        """Calls for new prototype tests, for every hull that has not had its final survey."""
        with self._writing() as session:
            return record(session, _series(session, series), acts.ProductionChanged(reason=valid_reason(reason)), on)

    def plan_sampling(
        self, series: str, plan: str, *, property: str | None = None, every: int | None = None, on: When | None = None
    ) -> Recorded:
        """Coupons of `property`, or else a control panel, from one hull in `every` and from those picked. Signed."""
        if every is not None and not 1 <= every <= _LONGEST:
            raise Refusal("Give --every as 1 for every hull, 5 for one in five, and so on.", field="every")
        planned = acts.SamplingPlanned(
            name=valid_name(plan, "plan"),
            property=None if property is None else find_property(property).name,
            every=every,
        )
        with self._signing() as session:
            return record(session, _series(session, series), planned, on)

    def pick_hull(self, hull: str, *, plan: str, on: When | None = None) -> Recorded:
        """Makes a hull due under a sampling plan. Signed."""
        with self._signing() as session:
            hull, plan = session.hull(hull), session.named("plan", plan)
            plans = [
                key.name
                for key in session.facts.keys(Subject("series", session.design_of(hull).series), kinds.SAMPLING.name)
            ]
            if plan not in plans:
                raise Refusal(f'The series has no sampling plan "{plan}". {choices(plan, plans)}', field="plan")
            return record(session, Subject("hull", hull), acts.HullPicked(plan=plan), on)


def _series(session: Session, series: str) -> Subject:
    session.revisions_of(series := session.series(series))
    return Subject("series", series)


def _decide(session: Session, design: Design, answers: Answers | None, on: When | None, **decision: object) -> Recorded:
    submission = session.revision(design.series, design.revision).position
    given = checklists.resolved(checklists.questions(session, design, Stage.DESIGN), answers or Answers())
    fields = {"revision": design.revision, "submission": submission, "reviews": (submission,), "answers": given}
    series, decided = Subject("series", design.series), acts.RevisionDecided.model_validate(fields | decision)
    return record(session, series, decided, session.after_others(on, acts.RevisionDecided, series))
