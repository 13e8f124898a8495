"""Germanischer Lloyd, Rules I-3-3, Yachts and Boats up to 24 m, 2003. Clauses are cited as Section.Part.number."""

from hullbook.core.rulekit import bound, chapters_in

BOOK = bound(
    chapters_in(__name__, __path__),
    id="gl-2003",
    title="Germanischer Lloyd, Yachts and Boats up to 24 m, 2003",
    version="6",
)
