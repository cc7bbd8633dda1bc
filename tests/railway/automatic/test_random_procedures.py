"""Random calls, forms, faults and waits: no traceback, and time always passes."""

import random

import pytest

from app.base.talk.topics import Topic, topics_for
from app.railway.faults import failable_gear, ways_to_fail
from app.rules.telephones import MEANS
from app.rules.tokens import TOKENS
from app.shift.paperwork import stocked_forms
from tests.railway.automatic.working import N_UP, NER, SCR, T_UP, Post, each_way

MOST_STEPS_A_SECOND = 20  # of the clock's, on average: more means that something is spinning


class Meddler:
    def __init__(self, post, seed):
        self.post, self.station, self.pick = post, post.shift.station, random.Random(seed).choice
        self.sent = 0

    def line(self):
        moves = (
            self.call,
            self.call,
            self.pilot,
            self.form,
            self.form,
            self.route,
            self.route,
            self.instruct,
        )
        return self.pick(moves)()

    def train(self):
        return self.pick([*self.post.shift.railway.traffic.journeys] or ["1"])

    def neighbour(self):
        return self.pick([*self.station.yard.neighbours])

    def next_signal(self, train):
        journey = self.post.shift.railway.traffic.journeys.get(train)
        signal = journey and journey.driver.next_signal()
        return signal.id if signal else self.pick([*self.station.yard.signals])

    def words(self, role, train):
        topics = [
            each
            for each in topics_for(role)
            if self.station.yard.gates or "gate" not in each.phrase_to(role).gaps
        ]
        topic, yard, master = self.pick(topics), self.station.yard, self.post.shift.railway.neighbours
        asked = [each.agreement.asked.train for each in master.values() if each.agreement.asked]
        gaps = {
            "train": asked if asked and topic is Topic.GIVE_LINE_CLEAR else [train],
            "number": ["next"],
            "heard": ["12"],
            "gear": [*yard.neighbours, self.next_signal(train)],
            "point": [*yard.points],
            "position": ["normal", "reverse"],
            "signal": [self.next_signal(train), self.pick([*yard.signals])],
            "track": [*yard.tracks],
            "token": [*TOKENS],
            "line": [*yard.lines],
            "means": [*MEANS],
            "gate": [*yard.gates],
        }
        return " ".join([str(topic), *(self.pick(gaps[gap]) for gap in topic.phrase_to(role).gaps)])

    def call(self):
        role = self.pick(["neighbour"] * 5 + ["control", "pointsman", "maintainer"])
        return f"call {self.neighbour() if role == 'neighbour' else role} {self.words(role, self.train())}"

    def pilot(self):
        train = self.train()
        return f"call pilot {train} {self.words('pilot', train)}"

    def form(self):
        train, to = self.train(), self.neighbour()
        form = self.pick(
            [name for name in stocked_forms(self.station) if name not in ("T/A 1425", "T/B 1425")]
        )
        signal = self.next_signal(train)
        named = self.pick([[signal], [signal, "S7", "S8"], [*self.station.yard.signals][:25]])
        more = {
            "T/369(3b)": "",
            "T/B 912": f"to_station={to}",
            "T/B 602": f"to_station={to} waiting_train={self.train()}",
            "T/C 912": f"obstruction_km=66 clear_to={self.pick([to, self.station.name.en])}",
        }.get(form, f"to_station={to} private_number=12")
        issue = f"issue {form} to {train} train={train} station_master=SM signal='{', '.join(named)}' {more}"
        return f"{issue}; call pointsman hand-signal {signal}"

    def route(self):
        yard, name = self.station.yard, self.neighbour()
        buttons = "press " + " ".join(self.pick([*self.station.routes.values()]).buttons)
        knob = f"turn {self.pick([*yard.knobs])} {self.pick(['normal', 'reverse'])}"
        others = (f"press {name}.SET", f"press {name}.COOP", f"press {self.pick([*yard.points])} WWN", knob)
        return self.pick((buttons,) * 4 + others)

    def instruct(self):
        self.sent += 1
        gear, train = self.pick([self.neighbour(), self.pick(failable_gear(self.station))]), self.train()
        arrange = f"arrange train {self.sent} from {self.neighbour()} {self.pick(['stop', 'through engine'])}"
        return self.pick(
            (
                *(arrange,) * 3,
                f"fail {gear} {self.pick(ways_to_fail(self.station, gear))}",
                f"repair {gear}",
                f"fail train {train}; call {self.neighbour()} relief {train} next",
                f"repair train {train}",
                f"remove {train}",
                f"weather {self.pick(['fog', 'clear', 'night'])}",
            )
        )


def meddle(way, seed, moves):
    post, steps = Post(way), []
    shift, meddler = post.shift, Meddler(post, seed)

    def count():
        steps.append(shift.now)
        assert len(steps) < 2000 or steps[-1] - steps[-2000] > 2000 * 1000 / MOST_STEPS_A_SECOND

    shift.watchers.append(count)
    post.attempt(f"call {way.rear} send-engine; arrange train 0 from {way.ahead} stop")
    for _ in range(moves):
        post.attempt(meddler.line())
        before, wait = post.now, meddler.pick([1, 5, 40, 200])
        post.do(f"wait {wait}")
        shift.trains()
        if shift.scene.clock.stopped:
            wrecked = [name for name, each in shift.railway.traffic.journeys.items() if each.train.wrecked]
            post.do("; ".join(f"remove {name}" for name in wrecked))
        else:
            assert post.now == pytest.approx(before + wait)
    return post


@pytest.mark.parametrize("seed", range(3))
@each_way(N_UP, T_UP, NER[-1], SCR[-1])
def test_nothing_breaks_and_the_clock_never_hangs(way, seed):
    assert meddle(way, seed, moves=150).now > 3600
