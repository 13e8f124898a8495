"""Checks of production that several books make alike."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from hullbook.core.design.materials import Fabric, Ply
from hullbook.core.design.members import Panel
from hullbook.core.engine.outcome import Outcome, at_most, holds
from hullbook.core.engine.quantity import Missing, Number, Quantity, least, named
from hullbook.core.engine.rule import Measure
from hullbook.core.laminating.climate import Climate, climate_between, second_of
from hullbook.core.laminating.kit import ShopRules
from hullbook.core.laminating.mouldings import Batch, Moulding
from hullbook.core.log.facts import LOWEST_COUPONS
from hullbook.core.log.laminating import INSPECTION, Skin
from hullbook.core.numbers import show
from hullbook.core.supervision.common import quoted

RESINS = ("resin", "gelcoat")
_PERISHABLE = (*RESINS, "hardener", "adhesive", "prepreg")


def spelt(plies: Iterable[Ply]) -> str:
    """As it is typed, with like plies in a row run together: "mat 300, 4 x mat 450"."""
    runs = groupby(plies, lambda ply: f"{ply.fabric} {show(ply.g_m2, 8)}")
    counts = ((sum(ply.count for ply in alike), word) for word, alike in runs)
    return ", ".join(word if count == 1 else f"{count} x {word}" for count, word in counts)


def documented(rules: ShopRules, records: str, plies: str) -> None:
    """Adds, under these clauses, that the lay-ups and their batches are on record, and that the plies are as drawn."""
    rules.every_panel_is_recorded(records)
    rules.moulding(records, "The batches used are on record", Measure("batches-recorded"))(_batches_recorded)
    rules.moulding(plies, "Plies are laid as drawn", Measure("plies-as-drawn"))(_as_drawn)


def _batches_recorded(moulding: Moulding) -> Outcome:
    wanted = ["prepreg"] if moulding.is_made_by("prepreg") else ["resin", "hardener", "reinforcement"]
    wanted += ["gelcoat"] * moulding.is_gelcoated()
    wanted += ["core"] * any(panel.core and skin.inner for panel, skin in moulding.skins())
    if lacking := [kind for kind in wanted if not moulding.batches(kind)]:
        raise Missing(f"No batch is on record for: {', '.join(lacking)}. Run: {moulding.command('add')} --batch NUMBER")
    return holds(True, f"Made from {', '.join(moulding.batch_names())}.")


def _as_drawn(moulding: Moulding) -> Outcome:
    design, departures, unknown = moulding.facts.design, [], []
    for skin in moulding.laid.skins:
        panel, name = design.members.get(skin.panel), f"{skin.panel}{', inner skin' * skin.inner}"
        drawn = (panel.inner_plies if skin.inner else panel.plies) if isinstance(panel, Panel) else None
        if drawn is None:
            unknown.append(name)
        elif spelt(drawn) != spelt(skin.plies):
            departures.append(f"{name} has {spelt(skin.plies)} instead of {spelt(drawn)}.")
    if departures:
        return holds(False, " ".join(departures))
    if unknown:
        raise Missing(f"Revision {design.revision} gives no plies for {'; '.join(unknown)}. Add them to the design.")
    return holds(True, f"As in revision {design.revision}.")


def approved(moulding: Moulding, batch: Batch) -> Outcome:
    if not batch.record.approval:
        raise Missing(batch.lacks("--approval"))
    return holds(True, f"Batch {batch.record.batch} has the approval {batch.record.approval}.")


def inspected(moulding: Moulding, batch: Batch) -> Outcome:
    """Before its use, and against the maker's test report."""
    records, name = moulding.facts.records, batch.record.batch
    found = records.find(INSPECTION, name)
    if found is None or (found.record.passed and not found.record.report):
        cause = "was inspected without its maker's test report" if found else "is not inspected"
        raise Missing(
            f"Batch {name} {cause}. Run: hullbook batch inspect {quoted(name)} --passed --report NO --on DATE"
        )
    in_time = records.day(found.happened) <= max(records.day(moulding.laid.start), records.day(batch.found.happened))
    verdict = f"{'accepted' if found.record.passed else 'rejected'} {records.by_whom(found)}"
    return holds(found.record.passed and in_time, f"Batch {name} was {verdict}{'' if in_time else ', after its use'}.")


def in_date(moulding: Moulding, batch: Batch) -> Outcome | None:
    """The day of expiry is the last good one, and the whole lay-up must fall within it."""
    name, expires, used = batch.record.batch, batch.record.expires, moulding.facts.records.day(moulding.laid.end)
    if expires is None:
        if batch.record.kind in _PERISHABLE:
            raise Missing(batch.lacks("--expires"))
        return None
    return holds(used <= expires, f"Batch {name} was to be used by {expires}, and was used until {used}.")


def stored(moulding: Moulding, batch: Batch, judge: Callable[[Climate], Outcome]) -> Outcome | None:
    """Judges its store from its arrival until the lay-up began. One that came later spent no time there."""
    if (arrived := second_of(batch.found.happened)) >= moulding.start:
        return None
    if not batch.record.store:
        raise Missing(batch.lacks("--store"))
    outcome = judge(climate_between(moulding.facts, batch.record.store, arrived, moulding.start, "temperature"))
    return replace(outcome, reason=f"Batch {batch.record.batch}. {outcome.reason}".strip())


def first_ply(moulding: Moulding, heaviest: Callable[[Panel], float], *, mat_only: bool = False) -> Outcome | None:
    """The ply against the mould, on whichever panel is nearest its limit."""
    if not (faces := moulding.faces()):
        return None
    if mat_only and (other := next((skin for _, skin in faces if skin.plies[0].fabric is not Fabric.MAT), None)):
        return holds(False, f"The first ply of {other.panel} is {other.plies[0].fabric}, not mat.")
    panel, skin = max(faces, key=lambda face: face[1].plies[0].g_m2 - heaviest(face[0]))
    return at_most(_weight(moulding, skin), heaviest(panel)).because(f"On {panel.name}.")


def _weight(moulding: Moulding, skin: Skin) -> Quantity:
    return named("w_1", skin.plies[0].g_m2, "g/m2", "first ply", source=f"event {moulding.found.position}")


def pauses(moulding: Moulding, longest: Callable[[], Number]) -> Outcome | None:
    """A pause may be of any length if the surface was prepared after it."""
    if not moulding.laid.pauses:
        return None
    if not (bare := [each.hours for each in moulding.laid.pauses if not each.prepared]):
        return holds(True, "The surface was prepared after every pause.")
    source = f"event {moulding.found.position}"
    return at_most(named("t_pause", max(bare), "h", "longest pause with no preparation", source=source), longest())


class Hardness(NamedTuple):
    """`is_whole` if each laminate of the moulding was tested."""

    mean: Quantity
    when: datetime
    is_whole: bool


def hardness(moulding: Moulding) -> Hardness | None:
    """Barcol, from the softest set of each of its laminates, where that was measured after the lay-up."""
    facts, materials, means, times = moulding.facts, moulding.materials(), list[Quantity](), []
    for material in materials:
        found = facts.records.find(LOWEST_COUPONS, material.name, "barcol")
        if found and found.happened >= moulding.laid.end:
            means += filter(None, [facts.lowest_mean(material.name, "barcol", f"B_{material.name}")])
            times.append(found.happened)
    return Hardness(least(*means), max(times), len(means) == len(materials)) if means else None


def room_at_start(moulding: Moulding) -> Climate:
    return climate_between(moulding.facts, moulding.laid.room, moulding.start, moulding.start + 1, "temperature")
