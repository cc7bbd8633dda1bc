import pytest

from app.layout.reader import load_station
from app.ui.rulebook.window import RuleBookWindow


@pytest.fixture
def book(qtbot):
    window = RuleBookWindow(load_station("katra"))
    qtbot.addWidget(window)
    return window


def test_typing_narrows_the_list_and_a_link_still_finds_its_rule(qtbot, book):
    qtbot.keyClicks(book.search, "14.05")
    assert (book.rules.topLevelItemCount(), book.number.text()) == (1, "GR 14.05")
    book.show_rule("line-clear")
    assert "Control" in book.summary.toPlainText()
    assert "Station Working Rules" in book.book.text()


def test_what_is_not_in_the_book_is_said_to_be_missing(qtbot, book):
    book.show_rule("<b>SR 1")
    assert (book.number.text(), book.rules.currentItem()) == ("<b>SR 1", None)
    assert "no summary" in book.summary.toPlainText()
    qtbot.keyClicks(book.search, "zzz")
    assert "No rule" in book.summary.toPlainText()


def test_a_working_rule_bears_a_number_only_at_the_station_whose_number_it_is(book):
    book.show_rule("line-clear")
    assert book.number.text() == "SWR 6.2" and "Katra" in book.book.text()
    book.show_station(load_station("nilgaon"))
    book.show_rule("line-clear")
    assert (book.number.text(), book.subject.text()) == ("SWR", "Giving line clear")
    listed = [book.rules.topLevelItem(n).text(0) for n in range(book.rules.topLevelItemCount())]
    assert {each for each in listed if each.startswith("SWR")} == {"SWR"} and "Katra" not in book.book.text()
