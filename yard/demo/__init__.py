"""An invented yard. Every verdict in it comes from the real checks, and every signature from a real key."""

from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.core.errors import Refusal
from hullbook.storage import door
from hullbook.storage.database import Location, database_path
from hullbook.yard.api import Yard
from hullbook.yard.demo import grp, metal
from hullbook.yard.demo.crew import PASSPHRASE, Crew
from hullbook.yard.demo.grp import FAILING_HULL

__all__ = ["FAILING_HULL", "PASSPHRASE", "ensure_demo", "keys_folder"]


def keys_folder(database: Location) -> Path:
    return database_path(database).with_suffix(".keys")


def ensure_demo(database: Location, user: str = "qa-1") -> None:
    """Fills a new database, in which `user` may design and test. A demo is left as it is; a real yard is refused."""
    path = database_path(database)
    try:
        if not path.exists() or (path.is_file() and not path.stat().st_size):
            door.require_replaceable(path)
            # Built aside and moved into place, so that an interruption leaves no half-filled yard.
            with TemporaryDirectory(dir=path.parent, prefix=".demo-") as name:
                with ExitStack() as stack:
                    crew = Crew(Path(name), stack)
                    crew.enrol(user)
                    for story in (grp, metal):
                        story.fill(crew)
                keys_folder(path).mkdir(mode=0o700, exist_ok=True)
                for key in Path(name).glob("*.key*"):
                    key.replace(keys_folder(path) / key.name)
                (Path(name) / "demo.db").replace(path)
    except OSError as error:
        raise Refusal(f"{path} cannot be written: {error.strerror}. Give --db another path.", field="db") from None
    with Yard.open(path, user=user) as yard:
        if not yard.info().invented:
            raise Refusal(f"{path} holds a real yard. Give --db a new path for the demo.", field="db")
