"""The values that the book prints, bar its misprints. The tolerance is half the last printed digit."""

import pytest

from support import mat

GLUED = {"kind": "glued", "sides": 2, "flange_width_mm": 50, "adhesive": "polyester", "shear_flow_n_mm": 225}
FABRICS = ("mat-roving", "double-bias", "quadraxial")


@pytest.mark.parametrize(
    ("grid", "length", "crossing", "spacing", "span", "area"),
    [
        ("primary", 1900, 300, 900, 1900, None),
        ("secondary", 5000, 900, 300, 900, None),
        ("egg-box-short", 1700, 600, 600, 1020, 600 * 1020),
        ("egg-box-long", 2300, 600, 600, 900, 600 * 900),
    ],
)
def test_the_grid_examples(boat, grid, length, crossing, spacing, span, area):
    sizes = {"grid_length_mm": length, "crossing_spacing_mm": crossing, "spacing_mm": spacing}
    found = boat({"kind": "frame", "material": "grp", "grid": grid, **sizes})
    assert found["it/span"].required == pytest.approx(span)
    assert (found["it/design-area"].required * 1e6 if "it/design-area" in found else None) == pytest.approx(area)


@pytest.fixture
def glue_factor(steps):
    def run(psi, fabric, adhesive, **keys):
        profile = {"shape": "top-hat", "plies": [mat(450, 4)], "flange_width_mm": 50}
        hat = {"kind": "frame", "material": "grp", "profile": profile, "web_fabric": fabric, "adhesive": adhesive}
        return steps("it/flange-width", hat | keys, grp={"glass_content": psi})["k_j"]

    return run


@pytest.mark.parametrize(
    ("psi", "adhesive", "row"),
    [
        (0.35, "polyester", (12, 20, 12)),
        (0.35, "epoxy", (7, 11, 7)),
        (0.50, "vinylester", (14, 23, 14)),
        (0.50, "epoxy", (8, 13, 8)),
    ],
)
def test_table_2(glue_factor, psi, adhesive, row):
    assert [glue_factor(psi, fabric, adhesive) for fabric in FABRICS] == pytest.approx(row)


@pytest.mark.parametrize(
    ("psi", "row"),
    [
        (0.35, [11, 20, 12, 6, 11, 7]),
        (0.40, [12, 21, 13, 6, 12, 7]),
        (0.45, [12, 22, 14, 7, 12, 8]),
        (0.50, [13, 23, 14, 7, 13, 8]),
        (0.55, [14, 25, 15, 8, 14, 8]),
        (0.60, [14, 26, 16, 8, 14, 9]),
    ],
)
def test_table_b2(glue_factor, psi, row):
    found = [glue_factor(psi, fabric, None, bond_strength_mpa=bond) for bond in (15, 27) for fabric in FABRICS]
    assert [round(each) for each in found] == row


@pytest.mark.parametrize(("adhesive", "stress"), [("polyester", 3), ("epoxy", 5.4), ("epoxy-paste", 8)])
def test_table_b1_and_the_mean_stress_of_b2(boat, adhesive, stress):
    check = boat(GLUED | {"adhesive": adhesive})["it/bond-stress"]
    assert (check.actual, check.required) == pytest.approx((2.25, stress))


def test_the_compliance_factor_of_b3(boat):
    check = boat(GLUED)["it/bond-stress"]
    assert check.required / check.actual == pytest.approx(1.33, abs=0.005)


def test_the_rough_shear_flow_of_b5_and_the_exact_one(steps):
    loaded = GLUED | {"shear_flow_n_mm": None, "shear_force_n": 26950}
    rough = steps("it/bond-stress", loaded | {"flange_lever_mm": 121 - 3.5 - 5})
    assert (rough["q_rough"], rough["q"]) == pytest.approx((240, 1.1 * 239.56), abs=0.5)
    assert steps("it/bond-stress", loaded | {"first_moment_n_mm": 4e8, "rigidity_n_mm2": 5e10})["q"] == pytest.approx(
        215.6
    )


def test_the_riveted_joint_of_tables_b3_and_b4(boat, steps):
    joint = {"kind": "riveted", "plates_mm": [3, 4], "rivet_diameter_mm": 6, "rivet_pitch_mm": 40, "rivet_rows": 2}
    joint |= {"shear_flow_n_mm": 100, "rivet_shear_mpa": 76, "rivet_stress_mpa": 131, "plate_stresses_mpa": [113, 113]}
    found = steps("it/rivet-force", joint)
    assert (found["f_r"], found["σ_db,r"], found["σ_db,1"]) == pytest.approx((2000, 236, 203), abs=0.5)
    assert [found[each] / 2000 for each in ("f_d", "f_rb,r", "f_rb,1")] == pytest.approx([1.07, 2.12, 1.83], abs=0.005)
    assert 76 * 2000 / found["f_rs"] == pytest.approx(70.7, abs=0.05)
    assert found["σ_db,1"] * 2000 / found["f_rb,1"] == pytest.approx(111, abs=0.5)
    seam = boat(joint | {"watertight": True})["it/watertight-pitch"]
    assert (seam.required, "No pitch meets both this and the 15 mm" in seam.reason) == (12, True)


@pytest.mark.parametrize(
    ("framing", "long_side", "factor", "elastic", "limit"),
    [("longitudinal", 1000, 3.6, 32.9, 26.3), ("transverse", 3000, 0.92, 8.5, 6.8)],
)
def test_the_aluminium_decks_of_d4(boat, steps, framing, long_side, factor, elastic, limit):
    """The second example says 1000 mm and works with 3000."""
    deck = {"zone": "deck", "material": "alloy", "thickness_mm": 4, "short_side_mm": 350, "long_side_mm": long_side}
    found = steps("it/deck-buckling", deck, framing=framing, deck_lever_mm=800)
    assert found["k_e"] == pytest.approx(factor, abs=0.005)
    assert (found["σ_e"], found["σ_max"]) == pytest.approx((elastic, limit), abs=0.05)
    assert boat(deck, deck_lever_mm=800)["it/deck-stress"].required == pytest.approx(87.5)
