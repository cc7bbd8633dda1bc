"""What every register's monitor does: it keeps the entries as they stand, and tries each cell."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import ClassVar

from app.base.events import EntryWritten, Event
from app.base.text import Text, Value, say
from app.layout.writing.entries import clean_entry
from app.layout.writing.figures import read_number
from app.layout.writing.names import HERE
from app.layout.writing.reader import reader_of
from app.layout.writing.wordings import POST, REASON, REMARK, is_nil
from app.rules.register_list import REASONS, REGISTERS
from app.rules.registers import LEEWAY, Register, resolve_time, shown_time, stamp
from app.rules.requirements.requirement import Requirement
from app.shift.paperwork import signature
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

TO_WRITE = 900  # seconds
TO_CORRECT = 300  # a slip that is struck through as soon as this has misled nobody
TO_CLOSE = 600_000  # milliseconds for which the time of closing an entry will do for the time of its end
STILL_MAY_HAPPEN = 600_000  # he may write first, and then do it
SIGNED = "sm_signature"

# A test holds every column to having a check, or a reason here.
UNCHECKED = {
    "serial": "the register fills it in",
    "station": "the register fills it in",
    "duration": "the register works it out from the two times",
    "remarks": "prose, which the debrief shows",
    "purpose": "prose, which the debrief shows",
    "red_ink": "prose, which the debrief shows",
    "stock": "the station's stock of detonators is not simulated",
}


@dataclass(frozen=True)
class Cell:
    text: str
    at: int  # when it was written


@dataclass(eq=False)
class Line:
    """One entry."""

    register: Register
    subject: str = ""
    cells: dict[str, Cell] = field(default_factory=dict)

    def text(self, column: str) -> str:
        return self.cells[column].text if column in self.cells else ""

    @property
    def is_withdrawn(self) -> bool:
        return bool(REMARK.said_by(self.text("remarks")))


@dataclass(frozen=True)
class Wrong:
    should: Text
    done: Text | None = None  # where there is more to say than that the cell is wrong
    requirement: Requirement | None = None  # where it is not the register's own
    about: Hashable = None


Check = Callable[[Line, Cell], Wrong | None]


def should_be(value: Value) -> Wrong:
    return Wrong(say("It should be “{value}”.", value=value))


def never_happened(done: Text, requirement: Requirement | None = None, about: Hashable = None) -> Wrong:
    should = say("Enter only what has happened. Withdraw a wrong entry with the remark “Entered in error”.")
    return Wrong(should, done, requirement, about)


class Keeping(Monitor):
    KEPT: ClassVar[Mapping[str, Requirement]]  # by register: what a wrong cell breaks
    NEEDED: ClassVar[Mapping[str, tuple[str, ...]]] = {}  # the columns that may not stay blank

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self.reader = reader_of(facts.station)
        self._lines: dict[tuple[str, int], Line] = {}
        self._unfinished: list[Line] = []
        self._wrong: dict[tuple[Line, str], Wrong] = {}

    def checks(self, register: Register) -> dict[str, Check]:
        return {SIGNED: self._signature}

    def written(self, line: Line, values: Mapping[str, str]) -> None:
        """Before the cells are tried. The place for what no later correction can undo."""

    def to_try(self, line: Line, values: Mapping[str, str]) -> Iterable[str]:
        return line.cells if line.register.subject in values or "remarks" in values else values

    def hear(self, event: Event) -> None:
        now = self.facts.shift.now
        if isinstance(event, EntryWritten) and event.register in self.KEPT:
            self._read(event)
        for line, column in list(self._wrong):
            if now - line.cells[column].at <= STILL_MAY_HAPPEN:
                self._try(line, column)

    def _read(self, event: EntryWritten) -> None:
        register = REGISTERS[event.register]
        if not (event.place or register.by_desk):
            return  # an earlier shift's entry, of which nothing is known here
        line = Line(register)
        if event.place:
            line = self._lines.setdefault((register.name, event.place), line)
        values = clean_entry(register, event.values)
        line.subject = event.subject
        line.cells |= {name: Cell(text, self.facts.shift.now) for name, text in values.items()}
        if line not in self._unfinished:
            self._unfinished.append(line)
        self.written(line, values)
        for column in self.to_try(line, values):
            self._try(line, column)

    def _try(self, line: Line, column: str) -> None:
        check = self.checks(line.register).get(column)
        is_judged = (line.text(column) or self.is_judged_blank(line, column)) and not line.is_withdrawn
        if check and is_judged and (wrong := check(line, line.cells[column])):
            self._wrong[line, column] = wrong
        else:
            self._wrong.pop((line, column), None)

    def is_judged_blank(self, line: Line, column: str) -> bool:
        return False

    def is_false(self, line: Line) -> bool:
        """Of something that never happened. That is its one mistake."""
        return (line, line.register.subject) in self._wrong

    def owed(self) -> Iterator[Owed]:
        for (line, column), wrong in self._wrong.items():
            register = line.register
            if column != register.subject and self.is_false(line):
                continue
            done = wrong.done or say(
                "{register}: “{text}” is wrong under “{column}”.",
                register=register.title,
                text=line.text(column),
                column=register.column(column).heading,
            )
            broken, key = wrong.requirement or self.KEPT[register.name], (line, column)
            yield Owed(key, TO_CORRECT, broken, done, wrong.should, about=wrong.about or key)
        self._unfinished = [each for each in self._unfinished if self._blanks(each)]
        for line in self._unfinished:
            if not self.is_false(line):
                register = line.register
                done = say(
                    "{register}: an entry has nothing under “{column}”.",
                    register=register.title,
                    column=register.column(self._blanks(line)[0]).heading,
                )
                should = say("Complete it as soon as you can.")
                yield Owed((line, "blank"), TO_WRITE, self.KEPT[register.name], done, should, about=line)

    def _blanks(self, line: Line) -> list[str]:
        needed = () if line.is_withdrawn else self.NEEDED.get(line.register.name, ())
        return [column for column in needed if not line.text(column)]

    def clock(self, moment: int) -> str:
        return f"{self.facts.shift.scene.time_at(moment):%H:%M}"

    def moment_in(self, cell: Cell) -> datetime:
        return datetime.fromisoformat(resolve_time(cell.text, self.facts.shift.scene.time_at(cell.at)))

    def is_near(self, written: datetime, moment: int) -> bool:
        truth = self.facts.shift.scene.time_at(moment).replace(second=0, microsecond=0)
        return abs(written - truth) <= LEEWAY

    def time_of(self, cell: Cell, truth: int, *as_good: int) -> Wrong | None:
        written = self.moment_in(cell)
        if any(self.is_near(written, each) for each in (truth, *as_good)):
            return None
        dated = shown_time(stamp(self.facts.shift.scene.time_at(truth)))
        return should_be(dated if " " in cell.text else self.clock(truth))

    def time_of_end(self, cell: Cell, truth: int) -> Wrong | None:
        is_of_closing = self.clock(cell.at) == f"{self.moment_in(cell):%H:%M}" and cell.at - truth <= TO_CLOSE
        return self.time_of(cell, truth, *([cell.at] if is_of_closing else []))

    @staticmethod
    def figure(cell: Cell, truth: int, *as_good: int) -> Wrong | None:
        written = (0,) if is_nil(cell.text) else read_number(cell.text).candidates
        return None if {truth, *as_good}.intersection(written) else should_be(truth)

    @staticmethod
    def reason(cell: Cell, truth: str, *as_good: str) -> Wrong | None:
        said = REASON.said_by(cell.text)
        is_wrong = is_nil(cell.text) or (said and said.isdisjoint((truth, *as_good)))
        return should_be(REASONS[truth]) if is_wrong else None

    def _signature(self, line: Line, cell: Cell) -> Wrong | None:
        """A name or initials may be anyone's. Only another post, or another station, is plainly not his."""
        posts = POST.said_by(cell.text) if sum(map(str.isalpha, cell.text)) > 2 else frozenset()
        places = self.reader.stations(cell.text).found
        is_anothers = bool(places and HERE not in places) if "master" in posts else bool(posts)
        return should_be(signature(self.facts.station)) if is_anothers else None
