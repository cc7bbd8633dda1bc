"""Bells and buzzers. Where nothing can be played the desk is silent: every sound has a visible twin."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLoggingCategory, QObject, QTemporaryDir, QUrl, Signal, qInstallMessageHandler

from app.ui.hardware import tones

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QSoundEffect

BUZZER = "buzzer"
FOR_EVER = -2  # QSoundEffect.Loop.Infinite, which cannot be named before the module has loaded


@contextmanager
def _hushed() -> Iterator[None]:
    """Qt complains of each sound system that it tries and does not find."""
    previous = qInstallMessageHandler(lambda *_: None)
    try:
        yield
    finally:
        qInstallMessageHandler(previous)


def find_player() -> "Callable[[QObject], QSoundEffect] | None":
    QLoggingCategory.setFilterRules("qt.multimedia*=false")
    with _hushed():
        try:
            from PySide6.QtMultimedia import QMediaDevices, QSoundEffect
        except ImportError:  # a system library is missing
            return None
        return QSoundEffect if QMediaDevices.audioOutputs() else None


class Sounds(QObject):
    unavailable = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._muted = self._buzzing = self._looked = False
        self._player: Callable[[QObject], QSoundEffect] | None = None
        self._folder: QTemporaryDir | None = None
        self._effects: dict[str, QSoundEffect] = {}

    @property
    def muted(self) -> bool:
        return self._muted

    @muted.setter
    def muted(self, muted: bool) -> None:
        was, self._muted = self._muted, muted
        if muted:
            for effect in self._effects.values():
                effect.stop()
        elif was and self._buzzing:
            self._play(BUZZER, tones.buzzer)

    def bell(self, code: str) -> None:
        if tones.beat_times(code):
            self._play(f"bell {code}", lambda: tones.bell(code))

    def telephone(self) -> None:
        self._play("telephone", tones.telephone)

    def click(self) -> None:
        self._play("click", tones.click)

    def buzzer(self, on: bool) -> None:
        was, self._buzzing = self._buzzing, on
        if on and not was:
            self._play(BUZZER, tones.buzzer)
        elif was and not on and BUZZER in self._effects:
            self._effects[BUZZER].stop()

    def _play(self, name: str, make: Callable[[], tones.Samples]) -> None:
        if not self._muted and (effect := self._effects.get(name) or self._load(name, make)):
            effect.play()

    def _load(self, name: str, make: Callable[[], tones.Samples]) -> "QSoundEffect | None":
        if not self._looked:
            self._looked, self._player = True, find_player()
            if self._player is None:
                self.unavailable.emit()
        if self._player is None:
            return None
        try:
            path = self._save(tones.as_wav(make()))
        except OSError:  # a full disk must not stop the shift
            self._player = None
            self.unavailable.emit()
            return None
        effect = self._effects[name] = self._player(self)
        effect.setLoopCount(FOR_EVER if name == BUZZER else 1)
        effect.setSource(QUrl.fromLocalFile(path))
        return effect

    def _save(self, wav: bytes) -> Path:
        """QSoundEffect plays only files."""
        self._folder = self._folder or QTemporaryDir()
        if not self._folder.isValid():
            raise OSError(self._folder.errorString())
        path = Path(self._folder.filePath(f"{len(self._effects)}.wav"))
        path.write_bytes(wav)
        return path
