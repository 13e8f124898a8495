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

from support import checks

CRAFT = {
    "sail": {"type": "sailing-yacht", "speed_kn": 7},
    "motor": {"type": "motor-yacht", "speed_kn": 20},
    "work": {"type": "workboat", "speed_kn": 20, "extra_deck_load_kn_m2": 0},
}
MATERIALS = {
    "rich": {"kind": "grp", "glass_content": 0.50},
    "plywood": {"kind": "plywood", "compressive_mpa": 44},
    "steel": {"kind": "steel"},
    "aluminium": {"kind": "aluminium"},
    "wood": {"kind": "wood"},
}
BALLAST = {"mass_kg": 2000, "lever_m": 0.8, "floors": 5}


def _design(*parts, craft="sail", L=10, category="I", hull=(), materials=(), ballast=BALLAST, **particulars):
    """`hull` changes the laminate of that name and `particulars` the craft; None takes a key out."""
    sizes = {"hull_length_m": L + 1, "waterline_length_m": L - 1, "displacement_kg": 1500}
    return {
        "series": "Case",
        "revision": "A",
        "rulebooks": ["gl-2003"],
        "craft": CRAFT[craft] | sizes | particulars,
        "ballast": ballast,
        "rules": {"gl-2003": {"category": category}},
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
