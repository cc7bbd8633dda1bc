"""Keys on the screen, so that a number, a time or a date can be written with the mouse alone."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QGridLayout, QLineEdit, QMenu, QPushButton, QWidget, QWidgetAction

from app.base.text import tr
from app.ui.common.theme import FAINT

KEYS = ("123:", "456-", "789/", "0.")


def add_keypad(line: QLineEdit) -> None:
    opener = QAction(_icon(), tr("Write with the mouse"), line)
    line.addAction(opener, QLineEdit.ActionPosition.TrailingPosition)
    opener.triggered.connect(partial(_open, line))


def _open(line: QLineEdit, _checked: bool = False) -> None:
    keypad = Keypad(line)
    line.selectAll()  # so that the first key starts afresh
    keypad.popup(line.mapToGlobal(QPoint(0, line.height())))


class Keypad(QMenu):
    """A menu, because that keeps itself on the screen and closes on a click outside."""

    def __init__(self, line: QLineEdit) -> None:
        super().__init__(line)
        self._line = line
        self.setObjectName("keypad")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        keys = QWidget()
        grid = QGridLayout(keys)
        grid.setSpacing(3)
        for down, row in enumerate(KEYS):
            for across, text in enumerate(row):
                key = _key(text, text)
                key.clicked.connect(self._write)
                grid.addWidget(key, down, across)
        rub_out, done = _key(tr("Rub out"), "rub_out"), _key(tr("Done"), "done")
        rub_out.clicked.connect(self._rub_out)
        done.clicked.connect(self.close)
        grid.addWidget(rub_out, len(KEYS) - 1, 2, 1, 2)
        grid.addWidget(done, len(KEYS), 0, 1, 4)
        holder = QWidgetAction(self)
        holder.setDefaultWidget(keys)
        self.addAction(holder)

    def _rub_out(self) -> None:
        self._line.backspace()

    def _write(self) -> None:
        if isinstance(key := self.sender(), QPushButton):
            self._line.insert(key.text())


def _key(text: str, name: str) -> QPushButton:
    key = QPushButton(text)
    key.setObjectName(f"key_{name}")
    key.setAutoDefault(False)
    key.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    key.setMinimumSize(40, 32)
    return key


def _icon() -> QIcon:
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        for key in range(9):
            painter.fillRect(4 + 10 * (key % 3), 4 + 10 * (key // 3), 6, 6, QColor(FAINT))
    return QIcon(picture)
