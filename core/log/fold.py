"""Folds one event into the facts."""

import hashlib
from collections.abc import Iterator
from datetime import datetime

from hullbook.core.log import facts, payloads
from hullbook.core.log.envelope import Event, canonical
from hullbook.core.log.facts import Candidate, FactStore, Key

FOLD_VERSION = 1
"""Raise this with any change to what events fold into or to how results are stored. Databases then rebuild."""

_LAST = 1e18
_FOR_ALL_DATES = (payloads.YardFounded, payloads.DesignSubmitted)


def fold(event: Event, store: FactStore, as_of: datetime | None = None) -> set[Key]:
    """Applies `event` and returns the keys whose fact changed.

    With `as_of`, later work is left out. Amendments apply whatever their own date: they say what really happened.
    """
    changed = set()
    if isinstance(event.payload, payloads.Amendment):
        withdrawn = event.payload.event
        for key in store.keys_from(withdrawn):
            if (standing := store.fact(key)) and standing.position == withdrawn:
                changed.add(key)
        store.withdraw(withdrawn)

    record = event.in_effect()
    if as_of and record.happened > as_of and not isinstance(record.payload, _FOR_ALL_DATES):
        return changed
    value = canonical(record.payload.to_json())
    for key, rank, tie in _candidates(record):
        candidate = Candidate(rank, tie, record.position, record.payload.TYPE, record.payload.VERSION, value)
        standing = store.fact(key)
        if standing is None or candidate < standing:
            changed.add(key)
        store.add(key, candidate)
    return changed


def specimens_digest(coupons: payloads.CouponTested) -> str:
    specimens = sorted(zip(coupons.labels, coupons.values, strict=True))
    return hashlib.sha256(canonical([coupons.material, coupons.property, specimens]).encode()).hexdigest()


def _candidates(event: Event) -> Iterator[tuple[Key, float, int]]:
    subject, first_wins, last_wins = event.subject, event.position, -event.position
    match event.payload:
        case payloads.YardFounded():
            yield facts.SETTINGS.key(subject), 0, first_wins
        case payloads.DesignSubmitted(design=design):
            yield facts.REVISION.key(subject, design.revision), 0, first_wins
        case payloads.HullStarted():
            yield facts.STARTED.key(subject), 0, first_wins
            yield facts.BUILT_TO.key(subject), _LAST, first_wins
        case payloads.RevisionAdopted():
            yield facts.BUILT_TO.key(subject), -event.happened.timestamp(), last_wins
        case payloads.CouponTested() as coupons:
            yield facts.LOWEST_COUPONS.key(subject, coupons.material, coupons.property), coupons.mean(), first_wins
            yield facts.HIGHEST_COUPONS.key(subject, coupons.material, coupons.property), -coupons.mean(), first_wins
            if coupons.labels:
                yield facts.SPECIMENS.key(subject, specimens_digest(coupons)), 0, first_wins
        case payloads.ThicknessGauged() as gauging:
            yield facts.THINNEST_GAUGING.key(subject, gauging.member), min(gauging.values), first_wins
