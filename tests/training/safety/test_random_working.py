"""Random working of Katra never trips the safety monitor, and the book can always undo it.

docs/safety.md says what is left out. SAFETY_RUNS and SAFETY_SEED give a longer or a different run.
"""

import os
from collections import Counter
from random import Random

from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test

from app.base.errors import Refused
from app.base.events import CommandRefused, CounterStepped, RouteChanged, SignalChanged, TrainMoved
from app.interlocking.signals import AT_ON
from app.layout.ids import POSITION_WORDS
from app.railway.faults import ways_to_fail
from app.railway.trains.stock import STOCK
from app.railway.trains.train import Working
from app.training.safety.monitor import SafetyMonitor
from tests.desk_script import Desk, katra
from tests.training.safety import recovery
from tests.training.safety.recovery import is_in_a_route, prepare, trains

RUNS = int(os.environ.get("SAFETY_RUNS", 80))
SEED = int(os.environ.get("SAFETY_SEED", 1))

STATION = katra()
YARD = STATION.yard
ROUTES = list(STATION.routes.values())
SIGNALS = recovery.signal_buttons(STATION)
ON_A_PERSONS_WORD = ("EWN", "EUYN", "OYN", "EUUYN")
BUTTONS = [each for each in STATION.buttons if each not in ON_A_PERSONS_WORD]
NEXT_TO = {
    name: {
        other.track
        for tile in track.tiles
        for at in (tile.west, tile.east)
        for other in YARD.plan.meeting(at)
    }
    for name, track in YARD.tracks.items()
}


def pick(dice, options):
    options = list(options)
    return options[dice.randrange(len(options))] if options else None


class StationMaster:
    """Each deed takes dice, and chooses from what is at hand, so that few are wasted."""

    def __init__(self):
        self.desk = Desk("key in", STATION)
        self.railway = self.desk.shift.railway
        self.monitor = SafetyMonitor(self.desk.shift)
        self._numbers = iter(range(1, 10_000))
        self._steps = Counter()
        self.desk.shift.watchers.append(self._check_that_time_passes)

    def _check_that_time_passes(self):
        """Else a fault in the motion would hang the test, and not fail it."""
        self._steps[self.desk.now] += 1
        assert self._steps[self.desk.now] < 10_000, "the clock has stopped"

    def press(self, *buttons):
        self.desk.attempt(" ".join(("press", *buttons)))

    def live_route(self, dice):
        return pick(dice, (lock.route for lock in self.railway.interlocking.locking)) or pick(dice, ROUTES)

    # Trains and time

    def send_train(self, dice):
        kind, origin = pick(dice, STOCK), pick(dice, YARD.neighbours)
        working = Working(str(next(self._numbers)), kind, origin, stops=pick(dice, (True, False)))
        try:
            self.railway.arrange_train(working)  # a script's train is always an express
        except Refused:
            return
        self.desk.do("key in")
        train = self.railway.traffic.find(working.train).train
        if pick(dice, (True, True, False)):
            self.desk.until(lambda: train.head_tile.drawn or train.wrecked)

    def signal_a_train(self, dice):
        journey = pick(
            dice, (each for each in self.railway.traffic.journeys.values() if each.driver.next_signal())
        )
        if journey is None:
            return self.send_train(dice)
        signal = journey.driver.next_signal()
        if signal.calling_on and journey.train.is_standing and pick(dice, (True, False)):
            signal = YARD.signals[signal.calling_on]
        for _ in range(pick(dice, (1, 2, 3))):
            route = pick(dice, STATION.routes_from[signal.id])
            prepare(self.desk, route)
            self.press(*route.buttons)
            signal = YARD.signals.get(route.exit)
            if signal is None:
                break
        return self.desk.do(f"wait {pick(dice, (0, 5, 20, 65))}")

    def run_to_a_signal(self, dice):
        """Until some train is about to pass a signal, where a change does most harm."""

        def is_close():
            moving = [train for train in trains(self.desk) if not train.is_standing]
            return not moving or any(YARD.stop_signal(t.head_tile.end(t.heading), t.heading) for t in moving)

        self.desk.until(is_close, within=7200)

    def wait(self, dice):
        self.desk.do(f"wait {pick(dice, (0.5, 2, 4, 10, 20, 45, 60, 119, 121, 300))}")

    def remove_a_stuck_train(self, dice):
        stuck = [
            train for train in trains(self.desk) if train.is_standing and is_in_a_route(self.desk, train)
        ]
        if stuck:
            self.desk.do(f"remove {pick(dice, stuck).number}")

    # The panel

    def press_anything(self, dice):
        self.press(pick(dice, BUTTONS), pick(dice, BUTTONS))

    def set_any_route(self, dice):
        self.press(*pick(dice, ROUTES).buttons)

    def press_again(self, dice):
        self.press(*self.live_route(dice).buttons)

    def try_everything(self, dice):
        """If anything is unlocked that should not be, this finds it."""
        tries = [*((point, "WWN") for point in YARD.points), ("LX22", "GBN"), *(r.buttons for r in ROUTES)]
        dice.shuffle(tries)
        set_before = set(self.railway.interlocking.locking)
        for buttons in tries:
            self.press(*buttons)
        self.desk.do(f"wait {pick(dice, (0, 0, 0, 5))}")
        for lock in set(self.railway.interlocking.locking) - set_before:
            self._put_back_and_cancel(lock.route)

    def throw_points(self, dice):
        for point in dice.sample(list(YARD.points), pick(dice, (1, 3, 6))):
            self.press(point, "WWN")

    def put_back(self, dice):
        self.press(self.live_route(dice).buttons[0], "EGGN")

    def cancel(self, dice):
        self._put_back_and_cancel(self.live_route(dice))
        self.desk.do(f"wait {pick(dice, (0, 0, 119, 120))}")

    def _put_back_and_cancel(self, route):
        self.press(route.buttons[0], "EGGN")
        # The interlocking cannot see a train enter a section that already reads occupied.
        unseen = route.signal.below or route.signal.calling_on
        if unseen and self._reads_occupied_without_a_train(route.tracks[0]):
            near = (route.signal.rear.track, route.tracks[0])
            if any(tile.track in near for train in trains(self.desk) for tile, _ in train.trail):
                return
        self.press(route.buttons[0], "EUUYN")

    def work_the_gate(self, dice):
        lines = ("call gate 22 close 1 next", "call gate 22 open", "press LX22 GBN", "press LX22 GBRN")
        self.desk.attempt(pick(dice, (*lines, "arrange gate 22 open", "arrange gate 22 closed")))

    # Faults

    def _reads_occupied_without_a_train(self, track):
        outdoors = self.railway.outdoors
        return outdoors.faults.has(track, "occupied", "counter") or track in outdoors.occupancy.vehicles

    def _would_look_like_a_train(self, track):
        return any(map(self._reads_occupied_without_a_train, NEXT_TO[track] - {track}))

    def fail(self, dice):
        route = self.live_route(dice)
        signals = [each for each in (route.entry, route.exit) if each in YARD.signals]
        gear = pick(dice, (*route.tracks, *route.overlap_tracks, *route.all_points, *signals))
        if gear in YARD.tracks and self._would_look_like_a_train(gear):
            return
        self.desk.do(f"fail {gear} {pick(dice, ways_to_fail(STATION, gear))}")
        if pick(dice, (True, False)):
            self.desk.do(f"wait {pick(dice, (0, 1, 5))}; repair {gear}")

    def repair(self, dice):
        outdoors = self.railway.outdoors
        faults, vehicles = outdoors.faults.present, outdoors.occupancy.vehicles
        self.desk.do(pick(dice, [*(f"repair {g}" for g in faults), *(f"vacate {t}" for t in vehicles)]) or "")

    def stand_a_vehicle(self, dice):
        """Never in front of a train that could not stop for it."""
        track, occupancy = pick(dice, YARD.tracks), self.railway.outdoors.occupancy
        calling_on_tracks = [each.rear.track for each in YARD.signals.values() if each.calling_on]
        if (
            all(train.is_standing or not train.head_tile.drawn for train in trains(self.desk))
            and not (track in calling_on_tracks and trains(self.desk))
            and not occupancy.is_occupied(track)
            and not self._would_look_like_a_train(track)
        ):
            self.desk.do(f"occupy {track}")

    # On a person's word, so only as the book allows

    def _yard_is_still(self):
        return not any(
            is_in_a_route(self.desk, train) or (train.head_tile.drawn and not train.is_standing)
            for train in trains(self.desk)
        )

    def emergency_point(self, dice):
        points = [each for each in YARD.points.values() if "red" in map(self.desk.tracks.get, each.tracks)]
        point = pick(dice, points or YARD.points.values())
        if not any(map(self.railway.outdoors.occupancy.is_occupied, point.tracks)):
            self.press(point.id, "EWN")

    def emergency_release(self, dice):
        route, seen = self.live_route(dice), len(self.desk.shift.log)
        self.desk.do("wait 120")
        signals_steady = not any(isinstance(e.event, SignalChanged) for e in self.desk.shift.log[seen:])
        if signals_steady and self._yard_is_still():
            for _ in range(pick(dice, (1, 2, 7))):
                self.press(pick(dice, (route.buttons[0], route.buttons[0], *route.points)), "EUYN")
            self.press(route.buttons[-1], "OYN")

    def free_an_overlap(self, dice):
        route = self.live_route(dice)
        for train in trains(self.desk):
            on_the_line = route.line and all(tile.track in route.line.tracks for tile, _ in train.trail)
            if on_the_line and train.is_standing:
                self.press(route.buttons[-1], "OYN")

    def crank(self, dice):
        point = pick(dice, YARD.points.values())
        self.press(point.crank, "GBN")
        self.desk.do(f"wait {pick(dice, (0, 120))}")
        if self.desk.panel.crank_handles[point.crank] == "released" and self._yard_is_still():
            self.desk.do(f"call pointsman crank {point.id} {pick(dice, POSITION_WORDS.values())}; wait 100")
        if pick(dice, (True, True, False)):
            self.return_handles(dice)

    def return_handles(self, dice):
        states = self.desk.panel.crank_handles
        if "out" in states.values():
            self.desk.do("call pointsman return-handle; wait 100")
        for handle in states:
            self.press(handle, "GBRN")


# Hypothesis gives its rules equal chances and switches some off, which would leave the yard idle or jammed.
WEIGHTS = {
    "signal_a_train": 16,
    "wait": 8,
    "run_to_a_signal": 5,
    "cancel": 6,
    "send_train": 4,
    "throw_points": 4,
    "fail": 4,
    "repair": 4,
    "emergency_release": 3,
    "press_again": 2,
    "put_back": 2,
    "remove_a_stuck_train": 2,
    "work_the_gate": 2,
    "free_an_overlap": 2,
    "try_everything": 2,
    "set_any_route": 1,
    "press_anything": 1,
    "stand_a_vehicle": 1,
    "emergency_point": 1,
    "crank": 1,
    "return_handles": 1,
}


class RandomWorking(RuleBasedStateMachine):
    def __init__(self, seen):
        super().__init__()
        self.master, self.seen = StationMaster(), seen
        self.desk = self.master.desk
        self.last_route, self.dice = None, Random()

    @initialize(route=st.sampled_from(list(STATION.routes)))
    def choose_the_last_route(self, route):
        self.last_route = STATION.routes[route]
        self.dice.seed(route)

    @rule(throw=st.integers(0, 2**32))
    def work(self, throw):
        # Hypothesis likes to repeat a number, so each throw is mixed with all before it.
        dice = self.dice
        dice.seed(f"{dice.random()} {throw}")
        (deed,) = dice.choices(list(WEIGHTS), list(WEIGHTS.values()))
        getattr(self.master, deed)(dice)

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
        prepare(desk, route)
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


def work_at_random(runs):
    seen = Counter()
    options = settings(
        max_examples=runs,
        stateful_step_count=80,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(SEED)(lambda: RandomWorking(seen)), settings=options)
    return seen


def test_random_working_is_safe_and_can_always_be_undone():
    seen = work_at_random(RUNS)
    print(dict(seen))  # for a long run by hand
    # A run in which little moved would prove little.
    assert seen["arrived"] >= RUNS / 2 and seen["left"] >= RUNS / 4
    everything = [
        *(f"{route.entry} off" for route in ROUTES),
        *("cancelled", "cancel_stopped", "passed_at_on"),
        *("EGGN", "EUUYN", "EUYN", "OYN", "EWN", "COGGN", "CH"),
    ]
    assert [each for each in everything if not seen[each]] == []
