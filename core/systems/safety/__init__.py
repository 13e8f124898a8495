"""Closures, rails, accommodation, freeboard and stability."""

from pydantic import Field

from hullbook.core.design.table import Table
from hullbook.core.systems.safety.closures import Opening, SkinFitting, Window
from hullbook.core.systems.safety.deck import Cockpit, DeckOutfit, Rail, ServiceSpace, Well
from hullbook.core.systems.safety.living import Accommodation, FireProtection, GasSystem, Room
from hullbook.core.systems.safety.stability import Freeboard, LoadingCondition, SailPlan, Stability, Towing


class Safety(Table):
    """Its keys are top-level keys of a design."""

    freeboard: Freeboard | None = Field(None, description="Heights above the load waterline")
    stability: Stability | None = Field(None, description="What the stability calculation rests on")
    loading_conditions: tuple[LoadingCondition, ...] = Field((), description="Each with its righting levers")
    sail_plans: tuple[SailPlan, ...] = Field((), description="The wind's heeling moments")
    towing: Towing | None = Field(None, description="A tug's hook and pull")
    openings: tuple[Opening, ...] = Field((), description="Hatches, doors, vents, air pipes and ports")
    windows: tuple[Window, ...] = Field((), description="Windows, port lights and skylights")
    skin_fittings: tuple[SkinFitting, ...] = Field((), description="Inlets and outlets in the shell")
    cockpits: tuple[Cockpit, ...] = Field((), description="Self-draining cockpits")
    wells: tuple[Well, ...] = Field((), description="Decks within bulwarks, with their freeing ports")
    service_spaces: tuple[ServiceSpace, ...] = Field((), description="A fishing boat's covered working decks")
    rails: tuple[Rail, ...] = Field((), description="Guardrails, and bulwarks that serve as such")
    deck_outfit: DeckOutfit | None = Field(None, description="Boarding ladder, sound signals and lights")
    rooms: tuple[Room, ...] = Field((), description="Enclosed spaces that people enter")
    accommodation: Accommodation | None = Field(None, description="Seats, galley and toilets")
    fire_protection: FireProtection | None = Field(None, description="Insulation and fire divisions")
    gas_system: GasSystem | None = Field(None, description="Bottled gas for cooking and heating")
