"""Each way through the two automatic stations, and the steps that their stories share."""

from dataclasses import dataclass, replace

import pytest

from app.base.events import Spoken, TrainMoved
from app.base.talk.parties import OnTrain
from app.base.talk.topics import Topic
from app.layout.reader import find_layout
from app.railway.trains.stock import KMH
from app.railway.trains.train import Working
from tests.desk_script import Desk, station_from


@dataclass(frozen=True)
class Way:
    station: str
    book: str
    direction: str
    rear: str
    ahead: str
    inward: tuple[str, ...]  # from the last stop signal in rear; without our home
    home: str
    line: str
    starter: str
    advanced: str
    exit: str
    outward: tuple[str, ...]  # without the home ahead

    def __str__(self):
        return f"{self.station}-{self.book}-{self.direction}"

    @property
    def single(self):
        return self.station == "tarakund"

    @property
    def ticket(self):
        return "T/C 1425" if self.direction == "up" else "T/D 1425"

    @property
    def departure(self):
        return (self.starter, self.advanced)


def _way(words, inward, route, outward):
    return Way(*words.split(), tuple(inward.split()), *route.split(), tuple(outward.split()))


N_UP = _way("nilgaon scr up kesarwadi motigarh", "KS7 U1 U2 U3 U4 U5", "S1 L2 S3 S7 MG", "U11 U12 U13 U14")
N_DOWN = _way(
    "nilgaon scr down motigarh kesarwadi", "MS8 D1 D2 D3 D4 D5", "S2 L3 S4 S8 KW", "D11 D12 D13 D14"
)
T_UP = _way("tarakund ner up belsara devgarhi", "BS7 U1 U2 U3", "S1 L2 S3 S7 DG", "U11 U12 U13")
T_DOWN = _way("tarakund ner down devgarhi belsara", "DS8 D1 D2 D3", "S2 L2 S4 S8 BL", "D11 D12 D13")
NILGAON, TARAKUND = (N_UP, N_DOWN), (T_UP, T_DOWN)
SHIPPED = NILGAON + TARAKUND
NER = (*TARAKUND, replace(N_UP, book="ner"))
SCR = (*NILGAON, replace(T_UP, book="scr"))


def each_way(*ways):
    return pytest.mark.parametrize("way", ways, ids=str)


def station_of(way):
    text = find_layout(way.station).read_text(encoding="utf-8")
    text = text.replace('rules = "ner"', 'rules = "scr"').replace('rules = "scr"', f'rules = "{way.book}"')
    return station_from(text)


class Post(Desk):
    """A desk for trains that go one way through the station."""

    def __init__(self, way, script="", station=None):
        self.way = way
        super().__init__(f"key in; {script}", station or station_of(way))

    def until(self, condition, within=3600):
        def holds():
            held = condition()
            assert held or not self.shift.scene.clock.stopped, "two trains met"
            return held

        super().until(holds, within)
        return self

    # What is seen and heard

    def journey(self, train):
        return self.shift.railway.traffic.find(train)

    def speed(self, train):
        return self.journey(train).train.place_and_speed[1] / KMH

    def gap(self, train, ahead):
        """From the head of one to the tail of the other, which set out from the same place."""
        one, other = self.journey(train).train, self.journey(ahead).train
        return other.place_and_speed[0] - other.stock.length - one.place_and_speed[0]

    def top_speed(self, train, step, place=None):
        """Until that move. Speed changes evenly between events, so its highest is at one of them."""
        speeds, journeys = [], self.shift.railway.traffic.journeys

        def has_moved():
            speeds.append(self.speed(train) if train in journeys else 0)
            return self.moves(train, step, place)

        self.until(has_moved)
        return round(max(speeds))

    def stood(self, train, signal):
        """Seconds, once it has passed."""
        self.until_train(train, "passed", signal)
        return round(
            self.moves(train, "started", signal)[-1][0] - self.moves(train, "stopped", signal)[-1][0]
        )

    def stops(self, train):
        return [
            each.place for each in self.events(TrainMoved) if (each.train, each.step) == (train, "stopped")
        ]

    def heard(self, topic, subject=None):
        told = (each for each in self.events(Spoken) if each.incoming and each.topic is Topic(topic))
        return [each for each in told if subject in (None, each.subject)]

    def hear(self, topic, subject=None):
        """Waits for the next such word."""
        before = len(self.heard(topic, subject))
        self.until(lambda: len(self.heard(topic, subject)) > before)
        return self.heard(topic, subject)[-1]

    def ask(self, words):
        """The answer to a call."""
        before = len(self.events(Spoken))
        self.do(f"call {words}; wait 4")
        ours, *rest = self.events(Spoken)[before:]
        return next(each for each in rest if each.party == ours.party)

    def papers(self, train):
        """What the neighbour gave it."""
        return " ".join(str(text) for _, text in self.journey(train).history if " gave " in str(text))

    # Steps

    def offer(self, *trains):
        """They wait at the station in rear, for him to send by his own rules."""
        for train in trains:
            self.shift.railway.neighbours[self.way.rear].offer(Working(train, "emu", self.way.rear, True))
        return self.do("key in")

    def accept(self, train):
        """Gives line clear and the direction, if he asks for them, until the train is in the section."""

        def answer(topic, line):
            if len(self.heard(topic)) > asked[topic]:
                asked[topic] = len(self.heard(topic))
                self.do(line)

        asked = {topic: len(self.heard(topic)) for topic in ("ask-line-clear", "co-operate")}
        while not self.moves(train, "entered"):
            self.until(
                lambda: self.moves(train, "entered") or any(len(self.heard(t)) > n for t, n in asked.items())
            )
            answer("ask-line-clear", f"call {self.way.rear} give-line-clear {train} next")
            answer("co-operate", f"press {self.way.rear}.COOP")
        return self

    def send(self, train, how="stop", kind="emu"):
        return self.do(f"arrange train {train} from {self.way.rear} {how} {kind}")

    def receive(self, train, line=None):
        arrivals = len(self.moves(train, "arrived"))
        self.do(f"press {self.way.home} {line or self.way.line}")
        return self.until(lambda: len(self.moves(train, "arrived")) > arrivals).do("wait 125")

    def bring(self, train, kind="emu"):
        """It stands at the main line's starter, its stop made."""
        return self.send(train, kind=kind).receive(train)

    def bring_engine(self):
        engine = self.ask(f"{self.way.rear} send-engine").subject
        self.accept(engine).receive(engine)
        return engine

    def line_clear(self, train):
        """The private number. On single line, the direction is set too unless it is suspended."""
        reply = self.ask(f"{self.way.ahead} ask-line-clear {train}")
        assert reply.topic in (Topic.GIVE_LINE_CLEAR, Topic.NOT_NEEDED), reply.text
        if self.way.single and not self.shift.instrument(self.way.ahead).suspended:
            self.do(f"press {self.way.ahead}.SET")
        return reply.private_number or 11

    def start(self, train):
        way = self.way
        self.line_clear(train)
        self.do(f"press {way.advanced} {way.exit}B; press {way.starter} {way.exit}")
        return self.until_train(train, "passed", way.advanced)

    def issue(self, form, train, signals=(), more=""):
        """The topic of the loco pilot's answer."""
        to = "" if form == "T/369(3b)" else f"to_station={self.way.ahead}"
        named = f"signal='{', '.join(signals)}'" if signals else ""
        before = len(self.heard("authority", train) + self.heard("objection", train))
        self.do(f"issue {form} to {train} train={train} station_master=SM {to} {named} {more}")
        self.until(lambda: len(self.heard("authority", train) + self.heard("objection", train)) > before)
        return [str(each.topic) for each in self.events(Spoken) if each.party == OnTrain(train)][-1]

    def wave(self, *signals):
        return self.do("; ".join(f"call pointsman hand-signal {signal}" for signal in signals))

    def disable(self, train, beyond):
        self.until_train(train, "passed", beyond).do(f"wait 5; fail train {train}").hear("protected", train)
        return self.journey(train).standing.km

    def suspend(self, neighbour):
        reply = self.ask(f"{neighbour} suspend next")
        assert reply.topic == Topic.SUSPEND and reply.private_number
        return self

    def mend(self, gear):
        self.do(f"call maintainer report {gear}").hear("memo", gear)
        return self

    def works_normally(self):
        """A fresh train runs in and out on signals alone, and nothing has gone wrong."""
        self.offer("99").accept("99")
        assert not self.papers("99")
        self.receive("99").start("99").until_train("99", "left")
        assert self.stops("99") == [self.way.starter]
        return not self.incidents
