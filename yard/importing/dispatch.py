"""Hands what a reader understood to the import of its kind."""

from hullbook.core.errors import Refusal
from hullbook.yard.importing import batches, certificates, climate, coupons, logs, thickness
from hullbook.yard.importing.run import ImportRun, Target
from hullbook.yard.intake.certificates import CertificateFile
from hullbook.yard.intake.climate import ClimateFile
from hullbook.yard.intake.coupons import CouponFile
from hullbook.yard.intake.logs import LogFile
from hullbook.yard.intake.understood import Understood
from hullbook.yard.session import Session

_LOGS = {"thickness": thickness.import_thickness, "batches": batches.import_batches}


def run_import(session: Session, source: Understood, target: Target) -> ImportRun:
    if source.unsettled and not isinstance(source, LogFile):  # a log's bad rows are told with those found here
        raise Refusal("\n".join(source.unsettled), field="file")
    run = ImportRun(session, source, target)
    match source:
        case CouponFile():
            coupons.import_coupons(run, source)
        case CertificateFile():
            certificates.import_certificate(run, source)
        case ClimateFile():
            with run.checked_once():
                climate.import_climate(run, source)
        case LogFile():
            with run.checked_once():
                _LOGS.get(source.kind, logs.import_log)(run, source)
        case _:
            raise Refusal(f"A file of {source.kind} goes into a design file, not into the log.", field="kind")
    return run
