"""A yard with people in it."""

import shutil
from contextlib import ExitStack
from datetime import UTC, datetime
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from laminated import laminate

from hullbook.core.log.envelope import Event, Head, Subject, seal
from hullbook.core.log.signing import Signer
from hullbook.yard import Answers, Yard
from support import sloop, sql, write_design

ALL = Answers(accept_rest=True)
STAGES = ("shell", "framing", "decking", "sea-trial", "final")


def signer():
    """A key with no file, since unlocking one is slow by design."""
    key = Ed25519PrivateKey.generate()
    return Signer(key.public_key().public_bytes_raw().hex(), key.sign)


class Team(ExitStack):
    """`admin`, `surveyor` and `qa` (also the designer), each with the yard open. The sloop's revision A is approved."""

    def __init__(self, db, folder, design=None):
        super().__init__()
        self.db, self.folder, self.keys = db, folder, {}
        Yard.create(db, name="Test Yard", timezone="Europe/Oslo").close()
        self.admin = None
        self.admin = self.enrol("admin-1", "administrator")
        self.surveyor = self.enrol("surveyor-1", "surveyor")
        self.qa = self.enrol("qa-1", "quality", "designer")
        (folder / "drawings.pdf").write_bytes(b"drawings")
        self.surveyor.approve_works(supervisor="manager-1", deputy="manager-2", valid_from="2025-01-01")
        self.revise(design or sloop(), on="2025-01-02")
        self.surveyor.set_supervision("Sloop", scope="basic", interruption_days=180, on="2025-01-02")

    def copy(self, db, folder):
        """Of a team that has closed its yard. That is much quicker than to make another."""
        twin = Team.__new__(Team)
        ExitStack.__init__(twin)
        twin.db, twin.folder, twin.keys = Path(shutil.copy(self.db, db)), folder, dict(self.keys)
        for each in (*self.folder.glob("*.pdf"), *self.folder.glob("*.toml")):
            shutil.copy(each, folder)
        twin.admin, twin.surveyor, twin.qa = map(twin.open, ("admin-1", "surveyor-1", "qa-1"))
        return twin

    def open(self, name):
        yard = self.enter_context(Yard.open(self.db, user=name))
        yard._signer = self.keys.setdefault(name, signer())
        return yard

    def enrol(self, name, *roles):
        yard = self.open(name)
        (self.admin or yard).enrol(name, roles=roles, public_key=self.keys[name].public_key)
        return yard

    def revise(self, design, *, significant=False, on=None):
        self.qa.submit_design(write_design(self.folder, design), on=on)
        about = {"series": "Sloop", "revision": design["revision"]}
        if any(each.event is None for each in self.qa.papers(**about)):
            self.qa.file_papers([self.folder / "drawings.pdf"], covers=["all"], on=on, **about)
        self.surveyor.approve_design(*about.values(), answers=ALL, significant=significant, on=on, confirm=True)

    def start(self, hull, on="2025-02-01", revision="A"):
        return self.qa.start_hull(hull, series="Sloop", revision=revision, on=on)

    def laminate(self, hull, by="2025-03-01"):
        """Makes the shop's records, if the hull lacks them."""
        if any(each.quantity == "lay-up-records" and each.blocks for each in self.qa.status(hull).checks):
            self.qa.batch(lambda: laminate(self.qa, hull, by))

    def forget_lay_up(self, hull="H1"):
        """So that the hull can be laid up to another revision's plies."""
        for each in self.qa.history(hull):
            if each.type.startswith("moulding-") and not each.standing:
                self.qa.retract(each.position, reason="Laid to another revision")

    def reviews(self, hull="H1"):
        """The open findings that the log gives."""
        return [each for each in self.qa.findings(hull) if each.review and each.state == "open"]

    def review(self, hull="H1"):
        for each in self.reviews(hull):
            self.surveyor.close_finding(each.id, reason="Seen")

    def survey(self, hull, on="2025-03-01"):
        self.laminate(hull, on or "2025-03-01")
        for stage in STAGES:
            if any(each.state == "open" for each in self.surveyor.checklist(hull, stage)):
                self.surveyor.survey(hull, stage, ALL, on=on)

    def coupon(self, values, hull="H1", tested="flexural-strength", **options):
        return self.qa.log_coupon(hull, material="hull", property=tested, values=values, **options).event

    def blocking(self, hull="H1", **when):
        """By id without the book."""
        return {each.id.partition("/")[2]: each.verdict for each in self.qa.status(hull, **when).checks if each.blocks}

    def check(self, check, hull="H1"):
        return self.qa.explain(hull, check).working.check

    def forge(self, author, subject, payload, key=None, /, **changes):
        """Appends an event with a valid hash, behind Hullbook's back."""
        (head,), now = (
            sql(self.db, "SELECT position, hash FROM events ORDER BY position DESC LIMIT 1"),
            datetime.now(UTC),
        )
        happened = changes.pop("happened") if isinstance(changes.get("happened"), datetime) else now
        event = Event(head[0] + 1, Subject(*subject), author, happened, now, payload)
        envelope = seal(event, Head(*head), key)._replace(**changes)
        values = ", ".join(
            "NULL" if each is None else "'" + str(each).replace("'", "''") + "'"
            for each in envelope._replace(hash=envelope.true_hash())
        )
        sql(self.db, f"INSERT INTO events ({', '.join(envelope._fields)}) VALUES ({values})")
        return event.position
