"""Which checks a design calls for."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from hullbook.core.design.model import Design, whole
from hullbook.core.engine.book import Book
from hullbook.core.engine.facts import Memo
from hullbook.core.engine.rule import Rule
from hullbook.core.engine.verdict import Level
from hullbook.core.log.facts import Key, Kind
from hullbook.core.supervision.house import HOUSE, absent_book, house_rules, rules_of

_AFTER_THE_DESIGN = 1_000_000


class Job(NamedTuple):
    """One rule for one subject."""

    id: str
    order: int
    book: str
    rule: Rule
    name: str
    subject: Any


class Plan:
    """The jobs of one design, by book and then by subject."""

    def __init__(self, design: Design, books: Mapping[str, Book], *, supervised: bool) -> None:
        self._given = design  # the engine knows a plan by this one's id
        self.design = whole(design)
        self._supervised = supervised
        self.memo: Memo = {}
        self.settled: dict[str, Any] = {}  # the results that no evidence bears on
        self.jobs: dict[str, Job] = {}
        self._per_fact: list[tuple[Kind[Any], str, Rule]] = []
        for book in design.rulebooks:
            reason = f"The rule book {book} is not installed. Install the package that provides it."
            self._add(book, rules_of(books[book]) if book in books else [absent_book(book, reason)])
        self._add(HOUSE.id, house_rules([books[book] for book in design.rulebooks if book in books]))

    @property
    def fact_kinds(self) -> list[str]:
        """The kinds of fact of which each one has checks of its own."""
        return list(dict.fromkeys(kind.name for kind, _, _ in self._per_fact))

    def jobs_for(self, key: Key) -> Iterator[Job]:
        for kind, book, rule in self._per_fact:
            if kind.name == key.kind:
                yield Job("/".join([book, *key.names, rule.slug]), _AFTER_THE_DESIGN, book, rule, key.names[0], key)

    def _add(self, book: str, rules: list[Rule]) -> None:
        design = self.design
        wanted = []
        for rule in rules:
            if rule.supervision and not self._supervised:
                continue
            if isinstance(rule.each, Kind):
                self._per_fact.append((rule.each, book, rule))
            else:
                wanted += [(rule, subject) for subject in rule.each(design)]
        sized = {
            (id(subject), rule.measure.quantity)
            for rule, subject in wanted
            if rule.level is Level.REQUIREMENT and not rule.unless
        }
        wanted = [
            (rule, subject) for rule, subject in wanted if not any((id(subject), each) in sized for each in rule.unless)
        ]
        in_file = [
            design.craft,
            *(design.materials[name] for name in sorted(design.materials)),
            *design.parts(),
            *design.systems(),
        ]
        place = {id(subject): index for index, subject in enumerate(in_file)}
        for rule, subject in sorted(wanted, key=lambda pair: place.get(id(pair[1]), len(place))):
            check = f"{book}/{subject.name}/{rule.slug}"
            if check in self.jobs:
                raise ValueError(f"two rules of {book} make the check {check}; give one of them another slug")
            self.jobs[check] = Job(check, len(self.jobs), book, rule, subject.name, subject)
