"""Fails a run of the whole suite in which some rule of a book had no passing case, or no failing one.

Cases made up by a property test do not count, since nobody worked out their answers.
"""

from collections import defaultdict

import pytest
from hypothesis import is_hypothesis_test

from hullbook.core.engine import evaluate
from hullbook.core.library import installed_books
from support import ROOT

LIMITED = ROOT / "tests/fixtures/limited-rules.txt"
_seen = defaultdict(set)


def _name(book, rule):
    return f"{book} | {rule.clause} | {rule.slug} | {rule.title}"


@pytest.fixture(autouse=True)
def _note_verdicts(request, monkeypatch):
    def noting(job, *arguments, make=evaluate._check):
        check = make(job, *arguments)
        _seen[_name(job.book, job.rule)].add(check.verdict.value)
        return check

    if not is_hypothesis_test(request.function):
        monkeypatch.setattr(evaluate, "_check", noting)


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    for name, verdicts in getattr(node, "workeroutput", {}).get("verdicts", {}).items():
        _seen[name].update(verdicts)


def _gaps():
    lines = [line for line in LIMITED.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    limited = {name: set(verdicts.split()) for verdicts, _, name in (line.partition(": ") for line in lines)}
    names = {_name(book.id, rule) for book in installed_books().values() for rule in book.rules}
    for name in sorted(names):
        if lacking := limited.get(name, {"pass", "fail"}) - _seen[name]:
            yield f"No {' or '.join(sorted(lacking))} case (seen: {' '.join(sorted(_seen[name]))}): {name}"
    yield from (f"{LIMITED.name} lists no such rule: {name}" for name in sorted(limited.keys() - names))


def pytest_sessionfinish(session, exitstatus):
    config = session.config
    if hasattr(config, "workeroutput"):
        config.workeroutput["verdicts"] = {name: sorted(verdicts) for name, verdicts in _seen.items()}
    elif config.getoption("rule_cases") and (gaps := list(_gaps())):
        config.pluginmanager.get_plugin("terminalreporter").write_line("\n".join(["", *gaps]), red=True)
        session.exitstatus = exitstatus or pytest.ExitCode.TESTS_FAILED


def pytest_addoption(parser):
    parser.addoption("--rule-cases", action="store_true", help="Fail unless every rule passed and failed somewhere.")
