"""Runs templates, a yard's own among them, where they can read the view and do nothing else."""

import re
import traceback
from collections.abc import Callable, Mapping
from typing import Any

from jinja2 import BaseLoader, ChoiceLoader, DictLoader, Environment, PackageLoader, StrictUndefined, TemplateNotFound
from jinja2.runtime import BlockReference, LoopContext, Macro
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from hullbook.core.errors import Refusal
from hullbook.core.text import printable

_PLAIN = (str, dict, list, tuple, LoopContext)
_OF_JINJA = (Macro, LoopContext, BlockReference)


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_callable(self, obj: Any) -> bool:
        """Macros, Jinja's own functions, and the methods of text and lists: no method of Hullbook's."""
        is_plain = isinstance(getattr(obj, "__self__", None), _PLAIN) or isinstance(obj, _OF_JINJA)
        is_format = getattr(obj, "__name__", "") in ("format", "format_map")  # the sandbox has wrapped it
        return super().is_safe_callable(obj) and (
            is_plain or is_format or any(obj is each for each in self.globals.values())
        )


class _Own(DictLoader):
    """Notes which of the yard's templates were used."""

    def __init__(self, templates: Mapping[str, str], used: set[str]) -> None:
        super().__init__(templates)
        self._used = used

    def get_source(self, environment: Environment, template: str) -> tuple[str, Any, Callable[[], bool]]:
        text, _, is_current = super().get_source(environment, template)
        self._used.add(template)
        return text, template, is_current


def fill(
    name: str,
    macros: str,
    view: object,
    own: Mapping[str, str],
    literal: Callable[[object], str] | None,
    **more: object,
) -> tuple[str, set[str]]:
    """The text, and which of `own` went into it. With `literal`, text is escaped for Typst and else for HTML."""
    used = set[str]()
    loaders: list[BaseLoader] = [_Own(own, used), PackageLoader("hullbook.templates", ".")]

    def as_text(value: object) -> object:
        is_safe = isinstance(value, Markup | int | float) or value == ""
        return value if is_safe or literal is None else Markup(f"#{literal(value)};")

    environment = _Sandbox(
        loader=ChoiceLoader(loaders),
        autoescape=True,
        finalize=as_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(more)
    environment.filters["literal"] = lambda text: Markup(literal(text)) if literal else text
    environment.filters["demoted"] = lambda html: Markup(re.sub(r"(</?h)([23])>", _one_down, html))
    try:
        text = environment.get_template(name).render(m=environment.get_template(macros).module, view=view)
    except Exception as error:
        if not used:
            raise
        frames = [each for each in traceback.extract_tb(error.__traceback__) if each.filename in used]
        place = f"{frames[-1].filename}, line {frames[-1].lineno}" if frames else ", ".join(sorted(used))
        cause = (
            f"there is no template {error.name}" if isinstance(error, TemplateNotFound) else str(error).splitlines()[:1]
        )
        said = cause if isinstance(cause, str) else "".join(cause) or type(error).__name__
        raise Refusal(
            f"The yard's template {place}: {said.rstrip('.')}. Mend it, or take it out of the folder.",
            field="templates",
        ) from None
    return printable(text), used


def _one_down(tag: re.Match[str]) -> str:
    return f"{tag[1]}{int(tag[2]) + 1}>"
