"""One hull: its checks, the selected one's working, and the timeline that shows it as it was."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual import events, on
from textual.binding import BindingType
from textual.containers import Container, Vertical
from textual.widget import Widget
from textual.widgets import Static

from hullbook.tui import cells, texts
from hullbook.tui.forms import settling
from hullbook.tui.screens import timeline
from hullbook.tui.screens.check_filters import CheckFilters
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Check, Entry, HullStatus, Verdict
from hullbook.yard.books import coverage_caveat
from hullbook.yard.views import worst_first
from hullbook.yard.watching.timeline import Milestone

_TIMELINE_AFTER_S = 0.3  # its replay would slow the first paint
_LONGEST_NAME = 32  # so that the verdict fits beside it
_COLUMNS = [
    Column[Check]("Verdict", cells.check_verdict, 14, fit=True),
    Column[Check]("Clause", cells.clause, 14, fit=True, needs=112),
    Column[Check]("Subject", lambda check: check.subject, 18, fit=True),
    Column[Check]("Check", cells.check_title, 0, grow=1),
    Column[Check]("Actual, required", lambda check: check.comparison, 19, needs=104, right=True),
    Column("Margin", cells.margin, 18),
]


class HullScreen(Browser[Check]):
    TAB = "hulls"
    TITLE = "Hull"
    EMPTY = "The design gives rise to no check."
    HELP = """Every check of the hull, those that block it first, beside the selected one's working and evidence. \
In a margin bar the upright is the limit: a shortfall reaches left, a reserve right.

The timeline lists the events, newest first, with the verdicts that each changed. Stepping along it shows the hull \
as it was known just after that event, under today's rules."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Settle", "Open the form that settles the check, or else its working"),
        key("c", "app.form('log coupon')", "Coupons", "Log a set of coupons"),
        key("h", "timeline", "Timeline", "Go to the timeline, and back to the checks"),
        key("s", "survey", "Survey", "Open the stage checklists"),
        key("v", "cycle('verdict')", "Verdict", "Filter by verdict", show=False),
        key("r", "cycle('book')", "Book", "Filter by rule book", show=False),
        key("a", "cycle('stage')", "Stage", "Filter by build stage", show=False),
        key("b", "blocking", "Blocking", "Show only what blocks the hull", show=False),
        key("left_square_bracket", "step(1)", "Earlier", "Show the hull as it was one event earlier", show=False),
        key("right_square_bracket", "step(-1)", "Later", "Show the hull one event later", show=False),
        key("n", "now", "Now", "Come back from the past", show=False),
        key("ctrl+e", "amend('correct')", "Correct", "Correct the selected event, or the check's last evidence"),
        key(
            "ctrl+r",
            "amend('retract')",
            "Retract",
            "Retract the selected event, or the check's last evidence",
            show=False,
        ),
        key("f", "about_check('finding raise')", "Finding", "Raise a finding", show=False),
        key("x", "about_check('waive')", "Waive", "Sign a concession for the check", show=False),
        key("d", "app.go('documents')", "Documents", "Write or issue a document for the hull", show=False),
    ]

    def __init__(self, station: Station, hull: str, check: str | None = None) -> None:
        super().__init__(station, _COLUMNS, check)
        self._hull = hull
        self._status: HullStatus | None = None
        self._asked: Entry | None = None  # the event that the user has stepped to
        self._past: Entry | None = None  # the one that the checks on screen are of
        self._filters = CheckFilters(partial(self.show_items, keep=False))
        self._timeline = Listing(timeline.COLUMNS, lambda each: each.entry.position, id="timeline")
        self._timeline.border_title = "Timeline"
        self._standing, self._caveat = Static(Text(hull, "bold"), id="standing"), Static(id="caveat", markup=False)
        self._then = Static(id="past", markup=False)

    def body(self) -> Iterable[Widget]:
        yield from (self._then, self._standing, self._filters, self.filter)
        yield Container(Vertical(self.listing, self._timeline, id="lists"), self.pane, id="body")
        yield self._caveat

    @property
    def hull(self) -> str:
        return self._hull

    def identity(self, item: Check) -> str:
        return item.id

    def words(self, item: Check) -> str:
        return f"{item.id} {item.title} {item.clause} {item.verdict} {item.level} {item.reason}"

    def admits(self, item: Check) -> bool:
        return self._filters.admits(item)

    def heading(self, shown: Sequence[Check]) -> str:
        return f"Checks · {len(shown)}" + (f" of {len(self.items)}" if len(shown) < len(self.items) else "")

    def reload(self) -> None:
        self._read_checks()
        if self._status:
            self._read_timeline()

    def _read_checks(self) -> None:
        past = self._asked

        def read() -> tuple[HullStatus, list[Check]]:
            status = self.yard.status(self._hull, known_at=past.position if past else None)
            return status, worst_first(status.checks)

        self.fetch("list", read, lambda found: self._take_status(*found, past), about=past and past.position)

    def _take_status(self, status: HullStatus, checks: list[Check], past: Entry | None) -> None:
        is_first, self._status, self._past = self._status is None, status, past
        self.set_class(past is not None, "-past")
        if past:
            known = f"known after event {past.position}, {cells.when(past.recorded)}"
            self._then.update(f"◀ THE PAST: as {known}. Press n for now.")
        name = status.hull if len(status.hull) <= _LONGEST_NAME else f"…{status.hull[1 - _LONGEST_NAME :]}"
        built = Text.assemble(f"  {status.series} {status.revision} · ", texts.progress(status))
        self._standing.update(Text.assemble(texts.standing(name, status), "" if status.certificate else built))
        self._filters.offer(checks)
        self.take(checks)
        if is_first:
            self.fetch("caveat", partial(coverage_caveat, status.rulebooks), self._caveat.update)
            self.set_timer(_TIMELINE_AFTER_S, self._read_timeline)

    def _read_timeline(self) -> None:
        def take(milestones: list[Milestone]) -> None:
            self._timeline.show(milestones[::-1], keep=self._asked is not None)
            if self.focused is self._timeline:
                self.show_selected()

        if self._timeline.display:
            self.fetch("timeline", partial(self.lookout.timeline, self._hull), take, slow=True)

    def on_resize(self) -> None:
        if self._status and not self._timeline.items:
            self.call_after_refresh(self._read_timeline)

    def describe(self, item: Check) -> tuple[str, RenderableType]:
        past = self._past
        told = self.yard.explain(self._hull, item.id, known_at=past.position if past else None)
        step = None if past else settling.of_check(item, self._hull)
        offer = [cells.offer(step.title)] if step else []
        title = f"Working after event {past.position}" if past else "Working"
        return title, Group(*offer, texts.working(told.working, told.records))

    def show_selected(self) -> None:
        if self.has_class("-timeline") and (milestone := self._timeline.selected):
            about = milestone.entry.position
            show = partial(self.pane.show, title=f"Event {about}", about=about)
            self.fetch("pane", partial(timeline.describe, milestone), show, about=about)
        else:
            super().show_selected()

    async def open(self, listing: Listing[Any]) -> None:
        check = self.listing.selected
        if listing is self.listing and check and not self._asked and (step := settling.of_check(check, self._hull)):
            await self.app.take(step)
        else:
            self.action_zoom()

    def action_cycle(self, name: str) -> None:
        self._filters.cycle(name)

    def action_blocking(self) -> None:
        self._filters.toggle_blocking()

    def focus_list(self) -> None:
        self.set_focus(self._timeline if self.has_class("-timeline") and not self.filter.display else self.listing)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(self.focused, Listing) and self.has_class("-timeline") != (self.focused is self._timeline):
            self.toggle_class("-timeline")
            self.show_selected()

    def action_timeline(self) -> None:
        self.remove_class("-zoom")
        self.toggle_class("-timeline")
        self.set_focus(self._timeline if self.has_class("-timeline") else self.listing)
        self.show_selected()
        self._read_timeline()

    def action_step(self, back: int) -> None:
        if self._timeline.items:
            self._timeline.action_move(back)
        elif not self.has_class("-timeline"):
            self.action_timeline()

    @on(Listing.Moved, "#timeline")
    def _stepped(self) -> None:
        milestone = self._timeline.selected
        self._asked = milestone.entry if milestone and self._timeline.cursor else None
        self._read_checks()
        if self.has_class("-timeline"):
            self.show_selected()

    def action_now(self) -> None:
        self._timeline.action_move(-self._timeline.cursor)

    def action_back(self) -> None:
        if self.has_class("-zoom") or self.filter.display or not (self._asked or self.has_class("-timeline")):
            super().action_back()
            return
        self.action_now()
        if self.has_class("-timeline"):
            self.action_timeline()

    def recorded(self) -> None:
        self.action_now()

    async def action_survey(self) -> None:
        await self.app.take(
            settling.Step("survey", {"hull": self._hull, "stage": (self._status and self._status.stage) or ""})
        )

    async def action_about_check(self, command: str) -> None:
        check = self.listing.selected
        self.action_now()
        is_named = check and (command == "waive" or check.verdict is Verdict.FAIL)
        await self.app.action_form(command, {"check": check.id} if check and is_named else {})

    async def action_amend(self, command: str) -> None:
        milestone, check = self._timeline.selected, self.listing.selected
        if self.has_class("-timeline") and milestone:
            await self.app.amend(command, milestone.entry.position)
        elif check and check.evidence:
            await self.app.amend(command, check.evidence[-1])
        else:
            self.notify("This check rests on no record. Press h, and choose one in the timeline.")
