"""The row of domino tiles. Each shows what its tool draws."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QButtonGroup, QHBoxLayout, QSizePolicy, QWidget

from app.layout.drafting.document import EMPTY
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.steps import way_between
from app.layout.drafting.tools import ENDS, SIGNALS, Aim, put_down
from app.layout.drafting.track import lay
from app.ui.common import theme
from app.ui.editor.sketch import Sketch, at
from app.ui.editor.tool_list import TOOLS
from app.ui.hardware.finish import BLACK, FACE, WARNING, box, fill_with, grown, line, pen
from app.ui.hardware.lettering import Label

MIDDLE = (4, 4)
POINTER = ((-7, -15), (-7, 11), (0, 5), (5, 16), (10, 14), (5, 3), (13, 3))


def _sample(tool: str) -> Sketch:
    drawing = Drawing(EMPTY)
    if tool not in ("select", "label"):
        lay(drawing, way_between((0, 4), MIDDLE if tool in (*ENDS, "neighbour") else (8, 4)))
    if tool == "crossover":
        lay(drawing, way_between((0, 3), (8, 3)))
    if tool not in ("select", "track", "erase", "label"):
        put_down(tool, drawing, Aim(MIDDLE))
    return Sketch(drawing, lettered=False)


class Domino(QAbstractButton):
    def __init__(self, tool: str) -> None:
        super().__init__()
        self.tool, self._sample = tool, _sample(tool)
        about = TOOLS[tool]
        self.setObjectName(f"tool_{tool}")
        self.setText(str(about.name))
        self.setToolTip(f"{about.name} ({about.key})\n{about.hint}")
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    @property
    def _size(self) -> int:
        return max(11, self.font().pixelSize() - 2)

    def sizeHint(self) -> QSize:
        widest = max(Label(word, self._size).width for word in self.text().split())
        return QSize(max(46, round(widest) + 6), round(5.9 * self._size))

    def minimumSizeHint(self) -> QSize:
        return QSize(30, self.sizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        whole = QRectF(self.rect())
        tile = QRectF(3, 3, whole.width() - 6, 2.7 * self._size)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            edge = pen(theme.AMBER) if self.hasFocus() else None
            box(painter, grown(whole, -0.5), 4, theme.ACCENT if self.isChecked() else theme.CARD, edge)
            words = QRectF(1, tile.bottom(), whole.width() - 2, whole.bottom() - tile.bottom())
            for each in Label(self.text(), self._size, colour=theme.INK).wrapped(words):
                each.draw(painter)
            painter.fillRect(tile, QColor(FACE))
            painter.setClipRect(tile)
            painter.translate(tile.center())
            scale = tile.height() / (56 if self.tool in ("platform", "crossover") else 42)
            painter.scale(scale, scale)
            self._draw_sample(painter)

    def _draw_sample(self, painter: QPainter) -> None:
        shift = QPointF(-10, 9) if self.tool in (*SIGNALS, "point", "key_locked") else QPointF()
        shift = {"platform": QPointF(0, 15), "crossover": QPointF(-15, 15)}.get(self.tool, shift)
        painter.translate(shift - at(MIDDLE))
        self._sample.paint(painter)
        painter.translate(at(MIDDLE))
        if self.tool == "select":
            fill_with(painter, "white", pen(BLACK, 2))
            painter.drawPolygon([QPointF(*each) for each in POINTER])
        elif self.tool == "label":
            Label("अ A", 22, bold=True).at(QPointF()).draw(painter)
        elif self.tool == "erase":
            for side in (-12, 12):
                line(painter, QPointF(-12, side), QPointF(12, -side), pen(WARNING, 5))


class Palette(QWidget):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._tiles = {tool: Domino(tool) for tool in TOOLS}
        row, self._group = QHBoxLayout(self), QButtonGroup(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for tile in self._tiles.values():
            row.addWidget(tile)
            self._group.addButton(tile)
        self._group.buttonClicked.connect(self._choose)

    def _choose(self, tile: Domino) -> None:
        self.chosen.emit(tile.tool)

    def show_tool(self, tool: str) -> None:
        self._tiles[tool].setChecked(True)
