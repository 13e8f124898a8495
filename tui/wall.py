"""The wall display: one series at a time, in letters that can be read across a room. It records nothing."""

import time
from collections import Counter
from itertools import zip_longest
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Grid, Horizontal, Vertical
from textual.widgets import Digits, Static

from hullbook.tui import texts
from hullbook.tui.background import Fetcher
from hullbook.tui.base import Following
from hullbook.tui.letters import large
from hullbook.tui.screens.board import by_series
from hullbook.tui.widgets.keys import key
from hullbook.yard import HullSummary, HullVerdict, Refusal

_TILE = 26, 6  # the least width and height
_MOST_ACROSS, _MOST_DOWN = 4, 4


class Wall(Following):
    """Each page stays for `seconds`. A long series shows its worst hulls, and counts the rest."""

    CSS_PATH = "wall.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = [
        key("right,space", "turn(1)", "Next series"),
        key("left", "turn(-1)", "Previous series"),
        key("q", "quit", "Quit"),
    ]

    seconds = 12.0

    def compose(self) -> ComposeResult:
        self._fetch = Fetcher(self, self._refused)
        self._series: dict[str, list[HullSummary]] = {}
        self._current, self._loaded, self._refusal = "", -1, ""
        self._turned, self._read = time.monotonic(), self.station.heard
        self._heading, self._stale, self._foot = Static(id="title"), Static(id="stale"), Static(id="foot")
        self._counts = {each: Digits("0") for each in HullVerdict}
        self._tiles = [Static(classes="tile") for _ in range(_MOST_ACROSS * _MOST_DOWN)]
        self._board = Grid(*self._tiles)
        counts = (Vertical(self._counts[each], Static(each.label), classes=f"count {each}") for each in HullVerdict)
        yield self._stale
        yield Horizontal(self._heading, *counts, id="head")
        yield self._board
        yield self._foot

    def follow(self) -> None:
        station = self.station
        if self._loaded != station.changes and station.info and not station.problem:
            self._loaded = station.changes
            self._fetch("hulls", station.yard.hulls, self._take)
        if time.monotonic() - self._turned >= self.seconds:
            self.action_turn(1)
        problem = station.problem or self._refusal
        self._read = self._read if problem else station.heard
        if self.screen_stack and self.screen.has_class("-stale") != bool(problem):
            self.screen.set_class(bool(problem), "-stale")
            self._show()
        if problem:
            said = Text(f"✗ STALE: last read {self._read:%Y-%m-%d %H:%M:%S}. {problem}", "bold")
            self._stale.update(Text("\n").join([large("STALE", self.size.width, 3), said]))

    def _refused(self, refusal: Refusal) -> None:
        self._refusal, self._loaded = str(refusal), -1

    def _take(self, hulls: list[HullSummary]) -> None:
        self._series, self._refusal = by_series(hulls), ""
        self._current = self._current if self._current in self._series else next(iter(self._series), "")
        self._show()

    def action_turn(self, step: int) -> None:
        self._turned = time.monotonic()
        if names := sorted(self._series):
            self._current = names[(names.index(self._current) + step) % len(names)]
            self._show()

    def on_resize(self) -> None:
        self.call_after_refresh(self._show)

    def _show(self) -> None:
        (width, height), info = self.size, self.station.info
        hulls, head = self._series.get(self._current, []), 5 if height >= 30 else 4
        room = height - head - 3 - 4 * self.screen.has_class("-stale")
        across = max(1, min(_MOST_ACROSS, width // _TILE[0], len(hulls) if len(hulls) < 4 else -(-len(hulls) // 2)))
        down = max(1, min(_MOST_DOWN, room // _TILE[1], -(-len(hulls) // across)))
        self._board.styles.grid_size_columns, self._board.styles.grid_size_rows = across, down
        shown = hulls[: across * down]
        self._heading.update(large(self._current, width - 54, head) if hulls else Text("No hull has been started."))
        self.query_one("#head").styles.height = head + 1
        counts = Counter(each.verdict for each in hulls)
        for verdict, digits in self._counts.items():
            digits.update(str(counts[verdict]))
        for tile, hull in zip_longest(self._tiles, shown):
            tile.display = hull is not None
            if hull:
                tile.set_classes(
                    f"tile {HullVerdict.NON_COMPLIANT if hull.certificate == 'in-question' else hull.verdict}"
                )
                tile.update(_tile(hull, width // across - 4, room // down - 1))
        more = f"The worst {len(shown)} of {len(hulls)} hulls · " * (len(shown) < len(hulls))
        place = f"Series {sorted(self._series).index(self._current) + 1} of {len(self._series)} · " if hulls else ""
        yard = f"{info.name}{' (invented data)' * info.invented} · " if info else ""
        self._foot.update(
            Text(
                f"{more}{place}{yard}".removesuffix(" · ")
                + "\nVerdicts cover only what Hullbook checks · ←→ series · q quits",
                no_wrap=True,
            )
        )


def _tile(hull: HullSummary, width: int, height: int) -> Text:
    lines = [
        large(hull.hull, width, height - 2),
        Text(hull.verdict.label.upper(), "bold"),
        Text(texts.progress(hull).plain),
    ]
    return Text("\n").join([*lines, Text(hull.tally)] if height >= 9 else lines)
