"""Stored results equal a replay and a rebuild, whatever a whole team does."""

from collections import Counter
from random import Random

import pytest

from hullbook.yard import Answers, Refusal
from supervised import ALL, STAGES
from support import dump, mat, sloop

TABLES = ("facts", "records", "checks", "dependencies", "hulls")


def acts(team, random):
    qa, surveyor = team.qa, team.surveyor
    hull, on = random.choice(qa.hulls()).hull, f"2025-{random.randint(3, 12):02}-{random.randint(1, 28):02}"
    history, stage = qa.history(), random.choice(STAGES)
    results = [each.position for each in history if each.values and each.subject == hull] or [1]
    finding = random.choice([each.id for each in qa.findings()] or ["F0"])
    check = random.choice([each.id for each in qa.status(hull).checks if each.verdict == "fail"] or ["none"])
    item = random.choice(surveyor.checklist(hull, stage)).item
    return {
        "start": lambda: team.start(f"H{len(history)}", on, random.choice("ABC")),
        "adopt": lambda: qa.adopt_revision(hull, revision=random.choice("ABC"), on=on),
        "coupon": lambda: team.coupon([random.randint(120, 190)], hull, on=on),
        "gauge": lambda: qa.log_thickness(hull, member="bottom-fwd", values=[random.randint(7, 11)], on=on),
        "correct": lambda: qa.correct(random.choice(results), on=on, reason="r"),
        "retract": lambda: random.choice([qa, surveyor]).retract(random.choice(history[4:]).position, reason="r"),
        "ready": lambda: qa.reach_stage(hull, stage, on=on),
        "survey": lambda: surveyor.survey(hull, stage, random.choice([ALL, Answers(reject={item: "r"})]), on=on),
        "waive": lambda: surveyor.waive(hull, check, reason="r", on=on),
        "retest": lambda: surveyor.accept_retest(random.choice(results), replaces=random.choice(results), reason="r"),
        "raise": lambda: qa.raise_finding(hull, text="r", on=on),
        "repair": lambda: qa.repair_finding(finding, note="r"),
        "close": lambda: surveyor.close_finding(finding, reason="r"),
        "change": lambda: qa.change_production("Sloop", reason="r", on=on),
        "terms": lambda: surveyor.set_supervision(
            "Sloop", scope=random.choice(["basic", "extended"]), interruption_days=random.randint(10, 200), on=on
        ),
        "plan": lambda: surveyor.plan_sampling("Sloop", random.choice("pq"), every=random.choice([None, 1, 2]), on=on),
        "pick": lambda: surveyor.pick_hull(hull, plan="p", on=on),
        "panel": lambda: qa.log_control_panel(hull, on=on),
        "papers": lambda: qa.file_papers(["drawings.pdf"], covers=["shell"], hull=hull, on=on),
        "reject": lambda: surveyor.reject_design("Sloop", random.choice("BC"), reason="r", on=on),
    }


@pytest.mark.parametrize("seed", [1, 2])
def test_incremental_equals_replayed_and_rebuilt(built, seed):
    for revision, plies in (("B", 9), ("C", 10)):
        design = sloop(revision=revision)
        design["panels"][0]["plies"] = [mat(450, plies)]
        built.revise(design, significant=revision == "C", on="2025-02-15")
    built.surveyor.certify("H1", "certificate.html")
    random, done = Random(seed), Counter()
    for step in range(120):
        options = acts(built, random)
        name = random.choice([*options, *["coupon", "retest", "retract"] * 2])
        try:
            options[name]()
        except Refusal:
            continue
        done[name] += 1
        if step % 3 == 0:
            hull, position = random.choice(built.qa.hulls()).hull, built.qa.info().position
            assert built.qa.status(hull) == built.qa.status(hull, known_at=position), name
    assert len(done) >= 16
    stored = dump(built.db, *TABLES)
    assert built.qa.rebuild().changed == ()
    assert dump(built.db, *TABLES) == stored
    assert built.qa.verify().ok
