"""From a welder, procedure, heat or batch to the hulls that it touched, and back."""

from collections import defaultdict
from dataclasses import asdict, dataclass, replace
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.core.likeness import as_seen
from hullbook.core.log.facts import FactStore
from hullbook.yard import heats
from hullbook.yard.history import history
from hullbook.yard.laminating import uses as laminating
from hullbook.yard.session import Session
from hullbook.yard.uses import Use
from hullbook.yard.views import Entry
from hullbook.yard.welding import uses as welding

KINDS = ("hull", "welder", "procedure", "heat", "batch")


@dataclass(frozen=True, kw_only=True)
class Trace:
    """For a hull, `records` are the yard's own that bear on it, such as a quarantine, in force or not."""

    kind: str
    name: str
    uses: tuple[Use, ...]
    records: tuple[Entry, ...] = ()

    @property
    def hulls(self) -> list[str]:
        return sorted({each.hull for each in self.uses})

    def to_json(self) -> dict[str, Any]:
        lists = {"uses": [asdict(each) for each in self.uses], "records": [each.to_json() for each in self.records]}
        return {"kind": self.kind, "name": self.name, "hulls": self.hulls, **lists}


def _uses(session: Session, facts: FactStore, hulls: list[str]) -> list[Use]:
    """A heat reaches the welds on its members too."""
    welded = list(welding.uses(facts, hulls))
    welds = defaultdict[tuple[str, str], set[str]](set)
    for use in welded:
        welds[use.hull, use.part].add(use.weld)
    metal = [replace(use, weld=weld) for use in heats.uses(facts) for weld in sorted(welds[use.hull, use.part]) or [""]]
    return [*welded, *metal, *laminating.uses(session, facts)]


def _order(use: Use) -> tuple[object, ...]:
    return use.hull, KINDS.index(use.kind), use.name, use.part, use.weld, use.event


def went_into(session: Session, facts: FactStore, hull: str) -> list[Use]:
    return sorted((each for each in _uses(session, facts, [hull]) if each.hull == hull), key=_order)


def _on_record(session: Session) -> set[tuple[str, str]]:
    """What can be traced even though it is not used yet."""
    return {
        *(("hull", each.hull) for each in session.store.hulls.all()),
        *(("heat", each.heat) for each in heats.heats(session)),
        *welding.on_record(session),
        *laminating.on_record(session),
    }


def trace(session: Session, name: str, kind: str | None) -> Trace:
    if kind not in (None, *KINDS):
        raise Refusal(f'"{kind}" cannot be traced. {choices(str(kind), KINDS)}', field="kind")
    uses = _uses(session, session.facts, [each.hull for each in session.store.hulls.all()])
    known = {each for each in _on_record(session) | {(use.kind, use.name) for use in uses} if kind in (None, each[0])}
    kinds = sorted(each for each, called in known if called == name)
    kinds = kinds or sorted({each for each, called in known if as_seen(called) == as_seen(name)})
    if not kinds:
        cure = choices(name, sorted(called for _, called in known)) if known else "Nothing is on record to trace."
        raise Refusal(f'There is no {kind or "hull, welder, procedure, heat or batch"} "{name}". {cure}', field="name")
    if len(kinds) > 1:
        raise Refusal(f'"{name}" names a {" and a ".join(kinds)}. Say which with --kind.', field="kind")
    (kind,) = kinds
    name = name if (kind, name) in known else session.named(kind, name)
    if kind == "hull":
        records = tuple(each for each in history(session, name) if each.subject_kind == "yard")
        return Trace(
            kind=kind,
            name=name,
            uses=tuple(sorted((each for each in uses if each.hull == name), key=_order)),
            records=records,
        )
    found = (
        each for each in uses if each.kind == kind and as_seen(each.name) == as_seen(name)
    )  # a recall reaches them all
    return Trace(kind=kind, name=name, uses=tuple(sorted(found, key=_order)))
