"""The first page: every hull, what is due and what just changed. It reads stored results, and replays nothing."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from importlib import import_module
from typing import Any, ClassVar

from rich.text import Text
from textual import on
from textual.binding import BindingType
from textual.containers import Container, Vertical
from textual.timer import Timer
from textual.widget import Widget
from textual.widgets import Static

from hullbook.core.numbers import counted
from hullbook.tui import cells, texts
from hullbook.tui.background import in_thread
from hullbook.tui.screens.board import Board, Row, rows_of
from hullbook.tui.screens.page import Page
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Entry, HullSummary, HullVerdict, Refusal, Task
from hullbook.yard.areas import Area

_RECENT = 40
_PAUSE_S = 0.15
_WELCOME = """\
This yard has no hulls yet. Three steps lead to its first verdict:

1  Describe a boat. In another terminal, this writes a design file to edit:
     hullbook design new my-boat.toml
2  Submit it: press l, then d.
3  Start a hull: press l, then h. It shows up here with every check.

To look round an invented yard first, quit with q and run: hullbook demo"""


class Dashboard(Page):
    TAB = "hulls"
    TITLE = "Hulls"
    HELP = """Hulls under their series, the worst first. A cell gives the worst verdict among the requirements of a \
stage or a rule area, and how many have it; a stage that the hull has not reached is faint. Records holds tests, \
welds, certificates and findings. A long series shows its worst hulls, and Enter on its name unfolds it.

Tab moves on to what is due and what just changed; Enter there opens the form or the hull."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Open", "Open the hull, or what settles the task"),
        key("c", "app.form('log coupon')", "Coupons", "Log a set of coupons"),
        key("i", "app.go('files')", "Import", "Pick a file, and see what it would add"),
        key("a", "switch_columns", "Stages/areas", "Set the hulls against build stages or rule areas"),
        key("slash", "find", "Find", "Filter the hulls by what you type or scan"),
    ]

    def __init__(self, station: Station) -> None:
        super().__init__(station)
        self.board = Board()
        due = [
            Column[Task]("", lambda task: Text(cells.some(task.hulls, 1) or "yard", "cyan"), 18, fit=True),
            Column[Task]("", cells.task, 10, grow=1),
        ]
        changed = [
            Column[Entry]("", self._time, 10, fit=True),
            Column[Entry]("", lambda entry: Text(entry.subject or "yard", "cyan"), 14, fit=True),
            Column("", self._news, 10, grow=1),
        ]
        self._due = Listing(due, lambda task: (task.role, task.text), id="due")
        self._changed = Listing(changed, lambda entry: entry.position, id="changed")
        self._due.border_title, self._changed.border_title, self.board.border_title = "Due", "Just changed", "Hulls"
        self._caveat = Static("Verdicts cover only what Hullbook checks; see hullbook rules.", id="caveat")
        self._hulls: dict[str, HullSummary] = {}
        self._unfolded: set[str] = set()
        self._fresh: set[str] = set()  # hulls whose cells have been read since the log last grew
        self._turned: dict[int, list[HullSummary]] = {}  # by the event after which their verdict was found changed
        self._pause: Timer | None = None
        self._is_read = False
        self._due_is_current = False

    def body(self) -> Iterable[Widget]:
        yield self.filter
        yield Static(_WELCOME, id="welcome", classes="panel", markup=False)
        yield Container(self.board, Vertical(self._due, self._changed, id="side"), self.pane, id="body")
        yield self._caveat

    @property
    def hull(self) -> str | None:
        row = self.board.selected
        return row.hull.hull if row and row.hull else None

    def select(self, hull: str) -> None:
        self._list(pinned=hull)
        self.board.select(("hull", hull))
        self._preview()

    def reload(self) -> None:
        self.fetch("hulls", self._read, self._take)

    async def on_mount(self) -> None:
        """If the database has just answered, the first paint waits for the hulls, and need not be done twice."""
        if self.station.info:
            with suppress(Refusal):
                self._take(await in_thread(self._read))
                self._loaded = self.station.changes

    def _read(self) -> tuple[list[HullSummary], list[Entry]]:
        return self.yard.hulls(), self.lookout.recent(_RECENT)

    def _take(self, read: tuple[list[HullSummary], list[Entry]]) -> None:
        hulls, recent = read
        before, self._hulls = self._hulls, {each.hull: each for each in hulls}
        self._note_turns([each for each in hulls if before.get(each.hull, each).verdict is not each.verdict], recent)
        self._changed.show(recent, keep=self._changed.cursor > 0)
        self.set_class(not hulls, "-empty")
        self._fresh, self._is_read, self._due_is_current = set(), True, False
        self._list(pinned=self.hull)
        if not before and hulls:
            self.board.place(1)
            self.call_after_refresh(self.focus_list)

    def _note_turns(self, turned: Iterable[HullSummary], recent: list[Entry]) -> None:
        """Stored results do not say which event turned a verdict. It goes beside the hull's own last, if new."""
        seen = self._changed.items[0].position if self._changed.items else 0
        new = [each for each in recent if each.position > seen] or recent
        for hull in turned:
            cause = next((each for each in new if (each.subject_kind, each.subject) == ("hull", hull.hull)), new[0])
            self._turned.setdefault(cause.position, []).append(hull)
        self._turned = {each.position: self._turned[each.position] for each in recent if each.position in self._turned}

    def _time(self, entry: Entry) -> Text:
        is_today = entry.recorded.date() == self.station.heard.date()
        return Text(f"{entry.recorded:%H:%M}" if is_today else f"{entry.recorded:%Y-%m-%d}", "dim")

    def _news(self, entry: Entry) -> Text:
        if not (turned := self._turned.get(entry.position)):
            return cells.summary(entry)
        is_own = [each.hull for each in turned] == [entry.subject]
        now = texts.verdict(turned[0].verdict) if is_own else cells.signs(Counter(each.verdict for each in turned))
        return Text.assemble("now " if is_own else "hulls now ", now, " · ", cells.summary(entry))

    def _list(self, pinned: str | None, *, keep: bool = True) -> None:
        if not self._is_read:
            return
        wanted, hulls = self.filter.value, self._hulls.values()
        found = [each for each in hulls if not wanted or cells.has_words(wanted, _words(each))]
        room = max(self.board.size.height - 1, self.app.size.height // 2)
        self.board.show(rows_of(found, room, self._unfolded, pinned), empty="No hull matches.", keep=keep)
        if not keep:
            self.board.place(1)
        tally = Counter(each.verdict for each in hulls)
        verdicts = (Text.assemble(texts.verdict(each), f" {tally[each]}") for each in HullVerdict if tally[each])
        self.board.border_title = Text(" · ").join([Text(counted(len(hulls), "hull")), *verdicts])
        self._read_cells()

    def refilter(self) -> None:
        self._list(pinned=None if self.filter.value else self.hull, keep=not self.filter.value)

    async def filtered(self) -> None:
        """A hull's whole name, as a scanner types it, opens the hull."""
        if (name := self.filter.value.strip()) not in self._hulls:
            await super().filtered()
            return
        await self.app.open_hull(name)
        self.filter.value, self.filter.display = "", False
        self.select(name)
        self.focus_list()

    @on(Listing.Exposed, "#board")
    def _read_cells(self) -> None:
        by, fresh = self.board.by, self._fresh
        hulls = [row.hull.hull for row in self.board.in_view if row.hull and row.hull.hull not in fresh]

        def take(areas: dict[str, list[Area]]) -> None:
            fresh.update(areas)
            self.board.learn(areas)
            self.call_after_refresh(self._read_the_rest)

        if hulls:
            self.fetch("cells", partial(self.lookout.areas, hulls, by=by), take, about=by)
        elif self._is_read:
            self._read_the_rest()

    def _read_the_rest(self) -> None:
        """Only once the table is whole, since this takes longer."""
        self._preview()
        if not self._due_is_current:
            self._due_is_current = True
            self.fetch("ready", partial(import_module, "hullbook.tui.screens.hull"), lambda module: None)
            self.fetch("due", self.yard.todo, self._take_due, slow=True)

    def _take_due(self, tasks: list[Task]) -> None:
        tasks = list({(each.hulls, each.text): each for each in tasks}.values())  # one user may have two roles
        self._due.show(tasks, empty="Nothing is waiting.")
        self._due.border_title = Text(f"Due for {self.yard.user} · {len(tasks)}")

    @on(Listing.Moved, "#board")
    def _preview(self) -> None:
        """Not for a hull that the cursor only passes, or that is being opened."""
        if self._pause:
            self._pause.stop()
        self._pause = self.set_timer(_PAUSE_S, self._glance)

    def on_screen_resume(self) -> None:
        if self._fresh:
            self._preview()

    def _glance(self) -> None:
        if (row := self.board.selected) is None or not self.pane.display or self.app.page is not self:
            return
        from hullbook.tui.screens.glance import glance

        self.fetch(
            "pane",
            partial(glance, self.lookout, row, self.board.by),
            lambda told: self.pane.show(told[1], title=told[0], about=row.identity),
            about=row.identity,
        )

    def action_zoom(self) -> None:
        super().action_zoom()
        self.call_after_refresh(self._preview)

    def action_switch_columns(self) -> None:
        self.board.by = "chapter" if self.board.by == "stage" else "stage"
        self.board.areas, self._fresh = {}, set()
        self._list(pinned=self.hull)

    async def open(self, listing: Listing[Any]) -> None:
        match listing.selected:
            case Task() as task:
                await self.app.settle(task)
            case Entry() as entry if entry.subject_kind == "hull" and entry.subject in self._hulls:
                await self.app.open_hull(entry.subject)
            case Entry() as entry:
                await self.app.action_go("log", entry.position)
            case Row() as row if row.hull:
                await self.app.open_hull(row.hull.hull)
            case Row() as row:
                self._unfolded ^= {row.series}
                self._list(pinned=None)


def _words(hull: HullSummary) -> str:
    return f"{hull.hull} {hull.series} {hull.verdict} {texts.progress(hull)}"
