"""Output to a pipe or console whose encoding lacks some characters, as cp1252 does on Windows.

The encoding stays, since whatever reads the pipe expects it. What it lacks is spelt in ASCII.
"""

import codecs
import io
import sys
import unicodedata

_HANDLER = "hullbook-spelling"
# A verdict's mark keeps its width, and none becomes "?", which means pending.
_SPELLINGS = {
    "✓": "+",
    "✗": "x",
    "≥": ">=",
    "≤": "<=",
    "−": "-",
    "–": "-",
    "±": "+/-",
    "·": "*",
    "×": "*",
    "√": "sqrt ",
    "∛": "cbrt ",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "°": "deg ",
    "…": "...",
    "→": "->",
    "←": "<-",
    "─": "-",
    "│": "|",
    "\u00a0": " ",
}


def spell_what_is_lacking() -> None:
    codecs.register_error(_HANDLER, _spelt)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def _spelt(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelling, error.object[error.start : error.end])), error.end


def _spelling(character: str) -> str:
    match unicodedata.name(character, "").lower().replace("lamda", "lambda").split():
        case ["greek", "small", "letter", name]:
            return name
        case ["greek", "capital", "letter", name]:
            return name.capitalize()
    return _SPELLINGS.get(character) or ascii(character)[1:-1]
