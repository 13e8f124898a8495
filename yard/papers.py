"""The tracked list of documents that the books want submitted."""

from collections.abc import Sequence
from typing import NamedTuple

from hullbook.core.clock import When
from hullbook.core.design.model import Design
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import PapersFiled
from hullbook.core.log.envelope import Subject
from hullbook.core.supervision.papers import filings
from hullbook.core.text import normal, valid_note
from hullbook.yard.changes import Recorded
from hullbook.yard.designs import pick
from hullbook.yard.files import File
from hullbook.yard.recording import record
from hullbook.yard.registers import PaperStatus
from hullbook.yard.session import Session


class Target(NamedTuple):
    """`hull` is blank for a revision of a series."""

    design: Design
    hull: str = ""


def target(session: Session, hull: str | None, series: str | None, revision: str | None) -> Target:
    if hull is not None and series is None and revision is None:
        return Target(session.design_of(hull := session.hull(hull)), hull)
    if hull is None and series is not None and revision is not None:
        return Target(session.revision(session.series(series), normal(revision)).record.design)
    raise Refusal("Give either --hull, or both --series and --revision.")


def listed(session: Session, about: Target) -> list[PaperStatus]:
    facts = session.facts_of(*about)
    return [
        PaperStatus(
            paper=f"{book.id}/{paper.name}",
            clause=paper.clause,
            title=paper.title,
            shared=paper.shared,
            event=found.position if found else None,
            source=session.envelope(found.position).subject if found else "",
            files=tuple(each.name for each in found.record.attachments) if found else (),
        )
        for book in session.books_of(about.design)
        for paper, found in filings(book, facts)
        if paper.shared or about.hull
    ]


def file(
    session: Session, about: Target, files: Sequence[File], covers: Sequence[str], note: str, on: When | None
) -> Recorded:
    wanted = {each.paper: each for each in listed(session, about)}
    names = [pick(wanted, name, "document").paper for name in covers if name != "all"]
    names += [name for name, each in wanted.items() if "all" in covers and each.event is None]
    if not files or not names:
        raise Refusal(
            "Give at least one file, and with --covers the missing documents that it holds. See `hullbook papers list`."
        )
    design = about.design
    filed = PapersFiled(
        series=design.series,
        revision=design.revision,
        papers=tuple(dict.fromkeys(names)),
        note=valid_note(note),
        attachments=session.attach(*files),
    )
    return record(session, Subject("hull", about.hull) if about.hull else Subject("series", design.series), filed, on)
