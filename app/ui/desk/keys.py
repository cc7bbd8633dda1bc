"""Keys that go straight to a part of the desk."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QTableView, QToolButton, QWidget

BUTTONS = {"register": "Ctrl+R", "forms": "Ctrl+F", "instructor": "Ctrl+I", "shift": "F10", "how": "Ctrl+H"}


def on_key(within: QWidget, keys: str, act: Callable[[], object]) -> QShortcut:
    shortcut = QShortcut(QKeySequence(keys), within, autoRepeat=False)
    shortcut.activated.connect(act)
    return shortcut


def add_keys(
    desk_screen: QWidget, parts: dict[str, Sequence[QWidget]], unfold: Callable[[QWidget], None]
) -> None:
    """A key with several parts goes to each in turn."""
    for keys, widgets in parts.items():
        on_key(desk_screen, keys, partial(_focus_next, widgets, unfold))
    for name, keys in BUTTONS.items():
        if button := desk_screen.findChild(QToolButton, name):
            on_key(desk_screen, keys, button.showMenu if button.menu() else button.click)
            button.setToolTip(f"{button.toolTip()} ({keys})" if button.toolTip() else keys)


def add_row_menu_keys(table: QTableView) -> None:
    """Each opens the menu of the row that the arrows have reached."""

    def ask() -> None:
        table.selectRow(max(0, table.currentIndex().row()))
        table.customContextMenuRequested.emit(table.visualRect(table.currentIndex()).center())

    for keys in ("Return", "Enter", "Shift+F10"):
        on_key(table, keys, ask).setContext(Qt.ShortcutContext.WidgetShortcut)


def _focus_next(widgets: Sequence[QWidget], unfold: Callable[[QWidget], None]) -> None:
    able = [each for each in widgets if each.focusPolicy() != Qt.FocusPolicy.NoFocus]
    here = next((n for n, each in enumerate(able) if each.hasFocus()), -1)
    if able:
        widget = able[(here + 1) % len(able)]
        unfold(widget)
        widget.clearFocus()  # so that a board which had it from the mouse now shows its mark
        widget.setFocus(Qt.FocusReason.TabFocusReason)
