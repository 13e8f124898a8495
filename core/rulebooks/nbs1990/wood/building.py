"""C29: timber, plywood and gluing; and the parts that a wooden boat must describe."""

from hullbook.core.rulebooks.nbs1990.loads import length, top_speed
from hullbook.core.rulebooks.nbs1990.wood.basis import panels
from hullbook.core.rulebooks.nbs1990.wood.framing import is_in_the_bottom
from hullbook.core.rulebooks.nbs1990.wood.planking import carvel, clinker
from hullbook.core.rulekit import (
    Design,
    Facts,
    Material,
    MaterialKind,
    Measure,
    Outcome,
    StiffenerKind as Kind,
    Zone,
    at_least,
    at_most,
    coupon_set,
    joined,
)
from hullbook.core.systems.limits import stated
from hullbook.core.timber import parts
from hullbook.core.timber.gluing import COLDEST, MOISTURE, Gluing, GluingRules, add_glue_lines, glue_is_fit
from hullbook.core.timber.kit import (
    Wanted,
    WoodRules,
    a_fastening,
    a_stiffener,
    a_timber,
    fastening_in,
    for_each,
    untested,
)
from hullbook.core.timber.parts import fastenings, is_wooden, marked, narrowed, on, stating, timbers, woods_in
from hullbook.core.timber.sizes import drawn, is_hardwood, plank

rules, gluing = WoodRules(), GluingRules("C29.3.2")
_laminated = narrowed(parts.stiffeners(), parts.is_laminated)
_outside = narrowed(panels(*parts.SHELL, *parts.DECKS, *parts.WALLS, Zone.DECKHOUSE_ROOF), parts.is_plywood)


@rules.add(
    "C29.4.3",
    "Moisture of a timber",
    Measure("moisture-content", "%"),
    marked(parts.woods, "kind", MaterialKind.WOOD),
    kind="measured",
    hulls_only=True,
)
def moisture(facts: Facts, material: Material) -> Outcome:
    limit = 15 if material in woods_in(parts.glued)(facts.design) else 20
    if (found := coupon_set(facts, material.name, "moisture-content", "highest-value")) is None:
        raise untested(facts, material, "moisture-content")
    return at_most(found.highest("u_max"), limit)


rules.asks_for_coupons(
    "C25.4.1",
    "The timber's weight is measured",
    woods_in(joined(panels(), parts.stiffeners(), lambda design: list(design.timbers))),
    "density",
)
rules.choice("C29.5.1", "Plywood is of marine grade", woods_in(_outside), "marine")
rules.size(
    "C29.5.4",
    "Scarf in plywood",
    narrowed(parts.panels(), parts.is_plywood, parts.is_scarfed),
    "scarf_mm",
    lambda _, panel: 8 * drawn(panel),
)
rules.size(
    "C29.5.4",
    "Butt strap on plywood",
    narrowed(timbers("butt-strap"), on(parts.is_plywood)),
    "length_mm",
    lambda facts, strap: 18 * plank(facts, strap),
)
rules.size("C29.7.3", "Thickness of a lamella", _laminated, "lamella_mm", high=30)
for _between, (_key, _times) in enumerate(zip(parts.SHIFTS, (25, 20, 12), strict=True)):
    _title, _jointed = f"Shift of scarfs, {_between} layers between", stating(_laminated, *parts.SHIFTS)
    rules.size("C29.7.4", _title, _jointed, _key, lambda _, each, times=_times: times * stated(each, "lamella_mm", "t"))
add_glue_lines(rules, "C29.7.6", joined(_laminated, narrowed(parts.panels(), parts.is_moulded)))


def _pressure(job: Gluing) -> Outcome | None:
    design = job.facts.design
    timber = parts.materials_of(design, (each for each in _laminated(design) if each.name in job.found.record.members))
    return at_least(job.lowest("pressure_mpa"), 1.2 if any(map(is_hardwood, timber)) else 0.6) if timber else None


gluing.add("C29.3.2", "Shop is warm while the glue cures", COLDEST, lambda job: job.room().never_below(10))
gluing.add(
    "C29.4.3", "Moisture of the wood when glued", MOISTURE, lambda job: at_most(job.highest("moisture_percent"), 15)
)
gluing.add("C29.6.1", "Glue is approved and in date", Measure("glue"), glue_is_fit)
gluing.add("C29.7.5", "Pressure on a lamination", Measure("gluing-pressure", "MPa"), _pressure)


def _stringers_wanted(facts: Facts) -> bool:
    return length(facts) > 8 and not parts.stiffeners(*parts.LONGITUDINALS)(facts.design)


def _has_metal_stem(design: Design) -> bool:
    return any(each.kind is Kind.STEM and not parts.is_wood(design, each) for each in design.stiffeners)


_strapped, _frames = marked(parts.panels(*parts.SHELL, Zone.DECK), "butts", "strapped"), parts.stiffeners(Kind.FRAME)
_TIMBERS = (
    a_stiffener(Kind.KEEL),
    Wanted('a wooden stiffener of kind "stem"', parts.stiffeners(Kind.STEM)),
    Wanted('a metal stiffener of kind "stem", as the guard against ice', _has_metal_stem).if_(
        lambda design: design.craft.in_ice
    ),
    a_stiffener(Kind.KEELSON)._replace(when=lambda facts: length(facts) > 8 and top_speed(facts) <= 15),
    a_stiffener(Kind.BOTTOM_LONGITUDINAL)._replace(when=lambda facts: top_speed(facts) > 15),
    Wanted('a "frame" that reaches below the waterline', narrowed(_frames, is_in_the_bottom)).if_(parts.planked_skin),
    a_stiffener(Kind.FLOOR).if_(_frames),
    a_stiffener(Kind.SHELF)._replace(
        when=lambda facts: _stringers_wanted(facts) or parts.stiffeners(Kind.SIDE_LONGITUDINAL)(facts.design)
    ),
    a_stiffener(Kind.BILGE_STRINGER)._replace(when=_stringers_wanted),
    a_timber("sheer-strake").if_(parts.planked_skin),
    a_timber("breasthook"),
    a_timber("hanging-knee").if_(parts.needs_knees),
    a_timber("covering-board").if_(parts.laid_decks),
    for_each(a_timber("butt-strap"), timbers("butt-strap"), _strapped, "strapped panel"),
)
_fastened = narrowed(parts.hull_skin, lambda design, panel: not parts.is_moulded(design, panel))
_FASTENINGS = (
    a_fastening("floor-to-keel"),
    a_fastening("backbone").if_(timbers("deadwood", "apron")),
    a_fastening("keel-scarf").if_(stating(parts.stiffeners(Kind.KEEL), "scarf_mm")),
    a_fastening("frame-halves").if_(stating(marked(_frames, "build", "solid", "grown"), "butt_shift_mm", "scarf_mm")),
    a_fastening("plank-laps").if_(clinker),
    a_fastening("stringer-to-frame").if_(_frames, parts.stiffeners(Kind.SHELF, Kind.BILGE_STRINGER)),
    a_fastening("hanging-knee").if_(timbers("hanging-knee")),
    a_fastening("breasthook").if_(parts.planked_skin),
    a_fastening("covering-board").if_(timbers("covering-board")),
    a_fastening("tie-rod").if_(parts.panels(Zone.DECK), parts.has_cabin),
    fastening_in("deck-to-beam", parts.panels(Zone.DECK), "deck panel"),
    fastening_in("plank-to-frame", _fastened, "bottom and side panel"),
    for_each(
        a_fastening("plank-to-frame"),
        marked(fastenings("plank-to-frame"), "type", "nail", "screw", "bolt"),
        narrowed(parts.hull_skin, lambda design, panel: panel in carvel(design)),
        "carvel panel, other than rivets, on its built frames",
    ).if_(parts.alternates),
)
rules.asks_for("C25.2.3", "timbers of a wooden hull", is_wooden, _TIMBERS)
rules.asks_for("C29.8.1", "fastenings of a wooden hull", is_wooden, _FASTENINGS)
