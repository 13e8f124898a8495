"""The plug-in API: everything that a rule book may import. Public and stable; see docs/writing-rules.md."""

from hullbook.core.design.craft import Ballast, Craft, CraftType
from hullbook.core.design.inputs import BookInputs
from hullbook.core.design.materials import METALS, WOODS, Fabric, Material, MaterialKind, Ply
from hullbook.core.design.members import Joint, JointKind, Member, Panel, Profile, Stiffener, StiffenerKind, Zone
from hullbook.core.design.model import Design
from hullbook.core.design.timber import Species
from hullbook.core.engine.book import Book, Coverage, Item, Paper, Section, Trial
from hullbook.core.engine.chapter import Chapter, bound, chapters_in
from hullbook.core.engine.facts import Facts, shared
from hullbook.core.engine.given import given, material_of, needed
from hullbook.core.engine.outcome import Outcome, OutOfScope, at_least, at_most, between, holds
from hullbook.core.engine.quantity import (
    Missing,
    Quantity,
    Reading,
    Unknown,
    apply,
    clamp,
    greatest,
    least,
    named,
    round_up,
    sqrt,
    total,
)
from hullbook.core.engine.ready_made import system_described, unsized_members
from hullbook.core.engine.rule import (
    GLASS_WEIGHT,
    SECTION_AREA,
    SECTION_MODULUS,
    THICKNESS,
    Measure,
    Rules,
    Selector,
    the_craft,
)
from hullbook.core.engine.sections import SectionProperties, least_inertia, section_of
from hullbook.core.engine.selectors import book_key, craft_if, each_of, joined, when, where
from hullbook.core.engine.verdict import Level
from hullbook.core.evidence.metals import (
    built_profile,
    certified_content,
    elongation,
    plate_thickness,
    tensile_strength,
    yield_strength,
)
from hullbook.core.evidence.plies import plies_of
from hullbook.core.evidence.results import Results, coupon_set, gauging_set
from hullbook.core.evidence.trials import highest_reading, lowest_reading
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.common import is_extended
from hullbook.core.supervision.heats import mill_certificates
from hullbook.core.supervision.prototype import prototype_tests
from hullbook.core.supervision.sampling import control_panel, picked_for_tests
from hullbook.core.supervision.works import works_approval

__all__ = [
    "GLASS_WEIGHT",
    "METALS",
    "SECTION_AREA",
    "SECTION_MODULUS",
    "THICKNESS",
    "WOODS",
    "Ballast",
    "Book",
    "BookInputs",
    "Chapter",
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
    "Results",
    "Rules",
    "Section",
    "SectionProperties",
    "Selector",
    "Species",
    "Stage",
    "Stiffener",
    "StiffenerKind",
    "Trial",
    "Unknown",
    "Zone",
    "apply",
    "at_least",
    "at_most",
    "between",
    "book_key",
    "bound",
    "built_profile",
    "certified_content",
    "chapters_in",
    "clamp",
    "control_panel",
    "coupon_set",
    "craft_if",
    "each_of",
    "elongation",
    "gauging_set",
    "given",
    "greatest",
    "highest_reading",
    "holds",
    "is_extended",
    "joined",
    "least",
    "least_inertia",
    "lowest_reading",
    "material_of",
    "mill_certificates",
    "named",
    "needed",
    "picked_for_tests",
    "plate_thickness",
    "plies_of",
    "prototype_tests",
    "round_up",
    "section_of",
    "shared",
    "sqrt",
    "system_described",
    "tensile_strength",
    "the_craft",
    "total",
    "unsized_members",
    "when",
    "where",
    "works_approval",
    "yield_strength",
]
