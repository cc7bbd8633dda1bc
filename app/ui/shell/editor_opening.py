"""Brings up the panel editor's window."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from app.layout.drafting.keeping import is_rehearsal
from app.ui.common.widgets import bring_up
from app.ui.editor.window import EditorWindow


def show_editor(editor: EditorWindow, layout: Path | None) -> None:
    editor.resize(editor.screen().availableSize())
    editor.showMaximized()
    if layout:
        editor.file_actions.open(layout)
    if not editor.file_actions.offer_recovery() and layout is None:
        editor.file_actions.new()


def open_editor(make: Callable[[], EditorWindow], data: Path, layout: Path | None) -> EditorWindow:
    """On this layout file, or else on the choice of a new station. There is only ever one."""
    windows = QApplication.topLevelWidgets()  # the editor may have opened this desk, and not the desk it
    editor = next((each for each in windows if isinstance(each, EditorWindow) and each.isVisible()), None)
    if editor is None:
        editor = make()
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        show_editor(editor, layout)
    elif layout is None:
        editor.file_actions.new()
    elif layout != editor.document.path and not is_rehearsal(layout, data):
        editor.file_actions.open(layout)
    bring_up(editor)
    return editor
