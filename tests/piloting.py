"""Drives the terminal UI. Keys arrive with no pause between them, as they do from a barcode scanner."""

import asyncio
import functools
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key

from hullbook.tui.app import HullbookApp
from hullbook.tui.station import Station

SMALL, LARGE = (80, 24), (200, 50)


def in_event_loop(test):
    @functools.wraps(test)
    def run(*arguments, **fixtures):
        asyncio.run(asyncio.wait_for(test(*arguments, **fixtures), 120))

    return run


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def screen(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())

    def press(self, *keys):
        """A single character is typed, and anything longer is a key's name."""
        for key in keys:
            is_typed = len(key) == 1
            self.app.post_message(events.Key(_character_to_key(key) if is_typed else key, key if is_typed else None))

    async def sees(self, *texts, but=None):
        """Waits until the screen has all of `texts`, and not `but`."""
        for _ in range(500):
            await asyncio.sleep(0.03)
            screen = self.screen
            if all(text in screen for text in texts) and not (but and but in screen):
                return screen
        raise AssertionError(f"{texts} (but not {but}) did not appear in:\n{screen}")


@asynccontextmanager
async def using(yard, size=SMALL, first="● live", kind=HullbookApp, **options):
    async with kind(Station(yard, info=yard.info()), **options).run_test(size=size) as pilot:
        user = User(pilot)
        await user.sees(first)
        yield user
