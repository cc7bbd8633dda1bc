"""Lays out the editor in one language: the palette, the grid, and the panes below it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from app.base.text import Text, tr
from app.layout.laying import place
from app.layout.route import Route
from app.ui.common.widgets import OneLine, label, set_flag
from app.ui.editor.board import Board
from app.ui.editor.check_pane import CheckPane
from app.ui.editor.document import Document
from app.ui.editor.edit_actions import EditActions
from app.ui.editor.palette import Palette
from app.ui.editor.problem_list import ProblemList
from app.ui.editor.properties import Properties
from app.ui.editor.table_pane import TablePane
from app.ui.editor.tool_list import TOOLS


class Page(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.board, self.tools = document, Board(document), Palette()
        self.editing, self.properties = EditActions(self.board), Properties(document)
        self.problems, self.table, self.check = (
            ProblemList(document),
            TablePane(document),
            CheckPane(document),
        )
        self.top, self.tabs = QHBoxLayout(), QTabWidget()
        self.status, self._hint, self._place = (
            label(name="status", wrap=True),
            OneLine("", "faint"),
            label(name="faint"),
        )
        self.tabs.addTab(self.problems, tr("Problems"))
        self.tabs.addTab(self.table, tr("Control table"))
        self.tabs.addTab(self.check, tr("Check"))
        self._lay_out()
        self.tools.chosen.connect(self._take_tool)
        self.board.tool_changed.connect(self._show_tool)
        self.board.aimed.connect(self._show_place)
        self.board.properties_wanted.connect(self.properties.take_focus)
        self.problems.pointed_at.connect(self.board.go_to)
        self.table.route_chosen.connect(self._light)
        self.properties.remove.clicked.connect(self.editing.delete)
        document.told.connect(self._tell)
        document.reviewed.connect(self._count_problems)
        document.opened.connect(self._begin)
        self._begin()

    def _lay_out(self) -> None:
        hint = QHBoxLayout()
        hint.addWidget(self._hint, 1)
        hint.addWidget(self._place)
        below = QSplitter(childrenCollapsible=False)
        below.addWidget(self.tabs)
        below.addWidget(self.properties)
        below.setSizes([5200, 4800])
        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        split.addWidget(self.board)
        split.addWidget(below)
        split.setSizes([6000, 4000])
        self.status.setMinimumWidth(1)  # a long refusal must not widen the window
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 2)
        column.setSpacing(3)
        column.addLayout(self.top)
        column.addWidget(self.tools)
        column.addLayout(hint)
        column.addWidget(split, 1)
        column.addWidget(self.status)

    def _begin(self) -> None:
        self._tell("", False)
        self._take_tool("select" if self.document.drawing.tiles else "track")

    def _take_tool(self, tool: str) -> None:
        self.board.choose(tool)
        self.board.setFocus()

    def _show_tool(self, tool: str) -> None:
        self.tools.show_tool(tool)
        self._hint.setText(f"{TOOLS[tool].name}: {TOOLS[tool].hint}")

    def _show_place(self) -> None:
        self._place.setText(place(self.board.aim.node))

    def _light(self, route: Route | None) -> None:
        self.properties.route = route.id if route else ""
        self.board.light(route)

    def _tell(self, text: Text | str, refusal: bool) -> None:
        self.status.setText(str(text))
        set_flag(self.status, "alarming", refusal)

    def _count_problems(self) -> None:
        count = len(self.document.review.findings)
        self.tabs.setTabText(0, tr("Problems") + (f" ({count})" if count else ""))

    def show_pane(self, index: int) -> None:
        self.tabs.setCurrentIndex(index)
        (self.problems, self.table.rows, self.check.lines)[index].setFocus()

    def start_check(self) -> None:
        self.show_pane(2 if self.document.review.station else 0)
        self.check.start()
