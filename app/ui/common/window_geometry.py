"""Remembers where each window stood, and how its dividers were set."""

from PySide6.QtCore import QByteArray, QChildEvent, QEvent, QObject, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from app.office.preferences import Preferences

# Keys in the user's saved settings. Other windows are remembered under the name of their class.
MAIN_WINDOW, DESK_SCREEN = "Desk", "Desktop"


class WindowGeometry(QObject):
    def __init__(self, preferences: Preferences, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._preferences = preferences

    def look_after(self, main: QWidget) -> None:
        """And after every window that opens from it."""
        main.installEventFilter(self)
        main.setProperty("place", MAIN_WINDOW)
        main.setProperty("placed", True)  # by `put_back`, so that a picture or a test can choose its size

    def put_back(self, window: QWidget, name: str) -> bool:
        """False if it has no remembered place. Qt brings it back from a screen that has gone."""
        return window.restoreGeometry(self._recall(name))

    def keep_dividers(self, holder: QWidget, name: str) -> None:
        for number, divider in enumerate(holder.findChildren(QSplitter)):
            divider.restoreState(self._recall(f"{name}/{number}"))
            divider.setProperty("place", f"{name}/{number}")
            divider.splitterMoved.connect(self._divider_moved)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(watched, QWidget):
            return False
        if isinstance(event, QChildEvent) and event.polished():
            child = event.child()
            if isinstance(child, QWidget) and child.windowType() == Qt.WindowType.Window:
                child.installEventFilter(self)
        elif event.type() == QEvent.Type.Show and not watched.property("placed"):
            watched.setProperty("placed", True)
            self.put_back(watched, watched.property("place") or type(watched).__name__)
            self.keep_dividers(watched, type(watched).__name__)
        elif event.type() in (QEvent.Type.Close, QEvent.Type.Hide) and watched.property("placed"):
            if watched.property("laid") == watched.geometry():
                return False
            self._note(watched.property("place") or type(watched).__name__, watched.window().saveGeometry())
            self._preferences.save()
        return False

    def _divider_moved(self) -> None:
        if isinstance(divider := self.sender(), QSplitter):
            self._note(divider.property("place"), divider.saveState())

    def _note(self, name: str, state: QByteArray) -> None:
        self._preferences.places[name] = bytes(state.data()).hex()

    def _recall(self, name: str) -> QByteArray:
        return QByteArray.fromHex(self._preferences.places.get(name, "").encode())
