"""Machinery and electrics."""

from collections.abc import Iterator, Sequence
from typing import Self

from pydantic import Field, model_validator

from hullbook.core.design.table import Part, Table
from hullbook.core.errors import choices
from hullbook.core.systems.machinery.electrics import Battery, BatterySpace, Circuit, ElectricalGear, Electrics
from hullbook.core.systems.machinery.propulsion import Engine, EngineSpace, Shaft
from hullbook.core.systems.machinery.services import (
    BilgePump,
    Burner,
    FireFighting,
    FuelSystem,
    Plumbing,
    Steering,
    Windlass,
)


class Machinery(Table):
    """Its keys are top-level keys of a design."""

    engines: tuple[Engine, ...] = Field((), description="Combustion engines")
    engine_spaces: tuple[EngineSpace, ...] = Field((), description="Their spaces, with any fixed fire system")
    shafts: tuple[Shaft, ...] = Field((), description="Shaft lines and propellers")
    fuel_system: FuelSystem | None = Field(None, description="Filling, venting and earthing of the fuel tanks")
    bilge_pumps: tuple[BilgePump, ...] = Field((), description="Fixed bilge pumps")
    plumbing: Plumbing | None = Field(None, description="Pipes, hoses, fresh water and sewage")
    burners: tuple[Burner, ...] = Field((), description="Cookers and heaters with a flame")
    fire_fighting: FireFighting | None = Field(None, description="Extinguishers, buckets and the fire main")
    steering: Steering | None = Field(None, description="The gear between the helm and the rudder")
    windlass: Windlass | None = Field(None, description="The anchor windlass")
    electrics: Electrics | None = Field(None, description="The electrical system as a whole")
    batteries: tuple[Battery, ...] = Field((), description="Batteries")
    battery_spaces: tuple[BatterySpace, ...] = Field((), description="Where they stand")
    circuits: tuple[Circuit, ...] = Field((), description="Cables and their fuses")
    electrical_gear: tuple[ElectricalGear, ...] = Field((), description="Enclosures of electrical equipment")

    @property
    def propulsion_engines(self) -> list[Engine]:
        return [each for each in self.engines if each.propels]

    @property
    def inboard_engines(self) -> list[Engine]:
        return [each for each in self.engines if each.is_inboard]

    @property
    def mains(self) -> list[Circuit]:
        return [each for each in self.circuits if each.serves == "main"]

    @property
    def is_wired(self) -> bool:
        return self.electrics is None or self.electrics.voltage_v != 0

    def engine_of(self, shaft: Shaft) -> Engine | None:
        """None if the design does not tell."""
        found = [each for each in self.propulsion_engines if shaft.engine in (None, each.name)]
        return found[0] if len(found) == 1 else None

    def engines_in(self, space: EngineSpace) -> list[Engine]:
        return [each for each in self.inboard_engines if not space.engines or each.name in space.engines]

    @model_validator(mode="after")
    def _machinery_hangs_together(self) -> Self:
        if problems := [*self._unknown_machinery(), *self._wiring_misfits()]:
            raise ValueError("\n".join(problems))
        return self

    def _unknown_machinery(self) -> Iterator[str]:
        links: Sequence[tuple[Sequence[Part], str, str, Sequence[Part]]] = (
            (self.shafts, "engine", "propulsion engine", self.propulsion_engines),
            (self.engine_spaces, "engines", "inboard engine", self.inboard_engines),
            (self.bilge_pumps, "engine", "engine", self.engines),
            (self.bilge_pumps, "battery", "battery", self.batteries),
            (self.batteries, "space", "battery space", self.battery_spaces),
            (self.circuits, "fed_from", "main circuit", self.mains),
        )
        for parts, key, what, known in links:
            names = [each.name for each in known]
            for part in parts:
                value = getattr(part, key) or ()
                for name in [value] if isinstance(value, str) else value:
                    if name not in names:
                        cure = choices(name, names) if names else f"Describe it, or take {key} out."
                        yield f'{part.place}: the design has no {what} "{name}". {cure}'

    def _wiring_misfits(self) -> Iterator[str]:
        if not self.is_wired and (self.batteries or self.circuits or self.electrical_gear):
            yield "electrics: voltage_v = 0 says that there is no wiring, but some is described; give its voltage"
        feeds = {each.name: each.fed_from for each in self.mains}
        for circuit in self.circuits:
            if circuit.direct and circuit.fed_from:
                yield f"{circuit.place}: a direct circuit is fed from no main; take out direct or fed_from"
            name = circuit.fed_from
            for _ in feeds:
                if name == circuit.name:
                    yield f"{circuit.place}: fed_from leads back to this circuit; take it out of the first main"
                    break
                name = feeds.get(name or "")
