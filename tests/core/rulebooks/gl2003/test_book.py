"""The book as a whole: no member escapes, and the ledger tells the truth."""

import tomllib
from itertools import pairwise

import pytest

from hullbook.core.rulebooks.gl2003 import BOOK
from hullbook.core.rulekit import Coverage, MaterialKind, StiffenerKind, Zone
from support import ROOT, checks, coupons, mat, panel, stiffener, workings

PLACE = {"below_deck_m": 1, "deckhouse_height_m": 1}
TESTED = {rule.measure.quantity for rule in BOOK.rules if rule.clause == "1.B.3.2"}
STRESS = {"load": "extreme", "cycles": 10, "r3": 0.8, "r4": 0.7, "r7": 0.8, "r8": 0.7}


def one_of_everything(sound):
    """Every kind of part, either far above its limits or far below them."""
    size = 20 if sound else 1
    plies, sizes = [mat(600, size)], PLACE | {"section_modulus_cm3": size**2}
    joint = {"plies": [mat(450, size)], "sides": 2 if sound else 1, "flange_width_mm": 30 * size, "overlap_mm": size**2}
    profile = {"shape": "top-hat", "height_mm": 90, "crown_width_mm": 60, "flange_width_mm": size**2, "plies": plies}
    plywood = {"material": "plywood", "plies": None, "thickness_mm": size, "inputs": {"gl-2003": {"span_m": 1}}}
    return [
        *(panel(f"{zone}-panel", zone, plies=plies, width_mm=30 * size, **PLACE) for zone in Zone if zone != "tank"),
        panel("tank", "tank", plies=plies, tank_head_m=1, tank_contents="water" if sound else "petrol"),
        panel("analysed", "deck", inputs={"gl-2003": {"stress": STRESS | {"stress_mpa": 100 / size}}}),
        panel("plywood-bulkhead", "partial-bulkhead", **plywood),
        *(stiffener(f"{kind}-stiffener", kind, tank_head_m=1, **sizes) for kind in StiffenerKind),
        stiffener("keel-floor", "floor", carries_ballast=True, at_keel_end=True, **sizes),
        stiffener("top-hat", "frame", section_modulus_cm3=None, panel="side-panel", profile=profile),
        {"name": "lap", "kind": "overlap", **joint},
        {"name": "on-grp", "kind": "bonding-angle", "member": "bulkhead-panel", **joint},
        {"name": "on-plywood", "kind": "bonding-angle", "member": "plywood-bulkhead", **joint}
        | {"inputs": {"gl-2003": {"location": "main-bulkhead"}}},
    ]


@pytest.fixture(scope="module")
def fleet(design):
    """The workings of boats that between them reach every clause that only a step cites."""
    strong, weak = ([coupons(tested, value) for tested in TESTED] for value in (9000, 10))
    steel = panel("steel", "side", material="steel", plies=None, position_m=1)
    odd = design(steel, stiffener("free", "deck-beam", ends="free"), hull={"shear_mpa": 70}, craft="motor", speed_kn=25)
    boats = [(odd,), (design(L=30),), (design(deck="open"),)]
    infused = {"hull": {"process": "infusion"}, "waterline_beam_m": 2, "depth_m": 1, "deadrise_deg": 20}
    boats.append((design(panel("p", "bottom"), settings={"canoe_draught_m": 0.4}, **infused),))
    for craft in ("sail", "motor"):
        claiming = {"gelcoat_mm": 0.5, "shear_mpa": 70}
        sound = design(*one_of_everything(sound=True), craft=craft, hull=claiming)
        unsound = design(*one_of_everything(sound=False), craft=craft, hull={"gelcoat_mm": 1})
        boats += [(sound, *strong, coupons("glass-content", 0.3)), (unsound, *weak, coupons("glass-content", 0.2))]
    return [each for boat in boats for each in workings(*boat).values() if each.check.rulebook == BOOK.id]


@pytest.mark.parametrize("craft", ["sail", "motor"])
@pytest.mark.parametrize("kind", [each for each in MaterialKind if each is not MaterialKind.CORE])
def test_no_member_goes_without_a_requirement(boat, craft, kind):
    bare = {"material": "any"}
    panels = [{"name": f"{zone}-panel", "zone": zone, **bare} for zone in Zone]
    stiffeners = [{"name": f"{each}-stiffener", "kind": each, **bare} for each in StiffenerKind]
    found = boat(*panels, *stiffeners, craft=craft, materials={"any": {"kind": kind}})
    held_back = {check.subject for check in found.values() if check.blocks and check.quantity != "described"}
    assert held_back >= {member["name"] for member in (*panels, *stiffeners)}


def test_nothing_is_sized_for_a_craft_outside_the_book(boat):
    found = boat(*one_of_everything(sound=True), L=25)
    passed = {check.quantity for check in found.values() if check.verdict == "pass"}
    assert passed == {"category", "tank-contents", "stress"}


@pytest.mark.parametrize("file", ["examples/dunlin-9.toml", "examples/petrel-28.toml", "templates/starter.toml"])
def test_the_shipped_designs_fail_nothing(file):
    found = checks(tomllib.loads((ROOT / file).read_text(encoding="utf-8")))
    assert [key for key, check in found.items() if check.verdict == "fail"] == []


def test_a_section_is_checked_exactly_when_a_rule_a_step_or_an_item_cites_it(fleet):
    steps = {step.clause for each in fleet for step in each.steps if step.clause}
    # The works approval, the papers and plan approval each serve more sections than the one that they cite.
    served = {"A.B.1", "A.B.3", "A.E.2", "F.B.1"}
    cited = {each.clause for each in (*BOOK.rules, *BOOK.papers)} | steps | served
    attested = {item.clause for item in BOOK.items}
    for clause in cited | attested:
        assert sum(section.holds(clause) for section in BOOK.ledger) == 1, clause
    for section in BOOK.ledger:
        is_checked = any(map(section.holds, cited))
        assert (section.coverage in (Coverage.COMPUTED, Coverage.MEASURED)) == is_checked, section.clause
        assert (section.coverage is Coverage.ATTESTED) == (not is_checked and any(map(section.holds, attested))), (
            section.clause
        )


def test_a_section_is_measured_exactly_when_its_rules_are():
    for section in BOOK.ledger:
        if kinds := {rule.kind for rule in BOOK.rules if section.holds(rule.clause)}:
            assert (section.coverage is Coverage.MEASURED) == (kinds == {"measured"}), section.clause


def test_the_ledger_lists_each_section_once_in_book_order():
    """Numbered sections come before the annexes, and within a part the numbers run on from 1."""
    clauses = [section.clause.split(".") for section in BOOK.ledger]
    assert clauses[0] == ["1", "A", "1"]
    for before, after in pairwise(clauses):
        if before[:2] == after[:2]:
            assert int(after[2]) == int(before[2]) + 1, after
        else:
            assert before[:2] < after[:2], after
            assert after[2:] in ([], ["1"]), after
