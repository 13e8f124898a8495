"""The command palette: the keys of the page, every form, and every hull."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, cast

from textual.command import DiscoveryHit, Hit, Hits, Provider
from textual.content import Content

from hullbook.tui.background import in_thread
from hullbook.tui.cells import has_words
from hullbook.yard import Refusal

if TYPE_CHECKING:
    from hullbook.tui.app import HullbookApp

_AT_FIRST = 120


class Commands(Provider):
    async def startup(self) -> None:
        self._app = cast("HullbookApp", self.app)
        try:
            self._hulls = await in_thread(partial(self._app.station.lookout.names, "hull"))
        except Refusal:
            self._hulls = []

    def _commands(self) -> Iterator[tuple[str, Callable[[], object]]]:
        from hullbook.tui.forms.catalogue import GROUPS
        from hullbook.tui.screens.help import keys_of

        app, screen = self._app, self.screen
        for each in (each for each in keys_of(screen) if not each.action.startswith(("app.form", "app.command"))):
            yield each.tooltip or f"Go to {each.description}", partial(app.run_action, each.action, screen)
        for group, forms in GROUPS.items():
            yield from ((f"{group}: {each.title}", partial(app.action_form, each.command)) for each in forms)
        yield "Light or dark theme", app.action_switch_theme
        yield "Close the signing key", app.station.lookout.lock
        yield from ((f"Open hull {hull}", partial(app.open_hull, hull)) for hull in self._hulls)

    async def discover(self) -> Hits:
        for text, command in islice(self._commands(), _AT_FIRST):
            yield DiscoveryHit(Content(text), command, text)

    async def search(self, query: str) -> Hits:
        for text, command in self._commands():
            if has_words(query, text):
                yield Hit(1 / len(text), Content(text), command, text)
