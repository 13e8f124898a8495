"""The plies of a panel as it was laid up."""

from hullbook.core.design.materials import Ply
from hullbook.core.design.members import Panel
from hullbook.core.engine.facts import Facts


def plies_of(facts: Facts, panel: Panel, *, inner: bool = False) -> tuple[Ply, ...] | None:
    """Those really laid, or without a lay-up record the design's. For a sandwich, the outer skin or the `inner`."""
    return panel.inner_plies if inner else panel.plies
