"""Appendages, tanks, ground tackle and rig."""

from collections.abc import Iterator
from typing import Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Table
from hullbook.core.errors import choices
from hullbook.core.systems.equipment.deck import Anchor, LiftingGear, Lightning, Mooring
from hullbook.core.systems.equipment.hull import Bulkheads, KeelFastening, ShaftBracket
from hullbook.core.systems.equipment.rig import Chainplate, Rig, Stay
from hullbook.core.systems.equipment.rudders import Rudder
from hullbook.core.systems.equipment.tanks import Tank


class Equipment(Table):
    """Its keys are top-level keys of a design."""

    bulkheads: Bulkheads | None = Field(None, description="How the hull is divided")
    rudders: tuple[Rudder, ...] = Field((), description="Each with its stock, bearings and tiller")
    shaft_brackets: tuple[ShaftBracket, ...] = Field((), description="Propeller brackets")
    keel_fastening: KeelFastening | None = Field(None, description="How the ballast is held")
    tanks: tuple[Tank, ...] = Field((), description="For water, waste and fuel")
    anchors: tuple[Anchor, ...] = Field((), description="Each with its cable, the main one first")
    mooring: Mooring | None = Field(None, description="Lines, cleats and towing point")
    lifting_gear: tuple[LiftingGear, ...] = Field((), description="Power-driven cranes and davits")
    stays: tuple[Stay, ...] = Field((), description="Shrouds and stays")
    chainplates: tuple[Chainplate, ...] = Field((), description="Where they meet the hull")
    rig: Rig | None = Field(None, description="The analysis of mast and rigging")
    lightning: Lightning | None = Field(None, description="Lightning protection")

    @model_validator(mode="after")
    def _equipment_hangs_together(self) -> Self:
        if problems := list(self._unknown_names()):
            raise ValueError("\n".join(problems))
        return self

    def _unknown_names(self) -> Iterator[str]:
        stays = [each.name for each in self.stays]
        for plate in self.chainplates:
            for name in plate.stays:
                if name not in stays:
                    yield f'{plate.place}: the design has no stay "{name}". {choices(name, stays)}'
        shafts = [each.name for each in getattr(self, "shafts", ())]
        for bracket in self.shaft_brackets:
            if bracket.shaft and bracket.shaft not in shafts:
                yield f'{bracket.place}: the design has no shaft "{bracket.shaft}". {choices(bracket.shaft, shafts)}'
            if shafts and (bracket.power_kw or bracket.rpm):
                yield f"{bracket.place}: power and speed come from [[shafts]]; take out power_kw and rpm"
        if self.rig and self.rig.unstayed and self.stays:
            yield "[rig]: an unstayed mast has no [[stays]]; take out one or the other"
