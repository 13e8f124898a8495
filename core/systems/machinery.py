"""Machinery and electrics."""

from hullbook.core.design.table import Table


class Machinery(Table):
    """Its keys are top-level keys of a design."""
