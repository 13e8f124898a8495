"""Forms that write and issue documents."""

import os
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from rich.text import Text

from hullbook.core.log.stages import HULL_STAGES
from hullbook.tui import texts
from hullbook.tui.forms.spec import HULL, SERIES, Field, Form, Texts, either, optional, path
from hullbook.yard import DocumentIssued, NeedsConfirmation, Recorded, Yard
from hullbook.yard.documents.catalogue import REPORTS
from hullbook.yard.watching import Lookout

_FILE = optional("file", "File", "named after the document, or FILE.pdf, FILE.html", options="file", read=path)
_COPY = either("copy", "Make", "copy", "issue", first=True, asked=True)
_DETAILS = {
    "stage": Field("stage", "Stage", options=HULL_STAGES),
    "revision": optional("revision", "Revision", "the last", options="revision", of=("series",)),
}


def _target(file: Path | None, about: str, name: str, confirm: bool) -> Path:
    stem = "".join(each if each.isalnum() or each in "-_" else "-" for each in about)
    file = file or Path(f"{stem}-{name}.{'html' if name == 'dashboard' else 'pdf'}")
    if not confirm and os.path.lexists(file):
        raise NeedsConfirmation(f"{file} exists, and would be replaced.", field="file")
    return file


def _issued(recorded: DocumentIssued) -> Recorded:
    return replace(recorded, summary=f"{recorded.summary}\nWrote {recorded.file.resolve()}")


def _report(
    name: Any, yard: Yard, *, copy: bool, confirm: bool, file: Path | None = None, **given: Any
) -> Recorded | str:
    about = given.pop(REPORTS[name].about)
    file = _target(file, about, name, confirm)
    if copy:
        return f"Wrote {yard.write_report(name, about, file, **given).resolve()}"
    return _issued(yard.issue_report(name, about, file, **given))


def _certificate(
    yard: Yard, hull: str, *, draft: bool, confirm: bool, file: Path | None = None, book: str | None = None
) -> Recorded | str:
    file = _target(file, hull, "draft-certificate" if draft else "certificate", confirm)
    if draft:
        return f"Wrote {yard.draft_certificate(hull, file, book=book).resolve()}"
    return _issued(yard.certify(hull, file, book=book))


def _welds(yard: Yard, hull: str, *, confirm: bool, file: Path | None = None) -> str:
    return f"Wrote {yard.write_weld_register(hull, _target(file, hull, 'welds', confirm)).resolve()}"


def _verify(yard: Yard, file: Path) -> str:
    return yard.verify_document(file).message


def _standing(lookout: Lookout, given: Texts) -> Iterator[Text]:
    if "hull" in given:
        status = lookout.yard.status(given["hull"])
        yield texts.standing(status.hull, status)
    if given.get("copy") == "issue" or given.get("draft") == "issue":
        yield Text("An issued document is kept in the log, under your name.")


def _before_certifying(lookout: Lookout, given: Texts) -> Iterator[Text]:
    yield from _standing(lookout, given)
    yield from texts.cures(lookout.yard.cures(given["hull"]) if "hull" in given else [])


_form = partial(Form, about=_standing, foresees=False, button="Write")

CONTENTS = {
    "report certificate": "Refused while anything blocks the hull. A draft lists what does.",
    **{f"report {name}": each.contents for name, each in REPORTS.items()},
    "report welds": "Each weld with its welder, repairs and inspections. Also as .xlsx.",
    "verify --document": "Whether a file is one that was issued, and whether its verdict still holds.",
}
DOCUMENTS = [
    _form(
        "report certificate",
        "Certificate",
        _certificate,
        [
            HULL,
            optional("book", "Book", "the design's first", options="book", of=("hull",)),
            _FILE,
            either("draft", "Make", "draft", "issue", first=True, asked=True),
        ],
        ("hull",),
        about=_before_certifying,
    ),
    *(
        _form(
            f"report {name}",
            each.title,
            partial(_report, name),
            [HULL if each.about == "hull" else SERIES, *([_DETAILS[each.detail]] if each.detail else []), _FILE, _COPY],
        )
        for name, each in REPORTS.items()
    ),
    _form("report welds", "Weld register", _welds, [HULL, _FILE.but(asked=True)]),
    _form("verify --document", "Check a document", _verify, [_FILE.but(needed=True, hint="")], button="Check"),
]
