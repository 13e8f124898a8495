"""Clauses 10 and 11 are attested, of the parts that the equipment tables describe."""

import pytest
from fitted import changed

from hullbook.core.design.parse import parse_design
from hullbook.core.library import installed_books
from hullbook.core.rulebooks.pcd818 import BOOK
from support import RUDDER, toml

MOTOR_BOAT = {"series": "Case", "revision": "A", "rulebooks": ["pcd-818"], "craft": {"type": "motor-boat"}}


@pytest.mark.parametrize(
    ("name", "tables", "asked_anyway"),
    [
        ("other-loads", {"mooring.cleats_aft": 2}, True),
        ("rudder-support", {"rudders": [RUDDER | {"inputs": None}]}, True),
        ("keel-attachment", {"keel_fastening.kind": "welded"}, False),
        ("rig-attachment", {"stays": [{"name": "cap", "kind": "shroud"}]}, False),
        ("other-components", {"lifting_gear": [{"name": "davit"}]}, True),
    ],
)
def test_describing_a_part_opens_its_item(name, tables, asked_anyway):
    (item,) = (each for each in BOOK.items if each.name == name)
    designs = (MOTOR_BOAT, changed(MOTOR_BOAT, tables))
    before, after = (item.parts(parse_design(toml(each), "test.toml", installed_books())) for each in designs)
    assert bool(before) == asked_anyway
    assert after not in ([], before)
