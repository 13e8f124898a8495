"""Closures, rails, freeboard and stability."""

from hullbook.core.design.table import Table


class Safety(Table):
    """Its keys are top-level keys of a design."""
