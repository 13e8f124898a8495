"""Polski Rejestr Statków, Sea-going Yachts, Part II Hull, 1996 with the amendments of 1998."""

from hullbook.core.rulekit import bound, chapters_in

BOOK = bound(
    chapters_in(__name__, __path__),
    id="prs-1996",
    title="Polski Rejestr Statków, sea-going yachts, Part II, 1996",
    version="7",
)
