"""The procedure tests that stand behind a sprayed laminate."""

from collections.abc import Callable

from hullbook.core.design.materials import Material
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.verdict import Verdict
from hullbook.core.evidence.doubts import out_of_date
from hullbook.core.evidence.results import Results
from hullbook.core.laminating.figures import OF_SPRAY_TEST
from hullbook.core.laminating.kit import mouldings_of
from hullbook.core.laminating.mouldings import Moulding
from hullbook.core.log.facts import Found
from hullbook.core.log.laminating import SPRAY_TESTS, SprayTested
from hullbook.core.supervision.common import quoted

SprayTest = Found[SprayTested]


def tests_of_crew(moulding: Moulding, material: Material) -> list[SprayTest]:
    """The last test that each of the crew had made by the day on which the lay-up began."""
    records = moulding.facts.records
    made = [
        each
        for each in records.every(SPRAY_TESTS.within(material.name))
        if each.record.sprayer in moulding.laid.crew and records.day(each.happened) <= records.day(moulding.laid.start)
    ]
    last = list({each.record.sprayer: each for each in made}.values())
    records.cite(*last)
    return last


def _governing_tests(facts: Facts, material: Material) -> list[SprayTest]:
    """Those of the people who sprayed this hull. Until there are any, the series' last."""
    sprayed = [each for each in mouldings_of(facts) if material in each.materials()]
    tests = {test.position: test for each in sprayed for test in tests_of_crew(each, material)}
    found = list(tests.values()) or facts.records.every(SPRAY_TESTS.within(material.name))[-1:]
    if not found:
        raise Missing(f"No procedure test is on record. Run: {command(facts, material)}")
    facts.records.cite(*found)
    return found


def command(facts: Facts, material: Material) -> str:
    return f"hullbook log spray-test {quoted(facts.design.series)} --material {quoted(material.name)} --sprayer NAME"


def results_of(test: SprayTest, name: str) -> Results:
    if name not in test.record.results:
        raise Missing(f"Event {test.position} has no {name}. Retract it, and record the whole test.")
    return Results(test.record.results[name], OF_SPRAY_TEST[name].unit, test.position)


def worst_test(facts: Facts, material: Material, judge: Callable[[SprayTest], Outcome]) -> Outcome:
    """A failure of any governing test stands. Otherwise each must be whole, and from an approved laboratory."""
    records, outcomes, lacking = facts.records, list[Outcome](), list[str]()
    for test in _governing_tests(facts, material):
        try:
            outcomes.append(judge(test))
        except Missing as missing:
            lacking += missing.args
        if lapse := out_of_date(records, "laboratory", test.record.laboratory, records.day(test.happened)):
            lacking.append(f"Event {test.position} does not count yet. {lapse}")
    if failed := [each for each in outcomes if each.verdict is Verdict.FAIL]:
        return min(failed, key=_spare)
    if lacking:
        raise Missing(*lacking)
    return min(outcomes, key=_spare)


def _spare(outcome: Outcome) -> float:
    return outcome.actual.value - outcome.required.value if outcome.actual and outcome.required else 0
