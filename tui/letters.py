"""Capitals and digits that can be read across a room."""

from functools import lru_cache

from rich.text import Text

_SHEET = """
A   B   C   D   E   F   G    H   I   J   K    L   M     N    O    P   Q     R   S   T   U    V     W     X   Y   Z
.#. ##. .## ##. ### ### .### #.# ### ..# #..# #.. #...# #..# .##. ##. .##.. ##. .## ### #..# #...# #...# #.# #.# ###
#.# #.# #.. #.# #.. #.. #... #.# .#. ..# #.#. #.. ##.## ##.# #..# #.# #..#. #.# #.. .#. #..# #...# #...# #.# #.# ..#
### ##. #.. #.# ##. ##. #.## ### .#. ..# ##.. #.. #.#.# #.## #..# ##. #..#. ##. .#. .#. #..# .#.#. #.#.# .#. .#. .#.
#.# #.# #.. #.# #.. #.. #..# #.# .#. #.# #.#. #.. #...# #..# #..# #.. #.##. #.# ..# .#. #..# .#.#. ##.## #.# .#. #..
#.# ##. .## ##. ### #.. .### #.# ### .#. #..# ### #...# #..# .##. #.. .##.# #.# ##. .#. .##. ..#.. #...# #.# .#. ###

0   1   2   3   4   5   6   7   8   9   - _
### .#. ### ### #.# ### ### ### ### ### . .
#.# ##. ..# ..# #.# #.. #.. ..# #.# #.# . .
#.# .#. ### .## ### ### ### ..# ### ### # .
#.# .#. #.. ..# ..# ..# #.# ..# #.# ..# . .
### ### ### ### ..# ### ### ..# ### ### . .
"""
_GLYPHS = {
    letter.replace("_", " "): rows
    for block in _SHEET.strip().split("\n\n")
    for letter, *rows in zip(*map(str.split, block.splitlines()), strict=True)
}
_BLANK = "\u00a0"  # a line's own spaces would be dropped where it is centred
_HALVES = {"..": _BLANK, "#.": "▀", ".#": "▄", "##": "█"}


@lru_cache(maxsize=512)
def large(text: str, width: int, height: int) -> Text:
    """In the largest letters that fit. A name with a character that they lack stays as it is."""
    if text and text.isascii() and set(text.upper()) <= _GLYPHS.keys():
        rows = [".".join(row) for row in zip(*(_GLYPHS[each] for each in text.upper()), strict=True)]
        tall = [row.replace("#", "██").replace(".", 2 * _BLANK) for row in rows]
        pairs = zip(rows[::2], [*rows[1::2], "." * len(rows[0])], strict=True)
        low = ["".join(_HALVES[top + bottom] for top, bottom in zip(*pair, strict=True)) for pair in pairs]
        for lines in (tall, low):
            if len(lines) <= height and len(lines[0]) <= width:
                return Text("\n".join(lines), no_wrap=True)
    return Text(text, "bold")
