"""Chapter 5: a laminate's glass content and properties, as designed and as built.

Evidence only counts against a hull. Each scantling is computed for the design's glass content and for any measured
one, and the worst stands.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from hullbook.core.rulebooks.prs1996.inputs import ID, settings
from hullbook.core.rulebooks.prs1996.members import GRP, members, shell
from hullbook.core.rulebooks.prs1996.plates import cube_root
from hullbook.core.rulekit import (
    Fabric,
    Facts,
    Material,
    Member,
    Missing,
    OutOfScope,
    Panel,
    Ply,
    Quantity,
    Reading,
    Stiffener,
    coupon_set,
    given,
    greatest,
    least,
    material_of,
    named,
    plies_of,
    shared,
    sqrt,
    total,
)

CONVERSION = Reading(
    "prs-laminate-conversion",
    "5.4.3",
    "Above 34 % of glass the strength and rigidity columns are each converted, and the minimum mass is not. A laminate "
    "of mat alone takes its values from Table 5.3.1. Past 50 % the values must come from tests.",
)
TESTED = Reading(
    "prs-tested-values",
    "5.4.3",
    "90 % of the hull's own test result replaces a higher design value: above 34 % of glass always, and otherwise "
    "if the control panel falls short. It never lightens a scantling.",
)
FABRICS = Reading("prs-multiaxials", "5.1.2", "A multiaxial counts as a fabric.")

RULE_CONTENT = 34
Plies = tuple[Ply, ...]


@dataclass(frozen=True, eq=False)
class Property:
    """`rule` is that of the rule laminate (5.4.1). The others give the minima of 5.3.1 and 5.3.2 for z in per cent."""

    name: str
    symbol: str
    rule: float
    mat: Callable[[Quantity], Quantity]
    alternate: Callable[[Quantity], Quantity]

    @property
    def words(self) -> str:
        return self.name.replace("-", " ")


STRENGTH = Property("flexural-strength", "R_g", 171, lambda z: 4 * z + 35, lambda z: 0.19 * z**2 - 10 * z + 270)
STIFFNESS = Property("flexural-modulus", "E_g", 7300, lambda z: 200 * z + 500, lambda z: 12 * z**2 - 750 * z + 18400)
PROPERTIES = (
    Property("tensile-strength", "R_m", 106, lambda z: 4 * z - 30, lambda z: 0.19 * z**2 - 10 * z + 210),
    Property("tensile-modulus", "E_m", 7800, lambda z: 200 * z + 1000, lambda z: 400 * z - 5800),
    STRENGTH,
    STIFFNESS,
)

# 5.1.2: laminate for each gram of glass, at the least content and at the greatest.
_WET = {
    Fabric.MAT: (3.6, 3.0),
    Fabric.WOVEN_ROVING: (2.2, 1.65),
    Fabric.MULTIAXIAL: (2.2, 1.65),
    Fabric.UNIDIRECTIONAL: (2.0, 1.5),
}


def glass_in(plies: Iterable[Ply], symbol: str = "M", meaning: str = "glass in the plies") -> Quantity:
    weights = [each.count * Quantity(each.g_m2) if each.count > 1 else each.g_m2 for each in plies]
    return named(symbol, total(*weights), "g/m2", meaning)


def drawn_plies(member: Panel | Stiffener) -> Plies:
    """Both skins of a sandwich, or the webs of a top hat. Empty if the design gives none."""
    if isinstance(member, Panel):
        return (*(member.plies or ()), *(member.inner_plies or ()))
    return (member.profile and member.profile.plies) or ()


def lay_ups(facts: Facts, member: Panel | Stiffener) -> list[Plies]:
    """As drawn, then as laid if that differs."""
    found = [drawn_plies(member)]
    if isinstance(member, Panel):
        found.append((*(plies_of(facts, member) or ()), *(plies_of(facts, member, inner=True) or ())))
    return [each for each in dict.fromkeys(found) if each]


def is_mat(plies: Plies) -> bool:
    return all(each.fabric is Fabric.MAT for each in plies)


def content_limits(plies: Plies) -> tuple[Quantity, Quantity]:
    """In per cent."""
    if is_mat(plies):
        limits, clause = [Quantity(28), Quantity(35)], "5.1.1"
    else:
        by_fabric = {fabric: [each for each in plies if each.fabric is fabric] for fabric in Fabric}
        masses = {key: glass_in(each, f"M({key})", f"glass in {key}") for key, each in by_fabric.items() if each}
        wet = [total(*(_WET[fabric][end] * mass for fabric, mass in masses.items())) for end in (0, 1)]
        limits, clause = [100 * total(*masses.values()) / each for each in wet], "5.1.2"
    reading = FABRICS if any(each.fabric is Fabric.MULTIAXIAL for each in plies) else None
    return (
        named("z_min", limits[0], "%", "least glass content of this lay-up", clause=clause, reading=reading),
        named("z_max", limits[1], "%", "greatest glass content of this lay-up", clause=clause, reading=reading),
    )


def measured_contents(facts: Facts, material: Material) -> list[Quantity]:
    """As fractions: the means of the leanest and of the richest set, or nothing."""
    low = coupon_set(facts, material.name, "glass-content", "lowest-mean")
    high = coupon_set(facts, material.name, "glass-content", "highest-mean")
    return [low.mean("Ψ_low"), high.mean("Ψ_high")] if low and high else []


@shared
def contents(facts: Facts, material: Material) -> tuple[Quantity, ...]:
    """In per cent: the design's, then the means of the leanest and the richest set, where they differ from it."""
    if material.fibre != "glass":
        raise OutOfScope(f"PRS considers a laminate of {material.fibre} case by case (3.1.3).")
    designed = given(material, "glass_content", "Ψ", "glass content as designed", hint="a fraction, such as 0.34")
    found = {round(designed.value, 9): named("z", 100 * designed, "%", "glass content")}
    for end, mean in zip(("low", "high"), measured_contents(facts, material), strict=False):
        found.setdefault(round(mean.value, 9), named(f"z_{end}", 100 * mean, "%", "measured glass content"))
    return tuple(found.values())


def per_glass(z: Quantity) -> Quantity:
    """5.2.1: millimetres of laminate for each g/m² of glass."""
    return named(
        f"g_1({z.value:.4g})", (83 / z - 0.44) / 1000, "mm", "thickness for each g/m² of glass", clause="5.2.1"
    )


def working_per_glass(facts: Facts, member: Member) -> Quantity:
    """For a section's properties. A lean laminate counts as the rule laminate (5.4.2), so extra resin earns nothing."""
    return per_glass(greatest(*contents(facts, material_of(facts, member)), RULE_CONTENT))


@shared
def panel_lay_ups(facts: Facts, material: Material) -> list[Plies]:
    """What a control panel of this material stands for: the shell (4.4.4), or else whatever is made of it."""
    for pick in (shell(GRP), members(GRP)):
        own = [each for each in pick(facts.design) if each.material == material.name]
        if found := [plies for each in own for plies in lay_ups(facts, each)]:
            return found
    return []


@shared
def minimum(facts: Facts, material: Material, prop: Property) -> Quantity:
    """What the control panel must reach. Where the lay-up is mixed or unknown, both sets of formulas hold."""
    sorts = sorted({is_mat(each) for each in panel_lay_ups(facts, material)}) or [False, True]
    return greatest(
        *(
            named(
                f"{prop.symbol},min",
                prop.mat(z) if mat else prop.alternate(z),
                "MPa",
                f"least {prop.words} of {'a mat' if mat else 'an alternating'} laminate at {z.value:.4g} % of glass",
                clause="5.3.1" if mat else "5.3.2",
            )
            for z in contents(facts, material)
            for mat in sorts
        )
    )


def tested_mean(facts: Facts, material: Material, prop: Property) -> Quantity | None:
    results = coupon_set(facts, material.name, prop.name, "lowest-mean")
    return results.mean(f"{prop.symbol},mean") if results else None


def claimed(facts: Facts, material: Material, prop: Property) -> Quantity | None:
    """The design value that the designer took from earlier tests, for one of the two properties in bending."""
    if prop is STRENGTH:
        value, source = material.flexural_mpa, f"flexural_mpa of {material.place}"
    else:
        value, source = settings(facts).flexural_modulus_mpa.get(material.name), f"flexural_modulus_mpa of [rules.{ID}]"
    return named(f"{prop.symbol},design", value, "MPa", f"design {prop.words}", source=source) if value else None


def _tabled(facts: Facts, member: Panel | Stiffener, prop: Property, z: Quantity) -> Quantity:
    """5.4.3, without tests. A member whose plies are not known gets no more than its own glass content gives."""
    values = []
    for plies in lay_ups(facts, member) or [()]:
        mat = bool(plies) and is_mat(plies)
        at = least(z, 35) if mat else content_limits(plies)[1] if plies else z
        if at > 50:
            key = f"flexural_mpa to [materials.{member.material}]"
            if prop is STIFFNESS:
                key = f'flexural_modulus_mpa = {{ "{member.material}" = ... }} to [rules.{ID}]'
            raise Missing(f"Table 5.3.2 ends at 50 % of glass. Add {key} in the design: 90 % of a tested value.")
        values.append(prop.mat(at) if mat else prop.alternate(at))
    return named(f"{prop.symbol},table", least(*values), "MPa", f"tabled {prop.words}", clause="5.4.3")


def design_value(facts: Facts, member: Panel | Stiffener, prop: Property, z: Quantity) -> Quantity | None:
    """R_g or E_g at the glass content z. None where the laminate may be taken as the rule laminate."""
    material = material_of(facts, member)
    claim, mean = claimed(facts, material, prop), tested_mean(facts, material, prop)
    if z > RULE_CONTENT:
        values = [claim or _tabled(facts, member, prop, z)]
    else:
        floor = minimum(facts, material, prop)
        values = [claim] if claim and claim < 0.9 * floor else []
        mean = mean if mean and mean < floor else None
    if mean:
        meaning = f"{prop.words} that the tests allow"
        values.append(named(f"{prop.symbol},test", 0.9 * mean, "MPa", meaning, clause="5.4.3", reading=TESTED))
    return least(*values) if values else None


def mass_factor(facts: Facts, panel: Panel, prop: Property, z: Quantity) -> Quantity:
    """5.4.2 and 5.4.3: what turns the rule laminate's glass into this laminate's."""
    symbol, meaning = f"c({prop.symbol})", f"conversion for {prop.words}"
    if (value := design_value(facts, panel, prop, z)) is None:
        return named(symbol, 1, "", f"no {meaning}, at up to 34 % of glass", clause="5.4.2")
    factor = z / (41.5 - 0.22 * z) * (sqrt if prop is STRENGTH else cube_root)(prop.rule / value)
    factor = factor if z > RULE_CONTENT else greatest(factor, 1)
    return named(symbol, factor, "", meaning, clause="5.4.3", reading=CONVERSION)


@shared
def working_value(facts: Facts, member: Panel | Stiffener, prop: Property) -> Quantity:
    """The least R_g or E_g that the member may have, to go with `working_per_glass`."""
    rule = named(f"{prop.symbol},rule", prop.rule, "MPa", f"{prop.words} of the rule laminate", clause="5.4.1")
    values = []
    for z in contents(facts, material_of(facts, member)):
        value = design_value(facts, member, prop, z)
        values.append(rule if value is None else value if z > RULE_CONTENT else least(value, rule))
    return named(prop.symbol, least(*dict.fromkeys(values)), "MPa", f"{prop.words} of {member.name}")


def untested(facts: Facts, required: Quantity, factor: float) -> Quantity:
    """5.5.1: the price of building without tests."""
    if not settings(facts).without_tests:
        return required
    return required * named("c_u", factor, "", "increase for building without tests", clause="5.5.1")
