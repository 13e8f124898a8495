"""The dashboard's table: hulls under their series, against build stages or rule areas."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from rich.text import Text

from hullbook.tui import cells, texts
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import HullSummary, Verdict
from hullbook.yard.areas import STAGES, Area
from hullbook.yard.views import most_urgent_first

By = Literal["stage", "chapter"]

_FEWEST = 5  # hulls of a series that are always listed
_CHAPTER_WIDTH = 8
_SHORT = {"design": "plans", "records": "tests", "framing": "frame", "decking": "deck", "sea-trial": "trial"}


@dataclass(frozen=True)
class Row:
    """A series' heading with all its `hulls`, one hull, or the hulls that the list leaves out."""

    kind: Literal["series", "hull", "more"]
    series: str
    hulls: Sequence[HullSummary]

    @property
    def hull(self) -> HullSummary | None:
        return self.hulls[0] if self.kind == "hull" else None

    @property
    def identity(self) -> tuple[str, str]:
        return self.kind, self.hull.hull if self.hull else self.series


def by_series(hulls: Iterable[HullSummary]) -> dict[str, list[HullSummary]]:
    """The worst hull first, and its series."""
    found = defaultdict[str, list[HullSummary]](list)
    for each in most_urgent_first(hulls):
        found[each.series].append(each)
    return found


def rows_of(hulls: Iterable[HullSummary], room: int, unfolded: Collection[str], pinned: str | None) -> list[Row]:
    """A long series gives way to the next after its worst hulls, so that no failure is pages down."""
    series, rows = by_series(hulls), []
    fits = sum(len(each) + 1 for each in series.values()) <= room
    most = max(_FEWEST, room // max(1, len(series)) - 2)
    for name, own in series.items():
        whole = fits or name in unfolded or len(own) <= most + 1
        listed = [each for index, each in enumerate(own) if whole or index < most or each.hull == pinned]
        rows += [Row("series", name, own), *(Row("hull", name, [each]) for each in listed)]
        if rest := [] if whole else [each for each in own[most:] if each.hull != pinned]:
            rows.append(Row("more", name, rest))
    return rows


def area_cell(counts: Mapping[Verdict, int], *, is_due: bool = True) -> Text:
    """The worst verdict and how many have it. What cannot be surveyed yet is faint."""
    if (worst := next((each for each in Verdict if counts.get(each)), None)) is None:
        return Text("·", "dim")
    said = cells.sign(worst) if worst is Verdict.PASS else f"{cells.sign(worst)} {counts[worst]}"
    return Text(said, texts.STYLES[worst] if is_due or worst is not Verdict.PENDING else "dim")


def worst_areas(areas: Iterable[Area]) -> list[str]:
    ordered = sorted(areas, key=lambda each: (each.verdict.rank, -each.counts[each.verdict]))
    return list(dict.fromkeys(each.name for each in ordered))


class Board(Listing[Row]):
    """`areas` is filled for the hulls in view only."""

    def __init__(self) -> None:
        self.by: By = "stage"
        self.areas: dict[str, list[Area]] = {}
        self._chapters: dict[str, list[str]] = {}
        self._matrix = Column[Row]("", self._cells_of, 0, grow=1)
        self._stage = Column[Row](
            "Stage", lambda row: texts.progress(row.hull) if row.hull else "", 25, True, needs=104
        )
        columns = [
            Column("Hull", _name, 30, fit=True),
            Column("Verdict", _verdict, 17, fit=True),
            Column[Row]("Rev", lambda row: row.hull.revision if row.hull else "", 6, fit=True, needs=112),
            self._stage,
            Column[Row]("Met", lambda row: cells.shares(row.hull.counts, 14) if row.hull else "", 14, needs=120),
            self._matrix,
        ]
        super().__init__(columns, lambda row: row.identity, id="board")

    def learn(self, areas: Mapping[str, list[Area]]) -> None:
        self.areas.update(areas)
        self._chapters.clear()
        self.refresh()

    def heading_of(self, column: Column[Row]) -> Text | str:
        if column is not self._matrix:
            return column.heading
        if self.by == "chapter":
            return "Rule areas, the worst first"
        is_tight = self._stage_width < 10
        return self._spaced([Text((_SHORT.get(each, each) if is_tight else each).capitalize()) for each in STAGES])

    @property
    def _stage_width(self) -> int:
        return min(12, (self.width_of(self._matrix) + 1) // len(STAGES))

    def _spaced(self, parts: Iterable[Text]) -> Text:
        width, line = self._stage_width if self.by == "stage" else _CHAPTER_WIDTH, Text()
        for part in parts:
            part.truncate(width - 1, overflow="crop", pad=True)
            line.append(part).append(" ")
        line.rstrip()
        return line

    def _cells_of(self, row: Row) -> Text:
        hull = row.hull
        if hull and hull.certificate == "in-question" and not self.width_of(self._stage):
            return texts.progress(hull)
        if self.by == "chapter":
            return self._spaced(self._chapter_cells(row))
        if hull is None or hull.hull not in self.areas:
            return Text()
        counts = {each.name: each.counts for each in self.areas[hull.hull]}
        reached = STAGES.index(hull.stage) if hull.stage else 1
        return self._spaced(area_cell(counts.get(each, {}), is_due=at <= reached) for at, each in enumerate(STAGES))

    def _chapter_cells(self, row: Row) -> list[Text]:
        """A series' heading names its columns. The areas that have no room share the last."""
        if row.series not in self._chapters:
            sisters = (each.hull.hull for each in self.items if each.hull and each.series == row.series)
            self._chapters[row.series] = worst_areas(area for each in sisters for area in self.areas.get(each, ()))
        names, room = self._chapters[row.series], (self.width_of(self._matrix) + 1) // _CHAPTER_WIDTH
        groups = (
            [[each] for each in names] if len(names) <= room else [*([e] for e in names[: room - 1]), names[room - 1 :]]
        )
        if row.kind == "series":
            return [Text(_label(each), "bold") for each in groups]
        if row.hull is None or row.hull.hull not in self.areas:
            return []
        counts = {each.name: Counter(each.counts) for each in self.areas[row.hull.hull]}
        return [area_cell(sum((counts[name] for name in each if name in counts), Counter())) for each in groups]


def _label(areas: Sequence[str]) -> str:
    """Such as `gl 1.B`."""
    book, _, chapter = areas[0].partition(" ")
    return f"+{len(areas)}" if areas[1:] else f"{book.partition('-')[0]} {chapter}" if chapter else "general"


def _name(row: Row) -> Text:
    if row.hull:
        return Text(f" {row.hull.hull}")
    return Text(row.series, "bold blue") if row.kind == "series" else Text(f" {len(row.hulls)} more…", "dim")


def _verdict(row: Row) -> Text:
    return texts.verdict(row.hull.verdict) if row.hull else cells.signs(Counter(each.verdict for each in row.hulls))
