import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QApplication, QCheckBox, QFileDialog, QLabel, QPushButton, QToolButton

from app.base.errors import BadInput
from app.base.text import set_language
from app.office.debrief import Debrief
from app.office.duty import Duty
from app.office.office import Office
from app.shift import commands as c
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.drills.catalogue import find_drill
from app.ui.common.theme import apply_theme
from app.ui.debrief.report import save_report
from app.ui.debrief.window import DebriefWindow
from forms.differences import HIGHLIGHT
from tests.desk_script import STARTED, katra
from tests.forms import reading
from tests.office.attempts import models_commands, work
from tests.office.older import first_release

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(scope="module")
def unclamped(tmp_path_factory):
    """A number is not repeated, and the failed starter is passed with the points not clamped."""
    with Office(tmp_path_factory.mktemp("records")) as office:
        drill = find_drill("katra:fail-S6")
        commands = [
            (time, replace(each, values={**each.values, "points": ""}) if isinstance(each, c.Issue) else each)
            for time, each in models_commands(drill)
            if not re.search("clamp|repeat", line_of(each))
        ]
        duty = Duty.begin_drill(office, drill, "exam", office.add_trainee("<b>{x}").id)
        issued = next(time for time, command in commands if isinstance(command, c.Issue))
        yield office, work(duty, commands).finish(), issued


def opened(qtbot, office, result):
    apply_theme(QApplication.instance())
    window = DebriefWindow(office, result, None)
    qtbot.addWidget(window)
    window.resize(1366, 700)
    with qtbot.waitExposed(window):
        window.show()
    window.grab()
    return window


@pytest.fixture
def window(qtbot, unclamped, monkeypatch):
    monkeypatch.setattr(Shift, "__init__", None)  # a debrief must not need the engine
    return opened(qtbot, *unclamped[:2])


def pages_of(path):
    return [each.text for each in reading.pages(path)]


def click(qtbot, window, name):
    qtbot.mouseClick(window.findChild(QPushButton, name), LEFT)


def words(widget):
    return " ".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())


def test_it_leads_with_the_gravest_finding_its_cost_and_its_danger(window):
    assert (window.width(), window.height()) == (1366, 700)
    assert "Not passed" in window.findChild(QLabel, "title").text()
    lead, lapse = window.findings.cards
    assert lead.isVisible() and lapse.finding.time < lead.finding.time
    assert all(
        each in words(lead) for each in ("not clamped", "50 marks, and the drill", "move under the train")
    )
    assert "4 marks" in words(lapse)
    done_well = " ".join(map(words, window.findings.duties))
    assert "written report" in done_well and "clamp" not in done_well and "T/369(3b)" not in done_well


def test_a_finding_leads_to_its_moment_its_rule_and_another_try(qtbot, window, unclamped):
    _, result, issued = unclamped
    card = window.findings.cards[0]
    with qtbot.waitSignal(window.rule_requested) as rule:
        qtbot.mouseClick(card.findChild(QToolButton, "rule"), LEFT)
    qtbot.mouseClick(card, LEFT)
    assert window.replay.panel.isVisible() and window.replay.panel.view.tracks["L1T"] == "red"
    with qtbot.waitSignal(window.try_again) as again:
        click(qtbot, window, "try_again")
    assert (rule.args, again.args) == ([card.finding.citation.page], [result, issued])


def test_the_replay_has_the_instruments_the_talk_and_the_form_as_they_were(qtbot, window, unclamped):
    desk = window.replay.desk
    window.go_to(60_000)
    assert desk.instruments["ayodhya"].view.handle == "closed" and "S6" not in desk.log.toPlainText()
    assert "T/369(3b)" not in words(desk)
    window.go_to(unclamped[2])
    assert desk.instruments["ayodhya"].view.handle == "tgt"
    assert "You to Maintainer: Written report: S6 has failed" in desk.log.toPlainText()
    assert "Handed T/369(3b) to the loco pilot of 19001" in words(desk)
    click(qtbot, window, "see_form")
    assert window.papers.his.isVisible() and "not clamped" in words(window.papers)


def test_play_tells_every_step_in_turn_and_stops_at_the_end(qtbot, window):
    click(qtbot, window, "tab_replay")
    window.replay.go_to(-1)
    click(qtbot, window, "play")
    told, button = [], window.findChild(QPushButton, "play")
    window.replay.moved.connect(lambda _: told.append(window.findChild(QLabel, "status").text()))
    qtbot.waitUntil(lambda: bool(told))
    while button.text() == "Pause":
        window.replay.tick()
    told = [each.partition("  ")[2] for each in dict.fromkeys(told)]
    deeds = [str(each.text) for each in window.debrief.actions]
    assert [each for each in told if each in deeds] == deeds
    assert told[told.index("Handed T/369(3b) to the loco pilot of 19001.") + 1].startswith("Unsafe: ")


def test_his_steps_stand_beside_the_models(qtbot, unclamped):
    window = opened(qtbot, *unclamped[:2])
    click(qtbot, window, "tab_steps")
    qtbot.mouseClick(window.findChild(QCheckBox, "only_differences"), LEFT, pos=QPoint(8, 8))
    table = window.steps.table
    shown = [row for row in range(table.rowCount()) if not table.isRowHidden(row)]
    left_out = [table.item(row, 4).text() for row in shown if not table.item(row, 1).text()]
    assert [("repeat" in each, "clamp" in each) for each in left_out] == [(True, False), *[(False, True)] * 2]
    table.setCurrentCell(shown[2], 1)
    qtbot.keyClick(table, Qt.Key.Key_Return)
    assert window.replay.isVisible() and window.time == unclamped[2]


def test_his_form_stands_beside_the_right_one_with_the_slip_marked(qtbot, tmp_path):
    def marked(preview):
        image = preview.widget().grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
        return memoryview(image.constBits()).cast("I").tolist().count(QColor(HIGHLIGHT).rgb())

    drill = find_drill("katra:failed-starter")
    commands = [
        (time, replace(each, values={**each.values, "points": "23"}) if isinstance(each, c.Issue) else each)
        for time, each in models_commands(drill)
    ]
    with Office(tmp_path) as office:
        window = opened(qtbot, office, work(Duty.begin_drill(office, drill, "practice"), commands).finish())
    click(qtbot, window, "tab_forms")
    (handed,) = window.debrief.forms
    assert handed.right[1] == {**handed.values, "points": "21"} and handed.values["serial"] == "1"
    # About one word's worth on each side.
    assert all(50 < marked(each) < 600 for each in (window.papers.his, window.papers.right))
    save_report(window.debrief, tmp_path / "report.pdf")
    *_, written, right = pages_of(tmp_path / "report.pdf")
    assert "As it was written" in written and "As it should have been" in right


def test_results_of_the_first_release_open_whole(qtbot, tmp_path):
    with Office(first_release(tmp_path)) as office:
        attempts = office.history(office.trainees()[0].id)
        windows = [opened(qtbot, office, each.id) for each in attempts]
    for window, attempt in zip(windows, attempts, strict=True):
        assert len(window.findings.cards) == len(attempt.findings) and window.debrief.duties is None
        assert all(each.command for each in window.debrief.actions)
        for page in filter(None, (window.papers, window.steps, window.replay)):
            window.turn_to(page)
            window.grab()
        window.go_to(attempt.left_at)
        assert window.replay.panel and "did not record the block instruments" in words(window)
        save_report(window.debrief, tmp_path / "old.pdf")
    first = windows[0]
    assert first.debrief.forms[0].values["signal"] == "S6" and first.steps.pairs
    assert "Maintainer" in first.replay.desk.log.toPlainText()


def test_dragging_the_cursor_replays_the_panel(qtbot, window):
    home, replay = next(each for each in window.debrief.signals if each.name == "S12"), window.replay
    window.go_to(60_000)
    click(qtbot, window, "graph")
    window.grab()
    assert replay.panel.view.signals["S12"].aspect == "red"
    viewport, place_of = replay.charts.view.viewport(), replay.charts.place_of
    start, end = place_of(60_000, 2), place_of((home.start + home.end) // 2, 2)
    qtbot.mouseMove(viewport, start)
    qtbot.mousePress(viewport, LEFT, pos=start)
    for place in ((start + end) / 2, end):
        qtbot.wait(30)  # pyqtgraph drops moves that come too fast
        qtbot.mouseMove(viewport, place)
    assert replay.panel.view.signals["S12"].aspect == "yellow"
    qtbot.mouseRelease(viewport, LEFT, pos=end)
    qtbot.mouseClick(viewport, LEFT, pos=start)
    assert window.time == pytest.approx(60_000, abs=15_000)


def test_the_steps_go_from_action_to_action(qtbot, window):
    times = sorted({0, *(each.time for each in window.debrief.actions)})
    window.go_to(0)
    for name in ("later", "later", "earlier"):
        click(qtbot, window, name)
    assert window.time == times[1]
    assert [each.name for each in window.debrief.faults] == ["S6"]


def test_nothing_in_the_replay_can_be_worked(qtbot, window):
    window.go_to(0)
    panel, instrument = window.replay.panel, window.replay.desk.instruments["ayodhya"]
    with qtbot.assertNotEmitted(panel.commanded), qtbot.assertNotEmitted(instrument.commanded):
        qtbot.mouseClick(panel.viewport(), LEFT, pos=panel.place_of("S12"))
        qtbot.keyClicks(panel, "S12")
        qtbot.keyClick(panel, Qt.Key.Key_Return)
        qtbot.mouseClick(instrument.viewport(), LEFT, pos=instrument.place_of("ayodhya.KEY"))
    assert not panel.held()


def test_the_report_is_saved_or_the_cause_is_told(qtbot, window, tmp_path, monkeypatch):
    for out in (tmp_path / "report.pdf", tmp_path / "missing" / "report.pdf"):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, out=out: (str(out), ""))
        qtbot.mouseClick(window.findChild(QPushButton, "report"), LEFT)
    assert "Cannot write" in words(window)
    *record, annexed = pages_of(tmp_path / "report.pdf")
    parts = ("<b>{x}", "Not passed", "Unsafe", "Duties done well", "Forms issued", "Training copy")
    assert all(each in "".join(record) for each in parts) and "T/369(3b)" in annexed
    assert "Trainee's signature" in record[-1] and "Instructor's signature" in record[-1]
    assert "Trainee's name:" in record[-1] and f"{window.debrief.attempt.score} out of 100" in record[-1]


def test_a_long_report_loses_no_finding(window, tmp_path):
    attempt = window.debrief.attempt
    findings = tuple(replace(attempt.findings[0], rule=f"R{n:03}") for n in range(80))
    save_report(replace(window.debrief, attempt=replace(attempt, findings=findings)), tmp_path / "long.pdf")
    pages = pages_of(tmp_path / "long.pdf")
    assert len(pages) > 1
    assert all("What was done" in each for each in pages if "R0" in each)
    assert all(each.rule in "".join(pages) for each in findings)


def test_what_was_stored_in_english_reads_in_hindi(unclamped):
    set_language("hi")
    said = [str(each.text) for each in Debrief.read(*unclamped[:2]).actions]
    assert any("प्राइवेट" in each for each in said)


def test_a_layout_that_can_no_longer_be_read_costs_only_the_panel(qtbot, unclamped, monkeypatch):
    office, result, _ = unclamped
    stored = office.shift_of(result)
    monkeypatch.setattr(
        office, "shift_of", lambda _: replace(stored, record=replace(stored.record, layout="?"))
    )
    window = opened(qtbot, office, result)
    assert window.replay.panel is None
    assert window.findings.cards and window.debrief.signals


def test_a_free_shift_in_which_nothing_happened_is_not_a_pass(qtbot, tmp_path):
    with Office(tmp_path) as office:
        window = opened(qtbot, office, Duty.begin(office, katra(), "", STARTED).finish())
        assert window.findChild(QLabel, "title").text() == "Not marked"
        with pytest.raises(BadInput):
            DebriefWindow(office, 99, None)
