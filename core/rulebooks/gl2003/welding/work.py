"""Annex D, B and D: who may weld, by what procedure, and in what conditions."""

from collections.abc import Iterator
from functools import partial

from hullbook.core.rulekit import Facts, Measure, Missing, Outcome, Reading, holds, named, needed
from hullbook.core.welding import cover, inspection
from hullbook.core.welding.common import warmed_below
from hullbook.core.welding.kit import QUALIFICATION, WeldRules
from hullbook.core.welding.seams import Run

PROCEDURE_TESTS = Reading(
    "gl-weld-procedure-tests",
    "D.B.3.2",
    "The opening of 3.2 is lost. Its list is taken as the cases that need a procedure test, "
    "and normal strength as a yield of up to 235 MPa.",
)

# ISO 4063: rod electrodes, gas-shielded wire, and submerged arc, for which the surveyor's test welds will do.
_PROVEN = ("111", "13", "12")
_DOWNWARD = ("PG", "PJ")

rules = WeldRules()
rules.work("D.B.1.1", "Works are approved for this welding", Measure("welding-approval"))(cover.works_approved)
rules.work("D.B.2.1", "Welder is qualified", QUALIFICATION)(partial(cover.welder_qualified, by_name=_DOWNWARD))
rules.work("D.D.6.1", "Weld has had its visual check", Measure("visual-check"))(inspection.seen)


def _calls_for_a_test(run: Run) -> Iterator[str]:
    if run.metal != "steel":
        yield run.metal
    elif needed(run.material.yield_mpa, run.material, "yield_mpa") > 235:
        yield "higher-strength steel"
    if not run.get("process").startswith(_PROVEN):
        yield f"process {run.get('process')}"
    if run.get("position") in _DOWNWARD:
        yield "downward welding"
    if run.get("backing"):
        yield "welding on backing"


@rules.work("D.B.3.1", "Procedure is approved", Measure("approved-procedure"))
def approved_procedure(facts: Facts, run: Run) -> Outcome:
    outcome, covering = cover.procedure_followed(facts, run, _DOWNWARD)
    if not covering or not (cases := " and ".join(_calls_for_a_test(run))):
        return outcome
    if not (tested := [each for each in covering if each.record.test_report]):
        raise Missing(
            f"A procedure for {cases} needs a procedure test. Log {run.get('procedure')} again with --test-report."
        )
    facts.records.cite(tested[-1])
    tests = named("n", len(tested), "", "procedure tests on record", reading=PROCEDURE_TESTS)
    return holds(True, f"{outcome.reason} Test {tested[-1].record.test_report} proves it for {cases}.", tests)


@rules.work("D.D.3.2", "Care is taken in frost", Measure("cold-welding"))
def cold(facts: Facts, run: Run) -> Outcome | None:
    return warmed_below(run, 0)


@rules.work("D.D.4.2", "Highly stressed weld is not made downwards", Measure("weld-position"))
def not_downwards(facts: Facts, run: Run) -> Outcome | None:
    if not run.is_highly_stressed:
        return None
    return holds(run.need("position") not in _DOWNWARD, f"Welded in position {run.get('position')}.")


@rules.work("D.D.5.4", "Permanent backing is in the approved schedule", Measure("permanent-backing"))
def permanent_backing(facts: Facts, run: Run) -> Outcome | None:
    if run.get("backing") != "permanent":
        return None
    is_drawn = bool(run.scheduled and run.scheduled.backing == "permanent")
    return holds(is_drawn, f"The backing stays in, and the schedule {'shows' if is_drawn else 'does not show'} that.")
