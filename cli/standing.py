"""How `status` and `design check` answer."""

from typing import TYPE_CHECKING, Annotated

import typer

from hullbook.cli.common import Run

if TYPE_CHECKING:
    from hullbook.yard import DesignCheck, HullStatus

SideBySide = Annotated[
    bool, typer.Option("--side-by-side", help="Put the books in columns, and mark the one that governs.")
]


def show_checks(run: Run, checked: "HullStatus | DesignCheck", compare: bool, past: str = "") -> None:
    from hullbook.cli.printing import status
    from hullbook.yard import side_by_side

    compared = {"side_by_side": [row.to_json() for row in side_by_side(checked.checks)]} if compare else {}
    run.answer(
        checked.to_json() | compared, lambda: (status.books_side_by_side if compare else status.checks)(checked, past)
    )
