"""The forms that have been issued, to look at, save and print."""

import re
from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPageSize
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.base.errors import BadInput
from app.base.text import listed, tr
from app.office.errors import as_bad_input
from app.ui.common.saving import ask_where
from app.ui.common.theme import AMBER, FAINT
from app.ui.common.widgets import label
from app.ui.forms.preview import FormPreview
from app.ui.forms.wording import explained, worded
from forms.catalogue import find_form
from forms.errors import FormError
from forms.form import Form
from forms.markup import day_first
from forms.render import form_pdf, print_form

Issued = tuple[str, Mapping[str, str]]


class FormBook(QWidget):
    """`issued` gives each form's name and values, oldest first. The newest is listed at the top."""

    def __init__(self, issued: Callable[[], Sequence[Issued]], parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._issued = issued
        self._entries: list[Issued] = []
        self._open: tuple[Form, dict[str, str]] | None = None
        self.setObjectName("form_book")
        self.setWindowTitle(tr("Forms issued"))

        self._list = QTreeWidget()
        self._list.setObjectName("issued")
        self._list.setHeaderLabels(
            [tr("Form"), tr("Serial"), tr("Date"), tr("Time"), tr("Train"), tr("Signals")]
        )
        self._list.setRootIsDecorated(False)
        self._list.setUniformRowHeights(True)
        self._list.setAlternatingRowColors(True)
        self._list.setStyleSheet("QTreeView::item { padding: 3px 6px; }")
        self._list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._foil = QComboBox()
        self._foil.setObjectName("foil")
        self._save = QPushButton(tr("Save as PDF"))
        self._save.setObjectName("save_pdf")
        self._print = QPushButton(tr("Print"))
        self._print.setObjectName("print")
        self._status = label(name="status", wrap=True)
        self._preview = FormPreview()
        self._arrange()

        self._list.currentItemChanged.connect(self._open_current)
        self._foil.currentIndexChanged.connect(self._redraw)
        self._save.clicked.connect(self._save_pdf)
        self._print.clicked.connect(self._print_out)
        self.refresh()

    def refresh(self) -> None:
        """Reads the forms again. An older form that is being looked at stays open."""
        row = self._list.currentIndex().row()
        reading = self._entries[row] if row > 0 else None
        self._list.clear()
        self._entries = list(reversed(self._issued()))
        items = [QTreeWidgetItem(_summary(*entry)) for entry in self._entries]
        self._list.addTopLevelItems(items)
        if items:
            self._list.setCurrentItem(items[self._entries.index(reading) if reading in self._entries else 0])
        else:
            self._open_current()

    def _arrange(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self._foil, 1)
        buttons.addWidget(self._save)
        buttons.addWidget(self._print)
        left = QVBoxLayout()
        left.addWidget(self._list, 1)
        left.addWidget(self._status)
        left.addLayout(buttons)
        whole = QHBoxLayout(self)
        whole.addLayout(left, 2)
        whole.addWidget(self._preview, 3)
        self.resize(1240, 660)

    def _open_current(self) -> None:
        self._open = None
        self._foil.clear()
        self._tell("" if self._entries else tr("No form has been issued yet."))
        if (row := self._list.currentIndex().row()) >= 0:
            name, values = self._entries[row]
            try:
                form = find_form(name)
                self._open = form, form.clean(values)
                self._foil.addItems([worded(foil) for foil in form.foils])
            except FormError as error:
                self._tell(explained(error), AMBER)
        for widget in (self._foil, self._save, self._print):
            widget.setEnabled(self._open is not None)
        self._redraw()

    def _redraw(self) -> None:
        if self._open is None:
            self._preview.clear()
        else:
            self._preview.show_form(*self._open, self._foil.currentIndex())

    def _save_pdf(self) -> None:
        assert self._open is not None
        form, values = self._open
        name = re.sub(r"\W+", "-", f"{form.name.replace('/', '')} {values.get('serial', '')}").strip("-")
        try:
            if path := ask_where(self, tr("Save as PDF"), f"{name}.pdf"):
                with as_bad_input():
                    form_pdf(form, values, path)
                self._tell(tr("Saved as {file}.", file=str(path)))
        except BadInput as error:
            self._tell(str(error), AMBER)

    def _print_out(self) -> None:
        assert self._open is not None
        form, values = self._open
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        printer.setDocName(form.name)
        dialog = QPrintDialog(printer, self)
        dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
        accepted = dialog.exec() == QDialog.DialogCode.Accepted
        dialog.deleteLater()
        if not accepted:
            return
        try:
            if file := printer.outputFileName():  # Qt would write it with no care for what is there
                form_pdf(form, values, file)
            else:
                print_form(form, values, printer)
        except FormError as error:
            self._tell(explained(error), AMBER)
        else:
            self._tell(tr("Sent to the printer."))

    def _tell(self, text: str, colour: str = FAINT) -> None:
        self._status.setStyleSheet(f"color: {colour}")
        self._status.setText(text)


def _summary(name: str, values: Mapping[str, str]) -> list[str]:
    try:
        signals = find_form(name).signals(values)
    except FormError:  # a form from a later release is still listed, and says why when it is opened
        signals = []
    serial, date, time, train = (values.get(each, "") for each in ("serial", "date", "time", "train"))
    return [name, serial, day_first(date), time, train, listed(signals)]
