"""After any fumbling with an instrument, the book still leads to line closed, and trains run again."""

import os
import random

import pytest

from app.base.talk.topics import Topic
from app.layout.timetables.timetable import Service
from tests.desk_script import Desk
from tests.railway.talk import heard

TRIES = int(os.environ.get("FUMBLING_TRIES", "40"))
# For each neighbour: the other one, the home signal, the last stop signal's buttons, and the main starter's.
ENDS = {"tikri": ("ayodhya", "S12", "S11 TKB", "S5 TK"), "ayodhya": ("tikri", "S1", "S2 AYB", "S4 AY")}
TALK = [
    "call {n} ask-line-clear 202",
    "call {n} give-line-clear {offered} next",
    "call {n} refuse-line-clear {offered}",
    "call {n} cancel-line-clear next",
    "call {n} reset next",
    *(f"bell {{n}} {code}{pb2}" for code in "123456" for pb2 in ("", " pb2")),
    *(f"turn {{n}}.{key} {way}" for key in ("KEY", "SHUNT") for way in ("in", "in", "out")),
    "press {home} L3A",
    "press {home} EGGN",
    "press {last_stop}",
    "press {signal} EGGN",
]
HANDS = {
    "tikri": [
        *(f"press tikri.{each}" for each in ("BELL tikri.TGT", "BELL tikri.CANCEL", "ACKN", "COOP", "RESET")),
        "fail tikri",
    ],
    "ayodhya": [
        *(f"turn ayodhya.HANDLE {each}" for each in ("closed", "tgt", "tcf")),
        *(f"turn ayodhya.{switch} {way}" for switch in ("S1", "S2") for way in ("normal", "reverse")),
        "press ayodhya.PB1",
    ],
}
SEND = {
    "tikri": [TALK[0], "press tikri.BELL tikri.TGT"],
    "ayodhya": [TALK[0], "bell ayodhya 2 pb2", "turn ayodhya.HANDLE tgt"],
}
RECEIVE = {"tikri": [TALK[1]], "ayodhya": [TALK[1], "turn ayodhya.HANDLE tcf", "bell ayodhya 2 pb2"]}


class Working:
    """Train 202 stands at the starter, and the neighbour has trains to offer."""

    def __init__(self, n):
        self.n, (self.other, self.home, self.last_stop, self.starter) = n, ENDS[n]
        services = tuple(
            Service(f"10{k}", "", "engine", n, self.other, None, 38_400 + k, None) for k in range(9)
        )
        self.desk = Desk("key in; arrange gate 22 closed", services=services)
        self.desk.shift.watchers.append(self.one_train_at_most)
        self.railway = self.desk.shift.railway
        self.instrument = self.railway.neighbours[n].instrument
        self.bring_train_to_starter()
        self.desk.do("timetable on; wait 1500")

    def one_train_at_most(self):
        tiles = self.desk.shift.station.block_sections[self.n].tiles
        assert len({train for tile in tiles for train in self.railway.outdoors.occupancy.on(tile)}) <= 1

    def bring_train_to_starter(self):
        self.desk.do(f"arrange train 202 from {self.other} stop; press {ENDS[self.other][1]} L2")
        self.desk.until(lambda: self.desk.tracks["L2T"] == "red").do("wait 200")

    def attempt(self, line, wait=12):
        offers = [each.subject for each in heard(self.desk, self.n) if each.topic == Topic.ASK_LINE_CLEAR]
        signal = self.last_stop.split()[0]
        line = line.format(offered=offers[-1] if offers else 0, signal=signal, **vars(self))
        return self.desk.attempt(f"{line}; wait {wait}")

    def fumble(self, dice):
        """Pieces of right working, so as to get deep into it, with random moves among them."""
        send = [*SEND[self.n], "press {last_stop}", "press {starter}"]
        for _ in range(dice.randint(1, 4)):
            for line in dice.choice([send, RECEIVE[self.n], [TALK[3]]]):
                for _ in range(dice.choice([0, 0, 1, 3])):
                    self.attempt(
                        dice.choice(dice.choice([TALK, HANDS[self.n]])), dice.choice([0, 2, 5, 30, 130])
                    )
                self.attempt(line, dice.choice([0, 5, 12, 12, 12, 700]))

    def close_by_the_book(self):
        self.attempt("turn {n}.KEY in; turn {n}.SHUNT in; press {signal} EGGN; press {home} EGGN; bell {n} 4")
        self.attempt("call {n} cancel-line-clear next")
        for train in list(self.railway.traffic.journeys):
            self.desk.do(f"remove {train}")  # its run to the end of the section is tested elsewhere
        if self.n == "tikri":
            self.attempt("call tikri reset next; wait 4; press tikri.RESET")
            self.attempt("press tikri.COOP; press tikri.BELL tikri.CANCEL; press tikri.ACKN", 140)
        else:
            self.attempt("turn ayodhya.S1 reverse", 140)
            code = 4 if self.instrument.train_on_line else 5
            self.attempt("turn ayodhya.S1 normal; turn ayodhya.S2 normal")
            for _ in range(2):
                self.attempt(f"bell ayodhya {code} pb2; wait 4; turn ayodhya.HANDLE closed")
        assert self.instrument.is_closed

    def free_the_panel(self):
        for signal in ("S12", "S1", "S11", "S2", "S4", "S5"):
            self.attempt(f"press {signal} EGGN; press {signal} EUUYN", 0)
        self.desk.do("wait 400")

    def run_a_train_each_way(self):
        self.bring_train_to_starter()
        for line in [*SEND[self.n], "press {last_stop}", "press {starter}"]:
            assert not self.attempt(line)
        self.desk.until(lambda: not self.railway.traffic.journeys)
        self.close_by_the_book()
        self.desk.do("wait 400")
        for line in [*RECEIVE[self.n], "press {home} L3A"]:
            assert not self.attempt(line)
        self.desk.until(lambda: self.desk.tracks["L3T"] == "red")


@pytest.mark.parametrize("neighbour", ENDS)
def test_no_dead_end_and_never_two_trains_in_a_section(neighbour):
    states = set()
    for seed in range(TRIES):
        print("seed", seed)
        working = Working(neighbour)
        working.fumble(random.Random(seed))
        states.add(working.instrument.state)
        working.close_by_the_book()
        working.free_the_panel()
        working.run_a_train_each_way()
    assert states >= {
        "closed",
        "going: line clear",
        "going: on line",
        "coming: line clear",
        "coming: on line",
    }
