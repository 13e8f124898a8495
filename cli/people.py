"""Commands about people and their keys."""

from typing import Annotated

import typer

from hullbook.cli import groups
from hullbook.cli.common import Event, Reason, Run, command
from hullbook.cli.groups import CARE, app
from hullbook.core.errors import Refusal

Name = Annotated[str, typer.Argument(metavar="NAME", help="The name that the person gives with --by.")]
Roles = Annotated[
    list[str] | None,
    typer.Option("--role", metavar="ROLE", help="administrator, designer, quality or surveyor. May be repeated."),
]
PublicKey = Annotated[
    str | None, typer.Option(metavar="HEX", help="From their `hullbook key show`; else their key on this machine.")
]


def _public_key(run: Run, name: str) -> str:
    from hullbook.yard import public_key

    return public_key(name, file=run.key if name == run.user else None).public_key


@command(groups.key, "new")
def new_key(run: Run) -> None:
    """Make your signing key, protected by a passphrase. Needs no database."""
    from hullbook.cli.printing.console import say
    from hullbook.yard import new_key

    key = new_key(run.user, run.passphrase(new=True), file=run.key)
    run.show(
        key,
        lambda _: say(f"Wrote {key.file}. Keep it and its passphrase to yourself.", f"Public key: {key.public_key}"),
    )


@command(groups.key, "show")
def show_key(run: Run) -> None:
    """Print your public key, for an administrator to enrol. Needs no database."""
    from hullbook.yard import public_key

    run.show(public_key(run.user, file=run.key), lambda key: print(key.public_key))


@command(groups.person, "list")
def list_people(run: Run) -> None:
    """List who is enrolled."""
    from hullbook.cli.printing import supervision

    with run.yard() as yard:
        run.show_all("people", yard.people(), supervision.people)


@command(groups.person, "enrol")
def enrol(run: Run, name: Name, roles: Roles = None, public_key: PublicKey = None) -> None:
    """Enrol a person. The first enrols themself, and becomes administrator.

    From then on, only enrolled people can record anything.
    """
    if public_key is None:
        try:
            public_key = _public_key(run, name)
        except Refusal:
            public_key = None  # only those who sign need one, and the yard says so
    run.record(lambda yard, _: yard.enrol(name, roles=roles or (), public_key=public_key))


@command(groups.person, "roles")
def set_roles(run: Run, name: Name, roles: Roles = None) -> None:
    """Replace a person's roles. With no --role, they can no longer record anything."""
    run.record(lambda yard, _: yard.set_roles(name, roles=roles or ()))


@command(groups.person, "revoke-key")
def revoke_key(run: Run, name: Name, reason: Reason) -> None:
    """Stop a key from signing. What it has signed stands."""
    run.record(lambda yard, _: yard.revoke_key(name, reason=reason))


@command(groups.person, "replace-key")
def replace_key(run: Run, name: Name, reason: Reason, public_key: PublicKey = None) -> None:
    """Put a new key in the place of a lost or revoked one."""
    run.record(lambda yard, _: yard.replace_key(name, public_key=public_key or _public_key(run, name), reason=reason))


@command(groups.person, "signing")
def signing(
    run: Run,
    everyone: Annotated[
        bool, typer.Option("--everyone/--not-everyone", help="Whether each record must be signed by its author.")
    ],
) -> None:
    """Choose whether every record is signed. Surveyors and administrators always sign."""
    run.record(lambda yard, _: yard.require_signatures(everyone))


@command(app, "disown", panel=CARE)
def disown(run: Run, event: Event, reason: Reason) -> None:
    """Acknowledge an event that `verify` found to be written without authority."""
    run.record(lambda yard, _: yard.disown(event, reason=reason))
