"""What must hold for any design, tried on variants of the four examples under all the books.

HULLBOOK_DEPTH multiplies the number of variants.
"""

import os
import random
import re
from collections import defaultdict
from math import ceil, isfinite

import pytest
from pydantic import ValidationError
from variants import EXAMPLES, hull_workings, leaves, mutated, parsed, under_every_book

from hullbook.core.engine.evaluate import Engine
from hullbook.core.library import installed_books
from hullbook.core.log.memory import MemoryFacts

DEPTH = int(os.environ.get("HULLBOOK_DEPTH", "1"))
STEPS = 4

# The keys that measure material, each by the end of its path.
MATERIAL = """
    thickness_mm plies.count plies.g_m2 panels.width_mm timbers.width_mm timbers.length_mm section_modulus_cm3
    profile.height_mm profile.width_mm crown_width_mm flange_width_mm flange_mm web_mm webs wall_mm wash_plate_mm
    scarf_mm rabbet_mm arm_mm fastenings.count fastenings.length_mm diameter_mm throat_mm end_length_mm middle_mm
    head_mm foot_mm stock_mm square_mm square_height_mm hub_mm modulus_cm3 area_mm2 bearing.length_mm
    stern_bearing_length_mm blade_width_mm bolts bolt_mm bolt_root_mm washer_mm pin_mm section_mm2 laminate_mm
    breaking_load_n anchors.mass_kg chain_m chain_mm rope.length_m wire_mm conductor_mm2 bonding_mm2 plate_m2
"""

# Where a book sets one minimum by another size as fitted: that size, and the checks that follow it.
TIED = {
    "panels.thickness_mm": {
        "gl-2003 1.A.3.3.3": "blade-thickness",  # a wooden blade, by the bottom
        "gl-2003 1.B.7.1.7": "flange-width glass-weight",  # bonding angles, by the plywood that they hold
        "gl-2003 1.D.9.1": "width rabbet",  # the stem, by the planking
        "gl-2003 1.D.11.3.1": "diameter",  # screws, by the planking
        "gl-2003 1.D.11.3.2": "length",
        "gl-2003 1.D.11.5.4": "diameter",
        "gl-2003 1.D.11.5.5": "length",
        "gl-2003 1.E.6.4": "glued-scarf",
        "nbs-1990 C29.8.3": "length",
        "pcd-818 7.2.5": "flange-width glass-weight",
        "prs-1996 12.3.1": "web-thickness",  # a floor is as thick as the bottom
        "prs-1996 15.2.3": "plank-width",
        "prs-1996 15.2.4": "butt-shift",
        "prs-1996 15.2.5": "scarf",
    },
    "panels.plies": {"prs-1996 6.1.10": "transom-glass", "prs-1996 9.4.1": "thickness"},  # both by the side
    "stiffeners.profile.height_mm": {
        "gl-2003 1.B.5.4": "web-thickness",  # a taller web must be thicker
        "gl-2003 1.D.6.1": "scarf",
        "gl-2003 1.D.9.6": "thickness",  # the horn timber, by the backbone that it joins
        "nbs-1990 C25.12.2": "height",
        "prs-1996 7.4.1": "web-glass",
        "prs-1996 13.2.3": "drawn-end-weld-length",
    },
    "stiffeners.profile.width_mm": {
        "nbs-1990 C25.5.1": "height-ratio",
        "nbs-1990 C25.12.2": "width",  # a floor, by its frame
    },
    "stiffeners.profile.crown_width_mm": {"prs-1996 7.4.1": "crown-glass"},
    "stiffeners.profile.plies": {"gl-2003 1.B.7.1.4": "flange-width", "nbs-1990 C26.10.1": "bond-breadth"},
    "stiffeners.profile.web_mm": {"gl-2003 1.F.8.2.5": "top-chord", "prs-1996 12.3.3": "flange-width"},
    "timbers.thickness_mm": {"gl-2003 1.D.7.1.4": "width"},
    "rudders.lower_bearing.diameter_mm": {"gl-2003 1.A.3.3.6": "lower-bearing-height"},
    "rudders.upper_bearing.diameter_mm": {"gl-2003 1.A.3.3.6": "upper-bearing-height"},
    "shafts.diameter_mm": {"nbs-1990 C10.2.1": "tube-bearing-length tube-bearing-wall"},
    "circuits.area_mm2": {"gl-2003 4.F.4.2": "strands"},
    "mooring.tow_line": {"gl-2003 1.G.2.1.3": "towing-point"},  # the point must hold what the line can
}


def is_tied(check, size):
    clause, slug = f"{check.rulebook} {check.clause}", check.id.rpartition("/")[2]
    return any(slug in tied.get(clause, "").split() for start, tied in TIED.items() if size.startswith(start))


def sizes(design):
    """The places of each measure of material, by table and key."""
    found = defaultdict(list)
    for path, holder, key in leaves(design):
        name = ".".join(each for each in path if isinstance(each, str))
        if name.endswith(tuple(MATERIAL.split())) and not re.search(r"rules|inputs|maker_|hatch_|keel_bolt", name):
            found[name].append((holder, key))
    return found


def scale(design, places, factor):
    """Unless that makes the design invalid."""
    before = [holder[key] for holder, key in places]
    for (holder, key), size in zip(places, before, strict=True):
        holder[key] = ceil(size * factor) if key in ("count", "bolts", "webs") else size * factor
    try:
        parsed(design)
    except ValidationError:
        for (holder, key), size in zip(places, before, strict=True):
            holder[key] = size


def checks_of(design):
    found = Engine(installed_books()).unsupervised(parsed(design), MemoryFacts()).run_all().values()
    return {each.id: each.check for each in found if each.check}


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize("seed", range(DEPTH))
def test_more_material_never_fails_a_minimum(name, seed):
    """The design is thinned at random, so that many limits are near, and then built up a few sizes at a time."""
    draw = random.Random(f"{name} {seed}")
    design = under_every_book(name, draw)
    found = sizes(design)
    for places in found.values():
        scale(design, places, draw.uniform(0.5, 1))
    order, before = draw.sample(list(found), len(found)), checks_of(design)
    for step in range(STEPS):
        for size in (grown := order[step::STEPS]):
            scale(design, draw.sample(found[size], draw.randint(1, len(found[size]))), draw.choice([1.05, 1.3, 2]))
        after = checks_of(design)
        broken = [
            (key, now.clause, now.comparison or now.reason)
            for key, now in after.items()
            if now.verdict == "fail" and now.relation != "≤" and key in before and before[key].verdict == "pass"
            if not any(is_tied(now, size) for size in grown)
        ]
        assert not broken, f"{broken} after growing {grown}"
        before = after


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize("seed", range(2 * DEPTH))
def test_no_valid_design_crashes_a_rule(name, seed):
    draw = random.Random(f"{name} {seed}")
    design = mutated(under_every_book(name, draw), draw, draw.choice([5, 20, 60]))
    for each in hull_workings(design, draw):
        check = each.check
        numbers = [check.actual, check.required, *(step.value for step in each.steps)]
        assert all(isfinite(number) for number in numbers if number is not None), check.id
        assert "breaks down" not in check.reason, check.id
        assert check.verdict in ("pass", "fail") or check.reason, check.id


def test_a_wooden_floor_may_also_be_a_web_frame():
    design = under_every_book("curlew-31", random.Random(0))
    floors = next(each for each in design["stiffeners"] if each["name"] == "floors")
    floors["inputs"]["prs-1996"]["web_frame"] = True
    found = checks_of(design)
    assert [found[f"prs-1996/floors/{slug}"].clause for slug in ("spacing", "web-spacing")] == ["16.7.1", "16.13.1"]
