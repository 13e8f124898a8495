"""The boat that the cases share: L = 10 m, L_WL = 9 m, category I, 30 % glass, members forward of 0.4 L.

Its pressures in kN/m², worked from Tables 1.1 and 1.3:

             bottom fore  bottom aft  side fore  side aft  deck   cabin roof
    sail     31.49        25.17       17.66      14.15     10.84  9.77
    motor    30.29        24.23       20.56      16.41     10.84  9.77

The standard spacing is 400 mm. Unless a case says otherwise a panel is 400 by 900 mm, so that F_p = 1, and a
stiffener spans 1.2 m at a spacing of 400 mm. The motor craft makes 20 kn.

No expected value comes from the code under test. A case is either the book's formula written out in numbers, a
cell of one of its tables, or one of the model-computed check values, which were worked out before the code.
"""

import pytest

from hullbook.core.rulekit import Panel, Stiffener
from support import checks, panel, stiffener

CRAFT = {
    "sail": {"type": "sailing-yacht", "speed_kn": 7},
    "motor": {"type": "motor-yacht", "speed_kn": 20},
    "work": {"type": "workboat", "speed_kn": 20, "extra_deck_load_kn_m2": 0},
}
MATERIALS = {
    "rich": {"kind": "grp", "glass_content": 0.50},
    "plywood": {"kind": "plywood", "compressive_mpa": 44},
    "steel": {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400},
    "aluminium": {"kind": "aluminium", "yield_mpa": 125, "tensile_mpa": 275},
    "wood": {"kind": "wood"},
}
BALLAST = {"mass_kg": 2000, "lever_m": 0.8, "floors": 5}


def _design(
    *parts, craft="sail", L=10, category="I", hull=(), materials=(), ballast=BALLAST, settings=(), **particulars
):
    """`hull` changes the laminate of that name and `particulars` the craft; None takes a key out."""
    sizes = {"hull_length_m": L + 1, "waterline_length_m": L - 1, "displacement_kg": 1500}
    return {
        "series": "Case",
        "revision": "A",
        "rulebooks": ["gl-2003"],
        "craft": CRAFT[craft] | sizes | particulars,
        "ballast": ballast,
        "rules": {"gl-2003": {"category": category, **dict(settings)}},
        "materials": {"hull": {"kind": "grp", "glass_content": 0.30, **dict(hull)}, **MATERIALS, **dict(materials)},
        "panels": [part for part in parts if "zone" in part],
        "stiffeners": [part for part in parts if "kind" in part and "material" in part],
        "joints": [part for part in parts if "material" not in part],
    }


@pytest.fixture(scope="session")
def design():
    return _design


@pytest.fixture(scope="session")
def boat():
    """The checks, by id, of the shared boat with just these panels, stiffeners and joints."""
    return lambda *parts, evidence=(), **changes: checks(_design(*parts, **changes), *evidence)


def _split(keys):
    """Keys that no member has go to its inputs for this book."""
    common = {key: value for key, value in keys.items() if key in Panel.model_fields | Stiffener.model_fields}
    return common | {"inputs": {"gl-2003": {key: value for key, value in keys.items() if key not in common}}}


@pytest.fixture(scope="session")
def part():
    """A "panel:ZONE" or a kind of stiffener, with the book's own keys among the others."""

    def build(sort, name="m", **keys):
        is_panel = sort.startswith("panel:")
        return (panel if is_panel else stiffener)(name, sort.removeprefix("panel:"), **_split(keys))

    return build


@pytest.fixture(scope="session")
def steel(part):
    """The same in ordinary steel, where k = 1. A plate is 6 mm thick."""

    def build(sort, name="m", **keys):
        own = {"plies": None, "thickness_mm": 6} if sort.startswith("panel:") else {}
        stated = {"section_modulus_cm3": None} if "profile" in keys else {}
        return part(sort, name, **{"material": "steel"} | own | stated | keys)

    return build


@pytest.fixture(scope="session")
def limit():
    """Asserts a check's limit, and its verdicts at and on both sides of it. `check_at` builds it for a size."""

    def assert_limit(check_at, required, *, most=False):
        for share in (0.995, 1, 1.005):
            check = check_at(required * share)
            assert check.required == pytest.approx(required)
            assert check.verdict == ("pass" if (share <= 1 if most else share >= 1) else "fail")

    return assert_limit
