"""The last step before a line reaches the terminal, whichever widget drew it."""

from rich.cells import cell_len
from rich.segment import Segment
from textual.color import Color
from textual.filter import LineFilter

from hullbook.core.text import printable


class Printable(LineFilter):
    """The line is laid out already, so what cannot be printed gives way to blanks of its own width, mostly none."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [each if each.text.isprintable() else Segment(_blanked(each.text), each.style) for each in segments]


def _blanked(text: str) -> str:
    return "".join(each if printable(each) == each else " " * cell_len(each) for each in text)
