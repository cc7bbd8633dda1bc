"""Backing the records up and restoring them, from the window; and opening records that are damaged."""

from collections.abc import Callable
from datetime import date
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.office.errors import as_bad_input
from app.office.office import Office
from app.ui.common.saving import save_as, usual_folder
from app.ui.common.widgets import message, offer
from db.copies import FOLDER, SUFFIX
from db.errors import StoreError
from db.restoring import replace_damaged


def back_up(office: Office, window: QWidget) -> None:
    title = tr("Back up the records")
    if news := save_as(window, title, f"stationmaster-{date.today()}{SUFFIX}", office.back_up):
        message(window, title, news)


def ask_to_restore(office: Office, window: QWidget, restore: Callable[[Path], None]) -> None:
    if backup := _choose_backup(office.path.parent, window):
        text = tr(
            "All trainees, results, registers and forms will be replaced by those in {file}. "
            "The present records are backed up first.",
            file=str(backup),
        )
        box = message(window, tr("Restore a backup"), text, close=tr("Cancel"))
        offer(box, tr("Restore"), "restore").clicked.connect(lambda: restore(backup))


def restore(office: Office, backup: Path) -> str:
    """What to tell the user."""
    try:
        kept = office.restore(backup)
    except BadInput as error:
        return str(error)
    return tr("The backup is restored. The earlier records are kept in {file}.", file=str(kept))


def open_records(folder: Path, window: QWidget | None = None) -> Office:
    """Offers a way out if they are damaged. Raises BadInput, once the user has read it."""
    while True:
        try:
            return Office(folder, for_desk=True)
        except BadInput as error:
            error.was_shown = True
            if not (isinstance(error.__cause__, StoreError) and error.__cause__.is_damage):
                message(window, tr("The records cannot be opened"), str(error)).exec()
                raise
            if not _offer_to_mend(folder, error, window):
                raise


def _offer_to_mend(folder: Path, damage: BadInput, window: QWidget | None) -> bool:
    """False if the offer is declined."""
    either_way = tr("Either way, the damaged file is kept in {folder}.", folder=str(folder / FOLDER))
    box = message(window, tr("The records cannot be opened"), f"{damage}\n\n{either_way}")
    chosen: list[str] = []
    offer(box, tr("Restore a backup…"), "restore").clicked.connect(lambda: chosen.append("restore"))
    offer(box, tr("Start afresh"), "afresh").clicked.connect(lambda: chosen.append("afresh"))
    box.exec()
    backup = _choose_backup(folder, window) if "restore" in chosen else None
    if backup or "afresh" in chosen:
        try:
            with as_bad_input():
                replace_damaged(folder, backup)
        except BadInput as error:
            message(window, tr("Restore a backup"), str(error)).exec()
    return bool(chosen)


def _choose_backup(folder: Path, window: QWidget | None) -> Path | None:
    start = folder / FOLDER if (folder / FOLDER).is_dir() else usual_folder()
    path, _ = QFileDialog.getOpenFileName(window, tr("Restore a backup"), str(start), f"*{SUFFIX}")
    return Path(path) if path else None
