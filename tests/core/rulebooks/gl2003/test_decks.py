"""1.B.8, Tables 1.16 to 1.20. A deckhouse 2 m high takes 0.9 of the pressures, and its front 1.25 times that."""

from math import sqrt

import pytest

from support import mat, panel, stiffener

CABIN, HOUSE, INSIDE = {"deckhouse_height_m": 0.5}, {"deckhouse_height_m": 2}, {"inside_deckhouse": True}
NARROW, SHORT = {"short_side_mm": 200}, {"span_m": 0.3}
UNTRODDEN = {"inputs": {"gl-2003": {"walked_on": False}}}

PANELS = {
    "deck": ("deck", {}, 1.57 * 400 * sqrt(10.84)),
    "square deck": ("deck", {"long_side_mm": 400}, 1.57 * 400 * 0.77 * sqrt(10.84)),
    "cambered deck": ("deck", {"camber_mm": 20}, 1.57 * 400 * 0.95 * sqrt(10.84)),
    "deck at its minimum": ("deck", NARROW, 1.1 * 400 * sqrt(10.84)),
    "cockpit": ("cockpit", {}, 1.57 * 400 * sqrt(10.84)),
    "cabin roof": ("deckhouse-roof", CABIN, 1.57 * 400 * sqrt(9.77)),
    "roof at its minimum": ("deckhouse-roof", CABIN | NARROW, 1.1 * 400 * sqrt(9.77)),
    "roof not walked on": ("deckhouse-roof", CABIN | UNTRODDEN, 1.57 * 400 * 2),
    "roof at 1200": ("deckhouse-roof", CABIN | UNTRODDEN | NARROW, 1200),
    "deckhouse side": ("deckhouse-side", HOUSE, 1.57 * 400 * sqrt(0.9 * 10.84)),
    "deckhouse front": ("deckhouse-front", HOUSE, 1.57 * 400 * sqrt(1.25 * 0.9 * 10.84)),
}


@pytest.mark.parametrize(("zone", "keys", "glass"), PANELS.values(), ids=PANELS)
def test_laminates(boat, zone, keys, glass):
    for extra, verdict in ((-1, "fail"), (0, "pass"), (1, "pass")):
        found = boat(panel("p", zone, plies=[mat(glass + extra)], **keys))
        assert found["p/glass-weight"].required == pytest.approx(glass)
        assert found["p/glass-weight"].verdict == found["p/thickness"].verdict == verdict


# L, kind, the stiffener's keys, the modulus. a · l² / 10⁴ is 0.0576, and the deck pressure at 20 m is 13.44 kN/m².
STIFFENERS = {
    "beam": (10, "deck-beam", {}, 20.38 * 10.84 * 0.0576),
    "beam at its minimum": (10, "deck-beam", SHORT, 11.54 * 10.84 * 0.04),
    "beam inside, just under 10 m": (9.99, "deck-beam", INSIDE, 20.38 * 10.8374 * 0.0576),
    "beam inside at 10 m": (10, "deck-beam", INSIDE, 20.38 * 0.8 * 10.84 * 0.0576),
    "beam inside at its minimum": (20, "deck-beam", INSIDE | SHORT, 11.54 * 0.7 * 13.44 * 0.045),
    "roof beam": (10, "deckhouse-beam", HOUSE, 20.38 * 0.9 * 9.77 * 0.0576),
    "roof beam at 3 cm³": (6, "deckhouse-beam", SHORT | {"deckhouse_height_m": 6}, 3),
    "girder": (10, "deck-girder", {"spacing_mm": 1500}, 2.04 * 1.5 * 1.2**2 * 10.84),
    "girder at its minimum": (10, "deck-girder", SHORT, 1.65 * 0.4 * 10.84),
    "girder inside": (20, "deck-girder", INSIDE, 2.04 * 0.7 * 0.4 * 1.2**2 * 13.44),
    "girder inside at its minimum": (10, "deck-girder", INSIDE | SHORT, 1.65 * 0.8 * 0.4 * 10.84),
    "cabin wall": (10, "deckhouse-side", CABIN, 10.38 * 10.84 * 0.0576),
    "cabin wall at its minimum": (20, "deckhouse-side", CABIN | SHORT, 5.77 * 13.44 * 0.045),
    "cabin wall at 3 cm³": (10, "deckhouse-front", CABIN | SHORT, 3),
    "deckhouse side": (10, "deckhouse-side", HOUSE, 6.92 * 0.9 * 10.84 * 0.0576),
    "deckhouse front": (10, "deckhouse-front", HOUSE, 6.92 * 1.25 * 0.9 * 10.84 * 0.0576),
    "deckhouse wall at 3 cm³": (10, "deckhouse-side", HOUSE | SHORT, 3),
}


@pytest.mark.parametrize(("L", "kind", "keys", "modulus"), STIFFENERS.values(), ids=STIFFENERS)
def test_stiffeners(boat, L, kind, keys, modulus):
    for extra, verdict in ((-0.01, "fail"), (0, "pass"), (0.01, "pass")):
        check = boat(stiffener("s", kind, section_modulus_cm3=modulus + extra, **keys), L=L)["s/section-modulus"]
        assert (check.required, check.verdict) == (pytest.approx(modulus), verdict)
