"""File arguments as a POSIX shell would have passed them. A Windows shell expands neither `~` nor a wildcard."""

import glob
import os
import re
from pathlib import Path

ON_WINDOWS = os.name == "nt"

_HOME = re.compile(r"~(?:[/\\]|$)")  # not Excel's "~$book.xlsx"


def expanded(argument: object) -> object:
    """Any argument but a file is left as it was typed."""
    if isinstance(argument, Path):
        return Path(one_file(str(argument)))
    if isinstance(argument, list) and all(isinstance(each, Path) for each in argument):
        return [Path(file) for each in argument for file in _files(str(each))]
    return argument


def one_file(text: str) -> str:
    """Brackets are part of the name here, since it may be that of a file to write."""
    found = _files(text) if re.search(r"[*?]", text) else []
    return found[0] if len(found) == 1 else _in_full(text)


def _files(text: str) -> list[str]:
    text = _in_full(text)
    is_pattern = ON_WINDOWS and not os.path.lexists(text)
    return (sorted(glob.glob(text, recursive=True)) if is_pattern else []) or [text]  # noqa: PTH207 - takes a drive


def _in_full(text: str) -> str:
    """A file that has this very name is meant as it is, and so is a URL, whose password may hold any sign."""
    if "://" in text or os.path.lexists(text):
        return text
    text = os.path.expanduser(text) if _HOME.match(text) else text  # noqa: PTH111 - Path raises without a home
    return os.path.expandvars(text) if ON_WINDOWS else text
