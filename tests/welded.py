"""An invented boat with a member of each sort in steel and in aluminium, and records of its welding."""

from hullbook.core.log.welding import ProcedureQualified, WelderQualified, WeldInspected, WeldMade, WeldRepaired

BOOKS = ["gl-2003", "nbs-1990", "prs-1996", "pcd-818"]
TERM = {"valid_from": "2024-01-01", "valid_until": "2025-12-31"}
SCOPE = {"processes": ["131"], "metals": ["aluminium"], **TERM}


def boat(*welds, **changes):
    """The aluminium members are `bottom`, `deck`, `frame`, `beam` and `bed`; the steel ones begin with `steel-`."""
    metals = {"": "alloy", "steel-": "steel"}
    bar = {"shape": "flat-bar", "height_mm": 60, "web_mm": 6}
    kinds = {"frame": "frame", "beam": "deck-beam", "bed": "engine-girder"}
    return {
        "series": "Sloop",
        "revision": "A",
        "rulebooks": BOOKS,
        "craft": {"type": "workboat", "hull_length_m": 11.0, "waterline_length_m": 10.0, "speed_kn": 8},
        "materials": {
            "alloy": {"kind": "aluminium", "yield_mpa": 125, "tensile_mpa": 275},
            "steel": {"kind": "steel", "yield_mpa": 235, "tensile_mpa": 400},
        },
        "panels": [
            {"name": prefix + zone, "zone": zone, "material": metal, "thickness_mm": 6}
            for prefix, metal in metals.items()
            for zone in ("bottom", "deck")
        ],
        "stiffeners": [
            {"name": prefix + name, "kind": kind, "material": metal, "profile": bar}
            for prefix, metal in metals.items()
            for name, kind in kinds.items()
        ],
        "welds": list(welds),
    } | changes


def fillet(**keys):
    return {"member": "frame", "joint": "fillet", "plates_mm": [6, 6], "throat_mm": 3.5} | keys


def made(weld="W", **keys):
    return WeldMade(**{"weld": weld, "welder": "welder-1", "process": "131"} | fillet() | keys)


def repaired(weld="W", **keys):
    return WeldRepaired(**{"weld": weld, "welder": "welder-1", "process": "131", "reason": "Porosity"} | keys)


def inspected(method="visual", result="accepted", weld="W", **keys):
    return WeldInspected(weld=weld, method=method, result=result, **keys)


def certificate(**keys):
    return WelderQualified(**{"welder": "welder-1", "certificate": "C1", **SCOPE} | keys)


def procedure(**keys):
    return ProcedureQualified(**{"procedure": "P1", **SCOPE} | keys)
