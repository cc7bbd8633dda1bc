"""Saving what the instructor has set up as a drill."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QWidget,
)

from app.base.errors import BadInput
from app.base.text import Name, tr
from app.office.duty import Duty
from app.office.office import Office
from app.shift.commands import Command
from app.shift.parser import parse_line
from app.training.drills.writer import Given, scene_of, write_drill
from app.ui.common.saving import ask_where
from app.ui.common.widgets import label, push_button


def commands_taken(duty: Duty, office: Office) -> Given:
    """From the record, so that those given before an interruption are among them."""
    duty.save()
    latest = (office.interrupted(), office.last_shift(duty.shift.station.id))
    stored = next((each for each in latest if each and each.id == duty.clerk.shift), None)
    if stored is None:
        raise BadInput("another window has begun a later shift in the same records")
    lines = list(stored.commands)
    for moment, event in stored.events:
        if event["event"] == "CommandRefused" and (moment, event["command"]) in lines:
            lines.remove((moment, event["command"]))
    steps = ((moment, parse_line(line, duty.shift.station)) for moment, line in lines)
    return [(moment, step) for moment, step in steps if isinstance(step, Command)]


class SaveDialog(QDialog):
    saved = Signal(str)

    def __init__(self, duty: Duty, office: Office, layout: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._duty, self._office, self._layout = duty, office, layout
        self.setObjectName("saving")
        self.setWindowTitle(tr("Save as a drill"))
        self.titles = QLineEdit(), QLineEdit()
        self.briefings = QPlainTextEdit(tabChangesFocus=True), QPlainTextEdit(tabChangesFocus=True)
        self.problem = label(name="problem", wrap=True)
        about = tr(
            "The drill will hold the trains offered so far, and all that you have set, each at its time."
        )
        buttons = QHBoxLayout()
        buttons.addStretch()
        buttons.addWidget(push_button(tr("Cancel"), "cancel", self.reject))
        buttons.addWidget(push_button(tr("Save…"), "primary", self._save))
        form = QFormLayout(self)
        form.addRow(label(about, "faint", wrap=True))
        form.addRow(tr("Title in English"), self.titles[0])
        form.addRow(tr("Title in Hindi"), self.titles[1])
        form.addRow(tr("Briefing in English"), self.briefings[0])
        form.addRow(tr("Briefing in Hindi"), self.briefings[1])
        form.addRow(self.problem)
        form.addRow(buttons)
        self.resize(680, 380)

    def _save(self) -> None:
        title = _name(*(each.text() for each in self.titles))
        briefing = _name(*(each.toPlainText() for each in self.briefings))
        if not title.en:
            self.problem.setText(tr("Give the drill a title, in either language."))
            return
        duty = self._duty
        try:
            path = ask_where(self, tr("Save as a drill"), "drill.toml")
            if path is None:
                return
            scene = scene_of(duty.shift, commands_taken(duty, self._office), duty.drill, title, briefing)
            write_drill(scene, path, self._layout)
        except BadInput as error:
            self.problem.setText(str(error))
            return
        self.saved.emit(tr("Saved as {file}.", file=str(path)))
        self.accept()


def _name(english: str, hindi: str) -> Name:
    return Name(english.strip() or hindi.strip(), hindi.strip())
