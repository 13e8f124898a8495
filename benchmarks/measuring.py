"""Timing, for calls and for whole processes. Unix only."""

import os
import subprocess
import sys
from collections.abc import Callable, Mapping
from statistics import median
from time import perf_counter
from typing import NamedTuple

HULLBOOK = [sys.executable, "-c", "from hullbook.cli.app import main; main()"]


class Finished(NamedTuple):
    seconds: float
    peak_mb: float


def timed(act: Callable[[], object]) -> float:
    began = perf_counter()
    act()
    return perf_counter() - began


def in_turns(cases: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, list[float]]:
    """The cases take turns, so that they share the machine's mood. A first round warms them and is not counted."""
    turns = [{name: timed(act) for name, act in cases.items()} for _ in range(rounds + 1)]
    return {name: [turn[name] for turn in turns[1:]] for name in cases}


def medians(cases: Mapping[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    return {name: median(times) for name, times in in_turns(cases, rounds).items()}


# A child's peak starts from that of the process that forked it, so a small one stands between.
_WATCH = (
    "import os, subprocess, sys; child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL); "
    "_, status, usage = os.wait4(child.pid, 0); print(usage.ru_maxrss); sys.exit(status and 1)"
)


def run(*words: object) -> str:
    """With compiled modules kept, as they are in an installation."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    return subprocess.run(list(map(str, words)), env=environment, stdout=subprocess.PIPE, text=True, check=True).stdout


def watched(*words: object) -> Finished:
    began = perf_counter()
    peak = int(run(sys.executable, "-c", _WATCH, *words))
    return Finished(perf_counter() - began, peak / (1e6 if sys.platform == "darwin" else 1e3))
