"""Runs the check beside the window, and shows what it covered and found."""

from pathlib import Path

from PySide6.QtCore import QThread, QTimer, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QProgressBar, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.dispensations import dispensations_of
from app.layout.station import Station
from app.training.check.helpers import cores
from app.training.check.report import Failure, Report
from app.training.check.run import run_trials
from app.training.check.working import WorkingReport, check_drills, check_journeys
from app.ui.common import theme
from app.ui.common.widgets import push_button
from app.ui.editor.document import Document
from app.ui.editor.replay import Replay


class _Trials(QThread):
    def __init__(self, station: Station, path: Path | None, parent: QWidget) -> None:
        super().__init__(parent)
        self.station, self.progress = station, (0, 1)
        self.report: Report | None = None
        self.working: list[WorkingReport] = []
        self._path = path

    def run(self) -> None:
        report = run_trials(self.station, self._note, self.isInterruptionRequested, cores())
        drills = check_drills(self.station, None, self.isInterruptionRequested, cores())
        report.complete &= drills.complete
        self.report, self.working = report, [check_journeys(self.station, self._path), drills]

    def _note(self, done: int, total: int) -> None:
        self.progress = done, max(total, 1)


class CheckPane(QWidget):
    ended = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._trials: _Trials | None = None
        self._checked: Station | None = None
        self.report: Report | None = None
        self._failures: dict[int, Failure] = {}
        self.bar, self.lines = QProgressBar(), QListWidget()
        self.lines.setWordWrap(True)
        self.lines.setAccessibleName(tr("Check"))
        self._start = push_button(tr("Check"), "start_check", self.start)
        self._stop = push_button(tr("Cancel"), "cancel_check", self.stop)
        self._replay = push_button(tr("Replay on the panel"), "replay", self.replay)
        self._controller = QTimer(self, interval=100)
        self._controller.timeout.connect(self._look)
        top = QHBoxLayout()
        for each in (self._start, self.bar, self._stop, self._replay):
            top.addWidget(each)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(top)
        column.addWidget(self.lines)
        self.lines.currentRowChanged.connect(self._enable)
        self.lines.itemActivated.connect(self.replay)
        document.changed.connect(self._outdate)
        self._begin_list(
            tr("Check works every route on the real engine: with each other route, and with each fault.")
        )

    def _begin_list(self, text: str, colour: str = theme.FAINT) -> None:
        self._failures = {}
        self.lines.clear()
        self._add(text, colour)
        self._enable()

    def _add(self, text: str, colour: str) -> None:
        QListWidgetItem(text, self.lines).setForeground(QColor(colour))

    def _enable(self) -> None:
        self._start.setEnabled(self._trials is None)
        self._stop.setEnabled(self._trials is not None)
        self._replay.setEnabled(self.lines.currentRow() in self._failures)

    def start(self) -> None:
        if self._trials or (station := self._document.station()) is None:
            return
        saved = self._document.origin.path if self._document.origin else None
        self._checked, self.report, self._trials = station, None, _Trials(station, saved, self)
        self._trials.start(QThread.Priority.LowPriority)
        self._controller.start()
        self._begin_list(tr("Trying the routes"))

    def stop(self) -> None:
        if self._trials:
            self._trials.requestInterruption()
            self._trials.wait()
            self._look()

    def _outdate(self) -> None:
        """A verdict on an earlier drawing must not stand beside this one."""
        if self._checked and self._checked.text != self._document.text:
            self.stop()
            self._checked = self.report = None
            self.bar.reset()
            self._begin_list(tr("The station has changed since it was checked. Check it again."))

    def _look(self) -> None:
        trials = self._trials
        if trials is None:
            return
        over = trials.isFinished()
        self.bar.setMaximum(trials.progress[1])
        self.bar.setValue(trials.progress[0])
        if over:
            self._controller.stop()
            self._trials = None
            trials.deleteLater()
            self._show(trials.report, trials.working)
            self.ended.emit()

    def _show(self, report: Report | None, working: list[WorkingReport]) -> None:
        self.report, findings = report, [str(each.text) for each in self._document.review.findings]
        findings += (finding for each in working for finding in each.findings)
        count = len(findings) + (len(report.failures) if report else 0)
        if count:
            self._begin_list(tr("Findings: {count}.", count=count), theme.ALERT)
        elif report and report.complete:
            self._begin_list(tr("No findings."), theme.GOOD)
        else:
            self._begin_list(
                tr("The check did not finish, so it proves nothing about the rest."), theme.AMBER
            )
        for finding in findings:
            self._add(finding, theme.AMBER)
        for failure in report.failures if report else ():
            self._failures[self.lines.count()] = failure
            self._add(f"{' + '.join(failure.routes)}: {failure.text}", theme.ALERT)
        drawing = tr(
            "Drawing: track ends and joints, names, each signal's routes, overlaps and minimum signals."
        )
        allowed = map(str, dispensations_of(self._checked.yard) if self._checked else ())
        covered = [
            *(line for each in working for line in each.coverage),
            *(report.coverage() if report else ()),
        ]
        for each in (tr("What was covered:"), drawing, *allowed, *covered):
            self._add(each, theme.INK)
        if self._failures:
            self.lines.setCurrentRow(min(self._failures))

    def replay(self) -> None:
        failure = self._failures.get(self.lines.currentRow())
        if failure and self._checked:
            Replay(self._checked, failure, self).show()
