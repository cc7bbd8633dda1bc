from dataclasses import fields, replace

import pytest
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from app.base.text import Name
from app.layout.reader import load_station
from app.rules.bells import BELL_CODES
from app.shift.commands import Bell, Press, Turn
from app.ui.instruments import make_instrument
from tests.ui.hardware.hands import LEFT, Hands, overlaps, speak

NEIGHBOURS = load_station("katra").yard.neighbours
BELL, TGT, PB1, PB2 = "tikri.BELL", "tikri.TGT", "ayodhya.PB1", "ayodhya.PB2"
HANDLE = "ayodhya.HANDLE"
OTHER_STATES = {
    "going_to": ("green", "red"),
    "coming_from": ("green", "red"),
    "handle": ("tgt", "tcf"),
    "time_release": ("running", "free"),
}


def at_the(qtbot, neighbour):
    return Hands(qtbot, make_instrument(NEIGHBOURS[neighbour]), (280, 255))


@pytest.fixture
def ufsbi(qtbot):
    return at_the(qtbot, "tikri")


@pytest.fixture
def daido(qtbot):
    return at_the(qtbot, "ayodhya")


@pytest.fixture(params=NEIGHBOURS)
def either(qtbot, request):
    return at_the(qtbot, request.param)


def show(hands, **changes):
    hands.board.show_view(replace(hands.board.view, **changes))


def choose(hands, code):
    hands.click(hands.board.named("CODES"))
    menu = hands.board.codes_menu
    assert menu.isVisible()
    action = next(each for each in menu.actions() if each.text().startswith(f"{BELL_CODES[code]}\t"))
    QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())


@pytest.mark.parametrize("language", ["en", "hi"])
def test_the_lettering_is_legible(either, monkeypatch, language):
    speak(language, monkeypatch)
    board = either.board
    board.retranslate()
    assert overlaps(board.face) == []
    plates = [each.label for each in board.face.controls.values() if hasattr(each, "label")]
    for label in board.face.labels + plates:
        assert label.size * board.transform().m11() >= 11
        assert "…" not in label.text


def test_everything_in_the_view_shows_and_is_explained(either):
    board = either.board
    board.set_flashing(False)
    quiet = board.view

    def tooltips():
        return [board.explanation(either.middle_of(each.part)) for each in board.face.fittings]

    before, told = either.picture(), tooltips()
    assert all(told)
    for field in fields(quiet):
        value = getattr(quiet, field.name)
        for other in OTHER_STATES.get(field.name, [not value if isinstance(value, bool) else 7]):
            board.show_view(replace(quiet, **{field.name: other}))
            assert either.picture() != before, field.name
            assert tooltips() != told or field.name.endswith("counter")


@pytest.mark.parametrize(("key", "shown"), [("KEY", "key_in"), ("SHUNT", "shunt_key_in")])
def test_keys_go_in_and_out(either, key, shown):
    name = either.board.named(key)
    for is_in in (False, True):
        show(either, **{shown: is_in})
        either.click(name)
    assert either.sent == [Turn(name, "in"), Turn(name, "out")]


def test_beats_sound_at_once_and_go_as_a_code_after_a_pause(qtbot, ufsbi):
    heard = []
    ufsbi.board.sounded.connect(heard.append)
    ufsbi.click(BELL, BELL)
    assert (heard, ufsbi.sent) == (["1", "1"], [])
    qtbot.waitUntil(lambda: ufsbi.sent == [Bell("tikri", "2")])


def test_a_double_click_is_a_beat_too(ufsbi):
    ufsbi.click(BELL)
    QTest.mouseDClick(ufsbi.board.viewport(), LEFT, pos=ufsbi.place(BELL))
    ufsbi.board.finish_beats()
    assert ufsbi.sent == [Bell("tikri", "2")]


def test_an_incoming_code_is_seen_beat_by_beat(qtbot, either):
    (window,) = (each.part for each in either.board.face.fittings if hasattr(each.part.state, "struck"))
    either.board.ring("2")
    assert (window.state.code, window.state.struck) == ("2", True)
    assert "Is line clear" in either.board.explanation(either.middle_of(window))
    qtbot.waitUntil(lambda: not window.state.struck)
    assert either.sent == []


@pytest.mark.parametrize("partner", [TGT, "tikri.CANCEL"])
@pytest.mark.parametrize("bell_first", [True, False])
@pytest.mark.parametrize("how", [Hands.click, Hands.drag])
def test_two_buttons_together_ring_no_code(ufsbi, partner, bell_first, how):
    how(ufsbi, *((BELL, partner) if bell_first else (partner, BELL)))
    ufsbi.board.finish_beats()
    assert ufsbi.sent == [Press((BELL, partner))]
    assert ufsbi.board.held() == ()


def test_a_code_held_on_its_last_beat_is_not_lost(ufsbi):
    ufsbi.click(BELL, BELL, TGT)
    assert ufsbi.sent == [Bell("tikri", "2"), Press((BELL, TGT))]


def test_escape_lets_go_of_tgt(ufsbi):
    ufsbi.click(TGT)
    ufsbi.type(Qt.Key.Key_Escape)
    ufsbi.click(BELL)
    ufsbi.board.finish_beats()
    assert ufsbi.sent == [Bell("tikri", "1")]


@pytest.mark.parametrize("name", ["tikri.ACKN", "tikri.COOP", "tikri.RESET"])
def test_buttons_that_act_alone(ufsbi, name):
    ufsbi.click(name)
    assert ufsbi.sent == [Press((name,))]


def test_pb2_stays_down_for_one_code(daido):
    for clicks in ((PB2, PB1, PB1), (PB1,), (PB2, PB2, PB1)):
        daido.click(*clicks)
        daido.board.finish_beats()
    assert daido.sent == [Bell("ayodhya", "2", releasing=True), Bell("ayodhya", "1"), Bell("ayodhya", "1")]


def test_the_menu_sends_a_code_and_honours_pb2(daido):
    choose(daido, "6-2")
    daido.click(PB2)
    choose(daido, "4")
    assert daido.sent == [Bell("ayodhya", "6-2"), Bell("ayodhya", "4", releasing=True)]


@pytest.mark.parametrize(("clicks", "codes"), [(1, []), (3, [Bell("ayodhya", "3")])])
def test_pb1_answers_the_buzzer_and_no_beat_of_a_code_is_lost(daido, clicks, codes):
    show(daido, buzzer=True)
    daido.board.commanded.connect(lambda _: show(daido, buzzer=False))
    daido.click(*[PB1] * clicks)
    daido.board.finish_beats()
    assert daido.sent == [Press((PB1,)), *codes]


@pytest.mark.parametrize("position", ["closed", "tgt", "tcf"])
def test_clicking_a_position_turns_the_handle(daido, position):
    daido.click(f"ayodhya.{position}")
    assert daido.sent == [Turn(HANDLE, position)]


@pytest.mark.parametrize(("step", "position"), [(QPoint(-30, -5), "tgt"), (QPoint(70, 20), "tcf")])
def test_a_dragged_handle_springs_back_unless_the_view_agrees(daido, step, position):
    hub = daido.place(HANDLE)
    daido.drag(hub + QPoint(0, -25), hub + step)
    assert daido.sent == [Turn(HANDLE, position)]
    assert daido.board.face.controls[HANDLE].state == 0


def test_touching_the_handle_turns_nothing(daido):
    show(daido, handle="tgt")
    daido.click(HANDLE, daido.place(HANDLE) + QPoint(-25, 0))
    assert daido.sent == []


@pytest.mark.parametrize("switch", ["S1", "S2"])
def test_switches(daido, switch):
    name = f"ayodhya.{switch}"
    daido.click(name)
    show(daido, **{f"{switch.lower()}_reversed": True})
    daido.click(name)
    assert daido.sent == [Turn(name, "reverse"), Turn(name, "normal")]


def test_the_keyboard_works_an_instrument(daido):
    enter = Qt.Key.Key_Return
    daido.type("pb2", enter, "pb1", enter, enter, "tgt", enter)
    assert daido.sent == [Bell("ayodhya", "2", releasing=True), Turn(HANDLE, "tgt")]


def test_markup_in_a_name_stays_text_in_a_tooltip(qtbot):
    board = make_instrument(replace(NEIGHBOURS["tikri"], name=Name("<i>A&B")))
    Hands(qtbot, board, (280, 255))
    place = QPoint(25, 18)
    QApplication.sendEvent(board.viewport(), QHelpEvent(QEvent.Type.ToolTip, place, board.mapToGlobal(place)))
    assert "&lt;i&gt;A&amp;B" in QToolTip.text()
    QToolTip.hideText()
