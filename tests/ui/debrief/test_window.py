from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QPushButton, QToolButton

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
from tests.desk_script import STARTED, katra
from tests.forms import reading
from tests.office.attempts import models_commands, work

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(scope="module")
def unclamped(tmp_path_factory):
    """The starter fails, and its authority is issued with the points not clamped."""
    with Office(tmp_path_factory.mktemp("records")) as office:
        drill = find_drill("katra:fail-S6")
        commands = [each for each in models_commands(drill) if "clamp" not in line_of(each[1])]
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


def test_a_finding_leads_to_its_moment_its_rule_and_another_try(qtbot, window, unclamped):
    _, result, issued = unclamped
    assert (window.width(), window.height()) == (1366, 700)
    assert "Not passed" in window.findChild(QLabel, "title").text()
    window.go_to(0)
    card = next(each for each in window.findings.cards if each.finding.grade == "unsafe")
    qtbot.mouseClick(card, LEFT)
    assert window.panel.view.tracks["L1T"] == "red"
    with qtbot.waitSignal(window.rule_requested) as rule:
        qtbot.mouseClick(card.findChild(QToolButton, "rule"), LEFT)
    with qtbot.waitSignal(window.try_again) as again:
        qtbot.mouseClick(window.findChild(QPushButton, "try_again"), LEFT)
    assert (rule.args, again.args) == ([card.finding.citation.page], [result, issued])


def test_dragging_the_cursor_replays_the_panel(qtbot, window):
    home = next(each for each in window.debrief.signals if each.name == "S12")
    window.go_to(60_000)
    assert window.panel.view.signals["S12"].aspect == "red"
    viewport, place_of = window.charts.view.viewport(), window.charts.place_of
    start, end = place_of(60_000, 2), place_of((home.start + home.end) // 2, 2)
    qtbot.mouseMove(viewport, start)
    qtbot.mousePress(viewport, LEFT, pos=start)
    for place in ((start + end) / 2, end):
        qtbot.wait(30)  # pyqtgraph drops moves that come too fast
        qtbot.mouseMove(viewport, place)
    assert window.panel.view.signals["S12"].aspect == "yellow"
    qtbot.mouseRelease(viewport, LEFT, pos=end)
    qtbot.mouseClick(viewport, LEFT, pos=start)
    assert window.time == pytest.approx(60_000, abs=15_000)


def test_the_steps_go_from_action_to_action(qtbot, window):
    times = sorted({0, *(each.time for each in window.debrief.actions)})
    window.go_to(0)
    for name in ("later", "later", "earlier"):
        qtbot.mouseClick(window.findChild(QPushButton, name), LEFT)
    assert window.time == times[1]
    assert [each.name for each in window.debrief.faults] == ["S6"]


def test_the_panel_cannot_be_worked(qtbot, window):
    with qtbot.assertNotEmitted(window.panel.commanded):
        qtbot.mouseClick(window.panel.viewport(), LEFT, pos=window.panel.place_of("S12"))
        qtbot.keyClicks(window.panel, "S12")
        qtbot.keyClick(window.panel, Qt.Key.Key_Return)
    assert not window.panel.held()


def test_the_report_is_saved_or_the_cause_is_told(qtbot, window, tmp_path, monkeypatch):
    for out in (tmp_path / "report.pdf", tmp_path / "missing" / "report.pdf"):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, out=out: (str(out), ""))
        qtbot.mouseClick(window.findChild(QPushButton, "report"), LEFT)
    assert "Cannot write" in window.findChild(QLabel, "told").text()
    (page,) = pages_of(tmp_path / "report.pdf")
    assert all(each in page for each in ("<b>{x}", "Not passed", "Unsafe", "Training copy"))


def test_a_long_report_loses_no_finding(window, tmp_path):
    attempt = window.debrief.attempt
    findings = tuple(replace(attempt.findings[0], rule=f"R{n:03}") for n in range(80))
    save_report(replace(window.debrief, attempt=replace(attempt, findings=findings)), tmp_path / "long.pdf")
    pages = pages_of(tmp_path / "long.pdf")
    assert len(pages) > 1
    assert all("What was done" in each for each in pages)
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
    assert window.panel is None
    assert window.findings.cards and window.debrief.signals


def test_a_free_shift_in_which_nothing_happened_is_not_a_pass(qtbot, tmp_path):
    with Office(tmp_path) as office:
        window = opened(qtbot, office, Duty.begin(office, katra(), "", STARTED).finish())
        assert window.findChild(QLabel, "title").text() == "Not marked"
        with pytest.raises(BadInput):
            DebriefWindow(office, 99, None)
