"""1.F.5.2 and 1.F.7 to 1.F.11: section moduli, Tables 1.40 to 1.47 and 1.50."""

import pytest

from support import gauged

SAIL, MOTOR, WORK = ({"craft": each} for each in ("sail", "motor", "work"))
BEAMY = {"beam_m": 3}
Q, AL2 = 20 / 3, 0.4 * 1.2**2
F_VF, F_VL = (0.78 * Q**0.5 - 0.48) * 1.235, 0.075 * Q + 0.73
F_VSF, F_VSL = (0.1 * Q + 0.52) * 1.09, (0.14 * Q + 0.47) * 0.99
FLOOR, FRAME, BEAM, GIRDER = 0.37 * AL2 * 31.49, 0.32 * AL2 * 17.66, 0.277 * AL2 * 10.84, 0.227 * AL2 * 10.84
SHORT, CABIN, HOUSE = {"span_m": 0.2}, {"deckhouse_height_m": 0.5}, {"deckhouse_height_m": 2}
DEEP = {"below_deck_m": 1.5}

MODULI = {
    "sail floor": ("floor", {}, SAIL, FLOOR),
    "motor floor": ("floor", {}, MOTOR, 0.43 * AL2 * F_VF * 30.29),
    "workboat floor": ("floor", {}, WORK, 1.44 * 0.43 * AL2 * F_VF * 30.29),
    "aluminium floor": ("floor", {"material": "aluminium"}, SAIL, FLOOR * 1.5875),
    "short sail floor": ("floor", SHORT, SAIL, 0.37 * 0.4 * 0.95**2 * 31.49),
    "short motor floor": ("floor", SHORT, MOTOR, 0.43 * 0.4 * 0.6**2 * F_VF * 30.29),
    "ballast floor": ("floor", {"carries_ballast": True}, SAIL, FLOOR + 2000 * 9.81 * 0.8 / (150 * 5)),
    "short sail transverse": ("bottom-web", SHORT, SAIL, 0.37 * 0.4 * 0.8**2 * 31.49),
    "motor transverse": ("bottom-web", {}, MOTOR, 0.43 * AL2 * F_VL * 30.29),
    "sail bottom longitudinal": ("bottom-longitudinal", {}, SAIL, FLOOR),
    "motor bottom longitudinal": ("bottom-longitudinal", {}, MOTOR, 0.49 * AL2 * F_VL * 30.29),
    "centreline girder alone": ("centre-girder", {}, SAIL, FLOOR),
    "sail frame": ("frame", {}, SAIL, FRAME),
    "sail frame aft": ("frame", {"position_m": 2}, SAIL, 0.32 * AL2 * 14.15),
    "motor frame": ("frame", {}, MOTOR, 0.35 * AL2 * F_VSF * 20.56),
    "curved frame": ("frame", {"camber_mm": 60}, SAIL, 0.9 * FRAME),
    "curved frame at its minimum": ("frame", {"camber_mm": 200, "span_m": 1}, SAIL, 0.32 * 0.4 * 0.95**2 * 17.66),
    "frame on a chine": ("frame", {"k_w": 1.2}, SAIL, 1.2 * FRAME),
    "mast frame": ("frame", {"at_mast": True}, SAIL, 1.5 * FRAME),
    "sail side longitudinal": ("side-longitudinal", {}, SAIL, 0.33 * AL2 * 17.66),
    "motor side longitudinal": ("side-longitudinal", {}, MOTOR, 0.31 * AL2 * F_VSL * 20.56),
    "short sail web": ("side-web", SHORT, SAIL, 0.32 * 0.4 * 0.8**2 * 17.66),
    "motor web": ("side-web", {}, MOTOR, 0.31 * AL2 * F_VSF * 20.56),
    "bulkhead": ("bulkhead-vertical", DEEP, SAIL, 1.45 * AL2 * 2),
    "bulkhead, free ends": ("bulkhead-horizontal", DEEP | {"ends": "free"}, SAIL, 2.90 * AL2 * 2),
    "collision bulkhead": ("bulkhead-vertical", DEEP | {"collision_bulkhead": True}, SAIL, 2.03 * AL2 * 2),
    "stay at 0.75 L": ("bulwark-stay", {"position_m": 7.5}, SAIL, 17.66 * 400 * 1.44 / 2 / 150),
    "stay aft of it": ("bulwark-stay", {"position_m": 7.49}, SAIL, 0.75 * 17.66 * 400 * 1.44 / 2 / 150),
    "stay on a deckhouse": ("bulwark-stay", HOUSE, SAIL, 0.9 * 10.84 * 400 * 1.44 / 2 / 150),
    "deck beam": ("deck-beam", {}, BEAMY, BEAM),
    "longitudinal beam": ("deck-beam", {"runs": "fore-and-aft"}, BEAMY, 0.346 * AL2 * 10.84),
    "short beam": ("deck-beam", SHORT, BEAMY, 0.277 * 0.4 * 10.84),
    "short beam, wide boat": ("deck-beam", SHORT, {"beam_m": 7.2}, BEAM),
    "beam inside a deckhouse": ("deck-beam", {"inside_deckhouse": True}, BEAMY, 0.8 * BEAM),
    "mast beam": ("deck-beam", {"at_mast": True}, BEAMY, 2 * BEAM),
    "deck girder": ("deck-girder", {}, SAIL, GIRDER),
    "deck girder, free ends": ("deck-girder", {"ends": "free"}, SAIL, 1.33 * GIRDER),
    "cabin side": ("deckhouse-side", CABIN, SAIL, 1.92 * 400 * 1.44 * 10.84e-4),
    "least cabin side": ("deckhouse-side", CABIN | SHORT, SAIL, (14.2 + 144 + 315) / 1000),
    "deckhouse front": ("deckhouse-front", HOUSE, SAIL, 1.346 * 400 * 1.44 * 1.25 * 0.9 * 10.84e-4),
    "least deckhouse side": ("deckhouse-side", HOUSE | SHORT, SAIL, (10 + 101 + 220) / 1000),
    "roof beam": ("deckhouse-beam", CABIN, SAIL, 1.92 * 400 * 1.44 * 9.77e-4),
    "roof beam under a mast": ("deckhouse-beam", CABIN | {"at_mast": True}, BEAMY, 2 * 0.277 * AL2 * 9.77),
}


@pytest.mark.parametrize(("kind", "keys", "craft", "required"), MODULI.values(), ids=MODULI)
def test_section_modulus(boat, steel, limit, kind, keys, craft, required):
    limit(lambda W: boat(steel(kind, section_modulus_cm3=W, **keys), **craft)["m/section-modulus"], required)


def test_a_roof_beam_is_advised_the_size_of_a_deck_beam(boat, steel, limit):
    def check(W):
        return boat(steel("deckhouse-beam", section_modulus_cm3=W, **CABIN), **BEAMY)["m/as-deck-beam"]

    limit(check, 0.277 * AL2 * 9.77)
    assert check(1).level == "advice"


LONG, ENGINE, COLLISION = {"span_m": 2.4}, {"in_engine_space": True}, {"collision_bulkhead": True}
COMBINED = {"frame": {}, "bottom-longitudinal": {}}
BESIDE_OTHERS = {
    "centreline girder matches the floors": ("centre-girder", {}, {"floor": LONG}, 4 * FLOOR),
    "web has half its transverse": ("side-web", {}, {"bottom-web": LONG}, 2 * FLOOR),
    "web matches a deck transverse": ("side-web", {}, {"deck-girder": LONG | {"runs": "athwartships"}}, 4 * GIRDER),
    "but not a girder": ("side-web", {}, {"deck-girder": LONG}, FRAME),
    "web at the mast": ("side-web", {"at_mast": True}, {"frame": {}}, 1.5 * FRAME),
    "web at the engine": ("side-web", ENGINE, {"frame": {}}, 5 * FRAME),
    "combined framing, 400 kW": ("side-web", ENGINE | {"engine_kw": 400}, COMBINED, 5 * FRAME),
    "combined framing, 401 kW": ("side-web", ENGINE | {"engine_kw": 401}, COMBINED, FRAME),
    "beams run like the side framing": ("deck-beam", {}, {"side-longitudinal": {}}, 0.346 * AL2 * 10.84),
    "weaker plating governs": ("floor", {}, {"panel:bottom": {"material": "soft"}}, 1.27 * FLOOR),
    "may be on the collision bulkhead": ("bulkhead-vertical", DEEP, {"panel:bulkhead": COLLISION}, 2.03 * AL2 * 2),
    "says that it is not": (
        "bulkhead-vertical",
        DEEP | {"collision_bulkhead": False},
        {"panel:bulkhead": COLLISION},
        1.45 * AL2 * 2,
    ),
}


@pytest.mark.parametrize(("kind", "keys", "others", "required"), BESIDE_OTHERS.values(), ids=BESIDE_OTHERS)
def test_members_that_depend_on_others(boat, steel, kind, keys, others, required):
    rest = [steel(sort, f"other-{number}", **each) for number, (sort, each) in enumerate(others.items())]
    soft = {"soft": {"kind": "steel", "yield_mpa": 180, "tensile_mpa": 320}}
    found = boat(steel(kind, **keys), *rest, materials=soft, **BEAMY)
    assert found["m/section-modulus"].required == pytest.approx(required)


def flat_bar_on_plate(height, web, width, plate):
    """The parallel axis theorem for two rectangles, in cm³ at the free edge."""
    bar, strip, apart = height * web, width * plate, (height + plate) / 2
    inertia = bar * height**2 / 12 + strip * plate**2 / 12 + bar * strip / (bar + strip) * apart**2
    return inertia / (height / 2 + apart * strip / (bar + strip)) / 1000


@pytest.mark.parametrize(
    ("keys", "evidence", "modulus"),
    [
        ({}, [], flat_bar_on_plate(60, 5, 200, 6)),
        ({"spacing_mm": 150}, [], flat_bar_on_plate(60, 5, 150, 6)),
        ({}, [gauged("m", 4)], flat_bar_on_plate(60, 4, 160, 6)),
        ({}, [gauged("plate", 5)], flat_bar_on_plate(60, 5, 200, 5)),
        ({"material": "aluminium"}, [], 5 * 60**2 / 6 / 1000),
        ({"panel": None}, [], None),
    ],
    ids=["40 webs", "the spacing", "thin web", "thin plate", "plate of another metal", "no plate"],
)
def test_a_profile_counts_with_its_effective_plating(boat, steel, keys, evidence, modulus):
    frame = steel("frame", profile={"shape": "flat-bar", "height_mm": 60, "web_mm": 5}, **{"panel": "plate"} | keys)
    found = boat(frame, steel("panel:side", "plate"), evidence=evidence)
    assert found["m/section-modulus"].actual == pytest.approx(modulus)
