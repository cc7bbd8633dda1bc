"""Asking where a file is to go, and saying how that went."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from app.base.errors import BadInput
from app.base.text import tr


def save_as(parent: QWidget, title: str, name: str, write: Callable[[Path], None]) -> str:
    """What to tell the user; empty if they thought better of it."""
    suffix = Path(name).suffix
    chosen, _ = QFileDialog.getSaveFileName(parent, title, name, f"*{suffix}")
    if not chosen:
        return ""
    out = Path(chosen)
    if out.suffix.lower() != suffix:
        out = Path(chosen + suffix)
        # The file dialog asked about replacing the name as it was typed, not this one.
        if out.exists():
            return tr("{file} already exists. Choose another name.", file=str(out))
    try:
        write(out)
    except BadInput as error:
        return str(error)
    return tr("Saved as {file}.", file=str(out))
