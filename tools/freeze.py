"""Freezes the demo as the fixtures of the current database format: format-NNNN.db and export-NNNN.zip.

Run it until a format is released, and never after: the fixtures stand for what users have on their disks.
"""

import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.storage.schema import FORMAT
from hullbook.yard import Yard
from hullbook.yard.demo import ensure_demo

FIXTURES = Path(__file__).parent.parent / "tests" / "fixtures"


def main() -> None:
    database, export = FIXTURES / f"format-{FORMAT}.db", FIXTURES / f"export-{FORMAT}.zip"
    with TemporaryDirectory() as folder:
        ensure_demo(demo := Path(folder) / "demo.db")
        database.unlink(missing_ok=True)
        export.unlink(missing_ok=True)
        with Yard.open(demo, user="qa-1") as yard:
            yard.export(export)
            copied = yard.backup(database)
    with closing(sqlite3.connect(database)) as connection:
        connection.execute("VACUUM")
    print(f"Froze {copied.events} events as {database.name} and {export.name}.")


if __name__ == "__main__":
    main()
