"""Suspending and restoring automatic working."""

from collections.abc import Iterator

from app.base.events import Event, Spoken
from app.base.talk.parties import AtStation, Party, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.requirements.automatic_failures import (
    AUTOMATIC_WORKING_RESTORED,
    AUTOMATIC_WORKING_SUSPENDED,
    CONTROL_ORDERS_THE_CHANGE,
)
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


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
                )
