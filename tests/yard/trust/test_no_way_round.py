"""Quality staff make and amend every kind of record at random, and no failure gets past the surveyor.

The oracle knows nothing of the audit. It watches the verdicts, and folds the log again with an amendment left out.
HULLBOOK_DEPTH multiplies the number of runs.
"""

import os
import shutil
from contextlib import closing, suppress
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import HealthCheck, Phase, settings, strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from welded import TERM, fillet

from hullbook.core.engine.evaluate import checks_of, design_of
from hullbook.core.log.envelope import Envelope
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import TYPES
from hullbook.yard import Refusal, Yard
from supervised import Team
from support import mat, panel, sloop, sql, stiffener, toml

DEPTH = int(os.environ.get("HULLBOOK_DEPTH", "1"))
SCOPE = {"process": 131, "metal": "aluminium", **TERM}
RESIN, START = "R1-250226", datetime.fromisoformat("2025-02-26")


def mixed(revision, plies):
    """A laminated boat with a sprayed sole, an aluminium bulkhead and girder, and a wooden beam."""
    design = sloop(revision=revision)
    design["panels"][0]["plies"] = [mat(375, plies)]
    design["materials"] |= {
        "alloy": {"kind": "aluminium", "yield_mpa": 125, "tensile_mpa": 275},
        "oak": {"kind": "wood", "species": "oak"},
        "sprayed": {"kind": "grp", "glass_content": 0.3, "process": "spray-up"},
    }
    design["panels"] += [
        panel("sole", "deck", material="sprayed"),
        panel("plate", "deck", material="alloy", plies=None, thickness_mm=4),
    ]
    bar, box = (
        {"shape": "flat-bar", "height_mm": 90, "web_mm": 8},
        {"shape": "rectangle", "height_mm": 90, "width_mm": 60},
    )
    design["stiffeners"] += [
        stiffener("bar", "deck-beam", material="alloy", profile=bar, section_modulus_cm3=None),
        stiffener("timber", "deck-beam", material="oak", profile=box, section_modulus_cm3=None),
    ]
    return design


def acts(qa, pick, *, bad):
    """For each kind of record that needs no key, a way to make one: a `bad` one where that can be."""

    def either(good, poor):
        return poor if bad else good

    def spelt(name):
        return pick([name, name.swapcase(), f"{name[0]}\u200b{name[1:]}"])

    def hour(count):
        return START + timedelta(hours=count)

    day, weld, part = f"2025-02-{pick(range(2, 28)):02}", spelt(pick(["W1", "W2"])), spelt(pick(["shell", "patch"]))
    batch, welder, room = spelt(pick([RESIN, "R2"])), spelt("welder-1"), spelt("Shop")
    shop = {"room": room, "start": hour(0), "end": hour(8)}
    return {
        "design-submitted": lambda: qa.submit_design("design-C.toml"),
        "hull-started": lambda: qa.start_hull(pick(["H2", "h1"]), series="sloop", revision="A", on=day),
        "revision-adopted": lambda: qa.adopt_revision("H1", revision=pick("AB"), on=day),
        "revision-scheduled": lambda: qa.adopt_revision("H1", revision=pick("AB"), onward=True),
        "production-changed": lambda: qa.change_production("Sloop", reason="r", on=day),
        "stage-reached": lambda: qa.reach_stage("H1", either("shell", "decking"), on=day),
        "control-panel-made": lambda: qa.log_control_panel("H1", on=day),
        "papers-filed": lambda: qa.file_papers(["drawings.pdf"], covers=["shell"], hull="H1"),
        "file-attached": lambda: qa.attach("H1", ["drawings.pdf"]),
        "finding-raised": lambda: qa.raise_finding("H1", text="Crack"),
        "finding-repaired": lambda: qa.repair_finding(qa.raise_finding("H1", text="Void").event, note="r"),
        "report-issued": lambda: qa.issue_report("findings", "H1", "findings.html"),
        "mapping-saved": lambda: qa.save_mapping("lab", units={"force": "N"}),
        "coupon-tested": lambda: qa.log_coupon(
            "H1", material="hull", property="flexural-strength", values=either("170", pick(["120", "140"])), on=day
        ),
        "thickness-gauged": lambda: qa.log_thickness("H1", member="bottom-fwd", values=either("10", "6"), on=day),
        "trial-run": lambda: qa.log_test(
            "H1", "stock-diameter", part="rudder", values=either("80", "20"), confirm=True, on=day
        ),
        "instrument-calibrated": lambda: qa.calibrate_instrument("gauge", certificate="K", **TERM),
        "laboratory-approved": lambda: qa.approve_laboratory("lab", certificate="L", **TERM),
        "climate-logged": lambda: qa.log_climate(room, [(hour(pick(range(30)) + 0.5), either(20, 10), 50)]),
        "batch-received": lambda: qa.add_batch(
            batch, kind="resin", approval="A-1", expires=either("2099-01-01", "2025-01-01"), on=day, confirm=True
        ),
        "batch-inspected": lambda: qa.inspect_batch(batch, passed=not bad, report="T"),
        "batch-quarantined": lambda: qa.quarantine_batch(batch, reason="r"),
        "batch-released": lambda: qa.release_batch(batch, reason="r"),
        "moulding-laid-up": lambda: qa.log_lay_up(
            "H1", part, **shop, plies={"bottom-fwd": f"{either(10, 9)} x mat 375"}, batches=[batch], confirm=True
        ),
        "lay-up-added-to": lambda: qa.add_to_lay_up("H1", part, figures={"gelcoat-mm": either(0.5, 0.2)}),
        "moulding-demoulded": lambda: qa.log_demoulding("H1", part, on=hour(either(33, 9))),
        "moulding-cured": lambda: qa.log_cure("H1", part, start=hour(9), end=hour(32), temperature_c=either(50, 10)),
        "spray-procedure-tested": lambda: qa.log_spray_test(
            "Sloop", material="sprayed", sprayer="sprayer-1", results={"glass-content": either("30", "19")}, on=day
        ),
        "members-glued": lambda: qa.log_gluing(
            "H1",
            pick("jk"),
            members=["timber"],
            **shop,
            batches=["glue"],
            moisture_percent=either(11, 19),
            surface_c=18,
        ),
        "heat-certified": lambda: qa.add_heat(
            spelt("A1"), metal="aluminium", yield_mpa=either(130, 40), tensile_mpa=either(280, 95), confirm=True
        ),
        "heat-withdrawn": lambda: qa.withdraw_heat(spelt("A1"), reason="r"),
        "heat-assigned": lambda: qa.assign_heat("H1", spelt("A1"), members=[pick(["plate", "bar"])], confirm=True),
        "welder-qualified": lambda: qa.log_welder(
            welder, certificate=spelt(pick(["Q1", "Q2"])), **SCOPE | {"valid_until": either("2025-12-31", "2025-01-31")}
        ),
        "procedure-qualified": lambda: qa.log_procedure(spelt("P1"), **SCOPE),
        "qualification-withdrawn": lambda: qa.withdraw_qualification(welder, reason="r"),
        "procedure-withdrawn": lambda: qa.withdraw_procedure(spelt("P1"), reason="r"),
        "weld-made": lambda: qa.log_weld(
            "H1",
            weld,
            welder=welder,
            process=131,
            procedure="P1",
            on=day,
            **fillet(member="bar", throat_mm=either(4, 1.5)),
        ),
        "weld-repaired": lambda: qa.log_repair("H1", weld, welder=welder, process=131, reason="r"),
        "weld-inspected": lambda: qa.log_inspection("H1", weld, method="visual", result=either("accepted", "rejected")),
    }


KINDS = list(acts(None, lambda some: some[0], bad=False))
IN_PLACE = ("welder-qualified", "procedure-qualified", "weld-made", "heat-certified", "heat-assigned")
NEEDS = {  # the kinds that are tried under a name not yet in use, and what must come before them
    "batch-received": (),
    "batch-released": ("batch-received", "batch-quarantined"),
    "moulding-laid-up": (),
    "moulding-demoulded": ("moulding-laid-up",),
    "weld-made": (),
}
CAN_FAIL = {
    *("stage-reached", "coupon-tested", "thickness-gauged", "trial-run", "climate-logged"),
    *("batch-inspected", "batch-quarantined", "moulding-laid-up", "lay-up-added-to", "moulding-demoulded"),
    *("moulding-cured", "members-glued", "heat-certified", "heat-withdrawn", "qualification-withdrawn"),
    *("procedure-withdrawn", "weld-made", "weld-repaired", "weld-inspected"),
}


def failing(checks):
    return {each.id for each in checks if each.blocks and each.verdict == "fail" and each.quantity != "finding"}


class Watched:
    """A copy of the template, with a surveyor who settles each finding at once, so that none covers for the next."""

    def __init__(self, template):
        self.folder = TemporaryDirectory()
        self.db = shutil.copy(template.db, Path(self.folder.name) / "yard.db")
        self.qa, self.surveyor = (Yard.open(self.db, user=name) for name in ("qa-1", "surveyor-1"))
        self.surveyor._signer = template.keys["surveyor-1"]
        self.qa._engine = self.surveyor._engine = template.qa._engine
        self.position, self.failing = self.qa.info().position, failing(self.qa.status("H1").checks)
        self.start = next(each.position for each in self.qa.history() if each.type == "hull-started")
        self.gone = {}  # each amendment that no surveyor has signed for, and its record

    def close(self):
        self.qa.close()
        self.surveyor.close()
        self.folder.cleanup()

    def amendable(self):
        return [
            each
            for each in self.qa.history()[10:]
            if not (each.standing or each.signed or each.type == "event-retracted" or each.position == self.start)
        ]

    def look(self):
        """Returns the findings, after holding that nothing has slipped past them."""
        entries = [self.qa.entry(each) for each in range(self.position + 1, self.qa.info().position + 1)]
        amended = {each.position: each.payload["event"] for each in entries if each.type.startswith("event-")}
        checks, findings = self.qa.status("H1").checks, [each for each in self.qa.findings("H1") if each.review]
        waiting = [each for each in findings if not each.is_settled]
        assert {f"hullbook/{each.id}/finding" for each in waiting} <= {each.id for each in checks if each.blocks}
        self.gone |= amended
        for each in findings:
            self.gone.pop(each.records[0].position, None)

        lifted = self.failing - failing(checks)
        if lifted and not any(each.records[0].position > self.position for each in findings):
            cured = {
                check.id for each in self.qa.cures("H1") if each.by.position > self.position for check in each.failed
            }
            assert not amended
            assert lifted <= cured
        self.hold_gone(amended)

        for each in waiting:
            self.surveyor.close_finding(each.id, reason="Seen")
        self.position, self.failing = self.qa.info().position, failing(checks)
        return waiting

    def hold_gone(self, amendments):
        assert [each for each in amendments if each in self.gone and self._would_fail(each)] == []

    def _would_fail(self, amendment):
        """Whether the hull would fail a check on that very record, were it not for the amendment."""
        facts = MemoryFacts()
        for row in sql(self.db, f"SELECT {', '.join(Envelope._fields)} FROM events ORDER BY position"):
            if row[0] != amendment:
                fold(Envelope._make(row).open(), facts)
        if (design := design_of(facts, "H1")) is None:  # an adoption of a revision that has been retracted since
            return False
        checks = checks_of(self.qa._engine.hull(design, facts, "H1").run_all().values())
        failed = failing(each for each in checks if self.gone[amendment] in each.evidence)
        return failed and failed - failing(self.qa.status("H1").checks)


class Shop(RuleBasedStateMachine):
    def __init__(self, template):
        super().__init__()
        self.yard = Watched(template)

    def teardown(self):
        try:
            self.yard.hold_gone(self.yard.gone)
            assert self.yard.qa.verify_results().problems == ()
        finally:
            self.yard.close()

    @initialize(random=st.randoms(use_true_random=True))
    def start(self, random):
        self.pick = random.choice

    @rule(bad=st.booleans())
    def record(self, bad):
        with suppress(Refusal):
            acts(self.yard.qa, self.pick, bad=bad)[self.pick(KINDS)]()

    @rule(recent=st.booleans())
    def retract(self, recent):
        if records := self.yard.amendable()[-4 * recent :]:
            with suppress(Refusal):
                self.yard.qa.retract(self.pick(records).position, reason="Slip")

    @rule(factor=st.sampled_from([0.8, 1.4]))
    def correct(self, factor):
        if results := [each for each in self.yard.amendable() if each.values]:
            result = self.pick(results)
            with suppress(Refusal):
                self.yard.qa.correct(result.position, values=[factor * result.values[0]], reason="Slip")

    @invariant()
    def nothing_slips_past(self):
        self.yard.look()


@pytest.fixture(scope="module")
def _template(tmp_path_factory):
    folder = tmp_path_factory.mktemp("template")
    with Team(folder / "yard.db", folder, mixed("A", 10)) as team:
        team.revise(mixed("B", 9), on="2025-01-03")
        team.start("H1")
        team.laminate("H1")
        team.qa.add_batch("glue", kind="adhesive", approval="A-1", expires="2099-01-01", on="2025-01-20")
        for kind in IN_PLACE:
            acts(team.qa, lambda some: some[0], bad=False)[kind]()
    return team


@pytest.fixture
def template(_template, tmp_path):
    shutil.copy(_template.folder / "drawings.pdf", tmp_path)
    (tmp_path / "design-C.toml").write_text(toml(mixed("C", 11)), encoding="utf-8")
    return _template


def test_every_kind_of_record_that_needs_no_key_is_tried():
    others = {"yard-founded", "event-retracted", "event-corrected"}
    assert {*KINDS, *others} == {name for name, kind in TYPES.items() if not kind.SIGNED}


@pytest.mark.parametrize("kind", KINDS)
def test_the_retraction_of_a_record_opens_a_finding_just_if_it_failed(template, kind):
    with closing(Watched(template)) as yard:
        last, before = lambda some: some[-(kind in NEEDS)], yard.failing
        for earlier in NEEDS.get(kind, ()):
            acts(yard.qa, last, bad=False)[earlier]()
        event = acts(yard.qa, last, bad=True)[kind]().event
        yard.look()
        assert bool(yard.failing - before) == (kind in CAN_FAIL)
        if TYPES[kind].BINDING:
            with pytest.raises(Refusal, match="surveyor"):
                yard.qa.retract(event, reason="Slip")
        else:
            yard.qa.retract(event, reason="Slip")
            assert bool(yard.look()) == (kind in CAN_FAIL)


def test_no_failure_gets_past_the_surveyor(template):
    quick = settings(
        max_examples=4 * DEPTH,
        stateful_step_count=25,
        suppress_health_check=list(HealthCheck),
        phases=[Phase.generate],
    )
    run_state_machine_as_test(lambda: Shop(template), settings=quick)
