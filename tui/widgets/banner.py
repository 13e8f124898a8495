"""The top of every page: the yard, the pages, the user, and whether the data is live."""

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.containers import Container
from textual.content import Content
from textual.widgets import Static

from hullbook.tui.station import Station

PAGES = {
    "hulls": "Hulls",
    "todo": "To do",
    "findings": "Findings",
    "series": "Series",
    "documents": "Documents",
    "trace": "Trace",
    "charts": "Charts",
    "log": "Log",
}


class _Tabs(Static):
    ALLOW_SELECT = False

    def __init__(self, current: str) -> None:
        self._labels = {page: f" {number} {title} " for number, (page, title) in enumerate(PAGES.items(), 1)}
        tabs = (
            Content(label).stylize("bold reverse $primary") if page == current else Content(label).stylize("dim", 1, 2)
            for page, label in self._labels.items()
        )
        super().__init__(Content("").join(tabs), id="tabs")

    def on_click(self, event: events.Click) -> None:
        left = event.x
        for page, label in self._labels.items():
            if (left := left - len(label)) < 0:
                self.app.call_later(self.app.run_action, f"go('{page}')")
                return


class Banner(Container):
    def __init__(self, page: str) -> None:
        super().__init__()
        self._page, self._shown = page, object()
        self._yard, self._state = Static(id="yard"), Static(id="state")

    def compose(self) -> ComposeResult:
        yield self._yard
        yield self._state
        yield _Tabs(self._page)

    def show(self, station: Station, *, is_stale: bool) -> None:
        info, yard = station.info, station.yard
        if (shown := (info, is_stale, yard.user, station.lookout.is_unlocked)) == self._shown:
            return
        self._shown = shown
        invented = "invented data · " if info and info.invented else ""
        self._yard.update(Text.assemble(("Hullbook", "bold blue"), "  ", (info.name if info else "", "bold")))
        self._state.update(
            Text.assemble(
                (invented, "dim"),
                yard.user,
                (" (key open)" if station.lookout.is_unlocked else "", "yellow"),
                (f" · event {info.position}" if info else "", "dim"),
                (" ✗ stale", "bold red") if is_stale else (" ● live" if info else "", "green"),
            )
        )
