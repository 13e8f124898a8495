"""A weld as a rule sees it, whether it comes from the schedule or from the log."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from hullbook.core.design.materials import METALS, Material
from hullbook.core.design.members import Panel, Stiffener
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts, shared
from hullbook.core.engine.quantity import Missing, Quantity, Unknown, named
from hullbook.core.log.facts import Found
from hullbook.core.log.welding import WELD_RECORDS, AboutWeld, WeldMade
from hullbook.core.systems.welds import FILLETED, INTERMITTENT, Weld, WeldDetails
from hullbook.core.welding import history
from hullbook.core.welding.connections import HIGHLY_STRESSED, IN_TANKS, usual_connection

_OF_THE_WORK = ("procedure", "position", "temperature_c")


@dataclass(frozen=True, eq=False)
class Seam:
    """`sources` has the record behind each of the `values`, and is empty for a weld as drawn."""

    name: str
    design: Design
    values: Mapping[str, Any]
    sources: Mapping[str, Found[Any]] = field(default_factory=dict)

    def get(self, key: str) -> Any:
        return self.values.get(key)

    def need(self, key: str) -> Any:
        if (value := self.get(key)) is None:
            raise Missing(self._absent(key))
        return value

    def size(self, key: str, symbol: str, meaning: str, unit: str = "mm") -> Quantity:
        if (value := self.get(key)) is None:
            return Unknown(self._absent(key))
        return named(symbol, value, unit, meaning, source=self._source(key))

    @property
    def scheduled(self) -> Weld | None:
        return next((each for each in self.design.welds if each.name == self.name), None)

    @property
    def member(self) -> Panel | Stiffener:
        member = self.design.members.get(self.get("member"))
        if member is None or self.design.materials[member.material].kind not in METALS:
            raise Missing(f'This revision has no metal member "{self.get("member")}". Put the weld on the right one.')
        return member

    @property
    def material(self) -> Material:
        return self.design.materials[self.member.material]

    @property
    def metal(self) -> str:
        """As a certificate names it."""
        return "stainless-steel" if self.material.stainless else self.material.kind.value

    @property
    def joint(self) -> str:
        return str(self.get("joint"))

    @property
    def is_filleted(self) -> bool:
        return self.joint in FILLETED

    @property
    def pattern(self) -> str:
        return self.get("pattern") or "double-continuous"

    @property
    def is_intermittent(self) -> bool:
        return self.pattern in INTERMITTENT

    @property
    def is_spaced(self) -> bool:
        return self.is_intermittent or self.joint == "slot"

    @property
    def known_connection(self) -> str | None:
        """The schedule has the last word, so that a log entry cannot make a weld less important."""
        drawn = self.scheduled and self.scheduled.connection
        logged, usual = self.get("connection"), usual_connection(self.member, self.joint)
        is_borrowed = self.sources.get("connection") is not self.sources.get("member")
        return drawn or (usual or logged if is_borrowed else logged or usual)

    @property
    def connection(self) -> str:
        return self.known_connection or self.need("connection")

    @property
    def is_highly_stressed(self) -> bool:
        holds_ballast = isinstance(member := self.member, Stiffener) and member.carries_ballast
        return self._flag("high_stress") or holds_ballast or self._may_join(HIGHLY_STRESSED)

    @property
    def is_wet(self) -> bool:
        return self._flag("wet") or self.design.bounds_tank(self.member) or self._may_join(IN_TANKS)

    @property
    def attached(self) -> Quantity:
        return self._plate("t_1", self.get("plates_mm")[0], "part attached")

    @property
    def base(self) -> Quantity:
        return self._plate("t_2", self.get("plates_mm")[1], "part that it stands on")

    @property
    def thinner(self) -> Quantity:
        return self._plate("t", min(self.get("plates_mm")), "thinner part")

    @property
    def thicker(self) -> Quantity:
        return self._plate("t_max", max(self.get("plates_mm")), "thicker part")

    @property
    def throat(self) -> Quantity:
        return self.size("throat_mm", "a", "throat")

    @property
    def length(self) -> Quantity:
        return self.size("length_mm", "l", "length of each weld")

    @property
    def pitch(self) -> Quantity:
        return self.size("pitch_mm", "b", "pitch along one side")

    @property
    def unwelded(self) -> Quantity:
        return named("e", self.pitch - self.length, "mm", "unwelded length along one side")

    def _flag(self, key: str) -> bool:
        return bool(self.get(key) or getattr(self.scheduled, key, False))

    def _may_join(self, connections: Collection[str]) -> bool:
        """By the schedule or by the log, so that neither can hide what the other shows."""
        drawn = as_drawn(self.design, self.scheduled).known_connection if self.scheduled else None
        return any(each in connections for each in (drawn, self.known_connection, self.get("connection")))

    def _plate(self, symbol: str, value: float, meaning: str) -> Quantity:
        return named(symbol, value, "mm", f"thickness of the {meaning}", source=self._source("plates_mm"))

    def _source(self, key: str) -> str:
        return f"event {self.sources[key].position}" if self.sources else f'{key} of weld "{self.name}"'

    def _absent(self, key: str) -> str:
        if not self.sources:
            return f'Add {key} to weld "{self.name}" in the design.'
        if key in _OF_THE_WORK:
            event = self.sources["welder"].position
            return f"Event {event} gives no {key}. Log that work again, with the same welder and day, and give it."
        return f"No record of this weld gives {key}. Log the weld again, with the same welder and day, and give it."


@dataclass(frozen=True, eq=False)
class Run(Seam):
    """One welder's work on a weld, or one repair of it."""

    @property
    def work(self) -> Found[Any]:
        return self.sources["welder"]


def as_drawn(design: Design, weld: Weld) -> Seam:
    return Seam(weld.name, design, {key: getattr(weld, key) for key in WeldDetails.model_fields})


def records_of(facts: Facts, weld: str) -> list[Found[AboutWeld]]:
    return facts.records.every(WELD_RECORDS.within(weld))


def _split(account: history.Statement) -> tuple[dict[str, Any], dict[str, Found[Any]]]:
    return {key: each.value for key, each in account.items()}, {key: each.by for key, each in account.items()}


@shared
def as_made(facts: Facts, weld: str) -> list[Seam]:
    seams = [Seam(weld, facts.design, *_split(each)) for each in history.statements(records_of(facts, weld))]
    facts.records.cite(*(found for seam in seams for found in seam.sources.values()))
    return seams


@shared
def runs_of(facts: Facts, weld: str) -> list[Run]:
    """What a welder left out may come from their other record of the same weld and day."""
    records, day = records_of(facts, weld), facts.records.day
    work, runs = history.work_in(records), []
    for found in work:
        made = [each for each in history.of_kind(records, WeldMade) if each.order <= found.order]
        if not made:
            continue
        account = history.statements([each for each in records if made[-1].order <= each.order <= found.order])[0]
        account = {key: each for key, each in account.items() if key != "procedure"}
        for other in (*work, found):
            is_same_work = type(other.record) is type(found.record) and all(
                getattr(other.record, key) == getattr(found.record, key) for key in ("welder", "process")
            )
            if is_same_work and day(other.happened) == day(found.happened):
                account |= history.stated(other, _OF_THE_WORK)
        runs.append(
            Run(weld, facts.design, *_split(account | history.stated(found, ("welder", "process", "preheated"))))
        )
    facts.records.cite(*work)
    return runs
