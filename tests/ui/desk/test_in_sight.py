"""What a step needs is not covered while he takes it, on a small laptop."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtWidgets import QAbstractButton, QApplication, QLabel, QScrollArea, QWidget

from app.rules.register_list import REGISTERS
from app.shift.commands import Enter
from app.shift.paperwork import describe_signal, stocked_forms
from tests.ui.desk.opening import desk_open
from tests.ui.desk.trainee import next_duty, work_until

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support", extend=True)


def on_screen(widget):
    return QRect(widget.mapToGlobal(QPoint()), widget.size())


def is_whole(widget):
    return widget.isVisible() and widget.visibleRegion().boundingRect() == widget.rect()


@pytest.mark.parametrize("layout", ["katra", "tarakund"])
@pytest.mark.parametrize("language", ["en", "hi"])
def test_a_form_covers_nothing_and_clips_nothing(qtbot, tmp_path, layout, language):
    with desk_open(qtbot, tmp_path, layout) as hand:
        if language == "hi":
            hand.click("language")
        screen, station = hand.desk.desk_screen, hand.desk.controller.station
        needed = (screen.panel, screen.telephone.log, screen.trains.list, hand.find("clock", kind=QLabel))
        described = [str(describe_signal(each, station)) for each in station.yard.signals.values()]
        for name in stocked_forms(station):
            hand.desk.papers.write_form(name)
            form = hand.desk.papers.dialog
            qtbot.wait(1)
            assert hand.desk.size().toTuple() == (1366, 768), name
            assert all(
                each.isVisible() and not on_screen(each).intersects(on_screen(form)) for each in needed
            )
            assert is_whole(hand.find("hand_over"))
            scroller = next(each for each in form.findChildren(QScrollArea) if each.isVisible())
            assert scroller.widget().width() <= scroller.viewport().width(), name
            if box := form.findChild(QWidget, "field_description"):
                widest = max(map(box.fontMetrics().horizontalAdvance, described))
                assert widest < box.lineEdit().width() - 4, name


def test_a_form_put_aside_gives_the_instruments_back_and_keeps_its_writing(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        instrument = hand.desk.desk_screen.instruments["ayodhya"]
        hand.menu("forms", "T/369(3b)")
        form = hand.desk.papers.dialog
        second_row = form.findChild(QWidget, "field_signal2")
        assert not second_row.isVisible()
        form.write({"signal": "S6"})
        assert second_row.isVisible() and not instrument.isVisible()
        hand.click("put_aside")
        assert instrument.isVisible() and not form.isVisible()
        hand.click("take_up_form")
        assert form.isVisible() and form.values()["signal"] == "S6"
        hand.click("cancel")
        assert instrument.isVisible() and not hand.sees("take_up_form")


def test_the_telephones_menus_leave_its_log_and_the_guide_clear(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.desk.move(0, 0)
        for name in ("call_tikri", "call_ayodhya", "call_control", "call_maintainer"):
            button = hand.find(name)
            button.menu().popup(button.mapToGlobal(button.rect().bottomLeft()))
            assert not button.menu().geometry().intersects(on_screen(hand.desk.desk_screen.telephone.log))
            assert not button.menu().geometry().intersects(on_screen(hand.desk.desk_screen.trains.guide))
            button.menu().close()


def test_the_register_points_at_the_button_that_is_due(qtbot, tmp_path):
    def is_to_close():
        duty = next_duty(hand)
        return isinstance(duty, Enter) and duty.register == "failures" and duty.entry is not None

    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.begin("An automatic signal stays red", "guided", at_failure=True)
        work_until(hand, is_to_close)
        hand.click("register")
        QApplication.processEvents()
        window = hand.desk.papers.register
        marked = [each for each in window.findChildren(QAbstractButton) if each.property("wanted")]
        assert [each.objectName() for each in marked] == ["close_entry"]
        assert not isinstance(window.focusWidget(), QAbstractButton)
        table, station = window.table, str(hand.desk.controller.station.name)
        column = [each.name for each in table.page.register.columns].index("station")
        assert table.columnWidth(column) > table.fontMetrics().horizontalAdvance(station) + 6


@pytest.mark.parametrize("language", ["en", "hi"])
def test_a_register_and_its_entry_leave_the_clock_the_log_and_the_guide_clear(qtbot, tmp_path, language):
    with desk_open(qtbot, tmp_path) as hand:
        hand.desk.resize(1366, 700)
        if language == "hi":
            hand.click("language")
        qtbot.wait(1)
        screen, papers = hand.desk.desk_screen, hand.desk.papers
        needed = (screen.telephone.log, screen.trains, hand.find("clock", kind=QLabel))
        for name in REGISTERS:
            papers.open_other_register(name)
            window = papers.other_registers.get(name) or papers.register
            for cover in (window, window.new_entry()):
                qtbot.wait(1)
                assert not any(on_screen(each).intersects(on_screen(cover)) for each in needed), name
                assert on_screen(hand.desk).contains(on_screen(cover)), name
            papers.close()


def test_only_what_is_to_be_clicked_is_marked(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.choose_drill("A failed starter")
        hand.click("primary")
        hand.click("primary", hand.desk.session.briefing)
        qtbot.wait(1)
        assert hand.desk.focusWidget() is hand.desk.desk_screen.panel
        hand.sit()
        work_until(hand, lambda: isinstance(next_duty(hand), Enter))
        assert not hand.find("register").property("wanted")
        hand.click("how")
        assert hand.find("register").property("wanted")
