"""Reading and writing users' files."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from hullbook.core.errors import Refusal
from hullbook.core.text import normal
from hullbook.storage import door

FilePath = str | os.PathLike[str]

_LARGEST_MB = 50
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@dataclass(frozen=True)
class File:
    name: str
    content: bytes

    def marked_encoding(self) -> str | None:
        """The encoding that a byte-order mark, or the zero bytes of UTF-16 without one, give away."""
        start = self.content[:200]
        if marked := next((name for mark, name in _MARKS if start.startswith(mark)), None):
            return marked
        if start.count(0) > len(start) // 3:
            return "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
        return None

    def unicode_text(self) -> str | None:
        """The text with Unix line ends, if it is in a Unicode encoding."""
        try:
            # Each Windows tool that saves the file again may add a mark, and `copy` ends it with Ctrl-Z.
            return unix_lines(self.content.decode(self.marked_encoding() or "utf-8")).lstrip("\ufeff").rstrip("\x1a")
        except UnicodeDecodeError:
            return None


def unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_file(path: FilePath, largest_mb: int = _LARGEST_MB) -> File:
    largest = largest_mb * 2**20
    try:
        with door.reading(Path(path)) as stream:
            # The size spares reading a large file. A pipe has none, and is cut off instead.
            content = stream.read(largest + 1) if os.fstat(stream.fileno()).st_size <= largest else None
    except OSError as error:
        raise Refusal(f"{path} cannot be read: {error.strerror}. Check the path.", field="file") from None
    if content is None or len(content) > largest:
        raise Refusal(f"{path} is over {largest_mb} MB. Give a smaller file.", field="file")
    return File(normal(Path(path).name), content)


@contextmanager
def staged_file(path: FilePath, *, replace: bool, mode: int = 0o666) -> Iterator[door.NewFile]:
    """Yields an empty file to fill. It appears whole once the block succeeds, or not at all."""
    target = Path(path)
    with door.durable_file(target) as new:
        if target.is_dir() or (not replace and target.exists()):
            raise Refusal(f"{target} exists already. Choose another name.", field="file")
        new.partial.touch(mode)
        yield new


def write_file(path: FilePath, content: bytes, *, replace: bool, mode: int = 0o666) -> Path:
    with staged_file(path, replace=replace, mode=mode) as new:
        new.partial.write_bytes(content)
    return new.path
