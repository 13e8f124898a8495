"""Materials and the plies of a laminate."""

from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Millimetres, Modulus, Strength, Table
from hullbook.core.design.timber import Timber
from hullbook.core.text import Name


class MaterialKind(StrEnum):
    GRP = "grp"
    STEEL = "steel"
    ALUMINIUM = "aluminium"
    PLYWOOD = "plywood"
    WOOD = "wood"
    CORE = "core"


METALS = (MaterialKind.STEEL, MaterialKind.ALUMINIUM)
WOODS = (MaterialKind.WOOD, MaterialKind.PLYWOOD)

_ONLY_FOR = {
    (MaterialKind.GRP,): (
        "glass_content",
        "process",
        "resin",
        "fibre",
        "gelcoat_mm",
        "topcoat",
        "interlaminar_shear_mpa",
    ),
    METALS: ("grade", "yield_mpa", "parent_yield_mpa", "parent_tensile_mpa", "under_tolerance_mm"),
    (MaterialKind.STEEL,): ("stainless", "zinc_sprayed"),
    WOODS: tuple(Timber.model_fields),
    (MaterialKind.CORE,): (
        "core_type",
        "core_shear_mpa",
        "core_shear_modulus_mpa",
        "core_compressive_mpa",
        "core_modulus_mpa",
    ),
}
_Soft = Annotated[float, Field(ge=0.05, le=20_000)]


class Material(Timber):
    """For a laminate, a strength or modulus given here is a claim that tests must bear out."""

    name: Name
    kind: MaterialKind = Field(description="Follows from `grade` if that is given")
    glass_content: Annotated[float, Field(ge=0.15, le=0.8)] | None = Field(
        default=None, description="Laminates: fibre, as a fraction by weight"
    )
    process: Literal["hand-lay-up", "spray-up", "infusion", "prepreg"] = Field(
        default="hand-lay-up", description="Laminates"
    )
    resin: Literal["polyester", "vinylester", "epoxy"] | None = Field(default=None, description="Laminates")
    fibre: Literal["glass", "carbon", "aramid"] = Field(default="glass", description="Laminates")
    gelcoat_mm: Millimetres | None = Field(default=None, description="Laminates")
    topcoat: bool = Field(default=False, description="The laminate is coated on the inside too")
    tensile_mpa: Strength | None = Field(default=None, description="Tensile strength; welded, for aluminium")
    modulus_mpa: Modulus | None = Field(default=None, description="Modulus in tension")
    flexural_mpa: Strength | None = Field(default=None, description="Bending strength")
    compressive_mpa: Strength | None = Field(default=None, description="Compressive strength")
    shear_mpa: Strength | None = Field(default=None, description="Shear strength")
    shear_modulus_mpa: Modulus | None = Field(default=None, description="Shear modulus")
    interlaminar_shear_mpa: Strength | None = Field(default=None, description="Laminates")
    yield_mpa: Strength | None = Field(default=None, description="Metals; welded, for aluminium")
    parent_yield_mpa: Strength | None = Field(default=None, description="Aluminium, as delivered")
    parent_tensile_mpa: Strength | None = Field(default=None, description="Aluminium, as delivered")
    elongation_percent: Annotated[float, Field(gt=0, le=200)] | None = Field(default=None, description="At fracture")
    grade: Name | None = Field(
        default=None, description="A metal that `hullbook grades` lists. It supplies the strengths"
    )
    under_tolerance_mm: Annotated[float, Field(ge=0, le=1)] | None = Field(
        default=None, description="How far a gauged plate may be under its nominal thickness"
    )
    stainless: bool = Field(default=False, description="Steel")
    zinc_sprayed: bool = Field(default=False, description="Steel")
    density_kg_m3: Annotated[float, Field(ge=20, le=12_000)] | None = Field(
        default=None, description="Of a timber or a core"
    )
    core_type: Literal["balsa", "pvc", "pvc-linear", "san", "polyurethane", "honeycomb", "other"] | None = Field(
        default=None, description="Cores"
    )
    core_shear_mpa: _Soft | None = Field(default=None, description="Cores: shear strength")
    core_shear_modulus_mpa: _Soft | None = Field(default=None, description="Cores: shear modulus")
    core_compressive_mpa: _Soft | None = Field(default=None, description="Cores: compressive strength")
    core_modulus_mpa: _Soft | None = Field(default=None, description="Cores: modulus in compression")

    @property
    def place(self) -> str:
        return f"[materials.{self.name}]"

    @model_validator(mode="after")
    def _keys_fit_the_kind(self) -> Self:
        foreign = {key for kinds, keys in _ONLY_FOR.items() if self.kind not in kinds for key in keys}
        if stray := sorted(foreign & self.model_fields_set):
            raise ValueError(f"{stray[0]} does not apply to {self.kind}; take it out or change the kind")
        return self


class Fabric(StrEnum):
    MAT = "mat"
    WOVEN_ROVING = "woven-roving"
    MULTIAXIAL = "multiaxial"
    UNIDIRECTIONAL = "unidirectional"


class Ply(Table):
    fabric: Fabric = Field(description="The reinforcement")
    g_m2: Annotated[float, Field(ge=10, le=20_000)] = Field(description="Dry weight of one ply")
    count: Annotated[int, Field(ge=1, le=500)] = Field(default=1, description="Plies of this kind in a row")


Plies = Annotated[tuple[Ply, ...], Field(min_length=1)]
"""A lay-up, first ply first."""
