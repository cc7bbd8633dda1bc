"""What a crew does each time that its train comes to a stand."""

from collections.abc import Callable

from app.base.clock import idle_timer
from app.base.events import Spoken, TrainDetained, TrainMoved
from app.base.talk.parties import AtGate, AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Signal
from app.layout.ids import GateId, Heading, LineId, SignalId
from app.railway.scene import Scene
from app.railway.trains.driver import Driver
from app.railway.trains.lineside import Lineside
from app.railway.trains.lookout import Stop
from app.railway.trains.red_signal import RedSignal

SHORTEST_STOP = 60.0
TO_CHANGE_ENDS = 300.0  # assumed
WAIT_AT_GATE_SIGNAL = 120.0  # until a gateman who was not advised hears the whistle and closes
FOR_A_HAND_SIGNAL = 15.0
LOOKS_AGAIN_AFTER = 20.0
TO_PROTECT = 180.0
FOR_THE_GUARD = 120.0


class Standing:
    def __init__(self, driver: Driver, scene: Scene, lineside: Lineside) -> None:
        self.stop: Stop | None = None
        self.since = scene.clock.now
        self.red_signal = RedSignal(driver, scene, lineside)
        self._driver, self._train, self._scene, self._lineside = driver, driver.train, scene, lineside
        self._wait = idle_timer()
        self._has_arrived = self.line is not None  # vehicles left there, or a train that starts
        self.unheard = False

    @property
    def line(self) -> LineId | None:
        track, line_of = self._train.head_tile.track, self._scene.station.yard.line_of
        return line_of[track].id if track and track in line_of else None

    @property
    def km(self) -> float:
        tile = self._train.head_tile
        west, east = self._train.span(tile)
        return self._scene.station.km_at(tile, east if self._train.heading is Heading.EAST else west)

    def begin_again(self) -> None:
        """It has changed ends where it stood."""
        self._wait.cancel()
        self.stop = Stop(0, "buffers")

    def abandon(self) -> None:
        self._wait.cancel()
        self.red_signal.watch(None)

    def watch(self, stop: Stop | None) -> None:
        if _reason(stop) != _reason(self.stop):
            self._change(stop)
        at_signal = stop is not None and stop.why == "signal" and str(stop.place) not in self._driver.permits
        self.red_signal.watch(
            self._scene.station.yard.signals[SignalId(str(stop.place))] if stop and at_signal else None
        )

    def say(self, text: Text, topic: Topic = Topic.REMARK) -> None:
        self._scene.emit(Spoken(OnTrain(self._train.number), True, text, topic, self._train.number))

    def _change(self, stop: Stop | None) -> None:
        """The train has come to a stand, has another reason to stand, or has started."""
        clock, number, before = self._scene.clock, self._train.number, self.stop
        self._wait.cancel()
        if before and before.why in ("signal", "overrun"):
            self._scene.emit(TrainDetained(number, str(before.place), round(clock.seconds_since(self.since))))
        self.stop, self.since = stop, clock.now
        if stop is None:
            self._scene.emit(TrainMoved(number, "started", place_name(before) if before else ""))
            return
        if self.line and (not self._has_arrived or stop.why == "berth"):
            self._scene.emit(TrainMoved(number, "arrived", self.line))
            if not self._has_arrived:
                self._deliver()
            self._has_arrived = True
        if self.line:
            self.red_signal.report(OnTrain(number))
        if stop.why == "shunted" and (signal := self._driver.next_signal()):
            self._driver.stood_at = signal.id
        if stop.why in ("signal", "booked"):
            self._driver.stood_at = SignalId(str(stop.place))
        self._begin(stop)

    def _deliver(self) -> None:
        if reply := self._train.working.carries:
            sender, train, number = reply
            text = say(
                "By hand of {engine}: line is clear for {train}. Private number {number}.",
                engine=self._train.number,
                train=train,
                number=number,
            )
            self._scene.emit(Spoken(AtStation(sender), True, text, Topic.GIVE_LINE_CLEAR, train, number))

    def _then(self, seconds: float, step: Callable[[], None]) -> None:
        self._wait = self._scene.clock.after(seconds, step)

    def _begin(self, stop: Stop) -> None:
        driver, working, node = self._driver, self._train.working, stop.node
        match stop.why:
            case "booked" if not (working.waits_for_orders or working.ends_here):
                until_due = ((working.departs or 0) - self._scene.clock.now) / 1000
                least = TO_CHANGE_ENDS if driver.stays_put and not working.starts_here else SHORTEST_STOP
                self._then(max(least, until_due), lambda: setattr(driver, "stop_is_due", False))
            case "wrong_road" if working.ends_here:
                text = say(
                    "I have stopped at {signal}. This is not my road: I am for the siding.", signal=stop.place
                )
                self.say(text, Topic.WRONG_ROAD)
            case "wrong_road" if working.destination:
                text = say(
                    "I have stopped at {signal}. This is not my road: I am for {station}.",
                    signal=stop.place,
                    station=self._scene.station.yard.neighbours[working.destination].name,
                )
                self.say(text, Topic.WRONG_ROAD)
            case "halt" if node:
                self._then(SHORTEST_STOP, lambda: driver.stops_made.add(node))
            case "gate":
                self._then(WAIT_AT_GATE_SIGNAL, lambda: self._whistle_for(GateId(str(stop.place))))
            case "crossing":
                self._then(FOR_A_HAND_SIGNAL, lambda: self._ask_to_cross(stop))
            case "signal" if driver.is_shunting and driver.move == "draw_out" and not self.line:
                text = say(
                    "I am at {signal}, and not yet behind the shunt signal. My order takes me no farther.",
                    signal=stop.place,
                )
                self.say(text, Topic.LIMIT)
            case "signal":
                # A calling-on signal may already be off.
                self._then(1, lambda: self._look_for_hand_signal(SignalId(str(stop.place))))
            case "disabled":
                self.report_disabled()
            case "shunted":
                if driver.move != "stand":
                    self.say(say("I have stopped, and am waiting for your next order."), Topic.SHUNTED)
                driver.move = "stand"
            case "stop_km":
                self._then(FOR_THE_GUARD, lambda: setattr(driver, "called_on", True))
            case "obstruction" if driver.is_shunting:
                self.say(say("I have stopped short of the vehicles."), Topic.SHUNTED)
            case "obstruction":
                if not stop.place and not self.line:
                    self.say(
                        say("I have stopped short of an obstruction, at km {km}.", km=self.km),
                        Topic.OBSTRUCTION,
                    )
                self._look_again()
            case "limit" if driver.is_shunting:
                self.say(
                    say("I cannot go outside {signal}: my order shows no block back.", signal=stop.place),
                    Topic.LIMIT,
                )
            case "limit":
                self.say(
                    say("I am at the limit of my token, short of {signal}.", signal=stop.place), Topic.LIMIT
                )
            case "station_limit":
                text = say("I am behind {signal}. Set my road, and have me waved in.", signal=stop.place)
                self.say(text, Topic.STATION_LIMIT)

    def _look_for_hand_signal(self, name: SignalId) -> None:
        signal, driver = self._scene.station.yard.signals[name], self._driver
        if gates := driver.open_gates(signal):
            self.say(
                say(
                    "I am at {signal}, and wait for the hand signal of gate {gate}.",
                    signal=name,
                    gate=gates[0],
                )
            )
            self._then(WAIT_AT_GATE_SIGNAL, lambda: self._close_for_him(signal))
        elif driver.lacks_hand_signal(signal):
            self.say(say("I am at {signal}, and wait for the hand signal.", signal=name))

    def _close_for_him(self, signal: Signal) -> None:
        for gate in self._driver.open_gates(signal):
            if self._lineside.gates[gate].state == "open":
                self._whistle_for(gate)
        self._then(FOR_A_HAND_SIGNAL, lambda: self._close_for_him(signal))

    def report_disabled(self) -> None:
        if self.unheard:
            return
        if self._train.has_engine:
            self.say(say("My engine has failed at km {km}. I cannot go on.", km=self.km), Topic.DISABLED)
        else:
            self.say(
                say("This is the guard. The train has parted, and its rear is at km {km}.", km=self.km),
                Topic.DISABLED,
            )
        self._then(TO_PROTECT, self._protect)

    def _look_again(self) -> None:
        """A train ahead may creep on for minutes without anything else happening."""
        self._then(LOOKS_AGAIN_AFTER, self._look_again)

    def _protect(self) -> None:
        self._train.protected = True
        self.say(
            say("The guard has protected the train: one detonator at 90 m, and two at 180 m."),
            Topic.PROTECTED,
        )

    def _ask_to_cross(self, stop: Stop) -> None:
        crossing = self._lineside.gates[GateId(str(stop.place))]
        if crossing.closed and stop.node:
            self._driver.stops_made.add(stop.node)
            return
        if crossing.state == "open":
            crossing.close()
        self._then(FOR_A_HAND_SIGNAL, lambda: self._ask_to_cross(stop))

    def _whistle_for(self, gate: GateId) -> None:
        number = self._train.number
        text = say(
            "{train} is standing at my gate signal. I was not advised of it. Closing now.", train=number
        )
        self._scene.emit(Spoken(AtGate(gate), True, text, Topic.NOT_ADVISED, number))
        self._lineside.gates[gate].close()


def _reason(stop: Stop | None) -> object:
    return stop and (stop.why, stop.place)


def place_name(stop: Stop) -> str:
    return stop.place if isinstance(stop.place, str) else stop.place.en
