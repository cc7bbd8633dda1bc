"""A failed block instrument: changing to telephone and ticket, and back."""

from collections.abc import Iterator

from app.base.events import Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.block.instrument import Instrument
from app.rules.authorities import REAR
from app.rules.requirements.paper_line_clear import (
    ARRIVAL_ON_PAPER_REPORTED,
    FAILED_INSTRUMENT_SUSPENDED,
    SOUND_INSTRUMENT_KEPT,
    TELEPHONES_IN_ORDER,
)
from app.rules.telephones import MEANS
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


class PaperLineClear(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._to_report: dict[str, NeighbourId] = {}  # trains that came on a ticket

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case Spoken(AtStation(name), False, _, Topic.USE, means):
                self._check_order(name, means)
            case Spoken(AtStation(name), False, _, Topic.SUSPEND_INSTRUMENT) if not self._is_to_blame(name):
                done = say("You suspended a block instrument that was working.")
                self.find(SOUND_INSTRUMENT_KEPT, done, say("Paper line clear is only for a failure."))
            case Spoken(_, False, _, Topic.ARRIVED, train):
                self._to_report.pop(train, None)
                if train.endswith(REAR):
                    self._to_report.pop(train.removesuffix(REAR), None)
            case Spoken(_, True, _, Topic.RELIEF):
                self._to_report = {
                    t: name
                    for t, name in self._to_report.items()
                    if not (t in facts.journeys and facts.journeys[t].driver.order)
                }
            case TrainMoved(train, "entered", origin):
                if facts.working(origin).on_tickets and not facts.is_cut_off:
                    self._to_report[train] = NeighbourId(origin)

    def _is_to_blame(self, neighbour: str) -> bool:
        return neighbour in self.facts.faults.present or self.facts.lately_failed

    def _check_order(self, neighbour: str, means: str) -> None:
        working = (each for each in MEANS if self.facts.shift.telephone.works(neighbour, each))
        best = next(working, means)
        if list(MEANS).index(means) > list(MEANS).index(best):
            done = say("You used this telephone out of its turn: {means}.", means=MEANS[means])
            self.find(
                TELEPHONES_IN_ORDER, done, say("One before it was working: {means}.", means=MEANS[best])
            )

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        for train, name in self._to_report.items():
            in_doubt = facts.has_heard(Staff.SITE, Topic.NO_TAIL_LAMP, train)
            if not (facts.in_section(name) or in_doubt or facts.is_cut_off):
                done = say("The arrival of {train} was not reported.", train=train)
                yield Owed(
                    train,
                    480,
                    ARRIVAL_ON_PAPER_REPORTED,
                    done,
                    say("No other train can have line clear until it is."),
                    name,
                    ("arrival", train),
                )
        for name, instrument in facts.outdoors.instruments.items():
            if not isinstance(instrument, Instrument) or instrument.has_failed == instrument.suspended:
                continue
            agreed, station = facts.railway.neighbours[name].agreement, instrument.neighbour.name
            if instrument.section_occupied or (instrument.suspended and (agreed.granted or agreed.accepted)):
                continue
            if instrument.has_failed:
                done = say("The failed instrument to {station} was not suspended.", station=station)
                should = say("Suspend it under private numbers, and work by telephone and ticket.")
            else:
                done = say("Instrument working with {station} was not resumed.", station=station)
                should = say("Restore it once the failure is put right.")
            yield Owed((name, instrument.suspended), 900, FAILED_INSTRUMENT_SUSPENDED, done, should)
