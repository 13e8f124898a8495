"""Records a mill certificate's heat."""

from hullbook.core.log.envelope import YARD
from hullbook.core.log.heats import CERTIFICATES
from hullbook.core.numbers import same, show
from hullbook.yard import heats
from hullbook.yard.importing.run import ImportRun
from hullbook.yard.intake.certificates import CertificateFile


def import_certificate(run: ImportRun, source: CertificateFile) -> None:
    certified = heats.mill_certificate(
        source.heat_number or "",
        metal=source.metal,
        yield_mpa=source.yield_mpa or 0,
        tensile_mpa=source.tensile_mpa or 0,
        elongation_percent=source.elongation_percent,
        chemistry=source.chemistry,
        certificate=source.certificate_number,
        grade=", ".join(source.grades),
        note=run.target.get("note", ""),
        confirm=True,  # the file's warnings cover the same doubts
    )
    # A heat may have several certificates, but one certificate has one set of figures.
    earlier = CERTIFICATES.within(certified.heat).every(run.session.facts, YARD)
    twins = [each for each in earlier if each.record.certificate == certified.certificate]
    differences = {
        each.position: [
            f"{key} is {show(new or 0, 8)} here and {show(old or 0, 8)} there"
            for key in ("yield_mpa", "tensile_mpa", "elongation_percent")
            if not same((new := getattr(certified, key)) or 0, (old := getattr(each.record, key)) or 0)
        ]
        for each in twins
    }
    if twins and all(differences.values()):
        position = twins[-1].position
        match run.conflict(f"heat {certified.heat}", position, ", ".join(differences[position])):
            case "keep":
                return
            case "correct":
                run.retract(position)
    run.wrote(heats.certify(run.session, certified, run.files, run.target.get("on")))
