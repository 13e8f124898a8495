"""Who may do what, judged by the facts at an event's position in the log and never by its claimed date."""

from typing import NamedTuple

from hullbook.core.design.model import whole
from hullbook.core.errors import Refusal
from hullbook.core.log import acts, facts, payloads
from hullbook.core.log.candidates import candidates
from hullbook.core.log.envelope import YARD, Event, Subject
from hullbook.core.log.facts import Candidate, FactStore
from hullbook.core.log.hindsight import NOTED
from hullbook.core.log.roles import Role
from hullbook.core.log.signing import is_signed_by

NO_EFFECT = "That event has no effect to take back. An administrator can `hullbook disown` it."


class Duty(NamedTuple):
    """Any one of `roles` will do."""

    roles: tuple[Role, ...]
    signed: bool


def own_duty(payload: payloads.Payload, store: FactStore) -> Duty:
    """An amendment takes the authority of the event that it amends."""
    target = store.at(payload.event) if isinstance(payload, payloads.Amendment) else None
    kind = payloads.TYPES.get(target.type, type(payload)) if target else type(payload)
    return Duty((Role.SURVEYOR,), True) if target and kind.BINDING else Duty(kind.ROLES, kind.SIGNED)


def duty_for(payload: payloads.Payload, store: FactStore) -> Duty:
    """What an event needs to have any effect, in a yard that may have every record signed."""
    duty = own_duty(payload, store)
    return duty if duty.signed or not all_must_sign(store) else Duty(duty.roles, True)


def all_must_sign(store: FactStore) -> bool:
    return (setting := facts.SIGNING.find(store, YARD)) is not None and setting.record.required


def is_surveyor(author: str, store: FactStore) -> bool:
    return (person := facts.PERSON.find(store, YARD, author)) is not None and Role.SURVEYOR in person.record.roles


def is_by_surveyor(recall: int, store: FactStore) -> bool:
    return store.fact(NOTED.key(YARD, str(recall), "by-surveyor")) is not None


def surveyors_recall(event: Event, store: FactStore) -> Candidate | None:
    """The recall by a surveyor that an event would take back or displace, which only a surveyor's signature may.

    Earlier releases let the yard do so. Such an event therefore has its effect, and opens a finding.
    """
    if isinstance(payload := event.payload, payloads.Amendment):
        undone = [store.at(payload.event)]
    elif payload.RECALL or payload.NATURE != "work":
        return None
    else:
        undone = [store.fact(key) for key, _ in candidates(event)]
    recalls = (each for each in undone if each and payloads.TYPES.get(each.type, payloads.Unreadable).RECALL)
    return next((each for each in recalls if is_by_surveyor(each.position, store)), None)


def role_objection(author: str, payload: payloads.Payload, store: FactStore) -> str | None:
    duty = duty_for(payload, store)
    roles = " or ".join(duty.roles)
    if facts.FIRST_PERSON.find(store, YARD) is None:
        if isinstance(payload, acts.PersonEnrolled):
            is_founder = payload.name == author and Role.ADMINISTRATOR in payload.roles
            return (
                None
                if is_founder
                else f"The first person must enrol themself, as administrator: use --by {payload.name}."
            )
        return (
            f"Only an enrolled {roles} may do this, and nobody is enrolled. See `hullbook person enrol`."
            if duty.signed
            else None
        )
    if (person := facts.PERSON.find(store, YARD, author)) is None:
        return f"{author} is not enrolled. Say who you are with --by, or ask an administrator to enrol you."
    if not set(duty.roles) & set(person.record.roles):
        return f"This needs the role {roles}, which {author} does not have. See `hullbook person list`."
    return None


def key_of(author: str, payload: payloads.Payload, store: FactStore) -> str | None:
    """The public key that must sign for `author`. The first person vouches for their own."""
    if person := facts.PERSON.find(store, YARD, author):
        return person.record.public_key
    return payload.public_key if isinstance(payload, acts.PersonEnrolled) else None


def objection(event: Event, store: FactStore) -> str | None:
    """Why an event has no effect, if it has none. An unsigned event's role is not asked: its author is a claim."""
    payload = event.payload
    if isinstance(payload, payloads.Unreadable):
        return payload.problem
    if isinstance(payload, payloads.Amendment) and not 0 < payload.event < event.position:
        return "It amends no earlier event."
    if event.signature or duty_for(payload, store).signed:
        if found := role_objection(event.author, payload, store):
            return found
        if not event.signature:
            return "It is not signed."
        key = key_of(event.author, payload, store)
        if key is None or not is_signed_by(key, event.message(), event.signature):
            return f"It is not signed with the key that {event.author} held then."
    return _content_objection(event, store)


def _content_objection(event: Event, store: FactStore) -> str | None:
    payload = event.payload
    kinds = [payload.SUBJECT] if payload.SUBJECT else ["yard", "series", "hull"]
    if event.subject.kind not in kinds or (event.subject.kind == "yard") != (event.subject == YARD):
        return f"It must be about a {' or a '.join(kinds)}."
    if isinstance(payload, payloads.DesignSubmitted | payloads.BuiltTo):
        return _design_objection(event, payload, store)
    if isinstance(payload, payloads.Amendment):
        return _amendment_objection(event, payload, store)
    if isinstance(payload, acts.PersonChanged) and payload.public_key:
        person = facts.PERSON.find(store, YARD, payload.name)
        is_theirs_now = person and person.record.public_key == payload.public_key
        if not is_theirs_now and (used := facts.PUBLIC_KEY.find(store, YARD, payload.public_key)):
            return f"Event {used.position} gave that key to {used.record.name}. Make another with `hullbook key new`."
    if isinstance(payload, acts.SurveyorsAct):
        for position in payload.reviews:
            if (reviewed := store.at(position)) and reviewed.author == event.author:
                return own_work(event.author, position)
    return None


def _design_objection(
    event: Event, payload: payloads.DesignSubmitted | payloads.BuiltTo, store: FactStore
) -> str | None:
    if isinstance(payload, payloads.BuiltTo):
        if store.fact(facts.REVISION.key(Subject("series", payload.series), payload.revision)):
            return None
        return f"It names {payload.series} revision {payload.revision}, which the log does not hold."
    try:
        whole(payload.design)
    except Refusal:
        return "Its design is not valid."
    return None if payload.design.series == event.subject.name else "Its design is of another series."


def own_work(author: str, position: int) -> str:
    return f"{author} recorded event {position}, and nobody approves their own work. Another surveyor must."


def _amendment_objection(event: Event, amendment: payloads.Amendment, store: FactStore) -> str | None:
    if void_because(store, amendment.event):
        return NO_EFFECT
    kind = payloads.TYPES[target.type] if (target := store.at(amendment.event)) else None
    if kind and issubclass(kind, payloads.DesignSubmitted) and _is_built_to(amendment.event, event.subject, store):
        return "A hull is built to that revision."
    if kind and issubclass(kind, acts.PersonChanged | payloads.YardFounded):
        return "That event cannot be taken back. For a person, change the roles or revoke the key instead."
    if kind and all(key[:2] != event.subject for key in store.keys_from(amendment.event)):
        return "It is not about the same hull or series as the event that it amends."
    if isinstance(amendment, payloads.EventCorrected):
        kinds = [type(amendment.replacement()), *filter(None, [kind])]
        if not all(issubclass(each, payloads.Measurement) for each in kinds):
            return "Only a test result can be corrected."
    return None


def _is_built_to(submission: int, series: Subject, store: FactStore) -> bool:
    revisions = {key.name for key in store.keys_from(submission) if key.kind == facts.REVISION.name}
    built = (each.record for each in store.everywhere(facts.BUILT_TO))
    return any(each.series == series.name and each.revision in revisions for each in built)


def void_because(store: FactStore, position: int) -> str:
    """The objection that the fold had to an event; blank if it had none."""
    return next((key.names[-1] for key in store.keys_from(position) if key.kind == facts.VOID.name), "")
