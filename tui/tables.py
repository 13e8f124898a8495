"""The lists of hulls and of checks."""

from collections.abc import Mapping, Sequence

from rich.text import Text
from textual.widgets import DataTable

from hullbook.tui import texts
from hullbook.yard import HullStatus, HullSummary
from hullbook.yard.views import most_urgent_first, worst_first


class KeyedTable(DataTable[Text]):
    """Rows with a key each. The cursor stays on its row when the rows are replaced."""

    _width_for_all = 0  # below this, the last column is left out

    def __init__(self, title: str, *headings: str) -> None:
        # The cursor keeps each verdict's own colour.
        super().__init__(cursor_type="row", cursor_foreground_priority="renderable")
        self.border_title = title
        self._headings = headings

    @property
    def selected(self) -> str | None:
        return self.ordered_rows[self.cursor_row].key.value if self.row_count else None

    def fill(self, rows: Mapping[str, Sequence[Text]], *, keep_cursor: bool = True) -> None:
        selected = self.selected if keep_cursor else None
        with self.prevent(DataTable.RowHighlighted):
            self.clear(columns=True)
            columns = len(self._headings) - (self.size.width < self._width_for_all)
            self.add_columns(*self._headings[:columns])
            for key, cells in rows.items():
                self.add_row(*cells[:columns], key=key)
            self.move_cursor(row=self.get_row_index(selected) if selected in rows and selected else 0)


class HullTable(KeyedTable):
    _width_for_all = 84

    def __init__(self) -> None:
        super().__init__("Hulls", "Hull", "Verdict", "Built to", "Stage", "Requirements")

    def show(self, hulls: Sequence[HullSummary]) -> None:
        self.fill(
            {
                each.hull: (
                    Text(each.hull),
                    texts.verdict(each.verdict),
                    Text(f"{each.series} {each.revision}"),
                    texts.progress(each),
                    Text(each.tally),
                )
                for each in most_urgent_first(hulls)
            }
        )


class CheckTable(KeyedTable):
    _width_for_all = 84

    def __init__(self) -> None:
        super().__init__("Checks", "Verdict", "Check", "Actual, required", "Margin")

    def show(self, status: HullStatus, *, blocking_only: bool, keep_cursor: bool) -> None:
        rows = {
            each.id: (
                texts.check_verdict(each),
                Text(texts.short_id(each.id, status.rulebooks)),
                Text(each.comparison),
                Text(texts.margin(each), justify="right"),
            )
            for each in worst_first(status.checks)
            if each.blocks or not blocking_only
        }
        self.fill(rows, keep_cursor=keep_cursor)
        self.border_title = Text(f"{'What blocks' if blocking_only else 'Checks of'} {status.hull}")
        self.border_subtitle = Text.assemble(texts.verdict(status.verdict), f" ({status.tally})")
