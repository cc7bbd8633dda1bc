"""The station diary, and what he adds by hand to the two registers that the desk writes for him."""

from collections.abc import Mapping
from typing import ClassVar

from app.base.events import Event, PointChanged, Spoken, TrainMoved
from app.base.text import listed, say
from app.layout.ids import POSITION_WORDS
from app.layout.writing.figures import read_number
from app.layout.writing.items import trains_in
from app.layout.writing.wordings import DIARY as PARTICULARS
from app.rules.register_list import DIARY, PRIVATE_NUMBERS, TRAINS
from app.rules.registers import LEEWAY, Register
from app.rules.requirements.registers import DAYBOOK_TRUE
from app.rules.requirements.requirement import Requirement
from app.training.examiner.entries.chronicle import Chronicle
from app.training.examiner.entries.keeping import Cell, Check, Keeping, Line, Wrong, never_happened, should_be
from app.training.examiner.facts import Facts


class Daybooks(Keeping):
    FOLLOWS = (PointChanged,)
    KEPT: ClassVar[Mapping[str, Requirement]] = dict.fromkeys(
        (DIARY.name, TRAINS.name, PRIVATE_NUMBERS.name), DAYBOOK_TRUE
    )

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._chronicle = facts.shared(Chronicle)
        self._detected: dict[str, set[str | None]] = {}
        self._come_in: set[str] = set()
        self._numbers: dict[int, set[str]] = {}  # each private number, with what it was given for

    def checks(self, register: Register) -> dict[str, Check]:
        return super().checks(register) | {
            "time": self._time,
            "section": self._section,
            "train": self._train,
            "entry": self._particulars,
            "private_number": self._number,
        }

    def hear(self, event: Event) -> None:
        match event:
            case PointChanged(point, detected):
                self._detected.setdefault(point, set()).add(detected)
            case TrainMoved(train, "arrived" | "left"):
                self._come_in.add(train)
            case TrainMoved(train, "passed", signal):
                if any(
                    each.home and each.home.id == signal
                    for each in self.facts.station.block_sections.values()
                ):
                    self._come_in.add(train)
            case Spoken(subject=subject, private_number=int(number)):
                self._numbers.setdefault(number, set()).add(subject)
        super().hear(event)

    def _trains(self, line: Line) -> list[str]:
        known = self._chronicle.trains
        return [each for each in trains_in(line.text("train") or line.text("entry"), known) if each in known]

    def _time(self, line: Line, cell: Cell) -> Wrong | None:
        """Of something that its train did; with no train, any time in the shift so far."""
        if moves := [at for train in self._trains(line) for at in self._chronicle.moves.get(train, ())]:
            return self.time_of(cell, moves[-1], *moves, cell.at)
        time_at = self.facts.shift.scene.time_at
        is_in_the_shift = time_at(0) - LEEWAY <= self.moment_in(cell) <= time_at(cell.at) + LEEWAY
        return None if is_in_the_shift else self.time_of(cell, cell.at)

    def _section(self, line: Line, cell: Cell) -> Wrong | None:
        named = self.reader.stations(cell.text).candidates or self.reader.lines(cell.text).candidates
        if named or cell.text in ("Control", str(say("Control"))):
            return None
        names = listed(each.name for each in self.facts.yard.neighbours.values())
        return Wrong(say("The sections are those to {stations}.", stations=names))

    def _train(self, line: Line, cell: Cell) -> Wrong | None:
        known = self._chronicle.trains
        if strangers := [each for each in trains_in(cell.text, known) if each not in known]:
            return never_happened(
                say("You entered {train}, and there was no such train.", train=strangers[0])
            )
        return None

    def _particulars(self, line: Line, cell: Cell) -> Wrong | None:
        said = PARTICULARS.said_by(cell.text)
        named = [each.id for each in self.reader.points(cell.text).found] or self._detected
        tested = any(self._detected.get(each, set()).issuperset(POSITION_WORDS) for each in named)
        if "tested" in said and not tested:
            return never_happened(say("You entered a test of points that were not worked both ways."))
        if "tested" in said and PARTICULARS.is_listed(cell.text) and not self._chronicle.forms:
            return never_happened(say("You entered an unsignalled move, and there had been none."))
        if "arrived" in said and (trains := self._trains(line)) and self._come_in.isdisjoint(trains):
            return never_happened(say("You entered {train} as arrived before it had come.", train=trains[0]))
        return None

    def _number(self, line: Line, cell: Cell) -> Wrong | None:
        written, trains = read_number(cell.text).found, self._trains(line)
        right = [n for n, subjects in self._numbers.items() if not trains or subjects & {"", *trains}]
        on_forms = (
            read_number(each.values.get("private_number", "")).one for _, each in self._chronicle.forms
        )
        if {*right, *on_forms}.issuperset(written):
            return None
        if trains and len(right) == 1:
            return should_be(right[0])
        return never_happened(
            say("You entered the private number {number}, which was not given.", number=cell.text)
        )
