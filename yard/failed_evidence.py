"""Whether a test result counts against its hull."""

from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import checks_of
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.envelope import Event
from hullbook.core.log.facts import ADOPTION, STARTED, FactStore
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.yard.past import Moment, Replay
from hullbook.yard.session import Session


def failed_by(session: Session, result: Event) -> list[str]:
    """The requirements that fail because of `result`: with the hull's other evidence, or with none.

    The second catches a result that a worse one hides, or that only failed under an earlier revision.
    """
    hull = result.subject

    def failing(design: Design, facts: FactStore) -> list[str]:
        checks = checks_of(session.engine.unsupervised(design, facts, hull.name).run_all().values())
        return [
            each.id
            for each in checks
            if each.level is Level.REQUIREMENT and each.verdict in (Verdict.FAIL, Verdict.WAIVED)
        ]

    stored, alone = session.store.facts, MemoryFacts()
    fold(result, alone)
    without = Replay(session, Moment(session.head.position), hull.name).facts
    without.withdraw(result.position)
    cases: list[tuple[Design, FactStore, FactStore]] = [(session.design_of(hull.name), stored, without)]
    for built in (*STARTED.every(stored, hull), *ADOPTION.every(stored, hull)):
        cases.append((session.revision(built.record.series, built.record.revision).record.design, alone, MemoryFacts()))

    failed: dict[str, None] = {}
    for design, with_it, without_it in cases:
        anyway = set(failing(design, without_it))
        failed |= dict.fromkeys(check for check in failing(design, with_it) if check not in anyway)
    return list(failed)
