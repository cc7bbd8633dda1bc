import pytest
from PySide6.QtWidgets import QApplication, QComboBox, QLabel, QToolButton, QWidget

from forms.catalogue import all_forms
from tests.ui.forms.test_dialog import BASE, LEFT, Clerk

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)
every_form = pytest.mark.parametrize("form", all_forms(), ids=lambda form: form.name)

CHOICES = {
    "signal": ["S6", "S2"],
    "description": ["Up starter"],
    "points": ["21"],
    "gates": ["22"],
    "section_gates": ["41 (km 3.2)", "45 (km 5.1)"],
    "to_station": ["Tikri", "Ayodhya"],
    "to_station_hi": ["टिकरी", "अयोध्या"],
    "clear_to": ["Katra", "Tikri"],
    "private_number": ["47"],
    "between": ["Katra - Tikri"],
    "shunt_signal": ["SH18"],
    "gear": ["21", "S6"],
}


def key_in(clerk, name, keys):
    clerk.qtbot.mouseClick(clerk[name].findChild(QToolButton), LEFT)
    keypad = QApplication.activePopupWidget()
    for key in (*keys, "done"):
        clerk.qtbot.mouseClick(keypad.findChild(QWidget, f"key_{key}"), LEFT)
    assert QApplication.activePopupWidget() is None


@every_form
def test_every_blank_can_be_filled_with_the_mouse(qtbot, form):
    clerk = Clerk(qtbot, form=form.name, choices=CHOICES)
    given = {"railway", "station", "station_master"}  # by the desk, and by the Sign button
    for name, field in form.fields.items():
        if field.filled_by == "station_master" and name not in given and not name.endswith("_hi"):
            blank = clerk[f"field_{name}"]
            assert (isinstance(blank, QComboBox) and blank.count() > 1) or blank.findChild(QToolButton), name


@pytest.mark.parametrize("name", [form.name for form in all_forms() if form.concerns != "no_train"])
def test_suggestions_meant_for_other_forms_are_passed_over(qtbot, name):
    trains = {"04217": {"train": "04217", "movement": "despatch", "first_train": "yes"}}
    clerk = Clerk(qtbot, trains, name, BASE | {"later_speed": "25"})
    clerk.click("fill")
    assert clerk.dialog.values()["train"] == "04217"


def test_t_d_912_by_mouse_carries_the_books_speeds(qtbot):
    base = BASE | {"poor_view_speed": "25", "later_speed": "25"}
    clerk = Clerk(qtbot, {"04217": {"speed": "100"}}, "T/D 912", base, CHOICES)
    picks = {"train": "04217", "to_station": "Tikri", "private_number": "47", "signal10": "S2"}
    for field, text in (picks | {"first_train": "Yes"}).items():
        clerk.pick(f"field_{field}", text)
    for gate in CHOICES["section_gates"]:
        clerk.pick("field_section_gates", gate)
    for button in ("fill", "sign", "hand_over"):
        clerk.click(button)
    written = {"to_station_hi": "टिकरी", "first_train": "yes", "section_gates": "41 (km 3.2), 45 (km 5.1)"}
    written |= {"station_master": "SM Katra", "stamp": "yes", "speed": "25", "points_speed": "15"}
    assert clerk.handed == [("04217", base | picks | written, True)]
    assert all(clerk[f"field_{name}"].isReadOnly() for name in ("speed", "poor_view_speed", "later_speed"))


def test_a_speed_that_the_book_leaves_blank_is_not_shown(qtbot):
    clerk = Clerk(qtbot, form="T/D 912")
    assert clerk["field_speed"].isVisible()
    assert not clerk["field_later_speed"].isVisible()


def test_the_hindi_name_follows_the_station_picked(qtbot):
    clerk = Clerk(qtbot, form="T/C 912", base=BASE | {"station_hi": "कटरा"}, choices=CHOICES)
    seen = []
    for station in ("Katra", "Tikri"):
        clerk.pick("field_clear_to", station)
        seen.append(clerk.dialog.values().get("clear_to_hi"))
    clerk["field_clear_to"].setEditText("Gonda")
    assert [*seen, clerk.dialog.values().get("clear_to_hi")] == ["कटरा", "टिकरी", None]


def test_a_message_is_entered_in_the_book_with_the_keypad(qtbot):
    clerk = Clerk(qtbot, form="T/A 1425", choices=CHOICES)
    assert "For the train" in [label.text() for label in clerk.dialog.findChildren(QLabel)]
    assert (clerk["hand_over"].text(), clerk["hand_signal"]) == ("Enter in the book", None)
    clerk.pick("field_other_station", "Ayodhya")
    clerk.pick("field_means", "Control telephone")
    key_in(clerk, "field_time", "0710")
    key_in(clerk, "field_private_number", ["5", "9", "rub_out", "8"])
    clerk.click("hand_over")
    written = {"other_station": "Ayodhya", "other_station_hi": "अयोध्या", "means": "Control telephone"}
    assert clerk.handed == [("04217", BASE | written | {"time": "07:10", "private_number": "58"}, False)]


def test_a_disconnection_notice_needs_no_train(qtbot):
    clerk = Clerk(qtbot, form="T/351", choices=CHOICES)
    assert clerk["hand_to"] is None
    clerk.pick("field_gear", "21")
    clerk.click("hand_over")
    assert clerk.handed == [("", BASE | {"gear": "21"}, False)]


@pytest.mark.parametrize(
    ("name", "caption"),
    [
        ("T/1410", "Send to the guard of"),
        ("T/409", "Hand to the loco pilot of"),
        ("T/369(1)", "Hand to the loco pilot of"),
    ],
)
def test_a_form_that_passes_no_signal_here_sends_no_pointsman(qtbot, name, caption):
    clerk = Clerk(qtbot, form=name)
    assert caption in [label.text() for label in clerk.dialog.findChildren(QLabel)]
    clerk.click("hand_over")
    assert [(train, hand_signal) for train, _, hand_signal in clerk.handed] == [("04217", False)]


def test_a_tooltip_shows_an_entry_as_text(qtbot):
    clerk = Clerk(qtbot, form="T/D 912", choices=CHOICES)
    clerk["field_description"].setEditText("<b>Home")
    assert "&lt;b&gt;Home" in clerk["field_description"].toolTip()
