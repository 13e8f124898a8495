"""The panel that tells more about the selected item."""

from collections.abc import Hashable

from rich.console import RenderableType
from rich.text import Text
from textual.containers import VerticalScroll
from textual.widgets import Static


class Pane(VerticalScroll):
    def __init__(self, title: str = "", *, id: str = "pane") -> None:
        self._body = Static(markup=False)
        super().__init__(self._body, id=id, classes="panel")
        self.border_title = Text(title)
        self._about: Hashable = None

    def show(self, content: RenderableType, *, title: str | None = None, about: Hashable = None) -> None:
        """Keeps its place while it is `about` the same thing, so that a reload does not disturb the reader."""
        self._body.update(content)
        if title is not None:
            self.border_title = Text(title)
        if about != self._about:
            self.scroll_home(animate=False)
        self._about = about
