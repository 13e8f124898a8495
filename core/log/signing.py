"""Ed25519 signatures. Public keys and signatures are written in hexadecimal."""

from collections.abc import Callable
from typing import NamedTuple


class Signer(NamedTuple):
    public_key: str
    sign: Callable[[bytes], bytes]


def is_signed_by(public_key: str, message: bytes, signature: str) -> bool:
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    try:
        Ed25519PublicKey.from_public_bytes(bytes.fromhex(public_key)).verify(bytes.fromhex(signature), message)
    except (InvalidSignature, ValueError, TypeError):
        return False
    return True
