"""1.D.1 and Table C.7: which part of the book sizes a member, the numerals, and the timber's properties."""

from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.scope import length
from hullbook.core.rulebooks.gl2003.subjects import is_plywood_partial_bulkhead
from hullbook.core.rulebooks.gl2003.wood import readings
from hullbook.core.rulebooks.gl2003.wood.tables import PLANKING
from hullbook.core.rulekit import (
    BookInputs,
    Design,
    Facts,
    Material,
    MaterialKind,
    OutOfScope,
    Panel,
    Quantity,
    Stiffener,
    StiffenerKind as Kind,
    Zone,
    given,
    greatest,
    material_of,
    named,
    shared,
    yield_strength,
)
from hullbook.core.timber import parts
from hullbook.core.timber.parts import Made, Pick, narrowed
from hullbook.core.timber.sizes import as_tested

_Size = Annotated[float, Field(ge=1, le=1000)]


class Settings(BookInputs):
    keel_depth_m: Annotated[float, Field(ge=0, le=10)] | None = Field(
        None, description="H_k of a planked hull: how far the keel reaches below the canoe body"
    )


class PanelInputs(BookInputs):
    proof: Literal["test", "layers"] = Field(
        "test", description="Cold-moulded: by the laminate's tested bending strength, or by the stress in each veneer"
    )
    plywood_wall_mm: _Size | None = Field(None, description="What the surveyor sets where Table 1.32 is blank")


class StiffenerInputs(BookInputs):
    sternpost_width_mm: _Size | None = Field(None, description="The tabular width of 1.D.9.4, which Table 1.31 lacks")


class Species(NamedTuple):
    """A row of Table C.7, under the keys of a material. A range of durability is taken at its poorer end."""

    durability_group: int
    density_kg_m3: float
    tensile_mpa: float
    compressive_mpa: float
    flexural_mpa: float
    modulus_mpa: float
    cross_modulus_mpa: float | None = None
    shear_modulus_mpa: float | None = None
    poisson_ratio: float | None = None


SPECIES = {
    "european-spruce": Species(4, 470, 80, 40, 68, 10_000, 800, 600, 0.33),
    "fir": Species(4, 470, 80, 40, 68, 10_000),
    "pine": Species(4, 520, 100, 45, 80, 11_000, 1000, None, 0.30),
    "oregon-pine": Species(3, 540, 100, 50, 80, 12_000, 900, 800, 0.46),
    "larch": Species(3, 590, 105, 48, 93, 12_000),
    "spruce": Species(4, 470, 85, 35, 65, 9500, 870, 680, 0.34),
    "khaya": Species(3, 500, 75, 43, 75, 9500, 1040, 830, 0.59),
    "mahogany": Species(2, 540, 100, 45, 80, 9500, 990, 770, 0.44),
    "sapele": Species(3, 640, 85, 57, 69, 9800),
    "sipo": Species(2, 590, 100, 58, 100, 11_000, 1300, 1140, 0.53),
    "meranti": Species(3, 590, 129, 53, 105, 13_000, 1250),
    "iroko": Species(2, 630, 79, 55, 95, 13_000, 1450, 1080, 0.59),
    "makore": Species(2, 660, 85, 53, 103, 11_000, 1390, 1160, 0.42),
    "oak": Species(2, 670, 110, 52, 95, 13_000, 1580, 1150),
    "beech": Species(5, 690, 135, 60, 120, 14_000, 2280, 1640, 0.52),
    "birch": Species(5, 650, 137, 60, 120, 14_000, 1130, 1200, 0.36),
    "ash": Species(5, 690, 130, 50, 105, 13_000, 1500, 880, 0.55),
    "teak": Species(1, 690, 115, 58, 100, 13_000, 1490, 1040, 0.55),
    "yang": Species(3, 760, 140, 70, 125, 16_000, 1850),
}


def in_table(material: Material, key: str) -> float | None:
    """The table is for solid timber, and says nothing of plywood."""
    row = SPECIES.get(material.species or "") if material.kind is MaterialKind.WOOD else None
    return getattr(row, key, None)


def timber(facts: Facts, part: Made, key: str) -> Quantity:
    material = material_of(facts, part)
    return as_tested(facts, material, key, in_table(material, key))


def is_planked(design: Design) -> bool:
    """Part D is for such a hull, and Part E for one of veneers or plywood."""
    return bool(parts.planked_skin(design))


def _is_dry(design: Design, member: Panel | Stiffener) -> bool:
    """Neither part has a load for a tank."""
    return not design.bounds_tank(member)


def panels(*zones: Zone) -> Pick:
    return narrowed(parts.panels(*zones), _is_dry, lambda design, each: not is_plywood_partial_bulkhead(design, each))


def panel_by_d(design: Design, panel: Panel) -> bool:
    plywood_above = parts.is_plywood(design, panel) and is_planked(design) and panel.zone not in parts.SHELL
    return parts.is_planked(design, panel) or plywood_above


_BEAMS = (Kind.DECK_BEAM, Kind.DECKHOUSE_BEAM)
_BULKHEAD = (Kind.BULKHEAD_VERTICAL, Kind.BULKHEAD_HORIZONTAL)
_LAMINATED_IN_D = (*parts.BACKBONE, *_BEAMS, *_BULKHEAD, Kind.FRAME, Kind.SHELF, Kind.BILGE_STRINGER)


def by_d(design: Design, stiffener: Stiffener) -> bool:
    """1.D.1.2.3 leaves a laminated member to Part E unless Part D sizes it. Part E has no sawn beams."""
    if stiffener.build == "laminated":
        return is_planked(design) and stiffener.kind in _LAMINATED_IN_D
    return is_planked(design) or stiffener.kind in (*_BEAMS, *_BULKHEAD)


def part_d(*kinds: Kind) -> Pick:
    return narrowed(parts.framing(*kinds), _is_dry, by_d)


def part_e(*kinds: Kind) -> Pick:
    return narrowed(parts.stiffeners(*kinds), _is_dry, lambda design, each: not by_d(design, each))


@shared
def yacht_length(facts: Facts) -> Quantity:
    if facts.design.craft.is_commercial:
        raise OutOfScope("The rules for wood are for yachts (1.D.1.1). A commercial boat needs direct calculation.")
    return length(facts)


@shared
def n1(facts: Facts) -> Quantity:
    yacht_length(facts)  # raises for a craft outside the book
    craft = facts.design.craft
    H_k = given(facts.settings(ID, Settings), "keel_depth_m", "H_k", "depth of the keel", hint="0 if there is none")
    H_1 = named("H_1", given(craft, "depth_m", "H", "depth") + H_k / 6, "m", "depth", clause="1.A.1.5.1.6")
    return named("N1", given(craft, "beam_m", "B", "beam") / 3 + H_1, "m", "transverse numeral", clause="1.D.1.2.1")


@shared
def n2(facts: Facts) -> Quantity:
    return named("N2", yacht_length(facts) * n1(facts), "m2", "longitudinal numeral", clause="1.D.1.2.1")


def standard_spacing(facts: Facts) -> Quantity:
    return PLANKING.figure(n2(facts), PLANKING.around(n2(facts))[0]["spacing"], "s_0", "mm")


HEAVY, MEDIUM, LIGHT = 700, 560, 450


def for_density(facts: Facts, part: Made, standard: float) -> Quantity:
    """1.D.1.2.2. Steel has no such factor, but is held to the strength of ordinary steel."""
    if parts.is_wood(facts.design, part):
        rho = named("ρ_0", standard, "kg/m3", "density that the tables assume") / timber(facts, part, "density_kg_m3")
        return named("k_ρ", rho, "", "density factor", clause="1.D.1.2.2")
    material = material_of(facts, part)
    if material.kind is not MaterialKind.STEEL:
        raise OutOfScope(f"The tables are for wood and steel. A part in {material.kind} needs direct calculation.")
    R_e = (
        yield_strength(facts, part, "R_e")
        if isinstance(part, Stiffener)
        else given(material, "yield_mpa", "R_e", "yield")
    )
    return named("k_R", greatest(235 / R_e, 1), "", "factor for a weak steel", reading=readings.STEEL)
