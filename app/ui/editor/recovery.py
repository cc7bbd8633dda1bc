"""Keeps unsaved work on the disk at every edit, and finds what an editor that died has left."""

import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject

from app.base.errors import BadInput
from app.base.text import say
from app.layout.drafting.keeping import UNSAVED, Unsaved
from app.ui.editor.document import Document


def _lock(path: Path) -> QLockFile:
    lock = QLockFile(str(path.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # stale only once its process is gone, however long it has been held
    return lock


class Recovery(QObject):
    def __init__(self, document: Document, data: Path) -> None:
        super().__init__(document)
        self._document, self._folder = document, data / UNSAVED
        self._path = self._folder / f"{uuid.uuid4().hex}.json"
        self._lock = _lock(self._path)
        document.changed.connect(self._keep)

    def _keep(self) -> None:
        document = self._document
        if not document.is_modified:
            self.forget()
            return
        try:
            Unsaved(
                text=document.text, origin=document.origin.path.resolve() if document.origin else None
            ).write(self._path)
        except BadInput as error:
            document.tell(say("Unsaved work cannot be kept safe, so save often. {why}", why=str(error)), True)
        else:
            if not self._lock.isLocked():
                self._lock.tryLock(0)

    def forget(self) -> None:
        self.discard(self._path)
        self._lock.unlock()

    @staticmethod
    def discard(path: Path) -> None:
        with suppress(OSError):
            path.unlink()

    def left_behind(self) -> tuple[Path, Unsaved] | None:
        """Not the work of an editor that is still open."""
        for path in sorted(self._folder.glob("*.json")):
            if path != self._path and (lock := _lock(path)).tryLock(0):
                lock.unlock()
                if found := Unsaved.read(path):
                    return path, found
        return None
