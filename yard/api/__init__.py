"""`Yard`: one database, as one user. Its methods are grouped by topic in this package's modules."""

from hullbook.yard.api.documents import Documents
from hullbook.yard.api.imports import Imports
from hullbook.yard.api.keeping import Keeping
from hullbook.yard.api.laminating import Laminating
from hullbook.yard.api.materials import Materials
from hullbook.yard.api.people import People
from hullbook.yard.api.questions import Questions
from hullbook.yard.api.records import Records
from hullbook.yard.api.series import Series
from hullbook.yard.api.shop_questions import ShopQuestions
from hullbook.yard.api.surveys import Surveys
from hullbook.yard.api.welding import Welding


class Yard(
    Records,
    Questions,
    People,
    Series,
    Surveys,
    Documents,
    Imports,
    Materials,
    Welding,
    Laminating,
    ShopQuestions,
    Keeping,
):
    """A yard's log. Get one from `Yard.create` or `Yard.open`, and close it or use it in a `with`.

    Each call is one transaction and may come from any thread. One that cannot be carried out raises `Refusal`
    and writes nothing. `on` is when the work was done: an ISO date or time, in yard time unless it has an offset.
    `as_of` asks what had happened by a date; `known_at` what the log held at a position or time.
    """
