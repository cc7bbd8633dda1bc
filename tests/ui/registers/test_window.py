import pytest
from PySide6.QtCore import QDate, QPoint, Qt
from PySide6.QtWidgets import QFileDialog, QWidget

from app.base.events import MaintainerArrived, SignalFailedToClear, TrainDetained
from app.base.talk.parties import Staff
from app.office.office import Office
from app.office.records import Cell
from app.ui.registers.model import PAGE
from app.ui.registers.window import RegisterWindow
from tests.office.duty import Duty, authority, memo, report

# The offscreen platform has no window manager, and says so whenever a window or a drop-down list opens.
pytestmark = pytest.mark.qt_log_ignore(
    r"This plugin does not support (propagateSizeHints|raise|grabbing the keyboard)", extend=True
)

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def duty(tmp_path):
    with Office(tmp_path / "data") as office:
        yield Duty(office)


@pytest.fixture
def window(qtbot, duty):
    gear = ["S12", "S6", "24"]
    window = RegisterWindow(
        duty.office, "failures", duty.give, duty.clerk.suggestions, gear, duty.now, "SM, Katra"
    )
    qtbot.addWidget(window)
    with qtbot.waitExposed(window):
        window.show()
    return window


@pytest.fixture
def click(qtbot, window):
    return lambda name: qtbot.mouseClick(part(window, name), LEFT)


@pytest.fixture
def choose(qtbot, window):
    def choose(name, text):
        box = part(window, name)
        qtbot.mouseClick(box, LEFT, pos=QPoint(box.width() - 8, box.height() // 2))
        view = box.view()
        place = view.visualRect(view.model().index(box.findText(text), 0)).center()
        qtbot.mouseMove(view.viewport(), place)
        qtbot.mouseClick(view.viewport(), LEFT, pos=place)

    return choose


def part(window, name):
    """The open dialog's part of that name, or else the window's."""
    dialog = window.findChild(QWidget, "entry_dialog")
    return (dialog and dialog.findChild(QWidget, name)) or window.findChild(QWidget, name)


def serials(window):
    model = window.table.model()
    return [int(model.index(row, 0).data()) for row in range(model.rowCount())]


def test_an_entry_is_made_and_closed_with_the_mouse_alone(window, duty, click, choose):
    duty.at(5, SignalFailedToClear("S6")).at(6, report("S6")).at(8)
    click("new_entry")
    assert not window.isModal()
    assert not part(window, "entry_dialog").isModal()
    choose("gear", "S6")
    choose("nature", "Signal shows no light")
    click("fill")
    click("save")
    assert (serials(window), part(window, "entry_dialog")) == ([1], None)

    duty.at(15, authority("S6"), TrainDetained("14235", "S6", 600), report("S6", Staff.CONTROL))
    duty.at(25, MaintainerArrived("S6")).at(40, memo("S6")).at(42)
    click("close_entry")
    click("fill")
    click("restored_now")
    click("sm_signature_sign")
    click("save")
    assert duty.entry().closed
    assert not part(window, "close_entry").isEnabled()
    assert list(duty.entry().cells.values()) == [
        Cell(text)
        for text in (
            *("1", "Katra", "31-03-2026 23:35", "S6", "Signal shows no light"),
            *("Maintainer at 23:36; Control at 23:45", "31-03-2026 23:55", "Fuse blown", "Fuse renewed"),
            *("01-04-2026 00:12", "37 min", "14235 for 10 min", "T/369(3b) No. 1, train 14235"),
            *("Signal Maintainer", "SM, Katra", ""),
        )
    ]


def test_the_maintainers_columns_cannot_be_typed_in(qtbot, window):
    window.new_entry("S6")
    for name in ("arrived", "cause", "repair", "maintainer_signature"):
        qtbot.keyClicks(part(window, name), "10:00")
        assert part(window, name).text() == ""


@pytest.mark.parametrize(
    ("restored", "problem"), [("<b>", "“<b>” is not a time"), ("23:00", "cannot be before")]
)
def test_a_mistake_is_explained_and_the_writing_is_kept(qtbot, window, duty, click, restored, problem):
    dialog = window.new_entry("S6")
    qtbot.keyClicks(part(window, "restored"), restored)
    click("save")
    label = part(window, "entry_problem")
    assert problem in label.text()
    assert label.textFormat() == Qt.TextFormat.PlainText
    assert dialog.isVisible()
    assert (part(window, "restored").text(), duty.entry()) == (restored, None)


def test_a_new_entry_needs_its_gear(window, duty, click):
    click("new_entry")
    click("save")
    assert (part(window, "entry_problem").text(), duty.entry()) == ("Fill in these first: Gear.", None)


def test_closing_asks_for_what_is_missing(window, duty, click):
    duty.enter(gear="S6")
    window.refresh()
    click("close_entry")
    click("restored_now")
    click("save")
    assert part(window, "entry_problem").text() == "Fill in these first: Station Master's signature."
    assert "Maintainer's signature" in part(window, "needed").text()


def test_typed_gear_is_not_completed_into_another(qtbot, window, duty, click):
    window.new_entry()
    qtbot.keyClicks(part(window, "gear"), "S1")
    click("save")
    assert duty.entry().values["gear"] == "S1"


def test_filling_for_other_gear_takes_back_the_first_filling(window, duty, click, choose):
    duty.at(5, SignalFailedToClear("S6")).at(6, report("24", Staff.CONTROL))
    window.new_entry("S6")
    click("fill")
    choose("gear", "24")
    click("fill")
    click("save")
    assert duty.entry().values == {"failed": "2026-03-31 23:36", "gear": "24", "told": "Control at 23:36"}


def test_the_log_is_not_offered_for_an_earlier_failure(window, duty, click):
    duty.enter(gear="S6")
    duty.enter(gear="S6")
    window.refresh()
    window.table.choose(1)
    click("amend_entry")
    assert not part(window, "fill").isEnabled()


def test_an_open_dialog_follows_the_register_and_keeps_what_is_typed(qtbot, window, duty, click):
    duty.enter(gear="S6")
    window.refresh()
    click("amend_entry")
    qtbot.keyClicks(part(window, "authorities"), "Hand signal")
    duty.at(5, authority("S6"), memo("S6"))
    window.refresh()
    assert part(window, "cause").text() == "Fuse blown"
    click("save")
    assert duty.entry().values["authorities"] == "Hand signal; T/369(3b) No. 1, train 14235"


def test_a_correction_shows_struck_through_and_markup_as_text(window, duty):
    duty.enter(gear="<b>S7")
    duty.enter("1", gear="S6")
    window.refresh()
    document = window.table.document(window.table.model().index(0, 3))
    runs = [document.findBlockByNumber(number).begin().fragment() for number in range(document.blockCount())]
    assert [(run.text(), run.charFormat().fontStrikeOut()) for run in runs] == [
        ("<b>S7", True),
        ("S6", False),
    ]


def test_search_and_filters(qtbot, window, duty, click, choose):
    duty.enter(gear="S6", nature="Lamp out", restored="now", maintainer_signature="M", sm_signature="S")
    duty.at(60).enter(gear="24")
    duty.enter(gear="S12", nature="Lamp dim")
    qtbot.keyClicks(part(window, "search"), "lamp")
    assert serials(window) == [3, 1]
    choose("state_filter", "Open")
    assert serials(window) == [3]
    choose("gear_filter", "24")
    assert (serials(window), part(window, "count").text()) == ([], "No entry matches.")
    window.new_entry("S6")
    click("save")
    assert (serials(window), window.table.chosen().serial) == ([4, 3, 2, 1], 4)
    click("date_filter")
    assert serials(window) == [1]
    part(window, "until").setDate(QDate(2026, 4, 1))
    assert serials(window) == [4, 3, 2, 1]


def test_rows_come_as_the_table_is_scrolled_and_a_refresh_keeps_the_place(qtbot, window, duty):
    for _ in range(3 * PAGE):
        duty.enter(gear="S6")
    window.refresh()
    assert len(serials(window)) == PAGE
    bar = window.table.verticalScrollBar()
    qtbot.waitUntil(lambda: bar.maximum() > 0)
    bar.setValue(bar.maximum())
    assert serials(window) == list(range(3 * PAGE, PAGE, -1))
    window.table.choose(2 * PAGE)
    place = bar.value()
    duty.enter("S6", remarks="Fog")
    window.refresh()
    assert (window.table.chosen().serial, bar.value()) == (2 * PAGE, place)


@pytest.mark.parametrize(("format", "begins"), [("csv", b"\xef\xbb\xbf"), ("xlsx", b"PK"), ("pdf", b"%PDF")])
def test_export(window, click, tmp_path, monkeypatch, format, begins):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out"), ""))
    click(f"export_{format}")
    assert (tmp_path / f"out.{format}").read_bytes().startswith(begins)
    click(f"export_{format}")
    assert "already exists" in part(window, "message").text()


def test_an_export_that_fails_says_why(window, click, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "no" / "out.csv"), ""))
    click("export_csv")
    assert "out.csv: The file cannot be written" in part(window, "message").text()


def test_it_fits_a_small_laptop(window):
    for each in (window, window.new_entry()):
        assert each.width() <= 1300
        assert each.height() <= 680


def test_pasted_text_that_is_too_long_is_kept_and_refused(qapp, window, click, duty):
    window.new_entry("S6")
    remarks = part(window, "remarks").lineEdit()
    qapp.clipboard().setText("क" * 1001)
    remarks.paste()
    assert len(remarks.text()) == 1001
    assert part(window, "entry_problem").text() == "The column “Remarks” holds at most 1000 characters."
    click("save")
    assert duty.office.count_entries("failures") == 0
    remarks.backspace()
    assert part(window, "entry_problem").text() == ""
    click("save")
    assert duty.office.entry("failures", 1).values["remarks"] == "क" * 1000


def test_a_csv_export_points_to_xlsx_for_a_leading_zero(window, click, duty, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out.csv"), ""))
    duty.enter(gear="S6", detained="14235")
    click("export_csv")
    assert "xlsx" not in part(window, "message").text()
    duty.enter(gear="S12", detained="04217")
    click("export_csv")
    assert "zero of 04217" in part(window, "message").text()
    assert ",04217," in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")
