import pytest


@pytest.fixture(autouse=True)
def exams_as_written(monkeypatch):
    """A new paper each time would make these tests differ from run to run."""
    monkeypatch.setattr("app.office.duty.fresh_paper", lambda drill: drill)
