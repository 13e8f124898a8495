"""The data of a certificate."""

from dataclasses import dataclass

from hullbook.core.engine.certified import still_asked
from hullbook.core.engine.verdict import Verdict
from hullbook.core.errors import Refusal
from hullbook.core.log import facts as kinds
from hullbook.core.log.acts import StageSurveyed
from hullbook.core.log.envelope import Subject
from hullbook.core.log.stages import Stage
from hullbook.yard.books import coverage_caveat
from hullbook.yard.cures import cures
from hullbook.yard.documents import parts
from hullbook.yard.documents.forms import FORMS, Boat, Fields, Form
from hullbook.yard.documents.parts import Document, Row
from hullbook.yard.documents.source import Source
from hullbook.yard.views import HullStatus, worst_first


@dataclass(frozen=True, kw_only=True)
class CertificateView(Document):
    TEMPLATE = "certificate.j2"

    book: str
    form: Form
    fields: Fields
    status: HullStatus
    caveat: str
    open_items: list[Row]
    concessions: list[Row]
    cures: list[Row]
    newer: list[Row]
    surveys: list[Row]
    unchecked: list[tuple[str, list[Row]]]


def certificate_view(source: Source, hull: str, book: str | None) -> CertificateView:
    """A draft, unless `source` has an issuer."""
    file, facts = source.hull(hull), source.replay.facts
    offered = [each for each in file.design.rulebooks if each in FORMS]
    if (book := book or next(iter(offered), "")) not in offered:
        cure = f"Give --book {' or '.join(offered)}." if offered else f"Only {' and '.join(FORMS)} have one."
        raise Refusal(f"{hull} is not built to {book or 'a book'} with a certificate. {cure}", field="book")
    final = kinds.FIRST_SURVEY.find(facts, Subject("hull", hull), Stage.FINAL)
    terms = kinds.TERMS.find(facts, Subject("series", file.design.series))
    session, form, checks = source.session, FORMS[book], file.status.checks
    year = final.happened.astimezone(session.zone).year if final else None
    boat = Boat(hull, session.settings.name, file.design, year, terms.record.scope if terms else None)
    # Issued again while newer rules ask for more, it stands on the versions that the hull was certified under.
    earlier = max(kinds.CERTIFICATE.every(facts, Subject("hull", hull)), key=lambda each: each.position, default=None)
    versions = earlier.record.books if earlier and any(each.beyond_certificate for each in checks) else {}
    return CertificateView(
        **source.heading(f"{form.title}: hull {hull}"),
        statuses=[file.status],
        draft=not source.issuer,
        versions=versions,
        book=book,
        form=form,
        fields=[
            *form.fields(boat),
            *(
                ("Rule book", f"{each.title} (rules version {versions.get(each.id, each.version)})")
                for each in file.books
            ),
            *([("Not described", absent)] if (absent := parts.undescribed(file.design)) else []),
        ],
        status=file.status,
        caveat=coverage_caveat(file.design.rulebooks),
        open_items=[parts.check_row(each, "") for each in worst_first(checks) if each.blocks],
        concessions=[parts.check_row(each, "") for each in checks if each.verdict is Verdict.WAIVED],
        cures=[parts.cure_row(each) for each in cures(session, hull)],
        newer=[parts.check_row(each, "") for each in still_asked(checks)],
        surveys=[
            parts.entry_row(each, details=False)
            for each in file.records
            if each.type == StageSurveyed.TYPE and not each.standing
        ],
        unchecked=[(each.id, list(parts.unchecked_rows(each, file.design))) for each in file.books],
    )
