"""Forms for welds, welders and heats."""

from typing import get_args

from hullbook.core.log.welding import Metal, Position
from hullbook.core.numbers import parse_number
from hullbook.core.systems.welds import CouponTest, Inspection, WeldJoint
from hullbook.tui.forms.spec import ATTACH, HULL, NOTE, ON, REASON, VALID, Field, Form, either, optional
from hullbook.yard import Yard

_WELD = Field("weld", "Weld", options="weld", of=("hull",))
_WELDER = Field("welder", "Welder", options="welder", remember=True)
_PROCESS = Field("process", "Process", "ISO 4063 number", ("111", "131", "135", "136", "141"), remember=True)
_THROAT = optional("throat_mm", "Throat, mm", "of a fillet")
_METAL = Field("metal", "Metal", options=get_args(Metal))
_MEMBER = optional("member", "Member", "as scheduled", options="metal-member", of=("hull",))
_HEAT = Field("heat", "Heat", options="heat")
_WORK = (
    _WELDER,
    _PROCESS,
    _THROAT.but(asked=True),
    optional("temperature_c", "Air, °C"),
    optional("position", "Position", options=get_args(Position)),
    optional("procedure", "Procedure", "as scheduled", options="procedure"),
)
_RANGE = (
    _PROCESS.but(remember=False),
    _METAL,
    *VALID,
    optional("min_thickness_mm", "From, mm", "any thickness"),
    optional("max_thickness_mm", "Up to, mm", "any thickness"),
    optional("positions", "Positions", "any, or such as PA PB"),
    optional("joints", "Joints", "any, or such as fillet butt"),
)

WELDING = [
    Form(
        "log weld",
        "Log a weld",
        Yard.log_weld,
        [
            HULL,
            _WELD.but(options="weld-to-make"),
            *_WORK,
            _MEMBER,
            optional("joint", "Joint", "as scheduled", options=get_args(WeldJoint)),
            optional("plates_mm", "Plates, mm", "as scheduled, or such as 5 6"),
            NOTE,
            ON,
        ],
        ("hull", "weld"),
        "w",
    ),
    Form(
        "log inspection",
        "Log a weld's inspection",
        Yard.log_inspection,
        [
            HULL,
            _WELD,
            Field(
                "method", "Method", options=(*get_args(Inspection), *get_args(CouponTest)), remember=True, first=True
            ),
            optional("result", "Result", options=("accepted", "rejected"), asked=True),
            optional("strengths_mpa", "Strengths, MPa", "of a tensile test"),
            _THROAT,
            optional("report", "Report", aside=True),
            NOTE,
            ON,
            ATTACH,
        ],
        ("hull", "weld"),
        "n",
    ),
    Form(
        "log repair",
        "Log a weld's repair",
        Yard.log_repair,
        [HULL, _WELD, REASON, *_WORK, either("renewed", "Cut right out", needed=False), ON],
        ("hull", "weld"),
    ),
    Form(
        "log welder",
        "Record a welder's certificate",
        Yard.log_welder,
        [_WELDER.but(remember=False), Field("certificate", "Certificate"), *_RANGE, ATTACH],
        ("welder",),
    ),
    Form(
        "log procedure",
        "Record a welding procedure",
        Yard.log_procedure,
        [Field("procedure", "Procedure"), optional("test_report", "Test report"), *_RANGE, ATTACH],
        ("procedure",),
    ),
    Form(
        "welding withdraw-welder",
        "Withdraw a welder's certificate",
        Yard.withdraw_qualification,
        [
            _WELDER.but(remember=False),
            REASON,
            optional("certificate", "Certificate", "all"),
            optional("since", "Welds since", "all, or 2026-03-31"),
        ],
    ),
    Form(
        "works approve-welding",
        "Approve the works for welding",
        Yard.approve_welding,
        [Field("supervisor", "Supervisor"), *_RANGE[:4], _RANGE[5], NOTE, ATTACH],
        foresees=False,
        button="Sign",
    ),
    Form(
        "heat add",
        "Record a mill certificate",
        Yard.add_heat,
        [
            _HEAT.but(options=()),
            _METAL.but(options=("steel", "aluminium")),
            Field("yield_mpa", "Yield, MPa", read=parse_number),
            Field("tensile_mpa", "Tensile, MPa", read=parse_number),
            optional("elongation_percent", "Elongation, %", read=parse_number, asked=True),
            optional("certificate", "Certificate"),
            NOTE,
            ATTACH,
        ],
        ("heat",),
    ),
    Form(
        "heat assign",
        "Say where a heat went",
        Yard.assign_heat,
        [
            HULL,
            _HEAT,
            _MEMBER.but(name="members", label="Members", hint="", many=True, asked=True),
            optional("material", "Or all of", "a material", options="material", of=("hull",)),
            NOTE,
            ON,
        ],
        ("hull", "heat"),
    ),
    Form("heat withdraw", "Withdraw a heat", Yard.withdraw_heat, [_HEAT, REASON, ON]),
]
