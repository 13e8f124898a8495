"""C22 1 and 16: the hull form, and a transom that carries a drive."""

from hullbook.core.rulebooks.nbs1990 import readings
from hullbook.core.rulebooks.nbs1990.grp.gauging import thick_enough
from hullbook.core.rulebooks.nbs1990.grp.laminate import CALCULATED, skin, whole_thickness
from hullbook.core.rulebooks.nbs1990.grp.sandwich import single_skin_minimum
from hullbook.core.rulebooks.nbs1990.members import Region, drives_on_transom, has, has_shell_of, has_stern_drive, where
from hullbook.core.rulekit import (
    Craft,
    Facts,
    MaterialKind,
    Measure,
    Missing,
    Outcome,
    OutOfScope,
    Panel,
    Quantity,
    Rules,
    Zone,
    at_least,
    named,
)
from hullbook.core.systems.machinery.plant import propulsion_power

rules = Rules()


@rules.add("C22.1.1", "Conventional design", Measure("scope"), CALCULATED.craft, slug="conventional")
def conventional(facts: Facts, craft: Craft) -> None:
    if craft.hulls > 1 or craft.unusual_form:
        raise OutOfScope("C22 is for conventional boats. A multihull or an unusual form needs direct calculation.")


@rules.add("C22.16.2", "Transom is described", Measure("described"), CALCULATED.craft, slug="transom")
def transom_described(facts: Facts, craft: Craft) -> None:
    design = facts.design
    if drives_on_transom(design) and has_shell_of(design, MaterialKind.GRP) and not has(design, Zone.TRANSOM):
        raise Missing(
            'The drive hangs on the transom, and the design describes none. Add a panel with zone = "transom".'
        )


driven_transoms = where(CALCULATED.panels(Zone.TRANSOM), lambda design, _: drives_on_transom(design))


@rules.add("C22.16.2", "Transom thickness for the drive", Measure("total-thickness", "mm"), driven_transoms)
def driven_transom(facts: Facts, panel: Panel) -> Outcome:
    power = propulsion_power(facts.design, "engine power")
    if not 18 <= power <= 150:
        raise OutOfScope("The table runs from 18 to 150 kW. A surveyor must judge the transom for this engine.")
    t = Quantity(30 if power < 30 else 35 if power < 60 else 40)
    required = named(
        "t_req",
        t + 5 if has_stern_drive(facts.design) else t,
        "mm",
        f"total thickness for {power.value:g} kW",
        reading=readings.TRANSOM_BANDS,
    )
    return thick_enough(facts, panel, whole_thickness(facts, panel), required)


_cored_transoms = where(driven_transoms, lambda _, panel: panel.core)


@rules.add("C22.16.4", "Inner skin of the transom", Measure("inner-skin", "mm"), _cored_transoms)
def inner_skin(facts: Facts, panel: Panel) -> Outcome:
    required = named("t_i,req", 0.6 * single_skin_minimum(facts, panel, Region.SIDE), "mm", "least inner skin")
    return at_least(skin(facts, panel, True), required)
