"""One column of an entry as a line in the dialog, with what is needed to fill it by mouse."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QMenu, QPushButton, QWidget

from app.base.text import tr
from app.office.records import with_items
from app.rules.registers import Column, shown_time, stamp
from app.ui.common.widgets import entry, label, menu_button, push_button
from app.ui.forms.keypad import add_keypad

FIGURES = ("reading", "issued", "used", "stock", "private_number")


@dataclass(frozen=True)
class EntryContext:
    """What the Station Master has to hand."""

    gear: Sequence[str]
    now: Callable[[], datetime]
    signature: str
    items: Callable[[str], Sequence[str]] = lambda _: ()  # what could go in a list column, by its name


class Field(QWidget):
    """The editor is named after its column, and its button `<column>_now` or `<column>_sign`."""

    def __init__(self, column: Column, context: EntryContext) -> None:
        super().__init__()
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._context = context
        self._box: QComboBox | None = None
        self._sign: QPushButton | None = None
        self.edit = QLineEdit()  # with a limit of its own, it would cut pasted text short unseen
        choices = context.gear if column.kind == "gear" else [str(choice) for choice in column.choices]
        if choices and not column.by_maintainer:
            self._box = _choices(self.edit, choices)
        editor = self._box or self.edit
        editor.setObjectName(column.name)
        editor.setAccessibleName(str(column.heading))
        self.setFocusProxy(editor)
        self._row.addWidget(editor, 1)
        if column.by_maintainer:
            self.edit.setReadOnly(True)
            self.edit.setFrame(False)
            self.edit.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
            self.edit.setStyleSheet("background: transparent")
            self.edit.setPlaceholderText(tr("The maintainer writes this"))
        elif column.kind == "time":
            self.edit.setPlaceholderText(tr("HH:MM or DD-MM-YYYY HH:MM"))
            self._button(tr("Now"), f"{column.name}_now").clicked.connect(self.write_now)
        elif column.kind == "signature":
            self.edit.setReadOnly(True)
            self._sign = self._button(tr("Sign"), f"{column.name}_sign")
            self._sign.clicked.connect(self._write_signature)
        elif column.kind == "list" and context.items(column.name):
            self._row.addWidget(
                menu_button(tr("Add"), f"{column.name}_add", partial(self._offer, column.name))
            )
        elif column.name in FIGURES:
            add_keypad(self.edit)

    @property
    def text(self) -> str:
        return self.edit.text().strip()

    def put(self, text: str) -> None:
        if self._box:
            self._box.setCurrentIndex(self._box.findText(text))
        self.edit.setText(text)
        self.edit.setCursorPosition(0)
        if self._sign:
            self._sign.setEnabled(text != self._context.signature)

    def write_now(self) -> None:
        self.put(shown_time(stamp(self._context.now())))

    def _offer(self, column: str, menu: QMenu) -> None:
        menu.setStyleSheet("QMenu { menu-scrollable: 1; }")
        for item in self._context.items(column):
            entry(menu, item, partial(self._add, item))

    def _add(self, item: str) -> None:
        self.put(with_items(self.text, item))

    def _write_signature(self) -> None:
        self.put(self._context.signature)

    def _button(self, text: str, name: str) -> QPushButton:
        made = push_button(text, name)
        made.setMinimumWidth(70)
        self._row.addWidget(made)
        return made


def _choices(edit: QLineEdit, choices: Sequence[str]) -> QComboBox:
    box = QComboBox()
    box.setLineEdit(edit)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.addItems(choices)
    box.setCurrentIndex(-1)
    box.setMaxVisibleItems(15)
    # Completing in place would turn the gear "S1" into "S12" behind the writer's back.
    if completer := box.completer():
        completer.setCompletionMode(completer.CompletionMode.PopupCompletion)
    return box


def coloured_label(name: str, colour: str) -> QLabel:
    made = label(name=name, wrap=True)
    made.setStyleSheet(f"color: {colour}")
    return made
