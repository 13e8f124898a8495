"""Records a file's specimens as one set, less those that the hull has already."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from hullbook.core.errors import Refusal
from hullbook.core.likeness import as_seen
from hullbook.core.log.envelope import Subject
from hullbook.core.log.facts import SPECIMENS, Found
from hullbook.core.log.payloads import CouponTested
from hullbook.core.numbers import show
from hullbook.yard import amendments, evidence
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.coupons import CouponFile

_DETAILS = ("direction", "standard", "laboratory", "report", "instrument")
_SAME_WITHIN = 1e-6  # a re-saved file may have lost its last digits


class _Incoming(NamedTuple):
    label: str
    value: float
    line: int
    named: bool


class _Held(NamedTuple):
    position: int
    place: int
    label: str
    value: float


def import_coupons(run: ImportRun, source: CouponFile) -> None:
    session, hull, note = run.session, run.name("hull"), run.target.get("note", "")
    design = session.design_of(hull)
    if source.property is None:
        raise Refusal(
            f"{source.name} does not say which test it is from. Add --property, such as tensile-strength.",
            field="property",
        )
    incoming = [
        _Incoming(each.label or "", each.value, each.line, named)
        for each, named in zip(source.specimens, source._named, strict=True)
        if each.value is not None
    ]
    whole = evidence.coupons(design, run.name("material"), source.property, [e.value for e in incoming], note, True)
    given = {name: text for name, text in run.target.items() if name in _DETAILS and isinstance(text, str)}
    whole = evidence.described(whole, **{**source.details, **given})
    if source.hull and as_seen(source.hull) != as_seen(hull):
        run.doubts.append(f'{source.name} is for hull "{source.hull}", not "{hull}".')
    earlier = [
        each
        for each in SPECIMENS.every(session.facts, Subject("hull", hull))
        if (each.record.material, each.record.property) == (whole.material, whole.property)
        and len({each.record.direction.casefold(), whole.direction.casefold()} - {""}) < 2
    ]
    fresh = _less_unlabelled(run, incoming, earlier)
    held = [
        _Held(each.position, place, label, value)
        for each in earlier
        for place, (label, value) in enumerate(_specimens(each.record))
        if label
    ]
    fresh, corrections = _less_labelled(run, fresh, held)
    for each in (each for each in earlier if each.position in corrections):
        if max(corrections[each.position]) >= len(each.record.values):
            raise Refusal(
                f"Event {each.position} has set aside a specimen that {source.name} gives another value. Use "
                "--on-conflict keep, or add.",
                field="on_conflict",
            )
        values = [corrections[each.position].get(place, value) for place, value in enumerate(each.record.values)]
        fix = amendments.Correction(values=values, material=None, property=None, member=None, note=None, on=None)
        corrected = amendments.correct(session, each.position, run.target.get("reason") or "", fix, True)
        run.wrote(corrected, len(corrections[each.position]))
    if fresh:
        labelled = {"values": tuple(each.value for each in fresh), "labels": tuple(each.label for each in fresh)}
        tested = whole.model_copy(update=labelled)
        run.wrote(evidence.record_measurement(session, hull, tested, run.files, run.target.get("on")), len(fresh))
    elif corrections:
        run.wrote(evidence.attach(session, hull, run.files, "The source of the correction", None), 0)


def _specimens(tested: CouponTested) -> list[tuple[str, float]]:
    """Those that count, and then those set aside, which must not come back by a second import."""
    counting = zip(tested.labels or [""] * len(tested.values), tested.values, strict=True)
    return [*counting, *((each.label, each.value) for each in tested.set_aside)]


def _less_unlabelled(
    run: ImportRun, incoming: list[_Incoming], earlier: Sequence[Found[CouponTested]]
) -> list[_Incoming]:
    """Values alone may agree by chance, so they are known only as a whole set within another."""

    def key(value: float) -> str:
        return f"{value:.6g}"

    for each in earlier:
        old = Counter(key(value) for label, value in _specimens(each.record) if not label)
        new = Counter(key(specimen.value) for specimen in incoming if not specimen.label)
        if old and new and (old <= new or new <= old):
            run.held(each.position, (old & new).total())
            rest = []
            for specimen in incoming:
                if not specimen.label and old[key(specimen.value)] > 0:
                    old[key(specimen.value)] -= 1
                else:
                    rest.append(specimen)
            incoming = rest
    return incoming


def _less_labelled(
    run: ImportRun, incoming: Sequence[_Incoming], held: Sequence[_Held]
) -> tuple[list[_Incoming], dict[int, dict[int, float]]]:
    """The specimens to add, and by event and place the values to correct."""
    by_label: dict[str, list[_Held]] = {}
    for old in held:
        by_label.setdefault(old.label.casefold(), []).append(old)
    unknown = []
    for specimen in incoming:
        alike = by_label.get(specimen.label.casefold(), [])
        if same := next((old for old in alike if math.isclose(old.value, specimen.value, rel_tol=_SAME_WITHIN)), None):
            alike.remove(same)
            run.held(same.position)
        else:
            unknown.append(specimen)
    # A machine numbers every series from 1. If only such numbers recur, and no value does, it is another series.
    is_another_series = len(unknown) == len(incoming) > 1 and not any(each.named for each in incoming)
    if is_another_series and run.target.get("on_conflict") is None:
        return unknown, {}
    fresh, corrections = list[_Incoming](), dict[int, dict[int, float]]()
    for specimen in unknown:
        if not (alike := by_label.get(specimen.label.casefold(), [])):
            fresh.append(specimen)
            continue
        old = alike.pop()
        difference = f'specimen "{specimen.label}" is {show(specimen.value, 8)} here and {show(old.value, 8)} there'
        match run.conflict(f"line {specimen.line}", old.position, difference):
            case "add":
                fresh.append(specimen)
            case "correct":
                corrections.setdefault(old.position, {})[old.place] = specimen.value
    return fresh, corrections
