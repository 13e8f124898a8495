"""Hullbook against the `eventsourcing` package and bare SQLite, as ratios within one run. See docs/performance.md."""

import argparse
import json
import sqlite3
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from datetime import timedelta
from functools import partial
from itertools import count, cycle, islice
from pathlib import Path
from random import Random
from statistics import fmean, median
from tempfile import TemporaryDirectory
from typing import Any

from big_yard import FIRST_DAY, Record, Series, build, in_one_batch, shop_floor
from measuring import HULLBOOK, in_turns, medians, run, watched
from peers import BareSqlite, EventStore

from hullbook.yard import Recorded, Yard

BATCH = 5000
LATER = FIRST_DAY + timedelta(days=1500)
A_SET = {"material": "hull", "property": "flexural-strength", "values": [171.2, 168.0, 175.4, 180.1, 169.9]}


def row(work: str, ours: str, ratio: float, against: str, limit: str = "") -> None:
    print(f"| {work} | {ours} | {ratio:.2f} × {against} | {limit} |", flush=True)


def payloads(path: Path) -> Iterator[dict[str, Any]]:
    with closing(sqlite3.connect(path)) as connection:
        yield from (json.loads(text) for (text,) in connection.execute("SELECT payload FROM events ORDER BY position"))


def usual_values(random: Random) -> list[float]:
    return [round(random.gauss(175, 7), 1) for _ in range(5)]


def coupons(yard: Yard, hulls: int) -> Record:
    """Sets like those before them, on one GRP hull after another."""
    random, names = Random(2), cycle(f"H{number}" for number in range(hulls) if number % 5 < 4)
    return lambda: yard.log_coupon(
        next(names), material="hull", property="flexural-strength", values=usual_values(random)
    )


def replaying(yard: Yard, peer: EventStore, bare: BareSqlite) -> None:
    events = yard.info().position
    took = medians({"rebuild": yard.rebuild, "verify": yard.verify, "peer": peer.replay, "bare": bare.replay}, 3)
    rate = {name: events / seconds for name, seconds in took.items()}
    for work in ("rebuild", "verify"):
        against = f"the peer's replay, {rate['peer']:,.0f}/s"
        row(f"`{work}`", f"{rate[work]:,.0f}/s", rate[work] / rate["peer"], against, f"{rate['bare']:,.0f}/s")


def recording(yard: Yard, hulls: int, peer: EventStore, bare: BareSqlite) -> None:
    one = [A_SET]
    weaker = (150 - step / 50 for step in count())

    def worst() -> Recorded:
        return yard.log_coupon("H1", material="hull", property="flexural-strength", values=[next(weaker)] * 5)

    others = {"peer": partial(peer.append, one), "bare": partial(bare.append, one)}
    turns = in_turns({"usual": coupons(yard, hulls), "worst": worst, **others}, 400)
    ms = {name: 1000 * fmean(times) for name, times in turns.items()}
    for name, work in (
        ("usual", "Record a coupon set"),
        ("worst", f"The weakest yet: {worst().recomputed} checks rerun"),
    ):
        against = f"the peer's append, {ms['peer']:.2f} ms"
        row(work, f"{ms[name]:.2f} ms", ms[name] / ms["peer"], against, f"{ms['bare']:.2f} ms")


def in_bulk(yard: Yard, grp: Series, peer: EventStore, bare: BareSqlite, same: list[dict[str, Any]]) -> None:
    floors = [shop_floor(yard, f"H{number}", grp, Random(number), LATER) for number in range(4)]
    batches = iter([[next(floor) for floor in islice(cycle(floors), BATCH)] for _ in range(6)])
    cases = {"peer": partial(peer.append, same), "bare": partial(bare.append, same)}
    took = medians({"ours": lambda: in_one_batch(yard, next(batches)), **cases}, 5)
    rate = {name: BATCH / seconds for name, seconds in took.items()}
    against = f"the peer's batch, {rate['peer']:,.0f}/s"
    row("Bulk record", f"{rate['ours']:,.0f}/s", rate["ours"] / rate["peer"], against, f"{rate['bare']:,.0f}/s")


def starting(path: Path, hulls: int) -> None:
    """On the newest GRP hull, where the command also looks at the series' control chart."""
    random, hull = Random(3), f"H{max(number for number in range(hulls) if number % 5 < 4)}"
    coupon = [*HULLBOOK, "log", "coupon", hull, "--material", "hull", "--property", "flexural-strength", "--db", path]
    commands: dict[str, Callable[[], object]] = {
        "imports": partial(run, sys.executable, "-c", "import sqlmodel, typer"),
        "`hullbook log coupon`": lambda: run(*coupon, "--values", " ".join(map(str, usual_values(random)))),
        "`hullbook --help`": partial(run, *HULLBOOK, "--help"),
    }
    took = medians(commands, 15)
    imports = took.pop("imports")
    for work, seconds in took.items():
        row(work, f"{seconds:.2f} s", seconds / imports, f"importing SQLModel and Typer, {imports:.2f} s")


def growing(small: Path, large: Path, hulls: int, folder: Path) -> None:
    with Yard.open(small, user="qa-1") as few, Yard.open(large, user="qa-1") as many:
        for work, act in (
            ("Record", partial(coupons, hulls=hulls)),
            ("`status HULL`", lambda yard: partial(yard.status, "H2")),
        ):
            took = {name: median(times) for name, times in in_turns({"few": act(few), "many": act(many)}, 300).items()}
            row(f"{work}, tenfold yard", f"{took['many'] * 1000:.2f} ms", took["many"] / took["few"], "the small yard")
        growth = many.info().position / few.info().position
    for work in ("rebuild", "verify", "export"):
        first, second = (
            watched(*HULLBOOK, work, "--db", each, *(["-o", folder / f"{each.stem}.zip"] if work == "export" else []))
            for each in (small, large)
        )
        ours = f"{second.seconds:.0f} s, {second.peak_mb:.0f} MB"
        row(f"`{work}`, tenfold yard", ours, second.seconds / first.seconds / growth, "the small yard, an event")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hulls", type=int, default=100, help="of the small yard; at least 5")
    parser.add_argument("--no-tenfold", action="store_true")
    parser.add_argument("--systems", action="store_true", help="describe rudders, machinery and the rest too")
    options = parser.parse_args()
    with ExitStack() as stack:
        # In the current folder, since the system's temporary one may be held in memory and never sync.
        folder = Path(stack.enter_context(TemporaryDirectory(dir=Path.cwd(), prefix=".bench-")))
        small, large = folder / "small.db", folder / "large.db"
        grp, _ = build(small, options.hulls, folder, systems=options.systems)
        peer = stack.enter_context(closing(EventStore(folder / "peer.db")))
        bare = stack.enter_context(closing(BareSqlite(folder / "bare.db")))
        source = payloads(small)
        while page := list(islice(source, BATCH)):
            peer.append(page)
            bare.append(page)
        with Yard.open(small, user="qa-1") as yard:
            checks = " and ".join(f"{len(yard.status(hull).checks):,}" for hull in ("H0", "H4"))
            print(f"{options.hulls} hulls, {yard.info().position:,} events, {checks} checks a hull.\n")
            print("| Work | Hullbook | Ratio | Bare `sqlite3` |\n| --- | --- | --- | --- |")
            replaying(yard, peer, bare)
            recording(yard, options.hulls, peer, bare)
            in_bulk(yard, grp, peer, bare, list(islice(payloads(small), 5, 5 + BATCH)))
        starting(small, options.hulls)
        if not options.no_tenfold:
            build(large, options.hulls * 10, folder, systems=options.systems)
            growing(small, large, options.hulls, folder)


if __name__ == "__main__":
    main()
