"""Opens either editor over a window. `layout` is a shipped station's name, or a saved layout's path."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.ui.common.widgets import message
from app.ui.tables.drill import DrillDialog
from app.ui.tables.timetable import TimetableDialog


def edit_timetable(
    parent: QWidget, layout: str, data: Path, saved: Callable[[str], object] | None = None
) -> QDialog:
    """If it was saved, `saved` is given the layout on closing: for a shipped station, the user's copy."""
    return _opened(parent, lambda: TimetableDialog(parent, layout, data), saved)


def edit_drill(
    parent: QWidget,
    layout: str,
    data: Path,
    saved: Callable[[Path], object] | None = None,
    drill: Path | None = None,
) -> QDialog:
    """If one was saved, `saved` is given its file on closing."""
    return _opened(parent, lambda: DrillDialog(parent, layout, data, drill), saved)


def _opened(
    parent: QWidget, make: Callable[[], TimetableDialog | DrillDialog], saved: Callable[..., object] | None
) -> QDialog:
    try:
        dialog = make()
    except BadInput as error:
        return message(parent, tr("The station cannot be opened"), str(error))
    files: list[object] = []
    dialog.saved.connect(files.append)
    dialog.finished.connect(lambda: saved(files[-1]) if saved and files else None)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()
    return dialog
