"""Refusals that a caller treats differently from the rest."""

from hullbook.core.errors import Refusal


class ReadOnly(Refusal):
    """This user may read the database but not write to it."""


class Lost(Refusal):
    """The database is out of reach, perhaps only for a moment."""


class LostAtCommit(Lost):
    """The connection broke while committing, so the transaction may or may not have been stored."""


class Unexplained(Refusal):
    """The database gave an error for which no cure is known."""


class Damaged(Refusal):
    """What is computed from the log holds something that Hullbook did not put there, or lacks something that it did."""

    def __init__(self) -> None:
        super().__init__("The stored results are damaged. Run `hullbook rebuild` to compute them again from the log.")


class Fault(Exception):
    """Carries a database's error to the end of its transaction.

    Not itself a refusal, so that code which skips a refused row cannot carry on in a failed transaction.
    """

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(str(refusal))
        self.refusal = refusal
