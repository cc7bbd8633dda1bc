"""The product's main job, with the mouse alone: a crossing, a failed starter, the register and T/369(3b)."""

from PySide6.QtWidgets import QFileDialog

from app.base.events import CommandRefused, Incident, PointChanged, TrainMoved
from tests.forms.reading import pdf_text
from tests.ui.desk.opening import desk_open

UP, GOODS = "14235", "BOXN21"


def give_line_clear_for_the_up_passenger(hand):
    hand.press("key")
    hand.hear(f"Tikri: Is line clear for {UP} Up passenger?")
    hand.ring("tikri.BELL", 1)
    hand.menu("call_control", "What are your orders for ___", UP)
    for gate in ("17", "18", "20"):
        hand.menu("call_gate", f"Gate {gate}", "Close the gate for ___", UP)
    hand.hear(f"Closed and locked for {UP}", times=3)
    number = hand.desk.controller.shift.telephone.sheet.next
    hand.menu("call_tikri", "Line is clear for ___", UP)
    hand.hear(f"Line clear for {UP}, private number {number}. Noted.")
    hand.until(lambda: hand.desk.desk_screen.instruments["tikri"].view.coming_from == "red")
    hand.press("tikri.ACKN")


def receive_it_on_line_1(hand):
    hand.right_click("LX22", "Close the gate", UP)
    hand.hear(f"Gate 22: Closed and locked for {UP}")
    hand.press("S12", "L1A")
    assert not hand.panel.points["24"].detected and hand.panel.signals["S12"].aspect == "red"
    hand.until(lambda: hand.panel.signals["S12"].aspect == "yellow")
    assert hand.panel.points["24"].position == "R" and hand.panel.signals["S12"].indicator == "1"
    lit = {track for track, strip in hand.panel.tracks.items() if strip == "white"}
    assert lit == {"12T", "11AT", "24AT", "24BT", "L1T", "21BT"}


def accept_the_down_goods(hand):
    hand.hear(f"Ayodhya: Is line clear for {GOODS} Down goods?")
    hand.menu("call_ayodhya", "Line is clear for ___", GOODS)
    hand.until(lambda: hand.desk.desk_screen.instruments["ayodhya"].view.current)
    hand.press("ayodhya.tcf")
    hand.ring("ayodhya.PB1", 2, holding="ayodhya.PB2")
    hand.until(lambda: hand.panel.tracks["12T"] == "red")
    assert hand.panel.signals["S12"].aspect == "red"
    hand.until(lambda: TrainMoved(UP, "arrived", "1") in hand.events(TrainMoved))
    assert hand.panel.tracks["L1T"] == "red"
    hand.press("tikri.ACKN", "ayodhya.PB1")
    hand.board("ayodhya.PB1").finish_beats()


def run_the_goods_through(hand):
    hand.menu("call_tikri", "Is line clear for ___", GOODS)
    hand.hear(f"Tikri: Line is clear for {GOODS}")
    hand.drag("tikri.BELL", "tikri.TGT")
    for gate in ("17", "18", "20"):
        hand.menu("call_gate", f"Gate {gate}", "Close the gate for ___", GOODS)
    hand.until(lambda: hand.panel.tracks["21BT"] == "dark")
    hand.drag("S1", "L2")
    hand.press("S5", "TK", "S11", "TKB")
    hand.until(lambda: hand.panel.signals["S1"].aspect == "green")
    hand.until(lambda: hand.panel.tracks["12T"] == "red")
    hand.press("ayodhya.PB1")
    hand.board("ayodhya.PB1").finish_beats()
    hand.ring("ayodhya.PB1", 4, holding="ayodhya.PB2")
    hand.until(lambda: hand.desk.desk_screen.instruments["ayodhya"].view.current)
    hand.press("ayodhya.closed")


def find_that_s6_has_failed(hand):
    hand.menu("instructor", "Set a fault", "Signals", "S6", "Stays at on")
    hand.menu("call_ayodhya", "Is line clear for ___", UP)
    hand.hear(f"Ayodhya: Line is clear for {UP}")
    hand.ring("ayodhya.PB1", 2, holding="ayodhya.PB2")
    hand.until(lambda: hand.desk.desk_screen.instruments["ayodhya"].view.current)
    hand.press("ayodhya.tgt", "S2", "AYB", "S6", "AY")
    hand.until(lambda: hand.panel.tracks["21AT"] == "white")
    assert (hand.panel.signals["S2"].aspect, hand.panel.signals["S6"].aspect) == ("green", "red")


def report_and_enter_it(hand):
    hand.right_click("S6", "Report it to the maintainer")
    hand.right_click("S6", "Tell Control")
    hand.right_click("S6", "Enter it in the Signal Failure Register")
    register = hand.desk.papers.register
    hand.click("fill", register)
    hand.click("save", register)
    register.close()


def issue_the_authority(hand):
    hand.right_click("21", "Clamp and padlock")
    hand.until(lambda: hand.sees("saw_reverse"))
    hand.click("saw_reverse")
    hand.click("saw_clamped")
    assert "Point 21 lies reverse, clamped and padlocked." in hand.talk
    hand.menu("forms", "T/369(3b)")
    dialog = hand.desk.papers.dialog
    for button in ("fill", "sign", "hand_over"):
        hand.click(button, dialog)
    hand.until(lambda: any(e.step == "passed" and e.place == "S2" for e in hand.events(TrainMoved)))
    speeds = {e.place: e.speed for e in hand.events(TrainMoved) if (e.train, e.step) == (UP, "passed")}
    assert speeds["S6"] <= 15 and speeds["S2"] == 15


def close_the_entry(hand):
    hand.hear("Written memo: S6 is fit for use.")
    hand.click("register")
    register = hand.desk.papers.register
    for button in ("close_entry", "fill", "sm_signature_sign", "save"):
        hand.click(button, register)


def test_the_story(qtbot, tmp_path, monkeypatch):
    with desk_open(qtbot, tmp_path) as hand:
        hand.click("guide_switch")
        give_line_clear_for_the_up_passenger(hand)
        receive_it_on_line_1(hand)
        accept_the_down_goods(hand)
        run_the_goods_through(hand)
        find_that_s6_has_failed(hand)
        report_and_enter_it(hand)
        issue_the_authority(hand)
        close_the_entry(hand)
        assert hand.events(CommandRefused) == hand.events(Incident) == []
        assert PointChanged("24", None) in hand.events(PointChanged)
        left_at = hand.desk.controller.shift.time

    with desk_open(qtbot, tmp_path) as hand:
        assert hand.desk.controller.shift.time == left_at
        saved = iter([tmp_path / "register.pdf", tmp_path / "form.pdf"])
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, **__: (str(next(saved)), ""))
        hand.click("register")
        assert hand.desk.papers.register.table.chosen().closed
        hand.click("export_pdf", hand.desk.papers.register)
        hand.menu("forms", "Forms issued")
        hand.click("save_pdf", hand.desk.papers.book)

    register, form = pdf_text(tmp_path / "register.pdf"), pdf_text(tmp_path / "form.pdf")
    assert all(word in register for word in ("S6", "Control", "T/369(3b)", UP, "Relay"))
    assert all(word in form for word in ("369(3b)", "S6", UP, "Katra", "21", "15"))
