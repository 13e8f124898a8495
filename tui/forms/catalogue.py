"""Every form, in the order of the menu."""

from hullbook.tui.forms.documents import DOCUMENTS
from hullbook.tui.forms.laminating import LAMINATING
from hullbook.tui.forms.results import TESTS
from hullbook.tui.forms.supervising import BUILDING, SURVEYING
from hullbook.tui.forms.welding import WELDING

GROUPS = {
    "Tests": TESTS,
    "Laminating": LAMINATING,
    "Welding": WELDING,
    "Building": BUILDING,
    "Surveyor": SURVEYING,
    "Documents": DOCUMENTS,
}
FORMS = {each.command: each for group in GROUPS.values() for each in group}
