"""Digests of what each book says of the examples, of variants of them, and of a frozen yard. Run it to pin them.

A certified hull stands on a book's version, so a result must not change while the version stays. A digest proves no
result right: it only shows that one has changed.
"""

import hashlib
import json
import shutil
import sys
from collections import defaultdict
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from pydantic import ValidationError
from variants import EXAMPLES, leaves, parsed, under_every_book

from hullbook.core.engine.certified import versions_of
from hullbook.core.engine.evaluate import Engine
from hullbook.core.library import installed_books
from hullbook.core.log.memory import MemoryFacts
from hullbook.yard import Yard
from support import ROOT

PINS = ROOT / "tests/fixtures/book-pins.json"
VERSIONS = versions_of(installed_books().values())


def _variant(example, number):
    """Each number is drawn from its own path, so that a new key in the model or an example moves no other."""
    design = under_every_book(example, Random(number))
    for path, holder, key in leaves(design) if number else ():
        draw, value = Random(f"{number} {path}"), holder[key]
        if (
            type(value) in (int, float)
            and path[0] in ("panels", "stiffeners", "craft")
            and draw.random() < 0.02 * number
        ):
            holder[key] = type(value)(value * draw.uniform(0.7, 1.3))
            try:
                parsed(design)
            except ValidationError:
                holder[key] = value
    return parsed(design)


def _result(check):
    numbers = (each if each is None else f"{each:.6g}" for each in (check.required, check.actual))
    return [check.id, check.clause, check.level, check.verdict, check.relation, check.unit, *numbers]


def digests():
    """By book: one of its `results`, and one of its `working` and reasons, which may change within a version."""
    lines, engine = defaultdict(list), Engine(installed_books())
    for example in EXAMPLES:
        for number in range(3):
            for each in engine.hull(_variant(example, number), MemoryFacts(), "H").workings():
                lines[each.check.rulebook, "results"].append(_result(each.check))
                lines[each.check.rulebook, "working"].append(
                    [each.check.reason, *(step.equation for step in each.steps)]
                )
    with TemporaryDirectory() as folder:
        frozen = shutil.copy(ROOT / "tests/fixtures/format-0002.db", Path(folder) / "yard.db")
        with Yard.open(frozen, user="qa-1") as yard:
            for check in (check for hull in yard.hulls() for check in yard.status(hull.hull).checks):
                lines[check.rulebook, "results"].append(_result(check))
    return {
        book: {
            "version": version,
            **{
                part: hashlib.sha256(json.dumps(sorted(lines[book, part], key=str)).encode()).hexdigest()[:16]
                for part in ("results", "working")
            },
        }
        for book, version in VERSIONS.items()
    }


def unbumped(pinned, now):
    return [
        book
        for book, old in pinned.items()
        if now[book]["version"] == old["version"] and now[book]["results"] != old["results"]
    ]


if __name__ == "__main__":
    now = digests()
    if PINS.exists() and (books := unbumped(json.loads(PINS.read_text(encoding="utf-8")), now)):
        sys.exit(f"The results of {', '.join(books)} have changed. Raise the version first.")
    PINS.write_text(json.dumps(now, indent=2) + "\n", encoding="utf-8")
