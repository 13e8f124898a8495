"""When two names are one to the person who reads them."""

import unicodedata
from functools import lru_cache

# Marks and fillers that print as nothing, although Unicode does not class them as spaces or format characters.
_BLANK = {
    0x34F,
    0x115F,
    0x1160,
    0x17B4,
    0x17B5,
    0x2800,
    0xFFFC,
    0x1D159,
    *range(0x180B, 0x1810),
    *range(0xFE00, 0xFE10),
}
_SELECTORS = range(0xE0100, 0xE01F0)
# Cyrillic, Greek, Armenian and Cherokee letters that have the shape of a Latin one in either case, and the signs that
# pass for others.
_TWINS = str.maketrans(
    "авекмнорстухіјѕԁԛԝһӏ" + "αβεζηικμνορτυχϲϳ" + "օհոսցզտ" + "ᎠᎡᎢᎪᎫᎬᎳᎷᎻᏀᏃᏒᏔᏙᏚᏞᏟᏢᏦᏴ" + "ıɑɡ−⁄∕’‘ʼ′",
    "abekmhopctyxijsdqwhi" + "abezhikmnoptyxcj" + "ohnugqs" + "drtajewmhgzrwvslcpkb" + "iag-//''''",
)
_SMALL_CAPITAL = "LATIN LETTER SMALL CAPITAL "


@lru_cache(maxsize=16_384)
def as_seen(name: str) -> str:
    """The same text for names that differ only in case, spacing, invisible characters or look-alike ones."""
    if name.isascii():
        return "".join(name.lower().split())
    letters = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).casefold())
    return "".join(map(_shape, letters)).translate(_TWINS)


def _shape(letter: str) -> str:
    category = unicodedata.category(letter)
    if letter.isspace() or category == "Cf" or ord(letter) in _BLANK or ord(letter) in _SELECTORS:
        return ""
    if len(capital := unicodedata.name(letter, "").removeprefix(_SMALL_CAPITAL)) == 1:
        return capital.lower()
    return "-" if category == "Pd" else letter
