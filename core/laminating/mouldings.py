"""A moulding and its batches, as a rule sees them. Each question reads only the records that answer it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce

from hullbook.core.design.materials import Material, Ply
from hullbook.core.design.members import Panel, Zone
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.quantity import Missing, Quantity, Unknown, named
from hullbook.core.laminating.climate import HOUR, Channel, Climate, Gap, Point, Span, climate_between, second_of
from hullbook.core.laminating.figures import OF_BATCH, OF_LAY_UP
from hullbook.core.log.facts import Found
from hullbook.core.log.laminating import BATCH, CURES, DEMOULDED, DETAILS, BatchReceived, Cured, LaidUp, Skin
from hullbook.core.supervision.common import quoted

_INSIDE = (Zone.BULKHEAD, Zone.PARTIAL_BULKHEAD, Zone.TANK, Zone.SOLE, Zone.FIN_COVER)
_HELD_AT = "Its cure is given as a temperature alone. Record it with --room instead, or have this waived."


@dataclass(frozen=True)
class Batch:
    found: Found[BatchReceived]

    @property
    def record(self) -> BatchReceived:
        return self.found.record

    def figure(self, name: str) -> Quantity | None:
        if (value := self.record.figures.get(name)) is None:
            return None
        title, unit, _ = OF_BATCH[name]
        return named(name.replace("-", "_"), value, unit, title, source=f"event {self.found.position}")

    def lacks(self, option: str) -> str:
        return f"Batch {self.record.batch} needs {option}. Retract event {self.found.position}, and add it again."


@dataclass(frozen=True)
class Moulding:
    facts: Facts
    found: Found[LaidUp]

    @property
    def laid(self) -> LaidUp:
        return self.found.record

    @property
    def start(self) -> int:
        return second_of(self.laid.start)

    @property
    def end(self) -> int:
        """Of the lay-up."""
        return second_of(self.laid.end)

    def after(self, hours: float) -> int:
        return self.end + round(hours * HOUR)

    def command(self, verb: str) -> str:
        return f"hullbook layup {verb} {quoted(self.facts.records.hull)} {quoted(self.laid.moulding)}"

    def skins(self, *zones: Zone) -> list[tuple[Panel, Skin]]:
        """Those that the hull's revision has, in these zones or in any."""
        panels = ((self.facts.design.members.get(skin.panel), skin) for skin in self.laid.skins)
        return [(each, skin) for each, skin in panels if isinstance(each, Panel) and each.zone in (zones or Zone)]

    def plies(self) -> list[Ply]:
        return [ply for skin in self.laid.skins for ply in skin.plies]

    def materials(self) -> list[Material]:
        names = dict.fromkeys(panel.material for panel, _ in self.skins())
        return [self.facts.design.materials[name] for name in names]

    def is_made_by(self, process: str) -> bool:
        return any(each.process == process for each in self.materials())

    def is_sprayed(self) -> bool:
        return self.is_made_by("spray-up")

    def faces(self) -> list[tuple[Panel, Skin]]:
        """The skins that lay against the mould and face the weather."""
        return [(panel, skin) for panel, skin in self.skins() if not skin.inner and panel.zone not in _INSIDE]

    def is_gelcoated(self) -> bool:
        """Whether the design or any record says so."""
        drawn = any(self.facts.design.materials[panel.material].gelcoat_mm for panel, _ in self.faces())
        return drawn or bool(self.batches("gelcoat")) or bool(self._values("gelcoat-mm"))

    def batch_names(self) -> list[str]:
        naming = [each for each in self.facts.records.every(DETAILS.within(self.laid.moulding)) if each.record.batches]
        self.facts.records.cite(*naming)
        return sorted({name for each in naming for name in each.record.batches})

    def batches(self, *kinds: str) -> list[Batch]:
        """Those on record, of these kinds or of any."""
        records = self.facts.records
        found = (each for name in self.batch_names() if (each := records.find(BATCH, name)))
        return [Batch(each) for each in found if not kinds or each.record.kind in kinds]

    def resins(self) -> list[Batch]:
        return self.batches("resin", "prepreg")

    def makers(self, figure: str, otherwise: Quantity) -> list[Quantity]:
        """Each resin's own figure, or `otherwise`. A rule takes the strictest."""
        return list(dict.fromkeys(each.figure(figure) or otherwise for each in self.resins())) or [otherwise]

    def has(self, figure: str) -> bool:
        return bool(self._values(figure))

    def lowest(self, figure: str) -> Quantity:
        """An `Unknown` that says how to add it, if it is not on record."""
        return self._figure(figure, min(self._values(figure), default=None))

    def highest(self, figure: str) -> Quantity:
        return self._figure(figure, max(self._values(figure), default=None))

    def hours_in_mould(self) -> Quantity:
        """From the last ply."""
        if (found := self.facts.records.find(DEMOULDED, self.laid.moulding)) is None:
            return Unknown(f"Once it is out of its mould, run: {self.command('demould')}")
        hours = (second_of(found.happened) - self.end) / HOUR
        source = f"events {self.found.position} and {found.position}"
        if found.happened < self.laid.start:
            return Unknown(f"By {source}, it left its mould before it was begun. Retract the one that is wrong.")
        return named("t_mould", hours, "h", "time in the mould after the last ply", source=source)

    def cures(self) -> list[Found[Cured]]:
        found = self.facts.records.every(CURES.within(self.laid.moulding))
        return sorted(found, key=lambda each: each.record.start)

    def climate(self, start: int, end: int, channel: Channel = "temperature") -> Climate:
        """Wherever it was: in the room of its lay-up, except during a cure that is recorded elsewhere."""
        return reduce(Climate.then, self._stays(start, end, channel), Climate(self.facts, channel))

    def _stays(self, start: int, end: int, channel: Channel) -> Iterator[Climate]:
        for cure in self.cures():
            first = max(start, self.end, second_of(cure.record.start))
            if first < (last := min(end, second_of(cure.record.end))):
                if start < first:
                    yield climate_between(self.facts, self.laid.room, start, first, channel)
                yield self._during(cure, first, last, channel)
                start = last
        if start < end:
            yield climate_between(self.facts, self.laid.room, start, end, channel)

    def _during(self, cure: Found[Cured], start: int, end: int, channel: Channel) -> Climate:
        self.facts.records.cite(cure)
        if (held := cure.record.temperature_c) is None:
            return climate_between(self.facts, cure.record.room, start, end, channel)
        place = f"the cure of event {cure.position}"
        if channel == "humidity":
            return Climate(self.facts, channel, gaps=[Gap(start, end, place.capitalize(), _HELD_AT)])
        return Climate(self.facts, channel, [Point(start, held, cure.position, place)], [Span(start, end, held, held)])

    def _values(self, figure: str) -> list[tuple[float, int]]:
        records = self.facts.records
        giving = [each for each in records.every(DETAILS.within(self.laid.moulding)) if figure in each.record.figures]
        records.cite(*giving)
        return [(value, each.position) for each in giving for value in each.record.figures[figure]]

    def _figure(self, figure: str, found: tuple[float, int] | None) -> Quantity:
        title, unit, _ = OF_LAY_UP[figure]
        if found is None:
            return Unknown(f"The {title} is not on record. Run: {self.command('add')} --figure {figure}=NUMBER")
        return named(figure.replace("-", "_"), found[0], unit, title, source=f"event {found[1]}")

    def require_resin(self) -> list[Batch]:
        if resins := self.resins():
            return resins
        raise Missing(f"No batch of resin is on record. Run: {self.command('add')} --batch NUMBER")
