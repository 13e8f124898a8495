"""An aluminium series: a hull with a repaired weld, and one welded on a lapsed certificate."""

from hullbook.yard.demo.crew import ALL, Crew, example

_EIDER = "Eider 10"
_MIG, _METAL = "131", "aluminium"
# Each weld of the schedule, with its welder and its throat as measured.
_WELDS = {
    "B1": ("welder-1", None),
    "B2": ("welder-1", None),
    "K1": ("welder-1", 3.8),
    "F1": ("welder-2", 3.2),
    "F2": ("welder-2", 3.7),
    "D1": ("welder-2", 3.1),
    "S1": ("welder-1", 3.6),
}


def fill(crew: Crew) -> None:
    _prepare(crew)
    _repaired_weld(crew)
    _lapsed_welder(crew)


def _prepare(crew: Crew) -> None:
    crew.office.submit_design(example("eider-10.toml"), on="2025-02-03T09:00")
    crew.office.file_papers(
        [example("drawings.txt")], covers=["all"], series=_EIDER, revision="A", on="2025-02-03T09:30"
    )
    crew.surveyor.set_supervision(_EIDER, scope="basic", interruption_days=365, on="2025-02-17T10:00")
    crew.surveyor.approve_design(_EIDER, "A", answers=ALL, on="2025-02-17T11:00", confirm=True)
    crew.surveyor.approve_welding(
        supervisor="manager-1", process=_MIG, metal=_METAL, valid_from="2025-01-01", valid_until="2027-12-31"
    )
    crew.qa.log_procedure(
        "WPS-1",
        process=_MIG,
        metal=_METAL,
        valid_from="2025-01-01",
        min_thickness_mm=3,
        max_thickness_mm=20,
        test_report="T-4",
    )
    for welder, number, first, last in (
        ("welder-1", "Q-17", "2024-09-01", "2026-08-31"),
        ("welder-2", "Q-11", "2023-04-01", "2025-03-31"),
    ):
        crew.qa.log_welder(welder, certificate=number, process=_MIG, metal=_METAL, valid_from=first, valid_until=last)
    for heat, proof, tensile in (("24-118", 232, 318), ("25-007", 226, 311)):
        crew.qa.add_heat(
            heat,
            metal=_METAL,
            yield_mpa=proof,
            tensile_mpa=tensile,
            elongation_percent=14,
            chemistry={"Mg": 4.6, "Fe": 0.28, "Cu": 0.04},
            on="2025-02-20T08:00",
        )


def _start(crew: Crew, hull: str, heat: str, day: str) -> None:
    crew.office.start_hull(hull, series=_EIDER, on=f"{day}T08:00")
    crew.qa.assign_heat(hull, heat, material="plate", on=f"{day}T09:00")


def _weld(crew: Crew, hull: str, weld: str, day: str) -> None:
    welder, throat = _WELDS[weld]
    crew.qa.log_weld(hull, weld, welder=welder, process=_MIG, throat_mm=throat, temperature_c=14, on=f"{day}T10:00")
    crew.qa.log_inspection(hull, weld, method="visual", result="accepted", on=f"{day}T15:00")


def _repaired_weld(crew: Crew) -> None:
    hull, qa = "EID-01", crew.qa
    _start(crew, hull, "24-118", "2025-03-03")
    for day, weld in enumerate(_WELDS, 10):
        _weld(crew, hull, weld, f"2025-03-{day}")
    qa.log_inspection(hull, "B2", method="penetrant", result="accepted", on="2025-03-17T09:00")
    porous = "Porosity over 120 mm at frame 9"
    qa.log_inspection(hull, "B1", method="radiographic", result="rejected", note=porous, on="2025-03-17T13:00")
    cure = "Ground out and welded again"
    qa.log_repair(hull, "B1", welder="welder-1", process=_MIG, temperature_c=15, reason=cure, on="2025-03-18T09:00")
    for method in ("visual", "radiographic"):
        qa.log_inspection(hull, "B1", method=method, result="accepted", on="2025-03-19T10:00")


def _lapsed_welder(crew: Crew) -> None:
    _start(crew, "EID-02", "25-007", "2025-03-24")
    for weld, day in (("K1", "2025-03-27"), ("F2", "2025-03-31"), ("F1", "2025-04-02")):
        _weld(crew, "EID-02", weld, day)
