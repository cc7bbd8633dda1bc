"""The boards of the automatic sections."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from app.layout.reader import load_station
from app.shift.commands import Press
from app.shift.shift import Shift
from app.ui.hardware.lamps import DARK, Light
from app.ui.instruments import make_instrument
from app.ui.instruments.parts import Notice, Window
from tests.ui.hardware.hands import Hands, overlaps, speak

TARAKUND = load_station("tarakund")
SINGLE = TARAKUND.yard.neighbours["belsara"]
DOUBLE = load_station("nilgaon").yard.neighbours["kesarwadi"]


def at_the(qtbot, neighbour):
    board = make_instrument(neighbour)
    return Hands(qtbot, board, board.sizeHint().toTuple())


def showing(board, kind, **changes):
    board.show_view(replace(board.view, **changes))
    return [each.part for each in board.face.fittings if isinstance(each.part, kind)]


def test_its_buttons_act_alone_and_the_engine_knows_them(qtbot):
    hands = at_the(qtbot, SINGLE)
    hands.click("belsara.SET")
    hands.type("co", Qt.Key.Key_Return)
    assert hands.sent == [Press(("belsara.SET",)), Press(("belsara.COOP",))]
    assert [Shift(TARAKUND).understand(each) for each in hands.sent] == hands.sent


@pytest.mark.parametrize(
    ("changes", "arrows"),
    [
        ({}, [DARK, DARK]),
        ({"direction": "going"}, [Light("green"), DARK]),
        ({"direction": "coming"}, [DARK, Light("green")]),
        ({"failed": True}, [Light("red", flashing=True)] * 2),
    ],
)
def test_the_arrows_show_the_direction(qtbot, changes, arrows):
    assert [each.state for each in showing(at_the(qtbot, SINGLE).board, Window, **changes)] == arrows


def test_on_double_line_there_is_nothing_to_work(qtbot):
    hands = at_the(qtbot, DOUBLE)
    hands.click(hands.board.rect().center())
    hands.type("set", Qt.Key.Key_Return, Qt.Key.Key_Left, Qt.Key.Key_Return)
    assert hands.sent == []


@pytest.mark.parametrize("language", ["en", "hi"])
@pytest.mark.parametrize("neighbour", [SINGLE, DOUBLE], ids=["single", "double"])
def test_the_lettering_fits_and_the_board_turns_red(qtbot, monkeypatch, neighbour, language):
    speak(language, monkeypatch)
    hands = at_the(qtbot, neighbour)
    assert overlaps(hands.board.face) == []
    for suspended in (False, True):
        (notice,) = showing(hands.board, Notice, suspended=suspended)
        assert all(notice.body.contains(each.rect) for each in notice.lines)
        assert not any("…" in each.text for each in (*notice.lines, *hands.board.face.labels))
        colour = hands.colour_at(notice.body.adjusted(6, 0, 0, -6).bottomLeft())
        assert (colour.red() > 3 * colour.green()) == suspended


def test_shares_follow_widths(qapp):
    neighbours = (load_station("katra").yard.neighbours["tikri"], SINGLE, DOUBLE)
    assert [make_instrument(each).SHARE for each in neighbours] == [28, 19, 13]


def test_a_slot_board_shows_each_slot_and_gives_its_commands(qtbot):
    board = make_instrument(replace(SINGLE, instrument="slot"))
    qtbot.addWidget(board)
    board.show()
    assert [each.state for each in showing(board, Window, our_slot="green")] == [DARK, Light("green")]
    with qtbot.waitSignal(board.commanded) as given:
        board.push("belsara.SLOT")
    assert given.args == [Press(("belsara.SLOT",))]
