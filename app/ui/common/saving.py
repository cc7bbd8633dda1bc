"""Asking where a file is to go, and saying how that went."""

from collections.abc import Callable
from pathlib import Path

from platformdirs import user_documents_path
from PySide6.QtWidgets import QFileDialog, QWidget

from app.base.errors import BadInput
from app.base.text import tr

_last_folder: Path | None = None


def usual_folder() -> Path:
    """Where the last file went. Left to itself, a dialog would offer the program's own folder."""
    return next(
        (each for each in (_last_folder, user_documents_path()) if each and each.is_dir()), Path.home()
    )


def ask_where(parent: QWidget, title: str, name: str) -> Path | None:
    """None if the user thought better of it. Raises BadInput."""
    global _last_folder
    suffix = Path(name).suffix
    chosen, _ = QFileDialog.getSaveFileName(parent, title, str(usual_folder() / name), f"*{suffix}")
    if not chosen:
        return None
    out = Path(chosen)
    _last_folder = out.parent
    if out.suffix.lower() != suffix:
        out = Path(chosen + suffix)
        # The file dialog asked about replacing the name as it was typed, not this one.
        if out.exists():
            raise BadInput("{file} already exists. Choose another name.", file=str(out))
    return out


def save_as(parent: QWidget, title: str, name: str, write: Callable[[Path], str | None]) -> str:
    """What to tell the user, with any warning that `write` gives; empty if they thought better of it."""
    try:
        if (out := ask_where(parent, title, name)) is None:
            return ""
        warning = write(out)
    except BadInput as error:
        return str(error)
    return " ".join(filter(None, [tr("Saved as {file}.", file=str(out)), warning]))


def ask_for_toml(parent: QWidget, title: str) -> str:
    return QFileDialog.getOpenFileName(parent, title, str(usual_folder()), "TOML (*.toml)")[0]
