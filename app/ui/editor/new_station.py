"""Asks what kind of station to begin with, and shows it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QHBoxLayout, QSpinBox, QVBoxLayout, QWidget

from app.base.text import Name, tr
from app.layout.drafting.document import EMPTY, written
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.entries import change
from app.layout.drafting.templates import BLOCKS, MOST_LOOPS, Template
from app.ui.common.captions import VALUES
from app.ui.common.widgets import push_button
from app.ui.editor.canvas import Canvas
from app.ui.editor.document import STATION, Document
from app.ui.editor.fields import TwoLanguages


class NewStation(QDialog):
    chosen = Signal(str)  # the layout's text

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("New station"))
        self.name, self.line, self.block = TwoLanguages(), QComboBox(), QComboBox()
        self.name.put(Name(""))
        self.line.addItems([tr("single line"), tr("double line")])
        self.loops = QSpinBox(minimum=1, maximum=MOST_LOOPS)
        self._sample = Document(self)
        picture = Canvas(self._sample, least_fitted=0.3)
        picture.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        picture.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        picture.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        form = QFormLayout()
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Single or double line"), self.line)
        form.addRow(tr("Number of loops"), self.loops)
        form.addRow(tr("Kind of block"), self.block)
        begin = push_button(tr("Begin with this station"), "primary", lambda: self._begin(self._sample.text))
        begin.setDefault(True)
        buttons = QHBoxLayout()
        buttons.addWidget(push_button(tr("Begin with an empty grid"), "empty", lambda: self._begin(EMPTY)))
        buttons.addStretch()
        buttons.addWidget(begin)
        buttons.addWidget(push_button(tr("Cancel"), "cancel", self.reject))
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addWidget(picture, 1)
        column.addLayout(buttons)
        self.resize(parent.size() * 0.85)
        self.line.currentIndexChanged.connect(self._offer_blocks)
        self.block.currentIndexChanged.connect(self._draw)
        self.loops.valueChanged.connect(self._draw)
        self._offer_blocks()

    def _offer_blocks(self) -> None:
        self.block.clear()
        for each in BLOCKS[bool(self.line.currentIndex())]:
            self.block.addItem(str(VALUES[each]), each)

    def _draw(self) -> None:
        if block := self.block.currentData():
            self._sample.open(
                Template(bool(self.line.currentIndex()), self.loops.value(), block).text(), None
            )

    def _begin(self, text: str) -> None:
        drawing = Drawing(text)
        if name := self.name.value():
            change(drawing, STATION, "name", name)
        self.chosen.emit(written(text, drawing))
        self.accept()
