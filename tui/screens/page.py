"""What every page shares: the banner, the keys, following the log, and a list with a pane beside it."""

from collections.abc import Hashable, Iterable, Sequence
from string import ascii_uppercase
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

from rich.console import RenderableType
from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Container, Vertical
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Footer, Input, Static

from hullbook.tui.background import Fetcher
from hullbook.tui.cells import has_words
from hullbook.tui.station import Station
from hullbook.tui.widgets.banner import PAGES, Banner
from hullbook.tui.widgets.keys import caught_up, key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.tui.widgets.ordered_input import OrderedInput
from hullbook.tui.widgets.pane import Pane
from hullbook.yard import Refusal

if TYPE_CHECKING:
    from hullbook.tui.app import HullbookApp

T = TypeVar("T")


class Page(Screen[None]):
    """`TAB` is its place among `PAGES`, and `HELP` what the help screen says of it."""

    TAB = ""
    AUTO_FOCUS = "Listing"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("question_mark,f1", "app.help", "Help", "What this page shows, and its keys"),
        key("l", "app.menu", "Log…", "Choose any form"),
        key("c", "app.form('log coupon')", "Coupons", "Log a set of coupons", show=False),
        key("g", "app.form('log thickness')", "Gauging", "Log gauged thicknesses", show=False),
        key("i", "app.go('files')", "Import", "Pick a file, and see what it would add", show=False),
        key("slash", "find", "Find", "Filter the list by what you type or scan", show=False),
        key("w", "zoom", "Wide", "Give the pane the whole screen", show=False),
        key("enter", "enter", "Open", show=False),
        key("escape", "back", "Back", "Clear the filter, or go back", show=False),
        key("colon", "app.command_palette", "Palette", show=False),
        key("t", "app.go('todo')", "To do", show=False),
        *(
            key(str(number), f"app.go('{page}')", title, show=False)
            for number, (page, title) in enumerate(PAGES.items(), 1)
        ),
        key("u", "app.form('user')", "User", "Act under another name", show=False),
        key("q", "app.leave", "Quit", "Leave Hullbook", show=False),
        *(key(letter, f"scan('{letter}')", "", show=False) for letter in ascii_uppercase),
    ]

    app: "HullbookApp"

    def __init__(self, station: Station) -> None:
        super().__init__()
        self.station, self.yard, self.lookout = station, station.yard, station.lookout
        self.fetch = Fetcher(self, self._refused)
        self.pane = Pane()
        self.filter = OrderedInput(
            placeholder="Type or scan to filter. Enter goes on, Esc clears",
            compact=True,
            select_on_focus=False,
            id="filter",
        )
        self.filter.display = False
        self._banner, self._problem = Banner(self.TAB), Static(id="problem", markup=False)
        self._loaded: int | None = None
        self._refusal = ""

    def compose(self) -> ComposeResult:
        yield self._banner
        yield self._problem
        yield from self.body()
        yield Footer(compact=True)

    def body(self) -> Iterable[Widget]:
        raise NotImplementedError

    def reload(self) -> None:
        """Asks the yard again for all that the page shows."""
        raise NotImplementedError

    def refilter(self) -> None:
        raise NotImplementedError

    async def open(self, listing: Listing[Any]) -> None:
        """Enter or a double click on the selected item."""
        self.action_zoom()

    @property
    def hull(self) -> str | None:
        """The hull that a form opened from here is about."""
        return None

    def recorded(self) -> None:
        """Called when a form opened from here has been saved."""

    def on_screen_resume(self) -> None:
        self.follow()

    def on_descendant_blur(self) -> None:
        """A list loses the focus while the layout hides it. Keys must not then go nowhere."""
        if self.focused is None and self.is_current:
            self.call_after_refresh(self._refocus)

    def _refocus(self) -> None:
        if self.focused is None:
            self.focus_list()

    def follow(self) -> None:
        """Called at each sign of life. What was refused is asked again, and stays marked until it is answered."""
        if self._refusal and self._loaded is not None and self.fetch.is_idle:
            self._refusal = ""
        if self._loaded != self.station.changes and self.station.info and not self.station.problem:
            self._loaded = self.station.changes
            self.reload()
        self._show_state()

    def _refused(self, refusal: Refusal) -> None:
        self._refusal, self._loaded = str(refusal), None
        self._show_state()

    def _show_state(self) -> None:
        problem = self.station.problem or self._refusal
        self._banner.show(self.station, is_stale=bool(problem))
        self._problem.display = bool(problem)
        if problem:
            self._problem.update(
                f"✗ What is shown may be out of date; last read {self.station.heard:%H:%M:%S}. {problem}"
            )

    def action_find(self) -> None:
        self.remove_class("-zoom")
        self.filter.display = True
        self.set_focus(self.filter)

    def action_scan(self, letter: str) -> None:
        """No key is a capital, so a scanned name that starts with one goes into the filter."""
        self.filter.value, self.filter.cursor_position = letter, 1
        self.action_find()

    @on(Input.Changed, "#filter")
    def _filter_changed(self) -> None:
        self.refilter()

    async def action_enter(self) -> None:
        if self.focused is self.filter:
            await caught_up(self.filter)
            await self.filtered()
        elif isinstance(self.focused, Listing):
            await self.open(self.focused)
        else:
            self.action_zoom()

    async def filtered(self) -> None:
        self.refilter()
        self.filter.display = bool(self.filter.value)
        self.focus_list()

    @on(Listing.Chosen)
    def _chosen(self, event: Listing.Chosen) -> None:
        self.app.call_later(self.open, event.listing)

    def focus_list(self) -> None:
        self.set_focus(self.query(Listing).first())

    def action_zoom(self) -> None:
        self.toggle_class("-zoom")
        if self.has_class("-zoom"):
            self.set_focus(self.pane)
        else:
            self.focus_list()

    def action_back(self) -> None:
        if self.has_class("-zoom"):
            self.action_zoom()
        elif self.filter.display:
            self.filter.value, self.filter.display = "", False
            self.focus_list()
        elif len(self.app.screen_stack) > 1:
            self.app.pop_screen()


class Browser(Page, Generic[T]):
    """A list, and a pane about its selected item. `read` and `describe` run in a thread."""

    EMPTY = ""

    def __init__(self, station: Station, columns: Sequence[Column[T]], wanted: Hashable = None) -> None:
        """The cursor starts on the item whose identity is `wanted`."""
        super().__init__(station)
        self.listing = Listing(columns, self.identity, id="list")
        self.items: Sequence[T] = ()
        self._wanted, self._words = wanted, dict[Hashable, str]()
        self._is_read = False

    def body(self) -> Iterable[Widget]:
        yield self.filter
        yield Container(Vertical(self.listing, id="lists"), self.pane, id="body")

    def read(self) -> Sequence[T]:
        raise NotImplementedError

    def identity(self, item: T) -> Hashable:
        raise NotImplementedError

    def describe(self, item: T) -> tuple[str, RenderableType]:
        """The pane's title and content."""
        raise NotImplementedError

    def heading(self, shown: Sequence[T]) -> Text | str:
        raise NotImplementedError

    def admits(self, item: T) -> bool:
        return True

    def words(self, item: T) -> str:
        """What the filter searches."""
        return " ".join(str(column.cell(item)) for column in self.listing.columns)

    def reload(self) -> None:
        self.fetch("list", self.read, self.take, slow=True)

    def take(self, items: Sequence[T]) -> None:
        self.items, self._words, self._is_read = items, {}, True
        self.show_items(keep=True)

    def refilter(self) -> None:
        self.show_items(keep=not self.filter.value)

    def show_items(self, *, keep: bool) -> None:
        if not self._is_read:
            return
        shown = [each for each in self.items if self.admits(each) and self._is_found(each)]
        self.listing.show(shown, empty="Nothing matches the filter." if self.items else self.EMPTY, keep=keep)
        if self._wanted is not None:
            self.listing.select(self._wanted)
            self._wanted = None
        self.listing.border_title = Text.assemble(self.heading(shown))
        self.call_after_refresh(self.show_selected)

    def _is_found(self, item: T) -> bool:
        if not self.filter.value:
            return True
        if (identity := self.identity(item)) not in self._words:
            self._words[identity] = self.words(item)
        return has_words(self.filter.value, self._words[identity])

    @on(Listing.Moved, "#list")
    def _moved(self) -> None:
        self.show_selected()

    def show_selected(self) -> None:
        item = self.listing.selected
        about = None if item is None else self.identity(item)
        self.fetch(
            "pane",
            lambda: ("", Text()) if item is None else self.describe(item),
            lambda told: self.pane.show(told[1], title=told[0], about=about),
            about=about,
            refused=lambda refusal: self.pane.show(Text(str(refusal), "red"), title=""),
        )
        self.refresh_bindings()
