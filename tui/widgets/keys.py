"""Key bindings that hold up under a barcode scanner, which types faster than a screen opens."""

import asyncio
from contextlib import suppress

from textual.binding import Binding
from textual.widget import Widget

_LONGEST_WAIT_S = 10


def key(keys: str, action: str, name: str, meaning: str = "", *, show: bool = True) -> Binding:
    """The action ends before the next key is read. `meaning` goes into the help and the command palette."""
    return Binding(keys, action, name, tooltip=meaning, show=show, priority=True)


async def caught_up(widget: Widget | None) -> None:
    """Waits until a widget has taken in the keys that came before the one being handled."""
    done = asyncio.Event()
    if widget and widget.call_later(done.set):
        with suppress(TimeoutError):  # it may be removed meanwhile
            await asyncio.wait_for(done.wait(), _LONGEST_WAIT_S)
