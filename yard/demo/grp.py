"""Two GRP series: a certified prototype, a weak laminate from a cold night, and hulls in build.

One of those has expired resin, and the glass content creeps up from hull to hull.
"""

from datetime import date, timedelta

from hullbook.core.log.stages import HULL_STAGES
from hullbook.yard.demo.crew import ALL, Crew, example
from hullbook.yard.demo.shop import laminate
from hullbook.yard.intake.coupons import read_coupons
from hullbook.yard.registers import Answers

FAILING_HULL = "PET-02"

_PETREL, _DUNLIN = "Petrel 28", "Dunlin 9"
# Each trial of the prototype, with the part tried and the reading.
_TRIALS = (
    ("tank-pressure", "fuel-tank", 30),
    ("tank-pressure", "water-tank", 15),
    ("hose-pressure", "craft", 1.5),
    ("hose-leaks", "craft", 0),
    ("lightning-resistance", "lightning", 0.012),
    ("extinguisher-age", "fire-fighting", 2),
    ("engine-space-rise", "engine", 11),
    ("hot-surface", "engine", 64),
    ("exhaust-support", "engine", 41),
    ("gear-oil-rise", "engine", 44),
    ("governed-speed", "engine", 3450),
)


def fill(crew: Crew) -> None:
    _approve(crew)
    _certified_prototype(crew)
    _weak_laminate(crew)
    _in_build(crew)
    _revise(crew)


def _revise(crew: Crew) -> None:
    """One more ply in the forward bottom, which waits for approval."""
    text = example("petrel-28.toml").read_text(encoding="utf-8").replace('revision = "A"', 'revision = "B"')
    (file := crew.folder / "petrel-28-B.toml").write_text(text.replace("count = 6", "count = 7", 1), encoding="utf-8")
    crew.office.submit_design(file, on="2025-05-06T09:00")


def _approve(crew: Crew) -> None:
    for first_day in ("2023-01-01", "2025-01-01"):
        crew.surveyor.approve_works(supervisor="manager-1", deputy="manager-2", valid_from=first_day)
    for series, file in ((_PETREL, "petrel-28.toml"), (_DUNLIN, "dunlin-9.toml")):
        crew.office.submit_design(example(file), on="2025-01-13T09:00")
        crew.office.file_papers(
            [example("drawings.txt")], covers=["all"], series=series, revision="A", on="2025-01-13T09:30"
        )
        crew.surveyor.set_supervision(series, scope="basic", interruption_days=365, on="2025-01-27T10:00")
        crew.surveyor.approve_design(series, "A", answers=ALL, on="2025-01-27T11:00")
    crew.surveyor.plan_sampling(_PETREL, "panel", every=1, on="2025-01-27T12:00")
    crew.surveyor.plan_sampling(_PETREL, "tensile", property="tensile-strength", on="2025-01-27T12:10")


def _coupon(crew: Crew, hull: str, tested: str, values: str, on: str, note: str = "") -> int:
    return crew.qa.log_coupon(hull, material="hull", property=tested, values=values, on=on, note=note).event


def _burn_off(crew: Crew, hull: str, day: str, *means: float) -> None:
    """Glass content, from three cut-outs."""
    for hour, place, mean in zip((13, 14, 15), ("Transom", "Port side", "Starboard side"), means, strict=True):
        values = " ".join(f"{mean + each:.1f}" for each in (-0.4, 0.3, 0.1))
        _coupon(crew, hull, "glass-content", values, f"{day}T{hour}:40", f"{place} cut-out")


def _start(crew: Crew, hull: str, day: str, *, cold_night: bool = False) -> None:
    crew.office.start_hull(hull, series=_PETREL, on=f"{day}T08:00")
    laminate(crew, hull, day, {"shell": "hull", "deck": "deck"}, cold_night=cold_night)
    crew.qa.log_control_panel(hull, on=f"{day}T15:00")


def _certified_prototype(crew: Crew) -> None:
    _start(crew, "PET-01", "2025-02-10")
    crew.surveyor.pick_hull("PET-01", plan="tensile", on="2025-02-11T09:00")
    _coupon(crew, "PET-01", "flexural-strength", "171.2 168 175.4 166.9 172.3", "2025-02-24T10:15")
    _burn_off(crew, "PET-01", "2025-02-24", 30.5, 30.1, 30.6)
    report = read_coupons(example("lab-results.csv"), where={"Panel": "P-01"})
    crew.qa.import_coupons("PET-01", report, material="hull", on="2025-02-26T09:30")
    crew.qa.log_thickness("PET-01", member="bottom-fwd", values="7.8 7.6 7.9 7.7", on="2025-03-03T11:00")
    for trial, part, reading in _TRIALS:
        crew.qa.log_test("PET-01", trial, part=part, values=[reading], on="2025-03-24T13:00")
    for weeks, stage in enumerate(HULL_STAGES):
        crew.surveyor.survey("PET-01", stage, ALL, on=f"{date(2025, 3, 4) + timedelta(weeks=weeks)}T10:00")
    crew.surveyor.pass_prototype("PET-01", on="2025-04-02T10:00")
    crew.surveyor.certify("PET-01", crew.folder / "PET-01-certificate.html")


def _weak_laminate(crew: Crew) -> None:
    hull = FAILING_HULL
    _start(crew, hull, "2025-03-10", cold_night=True)
    _burn_off(crew, hull, "2025-03-21", 30.2, 30.4, 30.6)
    _coupon(
        crew,
        hull,
        "flexural-strength",
        "131 126.5 124.8 129.9 127.8",
        "2025-03-24T10:05",
        "Dry patches on the tension face",
    )
    _coupon(
        crew, hull, "flexural-strength", "158.2 161 155.7 159.4 157.1", "2025-03-31T14:20", "Retest from a second panel"
    )
    answers = Answers(reject={"lay-up": "Dry glass in the forward bottom, port side"}, accept_rest=True)
    crew.surveyor.survey(hull, "shell", answers, on="2025-04-01T13:00")
    crew.surveyor.raise_finding(hull, check="lay-up", text="Dry glass in the forward bottom", on="2025-04-01T13:10")


def _in_build(crew: Crew) -> None:
    _start(crew, "PET-03", "2025-04-07")
    _burn_off(crew, "PET-03", "2025-04-18", 30.8, 30.9, 31.1)
    slip = _coupon(crew, "PET-03", "flexural-strength", "164.1 61.8 169 166.2 163.5", "2025-04-22T09:45")
    crew.qa.correct(slip, values="164.1 161.8 169 166.2 163.5", reason="The second value lost its first digit")
    crew.surveyor.survey("PET-03", "shell", ALL, on="2025-04-23T10:00")
    crew.surveyor.pick_hull("PET-03", plan="tensile", on="2025-04-23T10:30")
    crew.qa.reach_stage("PET-03", "framing", on="2025-05-05T14:00")

    crew.office.start_hull("DUN-01", series=_DUNLIN, on="2025-04-14T08:00")
    laminate(crew, "DUN-01", "2025-04-14", {"shell": "hull"}, old_resin=True)
    _coupon(crew, "DUN-01", "glass-content", "38.2 37.6 38.5", "2025-04-28T15:10")
