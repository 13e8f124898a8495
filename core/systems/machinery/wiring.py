"""The electrical quantities that both books judge."""

from functools import partial

from hullbook.core.engine.verdict import Verdict
from hullbook.core.rulekit import (
    Craft,
    Design,
    Facts,
    Missing,
    Outcome,
    OutOfScope,
    Quantity,
    Reading,
    Trial,
    Unknown,
    each_of,
    greatest,
    highest_reading,
    holds,
    joined,
    named,
    needed,
    total,
)
from hullbook.core.systems.limits import Limits, stated
from hullbook.core.systems.machinery.electrics import Battery, BatterySpace, Circuit, Electrics

COPPER = (
    "The book gives no resistivity. Voltage drop is computed over the cable out and back, for copper at 45 °C "
    "(0.019 Ω·mm²/m) or in an engine space at 60 °C (0.020). A greater drop measured on board takes its place."
)
TABLES = ("electrics", "batteries", "battery_spaces", "circuits", "electrical_gear")
AT_THE_BATTERY = ("starter", "charging")

wired = each_of("electrics", lambda electrics: electrics.voltage_v != 0)
circuits = each_of("circuits")
starters = each_of("circuits", lambda circuit: circuit.serves == "starter")
installation = joined(wired, *map(each_of, TABLES[1:]))


def electrified(design: Design) -> list[Craft]:
    return [design.craft] if installation(design) else []


def whole_wiring(rules: Limits, clause: str, *services: str) -> None:
    """A boat with an electric starter lists a cable for each of `services`."""

    def lacking(service: str, design: Design) -> list[Craft]:
        has_starter = any(each.starter != "hand" for each in design.engines)
        listed = {each.serves for each in design.circuits}
        return [design.craft] if listed and has_starter and service not in listed else []

    for each in services:
        cure = f'Add a circuit that serves "{each}" to [[circuits]].'
        rules.unlisted(clause, f"{each} cables", partial(lacking, each), cure)


def electrics_of(design: Design) -> Electrics:
    """A blank table stands in for an absent one, so that a check names the key that it needs there."""
    return design.electrics or Electrics.model_validate({})


def own_or_common(facts: Facts, part: Battery | Circuit, key: str, symbol: str) -> Quantity:
    return stated(part if getattr(part, key) else electrics_of(facts.design), key, symbol)


def voltage(facts: Facts, part: Battery | Circuit) -> Quantity:
    return own_or_common(facts, part, "voltage_v", "U")


def low_voltage(facts: Facts, beyond: str) -> Outcome:
    """Neither book reaches above 50 V. `beyond` says what applies there."""
    design = facts.design
    parts: list[Battery | Circuit] = [*design.batteries, *design.circuits]
    others = [voltage(facts, each) for each in parts if each.voltage_v]
    U = named("U_max", greatest(stated(electrics_of(design), "voltage_v", "U"), *others), "V", "highest voltage")
    if U > 50:
        raise OutOfScope(f"The installation works at {U.value:g} V. Above 50 V, {beyond}.")
    return holds(True, "The boat's own supply works at no more than 50 V.", U)


def batteries_in(design: Design, space: BatterySpace) -> list[Battery]:
    if len(design.battery_spaces) > 1:
        for battery in design.batteries:
            needed(battery.space, battery, "space", hint="there are several [[battery_spaces]]")
    if found := [each for each in design.batteries if each.space in (None, space.name)]:
        return found
    raise Missing("No battery stands in this space. Add it to [[batteries]], or take the space out.")


def feeders(design: Design, circuit: Circuit) -> list[Circuit]:
    """The mains between the battery and this circuit."""
    if circuit.fed_from:
        main = next(each for each in design.mains if each.name == circuit.fed_from)
    elif circuit.direct or circuit.serves in ("main", *AT_THE_BATTERY):
        return []
    elif len(design.mains) == 1:
        (main,) = design.mains
    else:
        raise Missing(f'Give {circuit.place} the fed_from of a circuit that serves "main", or direct = true.')
    return [main, *feeders(design, main)]


def voltage_drop(facts: Facts, circuit: Circuit, upstream: list[Circuit], trial: Trial, reading: Reading) -> Quantity:
    """In per cent, over `circuit` and the cables `upstream`; or as measured, if that is more."""
    own = stated(circuit, "current_a", "I")

    def drop(cable: Circuit, mark: str) -> Quantity:
        warm = 0.019 if cable.in_engine_space is False else 0.020
        rho = named(f"ρ{mark}", warm, "Ω·mm2/m", "resistivity of warm copper", reading=reading)
        length = stated(cable, "length_m", f"l{mark}", f"length of {cable.name}")
        # A main carries at least what it feeds.
        current = own if cable is circuit else greatest(stated(cable, "current_a", f"I{mark}"), own)
        area = stated(cable, "area_mm2", f"A{mark}")
        return named(f"ΔU{mark}", 2 * rho * length * current / area, "V", f"drop along {cable.name}")

    volts = total(drop(circuit, ""), *(drop(each, f"_{index}") for index, each in enumerate(upstream, 1)))
    measured = highest_reading(facts, trial, circuit, "ΔU_test")
    governing = volts if isinstance(measured, Unknown) else greatest(volts, measured)
    return named("u", 100 * governing / voltage(facts, circuit), "%", "voltage drop")


def within_table(outcome: Outcome, circuit: Circuit, largest_mm2: float) -> Outcome:
    """A cable beyond a table's last row may carry what that row allows. Of more, the table says nothing."""
    if outcome.verdict is Verdict.FAIL and (circuit.area_mm2 or 0) > largest_mm2:
        raise OutOfScope(f"The table ends at {largest_mm2} mm², whose current this circuit exceeds.")
    return outcome


def encloses(code: str, required: int, reading: Reading | None = None) -> Outcome:
    """Each digit of an IP code stands for itself: IP54 does not meet IP45. An X is a digit that was not tested."""
    solids, water = (int(digit) for digit in code[-2:].replace("X", "0"))
    least_solids, least_water = divmod(required, 10)
    if solids >= least_solids and water > 6 and least_water > 4:
        raise Missing(f"{code} is not tested against jets, as IP{required} is. Give the jet rating, if it has both.")
    basis = named("IP", required, "", "least enclosure", reading=reading)
    return holds(solids >= least_solids and water >= least_water, f"{code}, where IP{required} is needed.", basis)
