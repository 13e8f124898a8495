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


_LAMINATE_KEYS = {"glass_content", "process", "gelcoat_mm", "interlaminar_shear_mpa"}
_METAL_KEYS = {"yield_mpa", "parent_yield_mpa"}


class Material(Table):
    """For a laminate, a strength or modulus given here is a claim that tests must bear out."""

    name: Name
    kind: MaterialKind
    glass_content: Annotated[float, Field(ge=0.15, le=0.8)] | None = None
    process: Literal["hand-lay-up", "spray-up", "infusion", "prepreg"] = "hand-lay-up"
    gelcoat_mm: Millimetres | None = None
    tensile_mpa: Strength | None = None
    modulus_mpa: Modulus | None = None
    flexural_mpa: Strength | None = None
    compressive_mpa: Strength | None = None
    shear_mpa: Strength | None = None
    shear_modulus_mpa: Modulus | None = None
    interlaminar_shear_mpa: Strength | None = None
    yield_mpa: Strength | None = None
    parent_yield_mpa: Strength | None = None

    @property
    def place(self) -> str:
        return f"[materials.{self.name}]"

    @model_validator(mode="after")
    def _keys_fit_the_kind(self) -> Self:
        is_metal = self.kind in (MaterialKind.STEEL, MaterialKind.ALUMINIUM)
        foreign = (set() if self.kind is MaterialKind.GRP else _LAMINATE_KEYS) | (set() if is_metal else _METAL_KEYS)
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
