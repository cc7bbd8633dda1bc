"""A handful of the kills that `python -m tests.office.killing` makes by the hundred."""

from collections import defaultdict

import pytest

from app.base.events import FormIssued, Logged
from app.office.duty import Duty
from app.training.drills.catalogue import find_drill
from tests.office import killing


def test_nothing_acknowledged_is_lost(tmp_path, monkeypatch):
    monkeypatch.setattr(killing, "DRILLS", killing.DRILLS[:1])
    counts = killing.run(tmp_path, kills=5, seed=1)
    assert counts["commands"] > 10 and counts["entries"] > 0


def test_the_check_notices_a_lost_form(office):
    Duty.begin_drill(office, find_drill(killing.DRILLS[0]), "practice")
    office.close()
    shifts = defaultdict(killing.Acknowledged)
    shifts[1].events = [Logged(0, FormIssued("T/369(3b)", "14235", {}))]
    with pytest.raises(AssertionError, match="a form is lost"):
        killing._check_paperwork(office, 1, shifts[1])
