"""The desk as it was at one moment. It can be zoomed and asked about, but not worked."""

from bisect import bisect_right
from datetime import timedelta

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QHBoxLayout, QTextBrowser, QWidget

from app.base.text import tr
from app.layout.ids import Heading
from app.office.debrief import Debrief
from app.ui.common import theme
from app.ui.common.widgets import Card, label, named, push_button, set_flag
from app.ui.forms.wording import worded
from app.ui.instruments import make_instrument
from app.ui.panel.view import PanelWidget
from app.ui.telephone.parties import said_line
from forms.form import Form

LINES_KEPT = 60
CLICKS = (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonRelease, QEvent.Type.MouseButtonDblClick)
CHIEF_BLANKS = ("signal", "points", "line", "to_station", "private_number", "obstruction_km", "km", "gear")


class ReplayPanel(PanelWidget):
    def control_at(self, place: object) -> None:
        return None

    def push(self, name: str) -> None:
        """The keyboard comes this way."""

    def let_go(self) -> None:
        """A button that was held stays held."""


class DeskThen(QWidget):
    """What stands below the panel: the block instruments, the telephone's log and the last form given."""

    form_wanted = Signal(int)  # its place among the debrief's forms

    def __init__(self, debrief: Debrief) -> None:
        super().__init__()
        self._debrief, self._said, self._form = debrief, -1, -1
        recorded = debrief.recording.group("instruments")
        neighbours = debrief.station.yard.neighbours.items() if debrief.station else ()
        self.instruments = {name: make_instrument(each) for name, each in neighbours if name in recorded}
        self.log = named(QTextBrowser(), "talk", tr("Telephone"))
        self.log.setPlaceholderText(tr("Nobody has rung yet."))
        bar = self.log.verticalScrollBar()
        bar.rangeChanged.connect(lambda _, most: bar.setValue(most))
        telephone, self.paper = Card(), Card()
        telephone.column.addWidget(label(tr("Telephone"), "heading"))
        telephone.column.addWidget(self.log)
        if not recorded:
            missing = tr("The release that stored this result did not record the block instruments.")
            telephone.column.addWidget(label(missing, "faint", wrap=True))
        self._deed, self._blanks = label(name="heading", wrap=True), label(name="blanks", wrap=True)
        self._blanks.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._open = push_button(tr("See the form"), "see_form", lambda: self.form_wanted.emit(self._form))
        self.paper.setStyleSheet(f'QFrame#card[now="true"] {{ border: 2px solid {theme.AMBER}; }}')
        self.paper.column.addWidget(self._deed)
        self.paper.column.addWidget(self._blanks, 1)
        self.paper.column.addWidget(self._open)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(telephone, 52)
        row.addWidget(self.paper, 27)
        if not debrief.forms:
            self.paper.hide()
        for name, neighbour in neighbours:
            if instrument := self.instruments.get(name):
                instrument.setFocusPolicy(Qt.FocusPolicy.NoFocus)
                instrument.viewport().installEventFilter(self)
                row.insertWidget(0 if neighbour.side is Heading.WEST else -1, instrument, instrument.SHARE)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return event.type() in CLICKS

    def show_time(self, ms: int) -> None:
        debrief = self._debrief
        for name, instrument in self.instruments.items():
            instrument.show_view(debrief.recording.instrument_at(ms, name, instrument.view))  # type: ignore
        said = bisect_right(debrief.talk, ms, key=lambda each: each.time)
        if said != self._said:
            self._said, started = said, debrief.attempt.started
            lines = debrief.talk[max(0, said - LINES_KEPT) : said]
            self.log.setHtml(
                "<br>".join(said_line(each, started + timedelta(milliseconds=each.time)) for each in lines)
            )
            self.log.moveCursor(
                QTextCursor.MoveOperation.End
            )  # Qt scrolls to it when the page is first shown
            self.log.verticalScrollBar().setValue(self.log.verticalScrollBar().maximum())
        self._show_form(ms)

    def _show_form(self, ms: int) -> None:
        forms = self._debrief.forms
        self._form = bisect_right(forms, ms, key=lambda each: each.time) - 1
        handed = forms[self._form] if self._form >= 0 else None
        self._open.setVisible(handed is not None)
        set_flag(self.paper, "now", handed is not None and handed.time == ms)
        if handed is None:
            self._deed.setText(tr("No form has been issued yet."))
            self._blanks.clear()
        else:
            self._deed.setText(f"{self._debrief.attempt.clock(handed.time)}  {handed.deed}")
            self._blanks.setText(
                "\n".join([*_chief_blanks(handed.form, dict(handed.values)), str(handed.verdict)])
            )


def _chief_blanks(form: Form, values: dict[str, str]) -> list[str]:
    values["signal"] = ", ".join(form.signals(values))
    return [
        f"{worded(form.fields[name].label)}: {values[name][:60]}"
        for name in CHIEF_BLANKS
        if name in form.fields and values.get(name)
    ][:4]
