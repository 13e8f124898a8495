import re
import sys

import pytest

from hullbook.core.library import installed_books
from hullbook.yard import Refusal, Yard, rule_book
from support import ROOT, check_of, sloop, write_design


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Installs a package whose one module is a rule book plug-in."""

    def plug_in(source):
        (tmp_path / "house_rules.py").write_text(source, encoding="utf-8")
        (info := tmp_path / "house_rules-1.dist-info").mkdir(exist_ok=True)
        (info / "METADATA").write_text("Name: house-rules\nVersion: 1\n")
        (info / "entry_points.txt").write_text("[hullbook.rulebooks]\nhouse = house_rules:BOOK\n")
        monkeypatch.syspath_prepend(tmp_path)
        monkeypatch.setattr(sys, "dont_write_bytecode", True)
        sys.modules.pop("house_rules", None)
        installed_books.cache_clear()

    yield plug_in
    installed_books.cache_clear()


@pytest.fixture
def manual_book():
    return re.search(r"```python\n(.*?)```", (ROOT / "docs/writing-rules.md").read_text(encoding="utf-8"), re.S)[1]


@pytest.fixture
def house_yard(install, manual_book, db, tmp_path):
    install(manual_book)
    with Yard.create(db, name="Yard", timezone="UTC") as yard:
        yard.submit_design(write_design(tmp_path, sloop(rulebooks=["house-1"])))
        yard.start_hull("H1", series="Sloop", revision="A")
        assert yard.status("H1").verdict == "incomplete"
        recorded = yard.log_thickness("H1", member="bottom-fwd", values="8.5")
        yard.log_test("H1", "hose-test", values="0 50")
    assert [(each.before, each.after) for each in recorded.changed] == [("pending", "pass")]


@pytest.mark.usefixtures("house_yard")
def test_the_manuals_plug_in_is_traced_like_any_book(db):
    with Yard.open(db) as yard:
        check = check_of(yard.status("H1"), "house-1/bottom-fwd/thickness")
    assert (check.required, check.evidence) == (8, (4,))  # 400 / 50
    assert rule_book("house-1").covered == 1


@pytest.mark.usefixtures("house_yard")
def test_a_books_own_test_is_listed_and_its_worst_reading_governs(cli):
    assert [(each["name"], each["parts"]) for each in cli("tests H1 --json").json["tests"]] == [
        ("hose-test", ["craft"])
    ]
    (change,) = cli('log test H1 hose-test --values "20 50,1" --json').json["changed"]
    assert (change["check"], change["after"], change["actual"]) == ("house-1/craft/leak", "fail", 50.1)
    assert cli("log test H1 hose-test --values 0 --json").json["changed"] == []
    retracted = cli("retract 6 --reason 'The hatch was open' --json").json["changed"]
    assert sorted((each["check"].rpartition("/")[2], each["after"]) for each in retracted) == [
        ("finding", "pending"),
        ("leak", "pass"),
    ]


@pytest.mark.usefixtures("house_yard")
@pytest.mark.parametrize(
    ("words", "cure"),
    [
        ("hose-tset --values 1", "hose-test"),
        ("hose-test --part deck --values 1", "craft"),
        ("hose-test --values nan", "number"),
        ("hose-test --values 501", "--confirm"),
    ],
)
def test_a_bad_test_result_is_refused(cli, words, cure):
    assert cure in cli(f"log test H1 {words}", status=1).err
    assert len(cli("history --json").json) == 5


@pytest.mark.usefixtures("house_yard")
def test_a_new_version_of_a_book_rebuilds_and_reports_the_changed_verdicts(install, manual_book, db):
    install(manual_book.replace("/ 50", "/ 40").replace('version="1"', 'version="2"'))
    rebuilds = []
    with Yard.open(db, on_rebuild=rebuilds.append) as yard:
        assert [yard.status("H1").verdict, yard.hulls()[0].verdict] == ["non-compliant"] * 2
    assert [[(each.before, each.after) for each in rebuilt.changed] for rebuilt in rebuilds] == [[("pass", "fail")]]


@pytest.mark.usefixtures("house_yard")
def test_a_hull_is_incomplete_once_its_book_is_uninstalled(db, tmp_path):
    (tmp_path / "house_rules-1.dist-info/entry_points.txt").unlink()
    installed_books.cache_clear()
    with Yard.open(db) as yard:
        assert [(each.id, each.verdict) for each in yard.status("H1").checks[:1]] == [
            ("house-1/craft/rule-book", "pending")
        ]


@pytest.mark.parametrize("source", ["BOOK = 1 / 0", "BOOK = 'text'"])
def test_a_broken_plug_in_is_named(install, source):
    install(source)
    with pytest.raises(Refusal, match="house_rules:BOOK"):
        installed_books()


@pytest.mark.parametrize("book", ["nbs-1990", "prs-1996"])
def test_a_ledger_covers_exactly_the_sections_that_are_cited(book):
    book = installed_books()[book]
    cited = {each.clause for each in (*book.rules, *book.items, *book.papers) if each.clause}
    covered = [each for each in book.ledger if each.coverage not in ("not-covered", "informative")]
    assert covered == [each for each in book.ledger if any(map(each.holds, cited))]
    assert all(any(each.holds(clause) for each in covered) for clause in cited)
