"""The widgets and the engine agree on every name."""

from app.shift.shift import Shift
from app.ui.instruments import make_instrument
from app.ui.panel.indications import at_rest
from tests.ui.hardware.hands import Hands


def wire(board, shift, read):
    def give(command):
        shift.give(command)
        board.show_view(read())

    board.commanded.connect(give)


def test_the_panel_begins_as_a_shift_does(katra):
    assert at_rest(katra) == Shift(katra).panel()


def test_a_route_set_with_the_mouse_clears_its_signal(hands, panel, katra):
    shift = Shift(katra)
    wire(panel, shift, shift.panel)
    hands.click("key", "S6", "AY")
    shift.wait(10)
    panel.show_view(shift.panel())
    assert (panel.view.signals["S6"].aspect, panel.held()) == ("yellow", set())
    assert "The point is detected reverse." in panel.explanation(panel.place_of("21"))


def test_the_engine_understands_every_control_of_an_instrument(qtbot, katra):
    shift = Shift(katra)
    for neighbour in katra.yard.neighbours.values():
        board = make_instrument(neighbour)
        hands = Hands(qtbot, board, (280, 255))
        hands.click(*(name for name in board.face.controls if name != board.named("CODES")))
        for action in board.codes_menu.actions():
            action.trigger()
        for beats in (7, 120):  # no code, but a hand can ring it
            for _ in range(beats):
                board.strike()
            board.finish_beats()
        assert len(hands.sent) > len(board.codes_menu.actions())
        assert [shift.understand(each) for each in hands.sent] == hands.sent
