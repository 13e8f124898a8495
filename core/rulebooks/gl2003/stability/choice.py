"""5.C.1: which criteria a craft is held to. The text picks them by length, and Table 5.1 by category."""

from typing import Annotated, Literal

from pydantic import Field

from hullbook.core.rulebooks.gl2003.inputs import ID
from hullbook.core.rulebooks.gl2003.safety.terms import length, stated_category, stated_length
from hullbook.core.rulebooks.gl2003.scope import category
from hullbook.core.rulekit import (
    BookInputs,
    CraftType,
    Design,
    Facts,
    Measure,
    Outcome,
    OutOfScope,
    Rules,
    book_key,
    holds,
    needed,
)
from hullbook.core.systems.safety.stability import Stability
from hullbook.core.systems.safety.subjects import is_open, stability

rules = Rules()

_Amount = Annotated[float, Field(gt=0, le=1e6)]
_CLAUSES = {"simple": "1.2.1", "curve": "1.2.2"}


class Settings(BookInputs):
    stability_criteria: Literal["simple", "curve"] | None = Field(
        None, description="5.C.1.2.1 or 1.2.2, as agreed with the surveyor. If left out, all that the book names"
    )
    ballast_keel: bool | None = Field(None, description="A motorsailer has one; true if the design has `[ballast]`")
    wind_moment_kn_m: _Amount | None = Field(None, description="On a keel boat, by the formula of 5.C.1.2.1.3")
    knockdown_moment_kn_m: _Amount | None = Field(None, description="Least righting moment at 90°, by the same clause")
    deadweight_kg: _Amount | None = Field(None, description="The greatest load stated to the owner")
    greatest_power_kw: _Amount | None = Field(None, description="Any limit that is set on a motor craft's power")


def settings(facts: Facts) -> Settings:
    return facts.settings(ID, Settings)


def chosen(design: Design) -> object:
    return book_key(design, ID, "stability_criteria")


def _named_by_the_book(design: Design) -> set[str]:
    if is_open(design):
        return {"simple"}
    by_length = "simple" if (stated_length(design) or 0) < 10 else "curve"
    return {by_length, "simple" if stated_category(design) in ("IV", "V") else "curve"}


def criteria(design: Design) -> set[str]:
    named, choice = _named_by_the_book(design), chosen(design)
    if choice == "curve":
        return {"curve"} if "curve" in named else {"simple", "curve"}
    return {"simple"} if choice else named


def by_moments(design: Design) -> bool:
    return "simple" in criteria(design)


def by_curve(design: Design) -> bool:
    return "curve" in criteria(design)


def is_motor(design: Design) -> bool:
    return design.craft.is_motor


def is_sail(design: Design) -> bool:
    return not design.craft.is_motor


def has_ballast_keel(facts: Facts) -> bool:
    design = facts.design
    is_described = design.ballast.mass_kg or design.keel_fastening
    if is_described or design.craft.type in (CraftType.KEEL_BOAT, CraftType.SAILING_YACHT):
        return True
    if design.craft.type is CraftType.MOTORSAILER:
        return needed(settings(facts).ballast_keel, settings(facts), "ballast_keel")
    return False


@rules.add("5.C.1.2", "The criteria suit the craft", Measure("criteria"), stability)
def suitable_criteria(facts: Facts, table: Stability) -> Outcome:
    design, L = facts.design, length(facts)
    if design.craft.unusual_form:
        raise OutOfScope("The criteria are for craft of usual form (5.C.1.1). This one needs its own proof.")
    used = " and ".join(sorted(_CLAUSES[each] for each in criteria(design)))
    reason = f"L is {L.value:g} m and the category {category(facts)}; the craft is held to {used}."
    if len(_named_by_the_book(design)) > 1 and not chosen(design):
        reason += f" The text and Table 5.1 differ: a surveyor may settle it, with stability_criteria in [rules.{ID}]."
    if by_moments(design) and "simple" not in _named_by_the_book(design):
        return holds(L < 15, f"{reason} That exception ends below 15 m (5.C.1.2.2.3).", L)
    return holds(True, reason, L)
