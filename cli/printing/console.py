"""Plain printing. Nothing here reads markup, so users' text comes out as typed."""

from collections.abc import Iterable, Sequence

from rich.console import Console, RenderableType
from rich.segment import Segment, Segments
from rich.table import Table
from rich.text import Text

from hullbook.core.text import printable

_UNWRAPPED = 100_000


def say(*items: RenderableType, stderr: bool = False) -> None:
    console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)
    if not console.is_terminal:  # a pipe gets whole lines, which grep can find
        console.width = _UNWRAPPED
    with console.capture() as captured:
        for item in items:
            # What is spelt out takes more room than was measured, and must not be cut off for that.
            console.print(
                Segments(map(_printable, console.render(printable(item) if isinstance(item, str) else item))),
                crop=False,
            )
    console.file.write("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()))


def _printable(segment: Segment) -> Segment:
    return Segment(printable(segment.text), segment.style)


def table(headings: Sequence[str], rows: Iterable[Sequence[str | Text]], *, wrap: Sequence[int] = (-1,)) -> Table:
    """Only the columns in `wrap` give way on a narrow screen. With blank headings there is no header."""
    result = Table(box=None, pad_edge=False, show_header=any(headings), header_style="bold")
    wrapping = {index % len(headings) for index in wrap}
    for index, heading in enumerate(headings):
        result.add_column(heading, no_wrap=index not in wrapping, overflow="fold")
    for row in rows:
        result.add_row(*(Text(printable(cell)) if isinstance(cell, str) else cell for cell in row))
    return result
