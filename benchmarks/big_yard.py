"""An invented yard of any size, recorded through the API.

Four hulls in five are GRP and the rest aluminium. Both designs are the examples' structures with each member repeated,
as a real one has more of them, and are checked under two books. With `systems` they keep their other tables too.
"""

import json
import tomllib
from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from functools import partial
from importlib.resources import files
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from hullbook.yard import Recorded, Yard

EVENTS_A_HULL = 1000
FIRST_DAY = datetime(2020, 1, 1, tzinfo=UTC)
_BOOKS = ["gl-2003", "pcd-818"]
_COPIES = 8
_STRUCTURE = {"series", "revision", "craft", "ballast", "rules", "materials", "panels", "stiffeners", "joints", "welds"}
_COUPONS = {"flexural-strength": 175, "flexural-modulus": 6200, "tensile-strength": 98, "glass-content": 31}
_WELDING: dict[str, Any] = {
    "process": "131",
    "metal": "aluminium",
    "valid_from": "2019-01-01",
    "valid_until": "2039-12-31",
}

Record = Callable[[], Recorded]


class Series(NamedTuple):
    name: str
    panels: list[str]
    welds: list[str]


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(key)} = {_toml(each)}" for key, each in value.items()) + "}"
    return "[" + ", ".join(map(_toml, value)) + "]" if isinstance(value, list) else json.dumps(value)


def as_toml(design: dict[str, Any]) -> str:
    return "".join(f"{key} = {_toml(value)}\n" for key, value in design.items())


def submit(yard: Yard, example: str, folder: Path, systems: bool) -> Series:
    design = tomllib.loads((files("hullbook.examples") / example).read_text(encoding="utf-8"))
    design = {key: value for key, value in design.items() if systems or key in _STRUCTURE}
    design["rulebooks"] = _BOOKS
    design["rules"] = {book: keys for book, keys in design["rules"].items() if book in _BOOKS}
    for key in ("panels", "stiffeners", "welds"):
        design[key] = [
            {**part, "name": f"{part['name']}-{copy}" if copy else part["name"]}
            for copy in range(_COPIES)
            for part in design.get(key, [])
        ]
    path = folder / example
    path.write_text(as_toml(design), encoding="utf-8")
    yard.submit_design(path, on=FIRST_DAY)
    return Series(design["series"], *([each["name"] for each in design[key]] for key in ("panels", "welds")))


def _about(random: Random, usual: float, count: int) -> list[float]:
    return [round(random.gauss(usual, usual / 25), 1) for _ in range(count)]


def shop_floor(yard: Yard, hull: str, series: Series, random: Random, began: datetime) -> Iterator[Record]:
    """Endless: each weld with its inspection, then coupon sets of five and gaugings of ten."""
    times = (began + timedelta(minutes=minute) for minute in range(1, 10**9))
    for weld in series.welds:
        yield partial(yard.log_weld, hull, weld, welder="welder-1", process="131", temperature_c=15, on=next(times))
        yield partial(yard.log_inspection, hull, weld, method="visual", result="accepted", on=next(times))
    for on in times:
        if series.welds or random.random() < 0.5:
            member = random.choice(series.panels)
            yield partial(yard.log_thickness, hull, member=member, values=_about(random, 9, 10), on=on)
        else:
            tested, usual = random.choice(list(_COUPONS.items()))
            material, values = random.choice(["hull", "deck"]), _about(random, usual, 5)
            yield partial(yard.log_coupon, hull, material=material, property=tested, values=values, on=on)


def build(location: str | Path, hulls: int, folder: Path, *, systems: bool = False) -> tuple[Series, Series]:
    """Each hull's records are one batch, which ends with a retraction. Returns the GRP series and the other."""
    random = Random(1)
    with Yard.create(location, name="Benchmark", timezone="UTC", user="qa-1", invented=True) as yard:
        grp, metal = submit(yard, "petrel-28.toml", folder, systems), submit(yard, "eider-10.toml", folder, systems)
        yard.log_welder("welder-1", certificate="Q-1", on=FIRST_DAY, **_WELDING)
        for number in range(hulls):
            hull, series, began = f"H{number}", grp if number % 5 < 4 else metal, FIRST_DAY + timedelta(days=number + 1)
            yard.start_hull(hull, series=series.name, revision="A", on=began)
            work = shop_floor(yard, hull, series, random, began)
            last = in_one_batch(yard, [next(work) for _ in range(EVENTS_A_HULL - 2)]).event
            yard.retract(last, reason="Entered for the wrong hull")
    return grp, metal


def in_one_batch(yard: Yard, records: list[Record]) -> Recorded:
    return yard.batch(lambda: [record() for record in records])
