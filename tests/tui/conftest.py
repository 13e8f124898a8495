import pytest


@pytest.fixture(autouse=True)
def _quick_to_quit(monkeypatch):
    monkeypatch.setattr("hullbook.tui.station.WAIT_S", 0.1)
