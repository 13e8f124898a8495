"""Materials and the plies of a laminate."""

from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Millimetres, Modulus, Strength, Table
from hullbook.core.text import Name


class MaterialKind(StrEnum):
    GRP = "grp"
    STEEL = "steel"
    ALUMINIUM = "aluminium"
    PLYWOOD = "plywood"
    WOOD = "wood"
    CORE = "core"


METALS = (MaterialKind.STEEL, MaterialKind.ALUMINIUM)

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
    (MaterialKind.CORE,): (
        "core_type",
        "core_shear_mpa",
        "core_shear_modulus_mpa",
        "core_compressive_mpa",
        "core_modulus_mpa",
    ),
}
_Soft = Annotated[float, Field(ge=0.05, le=20_000)]


class Material(Table):
    """For a laminate, a strength or modulus given here is a claim that tests must bear out."""

    name: Name
    kind: MaterialKind
    glass_content: Annotated[float, Field(ge=0.15, le=0.8)] | None = None
    process: Literal["hand-lay-up", "spray-up", "infusion", "prepreg"] = "hand-lay-up"
    resin: Literal["polyester", "vinylester", "epoxy"] | None = None
    fibre: Literal["glass", "carbon", "aramid"] = "glass"
    gelcoat_mm: Millimetres | None = None
    topcoat: bool = False
    tensile_mpa: Strength | None = None
    modulus_mpa: Modulus | None = None
    flexural_mpa: Strength | None = None
    compressive_mpa: Strength | None = None
    shear_mpa: Strength | None = None
    shear_modulus_mpa: Modulus | None = None
    interlaminar_shear_mpa: Strength | None = None
    yield_mpa: Strength | None = None
    parent_yield_mpa: Strength | None = None
    parent_tensile_mpa: Strength | None = None
    elongation_percent: Annotated[float, Field(gt=0, le=200)] | None = None
    grade: Name | None = None
    under_tolerance_mm: Annotated[float, Field(ge=0, le=1)] | None = None
    stainless: bool = False
    zinc_sprayed: bool = False
    density_kg_m3: Annotated[float, Field(ge=20, le=12_000)] | None = None
    core_type: Literal["balsa", "pvc", "pvc-linear", "san", "polyurethane", "honeycomb", "other"] | None = None
    core_shear_mpa: _Soft | None = None
    core_shear_modulus_mpa: _Soft | None = None
    core_compressive_mpa: _Soft | None = None
    core_modulus_mpa: _Soft | None = None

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
    fabric: Fabric
    g_m2: Annotated[float, Field(ge=10, le=20_000)]
    count: Annotated[int, Field(ge=1, le=500)] = 1


Plies = Annotated[tuple[Ply, ...], Field(min_length=1)]
"""A lay-up, first ply first."""
