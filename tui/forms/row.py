"""One field of a form: its label, its text, what it offers and what is wrong with it."""

import os
from collections.abc import Iterable, Sequence

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalGroup
from textual.widgets import Label, Static

from hullbook.tui.forms.spec import Field, Texts, path
from hullbook.tui.widgets.ordered_input import OrderedInput
from hullbook.yard import Refusal
from hullbook.yard.watching import Lookout

_MOST_FILES = 200


def _files_like(typed: str) -> list[str]:
    """What the folder typed so far holds."""
    folder = typed[: len(typed) - len(os.path.basename(typed))]  # noqa: PTH119 - a Path drops the last slash
    try:
        found = sorted(
            each.name + os.sep * each.is_dir() for each in path(folder or ".").iterdir() if each.name[0] != "."
        )
    except (OSError, ValueError):
        return []
    return [folder + each for each in found if (folder + each).casefold().startswith(typed.casefold())][:_MOST_FILES]


def options_of(lookout: Lookout, rows: Iterable[tuple[Field, str, bool]], texts: Texts) -> dict[str, list[str]]:
    """Each row is a field, what is typed in it, and whether it was edited. A default counts for the fields after it."""
    found, texts = dict[str, list[str]](), dict(texts)
    for field, typed, is_edited in rows:
        if isinstance(kind := field.options, str):
            try:
                of = (texts[each].strip() for each in field.of)
                found[field.name] = names = _files_like(typed) if kind == "file" else lookout.names(kind, *of)
            except Refusal:  # what it is of is not known
                continue
            if field.first and not is_edited and texts[field.name] not in names:
                texts[field.name] = next(iter(names), "")
    return found


class Row(VerticalGroup):
    """`is_own` once the text is the user's, or was given, and so must not give way to a default."""

    def __init__(self, field: Field, text: str, *, is_own: bool, password: bool = False) -> None:
        super().__init__()
        self.field, self.is_own = field, is_own
        self.input = OrderedInput(
            text, field.hint, compact=True, password=password, select_on_focus=not field.many and field.name != "values"
        )
        self.options: Sequence[str] = () if isinstance(field.options, str) else field.options
        self._error = Static(classes="error", markup=False)
        self._error.display = False
        self._put, self._stem = text, ""

    def compose(self) -> ComposeResult:
        yield Horizontal(Label(Text(self.field.label, "bold" if self.field.needed else "dim")), self.input)
        yield self._error

    @property
    def text(self) -> str:
        return self.input.value

    @property
    def last(self) -> str:
        """The one that is being typed, of a field that takes several."""
        return self.text.rpartition(";")[2].strip() if self.field.many or "=" in self.field.hint else self.text.strip()

    @property
    def stem(self) -> str:
        """What was typed, before an option took its place."""
        return self._stem if self.text == self._put else self.last

    @property
    def is_edited(self) -> bool:
        return self.is_own or self.text != self._put

    @property
    def offered(self) -> list[str]:
        stem = self.stem.casefold()
        return sorted(
            (each for each in self.options if stem in each.casefold()),
            key=lambda each: not each.casefold().startswith(stem),
        )

    def put(self, text: str, stem: str = "") -> None:
        self.input.value, self._put, self._stem = text, text, stem
        self.input.cursor_position = len(text)

    def offer(self, options: Sequence[str]) -> None:
        self.options = options
        if self.field.first and not self.is_edited and self.text not in options:
            self.put(next(iter(options), ""))

    def choose(self, step: int) -> None:
        if offered := self.offered:
            at = offered.index(self.last) + step if self.last in offered else min(step, 0)
            self.take(offered[at % len(offered)])

    def take(self, option: str) -> None:
        self.put(self.text.rstrip().removesuffix(self.last) + option if self.last else self.text + option, self.stem)
        self.is_own = True

    def complain(self, message: str) -> None:
        self._error.display = bool(message)
        self._error.update(f"✗ {message}" if message else "")

    def choices(self, width: int) -> Text:
        """As many as fit, from a little before the one that is chosen."""
        offered, line = self.offered, Text(no_wrap=True, overflow="ellipsis")
        at = offered.index(self.last) if self.last in offered else 0
        first = 0 if sum(len(each) + 2 for each in offered[: at + 1]) < width - 4 else at
        for each in offered[first : first + width]:
            line.append(f" {each} ", "reverse" if each == self.last else "dim")
        return Text.assemble(("↑↓", "bold blue"), line, no_wrap=True, overflow="ellipsis") if offered else line
