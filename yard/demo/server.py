"""The invented yard on a PostgreSQL server."""

import shutil
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.core.errors import Refusal
from hullbook.storage.database import Database
from hullbook.storage.location import is_server
from hullbook.yard.api import Yard
from hullbook.yard.demo import ensure_demo, keys_folder


def ensure_demo_at(location: str, user: str) -> Path:
    """`ensure_demo` for a file or a URL. Returns the path after which the demo's keys and report are named."""
    if not is_server(location):
        ensure_demo(location, user)
        return Path(location).expanduser()
    with closing(Database(location)) as database:
        local, is_empty = Path(f"{database.dialect.stem}.db"), database.is_empty()
    if is_empty:
        with TemporaryDirectory() as folder:
            ensure_demo(built := Path(folder) / local, user)
            try:
                shutil.copytree(keys_folder(built), keys_folder(local), dirs_exist_ok=True)
            except OSError:
                raise Refusal(
                    f"The demo's keys cannot be written to {keys_folder(local)}. Try another folder."
                ) from None
            Yard.restore(location, built, user=user).close()
    with Yard.open(location, user=user) as yard:
        if not yard.info().invented:
            raise Refusal(f"{yard.location} holds a real yard. Give --db an empty database for the demo.", field="db")
    return local
