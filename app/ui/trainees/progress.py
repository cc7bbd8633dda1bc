"""A trainee's scores, attempt by attempt."""

import math
from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from app.base.text import tr
from app.office.results import Attempt
from app.training.examiner.findings import PASS_MARK
from app.ui.common import theme
from app.ui.debrief.plots import SCREEN, plain_plot

MOST_TICKS = 15


class Progress(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._plot = plain_plot(SCREEN)
        self._plot.layout.setContentsMargins(4, 4, 10, 4)
        self._plot.setYRange(-8, 108, padding=0)
        self._plot.getAxis("left").setTicks([[(each, str(each)) for each in (0, 50, PASS_MARK, 100)]])
        self._plot.addItem(
            pg.InfiniteLine(PASS_MARK, angle=0, pen=pg.mkPen(theme.FAINT, style=Qt.PenStyle.DashLine))
        )
        self.scores = self._plot.plot(pen=pg.mkPen(theme.FAINT), symbolSize=11, antialias=True)
        view = pg.PlotWidget(background=SCREEN.ground, plotItem=self._plot)
        view.setAccessibleName(tr("Progress"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(view)

    def show_history(self, history: Sequence[Attempt]) -> None:
        own = [each for each in history if each.counts]
        numbers = range(1, len(own) + 1)
        inks = [SCREEN.good if each.passed else SCREEN.alert for each in own]
        self.scores.setData(
            list(numbers),
            [each.score for each in own],
            symbol="o",
            symbolPen=[pg.mkPen(ink, width=2) for ink in inks],
            symbolBrush=[
                pg.mkBrush(SCREEN.ground if each.helps or each.mode == "guided" else ink)
                for each, ink in zip(own, inks, strict=True)
            ],
        )
        self._plot.setXRange(0.5, max(len(own), 5) + 0.5, padding=0)
        step = max(1, math.ceil(len(own) / MOST_TICKS))
        self._plot.getAxis("bottom").setTicks([[(each, str(each)) for each in numbers[::step]]])
