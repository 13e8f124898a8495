"""The boat that the PRS cases share: a motor yacht at 7 kn with L = L_w = 9 m, so that √L = 3, and B = 3 m.

Its loads in metres, worked by hand from chapter 2 with 0.05 L + 0.5 = 0.95 and members 1.05 m below the deck:

    bottom 2 × 2 = 4   side 1.125 × 2 = 2.25   deck 1.2 × 0.95 = 1.14   deckhouse 0.8 × 1.14 = 0.912   bulkhead 2

Panels are 400 by 900 mm; stiffeners span 1.5 m at a spacing of 400 mm. No expected value comes from the code under
test: each is a cell of the book's tables, or its formula written out in numbers.
"""

import pytest

from support import checks, mat

BOTTOM, SIDE, DECK, HOUSE, BULKHEAD = 4, 2.25, 1.14, 0.912, 2
TANK = {"liquid_g_cm3": 1, "tank_top_m": 1.4, "vent_m": 1}  # 1.4 + 0.6 + 1 = 3 m
GRP = {"kind": "grp", "glass_content": 0.34}
STEEL = {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400}
ALLOY = {"kind": "aluminium", "yield_mpa": 125, "tensile_mpa": 275, "modulus_mpa": 70_000}
FOAM = {"kind": "core", "core_type": "pvc", "core_shear_mpa": 1, "core_shear_modulus_mpa": 30}
PINE = {"kind": "wood", "modulus_mpa": 9000}
PER_GLASS = (83 / 34 - 0.44) / 1000  # mm for each g/m² in the rule laminate
SAIL = {"type": "sailing-yacht"}


def woven(g_m2, count=1):
    return {"fabric": "woven-roving", "g_m2": g_m2, "count": count}


def _member(name, own, keys):
    inputs = {"prs-1996": {"ksd": 2, "ksb": 1.125, "ksp": 1.2, "kp": 0.8, **dict(own)}}
    return {"name": name, "material": "hull", "position_m": 3, "below_deck_m": 1.05, "inputs": inputs, **keys}


def plate(zone, name="it", own=(), **keys):
    return _member(name, own, {"zone": zone, "short_side_mm": 400, "long_side_mm": 900, **keys})


def skin(zone, name="it", own=(), glass=4000, **keys):
    return plate(zone, name, own, **{"plies": [mat(glass)], **keys})


def sandwich(zone, name="it", own=(), glass=1500, **keys):
    return skin(zone, name, own, glass, **{"core": "foam", "core_mm": 20, "inner_plies": [mat(glass)], **keys})


def bar(kind, name="it", own=(), **keys):
    return _member(name, own, {"kind": kind, "spacing_mm": 400, "span_m": 1.5, **keys})


def flat(height, web):
    return {"shape": "flat-bar", "height_mm": height, "web_mm": web}


def hat(glass=2000, height=100, crown=80, **keys):
    return {"shape": "top-hat", "height_mm": height, "crown_width_mm": crown, "plies": [mat(glass)], **keys}


def design(*parts, hull=GRP, L=9, book=(), materials=(), ballast=None, books=("prs-1996",), **craft):
    sizes = {"hull_length_m": L, "waterline_length_m": L, "beam_m": 3, "depth_m": 1.5, "draught_m": 1.5, "speed_kn": 7}
    return {
        "series": "Case",
        "revision": "A",
        "rulebooks": list(books),
        "craft": {"type": "motor-yacht", **sizes, **craft},
        "ballast": ballast,
        "rules": {"prs-1996": dict(book)},
        "materials": {"hull": hull, "foam": FOAM, **dict(materials)},
        "panels": [part for part in parts if "zone" in part],
        "stiffeners": [part for part in parts if "kind" in part and "material" in part],
        "joints": [part for part in parts if "material" not in part],
    }


def boat(*parts, evidence=(), **changes):
    return checks(design(*parts, **changes), *evidence)


def assert_limit(check, limit, build, *, upper=False):
    """`build` makes the checks from a size. The limit passes, as does a hair within it, and a hair beyond fails."""
    hair = 0.001 if upper else -0.001
    found = [build(limit * (1 + step))[check if "/" in check else f"it/{check}"] for step in (-hair, 0, hair)]
    assert found[1].required == pytest.approx(limit)
    assert [each.verdict for each in found] == ["pass", "pass", "fail"]
