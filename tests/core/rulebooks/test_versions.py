import json

from pins import PINS, digests, unbumped


def test_no_result_changes_while_its_books_version_stays():
    pinned, now = json.loads(PINS.read_text(encoding="utf-8")), digests()
    assert unbumped(pinned, now) == [], "Raise the book's version, then run `make pins`."
    assert now == pinned, "If that change is meant, run `make pins`."
