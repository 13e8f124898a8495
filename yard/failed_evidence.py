"""Whether a test result counts against its hull."""

from hullbook.core.design.model import Design
from hullbook.core.engine.check import Check
from hullbook.core.engine.evaluate import checks_of
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.envelope import Event, Subject
from hullbook.core.log.facts import ADOPTION, STARTED, FactStore
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import Measurement, Payload
from hullbook.core.supervision.laminating import RESULT_STANDS
from hullbook.core.supervision.revisions import BELONGING
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session


def failures_of(session: Session, event: Event) -> dict[str, str]:
    """The hulls that `event` counts against, each with one requirement that it fails there."""
    found: dict[str, str] = {}
    if isinstance(event.payload, Measurement) and (failed := failed_by(session, event)):
        found[event.subject.name] = failed[0]
    if event.payload.EVIDENCE:
        for hull, results in sorted(
            session.store.results.readers(set(session.store.facts.keys_from(event.position))).items()
        ):
            for check in checks_of(results.values()):
                if _is_unmet(check) and event.position in check.evidence:
                    found.setdefault(hull, check.id)
    return found


def failed_by(session: Session, result: Event) -> list[str]:
    """The requirements that `result` fails or makes worse: with the hull's other evidence, or with none.

    The second catches a result that a worse one hides, or that only failed under an earlier revision.
    """
    hull = result.subject

    def failing(design: Design, facts: FactStore) -> list[tuple[str, float | None, float | None]]:
        checks = checks_of(session.engine.hull(design, facts, hull.name).run_all().values())
        return [(each.id, each.required, each.actual) for each in checks if _is_unmet(each)]

    stored, alone = session.store.facts, MemoryFacts()
    fold(result, alone)
    without = Replay(session, Moment(session.head.position), hull.name).facts
    without.withdraw(result.position)
    cases: list[tuple[Design, FactStore, FactStore]] = [(session.design_of(hull.name), stored, without)]
    for built in (*STARTED.every(stored, hull), *ADOPTION.every(stored, hull)):
        cases.append((session.revision(built.record.series, built.record.revision).record.design, alone, MemoryFacts()))

    in_doubt = (each for each in session.checks_of(hull.name) if each.quantity in (*BELONGING, RESULT_STANDS))
    failed = dict.fromkeys(each.id for each in in_doubt if each.blocks and result.position in each.evidence)
    for design, with_it, without_it in cases:
        anyway = set(failing(design, without_it))
        failed |= dict.fromkeys(each[0] for each in failing(design, with_it) if each not in anyway)
    return list(failed)


def lifted_by(session: Session, hull: str, payload: Payload) -> list[str]:
    """The requirements that a hull fails, and would no longer fail if `payload` were recorded."""
    if not (unmet := [each.id for each in session.checks_of(hull) if _is_unmet(each)]):
        return []
    facts, now = MemoryFacts(session.store.facts), session.now
    fold(Event(session.head.position + 1, Subject("hull", hull), session.user, now, now, payload), facts)
    after = checks_of(session.engine.hull(session.design_of(hull), facts, hull).run_all().values())
    still = {each.id for each in after if _is_unmet(each)}
    return [each for each in unmet if each not in still]


def _is_unmet(check: Check) -> bool:
    return check.level is Level.REQUIREMENT and check.verdict in (Verdict.FAIL, Verdict.WAIVED)
