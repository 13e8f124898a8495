"""Annex E, for the basic laminate: 152 MPa in bending and 85 MPa in tension."""

import pytest

from support import coupons


@pytest.mark.parametrize(
    ("keys", "evidence", "required"),
    [
        ({}, [], 4 * (150 / 38) ** 0.5),
        ({"steel_stress_mpa": 180}, [], 4 * (180 / 38) ** 0.5),
        ({}, [coupons("flexural-strength", 120)], 4 * (150 / 27) ** 0.5),
    ],
)
def test_thickness(boat, part, limit, keys, evidence, required):
    def check(t):
        plate = part("panel:bulwark", steel_thickness_mm=4, thickness_mm=t, **keys)
        return boat(plate, craft="work", evidence=evidence)["m/converted-thickness"]

    limit(check, required)


def test_section_modulus(boat, part, limit):
    def check(W):
        return boat(part("keelson", steel_modulus_cm3=10, section_modulus_cm3=W), craft="work")[
            "m/converted-section-modulus"
        ]

    limit(check, 150 * 10 / (0.25 * 85))


def test_it_replaces_no_table(boat, part):
    found = boat(part("panel:bottom", steel_thickness_mm=1), craft="work")
    assert (found["m/converted-thickness"].verdict, found["m/thickness"].verdict) == ("pass", "fail")


@pytest.mark.parametrize(
    ("kind", "changes"),
    [
        ("keelson", {"craft": "motor"}),
        ("keelson", {"craft": "work", "hull": {"fibre": "carbon"}}),
        ("pillar", {"craft": "work"}),
    ],
)
def test_what_it_is_not_for(boat, part, kind, changes):
    assert boat(part(kind, steel_modulus_cm3=1), **changes)["m/converted-section-modulus"].verdict == "out-of-scope"
