from PySide6.QtWidgets import QFileDialog

from app.base.events import FaultChanged, TrainMoved, WeatherChanged
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.shift.commands import Call
from tests.ui.desk.opening import desk_open


def cells(table):
    return [row.cells for row in table.rows]


def instructors_desk(hand):
    hand.menu("instructor", "Instructor's desk")
    return hand.desk.session.instructor


def test_it_shows_what_the_panel_cannot(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        window = instructors_desk(hand)
        hand.menu("set_fault", "Points", "24", "Loses detection", within=window)
        hand.desk.controller.shift.give(Call(Staff.POINTSMAN, Topic.CLAMP, ("21",)))
        hand.hear("clamped and padlocked")
        assert not hand.panel.points["24"].detected and cells(window.faults) == [("24", "Loses detection")]
        assert {("24", "Normal", "Not detected"), ("21", "Normal", "Clamped")} <= set(cells(window.points))
        assert ("22", "Open to the road") in cells(window.gates)
        hand.until(lambda: window.findings.rows)
        assert cells(window.findings)[-1][3] == hand.desk.controller.shift.examiner.findings[0].text
        hand.menu("clear_fault", "24", within=window)
        assert hand.panel.points["24"].detected and cells(window.faults) == []


def test_in_an_exam_the_trainee_hears_nothing_of_it(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        hand.choose_drill("Your first train")
        hand.tick("instructed")
        hand.begin("Your first train", "exam")
        window = hand.desk.session.instructor
        for _ in range(2):
            hand.menu("extra_train", "From Ayodhya, stopping", "goods", within=window)
        assert window.status.text().startswith("Refused: ") and hand.status == ""
        hand.menu("trouble", "SPL901", "Its engine has failed", within=window)
        assert [(row.cells[:2], row.amiss) for row in window.trains.rows] == [
            (("SPL901", "Down goods"), True)
        ]


def test_a_saved_drill_plays_the_same_scene(qtbot, tmp_path, monkeypatch):
    def scene(hand):
        kinds = FaultChanged | WeatherChanged | TrainMoved
        return [(each.time, each.event) for each in hand.log if isinstance(each.event, kinds)]

    def let_time_pass_to(hand, seconds):
        hand.desk.controller.pass_time(seconds * 1000 - hand.desk.controller.shift.now)

    path = tmp_path / "mine.toml"
    for name in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))
    with desk_open(qtbot, tmp_path, "nilgaon") as hand:
        window = instructors_desk(hand)
        let_time_pass_to(hand, 10)
        hand.click("fog", window)
        hand.click("night", window)
        hand.menu("extra_train", "From Motigarh, running through", "light engine", within=window)
        let_time_pass_to(hand, 200)
        hand.menu("set_fault", "Signals", "S3", "Stays at on", within=window)
        hand.press("key")
        let_time_pass_to(hand, 1200)
        first = scene(hand)
    assert {WeatherChanged(True, "night"), FaultChanged("S3", "on")} <= {event for _, event in first}
    assert len({event.train for _, event in first if isinstance(event, TrainMoved)}) > 1

    with desk_open(qtbot, tmp_path, "nilgaon") as hand:  # what was set before a break is saved too
        window = instructors_desk(hand)
        hand.click("save_drill", window)
        hand.click("primary", window.saving)
        assert "title" in window.saving.problem.text() and not path.exists()
        qtbot.keyClicks(window.saving.titles[0], 'Fog & "night" <b>{x}\\')
        hand.click("primary", window.saving)
        assert str(path) in window.status.text()

        hand.menu("shift", "Start screen")
        hand.click("open_drill")
        hand.begin('Fog & "night" <b>{x}\\', "practice")
        let_time_pass_to(hand, 1200)
        assert scene(hand) == first and not hand.panel.key_in
