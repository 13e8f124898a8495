"""Where each welder and procedure was used."""

from collections.abc import Iterable, Iterator

from hullbook.core.engine.evaluate import design_of
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.records import Records
from hullbook.core.engine.verdict import Verdict
from hullbook.core.log import welding as kinds
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import FactStore
from hullbook.core.log.welding import WeldMade, Work
from hullbook.core.welding import cover, history
from hullbook.core.welding.seams import Run, records_of, runs_of
from hullbook.yard.session import Session
from hullbook.yard.uses import Use


def uses(store: FactStore, hulls: Iterable[str]) -> Iterator[Use]:
    """One for the welder of each weld or repair in force, and one for its procedure."""
    for hull in hulls:
        if (keys := store.keys(Subject("hull", hull), kinds.WELD.name)) and (design := design_of(store, hull)):
            facts = Facts(design, Records(store, design.series, hull), {})
            for key in keys:
                yield from _in_weld(facts, hull, key.name)


def _in_weld(facts: Facts, hull: str, weld: str) -> Iterator[Use]:
    records = records_of(facts, weld)
    member = next((each.record.member for each in history.of_kind(records, WeldMade)), "")
    runs = {run.work.position: run for run in runs_of(facts, weld)}
    for work in history.of_kind(records, Work):
        run, part = runs.get(work.position), getattr(work.record, "member", member)
        for kind in ("welder", "procedure"):
            if name := getattr(work.record, kind):
                state = _state(facts, kind, run) if run else "cut out" if member else ""
                yield Use(kind=kind, name=name, hull=hull, part=part, weld=weld, event=work.position, state=state)


def _state(facts: Facts, kind: str, run: Run) -> str:
    try:
        outcome = cover.welder_qualified(facts, run) if kind == "welder" else cover.procedure_followed(facts, run)[0]
    except Missing:
        return "not proven"
    return "" if outcome.verdict is Verdict.PASS else "not covered"


def on_record(session: Session) -> set[tuple[str, str]]:
    """The welders and procedures that can be traced, used or not."""
    named = (("welder", kinds.WELDER), ("procedure", kinds.PROCEDURE))
    return {(word, key.name) for word, kind in named for key in session.facts.keys(YARD, kind.name)}
