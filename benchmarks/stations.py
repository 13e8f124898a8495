"""Coupon sets a second on one PostgreSQL server, from one station and from eight, beside the peer on that server."""

import multiprocessing
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from threading import Barrier
from time import perf_counter

from big_yard import build
from local_postgres import LocalPostgres
from measuring import timed
from peers import EventStore
from speed import A_SET, coupons

from hullbook.yard import Yard

HULLS, SECONDS = 20, 10
_PATIENCE_S = 120  # for a station that has died
FORK = multiprocessing.get_context("fork")

Work = Callable[[Callable[[Callable[[], object]], None]], None]


def hullbook(url: str, repeat: Callable[[Callable[[], object]], None]) -> None:
    with Yard.open(url, user="qa-1") as yard:
        repeat(coupons(yard, HULLS))


def peer(settings: dict[str, str], repeat: Callable[[Callable[[], object]], None]) -> None:
    with closing(EventStore(settings)) as store:
        repeat(partial(store.append, [A_SET]))


def waits(work: Work, stations: int) -> list[float]:
    """The seconds that each record took, with so many processes recording as fast as they can."""
    ready: Barrier = FORK.Barrier(stations)
    answers = FORK.Queue()

    def repeat(act: Callable[[], object]) -> None:
        act()
        ready.wait(_PATIENCE_S)
        end, times = perf_counter() + SECONDS, []
        while perf_counter() < end:
            times.append(timed(act))
        answers.put(times)

    processes = [FORK.Process(target=work, args=[repeat]) for _ in range(stations)]
    for each in processes:
        each.start()
    found = [seconds for _ in processes for seconds in answers.get(timeout=_PATIENCE_S)]
    for each in processes:
        each.join()
    return found


def main() -> None:
    with LocalPostgres() as server, TemporaryDirectory() as folder:
        url, settings = server.url(server.new_database()), server.for_eventsourcing(server.new_database())
        build(url, HULLS, Path(folder))
        EventStore(settings).close()
        settings["CREATE_TABLE"] = "no"  # or eight that start at once collide over its functions
        print("| Stations | Records a second | Median wait | 99 in 100 within | The peer's rate |")
        print("| --- | --- | --- | --- | --- |")
        for stations in (1, 8):
            ours, theirs = (waits(work, stations) for work in (partial(hullbook, url), partial(peer, settings)))
            ms = [f"{each * 1000:.1f} ms" for each in (median(ours), quantiles(ours, n=100)[-1])]
            print(f"| {stations} | {len(ours) / SECONDS:.0f} | {' | '.join(ms)} | {len(theirs) / SECONDS:.0f} |")


if __name__ == "__main__":
    main()
