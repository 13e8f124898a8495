"""Expected values are textbook formulas, worked by hand."""

import pytest

from hullbook.core.rulekit import Profile, least_inertia, section_of

FLANGED = {"height_mm": 100.0, "web_mm": 10.0, "flange_width_mm": 50.0, "flange_mm": 10.0}


@pytest.mark.parametrize(
    ("profile", "plating", "expected"),
    [
        ({"shape": "flat-bar", "height_mm": 120.0, "web_mm": 10.0}, None, (12, 144, 24)),  # bh³/12, bh²/6
        ({"shape": "rectangle", "height_mm": 120.0, "width_mm": 50.0}, None, (60, 720, 120)),
        ({"shape": "round-bar", "diameter_mm": 40.0}, None, (12.566, 12.566, 6.283)),  # πd⁴/64
        ({"shape": "tube", "diameter_mm": 40.0, "web_mm": 10.0}, None, (9.425, 11.781, 5.890)),
        ({"shape": "channel", **FLANGED}, None, (18, 246, 49.2)),  # (5·10³ − 4·8³)/12
        # A tee on a strip like its flange is an I, 11 cm deep: (5·11³ − 4·9³)/12
        ({"shape": "tee", **FLANGED}, (50, 10), (14, 311.583, 56.652)),
        ({"shape": "angle", **FLANGED}, (50, 10), (14, 311.583, 56.652)),
        # Web 10 cm² at 5 cm, triangle 2 cm² at 9.667 cm: the axis is at 5.778 cm
        ({"shape": "bulb", **FLANGED}, None, (12, 119.741, 20.724)),
    ],
)
def test_area_inertia_and_modulus(profile, plating, expected):
    assert [each.value for each in section_of(Profile(**profile), plating)] == pytest.approx(expected, abs=0.001)


def test_a_pillar_buckles_about_its_weaker_axis():
    assert least_inertia(Profile(shape="rectangle", height_mm=120.0, width_mm=50.0)).value == pytest.approx(125)
