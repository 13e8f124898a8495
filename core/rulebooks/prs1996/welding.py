"""Welding: the conditions of 10.2 and the joints of chapter 13."""

from dataclasses import replace

from hullbook.core.rulekit import (
    Chapter,
    Coverage,
    Facts,
    Item,
    Level,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Section,
    Stage,
    Stiffener,
    at_least,
    at_most,
    given,
    greatest,
    holds,
    least,
    mill_certificates,
    named,
    needed,
)
from hullbook.core.welding import common, cover
from hullbook.core.welding.common import banded, if_stated, limit
from hullbook.core.welding.connections import END_CONNECTIONS, FLOOR_ENDS, TIGHT
from hullbook.core.welding.kit import QUALIFICATION, THROAT, WeldRules, welded_parts
from hullbook.core.welding.seams import Run, Seam

BANDS = Reading(
    "prs-weld-bands", "13.4", "Where the tables' bands overlap or leave a gap, the more demanding neighbour is taken."
)
THINNER = Reading(
    "prs-weld-thinner-part", "13.4.1", "The figure is lost. Of unequal parts the thinner is g, as it is in 13.6.1."
)

# Table 13.4.2: least and greatest g, length, pitch. The last band begins above 9 mm.
_INTERMITTENT = ((3, 4.5, 25, 100), (5, 6.5, 30, 120), (7, 8.5, 40, 160), (9 + 1e-6, 200, 55, 220))
_CONTINUOUS = (*TIGHT, *END_CONNECTIONS, *FLOOR_ENDS, "engine-foundation")
_OF_STIFFENERS = (
    *("floor-to-shell", "frame-to-shell", "girder-to-plating", "girder-in-tank"),
    *("stiffener-to-plating", "unloaded-stiffener"),
)

rules = WeldRules()
rules.work("10.2.2", "Welder is licensed", QUALIFICATION)(cover.welder_qualified)


@rules.work("10.2.1", "Care is taken in hard frost", Measure("cold-welding"))
def cold(facts: Facts, run: Run) -> Outcome | None:
    return common.warmed_below(run, -5)


@rules.sizes("13.2.2", "Distance to the next butt", Measure("butt-distance", "mm"))
def butt_distance(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "butt_distance_mm", "distance", 100 if seam.joint == "butt" else 50)


@rules.sizes("13.2.2", "Distance to the next fillet", Measure("fillet-distance", "mm"))
def fillet_distance(facts: Facts, seam: Seam) -> Outcome | None:
    return if_stated(seam, "fillet_distance_mm", "distance", 50) if seam.joint == "butt" else None


@rules.sizes("13.2.3", "Weld is continuous", Measure("continuous-weld"))
def continuous(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint == "lap":  # 13.5.2
        return holds(seam.pattern == "double-continuous", f"The lap is {seam.pattern}, and must be closed all round.")
    return common.continuous(seam, _CONTINUOUS, both_sides=False)


@rules.sizes("13.2.3", "Continuous length at a stiffener's ends", Measure("end-weld-length", "mm"))
def end_length(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_intermittent:
        return None
    if not isinstance(member := seam.member, Stiffener):
        if seam.known_connection not in _OF_STIFFENERS:
            return None
        raise Missing(f'Weld "{seam.name}" holds a stiffener, whose height counts. Make that stiffener its member.')
    height = given(needed(member.profile, member, "profile"), "height_mm", "h", "height of the stiffener")
    return at_least(seam.size("end_length_mm", "l_e", "end length"), limit("l_min", 1.5 * height, "least end length"))


@rules.sizes("13.3.1", "Edges of a butt", Measure("edge-preparation"))
def edges(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "butt" or seam.thicker <= 5:
        return None
    return holds(
        seam.need("edges") != "square", f"The edges are {seam.get('edges')}, in plate over 5 mm.", seam.thicker
    )


@rules.sizes("13.3.1", "Sides from which a butt is welded", Measure("welded-sides"))
def sides(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "butt" or seam.thicker <= 3:
        return None
    return at_least(seam.size("sides", "n", "sides welded", ""), 2)


@rules.sizes("13.3.2", "Taper to a thinner plate", Measure("taper"))
def taper(facts: Facts, seam: Seam) -> Outcome | None:
    is_step = seam.thicker - seam.thinner > least(0.25 * seam.thinner, 3)
    return common.tapered(seam) if seam.joint == "butt" and is_step else None


@rules.sizes("13.4.1", "Fillet throat", THROAT)
def throat(facts: Facts, seam: Seam) -> Outcome | None:
    if not seam.is_filleted:
        return None
    g = named(
        "g", seam.thinner, "mm", "thickness of the part", reading=THINNER if seam.thinner < seam.thicker else None
    )
    tabled = 2.0 if g < 4 else 2.5 if g < 6.5 else banded(g, [(8, 3.0)]) or 3.5
    required = limit("a_req", tabled, "throat of Table 13.4.1", BANDS if g.value == 6.5 else None)
    return replace(at_least(seam.throat, required), basis=(g,))


def _tabled_spacing(seam: Seam) -> tuple[Quantity, Quantity]:
    g = seam.thinner.value
    if g < 3:
        raise OutOfScope("Table 13.4.2 begins at 3 mm.")
    below = [row for row in _INTERMITTENT if row[0] <= g][-1]
    above = next(row for row in _INTERMITTENT if g <= row[1])
    reading = None if below is above else BANDS
    return limit("l_min", above[2], "tabled length", reading), limit("t_max", below[3], "tabled pitch", reading)


@rules.sizes("13.4.2", "Length of intermittent welds", Measure("weld-length", "mm"), level=Level.ADVICE)
def weld_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.length, _tabled_spacing(seam)[0]) if seam.is_intermittent else None


@rules.sizes("13.4.2", "Pitch of intermittent welds", Measure("weld-pitch", "mm"), level=Level.ADVICE)
def weld_pitch(facts: Facts, seam: Seam) -> Outcome | None:
    return at_most(seam.pitch, _tabled_spacing(seam)[1]) if seam.is_intermittent else None


@rules.sizes("13.5.2", "Width of lap", Measure("lap-width", "mm"))
def lap_width(facts: Facts, seam: Seam) -> Outcome | None:
    return common.overlap(seam)


@rules.sizes("13.6.1", "Length of slots", Measure("slot-length", "mm"))
def slot_length(facts: Facts, seam: Seam) -> Outcome | None:
    return at_least(seam.length, _tabled_spacing(seam)[0]) if seam.joint == "slot" else None


@rules.sizes("13.6.1", "Pitch of slots", Measure("slot-pitch", "mm"))
def slot_pitch(facts: Facts, seam: Seam) -> Outcome | None:
    return at_most(seam.pitch, _tabled_spacing(seam)[1]) if seam.joint == "slot" else None


@rules.sizes("13.6.1", "Width of slots", Measure("slot-width", "mm"))
def slot_width(facts: Facts, seam: Seam) -> Outcome | None:
    narrowest = limit("w_min", greatest(2 * seam.attached, 12), "narrowest slot")
    return at_least(seam.size("slot_width_mm", "w", "slot width"), narrowest) if seam.joint == "slot" else None


@rules.sizes("13.6.2", "Width of the bar under slots", Measure("slot-base-width", "mm"))
def slot_base(facts: Facts, seam: Seam) -> Outcome | None:
    narrowest = limit("w_min", least(4 * seam.attached, 20), "narrowest bar")
    return at_least(seam.size("base_width_mm", "w", "width of the bar"), narrowest) if seam.joint == "slot" else None


@rules.sizes("13.6.4", "Slots join no important part", Measure("slot-use"))
def slot_use(facts: Facts, seam: Seam) -> Outcome | None:
    if seam.joint != "slot":
        return None
    return holds(
        not seam.is_highly_stressed, f"The joint is {'' if seam.is_highly_stressed else 'not '}highly stressed."
    )


_ITEMS = (
    (
        "weld-layout",
        "13.2",
        Stage.DESIGN,
        "Seams can be reached, keep their distance, and are laps only where need be.",
    ),
    (
        "stiffener-joints",
        "13.7",
        Stage.DESIGN,
        "Stiffeners are butted where the load is low, and joined as the book shows.",
    ),
    (
        "welding-conditions",
        "10.2",
        Stage.SHELL,
        "PRS licensed the welders; the site had no frost, damp or draught; electrodes were dry; cooling was slow.",
    ),
    ("welding-consumables", "13.1.1", Stage.SHELL, "PRS has approved the welding consumables."),
    (
        "weld-quality",
        "13.3",
        Stage.FRAMING,
        "Roots are fused, the order of welding limited distortion, and slots are rounded and not filled with weld.",
    ),
    ("metal-preservation", "10.2.4", Stage.FINAL, "The hull is coated as the coating's maker directs."),
)

CHAPTER = Chapter(
    rules=[mill_certificates("10.1.1"), *rules],
    readings=[BANDS, THINNER],
    items=[Item(*each, welded_parts) for each in _ITEMS],
    ledger=[
        Section("10.1", "Metals in general", Coverage.MEASURED, "Whether a certificate meets Part VI, another book."),
        Section("10.2", "Conditions for welding", Coverage.MEASURED, "Welds logged with no temperature."),
        Section("13.1", "Welding consumables", Coverage.ATTESTED),
        Section("13.2", "Laying out welds", Coverage.COMPUTED, "Distances that no weld states."),
        Section("13.3", "Butts", Coverage.COMPUTED),
        Section("13.4", "Fillets", Coverage.COMPUTED),
        Section("13.5", "Laps", Coverage.COMPUTED),
        Section("13.6", "Slot welds", Coverage.COMPUTED),
        Section("13.7", "Joints between stiffeners", Coverage.ATTESTED),
    ],
)
