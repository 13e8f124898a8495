"""C19 and C20. Expected values are cells of the two tables; at 11.5 m they lie halfway."""

from functools import partial

import pytest
from nordic import ALUMINIUM, STEEL, assert_limit, bar, boat, heat, plate

from support import gauged

steel = partial(boat, hull=STEEL, method="simplified")
aluminium = partial(boat, hull=ALUMINIUM, method="simplified")
both = pytest.mark.parametrize("build", [steel, aluminium], ids=["steel", "aluminium"])


def tee(**sizes):
    return {"shape": "tee", "height_mm": 250, "web_mm": 6, "flange_width_mm": 50, "flange_mm": 6, **sizes}


@pytest.mark.parametrize(
    ("build", "zone", "short", "long"),
    [
        *(
            (build, *row)
            for build in (steel, aluminium)
            for row in [("bottom", 4.5, 7), ("side", 4, 6), ("bulkhead", 4.5, 6), ("deck", 4, 6), ("bulwark", 4, 5)]
        ),
        (steel, "deckhouse-side", 4, 5),
        (aluminium, "deckhouse-roof", 3, 5),
        (steel, "stem", 5.5, 8),
        (aluminium, "keel", 6.75, 10.5),
    ],
)
def test_plating(build, zone, short, long):
    for Loa, expected in ((6, short), (15, long)):
        assert build(plate(zone), Loa=Loa)["it/thickness"].required == pytest.approx(expected)
    assert_limit("thickness", (short + long) / 2, lambda t: build(plate(zone, thickness_mm=t), Loa=11.5))


@pytest.mark.parametrize(
    ("build", "kind", "short", "long", "spacing"),
    [
        (steel, "frame", 9.5, 18, 500),
        (steel, "bulkhead-vertical", 6, 7, 750),
        (steel, "deck-beam", 22, 22, 500),
        (steel, "bulwark-stay", 6, 6, 500),
        (aluminium, "frame", 22, 27, 300),
        (aluminium, "bulkhead-vertical", 6, 8, 500),
        (aluminium, "deck-beam", 27, 27, 300),
        (aluminium, "deckhouse-side", 6, 6, 300),
        (aluminium, "bulwark-stay", 6, 6, 600),
    ],
)
def test_stiffeners(build, kind, short, long, spacing):
    assert build(bar(kind), Loa=8)["it/section-modulus"].required == short
    assert_limit("section-modulus", long, lambda W: build(bar(kind, section_modulus_cm3=W), Loa=15))
    assert_limit("spacing", spacing, lambda s: build(bar(kind, spacing_mm=s)), upper=True)


@pytest.mark.parametrize(("web", "verdict"), [(8, "pass"), (7.9, "fail")])
def test_the_tabled_bar_will_do_although_it_lacks_the_tabled_modulus(web, verdict):
    frame = bar("frame", profile={"shape": "flat-bar", "height_mm": 90, "web_mm": web}, panel="side")
    assert aluminium(frame, plate("side", "side", thickness_mm=4), Loa=8)["it/section-modulus"].verdict == verdict


@pytest.mark.parametrize(("build", "frames"), [(steel, 500), (aluminium, 300)])
def test_spans_and_widths(build, frames):
    assert_limit("spacing", frames, lambda s: build(plate("bottom", short_side_mm=s)), upper=True)
    assert_limit("spacing", 3 * frames, lambda s: build(bar("floor", spacing_mm=s)), upper=True)
    assert_limit("span", 3.5, lambda m: build(bar("deck-beam", span_m=m)), upper=True)
    assert_limit("width", 300, lambda b: build(plate("keel", width_mm=b)))


@pytest.mark.parametrize(
    ("build", "kind", "slug", "key", "limit"),
    [
        (steel, "floor", "height", "height_mm", 225),
        (steel, "floor", "flange-width", "flange_width_mm", 50),
        (steel, "floor", "flange-thickness", "flange_mm", 4.25),
        (steel, "centre-girder", "thickness", "web_mm", 6),
        (aluminium, "floor", "height", "height_mm", 225),
        (aluminium, "floor", "thickness", "web_mm", 5.5),
        (aluminium, "floor", "flange-width", "flange_width_mm", 50),
        (aluminium, "floor", "flange-thickness", "flange_mm", 5.5),
        (aluminium, "keel", "thickness", "web_mm", 18),
        (aluminium, "centre-girder", "thickness", "web_mm", 7),
    ],
)
def test_floors_and_keels(build, kind, slug, key, limit):
    assert_limit(slug, limit, lambda size: build(bar(kind, profile=tee(**{key: size})), Loa=11.5))


@pytest.mark.parametrize(
    ("build", "kind", "area"),
    [(steel, "keel", 15), (steel, "centre-girder", 17.5), (aluminium, "keel", 21), (aluminium, "centre-girder", 21)],
)
def test_keel_area(build, kind, area):
    assert_limit("section-area", area, lambda A: build(bar(kind, area_cm2=A), Loa=11.5))


def test_the_garbled_steel_floor_is_an_input_above_8_m():
    assert_limit("thickness", 4.5, lambda t: steel(bar("floor", profile=tee(web_mm=t)), Loa=8))
    assert "steel_floor_mm" in steel(bar("floor", profile=tee()))["it/thickness"].reason
    assert steel(bar("floor", profile=tee()), book={"steel_floor_mm": 5})["it/thickness"].required == 5


def test_only_a_cemented_floor_may_lack_a_flange():
    flat = {"shape": "flat-bar", "height_mm": 250, "web_mm": 6}
    assert steel(bar("floor", profile=flat))["it/flange-width"].verdict == "fail"
    assert "it/flange-width" not in steel(bar("floor", profile=flat, own={"cemented": True}))


@both
def test_keelson(build):
    for Loa, size in ((8, 100), (8.1, 120)):
        channel = partial(tee, shape="channel")
        assert_limit(
            "height", size, lambda h, Loa=Loa, c=channel: build(bar("keelson", profile=c(height_mm=h)), Loa=Loa)
        )
    assert build(bar("keelson", profile=tee()))["it/height"].verdict == "out-of-scope"


def test_a_keel_plate_beside_a_bar_keel_is_one_millimetre_thicker():
    found = steel(plate("keel"), bar("keel", "bar", area_cm2=15), Loa=8)
    assert (found["it/thickness"].required, "it/width" in found) == (5.5, False)


@pytest.mark.parametrize(("build", "kind"), [(steel, "steel"), (aluminium, "aluminium")])
def test_the_tables_end_at_15_knots_and_at_ice(build, kind):
    assert build(plate("bottom"), speed_kn=15)[f"craft/{kind}-speed"].verdict == "pass"
    for craft in ({"speed_kn": 15.1}, {"in_ice": True}, {"Loa": 15.1}):
        found = build(plate("bottom"), **craft)
        assert found[f"craft/{kind}-speed"].verdict == found["it/thickness"].verdict == "out-of-scope"


@pytest.mark.parametrize("method", ["simplified", "calculated"])
@pytest.mark.parametrize(
    ("slug", "key"),
    [("yield-strength", "yield_mpa"), ("tensile-strength", "tensile_mpa"), ("elongation", "elongation_percent")],
)
def test_steel_quality(method, slug, key):
    for value, verdict in ((STEEL[key], "pass"), (STEEL[key] - 0.1, "fail"), (None, "pending")):
        assert boat(plate("bottom"), hull=STEEL | {key: value}, method=method)[f"hull/{slug}"].verdict == verdict


@pytest.mark.parametrize(("parent", "verdict"), [(170, "pass"), (169, "fail"), (None, "pending")])
def test_the_parent_alloy_has_a_check_of_its_own(parent, verdict):
    found = aluminium(plate("bottom"), hull=ALUMINIUM | {"yield_mpa": 125, "parent_yield_mpa": parent})
    assert (found["hull/yield-strength"].verdict, found["it/thickness"].verdict) == (verdict, "pass")


def test_evidence_counts_against_a_tabled_hull():
    found = aluminium(plate("bottom"), evidence=[*heat("aluminium", yield_mpa=160), gauged("it", 12, 5)])
    assert (found["hull/yield-strength"].actual, found["it/thickness"].actual) == (160, 5)


@pytest.mark.parametrize(
    ("kind", "slug", "profile", "web", "actual"),
    [
        ("floor", "thickness", tee(web_mm=5), 4.9, 4.9),
        ("keel", "section-area", {"shape": "flat-bar", "height_mm": 100, "web_mm": 18}, 17.9, 17.9),
        # 90 by 6 on 4.5 mm plate is 13.5 cm³ in the readings. The table wants 22, or 90 by 8.
        ("frame", "section-modulus", {"shape": "flat-bar", "height_mm": 90, "web_mm": 8}, 6, 13.5),
    ],
)
def test_a_web_counts_as_gauged(kind, slug, profile, web, actual):
    parts = bar(kind, profile=profile, panel="shell"), plate("bottom", "shell", thickness_mm=4.5)
    drawn, built = (aluminium(*parts, Loa=8, evidence=each)[f"it/{slug}"] for each in ([], [gauged("it", web)]))
    assert (drawn.verdict, built.verdict, built.actual) == ("pass", "fail", pytest.approx(actual, abs=0.05))


@pytest.mark.parametrize(("build", "modulus"), [(steel, 18), (aluminium, 27)])
def test_a_web_frame_among_the_tabled_frames_is_no_weaker_than_they_are(build, modulus):
    assert_limit(
        "section-modulus", modulus, lambda W: build(bar("side-web", section_modulus_cm3=W), bar("frame", "f"), Loa=15)
    )
