"""What the checks of supervision share."""

from collections.abc import Callable
from datetime import date
from typing import Any, NamedTuple

from hullbook.core.design.model import Design, whole
from hullbook.core.engine.book import Parts
from hullbook.core.engine.facts import Facts
from hullbook.core.engine.outcome import Outcome
from hullbook.core.engine.quantity import Missing
from hullbook.core.engine.rule import Measure, Rule, RuleFunction
from hullbook.core.engine.verdict import Level
from hullbook.core.log import facts as kinds
from hullbook.core.log.facts import Found, Kind
from hullbook.core.log.payloads import DesignSubmitted, HullStarted
from hullbook.core.log.roles import Role
from hullbook.core.log.stages import HULL_STAGES, Stage


class Topic(NamedTuple):
    """The subject of a check that is about no one part of the boat."""

    name: str


def supervising(
    clause: str,
    title: str,
    check: str,
    function: Callable[[Facts], Outcome | None],
    *,
    role: Role = Role.SURVEYOR,
    kind: str = "measured",
    level: Level = Level.REQUIREMENT,
    waivable: bool = False,
    applies: Callable[[Design], object] = lambda design: True,
    doubts: bool = False,
) -> Rule:
    """One check a hull, called `check`: SUBJECT/SLUG."""
    subject, slug = check.split("/")

    def topic(design: Design) -> list[Topic]:
        return [Topic(subject)] if applies(design) else []

    def judge(facts: Facts, _: Topic) -> Outcome | None:
        return function(facts)

    return Rule(clause, title, Measure(slug), topic, judge, slug, kind, level, role, True, waivable, doubts=doubts)


def for_each(
    kind: Kind[Any],
    title: str,
    slug: str,
    function: RuleFunction[Any],
    *,
    role: Role,
    waivable: bool,
    doubts: bool = False,
) -> Rule:
    """One check for each of a hull's facts of a kind."""
    return Rule(
        "",
        title,
        Measure(slug),
        kind,
        function,
        slug,
        "measured",
        Level.REQUIREMENT,
        role,
        True,
        waivable,
        doubts=doubts,
    )


def quoted(name: str) -> str:
    """A name as it must be typed in a command."""
    return name if name.replace("-", "").replace("_", "").replace("@", "").isalnum() and name[0] != "@" else f'"{name}"'


def submission(facts: Facts, revision: str) -> Found[DesignSubmitted]:
    if (found := facts.records.find(kinds.REVISION, revision)) is None:
        raise Missing(f"Revision {revision} is not on record. Submit it with `hullbook design submit`.")
    return found


def start(facts: Facts) -> Found[HullStarted]:
    if (found := facts.records.find(kinds.STARTED)) is None:
        raise Missing("The hull's start is not on record. Record it with `hullbook hull start`.")
    return found


def unchanged_since(facts: Facts, revision: str, parts: Parts) -> bool:
    """Whether `parts` are the same in that revision as in the hull's."""
    if revision == facts.design.revision:
        return True
    other = facts.records.find(kinds.REVISION, revision)
    return other is not None and list(parts(whole(other.record.design))) == list(parts(facts.design))


def is_extended(facts: Facts) -> bool:
    terms = facts.records.find(kinds.TERMS)
    return terms is not None and terms.record.scope == "extended"


def finished_before(facts: Facts, day: date) -> bool:
    """A hull whose last final survey came before a change in the series is not touched by that change."""
    finals = [each for each in facts.records.every(kinds.SURVEY) if each.record.stage is Stage.FINAL]
    return bool(finals) and facts.records.day(finals[-1].happened) < day


def is_seen(facts: Facts, hull: str) -> bool:
    """Anybody can start a hull, at any date. So a sister counts in a hull's favour only once a surveyor has seen it."""
    return any(facts.records.find(kinds.FIRST_SURVEY, stage, hull=hull) for stage in HULL_STAGES)
