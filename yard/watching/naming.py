"""The names that a form can offer for a field."""

from collections.abc import Callable, Iterable
from typing import Any

from hullbook.core.design.materials import METALS, WOODS, MaterialKind
from hullbook.core.log import facts, heats, laminating, welding
from hullbook.core.log.envelope import YARD, Subject
from hullbook.core.log.facts import Kind
from hullbook.core.properties import PROPERTIES
from hullbook.yard import papers, status, trials
from hullbook.yard.importing import mappings
from hullbook.yard.session import Session

Lister = Callable[..., Iterable[str]]
"""Takes the session, and then the names that its own are of, such as the hull."""


def _of_yard(kind: Kind[Any]) -> Lister:
    return lambda session: (key.name for key in session.facts.keys(YARD, kind.name))


def _of_hull(kind: Kind[Any]) -> Lister:
    return lambda session, hull: (key.name for key in session.facts.keys(Subject("hull", hull), kind.name))


def _made_of(*kinds: str) -> Lister:
    def members(session: Session, hull: str) -> Iterable[str]:
        design = session.design_of(hull)
        return (name for name, each in design.members.items() if design.materials[each.material].kind in kinds)

    return members


def _laminated_panels(session: Session, hull: str) -> Iterable[str]:
    design = session.design_of(hull)
    return (each.name for each in design.panels if design.is_made_of(each, MaterialKind.GRP))


def _materials(session: Session, hull: str) -> Iterable[str]:
    """That of the first member comes first."""
    design = session.design_of(hull)
    return [*(each.material for each in design.members.values()), *design.materials]


def _properties(session: Session, hull: str, material: str) -> Iterable[str]:
    known = session.design_of(hull).materials.get(material)
    return (name for name, each in PROPERTIES.items() if known and known.kind in (each.materials or [known.kind]))


def _parts_tested(session: Session, hull: str, test: str) -> Iterable[str]:
    found = trials.tests_for(session, session.design_of(hull)).get(test)
    return found.parts if found else ()


def _papers(session: Session, hull: str) -> Iterable[str]:
    listed = papers.listed(session, papers.target(session, hull, None, None))
    return [*(each.paper for each in listed if each.event is None), "all"]


def _welds_to_make(session: Session, hull: str) -> Iterable[str]:
    made = set(_of_hull(welding.WELD)(session, hull))
    return (each.name for each in session.design_of(hull).welds if each.name not in made)


def _rooms(session: Session) -> Iterable[str]:
    stored = session.facts
    stores = (each.record.store for each in laminating.BATCH.every(stored, YARD))
    return sorted({*(each.record.room for each in stored.everywhere(laminating.LAY_UP)), *stores} - {""})


LISTERS: dict[str, Lister] = {
    "hull": lambda session: (each.hull for each in status.hulls(session, None)),
    "series": lambda session: sorted({each.key.subject for each in session.facts.everywhere(facts.REVISION)}),
    "welder": _of_yard(welding.WELDER),
    "procedure": _of_yard(welding.PROCEDURE),
    "heat": _of_yard(heats.CERTIFIED),
    "batch": _of_yard(laminating.BATCH),
    "room": _rooms,
    "revision": lambda session, series: (each.key.name for each in session.revisions_of(series)),
    "hull-revision": lambda session, hull: (
        each.key.name for each in session.revisions_of(session.design_of(hull).series)
    ),
    "book": lambda session, hull: session.design_of(hull).rulebooks,
    "material": _materials,
    "person": _of_yard(facts.PERSON),
    "paper": _papers,
    "test": lambda session, hull: trials.tests_for(session, session.design_of(hull)),
    "part": _parts_tested,
    "mapping": lambda session: (each.name for each in mappings.every(session)),
    "property": _properties,
    "gauged-member": lambda session, hull: session.design_of(hull).gauged_members,
    "laminated-panel": _laminated_panels,
    "wooden-part": _made_of(*WOODS),
    "metal-member": _made_of(*METALS),
    "weld": _of_hull(welding.WELD),
    "weld-to-make": _welds_to_make,
    "moulding": _of_hull(laminating.LAY_UP),
}
