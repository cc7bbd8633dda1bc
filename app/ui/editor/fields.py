"""One editor for each kind of value in a layout file."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QMenu, QWidget

from app.base.errors import Refused
from app.base.files import plain_digits
from app.base.text import Name, listed, tr
from app.ui.common.captions import VALUES
from app.ui.common.widgets import entry, menu_button

Choices = Callable[[], Sequence[Any]]


class Field(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.row = QHBoxLayout(self)
        self.row.setContentsMargins(0, 0, 0, 0)
        self.row.setSpacing(3)

    def hold(self, widget: QWidget) -> None:
        self.row.addWidget(widget)
        if self.focusProxy() is None:
            self.setFocusProxy(widget)

    def typing_box(self, hint: str = "") -> QLineEdit:
        box = QLineEdit(maxLength=2000, placeholderText=hint)
        box.setMinimumWidth(60)
        box.editingFinished.connect(self.finish_typing)
        self.hold(box)
        return box

    def finish_typing(self) -> None:
        typed = [box for box in self.findChildren(QLineEdit) if box.isModified()]
        for box in typed:
            box.setModified(False)
        if typed:
            self.edited.emit()

    def put(self, value: Any) -> None:
        raise NotImplementedError

    def value(self) -> Any:
        """As the file has it. None leaves the key out."""
        raise NotImplementedError


def _fill(box: QLineEdit, text: str) -> None:
    if box.text() != text:
        box.setText(text)
        box.setCursorPosition(0)


def _typed(box: QLineEdit) -> str:
    return " ".join(box.text().split())


class TextField(Field):
    """With `choices`, a menu beside it offers some."""

    def __init__(self, choices: Choices | None = None, describe: Callable[[str], str] = str) -> None:
        super().__init__()
        self.box, self._choices, self._describe = self.typing_box(), choices, describe
        if choices:
            self.hold(menu_button("", "choices", self._offer))

    def _offer(self, menu: QMenu) -> None:
        menu.setStyleSheet("menu-scrollable: 1")
        for each in self._choices() if self._choices else ():
            entry(
                menu,
                self._describe(each),
                partial(self._take, each),
                each in re.split(r"[\s,;]+", self.box.text()),
            )

    def _take(self, choice: str) -> None:
        self.box.setText(choice)
        self.edited.emit()

    def put(self, value: Any) -> None:
        _fill(self.box, "" if value is None else str(value))

    def value(self) -> Any:
        return _typed(self.box) or None


class Code(TextField):
    """An id, a place or a time."""

    def value(self) -> Any:
        return plain_digits(_typed(self.box)) or None


class Number(TextField):
    def value(self) -> Any:
        text = plain_digits(_typed(self.box))
        if not re.fullmatch(r"-?(\d{1,9}\.?\d*|\.\d+)", text):
            return text or None  # the file's own check says what is wrong with it
        return int(float(text)) if float(text).is_integer() else float(text)


class ListField(TextField):
    def _take(self, choice: str) -> None:
        names = self._names()
        super()._take(
            listed([each for each in names if each != choice] if choice in names else [*names, choice])
        )

    def _names(self) -> list[str]:
        spelt = {each.lower(): each for each in (self._choices() if self._choices else ())}
        return [
            spelt.get(each.lower(), each) for each in re.findall(r"[^\s,;]+", plain_digits(self.box.text()))
        ]

    def put(self, value: Any) -> None:
        super().put(listed(value or ()))

    def value(self) -> Any:
        return list(dict.fromkeys(self._names()))


class Lies(ListField):
    def put(self, value: Any) -> None:
        super().put([point + lie for point, lie in value.items()])

    def value(self) -> Any:
        if any(each[-1].upper() not in "NR" for each in self._names()):
            raise Refused("Write each point with the way that it must lie, such as 21N, 22R.")
        return {each[:-1]: each[-1].upper() for each in self._names()}


class TwoLanguages(Field):
    def __init__(self) -> None:
        super().__init__()
        self.english, self.hindi = self.typing_box(tr("In English")), self.typing_box(tr("In Hindi"))

    def put(self, value: Any) -> None:
        name = value if isinstance(value, Name) else Name(value) if isinstance(value, str) else Name(*value)
        _fill(self.english, name.en)
        _fill(self.hindi, name.hi)

    def value(self) -> Any:
        english, hindi = _typed(self.english), _typed(self.hindi)
        return [english or hindi, hindi] if hindi else english or None


class Switch(Field):
    def __init__(self) -> None:
        super().__init__()
        self.box = QCheckBox()
        self.box.clicked.connect(self.edited)
        self.hold(self.box)

    def put(self, value: Any) -> None:
        self.box.setChecked(bool(value))

    def value(self) -> Any:
        return self.box.isChecked()


class SteadyList(QComboBox):
    """Scrolling the pane must not change the value that passes under the mouse."""

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=6, maxVisibleItems=20)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class OneOf(Field):
    def __init__(self, choices: Choices, worded: bool = True) -> None:
        super().__init__()
        self.box, self._choices, self._worded = SteadyList(), choices, worded
        self.box.activated.connect(self.edited)
        self.hold(self.box)

    def put(self, value: Any) -> None:
        choices = list(dict.fromkeys([*self._choices(), value]))
        self.box.clear()
        for each in choices:
            self.box.addItem(
                "—" if each is None else str(VALUES.get(each, each) if self._worded else each), each
            )
        self.box.setCurrentIndex(choices.index(value))

    def value(self) -> Any:
        return self.box.currentData()
