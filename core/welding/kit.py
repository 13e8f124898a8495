"""Registers a book's rules of welding. One text checks a weld both as drawn and as made."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TypeVar

from hullbook.core.design.materials import METALS, MaterialKind
from hullbook.core.design.model import Design
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome, OutOfScope, margin
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Measure, Rule
from hullbook.core.engine.verdict import Level, Verdict
from hullbook.core.log.facts import Key
from hullbook.core.log.roles import Role
from hullbook.core.log.welding import WELD
from hullbook.core.systems.welds import Weld
from hullbook.core.welding.seams import Run, Seam, as_drawn, as_made, runs_of

S = TypeVar("S", bound=Seam)
Judge = Callable[[Facts, S], Outcome | None]

THROAT = Measure("throat", "mm")
QUALIFICATION = Measure("welder-qualification")

_WORST_FIRST = (Verdict.FAIL, Verdict.OUT_OF_SCOPE, Verdict.PENDING, Verdict.PASS)


def worst(facts: Facts, judge: Judge[S], seams: Iterable[S]) -> Outcome | None:
    outcomes: list[Outcome] = []
    for seam in seams:
        try:
            outcomes += filter(None, [judge(facts, seam)])
        except (Missing, OutOfScope) as error:
            verdict = Verdict.PENDING if isinstance(error, Missing) else Verdict.OUT_OF_SCOPE
            outcomes.append(Outcome(verdict, reason=" ".join(error.args)))
    if not outcomes:
        return None
    chosen = min(outcomes, key=lambda each: (_WORST_FIRST.index(each.verdict), margin(each)))
    reasons = dict.fromkeys(each.reason for each in outcomes if each.verdict is chosen.verdict)
    # Without numbers no case is worse than another, so the reader gets them all.
    return chosen if chosen.required else replace(chosen, reason=" ".join(reasons).strip())


def welded_parts(design: Design, *metals: MaterialKind) -> list[object]:
    """The plating in these metals, else in any, and its welds: what a survey of welding is about."""
    of_metal = [each for each in design.members.values() if design.materials[each.material].kind in (metals or METALS)]
    names = {each.name for each in of_metal}
    return [
        *(each for each in design.panels if each.name in names),
        *(each for each in design.welds if each.member in names),
    ]


class WeldRules:
    """With `metal`, the rules hold for that metal alone, and their slugs begin with its name."""

    def __init__(self, level: Level = Level.REQUIREMENT, metal: MaterialKind | None = None) -> None:
        self._level, self._metal = level, metal
        self._rules: list[Rule] = []

    def __iter__(self) -> Iterator[Rule]:
        return iter(self._rules)

    def sizes(
        self, clause: str, title: str, measure: Measure, *, level: Level | None = None
    ) -> Callable[[Judge[Seam]], Judge[Seam]]:
        """Checks each scheduled weld, as `drawn-QUANTITY`, and each weld that was made."""

        def register(judge: Judge[Seam]) -> Judge[Seam]:
            def drawn(facts: Facts, weld: Weld) -> Outcome | None:
                return self._narrowed(judge)(facts, as_drawn(facts.design, weld))

            of_drawing = Measure(f"drawn-{measure.quantity}", measure.unit)
            slug, at = self._slug(of_drawing), level or self._level
            self._rules.append(Rule(clause, f"{title}, as drawn", of_drawing, _scheduled, drawn, slug, level=at))
            self._made(clause, title, measure, judge, as_made, level)
            return judge

        return register

    def work(
        self, clause: str, title: str, measure: Measure, *, level: Level | None = None
    ) -> Callable[[Judge[Run]], Judge[Run]]:
        """Checks each welder's work on a weld, and each repair."""

        def register(judge: Judge[Run]) -> Judge[Run]:
            self._made(clause, title, measure, judge, runs_of, level)
            return judge

        return register

    def _made(
        self,
        clause: str,
        title: str,
        measure: Measure,
        judge: Judge[S],
        seams: Callable[[Facts, str], list[S]],
        level: Level | None,
    ) -> None:
        def made(facts: Facts, key: Key) -> Outcome | None:
            return worst(facts, self._narrowed(judge), seams(facts, key.name))

        slug, at = self._slug(measure), level or self._level
        self._rules.append(Rule(clause, title, measure, WELD, made, slug, "measured", at, Role.QUALITY))

    def _narrowed(self, judge: Judge[S]) -> Judge[S]:
        return lambda facts, seam: judge(facts, seam) if self._metal in (None, seam.material.kind) else None

    def _slug(self, measure: Measure) -> str:
        return f"{self._metal}-{measure.quantity}" if self._metal else measure.quantity


def _scheduled(design: Design) -> tuple[Weld, ...]:
    return design.welds
