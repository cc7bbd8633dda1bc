"""Small pieces that several parts of the desk use."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QAction, QKeyEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import (
    QFrame,
    QHeaderView,
    QLabel,
    QMenu,
    QMessageBox,
    QPlainTextEdit,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from app.base.text import language, tr

Window = TypeVar("Window", bound=QWidget)
LANGUAGE_KEYS = "Ctrl+L"
ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class _ToolButton(QToolButton):
    """Enter presses it, as it does a button on the panel. Qt's own answers only to the space bar."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            (self.showMenu if self.menu() else self.click)()


class _ArrowButton(_ToolButton):
    """The arrow is drawn, for neither of our typefaces has one."""

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        middle = QPointF(self.width() - 11 if self.text() else self.width() / 2, self.height() / 2)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.palette().buttonText())
            painter.drawPolygon([middle + QPointF(x, y) for x, y in ((-3.5, -1.5), (3.5, -1.5), (0, 3))])


class TickedLabel(QLabel):
    """Plain text after a tick, which is drawn for the same reason."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__(text, wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.setObjectName(name)
        self.setContentsMargins(18, 0, 0, 0)
        self.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        foot = QPointF(5, self.fontMetrics().ascent())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(self.palette().windowText(), 1.8))
            painter.drawPolyline([foot + QPointF(-4, -5), foot, foot + QPointF(7, -10)])


class _PushButton(QPushButton):
    """Likewise."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in ENTER_KEYS:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            self.click()


def label(text: str = "", name: str = "", wrap: bool = False) -> QLabel:
    """Plain text, so that a name from a user's layout is never read as markup."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setObjectName(name)
    made.setWordWrap(wrap)
    return made


def named(widget: Window, name: str, spoken: str = "") -> Window:
    """`spoken` is what a screen reader calls it."""
    widget.setObjectName(name)
    widget.setAccessibleName(spoken)
    return widget


def tool_button(
    text: str, name: str, clicked: Callable[[], object] | None = None, tip: str = ""
) -> QToolButton:
    button = _ToolButton()
    button.setText(_literal(text))
    button.setObjectName(name)
    button.setToolTip(tip)
    if clicked:
        button.clicked.connect(lambda: clicked())
    return button


def push_button(text: str, name: str, clicked: Callable[[], object] | None = None) -> QPushButton:
    button = _PushButton(_literal(text))
    button.setObjectName(name)
    button.setAutoDefault(False)
    if clicked:
        button.clicked.connect(lambda: clicked())
    return button


def language_button(clicked: Callable[[], object]) -> QToolButton:
    other = "हिन्दी" if language() == "en" else "English"
    return tool_button(other, "language", clicked, LANGUAGE_KEYS)


def reading(text: str = "") -> QPlainTextEdit:
    """For a passage of any length."""
    made = QPlainTextEdit(text, readOnly=True)
    made.setObjectName("reading")
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    made.document().setDocumentMargin(0)
    return made


def listing(name: str, headings: Sequence[str], widest: int) -> QTreeWidget:
    """A table to read. The column `widest` takes the spare room."""
    made = QTreeWidget()
    made.setRootIsDecorated(False)
    made.setWordWrap(True)
    made.setObjectName("listing")
    made.setAccessibleName(name)
    made.setHeaderLabels(list(headings))
    made.header().setStretchLastSection(False)
    made.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    made.header().setSectionResizeMode(widest, QHeaderView.ResizeMode.Stretch)
    return made


def message(parent: QWidget | None, title: str, text: str, close: str = "") -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, title, text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    button = box.addButton(close or tr("Close"), QMessageBox.ButtonRole.RejectRole)
    button.setObjectName("close")
    box.setDefaultButton(button)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box


def offer(box: QMessageBox, text: str, name: str) -> QPushButton:
    """One more button, which Enter does not press unless it has been chosen."""
    button = box.addButton(text, QMessageBox.ButtonRole.DestructiveRole)
    button.setObjectName(name)
    return button


def bring_up(widget: QWidget) -> None:
    window = widget.window()
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()


def lay_over(window: QWidget, part: QWidget, fill: bool) -> None:
    """Puts a window, with its title bar, over that part of another: all of it, or the middle of its top."""
    under = part.window()
    title_bar = under.geometry().top() - under.frameGeometry().top()
    room = QRect(part.mapToGlobal(QPoint()), part.size()).adjusted(0, title_bar, 0, 0)
    size = room.size() if fill else window.sizeHint().expandedTo(window.minimumSize()).boundedTo(room.size())
    window.setGeometry(
        room.left() + (room.width() - size.width()) // 2, room.top(), size.width(), size.height()
    )
    window.setProperty("laid", window.geometry())  # it is remembered only if the user moves it from there


def if_open(window: Window | None) -> Window | None:
    return window if window and window.isVisible() else None


def discard(window: QWidget | None) -> None:
    if window:
        window.close()
        window.deleteLater()


def menu_button(text: str, name: str, fill: Callable[[QMenu], None], arrow: bool = True) -> QToolButton:
    """Its menu is made afresh each time that it opens."""
    button = _ArrowButton() if arrow else _ToolButton()
    button.setText(_literal(text))
    button.setObjectName(name)
    button.setProperty("arrow", arrow)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setMenu(_live(QMenu(button), fill))
    # The menu takes the mouse, so the button never hears that it has left.
    button.menu().aboutToHide.connect(lambda: button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False))
    return button


def submenu(menu: QMenu, text: str, fill: Callable[[QMenu], None]) -> QMenu:
    made = _live(QMenu(_literal(text), menu), fill)
    menu.addMenu(made)
    return made


def entry(
    menu: QMenu, text: str, chosen: Callable[[], object] | None, checked: bool | None = None
) -> QAction:
    action = menu.addAction(_literal(text))
    action.setEnabled(chosen is not None)
    if checked is not None:
        action.setCheckable(True)
        action.setChecked(checked)
    if chosen:
        action.triggered.connect(lambda: chosen())
    return action


def _live(menu: QMenu, fill: Callable[[QMenu], None]) -> QMenu:
    def refill() -> None:
        for child in menu.findChildren(QMenu, options=Qt.FindChildOption.FindDirectChildrenOnly):
            child.deleteLater()
        menu.clear()
        fill(menu)

    menu.aboutToShow.connect(refill)
    return menu


def _literal(text: str) -> str:
    return text.replace("&", "&&")


def is_menu_key(event: QKeyEvent) -> bool:
    """Shift+F10, which stands in for the menu key that many laptops lack."""
    return event.key() == Qt.Key.Key_F10 and event.modifiers() == Qt.KeyboardModifier.ShiftModifier


@contextmanager
def reporting_errors() -> Iterator[None]:
    """For a method that Qt hands a painter. An error passed up through one crashes the process."""
    try:
        yield
    except Exception:
        sys.excepthook(*sys.exc_info())


def set_flag(widget: QWidget, name: str, on: bool) -> None:
    """Sets a property that the style sheet looks at."""
    if bool(widget.property(name)) != on:
        widget.setProperty(name, on)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


class OneLine(QLabel):
    """Takes what room there is, and ends in dots if that is too little."""

    def __init__(self, text: str, name: str) -> None:
        super().__init__(text)
        self.setObjectName(name)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text)


class WrappedButton(_ToolButton):
    """A button for a whole sentence, on as many lines as it needs."""

    def __init__(self, name: str, clicked: Callable[[], object], amber: bool = True) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setProperty("wanted", amber)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.clicked.connect(lambda: clicked())
        self._words = label(name="on_amber" if amber else "", wrap=True)
        self._words.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        inside = QVBoxLayout(self)
        inside.setContentsMargins(6, 2, 6, 2)
        inside.addWidget(self._words)

    def set_words(self, words: str) -> None:
        self._words.setText(words)
        self.setAccessibleName(words)


class Card(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("card")
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(8, 6, 8, 8)
        self.column.setSpacing(4)
