"""The top half of the desk: the panel, or in its place what is outside."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from app.ui.common.controller import ShiftController
from app.ui.panel.view import PanelWidget

if TYPE_CHECKING:
    from app.ui.outside.visit import VisitWidget
    from app.ui.outside.yard import YardWidget


class Stage(QStackedWidget):
    """The outside is loaded when it is first wanted, and kept only while it shows."""

    went_out = Signal(bool)  # False when he comes in

    def __init__(self, controller: ShiftController, panel: PanelWidget) -> None:
        super().__init__()
        self._controller, self._panel = controller, panel
        self.visit: VisitWidget | None = None
        self.yard: YardWidget | None = None
        self.addWidget(panel)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setFocusProxy(panel)
        controller.time_passed.connect(self._follow)

    def refresh(self, points_out: bool) -> None:
        visit = self._controller.sight.visit
        if self.visit and not (visit and self.visit.shows(visit)):
            self._take_away(self.visit)
            self.visit = None
            self.went_out.emit(False)
        if visit and self.visit is None:
            from app.ui.outside.visit import VisitWidget

            self.show_yard(False)
            self.visit = VisitWidget(self._controller, visit)
            self._bring(self.visit)
            self.went_out.emit(True)
        if self.visit:
            self.visit.canvas.points_out = points_out
        self._follow()

    def show_yard(self, wanted: bool) -> None:
        if self.yard:
            self._take_away(self.yard)
            self.yard = None
        if wanted and self.visit is None:
            from app.ui.outside.yard import YardWidget

            self.yard = YardWidget(self._controller.station)
            self.yard.offer_to_leave(lambda: self.show_yard(False))
            self._bring(self.yard)
            self._follow()

    def _follow(self) -> None:
        if self.yard:
            self.yard.show_view(self._controller.shift.yard())
        elif self.visit and (visit := self._controller.shift.visit()) and self.visit.shows(visit):
            self.visit.show_visit(visit)

    def _bring(self, view: QWidget) -> None:
        self.setCurrentIndex(self.addWidget(view))
        self.setFocusProxy(view)
        view.setFocus()

    def _take_away(self, view: QWidget) -> None:
        self.setFocusProxy(self._panel)
        self.removeWidget(view)
        view.deleteLater()
        self._panel.setFocus()
