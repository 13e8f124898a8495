"""A certified hull stands on the rules that it was certified under.

Those rules are no longer installed. But the certificate shows that they were all met, so whatever the installed ones
find against the hull as it stood then is asked only by a newer version.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from hullbook.core.engine.book import Book
from hullbook.core.engine.check import Check
from hullbook.core.engine.outcome import Outcome, margin
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.acts import CertificateIssued
from hullbook.core.log.facts import Found
from hullbook.core.numbers import same
from hullbook.core.supervision.house import HOUSE

_MET = (Verdict.PASS, Verdict.WAIVED)


def versions_of(books: Iterable[Book]) -> dict[str, str]:
    return {book.id: book.version for book in (*books, HOUSE)}


def is_of_other_rules(certificate: Found[CertificateIssued], revision: str, books: Mapping[str, Book | None]) -> bool:
    """A hull that has left its revision, or whose book is not installed, has nothing to stand on."""
    installed = [each for each in books.values() if each]
    is_whole = certificate.record.revision == revision and len(installed) == len(books)
    return is_whole and certificate.record.books != versions_of(installed)


def is_no_worse(now: Outcome, then: Outcome | None, has_later_evidence: bool) -> bool:
    """Whether a check is unmet `now` only as it was on the day of the certificate."""
    if then is None or then.verdict in _MET or now.verdict in _MET:
        return False
    if now.verdict is not Verdict.FAIL or then.verdict is not Verdict.FAIL:
        return now.verdict is not Verdict.FAIL
    if now.required is None or then.required is None:
        return not has_later_evidence
    return margin(now) >= margin(then) or same(margin(now), margin(then))


def beyond(check: Check, certificate: Found[CertificateIssued]) -> Check:
    asked = f"Only newer rules than those of the certificate (event {certificate.position}) ask this."
    return replace(check, level=Level.ADVICE, beyond_certificate=True, reason=f"{asked} {check.reason}".strip())


def still_asked(checks: Iterable[Check]) -> list[Check]:
    """What only newer rules ask, and no surveyor has waived."""
    return [each for each in checks if each.beyond_certificate and each.verdict is not Verdict.WAIVED]
