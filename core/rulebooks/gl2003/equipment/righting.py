"""2.B.2.2: the righting moment that loads the rig. Here the stiffer boat is the worse one."""

from hullbook.core.rulekit import (
    Design,
    Facts,
    Quantity,
    Trial,
    Unknown,
    given,
    greatest,
    highest_reading,
    least,
    lowest_reading,
    named,
    shared,
)
from hullbook.core.systems.equipment.rig import Rig
from hullbook.core.systems.limits import as_built
from hullbook.core.systems.mass import design_lightweight, weighings
from hullbook.core.systems.safety.curves import GRAVITY, Curve
from hullbook.core.systems.safety.inclining import INCLINED_GM, INCLINED_VCG
from hullbook.core.systems.safety.stability import LoadingCondition
from hullbook.core.systems.safety.subjects import stability_of


def analysed(design: Design) -> list[Rig]:
    return [design.rig] if design.rig and not design.rig.unstayed else []


RIGHTING_MOMENT = Trial("righting-moment", "Righting moment at 30°, by a heeling test", "kN·m", (0.5, 1000), analysed)


def _lightweight_centre(facts: Facts) -> Quantity:
    return given(stability_of(facts.design), "lightweight_vcg_m", "KG_0", "VCG at lightweight, as designed")


@shared
def _rise(facts: Facts) -> Quantity | None:
    """The least that an inclining test shows. It is negative if the hull is stiffer than designed."""
    table = stability_of(facts.design)
    GM, KG = highest_reading(facts, INCLINED_GM, table, "GM_m"), lowest_reading(facts, INCLINED_VCG, table, "KG_m")
    GM_0 = given(table, "lightweight_gm_m", "GM_0", "GM at lightweight, as designed")
    changes = ((GM, GM_0 - GM), (KG, KG - _lightweight_centre(facts)))
    found = [change for measured, change in changes if not isinstance(measured, Unknown)]
    return named("δ_0", least(*found), "m", "rise of the lightweight's centre") if found else None


def _from_levers(facts: Facts, condition: LoadingCondition) -> Quantity:
    """An opening that floods before 30° takes no load off the rig, so the levers count as they are given."""
    name, points = condition.name, tuple(zip(condition.heel_deg or (), condition.gz_m or (), strict=True))
    mass = given(condition, "displacement_kg", f"Δ({name})", "displacement in this condition")
    lever = Curve(condition.place, points, Quantity(0), Quantity(180), mass).lever(30).value
    GZ = named(f"GZ({name})", lever, "m", "righting lever at 30°", source=f"gz_m of {condition.place}")
    risen, weighed, G_d = _rise(facts), weighings(facts), design_lightweight(facts)

    def built(G: Quantity) -> Quantity:
        """The same load on a lightweight of G. The sine of 30° is a half."""
        KG = given(condition, "vcg_m", f"KG({name})", "VCG as designed")
        raised = (G - G_d) * (_lightweight_centre(facts) - KG)
        return (mass + G - G_d) * GZ - (raised if risen is None else raised + G * risen) / 2

    hulls = weighed or ([] if risen is None else [G_d])
    moment = greatest(mass * GZ, *map(built, hulls)) if hulls else mass * GZ
    return named(f"RM({name})", GRAVITY * moment / 1000, "kN·m", "righting moment at 30°, from the levers")


def at_its_stiffest(facts: Facts, stated: Quantity) -> Quantity:
    """For what carries the mast: no less than the rig is sized for, or than the loading conditions give."""
    rigs = [righting_moment(facts, each) for each in analysed(facts.design) if each.righting_moment_kn_m]
    others = rigs or [_from_levers(facts, each) for each in facts.design.loading_conditions if each.gz_m]
    return named("RM_mast", greatest(stated, *others), "kN·m", "greatest righting moment at 30°") if others else stated


@shared
def righting_moment(facts: Facts, rig: Rig) -> Quantity:
    """The greatest of what the design states, what its loading conditions give, and what a heeling test found."""
    RM = given(rig, "righting_moment_kn_m", "RM_30", "righting moment at 30°")
    if curves := [_from_levers(facts, each) for each in facts.design.loading_conditions if each.gz_m]:
        RM = named("RM_max", greatest(RM, *curves), "kN·m", "greatest righting moment at 30°", clause="2.B.2.2")
    return as_built(facts, RM, RIGHTING_MOMENT, rig, "RM_30", load=True)
