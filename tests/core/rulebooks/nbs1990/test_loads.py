"""C21, C30 14 and C33, seen through the modulus of a steel stiffener, and the parts that a design must have."""

from functools import partial
from math import sqrt

import pytest
from nordic import ALUMINIUM, BOTTOM, DECK, GRP, LEAST, SIDE, STEEL, assert_limit, bar, boat, design, plate

from hullbook.core.design.parse import parse_design
from hullbook.core.errors import Refusal
from hullbook.core.library import installed_books
from hullbook.core.rulebooks.nbs1990 import BOOK
from support import toml

steel = partial(boat, hull=STEEL)
# W in cm³ for a load of 1 N/mm², from C23 7.
PER_LOAD = {
    "floor": 69.2,
    "frame": 50.8,
    "deckhouse-side": 50.8,
    "tank": 50.8,
    "deck-beam": 67.2,
    "deckhouse-beam": 67.2,
}


@pytest.mark.parametrize(
    ("kind", "keys", "changes", "p"),
    [
        ("floor", {"own": {"kl": 0.2}}, {}, LEAST),
        ("floor", {"own": {"kl": None}}, {"book": {"full_sea_pressure": True}}, 0.1),
        ("floor", {}, {"deadrise_deg": 11, "speed_kn": 19}, 0.1),
        ("floor", {}, {"deadrise_deg": 12, "speed_kn": 19}, BOTTOM),
        ("floor", {}, {"deadrise_deg": 11, "speed_kn": 18.9}, BOTTOM),
        ("frame", {"own": {"kt": 0.8}}, {}, 0.06),
        ("frame", {"above_waterline_m": 2}, {"book": {"sea_pressure_mpa": 0.2}}, 0.06),
        ("frame", {"above_waterline_m": -0.2}, {}, 0.1),
        ("frame", {"above_waterline_m": None, "below_deck_m": 0.42}, {"depth_m": 1.6, "draught_m": 0.9}, SIDE),
        ("frame", {}, {"displacement_kg": 2000}, 0.1 * (0.7 - 0.28) / 0.7),
        ("deckhouse-side", {}, {"book": {"sea_pressure_mpa": 0.2}}, 0.04),
        ("deckhouse-side", {}, {"deck": "open"}, SIDE),
        ("deck-beam", {}, {"extra_deck_load_kn_m2": 9.81}, 0.08),
        ("deckhouse-beam", {}, {"extra_deck_load_kn_m2": 9.81}, DECK),
        ("tank", {"tank_head_m": 4}, {}, 0.03924),
        ("deck-beam", {"tank_head_m": 4}, {}, 0.03924),
        ("floor", {}, {"deadrise_deg": None, "speed_kn": 18.9}, BOTTOM),
        ("floor", {"own": {"kl": 1}}, {"deadrise_deg": None, "speed_kn": 19}, 0.1),
    ],
)
def test_loads(kind, keys, changes, p):
    assert steel(bar(kind, **keys), **changes)["it/section-modulus"].required == pytest.approx(PER_LOAD[kind] * p)


@pytest.mark.parametrize(
    ("part", "changes", "key"),
    [
        (bar("floor"), {"book": {"sea_pressure_mpa": None}}, "sea_pressure_mpa"),
        (bar("floor", own={"kl": None}), {}, "kl"),
        (bar("frame", own={"kt": None}), {}, "kt"),
        (bar("frame", above_waterline_m=None), {}, "above_waterline_m"),
        (bar("deck-beam"), {"extra_deck_load_kn_m2": None}, "extra_deck_load_kn_m2"),
        (bar("floor"), {"deadrise_deg": None, "speed_kn": 19}, "deadrise_deg"),
        (bar("floor", bilge_radius_mm=None), {}, "bilge_radius_mm"),
        (bar("keel"), {"lightweight_kg": None}, "lightweight_kg"),
        (bar("floor"), {"method": None}, "method"),
        (plate("side"), {"method": None}, "method"),
    ],
)
def test_a_missing_input_is_named(part, changes, key):
    check = steel(part, **changes)["it/thickness" if "zone" in part else "it/section-modulus"]
    assert (check.verdict, check.reason.split()[:2]) == ("pending", ["Add", key])


def test_a_sea_pressure_in_the_wrong_unit_is_refused():
    with pytest.raises(Refusal, match="sea_pressure_mpa"):
        parse_design(toml(design(book={"sea_pressure_mpa": 100})), "boat.toml", installed_books())


def test_a_slow_boat_is_sized_for_ten_knots():
    check = steel(plate("side", short_side_mm=100), speed_kn=6)["it/thickness"]
    assert (check.required, "least-speed" in check.readings) == (pytest.approx(1.15 * 2.4), True)


def test_a_side_below_the_waterline_is_sized_as_bottom():
    assert steel(plate("side", above_waterline_m=-0.1))["it/thickness"].required == pytest.approx(19.6 * sqrt(BOTTOM))


@pytest.mark.parametrize(
    ("below_deck", "changes", "is_doubted"),
    [
        (0.7, {"hull": STEEL}, False),
        (0.71, {"hull": STEEL}, True),
        (0.71, {"method": "simplified"}, True),
        (0.71, {"hull": STEEL, "method": "simplified"}, False),
    ],
)
def test_a_side_that_may_reach_under_water_waits_for_its_height(below_deck, changes, is_doubted):
    """The deck edge is 1.6 - 0.9 = 0.7 m above the waterline."""
    side = plate("side", above_waterline_m=None, below_deck_m=below_deck)
    check = boat(side, depth_m=1.6, draught_m=0.9, **changes).get("it/waterline")
    assert (check and check.verdict) == ("pending" if is_doubted else None)


@pytest.mark.parametrize(("kg", "verdict"), [(0, "pass"), (2000, "pending")])
def test_a_deck_approved_for_cargo_is_not_sized_for_none(kg, verdict):
    assert steel(plate("deck"), book={"deck_load_kg": kg})["it/thickness"].verdict == verdict


def test_camber_shortens_a_frame_and_the_bilge_lengthens_it():
    found = steel(bar("floor", camber_mm=100, bilge_radius_mm=500), bar("floor", "arch", camber_mm=400))
    assert found["it/section-modulus"].required == pytest.approx(69.2 * BOTTOM * 0.85**2)
    assert found["arch/section-modulus"].verdict == "out-of-scope"


@pytest.mark.parametrize("hull", [STEEL, GRP])
@pytest.mark.parametrize(
    ("zone", "kind", "fishing", "iced"),
    [
        ("bottom", "floor", 1.05, True),
        ("side", "side-longitudinal", 1.05, True),
        ("deck", "deck-beam", 1.15, False),
        ("deckhouse-side", "deckhouse-side", 1.10, False),
        ("bulkhead", "tank", 1, False),
    ],
)
def test_fishing_and_ice(hull, zone, kind, fishing, iced):
    def required(**craft):
        found = boat(plate(zone), bar(kind, "bar"), hull=hull, **craft)
        return found["it/thickness"].required, found["bar/section-modulus"].required

    t, W = (each * fishing for each in required())
    assert required(type="fishing-boat") == pytest.approx((t, W))
    assert required(type="fishing-boat", in_ice=True) == pytest.approx((1.3 * t + 1.5, 1.5 * W) if iced else (t, W))


@pytest.mark.parametrize(
    ("kind", "keys", "p"),
    [
        ("floor", {"above_waterline_m": -0.8, "position_m": 7.9}, BOTTOM),
        ("floor", {"above_waterline_m": -0.8, "position_m": 8}, 1.5 * BOTTOM),
        ("frame", {"above_waterline_m": 0.28}, 1.5 * SIDE),
        ("frame", {"above_waterline_m": None, "below_deck_m": 0.42}, 1.5 * SIDE),
        ("frame", {"above_waterline_m": 0.56}, 0.05),
    ],
)
def test_a_design_cannot_clear_what_plainly_lies_in_the_ice(kind, keys, p):
    found = steel(bar(kind, own={"clear_of_ice": True}, **keys), in_ice=True, depth_m=1.6, draught_m=0.9)
    assert found["it/section-modulus"].required == pytest.approx(PER_LOAD[kind] * p)


def test_keel_and_stem_in_ice():
    assert steel(bar("keel"), in_ice=True)["it/section-modulus"].required == pytest.approx(104)
    assert_limit("stem-area", 8, lambda A: steel(bar("stem", area_cm2=A), in_ice=True))


@pytest.mark.parametrize(
    ("parts", "changes", "lacking"),
    [
        ([], {}, "bottom side deck bottom-framing side-framing deck-framing keel"),
        ([plate("bottom")], {"deck": "open"}, "side bottom-framing side-framing keel-laminate stem-laminate"),
        (
            [plate("side"), bar("bottom-longitudinal", "girder")],
            {"hull": STEEL, "method": "simplified", "deck": "open"},
            "bottom side-framing keel floor centre-keel",
        ),
        (
            [plate("side"), bar("keel", "bar"), bar("floor", "floor")],
            {"hull": STEEL, "method": "simplified", "deck": "open"},
            "bottom side-framing keelson",
        ),
        (
            [plate("keel"), bar("floor", "floor"), bar("frame", "frame")],
            {"hull": STEEL, "in_ice": True, "deck": "open"},
            "bottom side stem-profile keel-profile",
        ),
    ],
)
def test_required_parts_are_pending(parts, changes, lacking):
    hull = [each for each in boat(*parts, **changes).values() if each.clause.startswith(("C1.4", "C33"))]
    found = {each.id.rpartition("/")[2]: each.verdict for each in hull if each.quantity == "described"}
    assert found == dict.fromkeys(lacking.split(), "pending")


@pytest.mark.parametrize(
    ("slug", "zone", "changes"),
    [
        ("bilge-laminate", "corner", {"method": "simplified"}),
        ("steel-transom", "transom", {"hull": STEEL, "outboard": True}),
        ("aluminium-transom", "transom", {"hull": ALUMINIUM, "book": {"stern_drive": True}}),
    ],
)
def test_a_part_with_a_heavier_size_cannot_be_left_out(slug, zone, changes):
    assert boat(plate("bottom"), **changes)[f"craft/{slug}"].verdict == "pending"
    assert f"craft/{slug}" not in boat(plate("bottom"), plate(zone, "part"), **changes)


def test_the_ledger_owns_up_to_the_rest_of_the_fishing_and_ice_chapters():
    ledger = {each.clause: each for each in BOOK.ledger}
    assert "not-covered" not in {ledger[f"C30.{number}"].coverage for number in range(1, 16)}


@pytest.mark.parametrize("method", ["simplified", "calculated"])
def test_a_member_that_the_book_does_not_size_is_out_of_scope(method):
    assert steel(bar("pillar"), method=method)["it/scope"].verdict == "out-of-scope"
