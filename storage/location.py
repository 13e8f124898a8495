"""What `--db` may hold: a file path or a PostgreSQL URL. A URL is never repeated, since it may hold a password."""

import os
import re
from pathlib import Path

from hullbook.core.errors import Refusal

Location = str | os.PathLike[str]

POSTGRES_SCHEME = re.compile(r"\s*postgres(ql)?(\+\w+)?:", re.IGNORECASE)
URL_FORM = "postgresql://USER:PASSWORD@HOST:PORT/DATABASE"


def is_server(location: Location) -> bool:
    return bool(POSTGRES_SCHEME.match(os.fspath(location)))


def database_path(location: Location) -> Path:
    text = os.fspath(location)
    if is_server(text) or re.search(r"://|\bpassword\s*=|:[^/\\]+@", text):
        raise Refusal(f"Give --db the path of a SQLite file, or a URL of the form {URL_FORM}.", field="db")
    if not text.strip():
        raise Refusal("The database path is blank. Give --db a file path.", field="db")
    return Path(location).expanduser()
