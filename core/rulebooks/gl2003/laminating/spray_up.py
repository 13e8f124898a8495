"""1.B.2.3 and Annex B, E.4: spray-up, with its procedure test dry and wet."""

from collections.abc import Callable
from functools import partial

from hullbook.core.laminating import spraying
from hullbook.core.laminating.figures import OF_SPRAY_TEST
from hullbook.core.laminating.kit import ShopRules, laminated_panels
from hullbook.core.laminating.mouldings import Moulding
from hullbook.core.laminating.spraying import SprayTest, results_of
from hullbook.core.rulebooks.gl2003.grp.laminate import PROPERTIES, Property, designed_content, tabulated
from hullbook.core.rulekit import (
    Design,
    Fabric,
    Facts,
    Material,
    Measure,
    Missing,
    Outcome,
    Panel,
    Reading,
    Rules,
    at_least,
    at_most,
    greatest,
    holds,
    named,
)

WET = Reading(
    "wet-strength",
    "1.B.2.3",
    "The procedure test has no limits of its own. Dry and wet means alike are held to the values of 1.B.3.",
)

tests, rules = Rules(), ShopRules()


def sprayed_panels(design: Design) -> list[Panel]:
    return [each for each in laminated_panels(design) if design.materials[each.material].process == "spray-up"]


def sprayed(design: Design) -> list[Material]:
    return [design.materials[name] for name in dict.fromkeys(each.material for each in sprayed_panels(design))]


def _of_each_test(title: str, measure: Measure, judge: Callable[[Facts, Material, SprayTest], Outcome]) -> None:
    @tests.add("1.B.2.3", title, measure, sprayed, kind="measured", hulls_only=True)
    def check(facts: Facts, material: Material) -> Outcome:
        return spraying.worst_test(facts, material, partial(judge, facts, material))


def _strong_enough(prop: Property, name: str, facts: Facts, material: Material, test: SprayTest) -> Outcome:
    psi = named("Ψ_test", results_of(test, "glass-content").mean("g") / 100, "", "glass content of the test panel")
    values = greatest(tabulated(prop, designed_content(facts, material)), tabulated(prop, psi))
    required = named(f"{prop.symbol},req", values, "MPa", "mean that the specimens must reach", reading=WET)
    return at_least(results_of(test, name).mean(f"{prop.symbol},mean"), required)


def _complete(facts: Facts, material: Material, test: SprayTest) -> Outcome:
    for name in OF_SPRAY_TEST:
        found = len(results_of(test, name).values)
        if name.startswith("wet-") and found < 3:
            raise Missing(f"Event {test.position} has {found} of the 3 specimens for {name}. Record the whole test.")
    return holds(True, f"Event {test.position} has every result for {test.record.sprayer}.")


def _soaked(facts: Facts, material: Material, test: SprayTest) -> Outcome:
    """30 ± 1 days at 23 °C, halved for each full 10 °C above that. A longer soak is only harsher."""
    days, celsius, source = test.record.soak_days, test.record.soak_c, f"event {test.position}"
    if days is None or celsius is None:
        raise Missing(f"Event {test.position} lacks --soak-days or --soak-c. Retract it, and record the whole test.")
    if celsius < 23:
        return holds(False, f"The water was at {celsius:g} °C, and must be at 23 °C or more.")
    steps = named("n", (celsius - 23) // 10, "", f"full steps of 10 °C from 23 to {celsius:g} °C", source=source)
    required = named("t_req", 29 / named("halves", 2, "", "divisor for a step") ** steps, "days", "least time in water")
    return at_least(named("t", days, "days", "time in water", source=source), required)


_of_each_test("Procedure test is complete", Measure("spray-test"), _complete)
_of_each_test("Wet specimens were soaked", Measure("spray-test-soak", "days"), _soaked)
for _prop in PROPERTIES:
    for _name in (each for each in OF_SPRAY_TEST if each.removeprefix("wet-") == _prop.name):
        _title, _measure = f"Procedure test: {OF_SPRAY_TEST[_name].title}", Measure(f"spray-{_name}", "MPa")
        _of_each_test(_title, _measure, partial(_strong_enough, _prop, _name))


@tests.add(
    "1.B.2.3", "Sprayed panel is gauged", Measure("spray-gauged"), sprayed_panels, kind="measured", hulls_only=True
)
def is_gauged(facts: Facts, panel: Panel) -> Outcome:
    if (thinnest := facts.thinnest_reading(panel.name, "t")) is None:
        command = f'hullbook log thickness HULL --member "{panel.name}" --values "..."'
        raise Missing(f"The thickness of a sprayed laminate must be proved. Gauge it, then run: {command}")
    return holds(True, "Gauged; its thickness has a check of its own.", thinnest)


@rules.moulding("B.E.4.2", "Sprayer has made a procedure test", Measure("sprayer-qualification"))
def sprayer_is_tested(moulding: Moulding) -> Outcome | None:
    names = set[str]()
    for material in (each for each in moulding.materials() if each.process == "spray-up"):
        if not (made := spraying.tests_of_crew(moulding, material)):
            raise Missing(
                f"Nobody in the crew ({', '.join(moulding.laid.crew) or 'none is named'}) had made a procedure test "
                f"by then. If one had, run: {spraying.command(moulding.facts, material)} --on DATE"
            )
        names |= {each.record.sprayer for each in made}
    return holds(True, f"Tested: {', '.join(sorted(names))}.") if names else None


@rules.moulding("B.E.4.5", "First mat is powder-bound", Measure("first-mat-binder"))
def powder_bound(moulding: Moulding) -> Outcome | None:
    if not moulding.is_sprayed() or not moulding.faces():
        return None
    if not (binders := {each.record.binder for each in moulding.batches("reinforcement")} - {None}):
        raise Missing("No batch of reinforcement states its binder. Add the mat's batch, with --binder.")
    return holds("powder" in binders, f"The mats used are bound with {' and '.join(sorted(map(str, binders)))}.")


@rules.moulding("B.E.4.5", "First mat has under 30 % glass", Measure("first-mat-glass"))
def rich_in_resin(moulding: Moulding) -> Outcome | None:
    """Stricter than E.3.2, which allows 30 % itself."""
    if not moulding.is_sprayed() or not moulding.has("first-ply-glass-percent"):
        return None
    glass = moulding.highest("first-ply-glass-percent")
    return holds(glass < 30, f"The first mat has {glass.value:g} % glass.", glass)


@rules.moulding("B.E.4.6", "Sprayed layer of a combined laminate", Measure("sprayed-layer", "g/m2"))
def sprayed_layer(moulding: Moulding) -> Outcome | None:
    """A design lists sprayed glass as mat, so a run of it after the first ply is one layer."""
    layers, panels = list[float](), sprayed_panels(moulding.facts.design)
    for panel, skin in moulding.skins():
        if panel in panels and any(ply.fabric is not Fabric.MAT for ply in skin.plies):
            layers.append(0)
            for ply in [each for each in skin.plies for _ in range(each.count)][0 if skin.inner else 1 :]:
                if ply.fabric is Fabric.MAT:
                    layers[-1] += ply.g_m2
                else:
                    layers.append(0)
    if not layers:
        return None
    return at_most(named("G", max(layers), "g/m2", "heaviest layer", source=f"event {moulding.found.position}"), 1150)


rules.figure("B.E.4.4", "roving-mm", least=25, most=50, needed=Moulding.is_sprayed)
rules.figure("B.E.4.7", "roll-out-g-m2", most=1150, needed=Moulding.is_sprayed)
