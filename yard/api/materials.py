"""Mill certificates, tests on board, and tracing."""

from collections.abc import Iterable, Mapping, Sequence

from hullbook.core.clock import When
from hullbook.core.text import normal
from hullbook.yard import evidence, heats, tracing, trials
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.heats import Heat


class Materials(Base):
    def add_heat(
        self,
        heat: str,
        *,
        metal: str,
        yield_mpa: float,
        tensile_mpa: float,
        elongation_percent: float | None = None,
        chemistry: Mapping[str, float] | None = None,
        certificate: str = "",
        grade: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """A mill certificate: the strengths as delivered, and the chemistry in per cent by element."""
        certified = heats.mill_certificate(
            heat,
            metal=metal,
            yield_mpa=yield_mpa,
            tensile_mpa=tensile_mpa,
            elongation_percent=elongation_percent,
            chemistry=chemistry,
            certificate=certificate,
            grade=grade,
            note=note,
            confirm=confirm,
        )
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return heats.certify(session, certified, files, on)

    def assign_heat(
        self,
        hull: str,
        heat: str,
        *,
        members: Sequence[str] = (),
        material: str | None = None,
        note: str = "",
        on: When | None = None,
        confirm: bool = False,
    ) -> Recorded:
        """The heat went into these members, or into every member of one `material`. A member may have several."""
        with self._writing() as session:
            return heats.assign(session, session.hull(hull), heat, members, material, note, on, confirm)

    def withdraw_heat(self, heat: str, *, reason: str, on: When | None = None) -> Recorded:
        """Fails every hull that used it."""
        with self._writing() as session:
            return heats.withdraw(session, heat, reason, on)

    def heats(self) -> list[Heat]:
        with self._reading() as session:
            return heats.heats(session)

    def tests(self, hull: str) -> list[trials.HullTest]:
        """What `log_test` takes for this hull."""
        with self._reading() as session:
            return list(trials.tests_for(session, session.design_of(session.hull(hull))).values())

    def log_test(
        self,
        hull: str,
        test: str,
        *,
        values: str | Iterable[float],
        part: str | None = None,
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """Readings from a test or trial on the hull. `part` may be left out if the test fits only one."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            hull = session.hull(hull)
            run = trials.trial_run(session, hull, test, part, values, note, confirm)
            return evidence.record_measurement(session, hull, run, files, on)

    def trace(self, name: str, *, kind: str | None = None) -> tracing.Trace:
        """Where a welder, procedure, heat or batch was used, or all that went into a hull.

        `kind` says which is meant, where two things share a name.
        """
        with self._reading() as session:
            return tracing.trace(session, normal(name), kind)
