"""The Nordic Boat Standard for commercial boats under 15 m, 1990. Clauses are cited as C22.8.1."""

from hullbook.core.rulekit import bound, chapters_in

BOOK = bound(
    chapters_in(__name__, __path__),
    id="nbs-1990",
    title="Nordic Boat Standard, commercial boats under 15 m, 1990",
    version="7",
)
