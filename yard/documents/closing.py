"""The line that says what a document is, whatever its templates make it look like."""

from collections import Counter
from collections.abc import Collection

from hullbook.core.text import printable
from hullbook.yard.documents.parts import Document


def standing(view: Document) -> str:
    """The kind of document, the verdict, who answers for it, and when that verdict held."""
    invented = " The data is invented." if view.invented else ""
    basis = " ".join(f"{label}: {text}." for label, text in view.basis)
    return f"{view.title}. {_verdict(view)} {_issue(view)}{invented} {basis}"


def closing_line(view: Document, own: Collection[str]) -> str:
    """`own` are the templates of Hullbook's that the yard has replaced."""
    return printable(f"{standing(view)} Laid out with the yard's own {', '.join(sorted(own))}. {view.disclaimer}")


def _verdict(view: Document) -> str:
    if len(view.statuses) == 1:
        return f"{view.statuses[0].hull} is {view.statuses[0].verdict}."
    counts = Counter(each.verdict for each in view.statuses)
    hulls = ", ".join(f"{count} {verdict}" for verdict, count in counts.items())
    return f"Hulls: {hulls}." if hulls else "It gives no verdict on a hull."


def _issue(view: Document) -> str:
    if view.draft:
        return "This is a draft."
    if not view.issuer:
        return "This is a copy that was not issued."
    if view.is_signed:
        return f"Issued and signed by {view.issuer}."
    return f"Issued unsigned, under the claimed name {view.issuer}."
