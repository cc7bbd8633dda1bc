"""The counter register and the axle counter reset register."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from app.base.events import CounterStepped, Event
from app.base.text import say
from app.layout.buttons import CRANK_COUNTER
from app.layout.writing.entries import is_reset
from app.layout.writing.figures import read_number
from app.rules.register_list import COUNTERS, RESETS
from app.rules.registers import Register
from app.rules.requirements.registers import COUNTER_ENTERED
from app.rules.requirements.requirement import Requirement
from app.training.examiner.entries.keeping import (
    TO_WRITE,
    Cell,
    Check,
    Keeping,
    Line,
    Wrong,
    never_happened,
    should_be,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Owed

# Besides an emergency or a failure, which may be said of any.
REASONS_FOR = {
    "COGGN": ("called_on",),
    "EUYN": ("unreleased", "cancelled"),
    "EWN": ("emergency",),
    CRANK_COUNTER: ("cranking",),
}
OTHERWISE = ("cancelled", "unreleased")


class Counters(Keeping):
    """One entry, with the last reading, will do for several steps."""

    KEPT: ClassVar[Mapping[str, Requirement]] = dict.fromkeys((COUNTERS.name, RESETS.name), COUNTER_ENTERED)
    NEEDED: ClassVar[Mapping[str, tuple[str, ...]]] = dict.fromkeys(KEPT, ("counter", "reading", "reason"))

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._steps: dict[str, dict[int, int]] = {}  # by counter: when it came to each reading
        self._entries: list[Line] = []
        self._unentered: list[str] = []

    def checks(self, register: Register) -> dict[str, Check]:
        own = {"time": self._time, "counter": self._counter, "reading": self._reading, "reason": self._reason}
        return super().checks(register) | own

    def hear(self, event: Event) -> None:
        if isinstance(event, CounterStepped):
            self._steps.setdefault(event.counter, {})[event.reading] = self.facts.shift.now
            self._take_stock()
        super().hear(event)

    def written(self, line: Line, values: Mapping[str, str]) -> None:
        if line not in self._entries:
            self._entries.append(line)
        self._take_stock()

    def _take_stock(self) -> None:
        lines = [each for each in self._entries if not each.is_withdrawn]
        self._unentered = [
            counter
            for counter, steps in self._steps.items()
            if counter != CRANK_COUNTER
            and not any(each.subject == counter and self._step_of(each) == max(steps) for each in lines)
        ]

    def _step_of(self, line: Line) -> int | None:
        """The one whose reading it gives; or else the last before it was written."""
        steps = self._steps.get(line.subject, {})
        if (reading := read_number(line.text("reading")).one) in steps:
            return reading
        written = min(each.at for each in line.cells.values())
        return max((each for each, at in steps.items() if at <= written), default=min(steps, default=None))

    def _counter(self, line: Line, cell: Cell) -> Wrong | None:
        if line.subject in self._steps:
            return None
        done = say("You entered the counter “{counter}”, which had not stepped.", counter=cell.text)
        if not self._unentered:
            return never_happened(done)
        return Wrong(should_be(self._unentered[0]).should, done, about=("counter", self._unentered[0]))

    def _time(self, line: Line, cell: Cell) -> Wrong | None:
        step = self._step_of(line)
        return self.time_of(cell, self._steps[line.subject][step], cell.at) if step else None

    def _reading(self, line: Line, cell: Cell) -> Wrong | None:
        step = self._step_of(line)
        return self.figure(cell, step) if step else None

    def _reason(self, line: Line, cell: Cell) -> Wrong | None:
        if line.subject not in self._steps:
            return None
        is_axle = is_reset(line.subject, self.facts.station)
        reasons = ("miscount",) if is_axle else REASONS_FOR.get(line.subject, OTHERWISE)
        return self.reason(cell, reasons[0], *reasons, "emergency", "failure")

    def owed(self) -> Iterator[Owed]:
        yield from super().owed()
        for counter in self._unentered:
            done = say("The counter {counter} stepped, and was not entered.", counter=counter)
            should = say("Enter its reading, {reading}, with the reason.", reading=max(self._steps[counter]))
            yield Owed(counter, TO_WRITE, COUNTER_ENTERED, done, should, about=("counter", counter))
