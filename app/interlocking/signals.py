"""What each signal proves, and the aspect that it shows."""

from functools import lru_cache
from itertools import dropwhile

from app.base.clock import Timer
from app.base.events import GearMisbehaved, SignalChanged, SignalFailedToClear
from app.base.text import Text, say
from app.interlocking.alarms import Alarm
from app.interlocking.automatic import AutomaticControl
from app.interlocking.field import Wiring
from app.interlocking.locking import Locking
from app.interlocking.route_lock import RouteLock
from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.layout.route import Route
from app.layout.station import Station

AT_ON = ("red", "dark", "on")
FALLS_TO = ("green", "double_yellow", "yellow", "red")
INDICATOR = "indicator"
BOB = 3  # seconds at each aspect


class SignalControl:
    def __init__(self, wiring: Wiring, locking: Locking, automatic: AutomaticControl) -> None:
        self._automatic = automatic
        self._wiring, self._field, self._locking = wiring, wiring.field, locking
        self._station = wiring.station
        self._at_rest, self._turn_of, self._self_working = _at_the_start(self._station)
        self.aspects = dict(self._at_rest)
        self.dead_lamps: set[tuple[SignalId, str]] = set()  # only those that have been asked to light
        self._will_not_clear: set[SignalId] = set()  # though a king knob keeps asking them to
        self.stuck_off: set[SignalId] = set()
        self._seen_to_bob: set[SignalId] = set()
        self._bobs: dict[SignalId, tuple[Timer, bool]] = {}  # when it next changes, and whether it is off
        self.alarm = Alarm("signal", wiring.emit)
        self._aspects_of = _aspects_of(self._station)
        self._astir = set(self._self_working)  # any other is at rest, and stays so until it is called
        self._routing = [each for each in self._station.yard.signals.values() if each.kind == "routing"]
        self.routed_by: dict[SignalId, RouteLock] = {}  # for each routing signal that is off

    def in_the_way(self, route: Route) -> Text | None:
        """What forbids this route's signal to be off, its points and gates apart."""
        for track in route.proved_clear + (
            self._automatic.fog_tracks(route.entry) if route.neighbour else ()
        ):
            if self._field.reads_occupied(track):
                return say("{track} reads occupied", track=track)
        if route.neighbour and not self._field.line_clear(route.neighbour):
            name = self._station.yard.neighbours[route.neighbour].name
            if route.entry in self._station.chain_of:
                return say("the direction of traffic is not set toward {station}", station=name)
            return say("the block instrument shows no line clear to {station}", station=name)
        if self._is_against_the_direction(route):
            return say("{signal} is against the direction of traffic", signal=route.entry)
        rear = route.signal.rear
        if route.kind == "calling_on" and rear and rear.track and not self._field.reads_occupied(rear.track):
            return say("no train stands on the calling-on track {track}", track=rear.track)
        if route.kind == "main" and route.ahead and self.aspects[route.ahead.id] == "dark":
            return say("{signal}, the signal ahead, shows no light", signal=route.ahead.id)
        return None

    def _is_against_the_direction(self, route: Route) -> bool:
        """GR 9.03(1)(g). A train that has come back to the home can still be received (GR 9.13)."""
        chain, rear = self._station.chain_of.get(route.entry), route.signal.rear
        return (
            chain is not None
            and chain.single_line
            and not chain.outward
            and self._field.direction_set(chain.neighbour, outward=True)
            and not (rear and rear.track and self._field.reads_occupied(rear.track))
        )

    def update(self) -> None:
        called = {lock.route.entry: lock for lock in self._locking if lock.called}
        signals = self._station.yard.signals
        may_change = self._astir.union(called, signals.keys() & self._field.signals_in_doubt())
        for name in sorted(may_change, key=self._turn_of.__getitem__):
            signal, lock = signals[name], called.get(name)
            if signal.kind == "routing":
                continue  # it follows its home, below
            if lock:
                self._prove(lock)
            if lock and lock.off:
                aspect, at_fault = self._cleared_for(lock.route)
                if aspect not in AT_ON:
                    lock.has_been_off = True
                    self._will_not_clear.discard(signal.id)
                    aspect = self._bob(signal.id, aspect) if self._field.is_unsteady(signal.id) else aspect
                elif not lock.automatic:
                    lock.put_back()
                    self._wiring.emit(SignalFailedToClear(at_fault))
                elif signal.id not in self._will_not_clear:
                    self._will_not_clear.add(signal.id)
                    self._wiring.emit(SignalFailedToClear(at_fault))
            elif signal.is_automatic:
                aspect = self._shown(signal, self._automatic_aspect(signal))
            elif signal.kind == "distant":
                aspect = self._shown(signal, self._warning(signal))
            else:
                aspect = self._shown(signal, self._at_rest[signal.id])
            if not (lock and lock.off):
                self._bobs.pop(signal.id, None)
                self._seen_to_bob.discard(signal.id)
                aspect = self._unless_stuck(signal.id, aspect)
            if aspect != self.aspects[signal.id]:
                self.aspects[signal.id] = aspect
                rests = aspect == self._at_rest[name] and name not in self._self_working
                (self._astir.discard if rests else self._astir.add)(name)
                self._wiring.emit(SignalChanged(signal.id, aspect))
        for signal in self._routing:
            self._follow_its_home(signal)
        for lock in self._locking:
            near = any(map(self._field.reads_occupied, lock.route.signal.approach))
            lock.approached |= lock.has_been_off and near
        self.dead_lamps = {each for each in self.dead_lamps if not self._field.lamp_lights(*each)}
        self.stuck_off = {each for each in self.stuck_off if self._field.has_a_false_feed(each)}
        self.alarm.watch([*(f"{signal} {lamp}" for signal, lamp in self.dead_lamps), *self.stuck_off])

    def _cleared_for(self, route: Route) -> tuple[str, SignalId]:
        """Its signal's aspect; and if that is on, the signal to blame. A home proves its routing signals."""
        earned = self._earned(route)
        for signal in route.routing:
            shown = self._shown_for(signal, route, earned)
            if shown in AT_ON:
                return self._shown(route.signal, "red"), signal.id
            earned = earned if shown == "green" else "yellow"
        return self._shown_for(route.signal, route, earned), route.entry

    def _shown_for(self, signal: Signal, route: Route, earned: str) -> str:
        """SR 3.19: it stays at on unless its route indicator lights."""
        is_unlit = self._station.indication(signal.id, route) and not self._lights(signal.id, INDICATOR)
        return self._shown(signal, "red" if is_unlit else earned)

    def _follow_its_home(self, signal: Signal) -> None:
        """It clears with the home, and stays off for a train that has passed that."""
        lock = next((each for each in self._locking if each.off and signal in each.route.routing), None)
        if lock is None and (held := self.routed_by.get(signal.id)) and self._still_leads_past(held, signal):
            lock = held
        aspect = (
            self._shown_for(signal, lock.route, self._earned(lock.route))
            if lock
            else self._shown(signal, "red")
        )
        if lock and aspect not in AT_ON:
            self.routed_by[signal.id] = lock
        else:
            self.routed_by.pop(signal.id, None)
        if aspect != self.aspects[signal.id]:
            self.aspects[signal.id] = aspect
            self._wiring.emit(SignalChanged(signal.id, aspect))

    def _still_leads_past(self, lock: RouteLock, signal: Signal) -> bool:
        route, field = lock.route, self._field
        beyond = list(dropwhile(lambda track: track != signal.ahead.track, route.proved_clear))
        return (
            lock.train_has_entered
            and lock.claim.uses.issuperset(set(beyond) - set(route.also_clear))
            and not any(map(field.reads_occupied, beyond))
            and all(field.detected(point) == lie for point, lie in lock.claim.points.items())
            and all(field.gate_locked(gate) for each in lock.held for gate in each.gates)
        )

    def _bob(self, signal: SignalId, aspect: str) -> str:
        timer, is_off = self._bobs.get(signal, (None, False))
        if timer is None or not timer.running:
            if is_off and signal not in self._seen_to_bob:
                self._seen_to_bob.add(signal)
                self._wiring.emit(GearMisbehaved(signal, "bobbing"))
            is_off = not is_off
            self._bobs[signal] = self._wiring.clock.after(BOB, lambda: None), is_off
        return aspect if is_off else "red"

    def _unless_stuck(self, signal: SignalId, aspect: str) -> str:
        shown = self.aspects[signal]
        if shown in AT_ON or not self._field.has_a_false_feed(signal):
            return aspect
        if signal not in self.stuck_off:
            self.stuck_off.add(signal)
            self._wiring.emit(GearMisbehaved(signal, "off"))
        return shown

    def _prove(self, lock: RouteLock) -> None:
        route, field = lock.route, self._field
        points_lie_right = all(field.detected(point) == lie for point, lie in route.all_points.items())
        gates_locked = all(map(field.gate_locked, route.gates))
        if (
            self.in_the_way(route)
            or (lock.locked and not points_lie_right)
            or (lock.off and not gates_locked)
        ):
            lock.put_back()
        elif lock.locked and gates_locked and not lock.calling_on_wait.running:
            lock.off = True

    def _earned(self, route: Route) -> str:
        if route.kind != "main":
            return "off" if route.kind == "shunt" else "yellow"
        if route.ahead and route.ahead.kind == "intermediate_block":
            return "green"  # that has its own distant
        if route.ahead is None:
            return "yellow" if route.ends_at_buffers else "green"
        on_the_main = all(line.main for line in (route.line, route.from_line) if line)
        chain_of = self._station.chain_of
        if on_the_main and (route.entry in chain_of or route.ahead.id in chain_of):
            return self._in_sequence(route.ahead)
        return "green" if on_the_main and self.aspects[route.ahead.id] == "green" else "yellow"

    def _automatic_aspect(self, signal: Signal) -> str:
        if not self._automatic.may_clear(signal):
            return "red"
        chain = self._station.chain_of[signal.id]
        # Our last stop signal may have gone back in the face of a train that cannot stop.
        leaving = any(lock.route.neighbour == chain.neighbour for lock in self._locking)
        if chain.single_line and not chain.outward and leaving:
            return "red"
        ahead = chain.stretches[signal.id].ahead
        if ahead is None:
            return "green"
        return "red" if self.aspects[ahead.id] == "dark" else self._in_sequence(ahead)

    def _in_sequence(self, ahead: Signal) -> str:
        """GR 9.16. With three aspects, yellow is also the only warning of a turnout."""
        shown = self.aspects[ahead.id]
        if shown != "yellow":
            return "yellow" if shown in AT_ON else "green"
        if self._station.aspects == 4:
            return "double_yellow"
        return "yellow" if self._is_off_for_a_turnout(ahead) else "green"

    def _is_off_for_a_turnout(self, signal: Signal) -> bool:
        lines = (lock.route.line for lock in self._locking.from_button(signal.id) if lock.off)
        return any(line and not line.main for line in lines)

    def _warning(self, distant: Signal) -> str:
        home = self._station.signal_ahead_of[distant.id]
        ahead = self.aspects[home.id] if home else "red"
        if home and (inner := self._station.inner_distants.get(distant.id)):
            warned = self.aspects[inner.id] in ("double_yellow", "green")
            return "green" if warned and not self._is_off_for_a_turnout(home) else "double_yellow"
        return "yellow" if ahead in AT_ON else "green" if ahead == "green" else "double_yellow"

    def _shown(self, signal: Signal, earned: str) -> str:
        """A failed aspect falls to the next more restrictive one."""
        at_rest = self._at_rest[signal.id]
        if earned != at_rest and not self._field.responds(signal.id):
            earned = at_rest
        if earned == at_rest and signal.kind in ("shunt", "calling_on"):
            return at_rest
        if signal.kind in ("shunt", "calling_on"):
            return earned if self._lights(signal.id, earned) else at_rest
        for aspect in self._aspects_of[signal.id]:
            if FALLS_TO.index(aspect) >= FALLS_TO.index(earned) and self._lights(signal.id, aspect):
                return aspect
        return "dark"

    def _lights(self, signal: SignalId, lamp: str) -> bool:
        if self._field.lamp_lights(signal, lamp):
            return True
        self.dead_lamps.add((signal, lamp))
        return False


@lru_cache(maxsize=4)  # `check` begins many thousands of shifts at one station
def _at_the_start(station: Station) -> tuple[dict[SignalId, str], dict[SignalId, int], set[SignalId]]:
    """Each signal's aspect; its turn, furthest ahead first; and those that change with no route set."""
    signals = station.yard.signals.values()
    in_order = sorted(signals, key=lambda signal: -signal.at[0] * signal.faces)
    return (
        {each.id: station.at_rest(each) for each in signals},
        {each.id: turn for turn, each in enumerate(in_order)},
        {each.id for each in signals if each.is_automatic or each.kind == "distant"},
    )


@lru_cache(maxsize=4)
def _aspects_of(station: Station) -> dict[SignalId, list[str]]:
    lamps = {name: station.lamps(signal) for name, signal in station.yard.signals.items()}
    return {name: [each for each in FALLS_TO if _lamp(each) in lamps[name]] for name in lamps}


def _lamp(aspect: str) -> str:
    return "second_yellow" if aspect == "double_yellow" else aspect
