"""A table that draws only the rows in view, so that 2,000 of them cost no more than 20."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

from rich.cells import cell_len
from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import BindingType
from textual.geometry import Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from hullbook.tui.widgets.keys import key

T = TypeVar("T")

_GAP = 2


@dataclass(frozen=True)
class Column(Generic[T]):
    """One that is to `fit` narrows to its longest cell. One that is to `grow` shares the room that is left over.

    It is left out of a table that is narrower than it `needs`.
    """

    heading: str
    cell: Callable[[T], Text | str]
    width: int
    fit: bool = False
    grow: int = 0
    needs: int = 0
    right: bool = False


class Listing(ScrollView, Generic[T], can_focus=True):
    """The cursor stays on its item when the items are replaced."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"listing--heading", "listing--cursor", "listing--mark"}
    BINDINGS: ClassVar[list[BindingType]] = [
        key("up,k", "move(-1)", "Up", show=False),
        key("down,j", "move(1)", "Down", show=False),
        key("pageup", "turn(-1)", "Page up", show=False),
        key("pagedown", "turn(1)", "Page down", show=False),
        key("home", "turn(-1000000)", "First", show=False),
        key("end", "turn(1000000)", "Last", show=False),
    ]

    @dataclass
    class _About(Message):
        listing: "Listing[Any]"

        @property
        def control(self) -> "Listing[Any]":
            return self.listing

    class Moved(_About):
        """The user has put the cursor on another item."""

    class Chosen(_About):
        """A double click."""

    class Exposed(_About):
        """Other rows have come into view."""

    def __init__(self, columns: Sequence[Column[T]], identity: Callable[[T], Hashable], *, id: str) -> None:
        super().__init__(id=id, classes="panel")
        self.columns, self._identity = columns, identity
        self.items: Sequence[T] = ()
        self.cursor = 0
        self._empty, self._room = "Reading…", 0
        self._widths: list[tuple[Column[T], int]] | None = None

    @property
    def selected(self) -> T | None:
        return self.items[self.cursor] if self.items else None

    @property
    def in_view(self) -> Sequence[T]:
        return self.items[self.scroll_offset.y : self.scroll_offset.y + (self.size.height or self.app.size.height)]

    @property
    def _top(self) -> int:
        return int(any(each.heading for each in self.columns))

    @property
    def _rows(self) -> int:
        return max(1, self.size.height - self._top)

    def show(self, items: Sequence[T], *, empty: str = "", keep: bool = True) -> None:
        """`empty` stands in for no items. Without `keep` the cursor goes back to the first."""
        was = self.selected
        self.items, self._empty, self._widths = items, empty, None
        self.virtual_size = Size(0, len(items) + self._top)
        if not (keep and was is not None and self.select(self._identity(was))):
            self.place(self.cursor if keep else 0)
        self.refresh()

    def select(self, identity: Hashable) -> bool:
        """Whether there is such an item."""
        index = next((index for index, each in enumerate(self.items) if self._identity(each) == identity), None)
        if index is not None and index != self.cursor:
            self.place(index)
        return index is not None

    def place(self, index: int) -> None:
        self.cursor = max(0, min(index, len(self.items) - 1))
        self._reveal()
        self.call_after_refresh(self._reveal)  # new items widen the range of scrolling only then
        self.refresh()

    def _reveal(self) -> None:
        if self.size.height:
            top = min(max(self.scroll_offset.y, self.cursor - self._rows + 1), self.cursor)
            self.scroll_to(y=top, animate=False, immediate=True, force=True)

    def action_move(self, rows: int) -> None:
        was = self.cursor
        self.place(was + rows)
        if self.cursor != was:
            self.post_message(self.Moved(self))

    def action_turn(self, pages: int) -> None:
        self.action_move(pages * self._rows)

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset and offset.y >= self._top and (row := offset.y - self._top + self.scroll_offset.y) < len(self.items):
            if row == self.cursor and event.chain > 1:
                self.post_message(self.Chosen(self))
            self.action_move(row - self.cursor)

    def on_resize(self) -> None:
        self._reveal()
        self.post_message(self.Exposed(self))

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self.post_message(self.Exposed(self))

    def heading_of(self, column: Column[T]) -> Text | str:
        return column.heading

    def width_of(self, column: Column[T]) -> int:
        """0 if it is left out."""
        return next((width for each, width in self._laid_out() if each is column), 0)

    def _laid_out(self) -> list[tuple[Column[T], int]]:
        room = self.size.width - 1  # whether or not there is a scroll bar
        if self._widths is None or room != self._room:
            self._room = room
            shown = [each for each in self.columns if each.needs <= room]
            widths = [self._fitted(each, room) if each.fit else each.width for each in shown]
            spare, shares = room - 1 - sum(widths) - _GAP * (len(shown) - 1), sum(each.grow for each in shown)
            self._widths = [
                (each, max(1, width + (spare * each.grow // shares if each.grow else 0)))
                for each, width in zip(shown, widths, strict=True)
            ]
        return self._widths

    def _fitted(self, column: Column[T], room: int) -> int:
        longest = max(map(cell_len, {column.heading, *(str(column.cell(each)) for each in self.items)}))
        return min(longest, column.width, max(room // 4, 16))

    def render_line(self, y: int) -> Strip:
        style, index = self.rich_style, y - self._top + self.scroll_offset.y
        line = Text(" ", end="")
        if not self.items:
            line.append(self._empty if y == 0 else "", "dim")
            line.truncate(self.size.width, overflow="ellipsis")
        elif y < self._top:
            line.append(self._cells(self.heading_of))
            style += Style(color=self.get_component_rich_style("listing--heading").color)
        elif index < len(self.items):
            if index == self.cursor:  # a mark as well as a colour
                style += Style(bgcolor=self.get_component_rich_style("listing--cursor").bgcolor)
                line = Text(end="").append("▌", Style(color=self.get_component_rich_style("listing--mark").color))
            line.append(self._cells(lambda column: column.cell(self.items[index])))
        return Strip(line.render(self.app.console)).apply_style(style).adjust_cell_length(self.size.width, style)

    def _cells(self, cell_of: Callable[[Column[T]], Text | str]) -> Text:
        """A column that grows runs on over the empty cells at the end of its row."""
        row = [(column, width, Text.assemble(cell_of(column))) for column, width in self._laid_out()]
        cells = []
        for at, (column, own, cell) in enumerate(row):
            runs_on = column.grow and not any(text for _, _, text in row[at + 1 :])
            width = own + (sum(each + _GAP for _, each, _ in row[at + 1 :]) if runs_on else 0)
            cell.plain = cell.plain.replace("\n", " ").replace("\t", " ")
            cell.truncate(width, overflow="ellipsis")
            cell.align("right" if column.right else "left", width)
            cells.append(cell)
        return Text(" " * _GAP).join(cells)
