import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QStyle, QStyleOptionComboBox, QWidget

from app.base.text import set_language
from app.ui.forms.dialog import FormDialog
from forms.catalogue import find_form

BASE = {"station": "Katra", "date": "2026-03-25", "time": "06:05", "serial": "17"}
TRAINS = {
    "04217": {"train": "04217", "direction": "up", "signal": "S6", "signal2": "S2", "departure_line": "1"},
    "14236": {"train": "14236", "direction": "down", "signal": "S1", "serial": "99"},
}
CHOICES = {"signal": ["S12", "S6", "S2"], "points": ["21", "23", "24"], "line": ["1", "2"]}
LEFT = Qt.MouseButton.LeftButton


class Clerk:
    """Works the dialog with the mouse."""

    def __init__(self, qtbot, trains=TRAINS, form="T/369(3b)", base=BASE, choices=CHOICES):
        self.qtbot = qtbot
        self.dialog = FormDialog(find_form(form), trains, base, choices=choices, signature="SM Katra")
        self.handed = []
        self.dialog.handed_over.connect(lambda *given: self.handed.append(given))
        qtbot.addWidget(self.dialog)
        with qtbot.waitExposed(self.dialog):
            self.dialog.show()

    def __getitem__(self, name):
        return self.dialog.findChild(QWidget, name)

    def click(self, name):
        self.qtbot.mouseClick(self[name], LEFT, pos=QPoint(8, self[name].height() // 2))

    def pick(self, name, text):
        box, option = self[name], QStyleOptionComboBox()
        box.initStyleOption(option)
        arrow = box.style().subControlRect(
            QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxArrow, box
        )
        self.qtbot.mouseClick(box, LEFT, pos=arrow.center())
        view = box.view()
        self.qtbot.waitUntil(view.isVisible)
        place = view.visualRect(box.model().index(box.findText(text), 0)).center()
        # Qt takes a quick click for the end of the one that opened the list, unless the pointer has moved.
        popup = view.window()
        for point in (place + QPoint(5, 0), place):
            QTest.mouseMove(popup.windowHandle(), view.viewport().mapTo(popup, point))
        self.qtbot.mouseClick(view.viewport(), LEFT, pos=place)
        self.qtbot.waitUntil(lambda: not view.isVisible())


# Said of every list that drops down, where there is no screen.
pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)


@pytest.fixture
def clerk(qtbot):
    return Clerk(qtbot)


def test_it_opens_blank_but_for_the_heading(clerk):
    assert clerk.dialog.values() == BASE | {"automatic": "no"}
    assert clerk["field_date"].text() == "25-03-2026"
    assert clerk["field_serial"].isReadOnly()
    assert clerk["field_loco_pilot"] is None
    assert not clerk.dialog.isModal()


@pytest.mark.parametrize(("language", "label"), [("en", "Train no."), ("hi", "गाड़ी सं.")])
def test_all_of_it_shows_on_a_small_laptop(qtbot, language, label):
    set_language(language)
    clerk = Clerk(qtbot)
    assert clerk["field_train"].accessibleName() == label
    assert clerk.dialog.width() <= 1300
    assert clerk.dialog.height() <= 680
    assert clerk["sign"].visibleRegion().boundingRect() == clerk["sign"].rect()


def test_a_form_is_filled_from_the_panel_signed_and_handed_over(clerk):
    for button in ("fill", "sign", "hand_over"):
        clerk.click(button)
    written = {"train": "04217", "direction": "up", "signal": "S6", "signal2": "S2", "line": "1"}
    written |= {"movement": "despatch", "automatic": "no", "station_master": "SM Katra", "stamp": "yes"}
    assert clerk.handed == [("04217", BASE | written, True)]
    assert clerk.dialog.isVisible()


def test_a_wrong_form_can_be_made_with_the_mouse_alone(clerk):
    clerk.pick("hand_to", "14236")
    picks = {"train": "04217", "direction": "Down", "signal3": "S12", "movement": "Reception", "line": "2"}
    for field, text in picks.items():
        clerk.pick(f"field_{field}", text)
    clerk.click("hand_signal")
    clerk.click("hand_over")
    written = picks | {"direction": "down", "movement": "reception", "automatic": "no"}
    assert clerk.handed == [("14236", BASE | written, False)]


def test_points_are_picked_into_a_list_and_out_of_it(clerk):
    seen = []
    for point in ("21", "24", "23", "24", ""):
        clerk.pick("field_points", point)
        seen.append(clerk.dialog.values().get("points"))
    assert seen == ["21", "21, 24", "21, 24, 23", "21, 23", None]


def test_what_is_typed_is_neither_completed_nor_refused(clerk, qtbot):
    qtbot.keyClicks(clerk["field_signal"].lineEdit(), "S1")
    clerk["field_time"].setText("25:61")
    qtbot.keyClick(clerk["field_time"], Qt.Key.Key_Return)
    assert clerk.handed == []
    clerk.click("hand_over")
    ((_, values, _),) = clerk.handed
    assert (values["signal"], values["time"]) == ("S1", "25:61")


def test_filling_for_another_train_leaves_nothing_of_the_first(clerk):
    clerk.click("fill")
    clerk["field_description"].setText("Home")
    clerk.dialog.choose_train("14236")
    clerk.click("fill")
    written = {"train": "14236", "direction": "down", "signal": "S1", "description": "Home"}
    assert clerk.dialog.values() == BASE | written | {"automatic": "no"}


def test_new_suggestions_keep_the_choice_and_the_writing(clerk):
    clerk.dialog.choose_train("14236")
    clerk["field_train"].setEditText("142")
    clerk.dialog.set_trains({"55001": {}, "14236": {"signal": "S9"}})
    clerk.click("fill")
    clerk.click("hand_over")
    ((train, values, _),) = clerk.handed
    assert (train, values["train"], values["signal"]) == ("14236", "142", "S9")


def test_when_its_train_has_gone_the_form_goes_to_no_other(clerk):
    for trains in ({"14236": {}}, {}, {"55001": {}}):
        clerk.dialog.set_trains(trains)
        clerk.click("hand_over")
    assert clerk.handed == []


def test_it_can_be_opened_before_the_train_comes(qtbot):
    clerk = Clerk(qtbot, trains={})
    assert not clerk["hand_over"].isEnabled()
    assert not clerk["fill"].isEnabled()
    clerk.dialog.set_trains(TRAINS)
    clerk.click("hand_over")
    assert [train for train, _, _ in clerk.handed] == ["04217"]


def test_the_preview_follows_the_writing_and_fits_the_width(clerk):
    preview = clerk["preview"]
    before = preview.grab().toImage()
    clerk["field_train"].setEditText("04217")
    assert preview.grab().toImage() != before
    assert preview.widget().width() == preview.viewport().width() > 550
    assert preview.verticalScrollBar().maximum() > 0


def test_a_problem_shows_as_plain_text_until_the_next_change(clerk):
    clerk.dialog.show_problem("<b>No</b>")
    assert clerk["problem"].isVisible()
    assert (clerk["problem"].text(), clerk["problem"].textFormat()) == ("<b>No</b>", Qt.TextFormat.PlainText)
    clerk.click("sign")
    assert not clerk["problem"].isVisible()
