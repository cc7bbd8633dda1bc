"""What the trainee is told before a drill."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from app.base.text import Value, tr
from app.training.drills.drill import Drill
from app.ui.common.modes import Mode
from app.ui.common.rule_books import book_caution
from app.ui.common.widgets import label, push_button, reading


def particulars(drill: Drill) -> str:
    where = tr(
        "At {station}, from {time}. You have up to {minutes} minutes on the station's clock.",
        station=drill.station.name,
        time=f"{drill.start:%H:%M}",
        minutes=drill.minutes,
    )
    return f"{where}\n{book_caution(drill.station)}".strip()


class Briefing(QDialog):
    def __init__(self, drill: Drill, mode: Mode, begun: bool, parent: QWidget, note: Value = "") -> None:
        super().__init__(parent)
        self.setObjectName("briefing_dialog")
        self.setWindowTitle(tr("Briefing"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        go = push_button(tr("Go on") if begun else tr("Begin"), "primary", self.accept)
        go.setDefault(True)
        column = QVBoxLayout(self)
        column.setContentsMargins(18, 14, 18, 14)
        column.setSpacing(8)
        column.addWidget(label(str(drill.title), "title", wrap=True))
        column.addWidget(label(particulars(drill), "faint", wrap=True))
        column.addWidget(reading(str(drill.briefing)), 1)
        if note:
            column.addWidget(label(tr("Hand-over note"), "heading"))
            column.addWidget(reading(str(note)), 3)
        column.addWidget(label(f"{mode.name}: {mode.about}", "faint", wrap=True))
        column.addWidget(go, alignment=Qt.AlignmentFlag.AlignRight)
        self.resize(*((700, 480) if note else (620, 300)))
        go.setFocus()
