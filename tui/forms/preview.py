"""What a form shows while it is being filled: the limits, the mean and the verdicts to come."""

from contextlib import suppress

from rich.console import RenderableType
from rich.text import Text

from hullbook.tui import texts
from hullbook.tui.forms.spec import Form, Texts
from hullbook.yard import Recorded, Refusal
from hullbook.yard.watching import Lookout

_MOST_CHECKS = 4


def preview(lookout: Lookout, form: Form, given: Texts) -> list[RenderableType]:
    lines: list[RenderableType] = []
    with suppress(Refusal):  # half typed; saving will say what is wrong
        for line in form.about(lookout, given):
            lines.append(line)
    tried = {**given, **{each.name: "Not saved" * each.needed for each in form.fields if each.aside}}
    if not form.foresees or form.lacking(tried):
        return lines

    def act() -> Recorded:
        answer = form.call(lookout.yard, tried, confirm=True)
        assert isinstance(answer, Recorded)
        return answer

    try:
        recorded, checks = lookout.foresee(act)
    except Refusal as refusal:
        return [*lines, Text(f"Not yet: {refusal}", "dim")]
    if recorded.duplicate:
        return [*lines, Text(f"Event {recorded.event} holds this already.", "yellow")]
    told = {each.check for each in (*recorded.changed, *recorded.moved)}
    subject = given.get("material") or given.get("member") or given.get("part") or given.get("weld")
    quantity = given.get("property") or given.get("test") or "thickness"
    same = [each for each in checks if (each.subject, each.quantity) == (subject, quantity) and each.id not in told]
    standing = (
        Text.assemble("  ", texts.check_verdict(each), f"  {each.subject}: {each.title}, {each.comparison}")
        for each in same[:_MOST_CHECKS]
    )
    effects = list(texts.effects(recorded)) or [Text("  No verdict changes.")]
    return [*lines, Text("If saved:", "dim"), *standing, *effects]
