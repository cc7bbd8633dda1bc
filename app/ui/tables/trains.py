"""The table of trains that a timetable and a drill both have."""

from pathlib import Path

from PySide6.QtCore import QAbstractItemModel
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.layout.timetables.sheet import rows_of_file
from app.layout.timetables.timetable import COLUMNS
from app.ui.common.widgets import label, message, push_button
from app.ui.tables.choices import choices, picker
from app.ui.tables.train_model import HEADINGS, Index, TrainModel

# In type sizes.
WIDTHS = {"train": 7, "type": 8, "from": 9, "to": 9, "arrive": 6, "depart": 7, "line": 6, "days": 9}


class _Cells(QStyledItemDelegate):
    def __init__(self, station: Station, columns: tuple[str, ...], parent: QWidget) -> None:
        super().__init__(parent)
        self._station, self._columns = station, columns

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column = self._columns[index.column()]
        offered = choices(column, self._station)
        if offered is None:
            return super().createEditor(parent, option, index)
        box = picker({"": tr("Any line"), **offered} if column == "line" else offered)
        box.setParent(parent)
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(index.data() or tr("Any line")))
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if not isinstance(editor, QComboBox):
            super().setModelData(editor, model, index)
        elif editor.currentIndex() >= 0:
            model.setData(index, editor.currentData())


class TrainsEditor(QWidget):
    def __init__(self, station: Station, columns: tuple[str, ...] = COLUMNS) -> None:
        super().__init__()
        self.model, self.view = TrainModel(station, columns), QTableView()
        self.problem = label(name="problem", wrap=True)
        self.problem.setMinimumHeight(self.fontMetrics().height() + 8)  # so that the rows do not jump
        self._next = push_button(tr("Go to the next mistake"), "next_mistake", self.go_to_mistake)
        self._remove = push_button(tr("Remove the train"), "remove_train", self._remove_chosen)
        self._set_up_view(station)
        buttons = QHBoxLayout()
        buttons.addWidget(push_button(tr("Add a train"), "add_train", self._add))
        buttons.addWidget(self._remove)
        buttons.addWidget(push_button(tr("Add from a CSV or Excel file…"), "import", self._choose_file))
        buttons.addWidget(push_button(tr("Select all"), "select_all", self.view.selectAll))
        buttons.addStretch()
        buttons.addWidget(self._next)
        how = tr(
            "Double-click a cell to change it. A train with no arrival runs through at its departure time."
        )
        column = QVBoxLayout(self)
        column.addLayout(buttons)
        column.addWidget(label(how, "faint", wrap=True))
        column.addWidget(self.view, 1)
        column.addWidget(self.problem)
        self.model.changed.connect(self.explain)
        self.view.selectionModel().currentChanged.connect(self.explain)
        self.view.selectionModel().selectionChanged.connect(self.explain)
        self.explain()

    def _set_up_view(self, station: Station) -> None:
        self.view.setModel(self.model)
        self.view.setAccessibleName(tr("Trains"))
        self.view.setItemDelegate(_Cells(station, self.model.columns, self))
        self.view.setEditTriggers(self.view.editTriggers() | QAbstractItemView.EditTrigger.SelectedClicked)
        self.view.setWordWrap(False)
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        for number, column in enumerate(self.model.columns):
            if column in WIDTHS:
                self.view.setColumnWidth(number, WIDTHS[column] * self.fontInfo().pixelSize())
            else:
                self.view.horizontalHeader().setSectionResizeMode(number, QHeaderView.ResizeMode.Stretch)

    def explain(self) -> None:
        """The mistake under the cursor, or else the first."""
        faults = list(self.model.faults())
        self._next.setEnabled(bool(faults))
        self._remove.setEnabled(self.view.selectionModel().hasSelection())
        self.problem.clear()
        if faults:
            at = self.view.currentIndex()
            here = (
                each for each in faults if (each[0], each[1]) == (at.row(), self.model.columns[at.column()])
            )
            row, column, cause = next(here, faults[0])
            self.problem.setText(
                tr(
                    "Mistakes: {count}. Row {row}, {column}: {cause}",
                    count=len(faults),
                    row=row + 1,
                    column=HEADINGS[column],
                    cause=cause,
                )
            )

    def go_to_mistake(self) -> bool:
        """Whether there is one."""
        at = self.view.currentIndex()
        cells = [(row, self.model.columns.index(column)) for row, column, _ in self.model.faults()]
        if cells:
            self._go_to(*next((each for each in cells if each > (at.row(), at.column())), cells[0]))
        return bool(cells)

    def _go_to(self, row: int, column: int) -> None:
        self.view.setFocus()
        self.view.setCurrentIndex(self.model.index(row, column))

    def _add(self) -> None:
        neighbours = list(self.model.station.yard.neighbours.values())
        beyond = next((each for each in neighbours if each.side != neighbours[0].side), neighbours[0])
        end = len(self.model.rows)
        self.model.replace(end, end, [{"type": "passenger", "from": neighbours[0].id, "to": beyond.id}])
        self._go_to(end, 0)
        self.view.edit(self.view.currentIndex())

    def _remove_chosen(self) -> None:
        spans = self.view.selectionModel().selection()
        chosen = {row for span in spans for row in range(span.top(), span.bottom() + 1)}  # type: ignore[attr-defined]
        kept = [row for number, row in enumerate(self.model.rows) if number not in chosen]
        self.model.replace(0, len(self.model.rows), kept)
        if kept and chosen:
            self._go_to(min(*chosen, len(kept) - 1), 0)

    def _choose_file(self) -> None:
        title = tr("Add from a CSV or Excel file…")
        path, _ = QFileDialog.getOpenFileName(self, title, "", "CSV, XLSX (*.csv *.xlsx *.txt *.tsv)")
        if path:
            self.add_file(Path(path))

    def add_file(self, path: Path) -> None:
        """Rows with mistakes come in too, to be mended here."""
        end = len(self.model.rows)
        try:
            self.model.replace(end, end, [cells for _, cells in rows_of_file(path)])
        except BadInput as error:
            message(self, tr("The timetable cannot be read"), str(error))
            return
        if not self.go_to_mistake() and len(self.model.rows) > end:
            self._go_to(end, 0)
