"""People, their roles and their keys. Every change is signed by an administrator."""

from collections.abc import Iterable
from dataclasses import replace

from hullbook.core.errors import Refusal, choices
from hullbook.core.log import acts
from hullbook.core.log.authority import all_must_sign, void_because
from hullbook.core.log.envelope import YARD
from hullbook.core.log.facts import NEWER, PERSON
from hullbook.core.log.roles import Role
from hullbook.core.text import valid_name, valid_reason
from hullbook.yard import rebuilding
from hullbook.yard.api.base import Base
from hullbook.yard.changes import Recorded
from hullbook.yard.integrity import undisowned
from hullbook.yard.keys import valid_public_key
from hullbook.yard.past import from_the_log
from hullbook.yard.recording import record
from hullbook.yard.registers import Person
from hullbook.yard.session import Session


class People(Base):
    def people(self) -> list[Person]:
        with self._reading() as session:
            found = sorted((each.record for each in PERSON.every(session.facts, YARD)), key=lambda each: each.name)
        return [Person(name=each.name, roles=each.roles, public_key=each.public_key) for each in found]

    def enrol(self, name: str, *, roles: Iterable[str], public_key: str | None = None) -> Recorded:
        """The first person enrols themself, and becomes administrator. Surveyors and administrators need a key."""
        name, wanted = valid_name(name, "person"), _roles(roles)
        with self._signing() as session:
            if not session.facts.keys(YARD, PERSON.name):
                wanted = _roles([Role.ADMINISTRATOR, *wanted])
            if earlier := PERSON.find(session.facts, YARD, name := session.named("person", name)):
                raise Refusal(f"{name} is enrolled already (event {earlier.position}). Use `hullbook person roles`.")
            if not wanted:
                raise Refusal(f"Give at least one --role: {', '.join(Role)}.", field="roles")
            if public_key is None and {Role.ADMINISTRATOR, Role.SURVEYOR} & set(wanted):
                raise Refusal(
                    f"{name} will sign, and needs a key. Have them run `hullbook key new`, then give --public-key.",
                    field="public_key",
                )
            key = None if public_key is None else valid_public_key(public_key)
            return record(session, YARD, acts.PersonEnrolled(name=name, roles=wanted, public_key=key))

    def set_roles(self, name: str, *, roles: Iterable[str]) -> Recorded:
        """Replaces a person's roles. With none they can no longer record anything."""
        with self._signing() as session:
            return _change(session, acts.RolesChanged, name, roles=_roles(roles))

    def revoke_key(self, name: str, *, reason: str) -> Recorded:
        """What the key has signed stands. It signs nothing more, whatever date is claimed."""
        with self._signing() as session:
            return _change(session, acts.KeyRevoked, name, public_key=None, reason=valid_reason(reason))

    def replace_key(self, name: str, *, public_key: str, reason: str) -> Recorded:
        """Revokes the old key, if there is one, and puts the new one in force."""
        with self._signing() as session:
            return _change(
                session, acts.KeyReplaced, name, public_key=valid_public_key(public_key), reason=valid_reason(reason)
            )

    def require_signatures(self, required: bool = True) -> Recorded:
        """From now on every record is signed by its author, and one that is not has no effect. Signed."""
        with self._signing() as session:
            if all_must_sign(session.facts) == required:
                raise Refusal(f"That is so already: {str(acts.SigningSet(required=required)).lower()}.")
            recorded = record(session, YARD, acts.SigningSet(required=required))
            people = (each.record for each in PERSON.every(session.facts, YARD))
            keyless = ", ".join(sorted(each.name for each in people if each.roles and not each.public_key))
        warning = f". These people can record nothing until `hullbook person replace-key` gives them a key: {keyless}"
        return replace(recorded, summary=recorded.summary + warning) if required and keyless else recorded

    def disown(self, event: int, *, reason: str) -> Recorded:
        """Puts on record that an event was written without authority, so that `verify` no longer raises it."""
        with self._session(write=True) as session:
            if not rebuilding.is_current(session):
                rebuilding.rebuild(session, compare=False, disowning=True)
            with from_the_log(session):
                assert session.replayed
                session.replayed(session.envelope(event).subject)
                if not void_because(session.facts, event):
                    raise Refusal(
                        f"Event {event} was recorded with authority. To take it back, retract it.", field="event"
                    )
                recorded = record(session, YARD, acts.EventDisowned(event=event, reason=valid_reason(reason)))
            if undisowned(session.store.facts, NEWER):  # so that the next call is refused for the next of them
                session.store.advance(session.progress._replace(versions=""))
            return recorded


def _roles(roles: Iterable[str]) -> tuple[Role, ...]:
    roles = list(roles)
    if unknown := [role for role in roles if role not in list(Role)]:
        raise Refusal(f'"{unknown[0]}" is not a role. {choices(unknown[0], Role)}', field="roles")
    return tuple(role for role in Role if role in roles)


def _change(session: Session, kind: type[acts.PersonChanged], name: str, **changes: object) -> Recorded:
    people = {each.record.name: each.record for each in PERSON.every(session.facts, YARD)}
    if (name := session.named("person", name)) not in people:
        raise Refusal(f"{name} is not enrolled. {choices(name, people)}", field="person")
    before = people[name].model_dump(include={"name", "roles", "public_key"})
    if before.items() >= {key: value for key, value in changes.items() if key != "reason"}.items():
        raise Refusal(f"That leaves {name} as they are. See `hullbook person list`.")
    people[name] = changed = kind.model_validate(before | changes)
    if not any(Role.ADMINISTRATOR in each.roles and each.public_key for each in people.values()):
        raise Refusal("That would leave no administrator who can sign. Enrol another first.")
    return record(session, YARD, changed)
