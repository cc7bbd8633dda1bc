"""What the charts have in common: their inks, and a plot with pyqtgraph's own menus and buttons taken off."""

from dataclasses import dataclass
from typing import Any

import pyqtgraph as pg
from PySide6.QtWidgets import QApplication

from app.ui.common import theme


@dataclass(frozen=True)
class Colours:
    ground: str
    text: str
    ruling: str
    alert: str
    good: str
    trains: tuple[str, ...]
    weight: int = 1  # device pixels to a thin line

    @property
    def ruler(self) -> Any:
        return pg.mkPen(self.ruling, width=self.weight)


SCREEN = Colours(
    theme.WELL, theme.INK, theme.EDGE, theme.ALERT, theme.GOOD, ("#8fcdff", "#7fdc9c", "#d9b3ff", "#ffd9a0")
)
PAPER = Colours(
    "#ffffff", "#111111", "#bbbbbb", "#c62828", "#2e7d32", ("#1565c0", "#2e7d32", "#6a1b9a", "#8d5a00"), 3
)


def plain_plot(inks: Colours) -> Any:
    plot = pg.PlotItem(enableMenu=False)
    plot.hideButtons()
    plot.setMouseEnabled(x=False, y=False)
    for side in ("left", "bottom"):
        axis = plot.getAxis(side)
        axis.setPen(inks.ruler)
        axis.setTextPen(inks.text)
        axis.setStyle(tickFont=QApplication.font(), hideOverlappingLabels=False)
    return plot
