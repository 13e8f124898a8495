"""1.F.2 to 1.F.7, 1.F.10.1, 1.F.11 and 1.F.12: plates. Each case gives the formula's value, then that rounded."""

import tomllib

import pytest

from hullbook.core.log.heats import HeatAssigned, HeatCertified
from support import ROOT, checks, gauged, workings

SAIL, MOTOR, WORK = ({"craft": each} for each in ("sail", "motor", "work"))
F_VB, F_VS = 0.34 * (20 / 3) ** 0.5 + 0.355, (0.024 * 20 / 3 + 0.91) * (1.018 - 0.024)
BOTTOM, SIDE, DECK = 1.62 * 0.4 * 31.49**0.5, 1.62 * 0.4 * 17.66**0.5, 1.65 * 0.4 * 10.84**0.5
WIDE = {"short_side_mm": 800}

PLATES = {
    "sail bottom, check value 3.64": ("bottom", {}, SAIL, BOTTOM, 3.5),
    "sail bottom aft": ("bottom", {"position_m": 2}, SAIL, 1.62 * 0.4 * 25.17**0.5, 3.5),
    "sail side": ("side", WIDE, SAIL, 2 * SIDE, 5.5),
    "least shell, check value 2.85": ("side", {}, SAIL, 0.9 * 10**0.5, 3),
    "motor bottom, check value 4.40": ("bottom", {}, MOTOR, 1.62 * 0.4 * F_VB * 30.29**0.5, 4.5),
    "motor side, check value 3.13": ("side", {}, MOTOR, 1.62 * 0.4 * F_VS * 20.56**0.5, 3),
    "workboat": ("bottom", {}, WORK, 1.2 * 1.62 * 0.4 * F_VB * 30.29**0.5, 5.5),
    "category IV": ("bottom", {}, {"category": "IV"}, BOTTOM * 0.85**0.5, 3.5),
    "aluminium": ("bottom", {"material": "aluminium"}, SAIL, BOTTOM * (635 / 400) ** 0.5, 4.5),
    "curved": ("bottom", {"camber_mm": 20}, SAIL, 0.95 * BOTTOM, 3.5),
    "curved, down to the minimum": ("side", {"camber_mm": 60}, SAIL, 0.9 * 10**0.5, 3),
    "chine as support": ("bottom", {"k_w": 1.3}, SAIL, 1.3 * BOTTOM, 5),
    "wet transom": ("transom", WIDE, SAIL, 2 * BOTTOM, 7.5),
    "dry transom": ("transom", WIDE | {"above_waterline_m": 0.15}, SAIL, 2 * SIDE, 5.5),
    "side under 150 mm": ("side", {"above_waterline_m": 0.149}, SAIL, BOTTOM, 3.5),
    "at a shaft bracket": ("bottom", {"plated_at": "shaft-bracket"}, SAIL, 1.5 * BOTTOM, 5.5),
    "sea chest": ("bottom", {"plated_at": "sea-chest"}, SAIL, BOTTOM + 2, 5.5),
    "bulwark": ("bulwark", WIDE, SAIL, 2 * SIDE, 5.5),
    "bulwark on a deckhouse": ("bulwark", WIDE | {"deckhouse_height_m": 1}, SAIL, 2 * SIDE - 0.5, 5),
    "deck": ("deck", WIDE, SAIL, 2 * DECK, 4.5),
    "least deck": ("cockpit", {}, SAIL, 0.75 * 10**0.5, 2.5),
    "steel under wood": ("deck", WIDE | {"wood_covered": True}, SAIL, 0.85 * 2 * DECK, 3.5),
    "aluminium under wood": (
        "deck",
        WIDE | {"wood_covered": True, "material": "aluminium"},
        SAIL,
        2 * DECK * 1.5875**0.5,
        5.5,
    ),
    "cabin roof": ("deckhouse-roof", WIDE | {"deckhouse_height_m": 0.5}, SAIL, 1.65 * 0.8 * 9.77**0.5, 4),
    "deckhouse front": (
        "deckhouse-front",
        {"deckhouse_height_m": 2},
        SAIL,
        1.56 * 0.4 * (1.25 * 0.9 * 10.84) ** 0.5,
        2,
    ),
    "bulkhead": ("bulkhead", {"below_deck_m": 4}, {"category": "V"}, 0.4 * 2 * 2.90, 2.5),
    "collision bulkhead": ("bulkhead", {"below_deck_m": 4, "collision_bulkhead": True}, SAIL, 0.4 * 2 * 4, 3),
    "flat keel": ("keel", {}, SAIL, 3.3 + 5, 8.5),
    "fin, check value 4.8": ("fin", {}, SAIL, 10**0.5 + 0.8 + (42.5 + 400 - 355) / 100, 5),
    "keel sole": ("fin", {"plated_at": "keel-sole"}, SAIL, 3 + 5, 8),
}


@pytest.mark.parametrize(("zone", "keys", "craft", "exact", "rounded"), PLATES.values(), ids=PLATES)
def test_thickness(design, boat, steel, limit, zone, keys, craft, exact, rounded):
    steps = workings(design(steel(f"panel:{zone}", **keys), **craft))["gl-2003/m/thickness"].steps
    assert next(each.value for each in steps if each.symbol == "t_req'") == pytest.approx(exact)
    limit(lambda t: boat(steel(f"panel:{zone}", thickness_mm=t, **keys), **craft)["m/thickness"], rounded)


@pytest.mark.parametrize(("exact", "rounded"), [(4, 4), (4.2, 4), (4.21, 4.5), (4.7, 4.5), (4.71, 5)])
def test_rounding(boat, steel, exact, rounded):
    """A collision bulkhead 4 m deep needs 8 mm for each metre of spacing."""
    plate = steel("panel:bulkhead", short_side_mm=125 * exact, below_deck_m=4, collision_bulkhead=True)
    check = boat(plate)["m/thickness"]
    assert (check.required, "metal-rounding" in check.readings) == (rounded, True)


@pytest.mark.parametrize(
    ("ends", "collision", "rounded"), [("fixed", False, 2.5), ("fixed", True, 3.5), ("free", False, 4.5)]
)
def test_a_bulkhead_takes_the_ends_of_its_stiffeners(boat, steel, ends, collision, rounded):
    """0.8 · √4 times 1.45, 2.03 and 2.90."""
    stiffener = steel("bulkhead-vertical", "s", panel="m", ends=ends, collision_bulkhead=collision)
    assert boat(steel("panel:bulkhead", below_deck_m=4, **WIDE), stiffener)["m/thickness"].required == rounded


@pytest.mark.parametrize(
    ("zone", "keys", "beside", "rounded"),
    [("bottom", {"plated_at": "sternpost"}, "bottom", 11), ("bulwark", {}, "side", 5.5)],
)
def test_close_framing_does_not_undercut_the_shell_around(boat, steel, zone, keys, beside, rounded):
    """1.5 · 7.27 and 5.45 mm, from the plate 800 mm wide."""
    found = boat(steel(f"panel:{zone}", short_side_mm=200, **keys), steel(f"panel:{beside}", "shell", **WIDE))
    assert found["m/thickness"].required == rounded


def test_a_scupper_is_advised_a_tenth_more(boat, steel, limit):
    """1.1 · 4.35 = 4.78."""
    limit(lambda t: boat(steel("panel:deck", thickness_mm=t, plated_at="scupper", **WIDE))["m/scupper"], 5)


@pytest.mark.parametrize(("thickness", "width"), [(8, 580), (8.5, 580), (17, 290)])
def test_a_thicker_flat_keel_may_be_narrower(boat, steel, limit, thickness, width):
    limit(lambda w: boat(steel("panel:keel", thickness_mm=thickness, width_mm=w))["m/width"], width)


def test_the_strake_beside_a_bar_keel_is_bottom_plating(boat, steel):
    found = boat(steel("panel:keel"), steel("keel", "bar"))
    assert (found["m/thickness"].required, "m/width" in found) == (3.5, False)


def test_a_fin_follows_the_spacing_of_the_ballast_floors(boat, steel):
    """3.16 + 0.8 + (42.5 + 600 − 355)/100 = 6.84."""
    floor = steel("floor", "s", carries_ballast=True, spacing_mm=600)
    assert boat(steel("panel:fin"), floor)["m/thickness"].required == 7


@pytest.mark.parametrize(("proof", "tensile", "rounded"), [(120, 200, 5), (355, 490, 3.5)])
def test_a_certificate_can_only_raise_the_thickness(boat, steel, proof, tensile, rounded):
    """3.64 · √(635/320) = 5.12."""
    heat = HeatCertified(heat="A1", metal="steel", yield_mpa=proof, tensile_mpa=tensile)
    evidence = [heat, HeatAssigned(heat="A1", members=("m",))]
    assert boat(steel("panel:bottom"), evidence=evidence)["m/thickness"].required == rounded


@pytest.mark.parametrize(("reading", "actual", "verdict"), [(3.4, 3.4, "fail"), (3.5, 3.5, "pass"), (7, 6, "pass")])
def test_a_gauged_plate_counts_where_it_is_thinner(boat, steel, reading, actual, verdict):
    check = boat(steel("panel:bottom"), evidence=[gauged("m", reading, 8)])["m/thickness"]
    assert (check.actual, check.verdict) == (actual, verdict)


@pytest.mark.parametrize(
    ("zone", "keys", "key"),
    [
        ("bottom", {"chine_as_support": True}, "k_w"),
        ("bottom", {"thickness_mm": None}, "thickness_mm"),
        ("side", {"short_side_mm": None}, "short_side_mm"),
        ("side", {"position_m": None}, "position_m"),
        ("bulkhead", {}, "below_deck_m"),
        ("deck", {"material": "bare"}, "yield_mpa"),
    ],
)
def test_a_missing_input_is_pending(boat, steel, zone, keys, key):
    check = boat(steel(f"panel:{zone}", **keys), materials={"bare": {"kind": "steel"}})["m/thickness"]
    assert (check.verdict, f"Add {key} to" in check.reason) == ("pending", True)


def test_the_shipped_workboat_is_sound():
    design = tomllib.loads((ROOT / "examples/eider-10.toml").read_text(encoding="utf-8"))
    found = checks(design | {"rulebooks": ["gl-2003"]})
    unmet = [(key, check.level) for key, check in found.items() if check.verdict != "pass"]
    assert unmet == [("freeboard/freeboard", "advice")]  # Annex H recommends 1 m
    assert found["bottom/thickness"].required == 4.5  # 1.2 · 0.9 · √(9.6 · 635/400) = 4.22
