"""The weld register as the sheets of a workbook."""

from collections.abc import Sequence

from hullbook.core.numbers import show
from hullbook.yard.welding.register import Qualification, WeldRegister
from hullbook.yard.workbooks import Table


def _headings(text: str) -> list[str]:
    return text.split(" | ")


def sheets(register: WeldRegister, qualifications: Sequence[Qualification]) -> list[Table]:
    welds = Table(
        "Welds",
        _headings(
            "Hull | Weld | Member | Joint | Plates, mm | Throat, mm | Heats | Welders | Repairs | Verdict | Unmet"
        ),
        [
            (
                *(each.hull, each.weld, each.member, each.joint, " + ".join(map(show, each.plates_mm)), each.throat_mm),
                *(
                    ", ".join(each.heats),
                    ", ".join(each.welders),
                    each.repairs,
                    each.verdict.value,
                    ", ".join(each.unmet),
                ),
            )
            for each in register.welds
        ],
    )
    records = Table(
        "Records",
        _headings("Hull | Weld | Event | Day | What | By | Process | Procedure | Result | Answers events | Remark"),
        [
            (
                *(weld.hull, weld.weld, each.event, each.day, each.kind, each.by, each.process, each.procedure),
                *(each.result, ", ".join(map(str, each.answers)), each.remark),
            )
            for weld in register.welds
            for each in weld.records
        ],
    )
    welders = Table(
        "Welders",
        _headings("Welder | Welds | Rejected | Repaired | Repair rate, % | Repairs made"),
        [
            (
                *(each.welder, each.welds, each.rejected, each.repaired),
                *(None if each.repair_rate is None else round(100 * each.repair_rate, 1), each.repairs_made),
            )
            for each in register.welders
        ],
        notes={"Repair rate, %": "The share of this welder's welds that were repaired afterwards, by anyone."},
    )
    papers = Table(
        "Qualifications",
        _headings("Event | Kind | Name | Reference | Range | From | Until | Withdrawn"),
        [
            (
                each.event,
                each.kind,
                each.name,
                each.reference,
                each.scope,
                each.valid_from,
                each.valid_until,
                each.withdrawn,
            )
            for each in qualifications
        ],
    )
    return [welds, records, welders, papers]
