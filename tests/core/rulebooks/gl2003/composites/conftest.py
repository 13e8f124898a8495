"""The shared boat, infused, with B_WL = 2.5 m, H = 1.6 m, T_c = 0.5 m and a deadrise of 20°."""

import pytest

INFUSED = {"process": "infusion", "glass_content": 0.5, "tensile_mpa": 300, "modulus_mpa": 18_000, "shear_mpa": 80}
FOAM = {"kind": "core", "core_type": "pvc", "density_kg_m3": 80, "core_shear_mpa": 1.2}


@pytest.fixture(scope="session")
def composite(boat):
    def build(*parts, hull=(), foam=(), settings=(), **changes):
        return boat(
            *parts,
            hull=INFUSED | dict(hull),
            materials={"foam": FOAM | dict(foam)},
            settings={"canoe_draught_m": 0.5, **dict(settings)},
            **{"waterline_beam_m": 2.5, "depth_m": 1.6, "deadrise_deg": 20} | changes,
        )

    return build
