"""The boat that the cases share: a 10 m motor boat, 3 m in beam, of 4000 kg loaded and 3000 kg on its trailer.

An expected value is printed in the book where the case says so. Otherwise it is the book's formula written out in
numbers. A kilogram of glass makes 1/2.6 + (1 - ψ)/(1.2 ψ) mm of laminate: 1.634615 mm at the usual ψ = 0.40.
"""

import pytest

from hullbook.core.design.parse import parse_design
from hullbook.core.library import installed_books
from hullbook.core.rulebooks.pcd818.inputs import JointInputs, PanelInputs, Settings, StiffenerInputs
from support import toml, workings

CRAFT = {"type": "motor-boat", "hull_length_m": 10, "waterline_length_m": 9, "beam_m": 3, "depth_m": 1.5, "speed_kn": 9}
SETTINGS = {"loaded_mass_kg": 4000, "trailer_mass_kg": 3000, "bottom_fibre_kg_m2": 1.5}
MATERIALS = {
    "grp": {"kind": "grp", "glass_content": 0.4, "resin": "polyester", "flexural_mpa": 182, "modulus_mpa": 8000},
    "alloy": {"kind": "aluminium", "yield_mpa": 125, "tensile_mpa": 260, "modulus_mpa": 70000},
    "oak": {"kind": "wood", "flexural_mpa": 91, "modulus_mpa": 12000},
    "ply": {"kind": "plywood", "modulus_mpa": 6000, "compressive_mpa": 30},
    "core": {"kind": "core"},
    "foam": {"kind": "core", "core_type": "pvc"},
}


def _split(keys, model):
    own = {key: value for key, value in keys.items() if key in model.model_fields}
    return {key: value for key, value in keys.items() if key not in own}, own


def _design(*parts, grp=None, ballast=None, **keys):
    """Parts are flat dicts, named "it" unless they say otherwise. Other keys go to the craft or the book's table."""
    craft, settings = _split(keys, Settings)
    design = {"series": "S", "revision": "A", "rulebooks": ["pcd-818"], "craft": CRAFT | craft}
    design |= {"rules": {"pcd-818": SETTINGS | settings}, "ballast": ballast, "panels": [], "stiffeners": []}
    design |= {"materials": MATERIALS | {"grp": MATERIALS["grp"] | (grp or {})}, "joints": []}
    for part in parts:
        table = "panels" if "zone" in part else "stiffeners" if "material" in part else "joints"
        common, own = _split(part, {"panels": PanelInputs, "stiffeners": StiffenerInputs, "joints": JointInputs}[table])
        design[table].append({"name": "it", **common, "inputs": {"pcd-818": own}})
    return design


@pytest.fixture(scope="session")
def worked():
    def run(*parts, evidence=(), **keys):
        found = workings(_design(*parts, **keys), *evidence)
        return {key.removeprefix("pcd-818/"): each for key, each in found.items() if key.startswith("pcd-818/")}

    return run


@pytest.fixture(scope="session")
def boat(worked):
    return lambda *parts, **keys: {key: each.check for key, each in worked(*parts, **keys).items()}


@pytest.fixture(scope="session")
def steps(worked):
    return lambda check, *parts, **keys: {each.symbol: each.value for each in worked(*parts, **keys)[check].steps}


@pytest.fixture(scope="session")
def design():
    return lambda *parts, **keys: parse_design(toml(_design(*parts, **keys)), "test.toml", installed_books())
