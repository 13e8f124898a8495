"""The main screen: hulls, the selected hull's checks and the selected check's working.

Every call to the yard runs in a thread, so that the screen never waits for the database.
"""

from asyncio import sleep, to_thread
from typing import ClassVar

from rich.text import Text
from textual import on, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Vertical, VerticalScroll
from textual.screen import Screen
from textual.widgets import DataTable, Footer, Static

from hullbook.tui import texts
from hullbook.tui.coupon_form import CouponForm
from hullbook.tui.outcome import OutcomeScreen
from hullbook.tui.tables import CheckTable, HullTable
from hullbook.tui.todo import TodoScreen
from hullbook.yard import HullStatus, Recorded, Refusal, Yard
from hullbook.yard.books import coverage_caveat

_WAIT_S = 0.5  # the longest that quitting waits for the watcher, and the pause before it tries again
_NO_HULLS = """This yard has no hulls yet. In another terminal:

  hullbook design new my-boat.toml
  hullbook design submit my-boat.toml
  hullbook hull start H-1 --series "My series" --revision A

The hull will show up here."""


class Dashboard(Screen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("c", "log_coupon", "Log coupon"),
        Binding("t", "todo", "To do"),
        Binding("b", "blocking_only", "Blocking only"),
        Binding("w", "toggle_working", "Working"),
        Binding("escape", "back", "Back", show=False),
        Binding("q", "app.quit", "Quit"),
    ]

    def __init__(self, yard: Yard) -> None:
        super().__init__()
        self._yard = yard
        self._position: int | None = None
        self._status: HullStatus | None = None
        self._blocking_only = False
        self._last_coupon: tuple[str, str] | None = None
        self._banner, self._problem = Static(Text("Hullbook"), id="banner"), Static(id="problem")
        self._hulls, self._checks = HullTable(), CheckTable()
        self._working, self._caveat = Static(id="working"), Static(id="caveat")
        self._pane = VerticalScroll(self._working, id="pane")
        self._pane.border_title = "Working"

    def compose(self) -> ComposeResult:
        yield self._banner
        yield self._problem
        with Container(id="body"):
            with Vertical(id="lists"):
                yield self._hulls
                yield self._checks
            yield self._pane
        yield self._caveat
        yield Footer()

    def on_mount(self) -> None:
        self._follow_log()
        self._watch_log()

    def on_resize(self) -> None:
        self._position = None  # the next look at the log fits the columns to the new width

    @work(group="watch")
    async def _watch_log(self, seen: int = 0) -> None:
        """Sleeps until the database says that the log has grown past `seen`, and then starts the next wait."""
        try:
            seen = await to_thread(self._yard.wait_for_change, seen, _WAIT_S)
        except Refusal as refusal:
            self._out_of_date(refusal)
            await sleep(_WAIT_S)
        else:
            is_loading = any(worker.group == "log" and not worker.is_finished for worker in self.workers)
            if seen != self._position and not is_loading:
                self._follow_log()
        self.call_later(self._watch_log, seen)

    @work(exclusive=True, group="log")
    async def _follow_log(self) -> None:
        """Picks up new records, from this station or another."""
        try:
            info = await to_thread(self._yard.info)
            if info.position == self._position:
                return
            hulls = await to_thread(self._yard.hulls)
        except Refusal as refusal:
            self._out_of_date(refusal)
            return
        self._position, self._problem.display = info.position, False
        invented = "  (invented data)" if info.invented else ""
        self._banner.update(
            Text.assemble(
                ("Hullbook", "bold"), f"  {info.name}{invented}  ·  event {info.position}  ·  {self._yard.user}"
            )
        )
        self._hulls.show(hulls)
        self._load_hull()

    @on(DataTable.RowHighlighted, "HullTable")
    @work(exclusive=True, group="hull")
    async def _load_hull(self) -> None:
        if (hull := self._hulls.selected) is None:
            self._status = None
            self._checks.fill({})
            self._checks.border_title, self._checks.border_subtitle = "Checks", ""
            self._working.update(Text(_NO_HULLS))
            return
        try:
            status = await to_thread(self._yard.status, hull)
        except Refusal as refusal:
            self._out_of_date(refusal)
            return
        same_hull, self._status = bool(self._status and self._status.hull == hull), status
        self._checks.show(status, blocking_only=self._blocking_only, keep_cursor=same_hull)
        self._caveat.update(Text(coverage_caveat(status.rulebooks)))
        self._load_working()

    @on(DataTable.RowHighlighted, "CheckTable")
    @work(exclusive=True, group="working")
    async def _load_working(self) -> None:
        if self._status is None or (check := self._checks.selected) is None:
            self._working.update(Text("No check to show."))
            return
        try:
            explanation = await to_thread(self._yard.explain, self._status.hull, check)
        except Refusal as refusal:
            self._out_of_date(refusal)
            return
        self._working.update(texts.working(explanation.working, explanation.records))
        self._pane.scroll_home(animate=False)

    def _out_of_date(self, refusal: Refusal) -> None:
        self._position, self._problem.display = None, True
        self._problem.update(Text(f"What is shown may be out of date. {refusal}"))

    @on(DataTable.RowSelected, "HullTable")
    def _open_hull(self) -> None:
        self._checks.focus()

    @on(DataTable.RowSelected, "CheckTable")
    def action_toggle_working(self) -> None:
        self.toggle_class("-working")
        (self._pane if self.has_class("-working") else self._checks).focus()

    def action_back(self) -> None:
        if self.has_class("-working"):
            self.action_toggle_working()
        else:
            self._hulls.focus()

    def action_todo(self) -> None:
        self.app.push_screen(TodoScreen(self._yard))

    def action_blocking_only(self) -> None:
        self._blocking_only = not self._blocking_only
        self._load_hull()

    async def action_log_coupon(self) -> None:
        if (hull := self._hulls.selected) is None:
            self.notify("Start a hull first.", severity="warning")
            return
        status = self._status
        try:  # the cursor may have moved on before the checks did
            status = status if status and status.hull == hull else await to_thread(self._yard.status, hull)
        except Refusal as refusal:
            self._out_of_date(refusal)
            return
        if not status.materials:
            self.notify("This hull's design has no material to test.", severity="warning")
            return
        form = CouponForm(self._yard, status, self._last_coupon)

        def closed(recorded: Recorded | None) -> None:
            if recorded:
                self._last_coupon = form.choice
                self._status = None  # so that the checks start again from the worst
                self._follow_log()
                self.app.push_screen(OutcomeScreen(recorded))

        self.app.push_screen(form, closed)
