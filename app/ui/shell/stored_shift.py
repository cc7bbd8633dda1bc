"""A stored shift that this release cannot go on with: it can be read, closed, or begun again."""

from datetime import timedelta
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QHBoxLayout, QTreeWidgetItem, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.office import Office
from app.office.records import StoredShift
from app.office.shift_log import log_of
from app.rules.register_list import FAILURES
from app.ui.common.modes import MODES
from app.ui.common.widgets import bring_up, discard, label, listing, push_button
from app.ui.forms.book import FormBook
from app.ui.registers.window import RegisterWindow


class StoredShiftWindow(QDialog):
    close_wanted = Signal(object)  # the StoredShift
    again_wanted = Signal(object)

    def __init__(self, office: Office, stored: StoredShift, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._office, self.stored = office, stored
        self.register: RegisterWindow | None = None
        self.book: FormBook | None = None
        record = stored.record
        self._left = record.started + timedelta(milliseconds=stored.reached)
        self.setObjectName("stored_shift")
        self.setWindowTitle(tr("That shift cannot be taken up"))
        self.log = listing(tr("The shift's log"), [tr("Time"), tr("The shift's log")], widest=1)
        for action in log_of(stored):
            time = record.started + timedelta(milliseconds=action.time)
            QTreeWidgetItem(self.log, [f"{time:%H:%M:%S}", str(action.text)])
        what = tr(
            "{mode} at {station}, left at {time}.",
            mode=MODES[record.mode].name,
            station=record.name,
            time=f"{self._left:%H:%M}",
        )
        why = tr(
            "The program has changed since this shift was worked, and would now run it differently. "
            "You can read its log, registers and forms. All records are kept."
        )
        column = QVBoxLayout(self)
        column.addWidget(label(what, "title", wrap=True))
        column.addWidget(label(why, wrap=True))
        column.addWidget(self.log, 1)
        column.addLayout(self._buttons())
        self.resize(900, 600)

    def _buttons(self) -> QHBoxLayout:
        row, stored = QHBoxLayout(), self.stored
        row.addWidget(push_button(tr("Registers"), "registers", partial(self._open_register, FAILURES.name)))
        row.addWidget(push_button(tr("Forms issued"), "forms_issued", self._open_book))
        row.addStretch()
        if not stored.finished:
            close = partial(self.close_wanted.emit, stored)
            row.addWidget(push_button(tr("Close the shift as it stands"), "close_shift", close))
        again = partial(self.again_wanted.emit, stored)
        row.addWidget(push_button(tr("Begin it again"), "begin_again", again))
        row.addWidget(push_button(tr("Cancel"), "close", self.close))
        return row

    def _open_register(self, name: str) -> None:
        discard(self.register)
        self.register = RegisterWindow(
            self._office, name, None, lambda _: {}, (), lambda: self._left, "", self, shift=self.stored.id
        )
        self.register.other_wanted.connect(self._open_register)
        bring_up(self.register)

    def _open_book(self) -> None:
        self.book = self.book or FormBook(partial(self._office.issued_forms, self.stored.id), self)
        bring_up(self.book)
