"""The control table of the drawing as it stands."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QTreeWidgetItem, QVBoxLayout, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.charts.chart import read_chart
from app.layout.charts.comparison import compare
from app.layout.charts.table_sheet import COLUMNS, table_rows
from app.office.sheets import write_sheet
from app.ui.common.saving import save_as
from app.ui.common.widgets import OneLine, listing, message, push_button, reading
from app.ui.editor.document import Document


class TablePane(QWidget):
    route_chosen = Signal(object)  # or None

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._chosen = document, ""
        self.rows = listing(tr("Control table"), [str(heading) for heading, _ in COLUMNS], len(COLUMNS) - 1)
        self.rows.header().setSectionResizeMode(self.rows.header().ResizeMode.ResizeToContents)
        self.rows.setWordWrap(False)
        self.rows.setUniformRowHeights(True)
        self.rows.currentItemChanged.connect(self._choose)
        self._note = OneLine("", "faint")
        top = QHBoxLayout()
        top.addWidget(self._note, 1)
        top.addWidget(push_button(tr("Excel…"), "export_xlsx", partial(self.export, "xlsx")))
        top.addWidget(push_button("PDF…", "export_pdf", partial(self.export, "pdf")))
        top.addWidget(push_button(tr("Compare with a chart…"), "compare", self._choose_chart))
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(3)
        column.addLayout(top)
        column.addWidget(self.rows)
        document.reviewed.connect(self._refresh)

    def _refresh(self) -> None:
        station, chosen = self._document.review.station, self._chosen
        self.rows.clear()
        for cells in table_rows(station) if station else ():
            row = QTreeWidgetItem(self.rows, cells)
            if cells[0] == chosen:
                self.rows.setCurrentItem(row)
        self._note.setText(
            tr("Route green, overlap brown, isolation ringed.") if station else tr("First mend the problems.")
        )
        self._choose()

    def _choose(self) -> None:
        row, station = self.rows.currentItem(), self._document.review.station
        self._chosen = row.text(0) if row else ""
        routes = station.routes.values() if station else ()
        self.route_chosen.emit(next((each for each in routes if each.id == self._chosen), None))

    def export(self, format: str) -> None:
        if station := self._document.station():
            title = tr("Control table of {station}", station=station.name)
            headings, widths = [str(each[0]) for each in COLUMNS], [each[1] for each in COLUMNS]
            note = tr("Training copy. Not a railway record.")

            def write(out: Path) -> str:
                return write_sheet(format, out, title, headings, table_rows(station), widths, note)

            self._document.tell(save_as(self, title, f"control-table.{format}", write))

    def _choose_chart(self) -> None:
        if (station := self._document.station()) is None:
            return
        title = tr("Compare with a chart…")
        path, _ = QFileDialog.getOpenFileName(self, title, "", "*.csv *.xlsx *.txt")
        if not path:
            return
        try:
            found = compare(station, read_chart(Path(path)))
        except BadInput as error:
            message(self, tr("The chart cannot be read"), str(error))
            return
        count = len(found.differences)
        lines = [tr("Findings: {count}.", count=count) if count else tr("No findings."), *found.coverage, ""]
        lines += [each.replace(str(Path(path)), Path(path).name) for each in found.differences]
        dialog = QDialog(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(Path(path).name)
        column = QVBoxLayout(dialog)
        column.addWidget(reading("\n".join(lines)))
        column.addWidget(push_button(tr("Close"), "close", dialog.close), 0, Qt.AlignmentFlag.AlignRight)
        dialog.resize(self.window().size() * 0.6)
        dialog.show()
