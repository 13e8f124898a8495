"""The plug-in API: everything that a rule book may import. Public and stable; see docs/writing-rules.md."""

from hullbook.core.design.craft import Ballast, Craft, CraftType
from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.materials import Fabric, Material, MaterialKind, Ply
from hullbook.core.design.members import Joint, JointKind, Member, Panel, Profile, Stiffener, StiffenerKind, Zone
from hullbook.core.design.model import Design
from hullbook.core.engine.book import Book, Coverage, Item, Paper, Section
from hullbook.core.engine.facts import Facts, shared
from hullbook.core.engine.given import given, needed
from hullbook.core.engine.outcome import Outcome, OutOfScope, at_least, at_most, between, holds
from hullbook.core.engine.quantity import (
    Missing,
    Quantity,
    Reading,
    Unknown,
    clamp,
    greatest,
    least,
    named,
    round_up,
    sqrt,
    total,
)
from hullbook.core.engine.rule import GLASS_WEIGHT, SECTION_MODULUS, THICKNESS, Measure, Rules, Selector, the_craft
from hullbook.core.engine.verdict import Level
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.prototype import prototype_tests
from hullbook.core.supervision.sampling import control_panel, picked_for_tests
from hullbook.core.supervision.works import works_approval

__all__ = [
    "GLASS_WEIGHT",
    "SECTION_MODULUS",
    "THICKNESS",
    "Ballast",
    "Book",
    "BookInputs",
    "Coverage",
    "Craft",
    "CraftType",
    "Design",
    "Fabric",
    "Facts",
    "Item",
    "Joint",
    "JointKind",
    "Level",
    "Material",
    "MaterialKind",
    "Measure",
    "Member",
    "Missing",
    "OutOfScope",
    "Outcome",
    "Panel",
    "Paper",
    "Ply",
    "Profile",
    "Quantity",
    "Reading",
    "Rules",
    "Section",
    "Selector",
    "Stage",
    "Stiffener",
    "StiffenerKind",
    "Unknown",
    "Zone",
    "at_least",
    "at_most",
    "between",
    "clamp",
    "control_panel",
    "given",
    "greatest",
    "holds",
    "least",
    "named",
    "needed",
    "picked_for_tests",
    "prototype_tests",
    "round_up",
    "shared",
    "sqrt",
    "the_craft",
    "total",
    "works_approval",
]
