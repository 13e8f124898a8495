"""The people of the demo yard, each with the database open."""

from contextlib import ExitStack
from importlib.resources import files
from pathlib import Path

from hullbook.yard.api import Yard
from hullbook.yard.keys import key_path, new_key
from hullbook.yard.registers import Answers

PASSPHRASE = "demo-yard"
ALL = Answers(accept_rest=True)

_ROLES = {"admin-1": "administrator", "surveyor-1": "surveyor", "designer-1": "designer", "qa-1": "quality"}


def example(name: str) -> Path:
    return Path(str(files("hullbook.examples") / name))


class Crew:
    def __init__(self, folder: Path, stack: ExitStack) -> None:
        self.folder, database = folder, folder / "demo.db"
        Yard.create(database, name="Demo Boatyard", timezone="Europe/Oslo", user="admin-1", invented=True).close()
        self.admin, self.surveyor, self.office, self.qa = (
            stack.enter_context(Yard.open(database, user=each)) for each in _ROLES
        )

    def enrol(self, user: str) -> None:
        keys = {}
        for yard in (self.admin, self.surveyor):
            key = new_key(yard.user, PASSPHRASE, file=self.folder / key_path(yard.user).name)
            yard.unlock(PASSPHRASE, key_file=key.file)
            keys[yard.user] = key.public_key
        for name, role in _ROLES.items():
            self.admin.enrol(name, roles=[role], public_key=keys.get(name))
        if user not in _ROLES:
            self.admin.enrol(user, roles=["designer", "quality"])
