"""The timetable editor."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.reader import find_layout, is_shipped, load_station
from app.layout.timetables.saving import save_timetable
from app.layout.timetables.sheet import COLUMNS, DAYS, MOST_TRAINS, rows_of_file
from app.layout.timetables.timetable import service_from, timetable_file
from app.office.sheets import has_leading_zero
from app.ui.tables.editing import EditingDialog
from app.ui.tables.trains import TrainsEditor


class TimetableDialog(EditingDialog):
    saved = Signal(str)  # the layout that it is beside

    def __init__(self, parent: QWidget | None, layout: str, data: Path) -> None:
        station, path = load_station(layout), find_layout(layout)
        super().__init__(parent, self._write, lambda: self.trains.model.rows != self._on_disk)
        self._station, self._layout, self._data = station, path, data
        self.setWindowTitle(tr("Timetable of {station}", station=station.name))
        self.trains = TrainsEditor(station, (*COLUMNS, DAYS))
        self.column.insertWidget(0, self.trains, 1)
        if is_shipped(path):
            self.status.setText(tr("This is a shipped station, so saving makes your own copy of it."))
        try:
            if file := timetable_file(path):
                self.trains.model.replace(0, 0, [cells for _, cells in rows_of_file(file)])
        except BadInput as error:
            self.status.setText(str(error))
        self._on_disk = list(self.trains.model.rows)
        self.trains.model.changed.connect(self._forget_the_news)

    def _forget_the_news(self) -> None:
        if not is_shipped(self._layout):
            self.status.clear()

    def _write(self) -> bool:
        rows = self.trains.model.rows
        if self.trains.go_to_mistake():
            self.status.setText(tr("Not saved. First mend what is marked in red."))
            return False
        try:
            if len(rows) > MOST_TRAINS:
                raise BadInput("the timetable has more than the limit of 10,000 trains")
            services = [service_from(row, self._station) for row in rows]
            self._layout = save_timetable(services, self._layout, self._station, self._data)
        except BadInput as error:
            self.status.setText(str(error))
            return False
        self._on_disk = list(rows)
        news = [tr("Saved as {file}.", file=str(timetable_file(self._layout)))]
        if number := next(filter(has_leading_zero, (each.train for each in services)), ""):
            news.append(
                tr(
                    "Excel would drop the first zero of {number}: edit it here, or import an xlsx file.",
                    number=number,
                )
            )
        self.status.setText(" ".join(news))
        self.saved.emit(str(self._layout))
        return True
