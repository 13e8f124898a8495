"""The line that narrows a hull's checks by verdict, book and stage."""

from collections.abc import Callable, Iterable

from rich.text import Text
from textual import events
from textual.widgets import Static

from hullbook.yard import Check, Verdict
from hullbook.yard.areas import STAGES, stage_of

_ALL, _BLOCKING = "all", "blocking"
_KEYS = {"verdict": "v", "book": "r", "stage": "a"}


class CheckFilters(Static):
    ALLOW_SELECT = False

    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__(id="filters")
        self._changed = changed
        self._chosen = dict.fromkeys(_KEYS, _ALL)
        self._offered: dict[str, list[str]] = {name: [] for name in _KEYS}

    def offer(self, checks: Iterable[Check]) -> None:
        """Only what some check has."""
        found = {(each.verdict, each.rulebook, stage_of(each)) for each in checks}
        verdicts, books, stages = ({each[index] for each in found} for index in range(3))
        self._offered = {
            "verdict": [_BLOCKING, *(each for each in Verdict if each in verdicts)],
            "book": sorted(books),
            "stage": [each for each in STAGES if each in stages],
        }

    def admits(self, check: Check) -> bool:
        verdict, book, stage = self._chosen.values()
        return (
            (check.blocks if verdict == _BLOCKING else verdict in (_ALL, check.verdict))
            and book in (_ALL, check.rulebook)
            and (stage == _ALL or stage == stage_of(check))
        )

    def cycle(self, name: str) -> None:
        offered, chosen = [_ALL, *self._offered[name]], self._chosen[name]
        self._choose(name, offered[(offered.index(chosen) + 1) % len(offered)] if chosen in offered else _ALL)

    def toggle_blocking(self) -> None:
        self._choose("verdict", _ALL if self._chosen["verdict"] == _BLOCKING else _BLOCKING)

    def _choose(self, name: str, value: str) -> None:
        self._chosen[name] = value
        self.refresh()
        self._changed()

    def _chip(self, name: str) -> Text:
        value = self._chosen[name]
        chosen = (value, "") if value == _ALL else (f" {value} ", "bold reverse blue")
        return Text.assemble((_KEYS[name], "bold blue"), (f" {name.capitalize()} ", "dim"), chosen, "   ")

    def render(self) -> Text:
        return Text.assemble(*map(self._chip, _KEYS), ("/", "bold blue"), (" Text", "dim"))

    def on_click(self, event: events.Click) -> None:
        left = event.x - self.styles.padding.left
        for name in _KEYS:
            if (left := left - len(self._chip(name))) < 0:
                self.cycle(name)
                return
        self.screen.call_later(self.screen.run_action, "find")
