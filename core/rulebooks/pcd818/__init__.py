"""Zanzibar Bureau of Standards, draft PCD 818:2026, based on ISO 12215-6:2008."""

from hullbook.core.rulekit import bound, chapters_in

BOOK = bound(
    chapters_in(__name__, __path__), id="pcd-818", title="Draft PCD 818:2026, based on ISO 12215-6:2008", version="5"
)
