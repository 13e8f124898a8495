"""Every call to the yard runs in a thread, so that no screen waits for the database."""

import asyncio
import time
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from functools import partial
from threading import Thread, enumerate as every_thread
from typing import Any, NamedTuple, TypeVar

from textual.dom import DOMNode

from hullbook.yard import Refusal

T = TypeVar("T")

_THREAD = "hullbook-screen"
_REST = 3  # times as long as the work took


async def in_thread(work: Callable[[], T]) -> T:
    """A daemon thread, since a call to a server that has gone silent must not keep the program from ending."""
    future = Future[T]()

    def run() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except BaseException as error:
                future.set_exception(error)

    Thread(target=run, name=_THREAD, daemon=True).start()
    return await asyncio.wrap_future(future)


def finish(seconds: float) -> None:
    """Gives the calls that are under way so long to end."""
    deadline = time.monotonic() + seconds
    for thread in (each for each in every_thread() if each.name == _THREAD):
        thread.join(max(0, deadline - time.monotonic()))


class _Job(NamedTuple):
    work: Callable[[], Any]
    show: Callable[[Any], object]
    refused: Callable[[Refusal], object]
    about: Hashable
    slow: bool


class Fetcher:
    """Runs one job of each name at a time. Of those that arrive meanwhile, only the last is run."""

    def __init__(self, node: DOMNode, refused: Callable[[Refusal], object]) -> None:
        self._node, self._refused = node, refused
        self._waiting: dict[str, _Job] = {}
        self._running: set[str] = set()

    @property
    def is_idle(self) -> bool:
        return not self._running

    def __call__(
        self,
        name: str,
        work: Callable[[], T],
        show: Callable[[T], object],
        *,
        about: Hashable = None,
        refused: Callable[[Refusal], object] | None = None,
        slow: bool = False,
    ) -> None:
        """An answer is dropped if a job `about` something else has arrived since.

        `slow` work rests between runs, so that a busy log cannot keep a processor at it.
        """
        self._waiting[name] = _Job(work, show, refused or self._refused, about, slow)
        if name not in self._running:
            self._running.add(name)
            self._node.run_worker(partial(self._run, name), name=name)  # type: ignore[arg-type]

    async def _run(self, name: str) -> None:
        try:
            while job := self._waiting.pop(name, None):
                began = time.monotonic()
                try:
                    deliver = partial(job.show, await in_thread(job.work))
                except Refusal as refusal:
                    deliver = partial(job.refused, refusal)
                if self._waiting.get(name, job).about == job.about and self._node.is_attached:
                    deliver()
                if job.slow and name in self._waiting and self._waiting[name].about == job.about:
                    await asyncio.sleep(_REST * (time.monotonic() - began))
        finally:
            self._running.discard(name)
