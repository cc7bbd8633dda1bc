"""Closing the block section, only behind a train that is known to be complete."""

from collections.abc import Iterator

from app.base.events import BellRung, Event, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.block.daido import Daido
from app.railway.block.instrument import Instrument
from app.railway.block.lock_and_block import LockAndBlock
from app.rules.authorities import REAR
from app.rules.bells import OUT_OF_SECTION
from app.rules.summaries import BLOCK_MANUAL
from app.shift.commands import Command, Turn
from app.training.examiner.bells import AN_ANSWER_COMES_WITHIN
from app.training.examiner.monitor import Bench, Monitor, Owed


class ClosingTheSection(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._last_in: dict[str, str] = {}
        self._told: set[str] = set()
        self._rung_out: set[str] = set()
        self._he_rang: set[str] = set()  # four beats that we have yet to repeat
        self._we_rang: dict[str, int] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case TrainMoved(train, "entered", neighbour):
                self._last_in[neighbour] = train
                self._told.discard(neighbour)
                self._rung_out.discard(neighbour)
            case Spoken(neighbour, True, _, "relief", train) if train in bench.journeys:
                if bench.journeys[train].train.working.origin == neighbour:
                    self._last_in[neighbour] = train  # his engine comes in as part of it
            case Spoken(neighbour, False, _, "arrived", train):
                self._told.add(neighbour)
                self._check_complete(NeighbourId(neighbour), train)
            case BellRung(neighbour, code, True) if code == OUT_OF_SECTION:
                if (
                    bench.shift.now - self._we_rang.get(neighbour, -AN_ANSWER_COMES_WITHIN)
                    >= AN_ANSWER_COMES_WITHIN
                ):
                    self._he_rang.add(neighbour)
            case BellRung(neighbour, code, False) if code == OUT_OF_SECTION:
                if self._closes_the_section(NeighbourId(neighbour)):
                    self._rung_out.add(neighbour)
                    if neighbour not in self._told:
                        self._told.add(neighbour)
                        self._find_untold(NeighbourId(neighbour))
                self._he_rang.discard(neighbour)
                self._we_rang[neighbour] = bench.shift.now

    def see(self, command: Command) -> None:
        """On lock and block the handle closes the section, with or without a bell."""
        if isinstance(command, Turn) and command.position == "closed":
            name = NeighbourId(command.knob.partition(".")[0])
            train = self._last_in.get(name)
            if train and isinstance(self.bench.outdoors.instruments.get(name), LockAndBlock):
                if name not in self._told:
                    self._told.add(name)
                    self._find_untold(name)
                if name not in self._rung_out:
                    self._rung_out.add(name)
                    done = say("You closed the section without ringing {train} out of it.", train=train)
                    self.find("lapse", "GR 14.05", done, say("Give four beats first."))

    def _find_untold(self, neighbour: NeighbourId) -> None:
        train = self._last_in.get(neighbour, "")
        done = say("You rang {train} out of the section without telephoning its arrival.", train=train)
        self.find("lapse", BLOCK_MANUAL, done, say("Tell him first that it has arrived complete."))
        self._check_complete(neighbour, train)

    def _closes_the_section(self, neighbour: NeighbourId) -> bool:
        """Our four beats are our own code, and not the answer to his."""
        instrument = self.bench.outdoors.instruments[neighbour]
        if isinstance(instrument, Daido):
            return instrument.handle == "tcf" and instrument.train_on_line
        return (
            isinstance(instrument, LockAndBlock)
            and instrument.train_on_line
            and neighbour not in self._he_rang
        )

    def _check_complete(self, neighbour: NeighbourId, train: str) -> None:
        bench, journey = self.bench, self.bench.journeys.get(train)
        rear = bench.journeys.get(train + REAR)
        if rear and rear in bench.in_section(neighbour):
            done = say("You declared {train} complete with its rear still in the section.", train=train)
            self.find("unsafe", "SWR 6.5", done, say("See the whole train in first."))
            return
        if journey is None or journey.train.working.origin != neighbour:
            return
        if journey in bench.in_section(neighbour):
            done = say("You declared {train} arrived while it was still in the section.", train=train)
            self.find("unsafe", "SWR 6.5", done, say("See the whole train in first."))
        elif self._rests_on_his_word(neighbour) and bench.has_heard(f"pilot {train}", "complete", train):
            done = say("You took the guard's bare word that {train} was complete.", train=train)
            self.find("lapse", "SWR 6.5", done, say("Send him T/1410, and have it signed."))
        elif self._rests_on_his_word(neighbour):
            done = say(
                "You declared {train} complete without seeing its tail, or asking its guard.", train=train
            )
            should = say("With no axle counter, only a person can say so.")
            self.find("serious" if journey.train.has_tail_lamp else "unsafe", "SWR 6.5", done, should)

    def _rests_on_his_word(self, neighbour: NeighbourId) -> bool:
        """Its last train is still about, and neither an axle counter nor a person has proved it complete."""
        bench, train = self.bench, self._last_in.get(neighbour, "")
        instrument = bench.outdoors.instruments[neighbour]
        counted = not isinstance(instrument, Instrument) or (
            instrument.COUNTS_AXLES and not instrument.suspended
        )
        return train in bench.journeys and not (counted or bench.is_known_complete(train))

    def owed(self) -> Iterator[Owed]:
        for name, instrument in self.bench.outdoors.instruments.items():
            if not isinstance(instrument, Instrument) or instrument.is_out_of_use:
                continue
            station = instrument.neighbour.name
            if (
                isinstance(instrument, LockAndBlock)
                and instrument.train_on_line
                and instrument.handle == "clear"
            ):
                done = say(
                    "The {station} handle was left at line clear, with the train in the section.",
                    station=station,
                )
                yield Owed((name, "tol"), 120, "lapse", BLOCK_MANUAL, done, say("Turn it to train on line."))
            if instrument.buzzer:
                done = say("The buzzer of the {station} instrument was left sounding.", station=station)
                yield Owed(
                    (name, "buzzer", instrument.state),
                    45,
                    "lapse",
                    "GR 14.05",
                    done,
                    say("Acknowledge it, or the next will go unheard."),
                )
            if instrument.train_arrived and instrument.signals_normal() and not self._is_in_doubt(name):
                done = say("The section to {station} was left open after its train.", station=station)
                yield Owed(
                    (name, "open"),
                    480,
                    "lapse",
                    BLOCK_MANUAL,
                    done,
                    say("Bring the instrument back to line closed."),
                )

    def _is_in_doubt(self, name: NeighbourId) -> bool:
        bench = self.bench
        return bench.has_heard("site", "no-tail-lamp", self._last_in.get(name, "")) or bool(
            bench.railway.traffic.on(bench.station.block_sections[name].tiles)
        )


class ResettingTheSection(Monitor):
    """With the axle counter failed, a person must say that a stopping train has come in complete."""

    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._unproved: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        bench = self.bench
        match event:
            case TrainMoved(train, "passed", signal):
                working = bench.journeys[train].train.working
                home = bench.station.block_sections[working.origin].home
                if (
                    working.stops
                    and working.type != "engine"
                    and home
                    and home.id == signal
                    and bench.faults.has(working.origin, "counter")
                ):
                    self._unproved[working.origin] = train
            case Spoken(_, True, _, "complete" | "tail-seen", train):
                self._unproved = {name: each for name, each in self._unproved.items() if each != train}
            case Spoken(neighbour, False, _, "reset") if trains := bench.in_section(NeighbourId(neighbour)):
                done = say("You asked for a reset with {train} in the section.", train=trains[0].train.number)
                self.find("unsafe", "SWR 6.8.5", done, say("See the whole train in first."))
            case Spoken(neighbour, False, _, "reset") if neighbour in self._unproved:
                done = say(
                    "You asked for a reset with no word that {train} was complete.",
                    train=self._unproved.pop(neighbour),
                )
                self.find("serious", "SWR 6.5", done, say("Ask the gateman, or else the guard."))
