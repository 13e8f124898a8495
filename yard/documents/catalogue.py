"""The reports that a yard can write, and how each is drawn from the log."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from hullbook.core.log.stages import HULL_STAGES, hull_stage
from hullbook.yard.documents import overviews
from hullbook.yard.documents.dashboard import dashboard_view
from hullbook.yard.documents.dossier import dossier_view
from hullbook.yard.documents.laminate import laminate_view
from hullbook.yard.documents.parts import Document
from hullbook.yard.documents.production import production_view
from hullbook.yard.documents.scantlings import revision_view
from hullbook.yard.documents.source import Source
from hullbook.yard.documents.survey import survey_view


class ReportKind(NamedTuple):
    """`view` takes the hull or series and, if the report has a `detail`, that too. `sisters` replays every hull."""

    title: str
    about: Literal["hull", "series"]
    contents: str
    view: Callable[..., Document]
    detail: str = ""
    signed: bool = False
    sisters: bool = False


def _stage_view(source: Source, hull: str, stage: str | None) -> Document:
    surveyed = hull_stage(stage or "")
    return survey_view(
        source, hull, f"{surveyed.replace('-', ' ').capitalize()} survey report", [surveyed], complete=False
    )


REPORTS = {
    "dossier": ReportKind(
        "Dossier", "hull", "A hull's whole file, behind a page to decide from.", dossier_view, signed=True, sisters=True
    ),
    "survey": ReportKind(
        "Survey report",
        "hull",
        "A hull's verdict, records and checks, with the working of those that fail.",
        lambda source, hull: survey_view(source, hull, "Survey report", [], complete=True),
        signed=True,
    ),
    "stage": ReportKind(
        "Stage survey report", "hull", "One stage's answers, notes and photos.", _stage_view, "stage", signed=True
    ),
    "final": ReportKind(
        "Final survey report",
        "hull",
        "Every stage's survey, and all that the survey report has.",
        lambda source, hull: survey_view(source, hull, "Final survey report", HULL_STAGES, complete=True),
        signed=True,
    ),
    "findings": ReportKind(
        "Findings register",
        "hull",
        "Each finding with its repair and its re-inspection.",
        lambda source, hull: overviews.findings_view(source, hull or None),
    ),
    "laminate": ReportKind(
        "Laminate test report",
        "hull",
        "Every specimen, each book's acceptance, and the trends.",
        laminate_view,
        sisters=True,
    ),
    "production": ReportKind(
        "Production record", "hull", "Each moulding with its plies, batches, climate and cure.", production_view
    ),
    "scantlings": ReportKind(
        "Scantling calculation",
        "series",
        "A revision's inputs, checks and working, for plan approval.",
        revision_view,
        "revision",
    ),
    "series": ReportKind(
        "Series report", "series", "Revisions, prototypes, sampling and hulls.", overviews.series_view
    ),
    "dashboard": ReportKind(
        "Series dashboard", "series", "Hulls against stages, failures and trends, on one web page.", dashboard_view
    ),
}
