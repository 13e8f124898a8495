"""How soon the terminal UI paints, as ratios within one run. Each app runs in a pseudo-terminal of 200 by 50."""

import fcntl
import os
import pty
import select
import struct
import subprocess
import sys
import termios
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from importlib.resources import files
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from big_yard import FIRST_DAY, as_toml
from measuring import HULLBOOK, timed
from pypdf import PdfReader

from hullbook.yard import Yard

HULLS, CHECKS, ROUNDS = 1000, 2000, 7
EMPTY = """
import sqlmodel
from textual.app import App
from textual.widgets import Static
class Empty(App):
    def compose(self):
        yield Static("painted")
Empty().run()
"""


class Terminal:
    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    def until(self, text: str, keys: str = "") -> float:
        """Seconds from typing `keys` until `text` is written to the screen."""
        began, seen = perf_counter(), b""
        os.write(self._descriptor, keys.encode())
        while text.encode() not in seen:
            if not select.select([self._descriptor], [], [], 60)[0]:
                raise TimeoutError(f"{text} did not appear")
            seen += os.read(self._descriptor, 1 << 16)
        return perf_counter() - began

    def settle(self, seconds: float) -> None:
        while select.select([self._descriptor], [], [], seconds)[0]:
            os.read(self._descriptor, 1 << 16)


@contextmanager
def started(*words: object) -> Iterator[Terminal]:
    own, other = pty.openpty()
    fcntl.ioctl(other, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"TERM": "xterm-256color", "COLUMNS": "200", "LINES": "50"}
    with subprocess.Popen(list(map(str, words)), stdin=other, stdout=other, stderr=other, env=environment) as process:
        try:
            yield Terminal(own)
        finally:
            process.kill()
    os.close(own)
    os.close(other)


def build(file: Path) -> tuple[int, int]:
    """A thousand hulls of the GRP example, and one whose members are repeated. Returns how many checks each has."""
    example = files("hullbook.examples") / "petrel-28.toml"
    design = tomllib.loads(example.read_text(encoding="utf-8"))
    large = design | {"series": "Large"}
    for key in ("panels", "stiffeners"):
        large[key] = [
            {**part, "name": f"{part['name']}-{copy}" if copy else part["name"]}
            for copy in range(CHECKS // 41)
            for part in design[key]
        ]
    (source := file.with_suffix(".toml")).write_text(as_toml(large), encoding="utf-8")
    with Yard.create(file, name="Benchmark", timezone="UTC", user="qa-1", invented=True) as yard:
        for each in (str(example), source):
            yard.submit_design(each, on=FIRST_DAY)
        yard.batch(lambda: [yard.start_hull(f"H{number}", series=design["series"]) for number in range(HULLS - 1)])
        yard.start_hull("LARGE", series="Large")
        return len(yard.status("H1").checks), len(yard.status("LARGE").checks)


def one_round(file: Path, usual: int, checks: int) -> dict[str, float]:
    with started(sys.executable, "-c", EMPTY) as terminal:
        found = {"An empty Textual app that imports SQLModel paints": terminal.until("painted")}
    with started(*HULLBOOK, "tui", "--db", file, "--by", "qa-1") as terminal:
        found[f"The dashboard lists {HULLS} hulls"] = terminal.until(f"{HULLS} hulls")
        found["Its cells for the stages follow after"] = terminal.until("? 2")
        terminal.until("Due for")
        terminal.settle(0.5)
        for hull, count in (("H1", usual), ("LARGE", checks)):
            terminal.until("", "1")
            terminal.settle(1)
            found[f"A hull with {count} checks opens"] = terminal.until(f"Checks · {count}", f"{hull}\r")
            terminal.settle(1)
        found["It is filtered by verdict"] = terminal.until(f" of {checks}", "v")
        terminal.until("Checks", "b/")
        terminal.settle(0.2)
        found["It is filtered by text"] = terminal.until(f" of {checks}", "k")
        terminal.until("Checks", "\x1b")
        terminal.settle(0.5)
        with Yard.open(file, user="qa-1") as other:
            event = other.log_control_panel("H1").event
            found["Another station's record shows"] = terminal.until(f"event {event}")
    return found


def main() -> None:
    with TemporaryDirectory() as folder:
        file = Path(folder) / "yard.db"
        checks, times = build(file), defaultdict(list)
        for turn in [one_round(file, *checks) for _ in range(ROUNDS + 1)][1:]:  # the first warms the caches
            for name, seconds in turn.items():
                times[name].append(seconds)
        peer = median(next(iter(times.values())))
        for name, each in times.items():
            print(f"{name}: {1000 * median(each):.0f} ms, {median(each) / peer:.2f} x the empty app")
        with Yard.open(file, user="qa-1") as yard:
            pdf = Path(folder) / "dossier.pdf"
            seconds = timed(partial(yard.write_report, "dossier", "H1", pdf))
        print(f"A dossier of {len(PdfReader(pdf).pages)} pages: {seconds:.1f} s, {seconds / peer:.1f} x the empty app")


if __name__ == "__main__":
    main()
