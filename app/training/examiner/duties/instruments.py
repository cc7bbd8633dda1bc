"""The block instruments: their bells, telling of each departure, and closing the section."""

from collections.abc import Iterator

from app.base.events import BellRung, BlockChanged, Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.block.daido import Daido
from app.railway.block.instrument import Instrument
from app.railway.block.lock_and_block import LockAndBlock
from app.railway.block.slots import Slots
from app.rules.authorities import REAR
from app.rules.bells import ATTENTION, ENTERING, OUT_OF_SECTION
from app.rules.requirements.block_working import (
    ARRIVAL_TOLD,
    ATTENTION_CALLED,
    BELL_ACKNOWLEDGED,
    BUZZER_ACKNOWLEDGED,
    DEPARTURE_TOLD,
    INSTRUMENT_SHOWS_THE_SECTION,
    SECTION_CLOSED,
    SLOT_UNDER_A_PRIVATE_NUMBER,
    TRAIN_RUNG_IN,
    TRAIN_RUNG_OUT,
)
from app.rules.requirements.complete_arrival import (
    COMPLETE_ARRIVAL_PROVED,
    GUARD_CERTIFIES_IN_WRITING,
    MISSING_TAIL_NOTICED,
    WHOLE_TRAIN_IN,
)
from app.shift.commands import Command, Turn
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.papers import section_entered

AN_ANSWER_COMES_WITHIN = 20_000
HE_STAYS_FOR = 600_000  # at the instrument, once his attention has been called


class Bells(Monitor):
    FOLLOWS = (BellRung, BlockChanged)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._ours: dict[tuple[str, str], int] = {}
        self._his: dict[tuple[str, str], int] = {}  # when he rang each code that is still unacknowledged
        self._to_ring: set[str] = set()
        self._to_tell: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        now = self.facts.shift.now
        match event:
            case BellRung(neighbour, code, True):
                ours = self._ours.get((neighbour, code))
                if ours is None or now - ours > AN_ANSWER_COMES_WITHIN:
                    self._his.setdefault((neighbour, code), now)
            case BellRung(neighbour, code, False):
                self._ours[neighbour, code] = now  # he answers even an acknowledgement, if it is late
                if self._his.pop((neighbour, code), None) is None and code == ENTERING:
                    self._to_ring.discard(neighbour)
            case BlockChanged(neighbour, "going: on line"):
                trains = self.facts.in_section(NeighbourId(neighbour), outward_only=True)
                self._to_tell |= {each.train.number: neighbour for each in trains}
                if trains and self.facts.is_rung_by_hand(neighbour):
                    self._to_ring.add(neighbour)
            case TrainMoved(train) if (ahead := section_entered(self.facts, event)) and (
                # A relief engine changes nothing on the instrument, which already shows a train.
                (self.facts.is_suspended(ahead) or self._is_relief(train))
                and self.facts.working(ahead).has_instrument
                and not self.facts.is_cut_off
            ):
                self._to_tell[train] = ahead
            case Spoken(AtStation(name), True, _, Topic.SECTION_FAILED, "instrument"):
                self._his = {key: at for key, at in self._his.items() if key[0] != name}
                self._to_ring.discard(name)
            case Spoken(AtStation(name), True, _, Topic.LINE_CLEAR_NOTED):
                if now - self._his.get((name, ATTENTION), now) <= self.facts.station.settings.reply * 1000:
                    self._his.pop((name, ATTENTION), None)  # his reminder crossed our answer
            case Spoken(AtStation(name), False, _, Topic.ASK_LINE_CLEAR):
                self._check_attention_called(name)
            case Spoken(incoming=False, topic=Topic.DEPARTED):
                self._to_tell.pop(event.subject, None)

    def _is_relief(self, train: str) -> bool:
        order = self.facts.journeys[train].driver.order if train in self.facts.journeys else None
        return order is not None and order.kind == "relief"

    def _check_attention_called(self, name: NeighbourId) -> None:
        rang, instrument = self._ours.get((name, ATTENTION)), self.facts.outdoors.instruments[name]
        if self.facts.is_rung_by_hand(name) and (rang is None or self.facts.shift.now - rang > HE_STAYS_FOR):
            done = say("You asked {station} without calling attention.", station=instrument.neighbour.name)
            self.find(ATTENTION_CALLED, done, say("Give one beat before you take up the telephone."))

    def owed(self) -> Iterator[Owed]:
        neighbours = self.facts.yard.neighbours
        for (name, code), at in self._his.items():
            done = say(
                "You did not acknowledge the bell of {station}.", station=neighbours[NeighbourId(name)].name
            )
            yield Owed(
                (name, code, at),
                85,
                BELL_ACKNOWLEDGED,
                done,
                say("Repeat each code: this was {code}.", code=code),
            )
        for name in sorted(self._to_ring):
            done = say(
                "You did not ring the train into the {station} section.",
                station=neighbours[NeighbourId(name)].name,
            )
            yield Owed(name, 240, TRAIN_RUNG_IN, done, say("Give three beats as it enters."))
        for train, name in self._to_tell.items():
            done = say(
                "You did not tell {station} that {train} had left.",
                station=neighbours[NeighbourId(name)].name,
                train=train,
            )
            yield Owed(
                train, 240, DEPARTURE_TOLD, done, say("Telephone each departure."), about=("departure", train)
            )


class ClosingTheSection(Monitor):
    FOLLOWS = (BellRung,)

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._last_in: dict[str, str] = {}
        self._told: set[str] = set()
        self._rung_out: set[str] = set()
        self._he_rang: set[str] = set()  # four beats that we have yet to repeat
        self._we_rang: dict[str, int] = {}

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case TrainMoved(train, "entered", neighbour):
                self._last_in[neighbour] = train
                self._told.discard(neighbour)
                self._rung_out.discard(neighbour)
            case Spoken(AtStation(name), True, _, Topic.RELIEF, train) if train in facts.journeys:
                if facts.journeys[train].train.working.origin == name:
                    self._last_in[name] = train  # his engine comes in as part of it
            case Spoken(AtStation(name), False, _, Topic.ARRIVED, train):
                self._told.add(name)
                self._check_complete(name, train)
            case BellRung(neighbour, code, True) if code == OUT_OF_SECTION:
                if (
                    facts.shift.now - self._we_rang.get(neighbour, -AN_ANSWER_COMES_WITHIN)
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
                self._we_rang[neighbour] = facts.shift.now

    def see(self, command: Command) -> None:
        """On lock and block the handle closes the section, with or without a bell."""
        if isinstance(command, Turn) and command.position == "closed":
            name = NeighbourId(command.knob.partition(".")[0])
            train = self._last_in.get(name)
            if train and isinstance(self.facts.outdoors.instruments.get(name), LockAndBlock):
                if name not in self._told:
                    self._told.add(name)
                    self._find_untold(name)
                if name not in self._rung_out:
                    self._rung_out.add(name)
                    done = say("You closed the section without ringing {train} out of it.", train=train)
                    self.find(TRAIN_RUNG_OUT, done, say("Give four beats first."))

    def _find_untold(self, neighbour: NeighbourId) -> None:
        train = self._last_in.get(neighbour, "")
        done = say("You rang {train} out of the section without telephoning its arrival.", train=train)
        self.find(ARRIVAL_TOLD, done, say("Tell him first that it has arrived complete."))
        self._check_complete(neighbour, train)

    def _closes_the_section(self, neighbour: NeighbourId) -> bool:
        """Our four beats are our own code, and not the answer to his."""
        instrument = self.facts.outdoors.instruments[neighbour]
        if isinstance(instrument, Daido):
            return instrument.handle == "tcf" and instrument.train_on_line
        return (
            isinstance(instrument, LockAndBlock)
            and instrument.train_on_line
            and neighbour not in self._he_rang
        )

    def _check_complete(self, neighbour: NeighbourId, train: str) -> None:
        facts, journey = self.facts, self.facts.journeys.get(train)
        rear = facts.journeys.get(train + REAR)
        if rear and rear in facts.in_section(neighbour):
            done = say("You declared {train} complete with its rear still in the section.", train=train)
            self.find(WHOLE_TRAIN_IN, done, say("See the whole train in first."))
            return
        if journey is None or journey.train.working.origin != neighbour:
            return
        if journey in facts.in_section(neighbour):
            done = say("You declared {train} arrived while it was still in the section.", train=train)
            self.find(WHOLE_TRAIN_IN, done, say("See the whole train in first."))
        elif self._rests_on_his_word(neighbour) and facts.has_heard(OnTrain(train), Topic.COMPLETE, train):
            done = say("You took the guard's bare word that {train} was complete.", train=train)
            self.find(GUARD_CERTIFIES_IN_WRITING, done, say("Send him T/1410, and have it signed."))
        elif self._rests_on_his_word(neighbour) and facts.has_heard(Staff.SITE, Topic.NO_TAIL_LAMP, train):
            done = say("You declared {train} complete, though you had seen no tail lamp on it.", train=train)
            should = say("Keep the section closed to other trains until it is known to be complete.")
            self.find(MISSING_TAIL_NOTICED, done, should)
        elif self._rests_on_his_word(neighbour):
            done = say(
                "You declared {train} complete without seeing its tail, or asking its guard.", train=train
            )
            should = say("With no axle counter, only a person can say so.")
            self.find(
                COMPLETE_ARRIVAL_PROVED if journey.train.has_tail_lamp else MISSING_TAIL_NOTICED, done, should
            )

    def _rests_on_his_word(self, neighbour: NeighbourId) -> bool:
        """Its last train is still about, and neither an axle counter nor a person has proved it complete."""
        facts, train = self.facts, self._last_in.get(neighbour, "")
        instrument = facts.outdoors.instruments[neighbour]
        counted = not isinstance(instrument, Instrument) or (
            instrument.COUNTS_AXLES and not instrument.suspended
        )
        return train in facts.journeys and not (counted or facts.is_known_complete(train))

    def owed(self) -> Iterator[Owed]:
        for name, instrument in self.facts.outdoors.instruments.items():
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
                yield Owed(
                    (name, "tol"), 120, INSTRUMENT_SHOWS_THE_SECTION, done, say("Turn it to train on line.")
                )
            is_released = isinstance(instrument, Slots) and instrument.gives_line_clear("coming")
            if is_released and self.facts.railway.neighbours[name].agreement.accepted is None:
                done = say("Your slot to {station} stood with no train agreed.", station=station)
                should = say("Give the private number first, and withdraw a slot that is not used.")
                yield Owed((name, "slot"), 60, SLOT_UNDER_A_PRIVATE_NUMBER, done, should)
            if instrument.buzzer:
                done = say("The buzzer of the {station} instrument was left sounding.", station=station)
                yield Owed(
                    (name, "buzzer", instrument.state),
                    45,
                    BUZZER_ACKNOWLEDGED,
                    done,
                    say("Acknowledge it, or the next will go unheard."),
                )
            if instrument.train_arrived and instrument.signals_normal() and not self._is_in_doubt(name):
                done = say("The section to {station} was left open after its train.", station=station)
                yield Owed(
                    (name, "open"),
                    480,
                    SECTION_CLOSED,
                    done,
                    say("Bring the instrument back to line closed."),
                )

    def _is_in_doubt(self, name: NeighbourId) -> bool:
        facts = self.facts
        return facts.has_heard(Staff.SITE, Topic.NO_TAIL_LAMP, self._last_in.get(name, "")) or bool(
            facts.railway.traffic.on(facts.station.block_sections[name].tiles)
        )
