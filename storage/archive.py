"""The export format: a ZIP file of a manifest, the events as JSON lines and the attachments. See docs/backups.md."""

import hashlib
import json
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, get_type_hints
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from hullbook.core.errors import Refusal
from hullbook.core.log.envelope import Envelope, Head
from hullbook.storage import door

VERSION = 1

_KIND, _MANIFEST, _EVENTS, _FOLDER = "hullbook-export", "manifest.json", "events.jsonl", "attachments/"
_MOST_BYTES = 2**28  # in one event or file: far more than can be recorded
_COLUMNS = get_type_hints(Envelope)
_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, KeyError, ValueError, RuntimeError)
_to_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode


def files_named(envelope: Envelope) -> dict[str, str]:
    """The name of each file that an event carries, by its SHA-256, whatever the event's type."""
    found: dict[str, str] = {}

    def note(item: dict[str, Any]) -> None:
        if isinstance(item.get("sha256"), str) and "name" in item and "size" in item:
            found[item["sha256"]] = str(item["name"])

    if '"sha256":' in envelope.payload:
        with suppress(ValueError, RecursionError):  # such an event is void, and the log is copied with it
            json.loads(envelope.payload, object_hook=note)
    return found


def write(path: Path, head: Head, events: Iterable[Envelope], content: Callable[[str], bytes]) -> None:
    """`content` gives a file by its SHA-256. The same log always gives the same bytes."""
    manifest = {"format": _KIND, "version": VERSION, "events": head.position, "head": head.hash}
    files: set[str] = set()
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open(_MANIFEST, "w") as stream:
            stream.write(f"{json.dumps(manifest, indent=2)}\n".encode())
        with archive.open(_EVENTS, "w", force_zip64=True) as stream:
            for envelope in events:
                stream.write(f"{_to_json(envelope._asdict())}\n".encode())
                files.update(files_named(envelope))
        for sha256 in sorted(files):
            with archive.open(_FOLDER + sha256, "w") as stream:
                stream.write(content(sha256))


class Archive:
    """An export being read. `head` is what its manifest claims."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with ExitStack() as stack:
            with self._reading():
                self._zip = stack.enter_context(ZipFile(stack.enter_context(door.reading(path))))
            self.head = self._manifest()
            self._open = stack.pop_all()

    def close(self) -> None:
        self._open.close()

    def _manifest(self) -> Head:
        with self._reading():
            match json.loads(self._member(_MANIFEST)):
                case {"format": kind, "version": int(version)} if kind == _KIND and version > VERSION:
                    raise Refusal(
                        f"{self._path} has export format {version}, and this release reads {VERSION}. Upgrade Hullbook."
                    )
                case {"format": kind, "version": 1, "events": int(events), "head": str(head)} if kind == _KIND:
                    return Head(events, head)
            raise ValueError("its manifest is not Hullbook's")

    def events(self) -> Iterator[Envelope]:
        with self._reading(), self._zip.open(_EVENTS) as stream:
            for number, line in enumerate(iter(lambda: stream.readline(_MOST_BYTES), b""), 1):
                try:
                    envelope = Envelope(**json.loads(line))
                except (TypeError, ValueError):
                    envelope = None
                if envelope is None or not all(map(isinstance, envelope, _COLUMNS.values())):
                    raise ValueError(f"line {number} of {_EVENTS} is not an event")
                yield envelope

    def intact(self, sha256: str) -> bytes | None:
        """The file's bytes, unless they are gone or altered."""
        try:
            content = self._member(_FOLDER + sha256)
        except _DAMAGE:
            return None
        return content if hashlib.sha256(content).hexdigest() == sha256 else None

    def _member(self, name: str) -> bytes:
        with self._zip.open(name) as stream:
            return stream.read(_MOST_BYTES)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            cause = str(error).strip('"') or "it ends early"
            raise Refusal(
                f"{self._path} is not a whole Hullbook export: {cause}. Use another copy.", field="file"
            ) from None
