"""Signing keys. Each is a passphrase-protected OpenSSH file, and none is ever in the database."""

import getpass
import os
import re
import unicodedata
from base64 import b64decode
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote

from hullbook.core.errors import Refusal
from hullbook.core.likeness import as_seen
from hullbook.core.log.signing import Signer
from hullbook.core.text import valid_name
from hullbook.yard.files import FilePath, read_file, write_file

_SHORTEST_PASSPHRASE = 8
_ARMOUR = re.compile(rb"-----BEGIN OPENSSH PRIVATE KEY-----([^-]*)-----END")


@dataclass(frozen=True, kw_only=True)
class Key:
    file: Path
    public_key: str

    def to_json(self) -> dict[str, str]:
        return {"file": str(self.file), "public_key": self.public_key}


def key_path(user: str, file: FilePath | None = None) -> Path:
    if file is not None:
        return Path(file).expanduser()
    from platformdirs import user_config_path

    folder = Path(os.environ.get("HULLBOOK_KEYS") or user_config_path("hullbook") / "keys")
    own = folder / f"{quote(valid_name(user, 'user'), safe='')}.key"
    with suppress(OSError):
        if not own.exists():
            return min(
                (each for each in folder.glob("*.key") if as_seen(unquote(each.stem)) == as_seen(user)), default=own
            )
    return own


def _public_path(path: Path) -> Path:
    return path.with_name(f"{path.name}.public")


def new_key(user: str, passphrase: str, *, file: FilePath | None = None) -> Key:
    """Makes a key, by default in the folder `HULLBOOK_KEYS` or else the user's settings. No key is ever replaced."""
    from cryptography.hazmat.primitives import serialization
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

    passphrase = unicodedata.normalize("NFC", passphrase)
    if len(passphrase) < _SHORTEST_PASSPHRASE:
        raise Refusal(
            f"The passphrase is too short. Use at least {_SHORTEST_PASSPHRASE} characters.", field="passphrase"
        )
    path, private = key_path(user, file), Ed25519PrivateKey.generate()
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if path.exists():
            raise Refusal(f"{path} holds a key already. To replace it, move that file away first.", field="key")
    except OSError as error:
        raise Refusal(
            f"{path} cannot be written: {error.strerror}. Name another file with --key.", field="key"
        ) from None
    locked = serialization.BestAvailableEncryption(passphrase.encode(errors="surrogateescape"))
    public = private.public_key().public_bytes_raw().hex()
    write_file(
        path,
        private.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.OpenSSH, locked),
        replace=False,
        mode=0o600,
    )
    write_file(_public_path(path), f"{public}\n".encode(), replace=True)
    return Key(file=path, public_key=public)


def public_key(user: str, *, file: FilePath | None = None) -> Key:
    """The public half of a key on this machine, which an administrator needs to enrol its holder."""
    path = existing_key(user, file)
    return Key(file=path, public_key=valid_public_key(read_file(_public_path(path)).unicode_text() or ""))


def valid_public_key(text: str) -> str:
    if not re.fullmatch("[0-9a-f]{64}", key := text.strip().lower()):
        raise Refusal(
            "A public key is 64 hexadecimal digits. Its holder sees it with `hullbook key show`.", field="public_key"
        )
    return key


def existing_key(user: str, file: FilePath | None) -> Path:
    if not os.path.isfile(path := key_path(user, file)):  # noqa: PTH113 - Path.is_file raises for a name too long
        raise Refusal(
            f"There is no key for {user} at {path}. Name it with --key, or make one with `hullbook key new`.",
            field="key",
        )
    return path


def require_held(user: str, file: FilePath | None, enrolled: str | None) -> None:
    """Refuses unless the user's file holds the `enrolled` key. Its public half is not encrypted."""
    if enrolled is None:
        raise Refusal(
            f"{user} has no key in force. Make one with `hullbook key new`, and have an administrator run "
            "`hullbook person replace-key`."
        )
    if bytes.fromhex(enrolled) not in _unarmoured(path := existing_key(user, file), read_file(path).content):
        raise Refusal(
            f"{path} is not the key that {user} holds in this yard. Name the right one with --key.", field="key"
        )


def _unarmoured(path: Path, content: bytes) -> bytes:
    with suppress(ValueError):
        if (found := _ARMOUR.search(content)) and b"ssh-ed25519" in (key := b64decode(found[1])):
            return key
    raise Refusal(f"{path} is no Hullbook key. Name the right file with --key.", field="key")


def unlock(user: str, passphrase: str, file: FilePath | None) -> Signer:
    """Keyboards send an "å" as one character or as two, and an older key is locked with whichever was sent."""
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
    from cryptography.hazmat.primitives.serialization import load_ssh_private_key

    path = existing_key(user, file)
    _unarmoured(path, content := read_file(path).content)
    forms = [unicodedata.normalize(form, passphrase) for form in ("NFC", "NFD", "NFKC", "NFKD")]
    for form in dict.fromkeys([*forms, passphrase]):
        with suppress(ValueError, TypeError, UnsupportedAlgorithm):
            private = load_ssh_private_key(content, form.encode(errors="surrogateescape"))
            if isinstance(private, Ed25519PrivateKey):
                return Signer(private.public_key().public_bytes_raw().hex(), private.sign)
    raise Refusal(f"The passphrase does not open {path}. Try again.", field="passphrase")


def login_name() -> str:
    try:
        return valid_name(getpass.getuser(), "user")
    except (KeyError, OSError):
        raise Refusal(
            "This account has no login name. Say who you are with --by or HULLBOOK_USER.", field="user"
        ) from None
