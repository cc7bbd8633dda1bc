"""What every neighbouring Station Master does on the telephone, whatever the system of working."""

from abc import ABC, abstractmethod
from dataclasses import replace

from app.base.clock import idle_timer
from app.base.events import Spoken
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Neighbour
from app.layout.ids import NeighbourId
from app.railway.block.far_end import Agreement
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working

ASKS_AGAIN_AFTER = 300.0
TO_START_A_TRAIN = 20.0
FIRST_ENGINE = 901
TURN_ROUND = 180.0


class Master(ABC):
    def __init__(self, neighbour: Neighbour, agreement: Agreement, scene: Scene, traffic: Traffic) -> None:
        self.neighbour, self.agreement = neighbour, agreement
        self.waiting: list[Working] = []  # at his station, ready to be offered
        self.last_given: int | None = None
        self._with_line_clear: int | None = None
        self._scene, self._traffic = scene, traffic
        self._sheet = PrivateNumberSheet(neighbour.id, scene.seed)
        self._last_heard: int | None = None
        self._next_ask = idle_timer()

    @abstractmethod
    def update(self) -> None: ...

    @abstractmethod
    def arrange_line_clear(self) -> None: ...

    @abstractmethod
    def arrange_train(self, working: Working) -> None: ...

    @abstractmethod
    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        match topic:
            case Topic.GIVE_LINE_CLEAR:
                self.hear_line_clear(details[0], int(details[1]))
            case Topic.REFUSE_LINE_CLEAR:
                self.hear_refusal(details[0])
            case Topic.REPEAT:
                self.hear_repeat(int(details[0]))
            case Topic.SEND_ENGINE:
                engine = self.light_engine(stops=True)
                self.waiting.insert(0, engine)
                self.speak(
                    say("I will send you light engine {train}.", train=engine.train),
                    Topic.ENGINE,
                    engine.train,
                )
            case Topic.NO_ALL_RIGHT:
                self.speak(say("I will stop {train}, and see to its crew.", train=details[0]))
            case Topic.REPORT | Topic.NO_TAIL_LAMP | Topic.DEPARTED | Topic.ARRIVED | Topic.OVERDUE:
                self.speak(say("Noted at {time}.", time=self._scene.time_now()))
            case _:
                self.speak(say("That is no part of the working between our stations."))

    def speak(
        self, text: Text, topic: Topic = Topic.REMARK, subject: str = "", number: int | None = None
    ) -> None:
        self._scene.emit(Spoken(AtStation(self.neighbour.id), True, text, topic, subject, number))

    def offer(self, working: Working) -> None:
        if all(each.train != working.train for each in self.waiting):
            self.waiting.append(working)

    def train_arrived(self, journey: Journey) -> None:
        self.tell_arrival(journey.train.number)

    def tell_arrival(self, train: str) -> None:
        text = say("{train} arrived here complete at {time}.", train=train, time=self._scene.time_now())
        self.speak(text, Topic.ARRIVED, train)

    def hear_line_clear(self, train: str, number: int) -> None:
        asked, topic = self.agreement.asked, Topic.NOT_ASKED
        if asked is None:
            text = say("I am not asking for line clear now.")
        elif train != asked.train:
            text = say("I asked for {asked}, not {train}.", asked=asked.train, train=train)
        elif number == self._last_heard:
            text = say("That is the private number that you gave me last. Give me the next.")
            topic = Topic.SAME_NUMBER
        else:
            self.agreement.asked, self.agreement.accepted, self._last_heard = None, asked, number
            text = say("Line clear for {train}, private number {number}. Noted.", train=train, number=number)
            topic = Topic.LINE_CLEAR_NOTED
        self.speak(text, topic, train)

    def hear_refusal(self, train: str) -> None:
        if self.agreement.asked is None or self.agreement.asked.train != train:
            self.speak(say("I am not asking line clear for {train}.", train=train))
            return
        self.agreement.asked = None
        self._hold_off()
        self.speak(say("I will hold {train}, and ask again in five minutes.", train=train))

    def hear_repeat(self, number: int) -> None:
        if self.last_given is None:
            self.speak(say("I have given you no private number."))
        elif self.has_given(number):
            self.speak(say("Correct."))
        else:
            self.speak(
                say("Wrong. My private number was {number}.", number=self.last_given), Topic.WRONG_NUMBER
            )

    def has_given(self, number: int) -> bool:
        """His last, or that of his last line clear: another message may have come between."""
        return number in (self.last_given, self._with_line_clear)

    def next_number(self) -> int:
        self.last_given = self._sheet.take()
        return self.last_given

    def _grant(self, train: str) -> None:
        self.agreement.asked, self.agreement.granted = None, train
        self._void_written_reply()
        number = self._with_line_clear = self.next_number()
        text = say("Line is clear for {train}. Private number {number}.", train=train, number=number)
        self.speak(text, Topic.GIVE_LINE_CLEAR, train, number)

    def consent(self, text: Text, topic: Topic = Topic.REMARK, subject: str = "") -> None:
        number = self.next_number()
        self.speak(say("{text} Private number {number}.", text=text, number=number), topic, subject, number)

    def _ask_for(self, working: Working) -> None:
        self.agreement.asked = working
        self._next_ask = self._scene.clock.after(self._scene.settings.reminder, lambda: None)
        text = say(
            "Is line clear for {train} {direction} {type}?",
            train=working.train,
            direction=self._scene.station.direction(self.neighbour.side.opposite),
            type=working.stock.label,
        )
        self.speak(text, Topic.ASK_LINE_CLEAR, working.train)

    def tell_departure(self, train: str) -> None:
        self.speak(
            say("{train} left here at {time}.", train=train, time=self._scene.time_now()),
            Topic.DEPARTED,
            train,
        )

    def light_engine(self, stops: bool) -> Working:
        taken = {*self._traffic.journeys, *(each.train for each in self.waiting)}
        first = FIRST_ENGINE + 50 * list(self._scene.station.yard.neighbours).index(self.neighbour.id)
        number = next(name for n in range(first, first + len(taken) + 1) if (name := f"LE{n}") not in taken)
        return Working(
            number, "engine", self.neighbour.id, stops, destination=self._needs_help(), waits_for_orders=stops
        )

    def _needs_help(self) -> NeighbourId | None:
        """Where an engine could go on to several, it is for the section that has a disabled train."""
        station = self._scene.station
        if station.is_wayside:
            return None
        disabled = (each.train for each in self._traffic.journeys.values() if each.train.disabled)
        return next(filter(None, (station.yard.section_of.get(each.head_tile) for each in disabled)), None)

    def reply_to(self, messenger: Journey, waiting_train: str) -> Working:
        """What will carry his answer to a T/B 602: a train of his if one is waiting, else the engine."""
        working = messenger.train.working
        reply = (self.neighbour.id, waiting_train, self.next_number()) if waiting_train else None
        self._with_line_clear = reply[2] if reply else None
        if his := self.next_train():
            self.waiting.remove(his)
            back = replace(his, stops=True)
        else:
            engine = working if working.type == "engine" else self.light_engine(stops=True)
            back = replace(engine, origin=self.neighbour.id, destination=None, stops=True, departs=None)
        self.forget()
        self.agreement.granted = waiting_train or None
        return replace(back, waits_for_orders=False, carries=reply)

    def next_train(self) -> Working | None:
        return next((each for each in self.waiting if each.train not in self._traffic.journeys), None)

    def forget(self) -> None:
        agreed = self.agreement
        agreed.asked = agreed.accepted = agreed.granted = None
        agreed.cancelling = False
        self._void_written_reply()

    def _void_written_reply(self) -> None:
        """What is agreed later overrides a reply that is still on its way by hand."""
        for train in (each.train for each in self._traffic.journeys.values()):
            if train.working.carries and train.working.origin == self.neighbour.id:
                train.working = replace(train.working, carries=None)

    def _hold_off(self) -> None:
        self._next_ask.cancel()
        self._next_ask = self._scene.clock.after(ASKS_AGAIN_AFTER, lambda: None)
