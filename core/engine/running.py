"""Running one rule for one subject."""

from hullbook.core.engine.concession import with_concession
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, OutOfScope
from hullbook.core.engine.plan import Job
from hullbook.core.engine.records import Reads
from hullbook.core.engine.verdict import Verdict


def run(job: Job, facts: Facts) -> tuple[Outcome | None, Reads]:
    """What the rule says, whatever a surveyor has conceded."""
    outcome, error, reads, _ = facts._trace(job.rule.function, job.subject)
    if error:
        verdict = Verdict.OUT_OF_SCOPE if isinstance(error, OutOfScope) else Verdict.PENDING
        outcome = Outcome(verdict, reason=" ".join(error.args))
    return outcome, reads


def conceded(job: Job, facts: Facts, outcome: Outcome | None, reads: Reads) -> tuple[Outcome | None, Reads]:
    if outcome is None or outcome.verdict is Verdict.PASS or not job.rule.waivable:
        return outcome, reads
    outcome, _, more, _ = facts._trace(with_concession, job.id, outcome, evidence_in(reads))
    return outcome, reads | more


def evidence_in(reads: Reads) -> tuple[int, ...]:
    return tuple(sorted({position for position in reads.values() if position}))
