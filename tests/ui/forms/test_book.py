import pytest
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog, QWidget

from app.ui.forms.book import FormBook
from tests.forms.reading import pages

LEFT = Qt.MouseButton.LeftButton
pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)


def authority(serial, train):
    return "T/369(3b)", {
        "serial": serial,
        "date": "2026-03-25",
        "time": "06:05",
        "train": train,
        "signal": "S6",
    }


@pytest.fixture
def issued():
    return [authority("1", "04217"), authority("2", "14236")]


@pytest.fixture
def book(qtbot, issued):
    book = FormBook(lambda: issued)
    qtbot.addWidget(book)
    with qtbot.waitExposed(book):
        book.show()
    return book


def part(book, name):
    return book.findChild(QWidget, name)


def open_row(qtbot, book, row):
    forms = part(book, "issued")
    qtbot.mouseClick(forms.viewport(), LEFT, pos=forms.visualItemRect(forms.topLevelItem(row)).center())


def save_as(qtbot, monkeypatch, book, path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    qtbot.mouseClick(part(book, "save_pdf"), LEFT)


def test_the_newest_form_is_at_the_top_and_open(book):
    forms = part(book, "issued")
    assert forms.currentItem() is forms.topLevelItem(0)
    shown = [forms.currentItem().text(column) for column in range(forms.columnCount())]
    assert shown == ["T/369(3b)", "2", "25-03-2026", "06:05", "14236", "S6"]


def test_the_preview_follows_the_form_and_the_foil(qtbot, book):
    newest = part(book, "preview").grab().toImage()
    open_row(qtbot, book, 1)
    record = part(book, "preview").grab().toImage()
    part(book, "foil").setCurrentIndex(1)
    assert newest != record != part(book, "preview").grab().toImage()


def test_the_chosen_form_is_saved(qtbot, monkeypatch, book, tmp_path):
    open_row(qtbot, book, 1)
    save_as(qtbot, monkeypatch, book, tmp_path / "mine")
    assert ["04217" in page.text for page in pages(tmp_path / "mine.pdf")] == [True, True]
    assert "mine.pdf" in part(book, "status").text()


def test_adding_the_suffix_replaces_no_file_unasked(qtbot, monkeypatch, book, tmp_path):
    (tmp_path / "mine.pdf").write_bytes(b"older")
    save_as(qtbot, monkeypatch, book, tmp_path / "mine")
    assert (tmp_path / "mine.pdf").read_bytes() == b"older"
    assert "mine.pdf already exists" in part(book, "status").text()


def test_a_cancelled_save_is_quiet_and_a_failed_one_says_why(qtbot, monkeypatch, book, tmp_path):
    save_as(qtbot, monkeypatch, book, "")
    assert part(book, "status").text() == ""
    save_as(qtbot, monkeypatch, book, tmp_path / "missing" / "form.pdf")
    assert part(book, "status").text().startswith("Cannot write")


@pytest.mark.parametrize("accepted", [True, False])
def test_the_open_form_is_printed_unless_that_is_cancelled(qtbot, monkeypatch, book, tmp_path, accepted):
    def answer(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "paper.pdf"))
        return int(accepted)

    monkeypatch.setattr(QPrintDialog, "exec", answer)
    qtbot.mouseClick(part(book, "print"), LEFT)
    printed = ["14236" in page.text for file in tmp_path.iterdir() for page in pages(file)]
    assert printed == ([True, True] if accepted else [])


def test_refresh_follows_the_newest_but_keeps_an_older_form_open(qtbot, book, issued):
    issued.append(authority("3", "55001"))
    book.refresh()
    assert part(book, "issued").currentItem().text(1) == "3"
    open_row(qtbot, book, 2)
    issued.append(authority("4", "55002"))
    book.refresh()
    assert part(book, "issued").currentItem().text(1) == "1"


@pytest.mark.parametrize(
    ("stored", "said"), [([], "No form has been issued"), ([("T/999", {"serial": "1"})], "no form 'T/999'")]
)
def test_with_nothing_to_show_it_says_why(book, issued, stored, said):
    issued[:] = stored
    book.refresh()
    assert said in part(book, "status").text()
    assert not part(book, "save_pdf").isEnabled()
    assert not part(book, "print").isEnabled()
