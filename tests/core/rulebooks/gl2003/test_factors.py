"""1.B.2.2 and 1.B.4: what the laminate, the evidence and a panel's shape do to the table values."""

from math import sqrt

import pytest

from support import checks, coupons, panel, sloop, stiffener

G, W = 1.57 * 400 * sqrt(31.49), 2.72 * 0.4 * 1.2**2 * 31.49


def flexural(*values):
    return coupons("flexural-strength", *values)


def tensile(*values):
    return coupons("tensile-strength", *values)


def glass(*values):
    return coupons("glass-content", *values)


# The laminate as designed, the evidence, then K_w, K_t and K_Z worked from 1.B.4.4 and 1.B.4.5 apart from the code.
# At 30 % glass they are 1, 1 and 1; at 36 % the book expects a flexural strength of 171.86 MPa.
CASES = {
    "basic laminate": ({}, [], 1, 1, 1),
    "25 % glass": ({"glass_content": 0.25}, [], 0.86, 1.04872, 1.12676),
    "50 % glass": ({"glass_content": 0.50}, [], 1.56, 0.80898, 0.45455),
    "15 % glass keeps the K_Z of 20 %": ({"glass_content": 0.15}, [], 0.58, 1.13428, 1.17647),
    "claims above the book": ({"flexural_mpa": 200, "tensile_mpa": 100}, [], 0.87233, 0.87178, 0.85),
    "claims below the book": ({"flexural_mpa": 120, "tensile_mpa": 68}, [], 1.12618, 1.12546, 1.25),
    "coupons at the book's values": ({}, [flexural(152), tensile(85)], 1, 1, 1),
    "strong coupons earn nothing": ({}, [flexural(300), tensile(200)], 1, 1, 1),
    "flexural just short, so 90 % of it": ({}, [flexural(151.9)], 1.05511, 1.05444, 1),
    "flexural mean of 130": ({}, [flexural(120, 140)], 1.14052, 1.13980, 1),
    "the worst set governs": ({}, [flexural(200), flexural(130), flexural(200)], 1.14052, 1.13980, 1),
    "tensile just short": ({}, [tensile(84.9)], 1, 1, 1.11242),
    "other properties leave the factors": ({}, [coupons("shear-strength", 30)], 1, 1, 1),
    "another laminate's coupons": ({}, [coupons("flexural-strength", 90, material="rich")], 1, 1, 1),
    "more glass than designed": ({}, [glass(0.36)], 1.168, 1, 1),
    "less glass than designed": ({}, [glass(0.25)], 1, 1.04872, 1.12676),
    "one set rich and one lean": ({}, [glass(0.36), glass(0.25)], 1.168, 1.04872, 1.12676),
    "160 MPa is enough at 30 %": ({}, [flexural(160)], 1, 1, 1),
    "160 MPa falls short at 36 %": ({}, [flexural(160), glass(0.36)], 1.28236, 1.02740, 1),
    "a claim borne out": ({"flexural_mpa": 180}, [flexural(200)], 0.91952, 0.91894, 1),
    "a claim not borne out": ({"flexural_mpa": 180}, [flexural(190)], 0.94341, 0.94281, 1),
    "a claim with more glass": ({"flexural_mpa": 180}, [flexural(200), glass(0.36)], 1.14698, 0.91894, 1),
}


@pytest.mark.parametrize(("hull", "evidence", "K_w", "K_t", "K_Z"), CASES.values(), ids=CASES)
def test_laminate_factors(boat, hull, evidence, K_w, K_t, K_Z):
    found = boat(panel("p", "bottom"), stiffener("s", "floor"), hull=hull, evidence=evidence)
    required = [found[check].required for check in ("p/glass-weight", "p/thickness", "s/section-modulus")]
    assert required == pytest.approx([G * K_w, G * 0.70 / 300 * K_t, W * K_Z], rel=2e-5)


@pytest.mark.parametrize(
    ("evidence", "required", "verdict"),
    [([], 3487, "pass"), ([flexural(128, 130, 132)], 3977, "fail"), ([glass(0.36)], 4073, "fail")],
)
def test_evidence_can_fail_a_bottom_that_passed_as_designed(evidence, required, verdict):
    """L = 9.8 m: 1.57 · 400 · √30.832 = 3487 g/m², then times 1.1405 or 1.168."""
    check = checks(sloop(), *evidence)["bottom-fwd/glass-weight"]
    assert (round(check.required), check.verdict, len(check.evidence)) == (required, verdict, len(evidence))


@pytest.mark.parametrize(("long_side", "F_p"), [(400, 0.77), (600, 0.885), (796, 0.9977), (800, 1), (804, 1)])
def test_aspect_ratio(boat, long_side, F_p):
    assert boat(panel("p", "bottom", long_side_mm=long_side))["p/glass-weight"].required == pytest.approx(G * F_p)


@pytest.mark.parametrize(
    ("camber", "f_k"), [(None, 1), (0, 1), (12, 1), (14, 0.995), (20, 0.95), (39, 0.8075), (40, 0.8), (80, 0.8)]
)
def test_curvature(boat, camber, f_k):
    assert boat(panel("p", "bottom", camber_mm=camber))["p/glass-weight"].required == pytest.approx(G * f_k)


def test_shape_never_lowers_the_minimum(boat):
    check = boat(panel("p", "bottom", long_side_mm=400, camber_mm=40))["p/glass-weight"]
    assert check.required == pytest.approx(1.10 * 400 * sqrt(31.49))


@pytest.mark.parametrize("craft_type", ["workboat", "fishing-boat"])
def test_commercial_add_ons(boat, craft_type):
    members = panel("p", "deck"), stiffener("s", "deck-beam"), panel("t", "tank", short_side_mm=200, tank_head_m=1)
    found = boat(*members, craft="work", type=craft_type)
    assert found["p/glass-weight"].required == pytest.approx(1.2 * 1.57 * 400 * sqrt(10.84))
    assert found["t/tank-glass-weight"].required == pytest.approx(1.2 * 2700)
    assert found["s/section-modulus"].required == pytest.approx(1.44 * 20.38 * 10.84 * 400 * 1.2**2 / 10_000)
