"""Appendages, tanks, ground tackle and rig."""

from hullbook.core.design.table import Table


class Equipment(Table):
    """Its keys are top-level keys of a design."""
