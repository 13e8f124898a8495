"""What must hold for any design and any evidence."""

from math import isfinite

from hypothesis import HealthCheck, given, settings, strategies as st

from hullbook.core.rulekit import CraftType, Fabric, JointKind, StiffenerKind, Zone
from support import checks, coupons, gauged, mat, panel, stiffener, workings

seeded = settings(
    derandomize=True, deadline=None, database=None, max_examples=80, suppress_health_check=[HealthCheck.too_slow]
)
pick = st.sampled_from


def usually(values):
    """A value, or now and then none."""
    return st.tuples(values, st.integers(0, 11)).map(lambda pair: None if pair[1] == 11 else pair[0])


def number(low, high):
    return usually(st.floats(low, high))


def table(**keys):
    return st.fixed_dictionaries(keys)


FABRICS = pick([Fabric.MAT] * 6 + list(Fabric))
PLIES = usually(st.lists(table(fabric=FABRICS, g_m2=st.floats(10, 20_000)), min_size=1, max_size=2))
MEMBER = {
    "position_m": number(0, 6),
    "below_deck_m": number(0, 100),
    "camber_mm": number(0, 5000),
    "deckhouse_height_m": number(0.001, 10),
    "tank_head_m": pick([None, None, 0.001, 100]),
}
PANELS = table(
    zone=pick(Zone),
    short_side_mm=number(20, 1000),
    long_side_mm=number(1000, 30_000),
    thickness_mm=st.none() | number(0.1, 300),
    **MEMBER,
).flatmap(
    lambda keys: (table(material=pick(["hull", "rich"]), plies=PLIES) | table(material=pick(["plywood", "steel"]))).map(
        keys.__or__
    )
)
PROFILES = table(shape=st.just("top-hat"), height_mm=number(5, 2000), crown_width_mm=number(0.1, 5000), plies=PLIES)
STIFFENERS = st.builds(
    lambda *tables: {key: value for each in tables for key, value in each.items()},
    table(material=pick(["hull", "rich", "plywood"]), panel=usually(pick(["p0", "p1"])), **MEMBER),
    table(spacing_mm=number(20, 30_000), span_m=number(0.001, 100), ends=pick(["fixed", "free"])),
    table(kind=pick(StiffenerKind)) | st.just({"kind": "floor", "carries_ballast": True, "at_keel_end": True}),
    table(profile=PROFILES) | table(section_modulus_cm3=number(0.001, 1e7)),
)
JOINTS = table(
    kind=pick(JointKind),
    member=usually(pick(["p0", "p1", "s0"])),
    plies=PLIES,
    sides=usually(pick([1, 2])),
    inputs=table(**{"gl-2003": table(location=usually(pick(["main-bulkhead", "forebody", "aft"])))}),
)
CLAIMS = {"flexural_mpa": st.floats(80, 400), "tensile_mpa": st.floats(40, 300), "modulus_mpa": st.floats(3000, 20_000)}
LAMINATES = st.fixed_dictionaries({"glass_content": st.just(0.30) | st.floats(0.15, 0.8)}, optional=CLAIMS)
CRAFT = table(
    type=pick(CraftType),
    L=st.floats(5.5, 25),
    speed_kn=number(0, 30),
    category=usually(pick(["I", "II", "III", "IV", "V"])),
    extra_deck_load_kn_m2=number(0, 500),
    hull=LAMINATES,
)

RANGES = {
    "glass-content": (0.10, 0.80),
    "flexural-strength": (30, 400),
    "tensile-strength": (20, 300),
    "tensile-modulus": (1500, 20_000),
    "interlaminar-shear-strength": (3, 30),
}


@st.composite
def records(draw):
    tested = draw(pick([*RANGES, "glass-content", "thickness"]))
    if tested == "thickness":
        return gauged(draw(pick(["p0", "p1"])), draw(st.floats(1, 30)))
    # At exactly 30 % glass the book's rounded values apply, which lie up to 0.25 MPa below its formulas.
    value = draw(st.floats(*RANGES[tested]).filter(lambda value: abs(value - 0.30) > 1e-6))
    return coupons(tested, value, material=draw(pick(["hull", "hull", "rich"])))


def numbered(prefix, parts):
    return [part | {"name": f"{prefix}{index}"} for index, part in enumerate(parts)]


@seeded
@given(
    craft=CRAFT,
    panels=st.lists(PANELS, min_size=2, max_size=4),
    stiffeners=st.lists(STIFFENERS, min_size=1, max_size=3),
    joints=st.lists(JOINTS, max_size=2),
    evidence=st.lists(records(), max_size=3),
)
def test_no_valid_design_crashes_a_rule(design, craft, panels, stiffeners, joints, evidence):
    parts = *numbered("p", panels), *numbered("s", stiffeners), *numbered("j", joints)
    for each in workings(design(*parts, **craft), *evidence).values():
        assert all(isfinite(step.value) for step in each.steps)
        assert each.check.required is None or each.check.required > 0
        assert each.check.verdict in ("pass", "fail") or each.check.reason
        assert "breaks down" not in each.check.reason


PROFILE = {"shape": "top-hat", "height_mm": 70, "crown_width_mm": 60, "plies": [mat(450, 4)]}
MEMBERS = (
    panel("p0", "bottom"),
    panel("p1", "side", thickness_mm=7, tank_head_m=1),
    panel("keel", "keel"),
    stiffener("floor", "floor", carries_ballast=True),
    stiffener("frame", "frame", section_modulus_cm3=None, panel="p1", profile=PROFILE),
    stiffener(
        "stringer", "bottom-longitudinal", material="rich", section_modulus_cm3=None, panel="p0", profile=PROFILE
    ),
)


@seeded
@given(craft=pick(["sail", "work"]), hull=LAMINATES, evidence=st.lists(records(), min_size=1, max_size=6))
def test_added_evidence_never_lowers_a_requirement_or_enlarges_a_stiffener(design, craft, hull, evidence):
    boat = design(*MEMBERS, craft=craft, hull=hull)
    before = checks(boat)
    for count in range(1, len(evidence) + 1):
        after = checks(boat, *evidence[:count])
        for key, was in before.items():
            now = after[key]
            assert not (was.required and now.required) or now.required >= was.required * (1 - 1e-9), key
            if was.quantity == "section-modulus" and was.actual and now.actual:
                assert now.actual <= was.actual * (1 + 1e-9), key
        before = after
