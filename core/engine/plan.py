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

AFTER_THE_DESIGN = 1_000_000


class Job(NamedTuple):
    """One rule for one subject."""

    id: str
    order: int
    book: str
    rule: Rule
    name: str
    subject: Any

    @property
    def origin(self) -> Key | None:
        """The fact that gave rise to it, if the design did not."""
        return self.subject if isinstance(self.subject, Key) else None


class Plan:
    """The jobs of one design, by book and then by subject."""

    def __init__(self, design: Design, books: Mapping[str, Book], *, supervised: bool) -> None:
        self._given = design  # the engine knows a plan by this one's id
        self.design = whole(design)
        self.supervised = supervised
        self.books = {book: books.get(book) for book in design.rulebooks}
        self.memo: Memo = {}
        self.settled: dict[str, Any] = {}  # the results that no evidence bears on
        self.jobs: dict[str, Job] = {}
        self._per_fact: list[tuple[Kind[Any], str, Rule]] = []
        for book in design.rulebooks:
            reason = f"The rule book {book} is not installed. Install the package that provides it."
            self._add(book, rules_of(books[book]) if book in books else [absent_book(book, reason)])
        self._add(HOUSE.id, house_rules([books[book] for book in design.rulebooks if book in books]))
        self._by_slug = {(kind.name, book, rule.slug): rule for kind, book, rule in self._per_fact}

    @property
    def fact_kinds(self) -> list[str]:
        """The kinds of fact of which each one has checks of its own."""
        return list(dict.fromkeys(kind.name for kind, _, _ in self._per_fact))

    def jobs_for(self, key: Key) -> Iterator[Job]:
        for kind, book, rule in self._per_fact:
            if kind.name == key.kind:
                yield Job("/".join([book, *key.names, rule.slug]), AFTER_THE_DESIGN, book, rule, key.names[0], key)

    def twin_of(self, job: Job) -> Job | None:
        """This design's job for the same check, which may be another design's."""
        if job.origin is None:
            return self.jobs.get(job.id)
        if (twin := self._by_slug.get((job.origin.kind, job.book, job.rule.slug))) is None:
            return None
        return job if twin is job.rule else job._replace(rule=twin)

    def _add(self, book: str, rules: list[Rule]) -> None:
        design = self.design
        wanted = []
        for rule in rules:
            if rule.supervision and not self.supervised:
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
