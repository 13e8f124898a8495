"""Supervising a hull: stages, surveys, findings, concessions and retests."""

from collections.abc import Sequence
from dataclasses import replace

from hullbook.core.clock import When
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import Refusal
from hullbook.core.log import acts
from hullbook.core.log.envelope import Subject
from hullbook.core.log.stages import hull_stage
from hullbook.core.text import valid_note, valid_reason
from hullbook.yard import checklists, cures, findings, retests, status
from hullbook.yard.api.base import Base
from hullbook.yard.building import require_started
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.past import Moment, Replay
from hullbook.yard.recording import record
from hullbook.yard.registers import Answers, Cure, Finding, Question


class Surveys(Base):
    def reach_stage(self, hull: str, stage: str, *, note: str = "", on: When | None = None) -> Recorded:
        """The work of a stage is done, which makes its survey due."""
        with self._writing() as session:
            hull = session.hull(hull)
            require_started(session, hull, on)
            return record(
                session, Subject("hull", hull), acts.StageReached(stage=hull_stage(stage), note=valid_note(note)), on
            )

    def checklist(self, hull: str, stage: str) -> list[Question]:
        with self._reading() as session:
            hull = session.hull(hull)
            return checklists.questions(session, session.design_of(hull), hull_stage(stage), hull)

    def survey(
        self,
        hull: str,
        stage: str,
        answers: Answers,
        *,
        note: str = "",
        photos: Sequence[FilePath] = (),
        on: When | None = None,
    ) -> Recorded:
        """Answers some or all of a stage's items. The latest answer to an item stands. Signed."""
        surveyed, files = hull_stage(stage), [read_file(each) for each in photos]
        with self._signing() as session:
            hull = session.hull(hull)
            design = require_started(session, hull, on)
            if on is not None:  # a survey entered late saw the revision of its own day
                design = Replay(session, Moment(session.head.position, session.end_of_work(on)), hull).design_of(hull)
            asked = checklists.questions(session, design, surveyed, hull)
            if not (given := checklists.resolved(asked, answers)) and asked:
                raise Refusal(
                    f"That answers no item. See them with: hullbook survey {hull} {surveyed} --list", field="item"
                )
            survey = acts.StageSurveyed(
                stage=surveyed,
                revision=design.revision,
                answers=given,
                note=valid_note(note),
                attachments=session.attach(*files),
            )
            subject = Subject("hull", hull)
            return record(session, subject, survey, session.after_others(on, acts.StageSurveyed, subject))

    def findings(self, hull: str | None = None) -> list[Finding]:
        """Open and settled, oldest first."""
        with self._reading() as session:
            if hull is not None:
                session.design_of(hull := session.hull(hull))
            hulls = [each.hull for each in status.hulls(session, None)] if hull is None else [hull]
            return findings.register(session, hulls)

    def cures(self, hull: str) -> list[Cure]:
        """The hull's failures that were cured in the open, as by a repair or a late paper. They block nothing."""
        with self._reading() as session:
            return cures.cures(session, session.hull(hull))

    def raise_finding(
        self,
        hull: str,
        *,
        text: str = "",
        check: str | None = None,
        photos: Sequence[FilePath] = (),
        on: When | None = None,
    ) -> Recorded:
        """From a failed `check` or rejected item, or about anything else. Its id is F and the event's position."""
        text, files = valid_note(text, "text").strip(), [read_file(each) for each in photos]
        with self._writing() as session:
            hull = session.hull(hull)
            require_started(session, hull, on)
            failed = None if check is None else findings.check_named(session, hull, check)
            if failed and failed.verdict is not Verdict.FAIL:
                raise Refusal(
                    f"{failed.id} is {failed.verdict.label}. Leave out --check to raise a finding anyway.",
                    field="check",
                )
            if failed:
                text = text or f"{failed.subject}: {failed.title}. {failed.comparison or failed.reason}"
            if not text:
                raise Refusal("Say what was found with --text, or name the failed check with --check.", field="text")
            raised = acts.FindingRaised(
                text=text, check=failed.id if failed else None, attachments=session.attach(*files)
            )
            recorded = record(session, Subject("hull", hull), raised, on)
        return replace(recorded, summary=f"Finding F{recorded.event}: {text}")

    def repair_finding(
        self, finding: str | int, *, note: str, photos: Sequence[FilePath] = (), on: When | None = None
    ) -> Recorded:
        """Says what was done. The finding stays open until a surveyor has re-inspected it."""
        files = [read_file(each) for each in photos]
        with self._writing() as session:
            found = findings.unsettled(session, finding, on)
            repaired = acts.FindingRepaired(
                finding=found.records[0].position, note=valid_reason(note), attachments=session.attach(*files)
            )
            return record(session, Subject("hull", found.hull), repaired, on)

    def close_finding(self, finding: str | int, *, reason: str, on: When | None = None) -> Recorded:
        """The repair passed its re-inspection, or the amendment under review is accepted. Signed."""
        with self._signing() as session:
            return findings.judge(session, finding, "closed", valid_reason(reason), on)

    def reopen_finding(self, finding: str | int, *, reason: str, on: When | None = None) -> Recorded:
        """The repair failed its re-inspection. Signed."""
        with self._signing() as session:
            return findings.judge(session, finding, "reopened", valid_reason(reason), on)

    def concede_finding(self, finding: str | int, *, reason: str, on: When | None = None) -> Recorded:
        """Accepts it unrepaired, and waives the check that it came from. Signed."""
        with self._signing() as session:
            return findings.judge(session, finding, "conceded", valid_reason(reason), on)

    def waive(self, hull: str, check: str, *, reason: str, on: When | None = None) -> Recorded:
        """A concession for the check as it stands. It lapses if the values get worse. Signed."""
        with self._signing() as session:
            hull = session.hull(hull)
            return findings.waive(session, hull, findings.check_named(session, hull, check), valid_reason(reason), on)

    def accept_retest(self, retest: int, *, replaces: int, reason: str, on: When | None = None) -> Recorded:
        """Sets an earlier result aside in favour of a later test of the same thing. Signed."""
        with self._signing() as session:
            return retests.accept(session, retest, replaces, valid_reason(reason), on)
