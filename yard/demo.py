"""An invented yard. Every verdict in it comes from the real checks."""

from contextlib import ExitStack
from importlib.resources import as_file, files
from pathlib import Path
from tempfile import TemporaryDirectory

from hullbook.core.errors import Refusal
from hullbook.storage.database import Location, database_path
from hullbook.yard.api import Yard
from hullbook.yard.intake.coupons import read_coupons

FAILING_HULL = "PET-02"


def ensure_demo(database: Location) -> None:
    """Fills a new database. One that holds a demo already is left as it is; a real one is refused."""
    path = database_path(database)
    try:
        if not path.exists() or (path.is_file() and not path.stat().st_size):
            # Built aside and moved into place, so that an interruption leaves no half-filled yard.
            with TemporaryDirectory(dir=path.parent, prefix=".demo-") as folder:
                _fill(Path(folder) / "demo.db")
                (Path(folder) / "demo.db").replace(path)
    except OSError as error:
        raise Refusal(f"{path} cannot be written: {error.strerror}. Give --db another path.", field="db") from None
    with Yard.open(path, user="demo") as yard:
        if not yard.info().invented:
            raise Refusal(f"{path} holds a real yard. Give --db a new path for the demo.", field="db")


def _fill(path: Path) -> None:
    with ExitStack() as stack:
        office = stack.enter_context(
            Yard.create(path, name="Demo Boatyard", timezone="Europe/Oslo", user="designer-1", invented=True)
        )
        qa = stack.enter_context(Yard.open(path, user="qa-1"))

        def example(name: str) -> Path:
            return stack.enter_context(as_file(files("hullbook.examples") / name))

        office.submit_design(example("petrel-28.toml"), on="2025-01-13T09:00")
        office.submit_design(example("dunlin-9.toml"), on="2025-02-03T09:00")
        for hull, series, day in (
            ("PET-01", "Petrel 28", "2025-02-10"),
            (FAILING_HULL, "Petrel 28", "2025-03-10"),
            ("PET-03", "Petrel 28", "2025-04-07"),
            ("DUN-01", "Dunlin 9", "2025-04-14"),
        ):
            office.start_hull(hull, series=series, revision="A", on=f"{day}T08:00")

        def coupon(hull: str, tested: str, values: str, on: str, note: str = "") -> int:
            return qa.log_coupon(hull, material="hull", property=tested, values=values, on=on, note=note).event

        coupon("PET-01", "flexural-strength", "171.2 168 175.4 166.9 172.3", "2025-02-24T10:15")
        coupon("PET-01", "glass-content", "30.4 31.1 30.8", "2025-02-24T13:40")
        report = read_coupons(example("lab-results.csv"), where={"Panel": "P-01"})
        qa.import_coupons("PET-01", report, material="hull", on="2025-02-26T09:30")
        qa.log_thickness("PET-01", member="bottom-fwd", values="7.8 7.6 7.9 7.7", on="2025-03-03T11:00")

        coupon(
            FAILING_HULL,
            "flexural-strength",
            "131 126.5 124.8 129.9 127.8",
            "2025-03-24T10:05",
            "Dry patches on the tension face",
        )
        coupon(
            FAILING_HULL,
            "flexural-strength",
            "158.2 161 155.7 159.4 157.1",
            "2025-03-31T14:20",
            "Retest from a second panel",
        )

        slip = coupon("PET-03", "flexural-strength", "164.1 61.8 169 166.2 163.5", "2025-04-22T09:45")
        qa.correct(slip, values="164.1 161.8 169 166.2 163.5", reason="The second value lost its first digit")

        coupon("DUN-01", "glass-content", "38.2 37.6 38.5", "2025-04-28T15:10")
