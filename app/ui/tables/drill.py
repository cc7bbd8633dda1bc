"""The drill editor."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QMenu, QTabWidget, QWidget

from app.base.errors import BadInput
from app.base.key_faults import KeyFault
from app.base.text import tr
from app.training.drills.catalogue import drill_files
from app.training.drills.draft import ORIGIN, DrillDraft
from app.training.drills.reader import read_drill
from app.ui.common.widgets import OneLine, entry, menu_button, message, push_button
from app.ui.tables.drill_pages import AboutPage, SettingsPage
from app.ui.tables.editing import EditingDialog
from app.ui.tables.events import EventsEditor
from app.ui.tables.trains import TrainsEditor

PAUSE = 300  # milliseconds after the last key, before the whole drill is checked


class DrillDialog(EditingDialog):
    saved = Signal(Path)

    def __init__(self, parent: QWidget | None, layout: str, data: Path, path: Path | None = None) -> None:
        draft = DrillDraft(layout, data, path)
        super().__init__(parent, self._write, lambda: bool(self._changes()))
        self._layout, self._data = layout, data
        self.tabs, self._where = QTabWidget(), OneLine("", "faint")
        self._checking = QTimer(self, singleShot=True, interval=PAUSE)
        self._checking.timeout.connect(self.check)
        top = QHBoxLayout()
        top.addWidget(menu_button(tr("Open a drill"), "open_drill", self._offer_drills))
        top.addWidget(self._where, 1)
        self.column.insertLayout(0, top)
        self.column.insertWidget(1, self.tabs, 1)
        self.buttons.insertWidget(2, push_button(tr("Save as a new drill"), "save_copy", self._save_copy))
        self.tabs.currentChanged.connect(self._page_turned)
        self._show(draft)

    def _show(self, draft: DrillDraft) -> None:
        self._draft, station = draft, draft.station
        self.setWindowTitle(tr("A drill at {station}", station=station.name))
        while page := self.tabs.widget(0):
            self.tabs.removeTab(0)
            page.deleteLater()
        self.about, self.trains = AboutPage(draft.file), TrainsEditor(station)
        model = self.trains.model
        model.replace(0, 0, draft.rows("trains"))
        self.events = EventsEditor(station, draft.rows("events"), lambda: [r["train"] for r in model.rows])
        self.settings = SettingsPage(station.settings, draft.file.settings)
        self.tabs.addTab(self.about, tr("Title and time"))
        self.tabs.addTab(self.trains, tr("Trains"))
        self.tabs.addTab(self.events, tr("Events"))
        self.tabs.addTab(self.settings, tr("Settings"))
        for changed in (self.about.changed, model.changed, self.events.changed, self.settings.changed):
            changed.connect(self._checking.start)
        self._on_disk = self._values()
        shipped = tr("This is a shipped drill, so saving makes your own copy of it.")
        self._where.setText(str(draft.path) if draft.is_own else shipped if draft.path else tr("A new drill"))
        self.about.titles[0].setFocus()
        self.check()

    def _page_turned(self) -> None:
        page = self.tabs.currentWidget()
        if isinstance(page, EventsEditor):
            page.show_chosen()  # the trains may have changed

    def _values(self) -> dict[str, Any]:
        rows = {"trains": list(self.trains.model.rows), "events": list(self.events.rows)}
        return self.about.values | {"settings": self.settings.values} | rows

    def _changes(self) -> dict[str, Any]:
        return {key: value for key, value in self._values().items() if value != self._on_disk[key]}

    def check(self) -> QWidget | None:
        """Marks the first mistake, and gives the page that it is on."""
        self._checking.stop()
        self.status.clear()
        self.trains.model.mark(None)
        self.events.mark(None)
        page: QWidget | None = None
        try:
            if next(self.trains.model.faults(), None):
                self.status.setText(tr("There is a mistake among the trains."))
                page = self.trains
            else:
                self._draft.check(self._changes())
        except BadInput as error:
            page = self._mark(error)
        self.trains.explain()
        return page

    def _mark(self, error: BadInput) -> QWidget:
        self.status.setText(str(error.cause))
        match tuple(error.key) if isinstance(error, KeyFault) else ():
            case ("trains", int(row), *_):
                column = "arrive" if self.trains.model.rows[row]["arrive"] else "depart"
                self.trains.model.mark((row, column, str(error.cause)))
                self.status.setText(tr("There is a mistake among the trains."))
                return self.trains
            case ("events", int(row), *_):
                self.events.mark(row)
                self.status.setText(tr("Event {number}: {cause}", number=row + 1, cause=error.cause))
                return self.events
            case ("settings", *_):
                return self.settings
        return self.about

    def _save_copy(self) -> None:
        self.setFocus()
        self._write(as_copy=True)

    def _write(self, as_copy: bool = False) -> bool:
        if page := self.check():
            self.tabs.setCurrentWidget(page)
            return False
        if not self.about.title:
            self.tabs.setCurrentWidget(self.about)
            self.status.setText(tr("Give the drill a title, in either language."))
            return False
        if not self.trains.model.rows and not self.events.rows:
            self.tabs.setCurrentWidget(self.trains)
            self.status.setText(tr("Give the drill a train or an event."))
            return False
        try:
            path = self._draft.save(self._changes(), self.about.title, as_copy)
        except BadInput as error:
            self.status.setText(str(error))
            return False
        for rows in (self.trains.model.rows, self.events.rows):
            rows[:] = [row | {ORIGIN: number} for number, row in enumerate(rows)]
        self._on_disk = self._values()
        self._where.setText(str(path))
        self.status.setText(tr("Saved as {file}.", file=str(path)))
        self.saved.emit(path)
        return True

    def _offer_drills(self, menu: QMenu) -> None:
        menu.setStyleSheet("menu-scrollable: 1")
        entry(menu, tr("A new drill"), partial(self.leave, partial(self.open_drill, None)))
        entry(menu, tr("Open a drill file…"), partial(self.leave, self._choose_file))
        menu.addSeparator()
        for path in drill_files(self._layout, self._data):
            try:
                title = str(read_drill(path).title)
            except BadInput:
                title = path.name  # it can still be opened, to be mended
            entry(menu, title, partial(self.leave, partial(self.open_drill, path)), path == self._draft.path)

    def _choose_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self, tr("Open a drill file"), "", "TOML (*.toml)")
        if path:
            self.open_drill(Path(path))

    def open_drill(self, path: Path | None) -> None:
        try:
            self._show(DrillDraft(self._layout, self._data, path))
        except BadInput as error:
            message(self, tr("The drill cannot be opened"), str(error))
