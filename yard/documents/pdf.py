"""Turns Typst source into an archival PDF."""

import re
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from hullbook.core.errors import Refusal
from hullbook.core.text import printable
from hullbook.yard.documents.parts import Photo

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": " "})
# With these, Typst could fetch a package from the network. It reads no file outside its own empty folder.
_BARRED = re.compile(r"(?:import|include|eval|plugin|std)(?![a-z])")
_IN_NO_FONT = re.compile(r'the text `"(.*?)"` could not be displayed')
_CODE_POINT = re.compile(r"\\u\{([0-9a-f]+)\}")


def literal(text: object) -> str:
    """A string literal, inside which Typst reads no markup and runs no code."""
    plain = _BARRED.sub(
        lambda word: f"\\u{{{ord(word[0][0]):x}}}{word[0][1:]}", printable(str(text)).translate(_ESCAPES)
    )
    return f'"{plain}"'


def is_readable(photo: Photo) -> bool:
    try:
        _compiled(f'#image("{photo.file}")', [photo], 0)
    except typst.TypstError:
        return False
    return True


def typeset(source: str, photos: Iterable[Photo], timestamp: int) -> bytes:
    """PDF/A allows no character that its fonts lack, so such a one is spelt out, as [U+6F22].

    `timestamp`, in Unix seconds, stands in for the machine's clock.
    """
    photos = list(photos)
    try:
        try:
            return _compiled(source, photos, timestamp)
        except typst.TypstError as error:
            listed = "".join(_IN_NO_FONT.findall(error.diagnostic))
            lacking = {
                each for each in _CODE_POINT.sub(lambda code: chr(int(code[1], 16)), listed) if not " " <= each <= "~"
            }
            if not lacking:
                raise
            return _compiled(
                source.translate({ord(each): f"[U+{ord(each):04X}]" for each in lacking}), photos, timestamp
            )
    except typst.TypstError as error:
        raise Refusal(
            f"The PDF could not be set: {error.message}. Mend the yard's templates if it has any, or write HTML.",
            field="templates",
        ) from None


def refuse_barred(source: str) -> None:
    if word := _BARRED.search(source):
        raise Refusal(
            f'The templates give Typst the word "{word[0]}", which the sandbox bars. Take it out, or if it is text, '
            "pass it to a macro.",
            field="templates",
        )


def _compiled(source: str, photos: Iterable[Photo], timestamp: int) -> bytes:
    """Only with the fonts that come with Typst: a machine's own may forbid embedding, and vary."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        for photo in photos:
            (folder / photo.file).write_bytes(photo.content)
        (folder / "main.typ").write_bytes(source.encode())
        return typst.compile(
            folder / "main.typ",
            root=folder,
            pdf_standards="a-2b",
            pdf_tags=False,
            ignore_system_fonts=True,
            timestamp=timestamp,
        )
