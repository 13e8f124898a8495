"""Look-alike names that a log holds from before Hullbook took them for one."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterator

from hullbook.core.likeness import as_seen
from hullbook.core.log.envelope import Envelope, Subject
from hullbook.core.log.names import fields_on_file, names_given
from hullbook.core.log.payloads import TYPES, EventRetracted
from hullbook.storage.log import Log


class Spellings:
    """Counts the records that use each spelling, from their stored text."""

    def __init__(self, log: Log) -> None:
        self._log = log
        self._uses = Counter[tuple[Subject, str, str]]()

    def take(self, envelope: Envelope) -> None:
        try:
            if envelope.type != EventRetracted.TYPE:
                for each in _names_in(envelope):
                    self._uses[each] += 1
            elif retracted := self._log.at(json.loads(envelope.payload)["event"]):
                self._uses.subtract(_names_in(retracted))
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            pass  # such an event is void, and is named as that

    def look_alikes(self) -> Iterator[str]:
        alike = defaultdict[tuple[Subject, str, str], list[str]](list)
        for scope, realm, name in +self._uses:
            alike[scope, realm, as_seen(name)].append(name)
        for (scope, realm, _), names in alike.items():
            if names[1:]:
                listed = " and ".join(json.dumps(each, ensure_ascii=not each.isprintable()) for each in names)
                yield f"These {realm} names{f' on {scope.name}' * bool(scope.name)} look alike: {listed}."


def _names_in(envelope: Envelope) -> list[tuple[Subject, str, str]]:
    kind = TYPES.get(envelope.type)
    if kind is None or not (kind.OPENS or fields_on_file(kind, envelope.subject_kind == "yard")):
        return []
    given = names_given(kind, json.loads(envelope.payload), Subject(envelope.subject_kind, envelope.subject))
    return [each for each in given if isinstance(each[2], str)]
