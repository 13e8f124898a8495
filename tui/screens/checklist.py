"""A surveyor's checklist, for a stage of a hull or for a revision. Answers are a draft until they are signed."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.core.log.stages import HULL_STAGES, Stage
from hullbook.tui.forms.spec import NOTE, ON, PHOTOS, REASON, Form, Texts, either
from hullbook.tui.forms.supervising import signed
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Draft, Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column
from hullbook.yard import Answers, Question, Recorded, Refusal, Yard
from hullbook.yard.watching import Lookout

_STATES = {
    "open": ("?", "yellow"),
    "accepted": ("✓", "green"),
    "rejected": ("✗", "bold red"),
    "not-applicable": ("–", "cyan"),
}


def _state(state: str) -> Text:
    return Text(f"{_STATES[state][0]} {state}", _STATES[state][1])


def _answers(draft: Draft) -> Answers:
    accept, reject, other = (
        {item: reason for item, (answer, reason) in draft.items() if answer == each}
        for each in ("accepted", "rejected", "not-applicable")
    )
    return Answers(accept=list(accept), reject=reject, not_applicable=other)


class Checklist(Browser[Question]):
    """`about` is a hull and a stage, or for plan approval a series and a revision."""

    TITLE = "Checklist"
    EMPTY = "The books ask nothing here. Sign to record the survey."
    HELP = """What the books leave to a surveyor's judgement. Answers are a draft, kept while Hullbook is open, until \
you sign them with your key. You may sign some now and the rest later. A rejected item is accepted only one by one."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("y", "answer('accepted')", "Accept", "Accept the item"),
        key("n", "answer('rejected')", "Reject", "Reject the item, with a reason"),
        key("x", "answer('not-applicable')", "N/A", "The item does not apply, with a reason"),
        key("backspace", "answer('')", "Undo", "Take back the draft answer", show=False),
        key("a", "accept_rest", "Accept rest", "Accept every item that is still open"),
        key("s", "sign", "Sign", "Sign the draft answers"),
        key("right", "stage(1)", "Stage", "The next stage"),
        key("left", "stage(-1)", "Stage", "The stage before", show=False),
    ]

    def __init__(self, station: Station, about: tuple[str, str], *, of_design: bool) -> None:
        columns = [
            Column[Question]("Answer", self._answer_cell, 24),
            Column[Question]("Clause", lambda each: each.clause, 10, fit=True, needs=90),
            Column[Question]("To attest", lambda each: each.text, 0, grow=1),
        ]
        super().__init__(station, columns)
        self._about, self._of_design = about, of_design
        self._asked_for = ""

    @property
    def hull(self) -> str | None:
        return None if self._of_design else self._about[0]

    @property
    def _draft(self) -> Draft:
        return self.station.drafts.setdefault((self.yard.user, str(self._of_design), *self._about), {})

    def _answer_cell(self, question: Question) -> Text:
        drafted = self._draft.get(question.item)
        return Text.assemble(_state(drafted[0]), (" (draft)", "dim")) if drafted else _state(question.state)

    def reload(self) -> None:
        read = self.yard.design_checklist if self._of_design else self.yard.checklist
        self.fetch("list", partial(read, *self._about), self.take, about=self._about)
        if self._asked_for != (user := self.yard.user):
            self._asked_for = user
            able = partial(self.lookout.require_surveyor, self.station.key_file(user))
            self.fetch("signer", able, lambda _: None, refused=self._cannot_sign)

    def _cannot_sign(self, refusal: Refusal) -> None:
        """Anybody may read the list, but should know this before answering it."""
        self.notify(str(refusal), title="You cannot sign these answers", severity="warning", timeout=15, markup=False)

    def identity(self, item: Question) -> str:
        return item.item

    def heading(self, shown: Sequence[Question]) -> str:
        name, part = self._about
        left = sum(each.state == "open" and each.item not in self._draft for each in self.items)
        what = f"revision {part}" if self._of_design else f"{part} survey"
        return f"{name} · {what} · {left} open, {len(self._draft)} to sign"

    def describe(self, item: Question) -> tuple[str, RenderableType]:
        reason = self._draft.get(item.item, ("", ""))[1]
        return f"{item.item}, clause {item.clause}", Group(Text(item.text), self._answer_cell(item), Text(reason))

    def action_stage(self, step: int) -> None:
        if not self._of_design:
            hull, stage = self._about
            self._about = hull, HULL_STAGES[(HULL_STAGES.index(Stage(stage)) + step) % len(HULL_STAGES)]
            self.take([])
            self.reload()

    async def action_answer(self, answer: str) -> None:
        if (question := self.listing.selected) is None:
            return
        draft = self._draft

        def note(yard: Yard, reason: str = "") -> str:
            draft[question.item] = answer, reason
            return ""

        if answer in ("rejected", "not-applicable"):
            about = lambda lookout, given: [Text(question.text)]  # noqa: E731
            await self.app.fill(
                Form(
                    "",
                    answer.replace("-", " ").capitalize(),
                    note,
                    [REASON],
                    about=about,
                    foresees=False,
                    button="Keep",
                ),
                {},
            )
            return
        note(self.yard) if answer else draft.pop(question.item, None)
        self.listing.action_move(bool(answer))
        self.show_items(keep=True)

    def on_screen_resume(self) -> None:
        self.show_items(keep=True)

    def action_accept_rest(self) -> None:
        for question in (each for each in self.listing.items if each.state == "open"):
            self._draft.setdefault(question.item, ("accepted", ""))
        self.show_items(keep=True)

    async def action_sign(self) -> None:
        (name, part), draft = self._about, self._draft
        answers, counts = _answers(draft), Counter(answer for answer, _ in draft.values())
        left = sum(each.state == "open" and each.item not in draft for each in self.items)

        def act(yard: Yard, *, confirm: bool, **given: Any) -> Recorded:
            if self._of_design:
                recorded = yard.approve_design(name, part, answers=answers, confirm=confirm, **given)
            else:
                recorded = yard.survey(name, part, answers, **given)
            draft.clear()
            return recorded

        def about(lookout: Lookout, given: Texts) -> Iterator[Text]:
            yield from (Text.assemble(_state(state), f": {count}") for state, count in counts.items())
            yield Text(f"Left open: {left}")

        change = either(
            "significant", "The change is", "significant", "minor", needed=False, hint="for any revision but the first"
        )
        title = f"Approve {name} revision {part}" if self._of_design else f"Sign the {part} survey of {name}"
        await self.app.fill(
            signed("", title, act, [NOTE.but(asked=True), change if self._of_design else PHOTOS, ON], about=about), {}
        )
