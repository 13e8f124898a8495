"""The laminating shop's records."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date

from hullbook.core.clock import When
from hullbook.core.log.calibrations import InstrumentCalibrated, LaboratoryApproved
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.files import FilePath, read_file
from hullbook.yard.laminating import batches as store_room, calibrations, climate, fields, gluing, lay_ups, spraying
from hullbook.yard.laminating.batches import Batch
from hullbook.yard.laminating.calibrations import Calibration


class Laminating(Base):
    def add_batch(
        self,
        batch: str,
        *,
        kind: str,
        product: str = "",
        supplier: str = "",
        approval: str = "",
        expires: str | date | None = None,
        store: str = "",
        resin_type: str | None = None,
        binder: str | None = None,
        figures: Mapping[str, str | float] | None = None,
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """A delivery, which came into the room `store` at `on`. `figures` are the maker's."""
        received = store_room.delivery(
            batch,
            kind=kind,
            product=product,
            supplier=supplier,
            approval=approval,
            expires=expires,
            store=store,
            resin_type=resin_type,
            binder=binder,
            figures=figures,
            note=note,
            confirm=confirm,
        )
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return store_room.receive(session, received, files, on)

    def inspect_batch(
        self,
        batch: str,
        *,
        passed: bool,
        report: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """The incoming inspection. `report` is the number of the maker's test report."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return store_room.inspect(session, batch, passed=passed, report=report, note=note, files=files, on=on)

    def quarantine_batch(self, batch: str, *, reason: str, on: When | None = None) -> Recorded:
        """Fails every hull that used it."""
        with self._writing() as session:
            return store_room.quarantine(session, batch, reason, on)

    def release_batch(self, batch: str, *, reason: str, on: When | None = None) -> Recorded:
        """Ends a quarantine, and opens a finding on each hull that it failed."""
        with self._writing() as session:
            return store_room.release(session, batch, reason, on)

    def batches(self) -> list[Batch]:
        with self._reading() as session:
            return store_room.batches(session)

    def log_lay_up(
        self,
        hull: str,
        moulding: str,
        *,
        room: str,
        start: When,
        end: When,
        panels: Sequence[str] = (),
        material: str | None = None,
        plies: Mapping[str, str] | None = None,
        inner_plies: Mapping[str, str] | None = None,
        crew: Sequence[str] = (),
        batches: Sequence[str] = (),
        figures: Mapping[str, fields.Numbers] | None = None,
        pauses: Sequence[lay_ups.PauseGiven] = (),
        note: str = "",
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """`panels`, and those of `material`, were laid as drawn; `plies` gives others, as "mat 300, 4 x mat 450".

        A pause is its start, its end, and whether the surface was prepared after it.
        """
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return lay_ups.lay_up(
                session,
                session.hull(hull),
                moulding,
                room=room,
                start=start,
                end=end,
                panels=panels,
                material=material,
                plies=plies,
                inner_plies=inner_plies,
                crew=crew,
                batches=batches,
                figures=figures,
                pauses=pauses,
                note=note,
                files=files,
                confirm=confirm,
            )

    def add_to_lay_up(
        self,
        hull: str,
        moulding: str,
        *,
        batches: Sequence[str] = (),
        figures: Mapping[str, fields.Numbers] | None = None,
        note: str = "",
        confirm: bool = False,
    ) -> Recorded:
        """Batches or figures that the lay-up record lacks."""
        with self._writing() as session:
            return lay_ups.add_to(
                session, session.hull(hull), moulding, batches=batches, figures=figures, note=note, confirm=confirm
            )

    def log_demoulding(self, hull: str, moulding: str, *, note: str = "", on: When | None = None) -> Recorded:
        with self._writing() as session:
            return lay_ups.demould(session, session.hull(hull), moulding, note, on)

    def log_cure(
        self,
        hull: str,
        moulding: str,
        *,
        start: When,
        end: When,
        room: str = "",
        temperature_c: str | float | None = None,
        note: str = "",
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """A post-cure at no less than `temperature_c`, or a spell in another `room`, whose readings then count."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return lay_ups.cure(
                session,
                session.hull(hull),
                moulding,
                start=start,
                end=end,
                room=room,
                temperature_c=temperature_c,
                note=note,
                files=files,
                confirm=confirm,
            )

    def log_gluing(
        self,
        hull: str,
        job: str,
        *,
        members: Sequence[str],
        room: str,
        start: When,
        end: When,
        batches: Sequence[str],
        moisture_percent: fields.Numbers,
        surface_c: fields.Numbers,
        pressure_mpa: fields.Numbers | None = None,
        note: str = "",
        confirm: bool = False,
    ) -> Recorded:
        """Wooden members, from spreading the glue until it had cured. The room's readings for that time count."""
        with self._writing() as session:
            return gluing.glue(
                session,
                session.hull(hull),
                job,
                members=members,
                room=room,
                start=start,
                end=end,
                batches=batches,
                moisture_percent=moisture_percent,
                surface_c=surface_c,
                pressure_mpa=pressure_mpa,
                note=note,
                confirm=confirm,
            )

    def log_spray_test(
        self,
        series: str,
        *,
        material: str,
        sprayer: str,
        results: Mapping[str, fields.Numbers],
        soak_days: str | float | None = None,
        soak_c: str | float | None = None,
        laboratory: str = "",
        report: str = "",
        note: str = "",
        on: When | None = None,
        attach: Sequence[FilePath] = (),
        confirm: bool = False,
    ) -> Recorded:
        """A spray-up procedure test, whose panel was sprayed at `on`. It serves the whole series."""
        files = [read_file(each) for each in attach]
        tested = spraying.procedure_test(
            material, sprayer, results, (soak_days, soak_c), laboratory, report, note, confirm
        )
        with self._writing() as session:
            return spraying.add(session, session.series(series), tested, files, on)

    def log_climate(
        self,
        room: str,
        readings: Iterable[tuple[When | None, float, float | None]],
        *,
        instrument: str = "",
        note: str = "",
        confirm: bool = False,
    ) -> climate.ReadingsRecorded:
        """Each reading is a time (None for now), °C, and the relative humidity in per cent or None."""
        with self._writing() as session:
            timed = (
                (session.now if when is None else fields.moment(session, when, "on"), temperature, rh)
                for when, temperature, rh in readings
            )
            return climate.log_readings(session, room, timed, instrument=instrument, note=note, confirm=confirm)

    def calibrate_instrument(
        self,
        name: str,
        *,
        certificate: str,
        valid_from: str | date,
        valid_until: str | date,
        note: str = "",
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """Results that name the instrument are pending on any day outside its calibrations."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return calibrations.add_period(
                session, InstrumentCalibrated, name, certificate, valid_from, valid_until, note, files
            )

    def approve_laboratory(
        self,
        name: str,
        *,
        certificate: str,
        valid_from: str | date,
        valid_until: str | date,
        note: str = "",
        attach: Sequence[FilePath] = (),
    ) -> Recorded:
        """Records the approval that a laboratory holds. Its results are pending on any day outside one."""
        files = [read_file(each) for each in attach]
        with self._writing() as session:
            return calibrations.add_period(
                session, LaboratoryApproved, name, certificate, valid_from, valid_until, note, files
            )

    def calibrations(self) -> list[Calibration]:
        """Of instruments and laboratories alike."""
        with self._reading() as session:
            return calibrations.calibrations(session)
