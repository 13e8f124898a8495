"""The application: one yard, one dashboard."""

from textual.app import App

from hullbook.tui.dashboard import Dashboard
from hullbook.yard import Yard


class HullbookApp(App[None]):
    TITLE = "Hullbook"
    CSS_PATH = "app.tcss"
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (150, "-wide")]  # noqa: RUF012 - Textual declares it so

    def __init__(self, yard: Yard) -> None:
        super().__init__()
        self._yard = yard

    def get_default_screen(self) -> Dashboard:
        return Dashboard(self._yard)
