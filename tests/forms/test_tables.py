import re

import pytest
from PySide6.QtCore import QRectF

from forms.errors import FormError
from forms.tables import Cell, table_pdf
from tests.forms.reading import is_struck, pages

PRINTABLE = QRectF(18, 18, 806, 559)


@pytest.fixture
def pdf(qapp, tmp_path):
    return tmp_path / "table.pdf"


def test_a_long_table_repeats_its_headings_and_numbers_its_pages(pdf):
    rows = [[f"R{n}R", "S12-L1A, " * (n % 40) + f"E{n}E"] for n in range(90)]
    table_pdf(pdf, "Control table", ["Route", "Conflicts"], rows, note="Training copy")
    printed = pages(pdf)
    assert len(printed) > 2
    for number, page in enumerate(printed, start=1):
        assert page.size == (842, 595)
        assert page.text.startswith("Control table Training copy Route Conflicts")
        assert page.text.endswith(f"{number} / {len(printed)}")
        assert PRINTABLE.contains(page.written)
        assert re.findall(r"R(\d+)R", page.text) == re.findall(r"E(\d+)E", page.text)  # no row is parted
    everything = " ".join(page.text for page in printed)
    assert re.findall(r"R(\d+)R", everything) == [str(n) for n in range(90)]
    assert everything.count("S12-L1A,") == sum(n % 40 for n in range(90))  # nor is any name


def test_a_row_taller_than_a_page_runs_on(pdf):
    words = [f"w{n}" for n in range(4000)]
    table_pdf(pdf, "Register", ["Serial", "Cause"], [["1", " ".join(words)], ["2", "Q" * 900 + "🚂"]])
    printed = pages(pdf)
    everything = " ".join(page.text for page in printed)
    assert re.findall(r"w\d+", everything) == words
    assert everything.count("Q") == 900
    assert all(PRINTABLE.contains(page.written) for page in printed)


def test_a_correction_prints_the_old_values_struck_above_the_new(pdf):
    table_pdf(pdf, "Register", ["Cause"], [[Cell("relay burnt", struck=("fuse blown", "cable cut"))]])
    entries = ["fuse blown", "cable cut", "relay burnt"]
    assert [is_struck(pdf, each) for each in entries] == [True, True, False]
    first, second, last = (pages(pdf)[0].place_of(each).top() for each in entries)
    assert first < second < last


def test_sixteen_columns_keep_their_words_whole(pdf):
    row = ["25-03-2026 06:05", "Signal maintainer and Control", "S6", "Lamp replaced"] * 4
    table_pdf(pdf, "Register", ["Restored", "Authorities issued", "Gear", "Repair"] * 4, [row])
    (page,) = pages(pdf)
    assert [page.text.count(word) for word in ("25-03-2026", "maintainer", "Authorities")] == [4, 4, 4]
    assert page.place_of("Signal").height() > 9.5  # the height of a line of 7 point type


def test_widths_are_relative(pdf):
    table_pdf(pdf, "Register", ["Left", "Right"], [], widths=[3, 1])
    assert pages(pdf)[0].place_of("Right").left() == pytest.approx(22.5 + 0.75 * 797, abs=6)


def test_typed_text_stays_text(pdf):
    table_pdf(pdf, "<i>T</i>", ["A & B", ""], [["<b>{{x}}</b> =1+1 %s", ""]])
    assert pages(pdf)[0].text == "<i>T</i> A & B <b>{{x}}</b> =1+1 %s 1 / 1"


def test_an_empty_table_is_one_page_of_headings(pdf):
    table_pdf(pdf, "Register", ["Serial", "Gear"], [])
    assert [page.text for page in pages(pdf)] == ["Register Serial Gear 1 / 1"]


def test_a_row_of_the_wrong_length_is_not_printed_askew(pdf):
    with pytest.raises(ValueError, match="one cell for each heading"):
        table_pdf(pdf, "Register", ["Serial", "Gear"], [["1"]])


def test_an_unwritable_path_is_refused(pdf):
    with pytest.raises(FormError, match="Cannot write"):
        table_pdf(pdf / "inside.pdf", "Register", ["Serial"], [])
