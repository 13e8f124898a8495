"""What it costs to record one set of coupons, as ratios within one run.

Three cases take turns, so that they share the machine's mood: a bare SQLite commit of one row with the same
durability, a record on a new hull, and a record on a hull with a long history. A "worst yet" set is weaker than
all before it, and so reruns every check that reads the laminate's flexural strength.
"""

import sqlite3
from collections import defaultdict
from collections.abc import Callable
from contextlib import closing
from functools import partial
from importlib.resources import files
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from hullbook.yard import Recorded, Yard

HISTORY = 1000
ROUNDS = 200
RECORDS_PER_NEW_HULL = 10


def coupon(yard: Yard, hull: str, mean: float) -> Recorded:
    return yard.log_coupon(hull, material="hull", property="flexural-strength", values=[mean - 1, mean, mean + 1])


def bare_commit(connection: sqlite3.Connection) -> None:
    with connection:
        connection.execute("INSERT INTO rows VALUES (?)", ["x" * 400])


def start(yard: Yard, hull: str) -> None:
    yard.start_hull(hull, series="Petrel 28", revision="A")
    coupon(yard, hull, 200)
    coupon(yard, hull, 151)


def measure(yard: Yard, bare: sqlite3.Connection) -> None:
    random = Random(1)
    yard.submit_design(str(files("hullbook.examples") / "petrel-28.toml"))
    start(yard, "old")
    for _ in range(HISTORY):
        coupon(yard, "old", random.uniform(160, 190))

    seconds, rerun = defaultdict(list), {}
    for turn in range(ROUNDS):
        new = f"new-{turn // RECORDS_PER_NEW_HULL}"
        if turn % RECORDS_PER_NEW_HULL == 0:
            start(yard, new)
        cases: dict[str, Callable[[], Recorded | None]] = {"bare SQLite commit": partial(bare_commit, bare)}
        for kind, mean in (("ordinary set", random.uniform(160, 190)), ("worst set yet", 150 - turn / 50)):
            cases[f"{kind}, new hull"] = partial(coupon, yard, new, mean)
            cases[f"{kind}, hull with {HISTORY}+ events"] = partial(coupon, yard, "old", mean)
        for name, case in cases.items():
            began = perf_counter()
            recorded = case()
            seconds[name].append(perf_counter() - began)
            rerun[name] = recorded.recomputed if recorded else 0

    medians = {name: median(times) for name, times in seconds.items()}
    print(f"{'case':42}{'checks rerun':>13}{'median ms':>11}{'× bare':>8}{'× new hull':>12}")
    for name, time in medians.items():
        on_new = medians.get(f"{name.partition(',')[0]}, new hull")
        ratios = f"{time / medians['bare SQLite commit']:8.1f}" + (f"{time / on_new:12.2f}" if on_new else "")
        print(f"{name:42}{rerun[name]:13}{time * 1000:11.2f}{ratios}")


def main() -> None:
    # In the current folder, since the system's temporary one may be held in memory and never sync.
    with (
        TemporaryDirectory(dir=Path.cwd(), prefix=".bench-") as folder,
        Yard.create(Path(folder) / "yard.db", name="Benchmark", timezone="UTC", user="qa-1", invented=True) as yard,
        closing(sqlite3.connect(Path(folder) / "bare.db")) as bare,
    ):
        bare.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE rows (payload TEXT)")
        measure(yard, bare)


if __name__ == "__main__":
    main()
