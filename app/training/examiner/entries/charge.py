"""The charge book. The reliever knows only what is written for him, and believes all of it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import ClassVar

from app.base.events import CounterStepped, Event
from app.base.text import listed, say
from app.layout.writing.entries import gear_in
from app.layout.writing.items import cautions_in, parts_of, readings_in, trains_in
from app.railway.works import Restriction
from app.rules.register_list import CHARGE, NIL
from app.rules.registers import Register
from app.rules.requirements.registers import CHARGE_HANDED_OVER, COUNTERS_HANDED_OVER
from app.rules.requirements.requirement import Requirement
from app.training.examiner.duties.failures import Watching
from app.training.examiner.entries.chronicle import Chronicle
from app.training.examiner.entries.keeping import (
    SIGNED,
    TO_WRITE,
    Cell,
    Check,
    Keeping,
    Line,
    Wrong,
    should_be,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Owed

LISTS = ("trains", "failures", "blocks", "cautions", "counters")
KM_OUT = 0.05  # a rounded figure


@dataclass(frozen=True)
class Standing:
    """As he signed."""

    at: int
    trains: list[str]
    failures: list[str]
    blocks: list[str]
    wanted: list[str]  # lines that the engineers have, or have asked for
    cautions: list[Restriction]
    counters: dict[str, int]


class HandingOver(Keeping):
    KEPT: ClassVar[Mapping[str, Requirement]] = {CHARGE.name: CHARGE_HANDED_OVER}

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._desk, self._chronicle = facts.shared(Watching), facts.shared(Chronicle)
        self._readings: dict[str, int] = {}
        self._signed: dict[Line, Standing] = {}

    def checks(self, register: Register) -> dict[str, Check]:
        return super().checks(register) | {
            "time": self._time,
            "trains": self._trains,
            "failures": self._failures,
            "blocks": self._blocks,
            "cautions": self._cautions,
            "counters": self._counters,
        }

    def hear(self, event: Event) -> None:
        if isinstance(event, CounterStepped):
            self._readings[event.counter] = event.reading
        super().hear(event)

    def written(self, line: Line, values: Mapping[str, str]) -> None:
        if values.get(SIGNED) and line not in self._signed:
            self._signed[line] = self._standing()
            line.cells |= {each: Cell(line.text(each), self.facts.shift.now) for each in LISTS}

    def to_try(self, line: Line, values: Mapping[str, str]) -> Iterable[str]:
        """Until it is signed it is a draft."""
        return line.cells if line in self._signed else ()

    def is_judged_blank(self, line: Line, column: str) -> bool:
        return column in LISTS

    def _standing(self) -> Standing:
        facts, works = self.facts, self.facts.railway.works
        trains = [
            name for name, each in facts.journeys.items() if each.train.has_engine or not each.is_unheard
        ]
        for master in facts.railway.neighbours.values():
            agreed = master.agreement
            trains += filter(None, (agreed.granted, agreed.accepted.train if agreed.accepted else None))
        failed = (gear for gear, each in self._desk.failures.items() if each.told)
        return Standing(
            facts.shift.now,
            list(dict.fromkeys(trains)),
            [
                *(gear for gear in failed if gear in facts.faults.present),
                *(point for point, state in works.disconnections.items() if state != "asked"),
            ],
            [line for line in works.line_blocks if works.is_blocked(line)],
            list(works.line_blocks),
            list(works.restrictions.values()),
            dict(self._readings),
        )

    def _time(self, line: Line, cell: Cell) -> Wrong | None:
        wrong = self.time_of(cell, self._signed[line].at, min(each.at for each in line.cells.values()))
        return wrong and replace(wrong, requirement=COUNTERS_HANDED_OVER)

    def _trains(self, line: Line, cell: Cell) -> Wrong | None:
        """He may tell of those that have gone, or are to come, as well."""
        truth, known = self._signed[line].trains, self._chronicle.trains
        written = trains_in(cell.text, known)
        return _verdict(truth, [each for each in truth if each not in written], not known.issuperset(written))

    def _failures(self, line: Line, cell: Cell) -> Wrong | None:
        truth = self._signed[line].failures
        parts = [gear_in(each, self.facts.station) for each in parts_of(cell.text)]
        written = {name for part in parts for each in part for name in each}
        sound = [
            part
            for part in parts
            if part and not any(self._desk.is_to_blame(name) for each in part for name in each)
        ]
        return _verdict(truth, [each for each in truth if each not in written], bool(sound))

    def _blocks(self, line: Line, cell: Cell) -> Wrong | None:
        standing = self._signed[line]
        written = self.reader.lines(cell.text)
        lines, occupancy = self.facts.yard.lines, self.facts.outdoors.occupancy
        free = [
            each
            for each in written.found
            if each not in standing.wanted and not any(map(occupancy.is_occupied, lines[each].tracks))
        ]
        missing = [each for each in standing.blocks if each not in written.candidates]
        return _verdict(standing.blocks, missing, bool(free))

    def _cautions(self, line: Line, cell: Cell) -> Wrong | None:
        truth, written = self._signed[line].cautions, cautions_in(cell.text)
        fits = [
            [speed in (None, each.speed) and any(km.off(each.km) <= KM_OUT for km in place) for each in truth]
            for place, speed in written
        ]
        missing = [f"{each.km:g}" for at, each in enumerate(truth) if not any(row[at] for row in fits)]
        right = [str(say("km {km}, {speed} km/h", km=f"{each.km:g}", speed=each.speed)) for each in truth]
        # Beside a true one, another figure may be a speed or a time. Alone, it is a restriction.
        is_false = bool(written) and not any(map(any, fits))
        return _verdict(right, [] if is_false else missing, is_false)

    def _counters(self, line: Line, cell: Cell) -> Wrong | None:
        truth, written = self._signed[line].counters, readings_in(cell.text, self.facts.station)
        right = {name: f"{name} {reading}" for name, reading in truth.items()}
        missing = [
            right[name]
            for name in self.facts.station.counters
            if name in truth and not any(name in names and n == truth[name] for names, n in written)
        ]
        is_false = any(
            names and n is not None and all(truth.get(name, 0) != n for name in names) for names, n in written
        )
        wrong = _verdict(list(right.values()), [] if is_false else missing, is_false)
        return wrong and replace(wrong, requirement=COUNTERS_HANDED_OVER)

    def owed(self) -> Iterator[Owed]:
        yield from super().owed()
        if self.facts.railway.works.reliever_waits:
            done = say("Your reliever was left waiting.")
            should = say("Write up the charge book, and sign it.")
            yield Owed("relief", TO_WRITE, CHARGE_HANDED_OVER, done, should)


def _verdict(truth: list[str], missing: list[str], is_false: bool) -> Wrong | None:
    wrong = should_be(listed(truth) or NIL)
    if missing and not is_false:
        return replace(wrong, done=say("You handed over without a word of: {items}.", items=listed(missing)))
    return wrong if is_false else None
