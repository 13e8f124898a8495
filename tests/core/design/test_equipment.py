"""An equipment key that no rule would read is refused, since its author expects it to count."""

import pytest

from hullbook.core.errors import Refusal
from support import RUDDER, checks, sloop

TANK = {"name": "t", "contents": "water", "made_of": "steel"}
BRACKET = {"name": "b", "arms": 1}


@pytest.mark.parametrize(
    ("tables", "words"),
    [
        ({"rudders": [RUDDER | {"stock": {"diameter_mm": 40, "bore_mm": 40}}]}, "bore_mm is not less than diameter_mm"),
        ({"rudders": [RUDDER | {"tiller": {"worked_by": "ram", "cable_breaking_n": 900}}]}, 'worked_by = "cable"'),
        ({"rudders": [RUDDER | {"sole_piece": {"length_m": 1}}]}, 'only with kind = "sole-piece"'),
        ({"tanks": [TANK | {"panel_mm": [200, 200]}]}, "panel_mm applies only to a tank with a stiffener"),
        ({"keel_fastening": {"kind": "welded", "washer_mm": 60}}, "washer_mm applies only to a bolted keel"),
        ({"shaft_brackets": [BRACKET | {"shaft": "port"}]}, 'no shaft "port"'),
        ({"shaft_brackets": [BRACKET | {"rpm": 900}], "shafts": [{"name": "s"}]}, "take out power_kw and rpm"),
        ({"chainplates": [{"name": "c", "stays": ["cap"], "fixing": "welded"}]}, 'no stay "cap"'),
        ({"stays": [{"name": "cap", "kind": "shroud"}]}, "an unstayed mast has no"),
    ],
)
def test_refusals(tables, words):
    with pytest.raises(Refusal, match=words):
        checks(sloop(**tables))
