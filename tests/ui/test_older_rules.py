"""North Eastern's failure rules are older than August 2024, and the user is told so."""

import pytest

from app.layout.reader import load_station
from app.ui.common.duties import describe_station
from app.ui.common.rule_books import book_caution
from app.ui.rulebook.window import RuleBookWindow


@pytest.mark.parametrize(("name", "older"), [("tarakund", True), ("nilgaon", False), ("katra", False)])
def test_a_station_that_is_worked_by_the_older_rules_says_so(name, older):
    for words in (describe_station, book_caution):
        assert ("before August 2024" in words(load_station(name))) == older


@pytest.mark.parametrize(
    ("rule", "older"), [("SR 9.12(ii)", True), ("SR 9.06(6)", True), ("SR 9.12.2", False)]
)
def test_the_summary_of_an_older_rule_says_so(qtbot, rule, older):
    window = RuleBookWindow()
    qtbot.addWidget(window)
    window.show_rule(rule)
    assert ("before August 2024" in window.summary.toPlainText()) == older
