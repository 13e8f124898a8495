"""The errors that a user is meant to read."""

import difflib
from collections.abc import Iterable

_MOST_LISTED = 12


class Refusal(Exception):
    """The request cannot be carried out, and nothing was written. The message names the cause and the cure.

    `field` is the argument at fault, where there is one, so that a form can show the message beside it.
    """

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class NeedsConfirmation(Refusal):
    """The input is possible but looks like a slip. The same call with `confirm=True` records it."""


class NeedsKey(Refusal):
    """The act must be signed. Call `Yard.unlock`, then try again."""


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known name that `word` most likely misspells."""
    names = {name.casefold(): name for name in known}
    matches = difflib.get_close_matches(word.casefold(), names, n=1, cutoff=0.6)
    return names[matches[0]] if matches else None


def choices(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists the known ones."""
    names = list(known)
    if match := nearest(word, names):
        return f'Did you mean "{match}"?'
    if not names:
        return "There are none yet."
    more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
    return f"Known: {', '.join(names[:_MOST_LISTED])}{more}."
