import pytest


@pytest.fixture
def clicks(qtbot, monkeypatch):
    """Every click of the mouse, as it is made."""
    made, click = [], qtbot.mouseClick
    monkeypatch.setattr(qtbot, "mouseClick", lambda *at, **how: (made.append(at), click(*at, **how)))
    return made
