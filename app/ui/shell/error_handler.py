"""An error that nothing caught. Qt would print it where nobody looks, and go on as if all were well."""

import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from app.base.errors import BadInput
from app.base.text import tr
from app.office.error_log import log_error
from app.ui.common.widgets import message


class ErrorHandler(QObject):
    """While it is entered, each such error is written in the log and shown."""

    happened = Signal()
    _caught = Signal(object)

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._seen: set[str] = set()
        self.box: QMessageBox | None = None
        # Later, not at once: it may have come from the middle of painting.
        self._caught.connect(self.show, Qt.ConnectionType.QueuedConnection)

    def __enter__(self) -> "ErrorHandler":
        self._previous, sys.excepthook = sys.excepthook, self._catch
        return self

    def __exit__(self, *_error: object) -> None:
        sys.excepthook = self._previous

    def describe(self, error: BaseException) -> str:
        """Writes the log too, unless the error explains itself."""
        if isinstance(error, BadInput):
            return str(error)
        log = log_error(self._folder, error)
        what = tr(
            "Station Master has met an error of its own. All that was done before it is saved. "
            "If the desk now behaves oddly, close it and open it again."
        )
        where = tr("The details are in {file}.", file=str(log)) if log else tr("No log could be written.")
        return "\n\n".join((what, where, f"{type(error).__name__}: {error}"[:300]))

    def show(self, text: str) -> None:
        self.happened.emit()
        if self.box is None:
            self.box = message(QApplication.activeWindow(), tr("Something has gone wrong"), text)
            self.box.destroyed.connect(self._closed)  # when it is closed, or its window is

    def _closed(self) -> None:
        self.box = None

    def _catch(self, _kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if isinstance(error, KeyboardInterrupt):
            QApplication.closeAllWindows()
            return
        # An error in painting comes again as soon as its own dialog closes, so that one is told only once.
        steps = traceback.extract_tb(trace)
        place = "".join(steps.format())
        is_painting = any(each.name.startswith(("paint", "draw")) for each in steps)
        if place in self._seen and (self.box or is_painting):
            return
        self._seen.add(place)
        self._caught.emit(self.describe(error))
