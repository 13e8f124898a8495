"""8.1, 8.8 and B.6: changes of section, and riveted joints. The draft misprints 8.8 as 1.6 and 8.2."""

from functools import partial
from math import pi

from hullbook.core.rulebooks.pcd818 import readings
from hullbook.core.rulebooks.pcd818.inputs import joint_inputs, stiffener_inputs
from hullbook.core.rulebooks.pcd818.shear import SHEAR_KEYS, shear_flow
from hullbook.core.rulebooks.pcd818.subjects import having, in_full, joints, made_of, stiffeners
from hullbook.core.rulebooks.pcd818.terms import PART_5, stated
from hullbook.core.rulekit import (
    METALS,
    Facts,
    Joint,
    JointKind,
    Level,
    Measure,
    Outcome,
    Quantity,
    Rules,
    Stiffener,
    at_least,
    at_most,
    given,
    greatest,
    least,
    named,
    needed,
    total,
)

rules = Rules()
advise = partial(rules.add, level=Level.ADVICE)

_riveted = joints(JointKind.RIVETED)
_tapered = in_full(having(made_of(stiffeners, *METALS), "taper_slope"))


@rules.add("8.1", "Slope at a change of section", Measure("taper-slope"), _tapered)
def taper(facts: Facts, stiffener: Stiffener) -> Outcome:
    slope = given(stiffener_inputs(facts, stiffener), "taper_slope", "s", "slope of the taper")
    return at_most(slope, named("s_max", Quantity(1) / 3, "", "steepest slope", reading=readings.TAPER))


def _plates(joint: Joint) -> list[Quantity]:
    plates = needed(joint.plates_mm, joint, "plates_mm")
    return [stated(f"t_{number}", each, "mm", "thickness of a plate") for number, each in enumerate(plates, 1)]


def _diameter(joint: Joint) -> Quantity:
    return given(joint, "rivet_diameter_mm", "d_r", "rivet diameter")


def _pitch(joint: Joint) -> Quantity:
    return given(joint, "rivet_pitch_mm", "s_r", "rivet pitch")


def _rows(joint: Joint) -> Quantity:
    return given(joint, "rivet_rows", "n_r", "rows of rivets")


def _row_spacing(facts: Facts, joint: Joint) -> Quantity:
    return given(joint_inputs(facts, joint), "row_spacing_mm", "s_t", "distance between rows")


def _least_pitch(joint: Joint) -> Quantity:
    return named("s_min", 2.5 * _diameter(joint), "mm", "least distance between rivets")


@advise("8.8.3", "Rivet diameter", Measure("rivet-diameter", "mm"), _riveted)
def rivet_diameter(facts: Facts, joint: Joint) -> Outcome:
    plates = _plates(joint)
    return at_least(_diameter(joint), named("d_req", greatest(*plates, 0.25 * total(*plates)), "mm", "least diameter"))


@advise("8.8.3", "Rivets clear of the edge", Measure("edge-distance", "mm"), _riveted)
def edge_distance(facts: Facts, joint: Joint) -> Outcome:
    required = named("e_req", 1.5 * greatest(*_plates(joint)), "mm", "least distance", reading=readings.RIVET_EDGE)
    return at_least(given(joint, "edge_distance_mm", "e", "distance to the edge"), required)


@advise("8.8.3", "Rivet pitch", Measure("rivet-pitch", "mm"), _riveted)
def rivet_pitch(facts: Facts, joint: Joint) -> Outcome:
    return at_least(_pitch(joint), _least_pitch(joint))


@advise("8.8.3", "Distance between rows of rivets", Measure("row-spacing", "mm"), _riveted)
def row_spacing(facts: Facts, joint: Joint) -> Outcome | None:
    return at_least(_row_spacing(facts, joint), _least_pitch(joint)) if _rows(joint) > 1 else None


@advise("8.8.4", "Rows in a watertight seam", Measure("rivet-rows"), _riveted)
def watertight_rows(facts: Facts, joint: Joint) -> Outcome | None:
    return at_least(_rows(joint), 2) if needed(joint.watertight, joint, "watertight") else None


@advise("8.8.4", "Pitch in a watertight seam", Measure("watertight-pitch", "mm"), _riveted)
def watertight_pitch(facts: Facts, joint: Joint) -> Outcome | None:
    if not joint.watertight:
        return None
    limit = named("s_max", 4 * least(*_plates(joint)), "mm", "greatest distance between rivets")
    distances = [_pitch(joint)]
    if joint.rivet_rows != 1 and joint_inputs(facts, joint).row_spacing_mm:  # 8.8.3 asks for it where it is absent
        distances.append(_row_spacing(facts, joint))
    outcome = at_most(greatest(*distances), limit)
    if joint.rivet_diameter_mm and _least_pitch(joint) > limit:
        return outcome.because(
            f"No pitch meets both this and the {_least_pitch(joint).value:g} mm of 8.8.3. Use a thinner rivet or "
            "thicker plate, or show by test that the seam is tight."
        )
    return outcome


@advise("B.6.2", "Force on each rivet", Measure("rivet-force", "N"), having(_riveted, *SHEAR_KEYS))
def rivet_force(facts: Facts, joint: Joint) -> Outcome:
    inputs, d, plates = joint_inputs(facts, joint), _diameter(joint), _plates(joint)
    tau = given(inputs, "rivet_shear_mpa", "τ_d", "design shear stress of the rivet", hint=PART_5)
    sigma = given(inputs, "rivet_stress_mpa", "σ_d,r", "design stress of the rivet", hint=PART_5)
    stresses = needed(inputs.plate_stresses_mpa, inputs, "plate_stresses_mpa", hint=PART_5)
    bearers = [("r", sigma, least(*plates), "the rivet")] + [
        (str(n), stated(f"σ_d,{n}", stress, "MPa", "design stress of a plate"), t, f"plate {n}")
        for n, (stress, t) in enumerate(zip(stresses, plates, strict=True), 1)
    ]
    capacities = [named("f_rs", tau * pi * d**2 / 4, "N", "capacity in shear")]
    for mark, stress, t, what in bearers:
        bearing = named(
            f"σ_db,{mark}", 1.8 * stress, "MPa", f"bearing stress of {what}", reading=readings.RIVET_BEARING
        )
        capacities.append(named(f"f_rb,{mark}", bearing * d * t, "N", f"capacity of {what} in bearing"))
    force = named("f_r", shear_flow(inputs) * _pitch(joint) / _rows(joint), "N", "force on each rivet")
    return at_most(force, named("f_d", least(*capacities), "N", "design force of a rivet"))
