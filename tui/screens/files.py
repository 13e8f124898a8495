"""The file picker, with what an import would understand of the selected file."""

import os
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.core.text import printable
from hullbook.tui import cells
from hullbook.tui.forms.importing import import_form, understand, understood
from hullbook.tui.forms.spec import path
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Refusal, Understood

_PREVIEWED_MB = 5


class Line(NamedTuple):
    path: Path
    name: str
    is_folder: bool
    size: int = 0
    saved: datetime | None = None


_COLUMNS = [
    Column[Line]("Name", lambda each: Text(f"{each.name}/", "blue") if each.is_folder else each.name, 0, grow=1),
    Column[Line]("kB", lambda each: "" if each.is_folder else str(-(-each.size // 1000)), 7, right=True),
    Column[Line]("Saved", lambda each: Text(cells.when(each.saved) if each.saved else "", "dim"), 16),
]


class Files(Browser[Line]):
    TITLE = "Import"
    HELP = """Pick a file from a testing machine, a logger or a spreadsheet; the newest come first. The pane shows \
what was understood of it. Enter opens a form that shows what it would change before anything is recorded.

To go to another folder, press /, type its path and press Enter."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Import", "Open the folder, or import the file"),
        key("backspace", "up", "Folder above", "Go to the folder above"),
        key("slash", "find", "Find", "Filter the files, or type a folder's path"),
    ]

    def __init__(self, station: Station, wanted: None = None) -> None:
        super().__init__(station, _COLUMNS)
        self._folder = Path(station.memory.get("folder", ".")).resolve()

    def reload(self) -> None:
        self.fetch("list", partial(self._lines, self._folder), self.take, about=self._folder)

    def _lines(self, folder: Path) -> list[Line]:
        found = []
        with suppress(OSError):  # a folder that cannot be read shows as empty
            for each in (each for each in folder.iterdir() if each.name[0] != "."):
                with suppress(OSError):
                    stat = each.stat()
                    saved = datetime.fromtimestamp(stat.st_mtime, self.station.zone)
                    found += [Line(each, printable(each.name), each.is_dir(), stat.st_size, saved)] * (
                        each.is_dir() or each.is_file()
                    )
        found.sort(
            key=lambda each: (
                each.is_folder,
                "" if not each.is_folder else each.name,
                -(each.saved.timestamp() if each.saved else 0),
            )
        )
        return [*found, Line(folder.parent, "..", is_folder=True)]

    def identity(self, item: Line) -> Path:
        return item.path

    def heading(self, shown: Sequence[Line]) -> str:
        return printable(str(self._folder))

    def describe(self, item: Line) -> tuple[str, RenderableType]:
        if item.is_folder or item.size > _PREVIEWED_MB * 2**20:
            return item.name, cells.offer("Open the folder" if item.is_folder else "Read this large file")
        return item.name, Group(*understood(understand(self.yard, item.path)))

    def _go(self, folder: Path) -> None:
        self._folder = folder.resolve()
        self.station.memory["folder"] = str(self._folder)
        self.filter.value, self.filter.display = "", False
        self.focus_list()
        self.listing.show([], keep=False)
        self.reload()

    def action_up(self) -> None:
        if self.focused is self.filter:
            self.filter.action_delete_left()
        else:
            self._go(self._folder.parent)

    async def filtered(self) -> None:
        folder = self._folder / path(self.filter.value)
        if os.path.isdir(folder) and self.filter.value:  # noqa: PTH112 - Path.is_dir raises for a name too long
            self._go(folder)
        else:
            await super().filtered()

    async def open(self, listing: Listing[Any]) -> None:
        if (line := self.listing.selected) is None:
            return
        if line.is_folder:
            self._go(line.path)
            return

        def ask(source: Understood | Refusal) -> None:
            if self.is_current:
                form = import_form(None if isinstance(source, Refusal) else source)
                self.app.call_later(self.app.fill, form, {"file": str(line.path)})

        self.fetch("open", partial(understand, self.yard, line.path), ask, refused=ask)
