"""Forms for designs, hulls and a surveyor's acts."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from rich.text import Text

from hullbook.core.log.stages import HULL_STAGES
from hullbook.core.properties import PROPERTIES
from hullbook.tui import texts
from hullbook.tui.forms.spec import (
    ATTACH,
    HULL,
    NOTE,
    ON,
    PHOTOS,
    REASON,
    SERIES,
    VALID,
    Field,
    Form,
    Texts,
    either,
    optional,
    path,
    whole,
)
from hullbook.yard import Recorded, Yard, check_design
from hullbook.yard.watching import Lookout

_REVISION = Field("revision", "Revision", options="revision", of=("series",))
_FINDING = Field("finding", "Finding", "such as F12")


def signed(command: str, title: str, act: Callable[..., Recorded], fields: Sequence[Field], **more: Any) -> Form:
    """Nothing is signed to make a preview."""
    return Form(command, title, act, fields, foresees=False, button="Sign", **more)


def _design(lookout: Lookout, given: Texts) -> Iterator[Text]:
    if (file := path(given["file"].strip())).is_file():
        checked = check_design(file)
        yield texts.standing(f"{checked.series} revision {checked.revision}", checked)


def _check(lookout: Lookout, given: Texts) -> Iterator[Text]:
    if given["check"].strip():
        check = lookout.yard.explain(given["hull"], given["check"].strip()).working.check
        yield Text.assemble(
            texts.check_verdict(check), f"  {check.subject}: {check.title}. {check.comparison or check.reason}"
        )


def _finding(lookout: Lookout, given: Texts) -> Iterator[Text]:
    position = whole(given["finding"].strip().upper().removeprefix("F"))
    for each in lookout.yard.findings(lookout.yard.entry(position).subject):
        yield from map(Text, [f"{each.hull}: {each.text}", *each.steps] if each.id == f"F{position}" else [])


def _papers(lookout: Lookout, given: Texts) -> Iterator[Text]:
    missing = [each for each in lookout.yard.papers(hull=given["hull"]) if each.event is None]
    yield from (Text.assemble((each.paper, "bold"), f"  {each.title}") for each in missing)


def _act_as(yard: Yard, user: str) -> str:
    Lookout(yard).act_as(user)
    return f"Records are now made as {yard.user}."


BUILDING = [
    Form(
        "design submit",
        "Submit a design or a revision",
        Yard.submit_design,
        [Field("file", "Design file", options="file", read=path), ON],
        key="d",
        about=_design,
        foresees=False,
    ),
    Form(
        "hull start",
        "Start a hull",
        Yard.start_hull,
        [Field("hull", "New hull"), SERIES, _REVISION.but(needed=False, hint="the one in effect"), ON],
        key="h",
    ),
    Form(
        "hull ready",
        "Call for a stage's survey",
        Yard.reach_stage,
        [HULL, Field("stage", "Stage done", options=HULL_STAGES), NOTE, ON],
        ("hull", "stage"),
        "s",
    ),
    Form(
        "hull adopt",
        "Move a hull to another revision",
        Yard.adopt_revision,
        [
            HULL,
            _REVISION.but(options="hull-revision", of=("hull",)),
            either("onward", "Later hulls too", needed=False),
            ON,
        ],
        ("hull",),
    ),
    Form(
        "papers file",
        "File the documents that the books want",
        Yard.file_papers,
        [
            HULL,
            ATTACH.but(name="files", label="Files", needed=True),
            Field("covers", "They cover", options="paper", of=("hull",), many=True),
            NOTE,
        ],
        about=_papers,
        foresees=False,
    ),
    Form("series change", "Report a change in production", Yard.change_production, [SERIES, REASON, ON], ("series",)),
    Form(
        "user",
        "Act under another name",
        _act_as,
        [Field("user", "Name", options="person")],
        key="u",
        foresees=False,
        button="Switch",
    ),
]
SURVEYING = [
    Form(
        "finding raise",
        "Raise a finding",
        Yard.raise_finding,
        [HULL, optional("text", "What was found", asked=True), optional("check", "Failed check"), PHOTOS, ON],
        ("hull",),
        "f",
        _check,
        foresees=False,
    ),
    Form(
        "finding repair",
        "Report a finding's repair",
        Yard.repair_finding,
        [_FINDING, REASON.but(name="note", label="What was done"), PHOTOS, ON],
        ("finding",),
        about=_finding,
    ),
    *(
        signed(f"finding {verb}", title, act, [_FINDING, REASON, ON], arguments=("finding",), about=_finding)
        for verb, title, act in (
            ("close", "Close a finding", Yard.close_finding),
            ("reopen", "Reject a finding's repair", Yard.reopen_finding),
            ("concede", "Concede a finding unrepaired", Yard.concede_finding),
        )
    ),
    signed("waive", "Waive a check", Yard.waive, [HULL, Field("check", "Check"), REASON, ON], about=_check),
    signed(
        "accept-retest",
        "Accept a retest",
        Yard.accept_retest,
        [
            Field("retest", "Retest", "its event", read=whole),
            Field("replaces", "Replaces", "the earlier event", read=whole),
            REASON,
        ],
    ),
    signed("design reject", "Reject a revision", Yard.reject_design, [SERIES, _REVISION, REASON, ON]),
    signed(
        "series prototype", "Pass a hull as the prototype", Yard.pass_prototype, [HULL, NOTE, ON], arguments=("hull",)
    ),
    signed(
        "series set",
        "Set the terms of supervision",
        Yard.set_supervision,
        [
            SERIES,
            Field("scope", "Scope", options=("basic", "extended")),
            Field("interruption_days", "Longest gap, days", "between two hulls' starts", read=whole),
        ],
        arguments=("series",),
    ),
    signed(
        "series sample",
        "Plan sampling",
        Yard.plan_sampling,
        [
            SERIES,
            Field("plan", "Plan's name"),
            optional("property", "Property", "else a control panel", options=list(PROPERTIES), asked=True),
            optional("every", "One hull in", read=whole, asked=True),
        ],
    ),
    signed("series pick", "Pick a hull for tests", Yard.pick_hull, [HULL, Field("plan", "Plan")]),
    signed(
        "works approve",
        "Approve the works",
        Yard.approve_works,
        [
            Field("supervisor", "Supervisor"),
            Field("deputy", "Deputy"),
            *(each.but(needed=False) for each in VALID),
            NOTE,
            ATTACH,
        ],
    ),
]
