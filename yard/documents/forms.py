"""The certificate that each book provides for, and the data that it carries."""

from collections.abc import Callable
from dataclasses import dataclass

from hullbook.core.design.model import Design
from hullbook.core.numbers import show

Fields = list[tuple[str, str]]

_UNSTATED = "not stated"
_SCOPES = {
    "basic": "Basic: hull, deck, bulkheads, integral tanks, rig attachments, keel fastening, seatings, rudder "
    "and closures",
    "extended": "Extended: the basic scope, with rig, stability, steering gear, engines and electrical installation",
}
# By material, the chapter of the simplified and of the calculated scantlings.
_NORDIC_CHAPTERS = {"grp": ("C18", "C22"), "steel": ("C19", "C23"), "aluminium": ("C20", "C24")}


@dataclass(frozen=True)
class Boat:
    """`year` is that of the final survey."""

    hull: str
    yard: str
    design: Design
    year: int | None
    scope: str | None


@dataclass(frozen=True)
class Form:
    title: str
    statement: str
    limits: str
    fields: Callable[[Boat], Fields]


def _model(design: Design) -> str:
    return f"{design.craft.type.replace('-', ' ').capitalize()}: {design.series}, revision {design.revision}"


def _stated(value: object, unit: str = "") -> str:
    if value is None:
        return _UNSTATED
    return f"{show(value, 6) if isinstance(value, int | float) else value} {unit}".strip()


def _series_construction(boat: Boat) -> Fields:
    """GL 2003, A.D.2."""
    return [
        ("Type and model", _model(boat.design)),
        ("Building yard", boat.yard),
        ("Series number", boat.hull),
        ("Year built", _stated(boat.year)),
        ("Category", _stated(boat.design.rules.get("gl-2003", {}).get("category"))),
        ("Scope of tests", _SCOPES.get(boat.scope or "", _UNSTATED)),
    ]


def _nordic_approval(boat: Boat) -> Fields:
    """NBS 1990, C1 6.3."""
    design, craft, stated = boat.design, boat.design.craft, boat.design.rules.get("nbs-1990", {})
    kinds = list(
        dict.fromkeys(design.materials[each.material].kind for each in design.panels if each.zone in ("bottom", "side"))
    )
    calculated = stated.get("method") == "calculated"
    chapters = [_NORDIC_CHAPTERS[kind][calculated] if kind in _NORDIC_CHAPTERS else "C25" for kind in kinds]
    return [
        ("Build number", boat.hull),
        ("Builder", boat.yard),
        ("Approved as", _stated(stated.get("approved_as"))),
        ("Hull built of", ", ".join("GRP" if kind == "grp" else kind for kind in kinds) or _UNSTATED),
        ("Scantlings to", ", ".join(["C21"] * calculated + chapters) if "method" in stated and chapters else _UNSTATED),
        ("Description", _model(design)),
        ("Length overall", _stated(craft.overall_length_m or craft.hull_length_m, "m")),
        ("Beam", _stated(craft.beam_m, "m")),
        ("Depth", _stated(craft.depth_m, "m")),
        ("Total load", _stated(stated.get("total_load_kg"), "kg, with persons, stores, gear and tank contents")),
        ("Deck load", _stated(stated.get("deck_load_kg"), "kg at most")),
        ("Passengers", _stated(stated.get("passengers"), "at most")),
        ("Freeboard", _stated(stated.get("freeboard_mm"), "mm amidships")),
    ]


FORMS = {
    "gl-2003": Form(
        "Series construction certificate",
        "The undersigned surveyor certifies that this boat was built under series supervision by the procedure "
        "of Annex A, within the scope below.",
        "It speaks of the boat as built, and provides for no later survey. It is not a class certificate, and "
        "only the society itself issues a plaque.",
        _series_construction,
    ),
    "nbs-1990": Form(
        "Nordic approval document",
        "The undersigned surveyor certifies that this boat meets the Nordic Boat Standard. "
        "It is an approval only when signed for an authority that may grant one.",
        "It leaves out portable safety, radio and navigation gear, wiring above 50 V and national operating limits. "
        "Damage or alteration that breaks the standard ends it. The boat must not be loaded so that water lies "
        "on deck.",
        _nordic_approval,
    ),
}
