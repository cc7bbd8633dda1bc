"""Where the parts of the desk stand."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSplitter, QVBoxLayout, QWidget


def arrange(desk_screen: QWidget, top_bar: QWidget, panel: QWidget, below: QWidget, status: QLabel) -> None:
    split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
    split.addWidget(panel)
    split.addWidget(below)
    split.setSizes([5900, 4100])
    column = QVBoxLayout(desk_screen)
    column.setContentsMargins(6, 4, 6, 2)
    column.setSpacing(3)
    column.addWidget(top_bar)
    column.addWidget(split, 1)
    column.addWidget(status)
    status.setMinimumWidth(1)  # a long refusal must not widen the window
