from PySide6.QtCore import QModelIndex

from app.office.records import EVERYTHING, Filter
from app.rules.register_list import FAILURES
from app.ui.registers import model
from tests.office.conftest import duty, office  # noqa: F401


def test_matches_beyond_those_counted_can_still_be_scrolled_to(qapp, office, duty, monkeypatch):  # noqa: F811
    monkeypatch.setattr(model, "PAGE", 2)
    monkeypatch.setattr(model, "MOST_COUNTED", 3)
    for _ in range(7):
        duty.enter(gear="S6")
    page = model.RegisterModel(office, FAILURES, None)
    page.load(EVERYTHING)
    assert (page.matching, page.has_more) == (7, False)
    page.load(Filter(text="s6"))
    assert (page.matching, page.has_more) == (3, True)
    while page.canFetchMore(QModelIndex()):
        page.fetchMore(QModelIndex())
    assert [each.serial for each in page.entries] == [7, 6, 5, 4, 3, 2, 1]
