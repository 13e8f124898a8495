"""The documents that can be written, and those that were issued."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, ClassVar

from rich.console import Group, RenderableType
from rich.text import Text
from textual.binding import BindingType

from hullbook.core.log.acts import CertificateIssued, ReportIssued, SurveyReportIssued
from hullbook.tui import cells
from hullbook.tui.forms.documents import CONTENTS, DOCUMENTS
from hullbook.tui.forms.spec import Field, Form, path
from hullbook.tui.screens import timeline
from hullbook.tui.screens.page import Browser
from hullbook.tui.station import Station
from hullbook.tui.widgets.keys import key
from hullbook.tui.widgets.listing import Column, Listing
from hullbook.yard import Entry, Yard

Line = Form | Entry

_MOST = 200
_ISSUED = (CertificateIssued.TYPE, ReportIssued.TYPE, SurveyReportIssued.TYPE)
_COLUMNS = [
    Column[Line]("", lambda each: Text("new", "blue") if isinstance(each, Form) else f"{each.recorded:%Y-%m-%d}", 10),
    Column[Line]("", lambda each: each.title if isinstance(each, Form) else cells.summary(each), 0, grow=1),
]


class Documents(Browser[Line]):
    TAB = "documents"
    TITLE = "Documents"
    HELP = """What can be written, and below it what was issued, the newest first. A copy records nothing. An issued \
document is kept in the log, and a surveyor signs a certificate, a dossier or a survey report."""
    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "enter", "Write", "Write the document, or save an issued one again")
    ]

    def __init__(self, station: Station, wanted: None = None) -> None:
        super().__init__(station, _COLUMNS)

    def read(self) -> list[Line]:
        return [*DOCUMENTS, *self.lookout.recent(_MOST, types=_ISSUED)]

    def identity(self, item: Line) -> str | int:
        return item.command if isinstance(item, Form) else item.position

    def heading(self, shown: Sequence[Line]) -> str:
        return f"Documents · {sum(isinstance(each, Entry) for each in shown)} issued"

    def describe(self, item: Line) -> tuple[str, RenderableType]:
        if isinstance(item, Form):
            return item.title, Text(CONTENTS[item.command])
        return f"Event {item.position}", Group(cells.offer("Save the file again"), timeline.told(item))

    async def open(self, listing: Listing[Any]) -> None:
        if isinstance(item := self.listing.selected, Form):
            await self.app.action_form(item.command)
        elif item:
            position = item.position

            def save(yard: Yard, file: Path) -> str:
                return f"Wrote {yard.save_attachment(position, file).resolve()}"

            form = Form(
                "", "Save the issued file", save, [Field("file", "File", options="file", read=path)], foresees=False
            )
            await self.app.fill(form, {"file": item.attachments[0].name})
