"""Builders shared by the tests."""

import copy
import html
import json
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

import typer.main
from pypdf import PdfReader

from hullbook.cli.app import commands
from hullbook.core.design.parse import parse_design
from hullbook.core.engine.evaluate import Engine
from hullbook.core.library import installed_books
from hullbook.core.log.envelope import YARD, Event, Subject
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.payloads import CouponTested, ThicknessGauged
from hullbook.core.log.trials import TrialRun

ROOT = Path(__file__).parent.parent
BOTTOM = "gl-2003/bottom-fwd/glass-weight"
FLEXURAL = "gl-2003/hull/flexural-strength"
NOTE = 't [mm] crack [/port] <b> #panic() {{7*7}} "a\\b" :boat: Łódź'


def mat(g_m2, count=1):
    return {"fabric": "mat", "g_m2": g_m2, "count": count}


def panel(name, zone, **keys):
    sizes = {"position_m": 6.5, "short_side_mm": 400, "long_side_mm": 900}
    return {"name": name, "zone": zone, "material": "hull", **sizes, "plies": [mat(450, 6)], **keys}


def stiffener(name, kind, **keys):
    sizes = {"position_m": 6.5, "spacing_mm": 400, "span_m": 1.2, "section_modulus_cm3": 60}
    return {"name": name, "kind": kind, "material": "hull", **sizes, **keys}


_METAL, _BEARING = {"yield_mpa": 235, "tensile_mpa": 400}, {"liner": "bronze", "diameter_mm": 80, "length_mm": 100}
_LEVERS = {"xc_m": 0.1, "f_m": 0, "r_min_m": 0.05, "stock_lever_m": 0.5, "a_m": 0.6, "t_m": 0.5}
RUDDER = {
    "name": "rudder",
    "kind": "spade",
    "area_m2": 0.4,
    "height_m": 1,
    "stock": {**_METAL, "diameter_mm": 80, "middle_mm": 80, "head_mm": 80},
    "blade": {**_METAL, "made_of": "steel", "thickness_mm": 6, "web_spacing_mm": 300},
    "lower_bearing": _BEARING,
    "upper_bearing": _BEARING,
    "tube": {**_METAL, "wall_mm": 5, "top": "deck"},
    "inputs": {"gl-2003": _LEVERS},
}

_SLOOP = {
    "series": "Sloop",
    "revision": "A",
    "rulebooks": ["gl-2003"],
    "craft": {
        "type": "sailing-yacht",
        "hull_length_m": 10.4,
        "waterline_length_m": 9.2,
        "displacement_kg": 5000,
        "speed_kn": 7,
    },
    "ballast": {"mass_kg": 1800, "lever_m": 0.8, "floors": 5},
    "rules": {"gl-2003": {"category": "I"}},
    "materials": {"hull": {"kind": "grp", "glass_content": 0.30}},
    "panels": [
        panel("bottom-fwd", "bottom", plies=[mat(375, 10)]),
        panel("side", "side", plies=[mat(450, 8)]),
        panel("keel", "keel", width_mm=500, plies=[mat(450, 20)]),
        panel("deck", "deck"),
    ],
    "stiffeners": [
        stiffener("floor", "floor", carries_ballast=True, section_modulus_cm3=160),
        stiffener("frame", "frame"),
        stiffener("beam", "deck-beam"),
    ],
    "rudders": [RUDDER],
    "keel_fastening": {"kind": "internal"},
    "rig": {"unstayed": True},
}


def sloop(**changes):
    """An invented, sound design with L = 9.8 m, whose forward bottom needs 3487 g/m² and has 3750."""
    return copy.deepcopy(_SLOOP) | changes


@cache
def click_command():
    """To build all the commands takes longer than to run one."""
    return typer.main.get_command(commands())


def toml(design):
    """A design's dict as TOML. Keys whose value is None are left out."""

    def value(item):
        if isinstance(item, dict):
            return "{" + ", ".join(f"{value(k)} = {value(v)}" for k, v in item.items() if v is not None) + "}"
        if isinstance(item, list):
            return "[" + ", ".join(map(value, item)) + "]"
        return json.dumps(item, ensure_ascii=False)

    return "".join(f"{key} = {value(item)}\n" for key, item in design.items() if item is not None)


def write_design(folder, design):
    path = folder / f"design-{design['revision']}.toml"
    path.write_text(toml(design), encoding="utf-8")
    return path


def coupons(tested, *values, material="hull"):
    """Values in MPa; glass content as a fraction."""
    return CouponTested(material=material, property=tested, values=values)


def trial_run(trial, part, *values):
    """Readings of one of the books' trials."""
    return TrialRun(trial=trial, part=part, unit="", values=values)


def gauged(member, *values):
    return ThicknessGauged(member=member, values=values)


def workings(design, *evidence, supervised=False):
    """Every check of a design's dict with its working, by id, on a hull with this evidence at positions 1, 2, ..."""
    facts, then = MemoryFacts(), datetime(2025, 1, 1, tzinfo=UTC)
    for position, payload in enumerate(evidence, 1):
        subject = YARD if payload.SUBJECT == "yard" else Subject("hull", "H")
        fold(Event(position, subject, "qa-1", then, then, payload), facts)
    parsed = parse_design(toml(design), "test.toml", installed_books())
    engine = Engine(installed_books())
    return {
        each.check.id: each
        for each in (engine.hull if supervised else engine.unsupervised)(parsed, facts, "H").workings()
    }


def checks(design, *evidence, supervised=False):
    """The same as bare checks, by id without the book: `checks(sloop())["bottom-fwd/glass-weight"]`."""
    return {
        key.partition("/")[2]: each.check for key, each in workings(design, *evidence, supervised=supervised).items()
    }


def check_of(status, check):
    return next(each for each in status.checks if each.id == check)


def sql(database, *statements, unguarded=False):
    """Runs SQL behind Hullbook's back, if `unguarded` with the triggers lifted, and returns the last rows."""
    with closing(sqlite3.connect(database)) as connection, connection:
        triggers = connection.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'").fetchall()
        for name, _ in triggers if unguarded else ():
            connection.execute(f"DROP TRIGGER {name}")
        rows = [connection.execute(statement).fetchall() for statement in statements][-1]
        for _, creation in triggers if unguarded else ():
            connection.execute(creation)
        return rows


def dump(database, *tables):
    return {table: sorted(sql(database, f"SELECT * FROM {table}"), key=repr) for table in tables}


def text_of(path):
    """Without spaces, which a PDF does not keep where a line breaks."""
    if path.suffix == ".pdf":
        return squeezed("".join(page.extract_text() for page in PdfReader(path).pages))
    return squeezed(html.unescape(path.read_text(encoding="utf-8")))


def squeezed(text):
    return "".join(text.split())
