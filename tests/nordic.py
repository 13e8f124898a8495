"""The boat that the Nordic scantling cases share: a decked workboat, 10 by 3.2 m, 8000 kg, 12 kn, p_sea = 0.1 N/mm².

Its loads in N/mm², worked by hand from C21 with k_l = 0.81 and k_t = 1:

    bottom 0.081   side 0.075   deck 0.036   deckhouse wall and bulkhead 0.03 (p_min)

F = 0.8 m, so the sea load reaches 1.12 m, and members stand 0.28 m above the waterline. Panels are 400 by 900 mm;
stiffeners span 1 m at a spacing of 400 mm. No expected value comes from the code under test: each is a cell of the
book's tables, or its formula written out in numbers.
"""

import pytest

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from support import checks

BOTTOM, SIDE, DECK, LEAST = 0.081, 0.075, 0.036, 0.03
GRP = {"kind": "grp", "glass_content": 0.30}
STEEL = {"kind": "steel", "yield_mpa": 240, "tensile_mpa": 410, "elongation_percent": 22}
ALUMINIUM = {"kind": "aluminium", "yield_mpa": 170, "tensile_mpa": 275, "parent_yield_mpa": 215}
PER_GLASS = (1 / 2.6 + 0.7 / 0.3 / 1.2) / 1000  # mm for each g/m², at 30 % glass


def _member(name, own, keys):
    inputs = {"nbs-1990": {"kl": 0.81, "kt": 1, **dict(own)}}
    return {"name": name, "material": "hull", "position_m": 5, "above_waterline_m": 0.28, "inputs": inputs, **keys}


def plate(zone, name="it", own=(), **keys):
    return _member(name, own, {"zone": zone, "short_side_mm": 400, "long_side_mm": 900, "thickness_mm": 12, **keys})


def bar(kind, name="it", own=(), **keys):
    size = {} if "profile" in keys or "area_cm2" in keys else {"section_modulus_cm3": 100}
    return _member(name, own, {"kind": kind, "spacing_mm": 400, "span_m": 1, "bilge_radius_mm": 0, **size, **keys})


def design(*parts, hull=GRP, method="calculated", Loa=10, book=(), materials=(), **craft):
    """`book` changes [rules.nbs-1990]; None takes a key out."""
    sizes = {"hull_length_m": Loa, "beam_m": 3.2, "displacement_kg": 8000, "lightweight_kg": 5000, "speed_kn": 12}
    return {
        "series": "Case",
        "revision": "A",
        "rulebooks": ["nbs-1990"],
        "craft": {"type": "workboat", "extra_deck_load_kn_m2": 0, "deadrise_deg": 20, **sizes, **craft},
        "rules": {"nbs-1990": {"method": method, "sea_pressure_mpa": 0.1, **dict(book)}},
        "materials": {"hull": hull, **dict(materials)},
        "panels": [part for part in parts if "zone" in part],
        "stiffeners": [part for part in parts if "kind" in part and "material" in part],
        "joints": [part for part in parts if "material" not in part],
    }


def boat(*parts, evidence=(), **changes):
    return checks(design(*parts, **changes), *evidence)


def heat(metal, member="it", **figures):
    figures = {"yield_mpa": 240, "tensile_mpa": 410, **figures}
    return [HeatCertified(heat="A1", metal=metal, **figures), HeatAssigned(heat="A1", members=(member,))]


def assert_limit(slug, limit, build, *, upper=False):
    """`build` makes the checks from a size. The limit itself passes, and a hair beyond it fails."""
    at, beyond = (build(size)[f"it/{slug}"] for size in (limit, limit * (1.001 if upper else 0.999)))
    assert at.required == pytest.approx(limit)
    assert (at.verdict, beyond.verdict) == ("pass", "fail")
