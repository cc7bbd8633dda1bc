"""A form as it is read. The loco pilot, the examiner and the office all go by this, and not by its text."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from typing import Any

from app.layout.gear import Signal
from app.layout.ids import Heading, LineId, NeighbourId, SignalId
from app.layout.station import Station
from app.layout.writing.dates import read_date, read_moment
from app.layout.writing.figures import WALKING_PACE, Km, read_kms, read_number, read_speed
from app.layout.writing.lists import WrittenGate, WrittenPoint
from app.layout.writing.mentions import SIGNAL_WORDS
from app.layout.writing.reader import reader_of
from app.layout.writing.reading import Reading
from app.layout.writing.tokens import says_none, tokens_of
from app.rules.authorities import FOREWARNING, PASS_AT_ON
from app.rules.book import FormSpeeds
from forms.form import Form

SPEEDS = ("speed", "poor_view_speed", "later_speed", "points_speed")
AT_A_GATE = 0.2  # km; a gate is placed by the nearest post


def column_of(blank: str) -> str:
    """`signal3` is a cell of the column `signal`."""
    return re.sub(r"\d+$", "", blank)


@dataclass(frozen=True)
class Row:
    """Of the signal table."""

    number: str  # what follows its blanks' names
    signals: Reading[SignalId]
    described: Sequence[Sequence[SignalId]]  # for each description, the signals of which it is true
    points: Reading[WrittenPoint]
    gates: Reading[WrittenGate]


@dataclass(frozen=True)
class Caution:
    """A row of a caution order."""

    number: str
    kms: Reading[Km]
    speed: float  # in words, or "stop dead", it is a walking pace


class Paper:
    """`way` is the signals before the train that it is handed to. They settle a doubtful name.

    `printed` is the blanks that were filled in for him.
    """

    def __init__(
        self,
        form: Form,
        values: Mapping[str, str],
        station: Station,
        now: datetime,
        way: Sequence[Signal] = (),
        printed: Collection[str] = (),
    ) -> None:
        self.form, self.name, self.way, self.now = form, form.name, way, now
        self._values, self._station, self._reader = values, station, reader_of(station)
        self._printed = printed

    def text(self, blank: str) -> str:
        """For a choice, a signature, or quoting back."""
        return self._values.get(blank, "")

    def is_written(self, blank: str) -> bool:
        """By the Station Master himself."""
        return bool(self.text(blank)) and blank not in self._printed

    def says_none(self, blank: str) -> bool:
        """Of a blank for his own words, in which "not" may be one word among many."""
        words = [each for each in tokens_of(self.text(blank)) if not each.is_mark]
        return len(words) <= 2 and says_none(self.text(blank))

    def cells(self, column: str) -> list[str]:
        return [name for name in self.form.fields if column_of(name) == column]

    def number(self, blank: str) -> Reading[int]:
        return read_number(self.text(blank))

    def numbers(self, blank: str) -> tuple[int, ...]:
        return self.number(blank).candidates

    def day(self, blank: str) -> Reading[date]:
        return read_date(self.text(blank), self.now.date())

    def kms(self, blank: str) -> Reading[Km]:
        return read_kms(self.text(blank))

    def speed(self, blank: str) -> Reading[float]:
        return read_speed(self.text(blank))

    def moment(self, blank: str) -> Reading[datetime]:
        return read_moment(self.text(blank), self.now)

    def stations(self, blank: str) -> Reading[NeighbourId]:
        """A name in the Hindi blank alone will do."""
        return self._reader.stations(self.text(blank) or self.text(f"{blank}_hi"))

    def named(self, blank: str, known: Iterable[str]) -> Reading[str]:
        """Trains, or whatever else is not this station's own."""
        return self._reader.trains(self.text(blank), known)

    def names_his_home(self, blank: str, signal: str) -> bool:
        """The home signal of another station, by its number or as "home"."""
        tokens = tokens_of(self.text(blank))
        if any(each.is_number for each in tokens):
            return self.named(blank, [signal]).one is not None
        return any(each.meaning == "home" for each in tokens)

    def describes_his_home(self, blank: str, direction: str) -> bool:
        said = {each.meaning for each in tokens_of(self.text(blank))}
        return said & {*SIGNAL_WORDS, "up", "down"} <= {"home", direction}

    def lines_named(self, blank: str) -> list[LineId]:
        """In a sentence, where a bare number may be anything else."""
        gear = self._reader.gear(self.text(blank)).found
        return [LineId(each.name) for each in gear if each.kind == "line"]

    def points(self, blank: str) -> Reading[WrittenPoint]:
        return self._reader.points(self.text(blank))

    def gates(self, blank: str) -> Reading[WrittenGate]:
        """Some forms ask only for each gate's km."""
        reading, station = self._reader.gates(self.text(blank)), self._station
        if reading.candidates or not reading.unknown:
            return reading
        places = self.kms(blank).found
        gates = [
            WrittenGate(gate.id, (km,))
            for km in places
            for gate in station.yard.gates.values()
            if gate.at in station.km and km.off(station.km[gate.at]) <= AT_A_GATE
        ]
        return Reading(reading.text, tuple(gates)) if places and len(gates) >= len(places) else reading

    def signals_in(self, blank: str, described: Sequence[Sequence[SignalId]] = ()) -> Reading[SignalId]:
        reading, signals = self._reader.signals(self.text(blank)), self._station.yard.signals
        if self.way:
            reading = reading.narrowed(lambda name: signals[name] in self.way)
            reading = reading.narrowed(lambda name: signals[name].faces is self.way[0].faces)
        return reading.narrowed(lambda name: any(name in each for each in described))

    @cached_property
    def line(self) -> Reading[LineId]:
        rear = self.way[0].rear if self.way else None
        own = self._station.yard.line_of.get(rear.track) if rear and rear.track else None
        return self._reader.lines(self.text("line")).narrowed(lambda line: bool(own and own.id == line))

    @cached_property
    def headings(self) -> set[Heading]:
        """By its own blank, and by the word after the train's number."""
        return {
            way
            for blank in ("direction", "train")
            for way in self._reader.direction(self.text(blank)).candidates
        }

    @cached_property
    def rows(self) -> list[Row]:
        rows = []
        for number in dict.fromkeys(
            name.removeprefix(column) for column in ("signal", "points") for name in self.cells(column)
        ):
            described = self._reader.described(self.text(f"description{number}"))
            signals = self.signals_in(f"signal{number}", described)
            points, gates = self.points(f"points{number}"), self.gates(f"gates{number}")
            rows.append(Row(number, signals, described, points, gates))
        return rows

    @cached_property
    def signals(self) -> list[Signal]:
        """Those of ours that it lets him pass, in its own order."""
        if not any(each.kind == "signals" for each in self.form.fields.values()):
            return []
        names = dict.fromkeys(name for row in self.rows for name in row.signals.found)
        # A calling-on signal beside its own home is the one post, named in full.
        return [each for name in names if (each := self._station.yard.signals[name]).below not in names]

    @cached_property
    def cautions(self) -> list[Caution]:
        rows = []
        for blank in filter(self.text, self.cells("km")):
            number = blank.removeprefix("km")
            speed = max(self.speed(f"speed{number}").candidates, default=0)
            rows.append(Caution(number, self.kms(blank), max(speed, WALKING_PACE)))
        return rows

    @cached_property
    def speeds(self) -> FormSpeeds:
        """The rule book's, but for any that he has written otherwise."""
        book, written = self._station.book.forms[self.name], {}
        for blank in SPEEDS:
            if speed := max(self.speed(blank).candidates, default=0):
                written[blank] = speed
        if self.name == PASS_AT_ON and written.get("points_speed", book.points_speed) != book.points_speed:
            written["speed"] = written["points_speed"]  # it prints only the one
        return book.model_copy(update=written)

    @property
    def doubt(self) -> Reading[Any] | None:
        """The first blank that a loco pilot must act on, and that may mean two things."""
        ours: list[Reading[Any]] = [*(row.signals for row in self.rows), self.line]
        blanks: tuple[Reading[Any], ...] = (
            *(ours if self.name != FOREWARNING else ()),  # it names another station's
            self.stations("to_station"),
            self.stations("clear_to"),
            self.number("private_number"),
        )
        return next((each for each in blanks if each.state == "ambiguous"), None)

    def place(self, blank: str) -> NeighbourId | None:
        """The one station in that blank. In "Katra to Ayodhya", it is the last."""
        reading = self.stations(blank)
        return replace(reading, found=reading.found[-1:]).one
