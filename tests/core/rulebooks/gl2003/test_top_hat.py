"""1.B.5. The profile is 60 mm high with a 50 mm crown, in 4.2 mm of mat, on 6.3 mm of plating."""

import pytest

from support import coupons, gauged, mat, panel, stiffener

PLATE = panel("p", "side")
# 1.B.3.3 at 50 % glass, in mm for each g/m²; 1.B.3.2 then gives a modulus of 13 750 MPa, against 6350 at 30 %.
RICH = 0.001 * (1 / 2.6 + 1 / 1.2)
N = 13_750 / 6350


def top_hat(material="hull", spacing=400, **changes):
    profile = {"shape": "top-hat", "height_mm": 60, "crown_width_mm": 50, "plies": [mat(450, 4)], **changes}
    keys = {"material": material, "spacing_mm": spacing, "panel": "p", "profile": profile}
    return stiffener("s", "frame", section_modulus_cm3=None, **keys)


def thin_walled(crown_mm2, web_mm, plate_mm2, height=60):
    """I / y in cm³ by the parallel axis theorem, with crown and plating as areas at the ends of two webs."""
    webs = 2 * web_mm * height
    axis = (crown_mm2 * height + webs * height / 2) / (crown_mm2 + webs + plate_mm2)
    inertia = crown_mm2 * height**2 + webs * height**2 / 3 - (crown_mm2 + webs + plate_mm2) * axis**2
    return inertia / max(axis, height - axis) / 1000


def test_the_books_formula(boat):
    f, F = 2.1, 18.9
    modulus = f * 60 / 10 + 4.2 * 60**2 / 3000 * (1 + 100 * (F - f) / (100 * F + 4.2 * 60))
    assert boat(PLATE, top_hat())["s/section-modulus"].actual == pytest.approx(modulus)


# The stiffener, the evidence, then the crown's area, one web's thickness and the plating's area.
CASES = {
    "plating counts for 300 mm": (top_hat(), [], 210, 4.2, 1890),
    "or for the spacing, if less": (top_hat(spacing=250), [], 210, 4.2, 1575),
    "extra plies on the crown": (top_hat(crown_plies=[mat(450, 2)]), [], 315, 4.2, 1890),
    "a crown larger than the plating": (top_hat(spacing=100, crown_plies=[mat(450, 20)]), [], 1260, 4.2, 630),
    "plating gauged thin": (top_hat(), [gauged("p", 4)], 210, 4.2, 1200),
    "plating gauged thick earns nothing": (top_hat(), [gauged("p", 9)], 210, 4.2, 1890),
    "more glass thins it all": (
        top_hat(),
        [coupons("glass-content", 0.5)],
        50 * 1800 * RICH,
        1800 * RICH,
        300 * 2700 * RICH,
    ),
    "less glass earns nothing": (top_hat(), [coupons("glass-content", 0.25)], 210, 4.2, 1890),
}


@pytest.mark.parametrize(("member", "evidence", "crown", "web", "plate"), CASES.values(), ids=CASES)
def test_modulus_agrees_with_section_theory(boat, member, evidence, crown, web, plate):
    assert boat(PLATE, member, evidence=evidence)["s/section-modulus"].actual == pytest.approx(
        thin_walled(crown, web, plate)
    )


def test_modulus_is_near_that_of_the_solid_section(boat):
    """Three rectangles, with the height taken between the middles of plating and crown. Each is (b, d, centre)."""
    parts = [(300, 6.3, 0), (2 * 4.2, 60 - 3.15 - 2.1, 30.525), (50, 4.2, 60)]
    axis = sum(b * d * y for b, d, y in parts) / sum(b * d for b, d, _ in parts)
    inertia = sum(b * d**3 / 12 + b * d * (y - axis) ** 2 for b, d, y in parts)
    assert boat(PLATE, top_hat())["s/section-modulus"].actual == pytest.approx(inertia / (60 - axis) / 1000, rel=0.05)


@pytest.mark.parametrize(
    ("evidence", "ratio"),
    [
        ([], N),
        ([coupons("tensile-modulus", 20_000, material="rich")], N),
        ([coupons("tensile-modulus", 10_000, material="rich")], 9000 / 6350),
        ([coupons("glass-content", 0.40, material="rich")], 10_050 / 6350),
        ([coupons("tensile-modulus", 8000)], 13_750 / 8000),
        ([coupons("tensile-modulus", 5000)], N),
    ],
)
def test_a_stiffener_of_another_laminate_counts_in_the_ratio_of_the_moduli(boat, evidence, ratio):
    """1.B.5.6"""
    web = ratio * 1800 * RICH
    check = boat(PLATE, top_hat("rich"), evidence=evidence)["s/section-modulus"]
    assert check.actual == pytest.approx(thin_walled(50 * web, web, 1890))


def test_a_stiffener_softer_than_its_plating_counts_for_less(boat):
    check = boat(PLATE | {"material": "rich"}, top_hat())["s/section-modulus"]
    assert check.actual == pytest.approx(thin_walled(210 / N, 4.2 / N, 300 * 2700 * RICH))


def test_too_little_glass_for_a_modulus_is_out_of_scope(boat):
    found = boat(PLATE, top_hat("rich"), evidence=[coupons("glass-content", 0.12, material="rich")])
    assert found["s/section-modulus"].verdict == "out-of-scope"


@pytest.mark.parametrize(("height", "verdict"), [(61, "fail"), (62, "pass")])
def test_the_computed_modulus_is_held_against_the_table(boat, height, verdict):
    """The frame needs 2.26 · 0.392 · 1.2² · 17.66 = 22.53 cm³; the two heights give 22.08 and 22.59."""
    assert boat(PLATE, top_hat(spacing=392, height_mm=height))["s/section-modulus"].verdict == verdict


@pytest.mark.parametrize(("height", "verdict"), [(123, "pass"), (124, "pass"), (125, "fail")])
def test_web_thickness(boat, height, verdict):
    """0.025 · 124 + 1.10 = 4.2 mm."""
    assert boat(PLATE, top_hat(height_mm=height))["s/web-thickness"].verdict == verdict


@pytest.mark.parametrize(
    ("material", "measured", "K_s"), [("rich", None, 1.26), ("hull", 0.25, 0.935), ("hull", 0.5, 1)]
)
def test_web_thickness_at_another_glass_content(boat, material, measured, K_s):
    evidence = [coupons("glass-content", measured)] if measured else []
    assert boat(PLATE, top_hat(material), evidence=evidence)["s/web-thickness"].required == pytest.approx(2.6 / K_s)
