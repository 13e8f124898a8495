import pytest

from hullbook.yard import Refusal, check_design
from support import mat, sloop, write_design


@pytest.fixture
def heavier(tmp_path):
    design = sloop(revision="B")
    design["panels"][0]["plies"] = [mat(450, 9)]
    return write_design(tmp_path, design)


def test_a_new_hull_has_its_designs_checks(yard, tmp_path):
    assert set(yard.status("H1").checks) > set(check_design(tmp_path / "design-A.toml").checks)


def test_the_latest_adoption_by_date_stands_and_equal_times_go_by_log_order(yard, heavier):
    yard.submit_design(heavier)
    yard.adopt_revision("H1", revision="B", on="2025-03-01")
    yard.adopt_revision("H1", revision="A", on="2025-02-01")
    assert yard.status("H1").revision == "B"
    last = yard.adopt_revision("H1", revision="A", on="2025-03-01").event
    assert yard.status("H1").revision == "A"
    yard.retract(last, reason="slip")
    assert yard.status("H1").revision == "B"


@pytest.mark.parametrize(
    ("act", "words"),
    [
        (lambda yard: yard.submit_design("design-A.toml"), "submitted as event 2"),
        (lambda yard: yard.start_hull("H1", series="Sloop", revision="A"), "started by event 3"),
        (lambda yard: yard.start_hull(" ", series="Sloop", revision="A"), "1 to 80 characters"),
        (lambda yard: yard.start_hull("H3", series="Slop", revision="A"), 'Did you mean "Sloop"'),
        (lambda yard: yard.start_hull("H3", series="Sloop", revision="Z"), "Known: A"),
        (lambda yard: yard.adopt_revision("H1", revision="A"), "already"),
        (lambda yard: yard.adopt_revision("H1", revision="A", on="2025-01-09"), "started on 2025-01-10"),
    ],
)
def test_refusals(yard, act, words):
    with pytest.raises(Refusal, match=words):
        act(yard)
    assert yard.info().position == 4


def test_hulls_are_listed_in_counting_order_and_names_are_just_text(yard):
    for hull in ("H10", "x'); DROP TABLE events; --", "A\u030a"):
        yard.start_hull(hull, series="Sloop", revision="A")
    assert [each.hull for each in yard.hulls()] == ["H1", "H2", "H10", "x'); DROP TABLE events; --", "Å"]
    assert yard.status("Å").hull == "Å"
