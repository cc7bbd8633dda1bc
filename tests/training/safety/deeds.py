"""What a careless but truthful Station Master, and a mischievous instructor, may do at any station."""

from collections import Counter

from app.base.events import SignalChanged
from app.layout.ids import POSITION_WORDS
from app.railway.faults import FAULTS, ways_to_fail
from app.railway.trains.stock import STOCK
from app.training.safety.monitor import SafetyMonitor
from tests.desk_script import Desk
from tests.training.safety.recovery import is_in_a_route, prepare, pull_up_buttons, trains

ON_A_PERSONS_WORD = ("EWN", "EUYN", "OYN", "EUUYN")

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
    "free_an_overlap": 4,
    "try_everything": 2,
    "set_any_route": 1,
    "press_anything": 1,
    "stand_a_vehicle": 1,
    "emergency_point": 1,
    "crank": 1,
    "return_handles": 1,
}


def pick(dice, options):
    options = list(options)
    return options[dice.randrange(len(options))] if options else None


class StationMaster:
    """Each deed takes dice, and chooses from what is at hand, so that few are wasted."""

    weights = WEIGHTS

    def __init__(self, station):
        self.station, self.yard, self.routes = station, station.yard, list(station.routes.values())
        self.buttons = [each for each in station.buttons if each not in ON_A_PERSONS_WORD]
        self.desk = Desk("key in", station)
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
        pull_up_buttons(self.desk)

    def live_route(self, dice):
        return pick(dice, (lock.route for lock in self.railway.interlocking.locking)) or pick(
            dice, self.routes
        )

    # Trains and time

    def send_train(self, dice):
        number, origin = str(next(self._numbers)), pick(dice, self.yard.neighbours)
        how = f"{pick(dice, ('stop', 'through'))} {pick(dice, STOCK)}"
        self.desk.attempt(f"arrange train {number} from {origin} {how}")
        if number not in self.railway.traffic.journeys:
            return
        train = self.railway.traffic.find(number).train
        if pick(dice, (True, True, False)):
            self.desk.until(lambda: train.head_tile.drawn or train.wrecked)

    def signal_for(self, journey):
        return journey.driver.next_signal()

    def signal_a_train(self, dice):
        journey = pick(
            dice, (each for each in self.railway.traffic.journeys.values() if self.signal_for(each))
        )
        if journey is None:
            return self.send_train(dice)
        signal = self.signal_for(journey)
        if signal.calling_on and journey.train.is_standing and pick(dice, (True, False)):
            signal = self.yard.signals[signal.calling_on]
        for _ in range(pick(dice, (1, 2, 3))):
            route = pick(dice, self.station.routes_from[signal.id])
            prepare(self.desk, route)
            self.press(*route.buttons)
            signal = self.yard.signals.get(route.exit)
            if signal is None:
                break
        return self.desk.do(f"wait {pick(dice, (0, 5, 20, 65))}")

    def run_to_a_signal(self, dice):
        """Until some train is about to pass a signal, where a change does most harm."""

        def is_close():
            moving = [train for train in trains(self.desk) if not train.is_standing]
            return not moving or any(
                self.yard.stop_signal(t.head_tile.end(t.heading), t.heading) for t in moving
            )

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
        self.press(pick(dice, self.buttons), pick(dice, self.buttons))

    def set_any_route(self, dice):
        self.press(*pick(dice, self.routes).buttons)

    def press_again(self, dice):
        self.press(*self.live_route(dice).buttons)

    def try_everything(self, dice):
        """If anything is unlocked that should not be, this finds it."""
        tries = [*((point, "WWN") for point in self.yard.points), *(route.buttons for route in self.routes)]
        tries += [(gate.button, "GBN") for gate in self.yard.gates.values() if gate.button]
        dice.shuffle(tries)
        set_before = set(self.railway.interlocking.locking)
        for buttons in tries:
            self.press(*buttons)
        self.desk.do(f"wait {pick(dice, (0, 0, 0, 5))}")
        for lock in self.railway.interlocking.locking:
            if lock not in set_before and not lock.automatic:
                self._put_back_and_cancel(lock.route)

    def throw_points(self, dice):
        for point in dice.sample(
            list(self.yard.points), min(len(self.yard.points), pick(dice, (1, 3, len(self.yard.points))))
        ):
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
        if gate := pick(dice, (each for each in self.yard.gates.values() if each.drawn)):
            lines = [f"call gate {gate.id} {what}" for what in ("close 1 next", "open")]
            lines += [f"arrange gate {gate.id} {state}" for state in ("open", "closed")]
            lines += [f"press {gate.button} {group}" for group in ("GBN", "GBRN") if gate.button]
            self.desk.attempt(pick(dice, lines))

    # Faults

    def _reads_occupied_without_a_train(self, track):
        outdoors = self.railway.outdoors
        return outdoors.faults.has(track, "occupied", "counter") or track in outdoors.occupancy.vehicles

    def _would_look_like_a_train(self, track):
        nodes = (at for tile in self.yard.tracks[track].tiles for at in (tile.west, tile.east))
        next_to = {other.track for at in nodes for other in self.yard.plan.meeting(at)}
        return any(map(self._reads_occupied_without_a_train, next_to - {track}))

    def fail(self, dice):
        route = self.live_route(dice)
        signals = [each for each in (route.entry, route.exit) if each in self.yard.signals]
        self._fail(dice, pick(dice, (*route.tracks, *route.overlap_tracks, *route.all_points, *signals)))

    def _fail(self, dice, gear):
        if gear in self.yard.tracks and self._would_look_like_a_train(gear):
            return
        ways = [how for how in ways_to_fail(self.station, gear) if not FAULTS[how].wrong_side]
        self.desk.do(f"fail {gear} {pick(dice, ways)}")
        if pick(dice, (True, False)):
            self.desk.do(f"wait {pick(dice, (0, 1, 5))}; repair {gear}")

    def repair(self, dice):
        outdoors = self.railway.outdoors
        faults, vehicles = outdoors.faults.present, outdoors.occupancy.vehicles
        self.desk.do(pick(dice, [*(f"repair {g}" for g in faults), *(f"vacate {t}" for t in vehicles)]) or "")

    def stand_a_vehicle(self, dice):
        """Never in front of a train that could not stop for it."""
        track, occupancy = pick(dice, self.yard.tracks), self.railway.outdoors.occupancy
        calling_on_tracks = [each.rear.track for each in self.yard.signals.values() if each.calling_on]
        if (
            all((t.is_standing and not t.disabled) or not t.head_tile.drawn for t in trains(self.desk))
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
        points = [
            each for each in self.yard.points.values() if "red" in map(self.desk.tracks.get, each.tracks)
        ]
        point = pick(dice, points or self.yard.points.values())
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
        self.desk.do(f"wait {pick(dice, (0, 30, 60))}")
        for route in [lock.route for lock in self.railway.interlocking.locking if lock.route.line]:
            for train in trains(self.desk):
                if train.is_standing and all(tile.track in route.line.tracks for tile, _ in train.trail):
                    self.press(route.buttons[-1], "OYN")

    def crank(self, dice):
        point = pick(dice, (each for each in self.yard.points.values() if each.crank))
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
