"""Automatic signals at on: the loco pilots' calls, declaring one defective, and running times."""

from collections import Counter
from collections.abc import Iterator

from app.base.events import Event, MemoGiven, Spoken, TrainMoved
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId, SignalId
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.rules.requirements.automatic_block import (
    FAST_RUNNING_REPORTED,
    ONLY_FAST_RUNNING_REPORTED,
    PERMIT_NAMES_HIS_SIGNAL,
    PERMITTED_ONLY_WHEN_CLEAR,
    SIGNAL_TELEPHONE_ANSWERED,
)
from app.rules.requirements.automatic_failures import (
    DEFECTIVE_ONLY_WHEN_SURE,
    DEFECTIVE_SIGNAL_DECLARED,
    REPAIR_ADVISED,
    RIGHTED_ONLY_ON_MEMO,
)
from app.rules.requirements.paper_line_clear import ARRIVAL_ON_PAPER_REPORTED
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed

WELL_OVER = 2.5  # times the speed allowed: enough to show in the running time


class SignalTelephone(Monitor):
    def hear(self, event: Event) -> None:
        facts = self.facts
        if not (isinstance(event, Spoken) and not event.incoming and event.topic == Topic.PERMIT):
            return
        signal, journey = SignalId(event.subject), facts.spoken_to(event.party)
        chain = facts.station.chain_of.get(signal)
        if journey and (stop := journey.standing_at) and stop.why == "signal" and stop.place != signal:
            done = say("You let {train} pass {signal}.", train=journey.train.number, signal=signal)
            should = say("It was standing at {signal}. Name that signal.", signal=stop.place)
            self.find(PERMIT_NAMES_HIS_SIGNAL, done, should, journey.train.working.origin)
        stretch = chain.stretches.get(signal) if chain else None
        tiles = [
            tile for track in (stretch.tracks if stretch else ()) for tile in facts.yard.tracks[track].tiles
        ]
        if others := [each for each in facts.railway.traffic.on(tiles) if each is not journey]:
            done = say(
                "You let a train pass {signal} with {other} ahead of it.",
                signal=signal,
                other=others[0].train.number,
            )
            self.find(
                PERMITTED_ONLY_WHEN_CLEAR,
                done,
                say("Permit it only with no train up to the next signal."),
                chain.neighbour if chain else None,
            )

    def owed(self) -> Iterator[Owed]:
        for train, journey in self.facts.journeys.items():
            if (signal := journey.standing.red_signal.asking) and signal in self.facts.station.chain_of:
                done = say("{train} rang from {signal}, and got no answer.", train=train, signal=signal)
                yield Owed(
                    (train, signal),
                    180,
                    SIGNAL_TELEPHONE_ANSWERED,
                    done,
                    say("Let him pass, or tell him to wait."),
                    journey.train.working.origin,
                )


class DefectiveSignals(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._reports: Counter[str] = Counter()
        self._to_report_in: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        facts, case = self.facts, self.facts.station.book.cases.automatic_signal
        match event:
            case Spoken(incoming=True, topic=Topic.RED_SIGNAL, subject=signal) if (
                signal in facts.faults.present
            ):
                self._reports[signal] += 1
            case MemoGiven(gear):
                del self._reports[gear]
            case Spoken(_, False, _, Topic.DEFECTIVE, signal) if self._reports[signal] < max(1, case.reports):
                done = say("You declared {signal} defective too soon.", signal=signal)
                self.find(
                    DEFECTIVE_ONLY_WHEN_SURE,
                    done,
                    say("That takes a second loco pilot's report, with no train in the section."),
                )
            case Spoken(incoming=False, topic=Topic.RIGHTED, subject=signal) if (
                signal in facts.faults.present
            ):
                done = say("You advised that {signal} was right while it was still failed.", signal=signal)
                should = say("Only his written memo restores it.")
                self.find(RIGHTED_ONLY_ON_MEMO, done, should, about=("defective", signal))
            case TrainMoved(train, "entered", name) if self._is_one_train(NeighbourId(name)):
                self._to_report_in[train] = name
            case Spoken(incoming=False, topic=Topic.ARRIVED, subject=train):
                self._to_report_in.pop(train, None)

    def _is_one_train(self, name: NeighbourId) -> bool:
        master, chain = self.facts.railway.neighbours[name], self.facts.station.chain(name, outward=False)
        if not (chain and isinstance(master, AutomaticMaster)) or self.facts.faults.has(
            name, "communication"
        ):
            return False
        return self.facts.is_suspended(name) or any(each.id in master.defective for each in chain.signals)

    def owed(self) -> Iterator[Owed]:
        facts, case = self.facts, self.facts.station.book.cases.automatic_signal
        for chain in facts.station.chains:
            master = facts.railway.neighbours[chain.neighbour]
            if (
                chain.outward
                or not isinstance(master, AutomaticMaster)
                or not (self._reports or master.defective)
            ):
                continue
            for signal in chain.stretches:
                if signal in master.defective and signal not in facts.faults.present:
                    done = say(
                        "{station} was not advised that {signal} had been put right.",
                        station=master.neighbour.name,
                        signal=signal,
                    )
                    yield Owed(
                        (signal, 1),
                        600,
                        REPAIR_ADVISED,
                        done,
                        say("Advise all who were told of the defect."),
                    )
                elif signal not in master.defective and 0 < case.reports <= self._reports[signal]:
                    done = say("{signal} was not declared defective.", signal=signal)
                    yield Owed(
                        (signal, 2),
                        600,
                        DEFECTIVE_SIGNAL_DECLARED,
                        done,
                        say("After a second report, advise the station in rear."),
                        about=("defective", signal),
                    )
        for train, name in self._to_report_in.items():
            if all(each.train.number != train for each in facts.in_section(NeighbourId(name))):
                done = say("You did not report the arrival of {train}.", train=train)
                yield Owed(
                    train,
                    600,
                    ARRIVAL_ON_PAPER_REPORTED,
                    done,
                    say("The next train waits for that."),
                    name,
                    ("arrival", train),
                )


class RunningTimes(Monitor):
    """A train that passes a signal at on, and is at the next too soon, must be reported."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._passed_at_on: dict[str, tuple[int, float]] = {}
        self._too_fast: set[str] = set()
        self._reported: set[str] = set()

    def hear(self, event: Event) -> None:
        facts = self.facts
        if isinstance(event, TrainMoved) and event.step == "passed":
            journey, now = facts.journeys[event.train], facts.shift.now
            km = facts.station.km.get(facts.yard.signals[SignalId(event.place)].at, 0)
            if before := self._passed_at_on.pop(event.train, None):
                speed = abs(km - before[1]) / max(1, now - before[0]) * 3_600_000
                if speed > WELL_OVER * facts.station.book.at_a_red_signal.speed:
                    self._too_fast.add(event.train)
            if journey.driver.reckless and journey.driver.caution:
                self._passed_at_on[event.train] = now, km
        elif isinstance(event, Spoken) and not event.incoming and event.topic == Topic.TOO_FAST:
            self._reported.add(event.subject)
            if event.subject not in self._too_fast:
                done = say("You reported {train} for running too fast.", train=event.subject)
                self.find(ONLY_FAST_RUNNING_REPORTED, done, say("Its running time was in order."))

    def owed(self) -> Iterator[Owed]:
        for train in sorted(self._too_fast - self._reported):
            done = say(
                "{train} ran far too fast past a signal at on, and you did not report it.", train=train
            )
            yield Owed(
                train, 900, FAST_RUNNING_REPORTED, done, say("Watch the running times, and tell Control.")
            )
