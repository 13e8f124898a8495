"""One way in for every kind of file."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from inspect import signature
from typing import Any

from hullbook.core.errors import Refusal, choices
from hullbook.yard.files import File, FilePath
from hullbook.yard.intake import climate, coupons
from hullbook.yard.intake.certificates import read_certificate
from hullbook.yard.intake.climate import ClimateOptions, read_climate
from hullbook.yard.intake.coupons import CouponFile, read_coupons
from hullbook.yard.intake.doubts import joined
from hullbook.yard.intake.keyed import without_a_table
from hullbook.yard.intake.logs import LOGS, UNPRINTED, WELD_LOG, log_reader, read_log
from hullbook.yard.intake.members import member_roles
from hullbook.yard.intake.tables import Reader, load
from hullbook.yard.intake.understood import TableOptions, Understood
from hullbook.yard.intake.vocabulary import DATA

_TABLE = frozenset(TableOptions.__optional_keys__)
_READERS: Mapping[str, tuple[Callable[..., Understood], frozenset[str]]] = {
    "coupons": (read_coupons, frozenset(signature(read_coupons).parameters) - {"file"}),
    "climate": (read_climate, frozenset(ClimateOptions.__optional_keys__)),
    "certificate": (read_certificate, frozenset({"heat", "metal"})),
    **{kind: (partial(read_log, kind=kind), _TABLE) for kind in LOGS},
}
_OF_ANY = frozenset[str]().union(*(options for _, options in _READERS.values()))

IMPORT_KINDS = tuple(_READERS)


def read_import(file: FilePath | File, kind: str | None = None, **options: Any) -> Understood:
    """Reads a file of any of `IMPORT_KINDS`, which is told from its headings unless given.

    `options` are those of the kind's own reader. Those of other kinds are ignored, so one form can serve all.
    """
    if kind not in (None, *_READERS):
        raise Refusal(f'"{kind}" is no kind of import. {choices(kind or "", _READERS)}', field="kind")
    if stray := options.keys() - _OF_ANY:
        raise TypeError(f"no reader takes {', '.join(sorted(stray))}")
    source = load(file)
    reader, known = _READERS[kind or _kind_of(source)]
    return reader(source, **{key: value for key, value in options.items() if key in known and value is not None})


def every_role() -> list[str]:
    logs = (each.key for fields in (*LOGS.values(), UNPRINTED) for each in fields)
    return list(dict.fromkeys([*DATA["coupons"], *DATA["climate"], *logs, *member_roles()]))


def _kind_of(source: File) -> str:
    if source.content[:200].translate(None, b"\0\xef\xbb\xbf\xff\xfe").lstrip()[:1] == b"{":
        return "certificate"
    if kind := next(_likely_kinds(source), None):
        return kind
    raise Refusal(
        f"The headings of {source.name} do not tell what it holds. Say which: {', '.join(_READERS)}.", field="kind"
    )


def _likely_kinds(source: File) -> Iterator[str]:
    """The kinds with the most particular headings come first."""
    telling = {"coupons": coupons.TELLING - {"thickness", "diameter"}, "climate": climate.TELLING}
    for kind in ("repairs", "welds", "inspections", "coupons", "thickness", "batches", "climate"):
        reader = log_reader(source, kind, {}) if kind in LOGS else Reader(source, DATA[kind], telling[kind], {})
        table = next(reader.tables(), None)
        if WELD_LOG in reader.sheets:
            yield "welds"
        needed = [each.key for each in LOGS.get(kind, ()) if each.needed]
        if (table and all(map(table.best, needed))) or (kind == "coupons" and without_a_table(reader)):
            yield kind


def one_set(sources: Sequence[CouponFile]) -> CouponFile:
    """Several files as one set of specimens, since a machine saves each raw curve by itself."""
    if len(sources) == 1:
        return sources[0]
    if len(tested := {each.property for each in sources} - {None}) > 1:
        raise Refusal(
            f"The files hold {' and '.join(sorted(map(str, tested)))}. Import each by itself.", field="property"
        )
    notes: dict[str, Any] = {
        key: tuple(dict.fromkeys(f"{each.name}: {text}" for each in sources for text in getattr(each, key)))
        for key in ("warnings", "unsettled", "assumed", "skipped")
    }
    specimens = [one for each in sources for one in each.specimens]
    if len({(one.label, one.value) for one in specimens}) < len(specimens):
        notes["warnings"] += ("Two of the specimens have the same label and value. Is one file there twice?",)
    stated = [{**each.details, "hull": each.hull} for each in sources]
    details = {role: joined(each.get(role, "") for each in stated) for one in stated for role in one}
    for role in ("hull", "direction", "laboratory"):
        if len({each.get(role, "").casefold() for each in stated} - {""}) > 1:
            notes["warnings"] += (f"The files differ in their {role}: {details[role]}. Import each by itself.",)
    return replace(
        sources[0],
        **notes,
        name=f"{sources[0].name} and {len(sources) - 1} more",
        property=tested.pop() if tested else None,
        columns=tuple(dict.fromkeys(column for each in sources for column in each.columns)),
        rows_used=sum(each.rows_used for each in sources),
        specimens=tuple(specimens),
        hull=details.pop("hull"),
        details=details,
        _named=tuple(named for each in sources for named in each._named),
        _more_files=tuple(each._file for each in sources[1:]),
    )
