"""The laminating shop of the demo: its batches, its room readings and each hull's mouldings."""

import math
from collections.abc import Mapping
from datetime import datetime, timedelta

from hullbook.yard.demo.crew import Crew

_SHOP, _STORE = "Laminating shop", "Resin store"
_KINDS = {"R": "resin", "G": "gelcoat", "H": "hardener", "M": "reinforcement"}
_COLD_FROM, _COLD_UNTIL = 11, 23  # hours after the first ply


def laminate(
    crew: Crew, hull: str, day: str, mouldings: Mapping[str, str], *, cold_night: bool = False, old_resin: bool = False
) -> None:
    """Each of `mouldings` is of one material, from batches that came the day before, and is cured the next night."""
    qa, start = crew.qa, datetime.fromisoformat(f"{day}T08:00")

    def hour(count: float) -> datetime:
        return start + timedelta(hours=count)

    def record() -> None:
        batches = {f"{letter}-{start:%y%m%d}": kind for letter, kind in _KINDS.items()}
        for batch, kind in batches.items():
            days = -3 if old_resin and kind == "resin" else 150
            qa.add_batch(
                batch,
                kind=kind,
                product=f"Invented {kind}",
                supplier="supplier-1",
                approval=f"INVENTED-{batch[0]}",
                expires=None if kind == "reinforcement" else hour(24 * days).date(),
                store=_STORE,
                on=hour(-20),
            )
            qa.inspect_batch(batch, passed=True, report=f"TR-{batch}", on=hour(-19))
        qa.log_climate(_STORE, [(hour(each), 14, 55) for each in range(-20, 1)])
        qa.log_climate(_SHOP, [(hour(each / 2), *_air(each / 2, cold_night)) for each in range(67)])
        for moulding, material in mouldings.items():
            is_shell = moulding == "shell"
            qa.log_lay_up(
                hull,
                moulding,
                room=_SHOP,
                start=start,
                end=hour(8 if is_shell else 2),
                material=material,
                crew=["laminator-1", "laminator-2"] if is_shell else ["laminator-3"],
                batches=list(batches),
                figures={"gelcoat-mm": "0.45 0.5 0.55"},
            )
            qa.log_demoulding(hull, moulding, on=hour(32))
            qa.log_cure(hull, moulding, start=hour(33), end=hour(49), temperature_c=50)

    qa.batch(record)


def _air(hours: float, cold_night: bool) -> tuple[float, float]:
    """°C and per cent humidity. On a cold night the heating is off until the morning."""
    swing = math.sin(hours * math.pi / 12)
    off = cold_night and _COLD_FROM < hours < _COLD_UNTIL
    chill = 7 * math.sin((hours - _COLD_FROM) * math.pi / (_COLD_UNTIL - _COLD_FROM)) if off else 0
    return round(20.5 + swing - chill, 1), round(52 - 3 * swing + 1.5 * chill)
