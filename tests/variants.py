"""The example designs, and valid designs made from them at random."""

import copy
import json
import tomllib
from datetime import UTC, datetime
from functools import cache

from pydantic import ValidationError

from hullbook.core.design.model import Design
from hullbook.core.engine.evaluate import Engine
from hullbook.core.library import installed_books
from hullbook.core.log import acts, facts
from hullbook.core.log.envelope import YARD, Event, Subject
from hullbook.core.log.fold import fold
from hullbook.core.log.memory import MemoryFacts
from hullbook.core.log.roles import Role
from hullbook.yard import design_schema
from supervised import signer
from support import ROOT, trial_run

EXAMPLES = ("petrel-28", "eider-10", "skua-14", "curlew-31")

_schema = cache(design_schema)
_NAMING = ("name", "series", "revision", "rulebooks", "without", "grade")


def example(name):
    return ROOT / f"examples/{name}.toml"


@cache
def _read(name):
    return tomllib.loads(example(name).read_text(encoding="utf-8"))


def under_every_book(name, draw):
    """An example's dict, with invented values for what the other books ask before they size anything."""
    design = copy.deepcopy(_read(name))
    craft, rules = design["craft"], design["rules"]
    design["rulebooks"] = list(installed_books())
    craft |= {"waterline_beam_m": 0.9 * craft["beam_m"], "deadrise_deg": 15}
    nordic = {"method": draw.choice(["simplified", "calculated"]), "sea_pressure_mpa": 0.03, "full_sea_pressure": True}
    rules["nbs-1990"] = {"freeboard_mm": 800, "passengers": 0} | rules.get("nbs-1990", {}) | nordic
    rules.setdefault("gl-2003", {"category": "II", "keel_depth_m": 0.3, "superstructure_m3": 15})
    rules["prs-1996"] = {"depth_with_keel_m": 2.4, "design_ballast_kg": 1500, "rudder_force_n": 5000}
    rules["pcd-818"] = {"design_category": "B", "loaded_mass_kg": craft["displacement_kg"], "bottom_fibre_kg_m2": 1.5}
    for member in (*design["panels"], *design["stiffeners"]):
        member.setdefault("inputs", {})["prs-1996"] = dict.fromkeys(["ksd", "kd", "ksb", "ksp", "kp"], 1)
    for key, material in design["materials"].items():
        material["name"] = key
    return design


def leaves(node, path=()):
    """Each value that is no table or list, as its path, what holds it, and its key there."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, dict | list):
            yield from leaves(value, (*path, key))
        else:
            yield (*path, key), node, key


def parsed(design):
    """Raises a `ValidationError` for what a design file may not hold."""
    found, books = Design.model_validate_json(json.dumps(design)), installed_books()
    for book, table in found.rules.items():
        books[book].settings.model_validate_json(json.dumps(table))
    for part in found.named_parts():
        for book, table in part.inputs.items():
            books[book].inputs[type(part)].model_validate_json(json.dumps(table))
    return found


def _slots(table, schema):
    """Every key that the schema allows in this table and in those within it, whether it is given or not."""
    for key, inner in (schema.get("properties") or dict.fromkeys(table, schema["additionalProperties"])).items():
        if key not in _NAMING:
            yield table, key, inner
        value = table.get(key)
        for each in value if isinstance(value, list) else [value]:
            if isinstance(each, dict) and isinstance(of := inner.get("items", inner), dict):
                yield from _slots(each, of) if of.get("properties") or of.get("additionalProperties") else ()


def _any_value(schema, draw, was=None):
    """Numbers lie at a bound of the schema, near what they were, or anywhere between on a log scale."""
    schema = draw.choice(schema["anyOf"]) if "type" not in schema and "anyOf" in schema else schema
    if "enum" in schema or "const" in schema:
        return draw.choice(schema.get("enum") or [schema["const"]])
    match schema.get("type"):
        case "boolean":
            return not was
        case "number" | "integer" as kind:
            low = schema.get("minimum", schema.get("exclusiveMinimum", 0) + 1e-6)
            high = schema.get("maximum", schema.get("exclusiveMaximum", 1e6) - 1e-6)
            least = max(low, high / 1e5)
            between = least * (high / least) ** draw.random()
            near = was * draw.uniform(0.3, 3) if isinstance(was, int | float) else between
            value = min(max(draw.choice([low, high, 0, between, near, near]), low), high)
            return round(value) if kind == "integer" else value
        case "array" if "prefixItems" in schema:
            return [_any_value(each, draw) for each in schema["prefixItems"]]
        case "array":
            count = max(schema.get("minItems", 0), draw.randrange(3))
            return [_any_value(schema["items"], draw) for _ in range(count)]
        case "object":
            keys = schema.get("properties", {})
            wanted = [key for key in keys if key in schema.get("required", ()) or draw.random() < 0.6]
            return {
                key: _any_value(keys[key], draw)
                for key in wanted
                if keys[key].get("type") != "string" or "enum" in keys[key] or key == "name"
            }
    return f"part-{draw.randrange(10**6)}"


def mutated(design, draw, changes):
    """Drops, adds or changes keys and tables, and takes back each change that makes the design invalid."""
    slots = list(_slots(design, _schema()))
    given = [each for each in slots if each[1] in each[0]]
    general = [each for each in slots if each[0] in (design, design["craft"], *design["rules"].values())]
    for _ in range(changes):
        table, key, schema = draw.choice(draw.choice([given, given, slots, general]))
        before = dict(table)
        if key in table and draw.random() < 0.3:
            del table[key]
        else:
            table[key] = _any_value(schema, draw, table.get(key))
        try:
            parsed(design)
        except ValidationError:
            table.clear()
            table.update(before)
    return design


def hull_workings(design, draw):
    """Of a hull under either scope of supervision, on which some of the trials gave any reading."""
    design, books, key = parsed(design), installed_books(), signer()
    store, then, signature = MemoryFacts(), datetime(2025, 1, 1, tzinfo=UTC), key.sign(b"").hex()
    surveyor = acts.PersonEnrolled(name="s", roles=(Role.ADMINISTRATOR, Role.SURVEYOR), public_key=key.public_key)
    terms = acts.TermsSet(scope=draw.choice(["basic", "extended", "extended"]), interruption_days=365)
    series, share = Subject("series", design.series), draw.choice([0, 0.5, 1])
    runs = [
        trial_run(trial.name, part.name, draw.choice([*trial.usual, draw.uniform(*trial.usual)]))
        for book in books.values()
        for trial in book.trials
        for part in trial.each(design)
        if draw.random() < share
    ]
    records = [(YARD, surveyor), (series, terms), *((Subject("hull", "H"), each) for each in runs)]
    for position, (subject, payload) in enumerate(records, 1):
        fold(Event(position, subject, "s", then, then, payload, signature), store)
    assert facts.TERMS.find(store, series)
    return Engine(books).hull(design, store, "H").workings()
