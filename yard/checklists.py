"""The attested items of a stage, and a surveyor's answers to them."""

from hullbook.core.design.model import Design
from hullbook.core.errors import Refusal
from hullbook.core.log.acts import Answer, Answers
from hullbook.core.log.facts import Found
from hullbook.core.log.stages import Stage
from hullbook.core.supervision.surveys import answer_to, is_asked, still_stands
from hullbook.core.text import valid_reason
from hullbook.yard import registers
from hullbook.yard.designs import pick
from hullbook.yard.registers import Question
from hullbook.yard.session import Session


def questions(session: Session, design: Design, stage: Stage, hull: str = "") -> list[Question]:
    facts, found = session.facts_of(design, hull), []
    for book in session.books_of(design):
        for item in book.items:
            if item.stage is stage and is_asked(facts, item):
                name = f"{book.id}/{item.name}"
                given: Found[Answers] | None = answer_to(facts, book.id, item)
                state = given.record.to(name).answer if given and still_stands(facts, book.id, item, given) else "open"
                found.append(Question(item=name, clause=item.clause, text=item.text, state=state))
    return found


def resolved(asked: list[Question], answers: registers.Answers) -> tuple[Answer, ...]:
    """In the checklist's order. An item may be named without its book."""
    by_name = {each.item: each.item for each in asked}
    given = [
        *(Answer(item=pick(by_name, name, "item"), answer="accepted") for name in answers.accept),
        *(
            Answer(item=pick(by_name, name, "item"), answer="rejected", reason=valid_reason(why))
            for name, why in answers.reject.items()
        ),
        *(
            Answer(item=pick(by_name, name, "item"), answer="not-applicable", reason=valid_reason(why))
            for name, why in answers.not_applicable.items()
        ),
    ]
    by_item = {each.item: each for each in given}
    if len(by_item) < len(given):
        twice = next(each.item for each in given if by_item[each.item] is not each)
        raise Refusal(f"{twice} is answered twice. Keep one answer.", field="item")
    rest = {
        each.item: Answer(item=each.item, answer="accepted")
        for each in asked
        if answers.accept_rest and each.state == "open"
    }
    return tuple(answer for each in asked if (answer := (rest | by_item).get(each.item)))
