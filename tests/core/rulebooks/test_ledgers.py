"""Each built-in book's ledger against the book's own numbering."""

import pytest

from hullbook.core.library import installed_books

# Counted from the books' headings: how many sections each chapter or part has, or 0 if it is not divided.
SECTIONS = {
    "gl-2003": """
        1.A:7 1.B:8 1.C:8 1.D:12 1.E:8 1.F:14 1.G:2 2.A:1 2.B:2 2.C:3 2.D:3
        3.A:5 3.B:6 3.C:6 3.D:4 3.E:9 3.F:3 3.G:4 3.H:4 3.I:3 3.J:3 4.A:3 4.B:2 4.C:4 4.D:1 4.E:5 4.F:6 4.G:1
        5.A:12 5.B:5 5.C:1 A.A:4 A.B:6 A.C:3 A.D:2 A.E:2 B.A:6 B.B:5 B.C:5 B.D:3 B.E:7 B.F:4 C.A:7 C.B:1 C.C:2 C.D:3
        D.A:5 D.B:3 D.C:4 D.D:6 E.A:1 F.A:7 F.B:1 G.A:0 G.B:0 G.C:0 G.D:0 H.A:0 H.B:0""",
    "nbs-1990": """
        C1:6 C2:7 C3:5 C4:5 C5:4 C6:6 C7:4 C8:8 C9:3 C10:3 C11:9 C12:3 C13:7 C14:4 C15:3 C16:2 C17:4 C18:6 C19:5
        C20:5 C21:1 C22:21 C23:9 C24:9 C25:27 C26:12 C27:5 C28:9 C29:9 C30:15 C31:8 C32:4 C33:2""",
    "prs-1996": "1:4 2:7 3:1 4:4 5:5 6:4 7:4 8:2 9:7 10:3 11:1 12:6 13:7 14:2 15:5 16:13 17:2 18:3",
    "pcd-818": "1:0 2:0 3:10 4:0 5:0 6:5 7:8 8:8 9:4 10:0 11:5 A:2 B:6 C:4 D:4",
}


@pytest.fixture(params=SECTIONS)
def book(request):
    return installed_books()[request.param]


def test_every_section_is_listed_once_and_no_chapter_in_its_place(book):
    expected = []
    for chapter, count in (each.split(":") for each in SECTIONS[book.id].split()):
        expected += [f"{chapter}.{number}" for number in range(1, int(count) + 1)] or [chapter]
    assert [section.clause for section in book.ledger] == expected


def test_little_is_left_uncovered_and_each_with_its_reason(book):
    binding = [section for section in book.ledger if section.coverage != "informative"]
    left = [section for section in binding if section.coverage == "not-covered"]
    assert len(left) <= 0.05 * len(binding)
    assert all(section.unchecked for section in left)
