"""What the terminal UI and the wall display share: the themes, and following the log."""

import traceback
from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from rich.console import RenderableType
from rich.text import Text
from textual.app import App
from textual.binding import BindingType
from textual.filter import LineFilter

from hullbook.tui import background, themes
from hullbook.tui.filters import Printable
from hullbook.tui.station import WAIT_S, Station
from hullbook.tui.widgets.keys import key

_PRINTABLE = Printable()


class Following(App[None]):
    """`theme_file` keeps the choice of theme."""

    TITLE = "Hullbook"
    BINDINGS: ClassVar[list[BindingType]] = [key("ctrl+t", "switch_theme", "Light or dark", show=False)]

    def __init__(self, station: Station, theme_file: Path | None = None) -> None:
        super().__init__()
        self.station, self._theme_file = station, theme_file
        self.ansi_theme_dark, self.ansi_theme_light = map(themes.terminal_colours, (themes.DARK, themes.LIGHT))
        for each in (themes.DARK, themes.LIGHT):
            self.register_theme(each)
        self.theme = themes.LIGHT.name if themes.chosen(theme_file) == themes.LIGHT.name else themes.DARK.name

    def get_line_filters(self) -> Sequence[LineFilter]:
        return [*super().get_line_filters(), _PRINTABLE]

    def on_mount(self) -> None:
        self.run_worker(self.station.follow(self.follow))
        self.set_interval(WAIT_S, self.follow)  # silence is news too

    def on_unmount(self) -> None:
        background.finish(2 * WAIT_S)

    def follow(self) -> None:
        raise NotImplementedError

    def action_switch_theme(self) -> None:
        self.theme = (themes.LIGHT if self.current_theme.dark else themes.DARK).name
        themes.keep(self._theme_file, self.theme)

    def panic(self, *renderables: RenderableType) -> None:
        """Textual's report of a crash shows every variable, and one may be a passphrase."""
        error = getattr(self._exception, "error", self._exception)
        super().panic(*([Text("".join(traceback.format_exception(error)))] if error else renderables))

    def _fatal_error(self) -> None:
        self.panic()
