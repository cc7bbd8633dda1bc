"""New, Open and Save, and the questions that keep work from being lost."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from app.base.errors import BadInput
from app.base.text import say, tr
from app.layout.drafting.document import EMPTY, read_draft
from app.layout.drafting.keeping import (
    LayoutOnDisk,
    Unsaved,
    is_rehearsal,
    new_home,
    own_stations,
    save,
)
from app.layout.reader import find_layout, is_shipped, shipped_layouts
from app.ui.common.widgets import entry, message
from app.ui.editor.document import Document
from app.ui.editor.new_station import NewStation
from app.ui.editor.recovery import Recovery


def _offer(box: QMessageBox, text: str, name: str, chosen: Callable[[], object]) -> None:
    button = box.addButton(text, QMessageBox.ButtonRole.AcceptRole)
    button.setObjectName(name)
    button.clicked.connect(lambda: chosen())


class FileActions:
    def __init__(self, document: Document, data: Path, window: QWidget) -> None:
        self._document, self._data, self._window = document, data, window
        self.recovery = Recovery(document, data)

    def when_safe(self, go_on: Callable[[], object]) -> None:
        if not self._document.is_modified:
            go_on()
            return
        text = tr("{station} has changes that are not saved.", station=self._document.name)
        box = message(self._window, tr("Save the station?"), text, close=tr("Cancel"))
        _offer(box, tr("Save"), "save_first", lambda: self.save() and go_on())
        _offer(box, tr("Do not save"), "discard", go_on)

    def new(self) -> None:
        def ask() -> None:
            dialog = NewStation(self._window)
            dialog.chosen.connect(lambda text: self._document.open(text, None, kept=EMPTY))
            dialog.open()

        self.when_safe(ask)

    def fill_open_menu(self, menu: QMenu) -> None:
        for paths in (own_stations(self._data), [find_layout(each) for each in shipped_layouts()]):
            for path in paths:
                with suppress(BadInput):
                    name = read_draft(LayoutOnDisk(path).text, path).station.name
                    entry(menu, f"{name} ({path.parent.name})", partial(self.open, path))
            menu.addSeparator()
        entry(menu, tr("Open a layout file…"), self.choose_file)

    def choose_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self._window, tr("Open a layout file"), "", "TOML (*.toml)")
        if path:
            self.open(Path(path))

    def open(self, path: Path) -> None:
        def read() -> None:
            try:
                origin = LayoutOnDisk(path)
            except BadInput as error:
                message(self._window, tr("The station cannot be opened"), str(error))
            else:
                self._document.open(origin.text, origin)

        self.when_safe(read)

    def save(self) -> bool:
        """A new or a shipped station goes into a folder of its own among the user's stations."""
        return self.save_to(
            self._document.path if self._is_own else new_home(self._data, self._document.name.en)
        )

    @property
    def _is_own(self) -> bool:
        path = self._document.path
        return self._document.origin is not None and not (is_shipped(path) or is_rehearsal(path, self._data))

    def saved_layout(self) -> str | None:
        """A timetable or a drill is kept beside a station's file, so the drawing is saved first."""
        document = self._document
        is_kept = not document.is_modified and (self._is_own or is_shipped(document.path))
        return str(document.path) if document.station() and (is_kept or self.save()) else None

    def save_as(self) -> None:
        chosen, _ = QFileDialog.getSaveFileName(
            self._window, tr("Save as…"), str(Path.home() / self._document.path.name), "TOML (*.toml)"
        )
        path = Path(chosen if chosen.lower().endswith(".toml") else f"{chosen}.toml")
        if chosen and path != Path(chosen) and path.exists():  # the dialog asked about the other name
            self._document.tell(say("{file} already exists. Choose another name.", file=str(path)), True)
        elif chosen:
            self.save_to(path)

    def save_to(self, path: Path) -> bool:
        try:
            self._document.saved_as(save(self._document.text, path, self._document.origin))
        except BadInput as error:
            message(self._window, tr("The station was not saved"), str(error))
            return False
        self._document.tell(say("Saved as {file}.", file=str(path)))
        return True

    def offer_recovery(self) -> bool:
        if (found := self.recovery.left_behind()) is None:
            return False
        path, unsaved = found
        name = read_draft(unsaved.text, path).station.name
        text = tr("The editor stopped while {station} had changes that were not saved.", station=name)
        box = message(self._window, tr("Unsaved work"), text, close=tr("Decide later"))
        _offer(box, tr("Bring it back"), "recover", partial(self._recover, path, unsaved))
        _offer(box, tr("Throw it away"), "discard", partial(self.recovery.discard, path))
        return True

    def _recover(self, path: Path, unsaved: Unsaved) -> None:
        origin = None
        with suppress(BadInput):  # with its file gone, it is a new station
            origin = LayoutOnDisk(unsaved.origin) if unsaved.origin else None
        self._document.open(unsaved.text, origin, kept=origin.text if origin else EMPTY)
        self.recovery.discard(path)
