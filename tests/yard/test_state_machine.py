"""Random records, backdatings, corrections and retractions, against the engine's two promises."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import HealthCheck, settings, strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from hullbook.yard import Refusal, Yard
from support import dump, mat, panel, sloop, stiffener, write_design

HULLS = st.sampled_from(["H1", "H2"])
DAYS = st.integers(1, 28).map(lambda day: f"2025-02-{day:02}")
RANGES = {
    "flexural-strength": (110, 240),
    "tensile-strength": (60, 120),
    "tensile-modulus": (5000, 9000),
    "glass-content": (18, 45),
}
SHARES = st.lists(st.integers(0, 10).map(lambda tenths: tenths / 10), min_size=1, max_size=3)


def within(shares, low, high):
    return [low + share * (high - low) for share in shares]


def revision_b():
    """Adds a second laminate with a claim and a top-hat, and renames a panel, so that checks come and go."""
    design = sloop(revision="B")
    design["materials"]["liner"] = {"kind": "grp", "glass_content": 0.35, "flexural_mpa": 190}
    design["panels"][3] = panel("foredeck", "deck", material="liner")
    profile = {"shape": "top-hat", "height_mm": 60, "crown_width_mm": 50, "flange_width_mm": 70, "plies": [mat(450, 4)]}
    design["stiffeners"][1] = stiffener(
        "frame", "frame", material="liner", panel="side", profile=profile, section_modulus_cm3=None
    )
    return design


def outcome(yard, hull, **when):
    """Less the findings, which record that failed evidence was amended."""
    status = yard.status(hull, **when)
    checks = [each for each in status.checks if each.quantity != "finding"]
    return status.revision, [(each.id, each.verdict, each.required, each.actual) for each in checks]


class YardMachine(RuleBasedStateMachine):
    def __init__(self, template):
        super().__init__()
        self.template, self.folder = template, TemporaryDirectory()
        self.db = shutil.copy(template, Path(self.folder.name) / "yard.db")
        self.yard = Yard.open(self.db)
        self.in_force = {}  # position: (method, hull, arguments), the model that the log is held against
        self.seen = {}

    def teardown(self):
        self.yard.close()
        self.folder.cleanup()

    def record(self, method, hull, **arguments):
        self.in_force[getattr(self.yard, method)(hull, **arguments).event] = method, hull, arguments

    @initialize(random=st.randoms(use_true_random=True))
    def start(self, random):
        self.random = random

    @rule(hull=HULLS, tested=st.sampled_from(list(RANGES)), shares=SHARES, on=DAYS)
    def coupon(self, hull, tested, shares, on):
        material = self.random.choice(self.yard.status(hull).materials)
        self.record(
            "log_coupon", hull, material=material, property=tested, values=within(shares, *RANGES[tested]), on=on
        )

    @rule(hull=HULLS, shares=SHARES, on=DAYS)
    def gauge(self, hull, shares, on):
        member = self.random.choice(self.yard.status(hull).panels)
        self.record("log_thickness", hull, member=member, values=within(shares, 4, 12), on=on)

    @rule(hull=HULLS, revision=st.sampled_from("AB"), day=DAYS)
    def adopt(self, hull, revision, day):
        # Each revision has its own hour, since acts at the very same time do go by log order.
        self.record("adopt_revision", hull, revision=revision, on=f"{day}T{ord(revision) - 55}:00")

    @precondition(lambda self: self.in_force)
    @rule()
    def retract(self):
        event = self.random.choice(list(self.in_force))
        self.yard.retract(event, reason="slip")
        del self.in_force[event]

    @precondition(lambda self: any("values" in arguments for _, _, arguments in self.in_force.values()))
    @rule(shares=SHARES, on=DAYS)
    def correct(self, shares, on):
        event = self.random.choice([event for event, (_, _, each) in self.in_force.items() if "values" in each])
        method, hull, arguments = self.in_force[event]
        fix = {"values": within(shares, *RANGES.get(arguments.get("property"), (4, 12))), "on": on}
        try:
            correction = self.yard.correct(event, reason="slip", **fix).event
        except Refusal:  # nothing differs, or the hull's revision has lost the material or panel
            return
        del self.in_force[event]
        self.in_force[correction] = method, hull, arguments | fix

    @invariant()
    def incremental_equals_replayed(self):
        position = self.yard.info().position
        assert self.yard.hulls() == self.yard.hulls(known_at=position)
        for hull in ("H1", "H2"):
            self.seen[hull, position] = self.yard.status(hull)
            assert self.seen[hull, position] == self.yard.status(hull, known_at=position)

    @rule()
    def incremental_equals_rebuilt(self):
        """On a copy, so that an error in the stored state could still build up."""
        tables, copy = ("facts", "records", "checks", "dependencies", "hulls"), Path(self.folder.name) / "copy.db"
        self.yard.close()
        shutil.copy(self.db, copy)
        with Yard.open(copy) as rebuilt:
            assert rebuilt.rebuild().changed == ()
        assert dump(copy, *tables) == dump(self.db, *tables)

    @rule()
    def what_was_known_stays_known(self):
        (hull, position), then = self.random.choice(list(self.seen.items()))
        assert self.yard.status(hull, known_at=position) == then

    @rule(day=DAYS)
    def entry_order_does_not_matter(self, day):
        """The records in force, entered afresh in another order and with no amendments, give the same verdicts."""
        records = self.random.sample(list(self.in_force.values()), len(self.in_force))
        with Yard.open(shutil.copy(self.template, Path(self.folder.name) / "other.db")) as other:
            for method, hull, arguments in records:
                names = {arguments.get("material"), arguments.get("member")}
                # A result is only taken while the hull's revision has its material or panel.
                borrowed = other.adopt_revision(
                    hull, revision="B" if names & {"liner", "foredeck"} else "A", on="2025-06-01"
                )
                getattr(other, method)(hull, **arguments)
                other.retract(borrowed.event, reason="only borrowed")
            for hull in ("H1", "H2"):
                assert outcome(other, hull) == outcome(self.yard, hull)
                assert outcome(other, hull, as_of=day) == outcome(self.yard, hull, as_of=day)


@pytest.fixture
def template(yard, db, tmp_path):
    yard.submit_design(write_design(tmp_path, revision_b()))
    yard.close()
    return db


def test_incremental_equals_rebuilt_and_entry_order_does_not_matter(template):
    quick = settings(max_examples=5, stateful_step_count=25, suppress_health_check=list(HealthCheck))
    run_state_machine_as_test(lambda: YardMachine(template), settings=quick)
