"""1.B.3: coupons against the values that the scantlings assume. The weakest set governs."""

from collections.abc import Iterator
from functools import partial

from hullbook.core.rulebooks.gl2003.grp.laminate import (
    PROPERTIES,
    Property,
    claimed,
    designed_content,
    lay_up_content,
    lowest_mean,
    needed_mean,
)
from hullbook.core.rulebooks.gl2003.subjects import laminates
from hullbook.core.rulekit import (
    Facts,
    Level,
    Material,
    Measure,
    Missing,
    Outcome,
    Panel,
    Quantity,
    Rules,
    Unknown,
    at_least,
    holds,
    plies_of,
)

rules = Rules()


def _test_it(material: Material, tested: str) -> str:
    return (
        f'Test it, then run: hullbook log coupon HULL --material "{material.name}" --property {tested} --values "..."'
    )


def coupons_reach(prop: Property, facts: Facts, material: Material) -> Outcome | None:
    mean = lowest_mean(facts, material, prop)
    if mean is None and (getattr(material, prop.key) is None or claimed(facts, material, prop) is None):
        return None
    untested = Unknown(f"The design claims its own {prop.words}. {_test_it(material, prop.name)}")
    return at_least(mean or untested, needed_mean(facts, material, prop))


for _prop in PROPERTIES:
    _title = f"Coupon {_prop.words}"
    rules.add("1.B.3.2", _title, Measure(_prop.name, "MPa"), laminates, kind="measured")(partial(coupons_reach, _prop))


def _unlike_lay_ups(facts: Facts, material: Material) -> Iterator[tuple[str, Quantity]]:
    """The members whose plies would not give the design's glass content, each with the content that they would."""
    for member in facts.design.members.values():
        if member.material != material.name or not material.glass_content:
            continue
        if plies := plies_of(facts, member) if isinstance(member, Panel) else member.profile and member.profile.plies:
            psi = lay_up_content(plies)
            if psi and not material.glass_content - 0.01 <= psi <= material.glass_content + 0.01:
                yield member.name, psi


@rules.add("1.B.3.4", "Glass content is tested", Measure("glass-content-tested"), laminates, kind="measured")
def glass_content_tested(facts: Facts, material: Material) -> Outcome | None:
    if any(claimed(facts, material, prop) for prop in PROPERTIES):
        cause, basis = "The laminate has values of its own", []
    elif unlike := next(_unlike_lay_ups(facts, material), None):
        name, psi = unlike
        cause, basis = f'The plies of "{name}" point to {psi.value:.3f} glass, not {material.glass_content:g}', [psi]
    else:
        return None
    if measured := facts.lowest_mean(material.name, "glass-content", "Ψ_low"):
        return holds(True, f"{cause}, and the glass content was measured.", *basis, measured)
    raise Missing(f"{cause}, so the glass content must be measured. {_test_it(material, 'glass-content')}")


@rules.add("1.B.3.1", "Coupon glass content", Measure("glass-content"), laminates, kind="measured", level=Level.ADVICE)
def glass_content(facts: Facts, material: Material) -> Outcome | None:
    if not (measured := facts.lowest_mean(material.name, "glass-content", "Ψ_low")):
        return None
    outcome = at_least(measured, designed_content(facts, material))
    return outcome.because("The book sets no limit; the measured content goes into the scantlings.")
