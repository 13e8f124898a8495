"""Files, stored once under their SHA-256."""

import hashlib

from sqlalchemy import Connection, select

from hullbook.storage.tables import ATTACHMENTS


class Attachments:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def add(self, content: bytes) -> str:
        sha256 = hashlib.sha256(content).hexdigest()
        if not self._connection.scalar(select(ATTACHMENTS.c.sha256).where(ATTACHMENTS.c.sha256 == sha256)):
            self._connection.execute(ATTACHMENTS.insert(), {"sha256": sha256, "content": content})
        return sha256

    def intact(self, sha256: str) -> bytes | None:
        """The file's bytes, unless they are gone or altered."""
        content = self._connection.scalar(select(ATTACHMENTS.c.content).where(ATTACHMENTS.c.sha256 == sha256))
        return content if isinstance(content, bytes) and hashlib.sha256(content).hexdigest() == sha256 else None
