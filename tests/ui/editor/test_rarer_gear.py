"""The rarer gear opens in the editor, and is set under Properties."""

import pytest

from tests.layout.gear_yards import SINGLE, YARDS


@pytest.mark.parametrize("name", ["routing", "intermediate block", "slip", "three lines"])
def test_it_opens_with_no_problem(user, name):
    user.document.open(YARDS[name], None)
    user.window.grab()  # draws every signal and point
    assert user.document.review.findings == ()


def test_a_dispensation_and_an_indicator_are_set_under_properties(user):
    user.document.open(SINGLE, None)
    user.document.select(("lines", "1"))
    user.fill("both_ends", "Rakes are split here")
    user.document.select(("signals", "HU"))
    choice = user.page.properties.fields["indicator"].box
    choice.setCurrentIndex(choice.findData("theatre"))
    choice.activated.emit(choice.currentIndex())
    station = user.document.review.station
    assert station.yard.lines["1"].both_ends == "Rakes are split here"
    assert station.indicators["HU"].kind == "theatre"
