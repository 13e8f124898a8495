"""One moulding in memory, for the cases of the books' rules of production. Times are hours from its first ply.

Unless a case says otherwise: the batches come at hour −24 into a store at 15 °C, the lay-up ends at hour 8, the shop
is at 20 °C and 50 % until hour 40, and the moulding is demoulded at hour 38 and then held at 50 °C for 16 hours.
"""

from datetime import UTC, date, datetime, timedelta
from functools import cache
from importlib import import_module

from hullbook.core.design.parse import parse_design
from hullbook.core.engine.evaluate import Engine, checks_of
from hullbook.core.library import installed_books
from hullbook.core.log import laminating as log
from hullbook.core.log.climate import ClimateLogged, Sample
from hullbook.core.log.envelope import YARD, Event, Subject
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.rulekit import Book
from hullbook.yard.laminating.fields import plies as typed
from support import mat, panel, sloop, toml

START = datetime(2025, 2, 10, 8, tzinfo=UTC)
KINDS = ("resin", "gelcoat", "hardener", "reinforcement")
SPRAYED = {"process": "spray-up"}
ROVING = {"fabric": "woven-roving", "g_m2": 600}
_SUBJECTS = {"yard": YARD, "series": Subject("series", "Sloop"), "hull": Subject("hull", "H")}


def at(hours):
    return START + timedelta(hours=hours)


def readings(room, first, last, celsius=20, rh=50, *, but=(), instrument=""):
    """Hourly. `but` maps an hour to its °C, to (°C, %), or to None for no reading."""
    values = dict.fromkeys(range(first, last + 1), celsius) | dict(but)
    pairs = {hour: each if isinstance(each, tuple) else (each, rh) for hour, each in values.items() if each is not None}
    return last, ClimateLogged.of(room, [Sample(int(at(h).timestamp()), *pairs[h]) for h in sorted(pairs)], instrument)


def cure(first, last, celsius=None, room=""):
    return last, log.Cured(moulding="m", start=at(first), end=at(last), temperature_c=celsius, room=room)


def pause(hours, prepared=False):
    """The keys of a lay-up with one pause."""
    return {"end": hours + 2, "pauses": (log.Pause(start=at(1), end=at(1 + hours), prepared=prepared),)}


def figure(name, *values, **more):
    return {"figures": {name: values}, **more}


def stating(kind, name, value, **more):
    """The keys of a batch with one figure of its maker's."""
    return {"batches": {kind: {"figures": {name: value}}}, **more}


@cache
def _engine(book):
    chapter = import_module(f"hullbook.core.rulebooks.{book.replace('-', '')}.laminating").CHAPTER
    return Engine({book: Book(id=book, title="", version="", rules=chapter.rules, ledger=())})


@cache
def _design(text):
    return parse_design(text, "test.toml", installed_books())


def _batches(changes, inspected):
    for kind, own in (dict.fromkeys(KINDS, ()) | dict(changes)).items():
        if own is not None:
            keys = {"kind": kind, "approval": "A-1", "expires": date(2025, 6, 1), "store": "Store", **dict(own)}
            yield -24, log.BatchReceived(batch=kind, **keys)
            if inspected:
                yield inspected[0], log.BatchInspected(batch=kind, passed=inspected[1], report=inspected[2])


def moulded(
    book,
    *,
    material=(),
    drawn=(),
    beside="",
    rules=None,
    laid=None,
    end=8,
    pauses=(),
    figures=(),
    batches=(),
    inspected=(-23, True, "TR-1"),
    shop=(),
    store=(),
    until=None,
    out=38,
    cures=None,
    more=(),
    recorded=True,
):
    """The checks by id, without the book and the moulding. A batch is named after its kind; None leaves it out.

    `beside` names a second laminate, of which the moulding has a panel too.
    """
    materials = {"hull": {"kind": "grp", "glass_content": 0.3, **dict(material)}}
    part = panel("p", "bottom", plies=[mat(300), mat(450, 5)]) | dict(drawn)
    materials |= {part["core"]: {"kind": "core", "core_type": part["core"]}} if "core" in part else {}
    parts = [part, *([part | {"name": "q", "material": beside}] if beside else [])]
    materials |= {beside: materials["hull"]} if beside else {}
    rules = rules or ({"method": "calculated"} if book == "nbs-1990" else None)
    keys = {"rulebooks": [book], "rules": rules and {book: rules}, "ballast": None, "stiffeners": []}
    design = _design(toml(sloop(materials=materials, panels=parts, **keys)))
    own, events = design.panels[0], list(_batches(batches, inspected))
    skins = [log.Skin(panel="p", plies=typed(laid) if laid else own.plies)]
    skins += [log.Skin(panel="p", inner=True, plies=own.inner_plies)] if own.inner_plies else []
    skins += [log.Skin(panel="q", plies=own.plies)] if beside else []
    lay_up = log.LaidUp(
        moulding="m",
        room="Shop",
        start=at(0),
        end=at(end),
        crew=("sprayer-1",),
        skins=tuple(skins),
        pauses=pauses,
        batches=tuple(dict.fromkeys(each.batch for _, each in events)),
        figures={name: each for name, each in ({"gelcoat-mm": (0.5,)} | dict(figures)).items() if each},
    )
    events += [readings("Store", -24, 0, 15, but=store), readings("Shop", 0, until or int(end) + 32, but=shop)]
    events += [(end, lay_up)] * recorded + ([(out, log.Demoulded(moulding="m"))] if out else [])
    events += [cure(end + 32, end + 48, 50)] if cures is None else cures
    facts = MemoryFacts()
    for position, (hour, payload) in enumerate([*events, *more], 1):
        fold(Event(position, _SUBJECTS[payload.SUBJECT], "qa-1", at(hour), at(hour), payload), facts)
    found = checks_of(_engine(book).hull(design, facts, "H").run_all().values())
    return {each.id.partition("/")[2].removeprefix("m/"): each for each in found if each.rulebook == book}


def verdict(book, check, keys):
    """None where the rule does not apply."""
    found = moulded(book, **keys).get(check)
    return found and found.verdict


def assert_limit(book, check, limit, step, keys_for):
    """The limit itself passes, a `step` beyond it fails, and a step within it passes."""
    at_it, beyond, within = (moulded(book, **keys_for(limit + each))[check] for each in (0, step, -step))
    assert (at_it.verdict, beyond.verdict, within.verdict) == ("pass", "fail", "pass")
