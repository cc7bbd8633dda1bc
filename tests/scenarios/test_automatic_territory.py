"""The three forms of automatic territory, each written and handed over with the mouse."""

import shutil

from PySide6.QtWidgets import QMessageBox, QWidget

from app.base.events import FormIssued, Incident, TrainMoved
from app.layout.reader import find_layout
from app.shift.commands import Issue
from tests.ui.desk.opening import desk_open, drill_open
from tests.ui.desk.trainee import next_duty, work_until


def work_until_the_form_is_due(hand, form):
    work_until(hand, lambda: isinstance(duty := next_duty(hand), Issue) and duty.form == form)


def issue(hand, form, train):
    hand.menu("forms", form)
    dialog = hand.desk.papers.dialog
    hand.pick("hand_to", dialog, train)
    for button in ("fill", "sign", "hand_over"):
        hand.click(button, dialog)
    assert not dialog.isVisible(), hand.status


def stored(hand, form):
    return [values for name, values in hand.office.issued_forms() if name == form][-1]


def authorities_entered(hand, gear):
    [entry] = [
        each for each in hand.office.entries("failures") if each.values["gear"].upper() == gear.upper()
    ]
    return entry.cells["authorities"].text


def moves(hand, train, step):
    return {
        each.place: each.speed for each in hand.events(TrainMoved) if (each.train, each.step) == (train, step)
    }


def test_t_a_912_takes_a_train_past_a_defective_signal_without_the_wait(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Past a defective signal", "guided") as hand:
        work_until_the_form_is_due(hand, "T/A 912")
        assert "I declare U12 defective" in hand.talk and "U12" in moves(hand, "15703", "stopped")
        issue(hand, "T/A 912", "05311")
        work_until(hand, lambda: "U13" in moves(hand, "05311", "passed"))
        form = stored(hand, "T/A 912")
        assert (form["train"], form["signal"]) == ("05311", "U12")
        assert "T/A 912 No. 1, train 05311" in authorities_entered(hand, "U12")
        assert "U12" not in moves(hand, "05311", "stopped") and hand.events(Incident) == []


def test_t_c_912_sends_a_relief_engine_in_to_a_disabled_train(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "Relief for a disabled train", "guided") as hand:
        work_until_the_form_is_due(hand, "T/C 912")
        issue(hand, "T/C 912", "LE901")
        work_until(hand, lambda: "LE901 is coupled on" in hand.talk)
        form = stored(hand, "T/C 912")
        assert (form["train"], form["to_station"]) == ("LE901", "Motigarh")
        assert f"My engine has failed at km {form['obstruction_km']}" in hand.talk
        assert "BOXN107" in hand.events(FormIssued)[-1].concerns
        speeds = moves(hand, "LE901", "passed")
        assert all(0 < speeds[signal] <= int(form["speed"]) for signal in ("S3", "S7", "U11"))
        assert "BOXN107" in moves(hand, "LE901", "stopped") and hand.events(Incident) == []


def test_t_d_912_works_the_first_train_through_a_prolonged_failure(qtbot, tmp_path):
    with drill_open(qtbot, tmp_path, "A prolonged failure", "guided") as hand:
        work_until_the_form_is_due(hand, "T/D 912")
        issue(hand, "T/D 912", "57207")
        work_until(hand, lambda: "U13" in moves(hand, "57207", "passed"))
        form = stored(hand, "T/D 912")
        assert f"Line is clear for 57207. Private number {form['private_number']}." in hand.talk
        assert "T/D 912 No. 1, train 57207" in authorities_entered(hand, "motigarh")
        speeds = moves(hand, "57207", "passed")
        assert all(0 < speeds[signal] <= 25 for signal in ("U11", "U12", "U13"))
        assert not {"U11", "U12", "U13"} & moves(hand, "57207", "stopped").keys()


def test_the_station_picker_keeps_each_stations_shift(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.press("key")
        for words, neighbours in {
            "Nilgaon: double line, automatic block": {"kesarwadi", "motigarh"},
            "Tarakund: single line, automatic block": {"belsara", "devgarhi"},
        }.items():
            hand.menu("station", words)
            assert hand.desk.desk_screen.instruments.keys() == neighbours and not hand.panel.key_in
        hand.menu("station", "Katra: single line, absolute block")
        assert "Katra" in hand.desk.windowTitle() and hand.panel.key_in


def test_when_two_trains_meet_the_desk_tells_how_it_came_about(qtbot, tmp_path):
    layout = shutil.copy(find_layout("nilgaon"), tmp_path)  # without its timetable, so the line is empty
    with desk_open(qtbot, tmp_path, str(layout)) as hand:
        hand.press("key", "KU")
        hand.menu("instructor", "Send an extra train", "From Kesarwadi, running through", "EMU")
        hand.until(lambda: "U11" in moves(hand, "SPL901", "passed"))
        hand.menu("instructor", "Trouble for a train", "SPL901", "Its engine has failed")
        hand.press("KU")
        hand.menu("instructor", "Send an extra train", "From Kesarwadi, stopping", "express")
        hand.press("S1", "L2")
        hand.until(lambda: "2" in moves(hand, "SPL902", "arrived"))
        hand.menu("forms", "T/D 912")
        dialog = hand.desk.papers.dialog
        hand.pick("hand_to", dialog, "SPL902")
        hand.click("fill", dialog)
        qtbot.keyClicks(hand.find("field_private_number", dialog, QWidget), "12")  # that nobody gave
        hand.pick("field_first_train", dialog, "No")  # so he does not keep to a first train's low speed
        for button in ("sign", "hand_over"):
            hand.click(button, dialog)
        hand.until(lambda: hand.desk.findChild(QMessageBox, "account"), most=20)
        account = hand.desk.findChild(QMessageBox, "account").text()
        steps = ("The engine of SPL901 failed.", "You gave SPL902 T/D 912.", "SPL902 met SPL901 at km")
        assert sorted(steps, key=account.index) == list(steps) and hand.desk.pace.speed == 0
