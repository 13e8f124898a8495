"""The plies of a panel as it was laid up."""

from hullbook.core.design.materials import Ply
from hullbook.core.design.members import Panel
from hullbook.core.engine.facts import Facts
from hullbook.core.log.laminating import LAID


def plies_of(facts: Facts, panel: Panel, *, inner: bool = False) -> tuple[Ply, ...] | None:
    """Those really laid, or without a lay-up record the design's. For a sandwich, the outer skin or the `inner`.

    If several mouldings hold the panel, such as two half shells, the lightest counts.
    """
    if (panel.core or not inner) and (found := facts.records.find(LAID, panel.name, "inner" if inner else "outer")):
        return next(skin.plies for skin in found.record.skins if (skin.panel, skin.inner) == (panel.name, inner))
    return panel.inner_plies if inner else panel.plies
