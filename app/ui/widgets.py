"""Small pieces that several parts of the desk use."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QLabel, QMenu, QToolButton, QVBoxLayout, QWidget


def label(text: str = "", name: str = "", wrap: bool = False) -> QLabel:
    """Plain text, so that a name from a user's layout is never read as markup."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setObjectName(name)
    made.setWordWrap(wrap)
    return made


def tool_button(
    text: str, name: str, clicked: Callable[[], object] | None = None, tip: str = ""
) -> QToolButton:
    button = QToolButton()
    button.setText(_literal(text))
    button.setObjectName(name)
    button.setToolTip(tip)
    if clicked:
        button.clicked.connect(lambda: clicked())
    return button


def menu_button(text: str, name: str, fill: Callable[[QMenu], None]) -> QToolButton:
    """Its menu is made afresh each time that it opens."""
    button = tool_button(text, name)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setMenu(_live(QMenu(button), fill))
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


def set_flag(widget: QWidget, name: str, on: bool) -> None:
    """Sets a property that the style sheet looks at."""
    if bool(widget.property(name)) != on:
        widget.setProperty(name, on)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


class Card(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("card")
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(8, 6, 8, 8)
        self.column.setSpacing(4)
