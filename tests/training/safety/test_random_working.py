"""Random working never trips the safety monitor, and the book can always undo it.

docs/developer/safety.md says what is left out. SAFETY_RUNS and SAFETY_SEED give a longer or a different run.
"""

import os
from collections import Counter
from random import Random

import pytest
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from app.base.events import (
    CommandRefused,
    CounterStepped,
    KnobTurned,
    RouteChanged,
    SignalChanged,
    TrainMoved,
)
from app.interlocking.signals import AT_ON
from tests.desk_script import shipped
from tests.training.safety import recovery
from tests.training.safety.automatic_deeds import AutomaticStationMaster
from tests.training.safety.deeds import StationMaster

SEED = int(os.environ.get("SAFETY_SEED", 1))
RUNS = {"katra": 50, "nilgaon": 12, "tarakund": 20, "ratnaghat": 12}
# Not integers: Hypothesis mixes in constants from whichever modules are loaded, so a seed would not repeat.
THROWS = st.tuples(*[st.booleans()] * 12)
EMERGENCIES = (
    "cancelled",
    "cancel_stopped",
    "passed_at_on",
    "EGGN",
    "EUUYN",
    "EUYN",
    "OYN",
    "EWN",
    "COGGN",
    "CH",
)
IN_A_SECTION = ("cancelled", "following", "passed a red automatic signal", "FU reverse", "FD reverse")
MUST_HAPPEN = {
    "katra": EMERGENCIES,
    "nilgaon": (*IN_A_SECTION, "KU reverse", "KU normal", "KD reverse", "KD normal"),
    "tarakund": IN_A_SECTION,
    "ratnaghat": ("cancelled", "EGGN", "EUUYN"),
}


class RandomWorking(RuleBasedStateMachine):
    def __init__(self, station, seen):
        super().__init__()
        self.master, self.seen = (AutomaticStationMaster if station.chains else StationMaster)(station), seen
        self.desk = self.master.desk
        self.last_route, self.dice = None, Random()

    @initialize(throw=THROWS)
    def choose_the_last_route(self, throw):
        self.dice.seed(str(throw))
        self.last_route = self.dice.choice(self.master.routes)

    @rule(throw=THROWS)
    def work(self, throw):
        # Hypothesis likes to repeat itself, so each throw is mixed with all before it.
        dice = self.dice
        dice.seed(f"{dice.random()} {throw}")
        (deed,) = dice.choices(list(self.master.weights), list(self.master.weights.values()))
        getattr(self.master, deed)(dice)
        sections = Counter(
            (self.master.yard.section_of.get(t.head_tile), t.heading) for t in recovery.trains(self.desk)
        )
        self.seen["following"] += any(toward and count > 1 for (toward, _), count in sections.items())

    @invariant()
    def nothing_is_unsafe(self):
        breaches = [(each.time, str(each.text)) for each in self.master.monitor.breaches]
        assert not breaches, f"{breaches}, after:\n{self.latest_events()}"
        assert set(self.desk.incidents) <= {"passed_at_on"}  # a signal went back in a train's face

    def latest_events(self):
        done = [each for each in self.desk.shift.log if not isinstance(each.event, CommandRefused)]
        return "\n".join(f"{each.time} {each.event}" for each in done[-60:])

    def teardown(self):
        if self.last_route and not self.master.monitor.breaches:
            self.count_what_happened()
            self.find_the_way_out()

    def find_the_way_out(self):
        desk, route = self.desk, self.last_route
        recovery.release_every_route(desk)
        assert [lock.route.id for lock in desk.shift.railway.interlocking.locking] == []
        recovery.put_everything_right(desk)
        assert set(desk.tracks.values()) == {"dark"}
        assert "flashing" not in desk.points.values()
        if route.kind == "calling_on":
            desk.do(f"occupy {route.signal.rear.track}")
        recovery.turn_the_direction_for(desk, route)
        recovery.prepare(desk, route)
        desk.do(f"press {' '.join(route.buttons)}; wait 60")
        assert desk.signals[route.entry] not in AT_ON
        self.nothing_is_unsafe()

    def count_what_happened(self):
        desk = self.desk
        self.seen.update(desk.incidents)
        self.seen.update(each.state for each in desk.events(RouteChanged))
        self.seen.update(each.counter for each in desk.events(CounterStepped))
        self.seen.update(each.step for each in desk.events(TrainMoved))
        self.seen.update(f"{e.signal} off" for e in desk.events(SignalChanged) if e.aspect not in AT_ON)
        self.seen.update(f"{each.knob} {each.position}" for each in desk.events(KnobTurned))
        aspects = {}
        for event in (each.event for each in desk.shift.log):
            if isinstance(event, SignalChanged):
                aspects[event.signal] = event.aspect
            elif isinstance(event, TrainMoved) and event.step == "passed":
                at_on = aspects.get(event.place, "red") in AT_ON
                self.seen["passed a red automatic signal"] += (
                    at_on and self.master.yard.signals[event.place].is_automatic
                )


def work_at_random(station, runs):
    seen = Counter()
    options = settings(
        max_examples=runs,
        stateful_step_count=80,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(SEED)(lambda: RandomWorking(station, seen)), settings=options)
    return seen


@pytest.mark.parametrize("name", RUNS)
def test_random_working_is_safe_and_can_always_be_undone(name):
    station, runs = shipped(name), int(os.environ.get("SAFETY_RUNS", RUNS[name]))
    seen = work_at_random(station, runs)
    print(dict(seen))  # for a long run by hand
    # A run in which little moved would prove little.
    assert seen["arrived"] >= runs / 2 and seen["left"] >= runs / 4
    signals = {route.entry for route in station.routes.values() if route.kind == "main" or not station.chains}
    everything = [*(f"{each} off" for each in (*signals, *station.chain_of)), *MUST_HAPPEN[name]]
    assert [each for each in everything if not seen[each]] == []
