"""An invented yard. Every verdict in it comes from the real checks, and every signature from a real key."""

from contextlib import ExitStack
from datetime import date, timedelta
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.core.errors import Refusal
from hullbook.core.log.stages import HULL_STAGES
from hullbook.storage.database import Location, database_path
from hullbook.yard.api import Yard
from hullbook.yard.intake.coupons import read_coupons
from hullbook.yard.keys import key_path, new_key
from hullbook.yard.registers import Answers

FAILING_HULL = "PET-02"
PASSPHRASE = "demo-yard"

_PETREL, _DUNLIN = "Petrel 28", "Dunlin 9"
_ALL = Answers(accept_rest=True)
_ROLES = {"admin-1": "administrator", "surveyor-1": "surveyor", "designer-1": "designer", "qa-1": "quality"}


def keys_folder(database: Location) -> Path:
    return database_path(database).with_suffix(".keys")


def ensure_demo(database: Location, user: str = "qa-1") -> None:
    """Fills a new database, in which `user` may design and test. A demo is left as it is; a real yard is refused."""
    path = database_path(database)
    try:
        if not path.exists() or (path.is_file() and not path.stat().st_size):
            # Built aside and moved into place, so that an interruption leaves no half-filled yard.
            with TemporaryDirectory(dir=path.parent, prefix=".demo-") as name:
                with ExitStack() as stack:
                    _Demo(Path(name), stack).fill(user)
                keys_folder(path).mkdir(mode=0o700, exist_ok=True)
                for key in Path(name).glob("*.key*"):
                    key.replace(keys_folder(path) / key.name)
                (Path(name) / "demo.db").replace(path)
    except OSError as error:
        raise Refusal(f"{path} cannot be written: {error.strerror}. Give --db another path.", field="db") from None
    with Yard.open(path, user=user) as yard:
        if not yard.info().invented:
            raise Refusal(f"{path} holds a real yard. Give --db a new path for the demo.", field="db")


def _example(name: str) -> Path:
    return Path(str(files("hullbook.examples") / name))


class _Demo:
    def __init__(self, folder: Path, stack: ExitStack) -> None:
        self._folder, database = folder, folder / "demo.db"
        Yard.create(database, name="Demo Boatyard", timezone="Europe/Oslo", user="admin-1", invented=True).close()
        self.admin, self.surveyor, self.office, self.qa = (
            stack.enter_context(Yard.open(database, user=each)) for each in _ROLES
        )

    def fill(self, user: str) -> None:
        self._enrol(user)
        self._approve()
        self._certified_prototype()
        self._weak_laminate()
        self._in_build()

    def _enrol(self, user: str) -> None:
        keys = {}
        for yard in (self.admin, self.surveyor):
            key = new_key(yard.user, PASSPHRASE, file=self._folder / key_path(yard.user).name)
            yard.unlock(PASSPHRASE, key_file=key.file)
            keys[yard.user] = key.public_key
        for name, role in _ROLES.items():
            self.admin.enrol(name, roles=[role], public_key=keys.get(name))
        if user not in _ROLES:
            self.admin.enrol(user, roles=["designer", "quality"])

    def _approve(self) -> None:
        for first_day in ("2023-01-01", "2025-01-01"):
            self.surveyor.approve_works(supervisor="manager-1", deputy="manager-2", valid_from=first_day)
        for series, file in ((_PETREL, "petrel-28.toml"), (_DUNLIN, "dunlin-9.toml")):
            self.office.submit_design(_example(file), on="2025-01-13T09:00")
            self.office.file_papers(
                [_example("drawings.txt")], covers=["all"], series=series, revision="A", on="2025-01-13T09:30"
            )
            self.surveyor.set_supervision(series, scope="basic", interruption_days=365, on="2025-01-27T10:00")
            self.surveyor.approve_design(series, "A", answers=_ALL, on="2025-01-27T11:00")
        self.surveyor.plan_sampling(_PETREL, "panel", every=1, on="2025-01-27T12:00")
        self.surveyor.plan_sampling(_PETREL, "tensile", property="tensile-strength", on="2025-01-27T12:10")

    def _coupon(self, hull: str, tested: str, values: str, on: str, note: str = "") -> int:
        return self.qa.log_coupon(hull, material="hull", property=tested, values=values, on=on, note=note).event

    def _start(self, hull: str, day: str) -> None:
        self.office.start_hull(hull, series=_PETREL, on=f"{day}T08:00")
        self.qa.log_control_panel(hull, on=f"{day}T15:00")

    def _certified_prototype(self) -> None:
        self._start("PET-01", "2025-02-10")
        self.surveyor.pick_hull("PET-01", plan="tensile", on="2025-02-11T09:00")
        self._coupon("PET-01", "flexural-strength", "171.2 168 175.4 166.9 172.3", "2025-02-24T10:15")
        self._coupon("PET-01", "glass-content", "30.4 31.1 30.8", "2025-02-24T13:40")
        report = read_coupons(_example("lab-results.csv"), where={"Panel": "P-01"})
        self.qa.import_coupons("PET-01", report, material="hull", on="2025-02-26T09:30")
        self.qa.log_thickness("PET-01", member="bottom-fwd", values="7.8 7.6 7.9 7.7", on="2025-03-03T11:00")
        for weeks, stage in enumerate(HULL_STAGES):
            self.surveyor.survey("PET-01", stage, _ALL, on=f"{date(2025, 3, 4) + timedelta(weeks=weeks)}T10:00")
        self.surveyor.pass_prototype("PET-01", on="2025-04-02T10:00")
        self.surveyor.certify("PET-01", self._folder / "PET-01-certificate.html")

    def _weak_laminate(self) -> None:
        hull = FAILING_HULL
        self._start(hull, "2025-03-10")
        self._coupon(
            hull,
            "flexural-strength",
            "131 126.5 124.8 129.9 127.8",
            "2025-03-24T10:05",
            "Dry patches on the tension face",
        )
        self._coupon(
            hull, "flexural-strength", "158.2 161 155.7 159.4 157.1", "2025-03-31T14:20", "Retest from a second panel"
        )
        answers = Answers(reject={"lay-up": "Dry glass in the forward bottom, port side"}, accept_rest=True)
        self.surveyor.survey(hull, "shell", answers, on="2025-04-01T13:00")
        self.surveyor.raise_finding(hull, check="lay-up", text="Dry glass in the forward bottom", on="2025-04-01T13:10")

    def _in_build(self) -> None:
        self._start("PET-03", "2025-04-07")
        slip = self._coupon("PET-03", "flexural-strength", "164.1 61.8 169 166.2 163.5", "2025-04-22T09:45")
        self.qa.correct(slip, values="164.1 161.8 169 166.2 163.5", reason="The second value lost its first digit")
        self.surveyor.survey("PET-03", "shell", _ALL, on="2025-04-23T10:00")
        self.surveyor.pick_hull("PET-03", plan="tensile", on="2025-04-23T10:30")
        self.qa.reach_stage("PET-03", "framing", on="2025-05-05T14:00")

        self.office.start_hull("DUN-01", series=_DUNLIN, on="2025-04-14T08:00")
        self._coupon("DUN-01", "glass-content", "38.2 37.6 38.5", "2025-04-28T15:10")
