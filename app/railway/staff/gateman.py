"""A gateman on the telephone."""

from app.base.talk.parties import AtGate
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import GateId
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.railway import Railway
from app.railway.staff.person import Person


class Gateman(Person):
    def __init__(self, gate: GateId, railway: Railway) -> None:
        super().__init__(AtGate(gate), railway)
        self._crossing = railway.outdoors.gates[gate]
        self._sheet = PrivateNumberSheet(str(self.party), railway.scene.seed)

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        crossing = self._crossing
        if topic == Topic.CLOSE:
            crossing.close(then=lambda: self._confirm(details[0]))
            if crossing.gate.also and not crossing.gate.drawn:
                crossing.awaited.add(details[0])
        elif topic == Topic.COMPLETE:
            self._say_whether_complete(details[0])
        elif crossing.key_at_panel:
            button = crossing.gate.button or ""
            self._say(say("The key is locked at your panel. Release it: {button} with GBN.", button=button))
        else:
            crossing.awaited.clear()
            crossing.open()
            self._say(say("I will open as soon as it is safe."))

    def _confirm(self, train: str) -> None:
        number = self._sheet.take()
        faults, gear = self._railway.outdoors.faults, self._crossing.gate.gear
        text = say("Closed and locked for {train}. Private number {number}.", train=train, number=number)
        if faults.has(gear, "barrier"):
            text = say("{text} The barrier will not lock, so I have chained and padlocked it.", text=text)
        elif faults.has(gear, "key"):
            text = say("{text} But I cannot send you the key.", text=text)
        self._say(text, Topic.CLOSED, train, number)

    def _say_whether_complete(self, train: str) -> None:
        journey = self._railway.traffic.journeys.get(train)
        if train != self._crossing.last_train or (journey and not journey.train.has_tail_lamp):
            self._say(say("{train} is not the last train that passed me complete.", train=train))
            return
        number = self._sheet.take()
        if self._scene.by_lamp:
            text = say(
                "{train} passed complete, with its tail lamp. Private number {number}.",
                train=train,
                number=number,
            )
        else:
            text = say(
                "{train} passed complete, with its tail board. Private number {number}.",
                train=train,
                number=number,
            )
        self._say(text, Topic.COMPLETE, train, number)
