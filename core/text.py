"""What may stand in a name or a note."""

import re
import unicodedata
from typing import Annotated

from pydantic import AfterValidator

from hullbook.core.errors import Refusal

_LONGEST_NAME = 80
_LONGEST_NOTE = 10_000
# Control codes could repaint a terminal, direction overrides could reorder what a surveyor reads,
# and lone surrogates (bytes that were not valid text) cannot be stored.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
# Direction marks, line separators and the like mislead as well, but stored names and notes may hold them.
_UNSHOWN = re.compile(f"{_UNPRINTABLE.pattern}|[\u061c\u200e\u200f\u2028\u2029\u206a-\u206f\ufff9-\ufffb]")


def printable(text: str) -> str:
    """`text` with whatever cannot be printed safely spelt out as an escape."""
    return _UNSHOWN.sub(_escape, text)


def _escape(found: re.Match[str]) -> str:
    return ascii(found[0])[1:-1]


def normal(name: str) -> str:
    """One spelling for names that look alike: an "å" typed as one character or as two is the same name."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub(_escape, name)).strip()


def _name(text: str) -> str:
    if _UNPRINTABLE.search(text) or "\t" in text or "\n" in text:
        raise ValueError("holds a control character; type it again on one line")
    if not 0 < len(name := normal(text)) <= _LONGEST_NAME:
        raise ValueError(f"must be 1 to {_LONGEST_NAME} characters long")
    return name


Name = Annotated[str, AfterValidator(_name)]


def valid_name(text: str, field: str) -> str:
    try:
        return _name(text)
    except ValueError as error:
        raise Refusal(f"The {field} name {error}.", field=field) from None


def valid_note(text: str, field: str = "note") -> str:
    text = text.replace("\r\n", "\n")
    if found := _UNPRINTABLE.search(text):
        raise Refusal(f"The {field} holds the control character {found[0]!a}. Take it out.", field=field)
    if len(text) > _LONGEST_NOTE:
        raise Refusal(f"The {field} is over {_LONGEST_NOTE} characters long. Attach it as a file.", field=field)
    return text


def valid_reason(text: str) -> str:
    if not text.strip():
        raise Refusal("The reason is blank. Say why, for the surveyor who reads the log.", field="reason")
    return valid_note(text, "reason")
