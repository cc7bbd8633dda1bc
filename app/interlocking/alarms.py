"""An alarm sounds for each new cause, and its lamp stays lit until every cause has gone."""

from collections.abc import Iterable

from app.base.events import AlarmChanged, Emit


class Alarm:
    def __init__(self, name: str, emit: Emit) -> None:
        self.name = name
        self.causes: frozenset[str] = frozenset()
        self.sounding = False
        self._emit = emit

    def watch(self, causes: Iterable[str]) -> None:
        before, self.causes = self.causes, frozenset(causes)
        if self.causes != before:
            self._sound(bool(self.causes - before) or (self.sounding and bool(self.causes)))

    def silence(self) -> None:
        self._sound(False)

    def _sound(self, sounding: bool) -> None:
        if sounding != self.sounding:
            self.sounding = sounding
            self._emit(AlarmChanged(self.name, sounding))
