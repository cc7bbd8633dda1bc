"""Suspending and restoring automatic working."""

from collections.abc import Iterator

from app.base.events import Event, Spoken, TrainMoved
from app.base.talk.parties import AtStation, NeighbourId, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.rules.authorities import REAR
from app.rules.requirements.automatic_failures import (
    AUTOMATIC_WORKING_RESTORED,
    AUTOMATIC_WORKING_SUSPENDED,
    CONTROL_ORDERS_THE_CHANGE,
)
from app.rules.requirements.paper_line_clear import SECTION_AGREED_CLEAR
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed
from app.training.examiner.sections import is_under


class ChangeOfWorking(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._told: set[Party] = set()
        self._may_restore = False

    def hear(self, event: Event) -> None:
        if not isinstance(event, Spoken):
            return
        if event.incoming and event.topic == Topic.SECTION_FAILED:
            self._told.add(event.party)
        elif event.party == Staff.CONTROL and event.incoming and event.topic == Topic.RESTORE:
            self._may_restore = True
        elif not event.incoming and event.topic == Topic.SUSPEND and self._has_a_breakdown(event.party):
            self._may_restore = True  # SR 9.13(ii) itself makes the change, for as long as that lasts
        elif not event.incoming and event.topic == Topic.SUSPEND:
            self._may_restore = False
            if not self.facts.has_heard(Staff.CONTROL, Topic.PROLONGED, str(event.party)):
                done = say("You suspended automatic working without Control's order.")
                self.find(
                    CONTROL_ORDERS_THE_CHANGE,
                    done,
                    say("Report the failure; Control says whether it is prolonged."),
                )
        elif (
            not event.incoming
            and event.topic == Topic.RESTORE
            and event.party != Staff.CONTROL
            and not self._may_restore
        ):
            done = say("You restored automatic working without Control's permission.")
            self.find(
                CONTROL_ORDERS_THE_CHANGE,
                done,
                say("It takes the maintainer's memo, and then Control's word."),
            )

    def _has_a_breakdown(self, party: Party) -> bool:
        facts = self.facts
        return (
            isinstance(party, AtStation)
            and not facts.outdoors.section_has_failed(party.neighbour)
            and any(each.is_in_a_breakdown for each in facts.in_section(party.neighbour))
        )

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        for name, neighbour in facts.yard.neighbours.items():
            failed, suspended = facts.outdoors.section_has_failed(name), facts.is_suspended(name)
            if (
                facts.working(name).system != "automatic"
                or failed == suspended
                or facts.faults.has(name, "communication")
                or facts.in_section(name)
            ):
                continue
            if suspended and facts.railway.neighbours[name].agreement.granted is None:
                done = say("Automatic working with {station} was not restored.", station=neighbour.name)
                yield Owed(
                    (name, 1),
                    900,
                    AUTOMATIC_WORKING_RESTORED,
                    done,
                    say("Restore it once the failure is put right."),
                )
            elif failed and AtStation(name) in self._told:
                done = say("Automatic working with {station} was not suspended.", station=neighbour.name)
                yield Owed(
                    (name, 2),
                    900,
                    AUTOMATIC_WORKING_SUSPENDED,
                    done,
                    say("In a prolonged failure, work one train at a time."),
                    about=("suspension", name),
                )


class SectionAgreedClear(Monitor):
    """With no instrument or signals to show it, only our word ends his train's hold on the section."""

    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._unreported: dict[NeighbourId, str] = {}

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case TrainMoved(train, "entered", origin) if facts.is_suspended(NeighbourId(origin)):
                if not is_under(facts.journeys[train], "relief"):  # that comes in as part of the train
                    self._unreported[NeighbourId(origin)] = train
            case Spoken(AtStation(name), False, _, Topic.ARRIVED, train):
                if self._unreported.get(name) == train.removesuffix(REAR):
                    del self._unreported[name]
            case Spoken(AtStation(name), True, _, Topic.RESTORE | Topic.PUSH_BACK):
                self._unreported.pop(name, None)
            case Spoken(AtStation(name), False, _, Topic.ASK_LINE_CLEAR, train):
                if facts.station.block_sections[name].is_single_line:
                    self._check(name, say("You asked line clear for {train} too soon.", train=train))
            case Spoken(AtStation(name), False, _, Topic.RESTORE | Topic.RESUME_INSTRUMENT):
                self._check(name, say("You went back to normal working too soon."))

    def _check(self, name: NeighbourId, done: Text) -> None:
        """While the train is in the section he refuses, and no harm is done."""
        facts, last = self.facts, self._unreported.get(name)
        if last and not (facts.in_section(name) or facts.faults.has(name, "communication")):
            should = say("First report that {train} has arrived complete.", train=last)
            self.find(SECTION_AGREED_CLEAR, done, should, name, ("arrival", last))
