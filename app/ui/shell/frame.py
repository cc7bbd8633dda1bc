"""The program's window. It shows the panel while the railway and the records load; then the desk moves in."""

from PySide6.QtCore import QEventLoop, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QPaintEvent
from PySide6.QtWidgets import QMainWindow, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.office.preferences import Preferences
from app.ui.common.widgets import label
from app.ui.common.window_geometry import DESK_SCREEN, MAIN_WINDOW, WindowGeometry
from app.ui.desk.arrangement import arrange
from app.ui.panel.large import desk_panel

LONGEST_WAIT = 1000  # milliseconds; a window that starts minimised is never painted


class Frame(QMainWindow):
    _painted = Signal()

    def __init__(self, station: Station | None, preferences: Preferences) -> None:
        super().__init__()
        self._desk: QWidget | None = None
        self.panel = desk_panel(station) if station else None
        self.setWindowTitle(tr("Station Master"))
        waiting, places = QWidget(), WindowGeometry(preferences)
        news = label(tr("Opening the records…"), "faint")
        news.setAlignment(Qt.AlignmentFlag.AlignCenter)
        if self.panel:
            arrange(waiting, label(" ", "clock"), self.panel, news, label(name="status"))
            places.keep_dividers(waiting, DESK_SCREEN)
        self.setCentralWidget(waiting if self.panel else news)
        if not places.put_back(self, MAIN_WINDOW):
            self.resize(self.screen().availableSize())
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def appear(self) -> None:
        """Returns once it is on the screen."""
        loop = QEventLoop()
        self._painted.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
        QTimer.singleShot(LONGEST_WAIT, loop, loop.quit)
        self.show()
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)

    def house(self, desk: QWidget) -> None:
        self._desk, focus = desk, desk.focusWidget()
        self.setCentralWidget(desk)
        self.setWindowTitle(desk.windowTitle())
        desk.windowTitleChanged.connect(self.setWindowTitle)
        if focus:
            focus.setFocus()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._painted.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self._desk is None or self._desk.close())
