"""What a design must say about its machinery, and what it may not."""

import pytest
from engined import CABLE, Boat

from hullbook.core.design.parse import parse_design
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from support import toml

MAIN = CABLE | {"serves": "main"}
PLANT = {"engines", "engine-spaces", "fuel-system", "bilge-pumps"}
WIRING = {"electrics", "batteries", "battery-spaces", "circuits", "electrical-gear"}
BARE = {"steering": None}


@pytest.mark.parametrize(
    ("changes", "cure"),
    [
        ({"shafts": {"engine": "engin"}}, 'no propulsion engine "engin". Did you mean "engine"'),
        ({"bilge_pumps": {}, "batteries": None}, 'no battery "service". Describe it, or take battery out'),
        ({"engines": {"well_drain_mm": 20}}, "only an outboard has well_drain_mm"),
        ({"electrics": {"voltage_v": 0}}, "there is no wiring, but some is described"),
        ({"circuits": {"direct": True, "fed_from": "main"}}, "take out direct or fed_from"),
        ({"circuits": [MAIN | {"name": "a", "fed_from": "b"}, MAIN | {"name": "b", "fed_from": "a"}]}, "leads back"),
        ({"electrical_gear": {"ip": "55"}}, 'write it like "IP55"'),
    ],
)
def test_a_misfit_is_refused_with_its_cure(changes, cure):
    with pytest.raises(Refusal, match=cure):
        parse_design(toml(Boat("gl-2003").design(**changes)), "test.toml", installed_books())


@pytest.mark.parametrize(
    ("book", "changes", "asked"),
    [
        ("gl-2003", {}, set()),
        ("nbs-1990", {}, PLANT | WIRING),
        ("nbs-1990", {"engines": {}, "electrics": {"voltage_v": 0}}, PLANT - {"engines"} | {"shafts"}),
        ("nbs-1990", {"craft": {"outboard": True}}, PLANT - {"engine-spaces"} | WIRING),
    ],
)
def test_what_a_hull_under_basic_supervision_is_asked_for(book, changes, asked):
    found = Boat(book, "steering")(trials=[], **BARE | changes)
    assert {each for each in PLANT | WIRING | {"shafts"} if f"craft/{each}-described" in found} == asked
