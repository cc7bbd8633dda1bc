"""The panel's counters. They step, and nothing sets them back."""

from collections.abc import Iterable, Mapping

from app.base.events import CounterStepped, Emit


class Counters:
    def __init__(self, names: Iterable[str], emit: Emit) -> None:
        self._readings = dict.fromkeys(names, 0)
        self._emit = emit

    @property
    def readings(self) -> Mapping[str, int]:
        return dict(self._readings)

    def step(self, name: str) -> None:
        self._readings[name] += 1
        self._emit(CounterStepped(name, self._readings[name]))
