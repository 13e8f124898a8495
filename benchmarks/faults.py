"""The fault run: writers are killed at random moments, and the server restarts under them. Nothing may be lost.

Each writer records numbered coupon sets, and notes a position in a file only once Hullbook has answered. A killed
writer's successor starts at the first set with no note, under the same request id. Meanwhile a reader follows the
log, and a rebuild and a backup cut in. The seed fixes the values and the order of faults, not the scheduler. Unix only.
"""

import argparse
import json
import multiprocessing
import os
import sys
import time
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack, closing
from functools import partial
from importlib.resources import files
from itertools import count
from multiprocessing.process import BaseProcess
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from local_postgres import LocalPostgres

from hullbook.storage.database import Database
from hullbook.storage.log import Log
from hullbook.yard import Refusal, Yard

T = TypeVar("T")
FORK = multiprocessing.get_context("fork")  # a successor is at work within milliseconds
HULLS = 4
GIVE_UP_S = 120


def insist(act: Callable[[], T]) -> T:
    deadline = time.monotonic() + GIVE_UP_S
    while True:
        try:
            return act()
        except Refusal:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.05)


class FaultRun:
    """The supervisor holds no connection while it forks."""

    def __init__(self, location: str, folder: Path, *, writers: int, events: int, seed: int) -> None:
        self.location, self.folder, self.seed = location, folder, seed
        self.writers, self.each = writers, events // writers
        self.allowed = FORK.RawValue("i", 0)  # sets a writer may have done, so that none ends before the faults do
        self.processes: dict[object, BaseProcess] = {}
        with Yard.create(location, name="Fault run", timezone="UTC", user="qa-1", invented=True) as yard:
            yard.submit_design(str(files("hullbook.examples") / "petrel-28.toml"))
            for hull in range(HULLS):
                self.first = yard.start_hull(f"H{hull}", series="Petrel 28", revision="A").event
        self.last = self.first + self.each * writers
        for writer in range(writers):
            self.notes(writer).touch()

    def notes(self, writer: int) -> Path:
        return self.folder / f"writer-{writer}"

    def acknowledged(self, writer: int) -> list[list[int]]:
        """For each set: its position, and whether it was found stored already."""
        return [[int(word) for word in line.split()] for line in self.notes(writer).read_text().splitlines()]

    def done(self) -> list[int]:
        for name, process in self.processes.items():
            if process.exitcode:
                raise SystemExit(f"{name} failed")
        return [self.notes(writer).read_bytes().count(b"\n") for writer in range(self.writers)]

    def write(self, writer: int) -> None:
        notes = os.open(self.notes(writer), os.O_WRONLY | os.O_APPEND)
        with insist(partial(Yard.open, self.location, user=f"qa-{writer}")) as yard:
            for number in range(len(self.acknowledged(writer)), self.each):
                while number >= self.allowed.value:
                    time.sleep(0.005)
                name = f"{writer}-{number}"
                random = Random(f"{self.seed}-{name}")
                mean = random.uniform(170, 200) - 60 * number / self.each  # ever weaker, so that verdicts move
                coupons: dict[str, Any] = {
                    "material": "hull",
                    "property": "flexural-strength",
                    "values": [mean],
                    "note": name,
                }
                log = partial(yard.log_coupon, f"H{random.randrange(HULLS)}", **coupons)
                recorded = insist(partial(yard.once, name, log))
                os.write(notes, f"{recorded.event} {int(recorded.duplicate)}\n".encode())

    def follow(self) -> None:
        """Fails if the log ever shows an event without those before it, or takes one back."""
        with insist(partial(Yard.open, self.location)) as yard, closing(Database(self.location)) as database:

            def after(position: int) -> list[Any]:
                yard.wait_for_change(position, 1)
                with database.transaction(write=False) as connection:
                    return list(Log(connection).read(after=position - 1))

            seen = insist(partial(after, 1))[0]
            while seen.position < self.last:
                known, *new = insist(partial(after, seen.position))
                assert known == seen
                for envelope in new:
                    assert envelope.break_after(seen.head()) is None
                    seen = envelope

    def look_after(self) -> None:
        names = (self.folder / f"backup-{number}.db" for number in count())
        with insist(partial(Yard.open, self.location)) as yard:
            assert insist(yard.rebuild).changed == ()
            copied = insist(lambda: yard.backup(next(names)))
        with Yard.open(copied.file) as copy:
            assert copy.verify(head=copied.head).ok
            assert copy.verify_results().ok

    def start(self, name: object, work: Callable[[], None]) -> None:
        self.processes[name] = FORK.Process(target=work, daemon=True)
        self.processes[name].start()

    def run(self, kills: int, server: LocalPostgres | None) -> dict[str, Any]:
        random, total, faults = Random(self.seed), self.each * self.writers, Counter[str]()
        plan = [(random.randrange(total * 9 // 10), "kill") for _ in range(kills)] + [(total // 2, "upkeep")]
        plan += [(total // 3, "crash"), (total * 2 // 3, "restart")] if server else []
        self.start("reader", self.follow)
        for writer in range(self.writers):
            self.start(writer, partial(self.write, writer))
        for due, fault in sorted(plan):
            self.allowed.value = min(self.each - 1, due // self.writers + 3)
            while sum(done := self.done()) < due:
                time.sleep(0.01)
            if fault == "kill":
                busy = [writer for writer, sets in enumerate(done) if sets < self.allowed.value]
                victim = random.choice(busy or range(self.writers))
                time.sleep(random.uniform(0, 0.03))
                self.processes[victim].kill()
                self.processes[victim].join()
                self.start(victim, partial(self.write, victim))
            elif server and fault != "upkeep":
                server.stop(crash=fault == "crash")
                server.start()
            else:
                self.start("upkeep", self.look_after)
            faults[fault] += 1
        self.allowed.value = self.each
        while sum(self.done()) < total:
            time.sleep(0.05)
        for process in self.processes.values():
            process.join(GIVE_UP_S)
        return {"faults": faults, **self.audit()}

    def audit(self) -> dict[str, Any]:
        with Yard.open(self.location) as yard:
            verified, deep = yard.verify(), yard.verify_results()
            stored = {each.position: each.payload["note"] for each in yard.history()[self.first :]}
        notes = {
            f"{writer}-{number}": note
            for writer in range(self.writers)
            for number, note in enumerate(self.acknowledged(writer))
        }
        return {
            "acknowledged": len(notes),
            "stored_before_the_retry": sum(repeated for _, repeated in notes.values()),
            "lost": sum(stored.get(position) != name for name, (position, _) in notes.items()),
            "doubled": len(stored) - len(set(stored.values())),
            "processes_clean": all(process.exitcode == 0 for process in self.processes.values()),
            "verify_deep_clean": verified.ok and deep.ok and not deep.stale,
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("database", choices=["sqlite", "postgresql"])
    for name, default in (("writers", 8), ("events", 10_000), ("kills", 200), ("seed", 1)):
        parser.add_argument(f"--{name}", type=int, default=default)
    given = parser.parse_args()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(dir=Path.cwd(), prefix=".faults-")))
        server = stack.enter_context(LocalPostgres()) if given.database == "postgresql" else None
        location = server.url(server.new_database()) if server else str(folder / "yard.db")
        run = FaultRun(location, folder, writers=given.writers, events=given.events, seed=given.seed)
        outcome = run.run(given.kills, server)
    print(json.dumps(outcome, indent=2))
    clean = outcome["processes_clean"] and outcome["verify_deep_clean"]
    sys.exit(0 if clean and not outcome["lost"] and not outcome["doubled"] else 1)


if __name__ == "__main__":
    main()
