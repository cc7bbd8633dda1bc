"""One widget for each kind of blank. None of them checks what is written: a mistake must go through."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QSizePolicy, QWidget

from app.ui.forms.keypad import add_keypad
from app.ui.forms.wording import worded
from forms.fields import Field
from forms.markup import day_first

FIGURES = ("number", "speed", "date", "time")


@dataclass(frozen=True)
class Editor:
    widget: QWidget
    read: Callable[[], str]
    write: Callable[[str], None]


class Picker(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(3)
        self.setMaxVisibleItems(16)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the page must not change an entry that happens to pass under the pointer."""
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        super().showPopup()


class Suggester(Picker):
    """Takes any text, and offers some. With `several`, a pick joins the list, or leaves it if it is there."""

    def __init__(self, several: bool) -> None:
        super().__init__()
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.setCompleter(None)  # type: ignore[arg-type]  # it would turn S1 into S12
        self._before = ""
        self.editTextChanged.connect(self._show_whole)
        if several:
            self.textActivated.connect(self._toggle)

    def offer(self, choices: Sequence[str]) -> None:
        items = list(dict.fromkeys(["", *choices]))
        if items != [self.itemText(index) for index in range(self.count())]:
            written = self.currentText()
            self.clear()
            self.addItems(items)
            self.setEditText(written)

    def showPopup(self) -> None:
        self._before = self.currentText()
        super().showPopup()

    def hidePopup(self) -> None:
        super().hidePopup()
        QTimer.singleShot(0, self, self._forget)  # Qt reports the pick just after the list closes

    def _show_whole(self, text: str) -> None:
        """A table's cell may be narrower than what is written in it."""
        self.setToolTip(f"<nobr>{escape(text)}</nobr>" if text else "")

    def _forget(self) -> None:
        if not self.view().isVisible():
            self._before = ""

    def _toggle(self, picked: str) -> None:
        had, picks = _parts(self._before), _parts(picked)
        self._forget()
        if all(each in had for each in picks):
            now = [each for each in had if picks and each not in picks]
        else:
            now = list(dict.fromkeys(had + picks))
        self.setEditText(", ".join(now))


def _parts(text: str) -> list[str]:
    return [part for each in text.split(",") if (part := each.strip())]


def make_editor(field: Field, choices: Sequence[str] | None, changed: Callable[[], None]) -> Editor:
    if field.options:
        editor = _option_editor(field, changed)
    elif choices is not None and field.filled_by != "book":
        editor = _suggesting_editor(field, choices, changed)
    else:
        editor = _line_editor(field, changed)
    editor.widget.setObjectName(f"field_{field.name}")
    editor.widget.setAccessibleName(worded(field.label))
    editor.widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    editor.widget.setMinimumSize(56, 28)
    return editor


def _option_editor(field: Field, changed: Callable[[], None]) -> Editor:
    box = Picker()
    if not field.default:
        box.addItem("", "")
    for option in field.options:
        box.addItem(worded(option.label), option.value)

    def write(value: str) -> None:
        box.setCurrentIndex(box.findData(value or field.default))

    write("")
    box.currentIndexChanged.connect(changed)
    return Editor(box, lambda: box.currentData() or "", write)


def _suggesting_editor(field: Field, choices: Sequence[str], changed: Callable[[], None]) -> Editor:
    box = Suggester(several=field.kind == "list")
    box.offer(choices)
    box.editTextChanged.connect(changed)
    line = box.lineEdit()
    assert line is not None
    if field.kind in FIGURES:  # the right figure need not be among those offered
        add_keypad(line)
    return Editor(box, box.currentText, _writer(field, line))


def _line_editor(field: Field, changed: Callable[[], None]) -> Editor:
    line = QLineEdit()
    if field.filled_by == "book":
        line.setReadOnly(True)
        line.setFrame(False)
        line.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    elif field.kind in FIGURES:
        add_keypad(line)
    write = _writer(field, line)
    write(field.default)
    line.textChanged.connect(changed)
    return Editor(line, line.text, write)


def _writer(field: Field, line: QLineEdit) -> Callable[[str], None]:
    def write(value: str) -> None:
        line.setText(day_first(value) if field.kind == "date" else value)
        line.setCursorPosition(0)

    return write
