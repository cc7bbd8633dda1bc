"""One train's run through our sections: from piece to piece, and what it meets on the way."""

from collections.abc import Callable

from app.base.clock import idle_timer
from app.base.events import Incident, Spoken, TrainDetained, TrainMoved
from app.base.text import say
from app.layout.gear import Neighbour, Signal
from app.layout.ids import GateId, LineId, Node, SignalId
from app.layout.plan import Way
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.driver import Driver, Outlook, Stop
from app.railway.trains.lineside import Lineside
from app.railway.trains.motion import Piece, next_piece, time_to_close
from app.railway.trains.stock import KMH
from app.railway.trains.train import Train

SHORTEST_STOP = 60.0
WAIT_AT_GATE_SIGNAL = 120.0  # until a gateman who was not advised hears the whistle and closes


class Journey:
    def __init__(
        self,
        train: Train,
        scene: Scene,
        lineside: Lineside,
        faults: Faults,
        on_leaving: Callable[["Journey", Neighbour], None],
    ) -> None:
        self.train, self.driver = train, Driver(train, scene, lineside)
        self.standing_at: Stop | None = None
        self.standing_since = scene.clock.now
        self._scene, self._lineside, self._faults, self._on_leaving = scene, lineside, faults, on_leaving
        self._yard = scene.station.yard
        self._outlook: Outlook | None = None
        self._piece_ends, self._contact, self._wait = idle_timer(), idle_timer(), idle_timer()
        self._has_arrived = False
        lineside.occupancy.enter(train.head_tile, train)

    @property
    def line(self) -> LineId | None:
        track = self.train.head_tile.track
        return self._yard.line_of[track].id if track and track in self._yard.line_of else None

    def drive(self) -> None:
        """Plans afresh only if what he sees has changed, so that nothing else can disturb the timing."""
        if self.train.wrecked:
            return
        outlook, train = self.driver.look(), self.train
        if outlook == self._outlook:
            return
        self._outlook = outlook
        self._piece_ends.cancel()
        was_standing = train.is_standing
        piece = next_piece(*train.place_and_speed, outlook.limit, outlook.targets, train.stock)
        train.follow(piece.cut_at(min(train.head_leaves_tile_at, train.tail_leaves_tile_at)))
        stop = outlook.stop if piece.is_standing else None
        if stop and not was_standing:
            self._scene.emit(TrainMoved(train.number, "stopped", self._place_name(stop)))
        if not stop:
            self._piece_ends = self._scene.clock.after(train.piece.duration, self._end_piece)
        if self._reason(stop) != self._reason(self.standing_at):
            self._stand(stop)

    def watch_for_contact(self) -> None:
        self._contact.cancel()
        train = self.train
        if train.is_standing:
            return
        tile, start = train.trail[-1]
        soonest = None
        for other, near, far in self._lineside.ahead_on(tile, train.heading, train):
            head = train.place_and_speed[0] - start
            closing = [(a - b) * train.heading for a, b in zip(train.motion(), other.motion(), strict=True)]
            seconds = time_to_close(near - head, *closing) if far >= head else None
            if seconds is not None and (soonest is None or seconds < soonest[0]):
                soonest = seconds, other
        if soonest:
            hit = soonest[1]
            self._contact = self._scene.clock.after(soonest[0], lambda: self._collide(hit))

    def wreck(self, incident: Incident) -> None:
        if not self.train.wrecked:
            self.stop_dead()
            self._scene.emit(incident)

    def stop_dead(self) -> None:
        for timer in (self._piece_ends, self._contact, self._wait):
            timer.cancel()
        self.train.follow(Piece.standing(self.train.place_and_speed[0]))
        self.train.wrecked = True

    def _end_piece(self) -> None:
        train, self._outlook = self.train, None
        if train.wrecked:
            return
        if train.piece.end >= train.head_leaves_tile_at:
            self._cross(train.head_tile.end(train.heading))
        while not train.wrecked and train.piece.end >= train.tail_leaves_tile_at:
            tile, _ = train.trail.popleft()
            self._lineside.occupancy.leave(tile, train)
            for crossing in self._lineside.gates.values():
                if crossing.gate.at == tile.end(train.heading):
                    crossing.train_passed(train.number)

    def _cross(self, node: Node) -> None:
        train, yard, number = self.train, self._yard, self.train.number
        for neighbour in yard.neighbours.values():
            if node == neighbour.far_end:
                return self._on_leaving(self, neighbour)
        way = self._lineside.way_on(train.head_tile, train.heading)
        if way is None:
            end = yard.plan.point_ends.get(node)
            if end is None:
                return self._trap()
            text = say(
                "{train} has derailed at point {point}, which was not set.", train=number, point=end.name
            )
            return self.wreck(Incident("derailment", number, text))
        if signal := yard.stop_signal(node, train.heading):
            self._pass(signal)
        for crossing in self._lineside.gates.values():
            if crossing.gate.at == node and not crossing.closed:
                text = say(
                    "{train} has run over gate {gate} while it was open to the road.",
                    train=number,
                    gate=crossing.gate.id,
                )
                self._scene.emit(Incident("open_gate", number, text))
        at, foul = (
            train.head_leaves_tile_at,
            self._lineside.foul_of(train.head_tile, way, train.heading, train),
        )
        self.driver.enter(way, at)
        train.trail.append((way.tile, at))
        self._lineside.occupancy.enter(way.tile, train)
        self._take_points(way)
        return self._collide(foul[0]) if foul else None

    def _pass(self, signal: Signal) -> None:
        train = self.train
        self._scene.emit(TrainMoved(train.number, "passed", signal.id, round(train.piece.end_speed / KMH, 1)))
        if not self.driver.pass_signal(signal):
            text = say(
                "{train} could not stop, and has passed {signal} at on. It needs a T/369(3b) to go on.",
                train=train.number,
                signal=signal.id,
            )
            self._scene.emit(Incident("passed_at_on", train.number, text))

    def _take_points(self, way: Way) -> None:
        if way.end is None:
            return
        if self._lineside.points[way.end.point].lie != way.position:
            self._faults.add(way.end.point, "burst")
            text = say(
                "{train} has burst point {point}, which lay against it.",
                train=self.train.number,
                point=way.end.name,
            )
            self._scene.emit(Incident("burst_points", self.train.number, text))

    def _collide(self, other: object) -> None:
        number = self.train.number
        if isinstance(other, Train):
            text = say("{train} has collided with {other}.", train=number, other=other.number)
            other.follow(Piece.standing(other.place_and_speed[0]))
            other.wrecked = True
        else:
            text = say("{train} has run into a standing vehicle.", train=number)
        self.wreck(Incident("collision", number, text))

    def _trap(self) -> None:
        text = say(
            "{train} has run to the end of the track: the points lay for the sand hump or dead end.",
            train=self.train.number,
        )
        self.wreck(Incident("trapped", self.train.number, text))

    @staticmethod
    def _reason(stop: Stop | None) -> object:
        return stop and (stop.why, stop.place)

    @staticmethod
    def _place_name(stop: Stop) -> str:
        return stop.place if isinstance(stop.place, str) else stop.place.en

    def _stand(self, stop: Stop | None) -> None:
        """The train has come to a stand, has another reason to stand, or has started."""
        clock, driver, number, before = self._scene.clock, self.driver, self.train.number, self.standing_at
        self._wait.cancel()
        if before and before.why in ("signal", "overrun"):
            seconds = round(clock.seconds_since(self.standing_since))
            self._scene.emit(TrainDetained(number, str(before.place), seconds))
        self.standing_at, self.standing_since = stop, clock.now
        if stop is None:
            self._scene.emit(TrainMoved(number, "started", self._place_name(before) if before else ""))
            return
        if self.line and not self._has_arrived:
            self._has_arrived = True
            self._scene.emit(TrainMoved(number, "arrived", self.line))
        if stop.why in ("signal", "booked"):
            driver.stood_at = SignalId(str(stop.place))
        if stop.why == "booked":
            until_due = ((self.train.working.departs or 0) - clock.now) / 1000
            self._wait = clock.after(max(SHORTEST_STOP, until_due), self._end_booked_stop)
        elif stop.why == "halt" and (node := stop.node):
            self._wait = clock.after(SHORTEST_STOP, lambda: driver.halts_made.add(node))
        elif stop.why == "gate":
            self._wait = clock.after(WAIT_AT_GATE_SIGNAL, lambda: self._whistle_for(GateId(str(stop.place))))
        elif stop.why == "end":
            self._trap()
        elif stop.why == "signal":
            self._wait = clock.after(1, lambda: None)  # a calling-on signal may already be off

    def _end_booked_stop(self) -> None:
        self.driver.stop_is_due = False

    def _whistle_for(self, gate: GateId) -> None:
        text = say(
            "{train} is standing at my gate signal. I was not advised of it. Closing now.",
            train=self.train.number,
        )
        self._scene.emit(Spoken(f"gate {gate}", True, text, subject=self.train.number))
        self._lineside.gates[gate].close()
