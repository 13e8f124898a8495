"""From a check or a task to the form that settles it. Its text names a command, and each form stands for one."""

import re
from dataclasses import dataclass
from itertools import pairwise, takewhile

from hullbook.tui.forms.catalogue import FORMS
from hullbook.yard import Check, Task, Verdict

# Screens that stand for a command, with their titles and the names of their arguments.
_SCREENS = {
    "survey": ("Open the checklist", ("hull", "stage")),
    "design approve": ("Open the revision's checklist", ("series", "revision")),
    "status": ("Open the hull", ("hull",)),
    "trend": ("Open the chart", ("series",)),
    "import": ("Import a file", ("kind",)),
    "finding list": ("Open the findings", ()),
}
_INSTEAD = {"papers list": "papers file"}
_WORD = re.compile(r'"([^"]*)"|([^\s`]+)|`.*', re.DOTALL)
_PLACEHOLDER = re.compile(r"HULL|NAME|NO|NUMBERS?|WELD|HEAT|MOULDING|JOB|KIND|DATE|DAYS|TEXT|FILE|\.\.\.")
_WITHOUT_COMMAND = {"in the design": "design submit", "to the design": "design submit"}


@dataclass(frozen=True)
class Step:
    command: str
    given: dict[str, str]

    @property
    def title(self) -> str:
        return _SCREENS[self.command][0] if self.command in _SCREENS else FORMS[self.command].title


def of_check(check: Check, hull: str) -> Step | None:
    if check.verdict in (Verdict.PASS, Verdict.WAIVED):
        return None
    if check.kind == "attested" and check.subject != "design":
        return Step("survey", {"hull": hull, "stage": check.subject})
    if step := _of_text(check.reason, hull, last=check.quantity == "finding"):
        return step
    return Step("waive", {"hull": hull, "check": check.id}) if check.verdict is Verdict.OUT_OF_SCOPE else None


def of_task(task: Task) -> Step:
    hull = task.hulls[0] if task.hulls else ""
    if finding := re.match(r"(Review|Re-inspect|Repair) finding (F\d+):", task.text):
        return Step("finding repair" if finding[1] == "Repair" else "finding close", {"finding": finding[2]})
    return _of_text(task.text, hull, last=False) or Step("status", {"hull": hull})


def _of_text(text: str, hull: str, *, last: bool) -> Step | None:
    """A finding's own words come before its command, and may be anything."""
    starts = [each.end() for each in re.finditer(r"\bhullbook (?=[a-z])", text)]
    steps = [step for start in starts if (step := _parsed(text[start:]))]
    if not steps:
        command = next((command for words, command in _WITHOUT_COMMAND.items() if words in text), None)
        return Step(command, {}) if command else None
    step = steps[-1 if last else 0]
    return Step(step.command, ({"hull": hull} if hull else {}) | step.given)


def _parsed(line: str) -> Step | None:
    line = line.partition(" hullbook ")[0]
    words = [each[1] if each[1] is not None else each[2] for each in _WORD.finditer(line) if each.lastindex]
    for length in (2, 1):
        command = " ".join(words[:length])
        if (command := _INSTEAD.get(command, command)) in FORMS or command in _SCREENS:
            names = _SCREENS[command][1] if command in _SCREENS else FORMS[command].arguments
            rest = words[length:]
            given = dict(zip(names, takewhile(lambda word: not word.startswith("-"), rest), strict=False))
            given |= {
                option[2:].replace("-", "_"): value
                for option, value in pairwise(rest)
                if option.startswith("--") and not value.startswith("--")
            }
            return Step(command, {key: value for key, value in given.items() if not _PLACEHOLDER.fullmatch(value)})
    return None
