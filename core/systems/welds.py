"""The welds that a design calls for."""

from hullbook.core.design.table import Table


class WeldSchedule(Table):
    """Its keys are top-level keys of a design."""
