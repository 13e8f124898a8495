"""Which records out of force fail a check, or would if they were put back, at any time since they were recorded."""

from collections.abc import Iterator

from hullbook.core.engine.eras import Eras
from hullbook.core.engine.plan import Plan
from hullbook.core.engine.rehearsal import Rehearsal, Seen
from hullbook.core.log.facts import FINDING_STEP
from hullbook.core.log.hindsight import NONE, NOW, Former, Hindsight, Positions, Supposition
from hullbook.core.log.payloads import Measurement


class PuttingBack:
    """For one check under one revision.

    The worst result governs, and what later evidence lifts is cured in the open. So evidence is put back all at once,
    and the check is tried only as it stood before each act that is no evidence. That keeps the cost low in a room with
    many logger files.
    """

    def __init__(self, past: Hindsight, eras: Eras, check: Rehearsal, plan: Plan, today: Seen) -> None:
        self._past, self._eras, self._check, self._plan, self._today = past, eras, check, plan, today
        self._moment = NOW
        self._tried: dict[Supposition, Seen] = {}

    def blamed(self) -> Iterator[tuple[Former, int]]:
        """Each with a position since which that may have been so, which is right relative to what was signed for it."""
        met = {each.position: each for each in self._formers(self._today)}
        while met:
            self._tried = {}
            blamed = {each.position: each for back in self._sets() for each in self._blamed_among(back)}
            met |= {each.position: each for seen in self._tried.values() for each in self._formers(seen)}
            acts = [
                view.last_change(seen.keys, lambda kind: kind.NATURE != "evidence")
                for view, seen in self._tried.items()
            ]
            since = max([*acts, *(each + 1 for each in self._signatures(met) if each < self._moment)])
            yield from ((each, since) for each in blamed.values())
            if since <= max(min(met), self._eras.began):
                return
            self._moment = since - 1

    def _signatures(self, met: dict[int, Former]) -> Iterator[int]:
        yield from (each.position for each in self._eras.certificates)
        for last in filter(None, map(self._past.last_of, met.values())):
            if step := FINDING_STEP.find(self._past.store, self._eras.hull, f"F{last.amended_at}"):
                yield step.position

    def _sets(self) -> list[Positions]:
        """Each record alone, and all together. One may lead to others, as a lay-up does to the readings of its room."""
        at_hand, sets = self._gone(NONE), {NONE: None}
        for back in (*self._groups(at_hand), at_hand):
            sets[back] = None
            while more := self._gone(back) - at_hand - back:
                sets |= dict.fromkeys([*(back | each for each in self._groups(more)), back := back | more])
        for back in list(sets):
            if (evidence := self._evidence(back)) and self._is_worse_with(evidence, back, NONE):
                sets |= dict.fromkeys(back - evidence | {each} for each in sorted(evidence))
        return list(sets)

    def _blamed_among(self, back: Positions) -> Iterator[Former]:
        """A repair that was entered first hides a rejection, so each set is tried without the repairs too."""
        repairs = frozenset(each.position for each in self._under(back).found() if each.record.NATURE == "repair")
        for without in {NONE, repairs}:
            seen = self._under(back, without)
            formers = [
                each
                for each in self._formers(seen)
                if each.position in back or (not back and each.position <= self._moment < each.amended_at)
            ]
            evidence = self._evidence(frozenset(each.position for each in formers))
            is_sound = not self._is_worse_with(evidence, back, without)
            for former in formers:
                own = frozenset([former.position])
                is_at_fault = not (is_sound and own <= evidence) and self._is_worse_with(own, back, without)
                failure = seen if is_at_fault else self._hidden_failure(former, back, without)
                if failure and not self._is_entered_again(former, failure, back, without):
                    yield former

    def _is_entered_again(self, former: Former, failure: Seen, back: Positions, without: Positions) -> bool:
        """Whether it was sound when it was made, and a later record of its type has taken over this `failure`."""
        if not (again := self._today.successors(former)):
            return False
        if plan := self._eras.plan_in(self._past.view(former.position)):
            made = self._check.under(plan, self._past.view(former.position))
            if made.fails and made.is_worse_than(self._check.under(plan, self._past.view(former.position - 1))):
                return False
        instead = self._under(back | again, without | {former.position})
        is_replaced = not without and max(former.amended_at, min(again)) <= self._moment
        return instead.is_like(failure) or (is_replaced and instead.fails and not failure.has_numbers)

    def _hidden_failure(self, former: Former, back: Positions, without: Positions) -> Seen | None:
        """One that a rival for the same fact hides, such as a worse result or a later paper."""
        own, seen = former.position, self._under(back, without)
        if issubclass(former.kind, Measurement) and not seen.fails:  # only a worse result outranks one
            return None
        rest = self._past.view(self._moment, back, without | {own})
        if not any(map(rest.fact, former.among(seen.keys))):
            return None
        for each in dict.fromkeys([back, back | self._gone(back, own)]):
            alone = self._under(each, without, own)
            is_hidden = alone.fails and alone.is_worse_than(self._under(each, without | {own}, own))
            if is_hidden and not alone.is_like(self._under(each, without | {own})):
                return alone
        return None

    def _is_worse_with(self, some: Positions, back: Positions, without: Positions) -> bool:
        seen = self._under(back, without)
        return seen.fails and seen.is_worse_than(self._under(back, without | some))

    def _under(self, back: Positions, without: Positions = NONE, foremost: int = 0) -> Seen:
        view = self._past.view(self._moment, back, without, foremost)
        if view not in self._tried:
            self._tried[view] = self._check.under(self._plan, view)
        return self._tried[view]

    def _gone(self, back: Positions, foremost: int = 0) -> Positions:
        met = self._formers(self._under(back, NONE, foremost))
        return frozenset(each.position for each in met if each.amended_at <= self._moment and each.manner == "unsigned")

    def _groups(self, positions: Positions) -> list[Positions]:
        evidence = self._evidence(positions)
        return [*(frozenset([each]) for each in sorted(positions - evidence)), evidence]

    def _evidence(self, positions: Positions) -> Positions:
        formers = filter(None, map(self._past.former, positions))
        return frozenset(each.position for each in formers if each.kind.NATURE == "evidence")

    def _formers(self, seen: Seen) -> list[Former]:
        """Those that the check would read, and that no surveyor has taken out."""
        return [
            each
            for each in self._past.formers_among(seen.keys)
            if not self._eras.is_setting(each) and self._eras.bears_on(self._plan, each)
            if (last := self._past.last_of(each)) and last.manner == "unsigned"
        ]
