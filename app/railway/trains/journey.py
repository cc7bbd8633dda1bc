"""One train's run through our sections: from piece to piece, and what it meets on the way."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime

from app.base.clock import idle_timer
from app.base.events import Incident, TrainMoved
from app.base.talk.parties import NeighbourId
from app.base.text import Text, say
from app.interlocking.signals import AT_ON
from app.layout.gear import Neighbour, Signal
from app.layout.ids import LineId, Node
from app.layout.passages import passages_of
from app.layout.plan import Tile, Way
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.driver import Driver
from app.railway.trains.lineside import Lineside
from app.railway.trains.lookout import Lookout, Outlook, Stop
from app.railway.trains.motion import Piece, next_piece, time_to_close
from app.railway.trains.orders import Order
from app.railway.trains.standing import Standing, place_name
from app.railway.trains.stock import KMH
from app.railway.trains.timing import section_time
from app.railway.trains.train import Train


def _are_one_to_the_gear(before: Tile, now: Tile) -> bool:
    return (before.track, before.toward, before.drawn) == (now.track, now.toward, now.drawn)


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
        self.standing = Standing(self.driver, scene, lineside)
        self.history: list[tuple[int, Text]] = []  # what an inquiry would want to know
        self._scene, self._lineside, self._faults, self._on_leaving = scene, lineside, faults, on_leaving
        self._yard = scene.station.yard
        self._lookout = Lookout(self.driver, scene, lineside)
        self._outlook: Outlook | None = None
        self._piece_ends, self._contact = idle_timer(), idle_timer()
        self.met: Train | None = None
        self.has_only_rolled = False  # at the end of its last piece, no section was entered or left
        self.expected_at: int | None = None  # at the other end of the block section that it is in
        for tile, _ in train.trail:
            lineside.occupancy.enter(tile, train)

    @property
    def line(self) -> LineId | None:
        return self.standing.line

    @property
    def facing(self) -> NeighbourId | None:
        """The neighbour to whom the track ahead of it leads: its destination, where there is a choice."""
        train = self.train
        ahead = self._scene.station.neighbours_ahead(train.head_tile, train.heading)
        return train.working.destination if train.working.destination in ahead else next(iter(ahead), None)

    @property
    def bound_for(self) -> NeighbourId:
        working = self.train.working
        return working.destination or self.facing or working.origin

    @property
    def is_coming_in(self) -> bool:
        """From the neighbour to whom it will go back, and still in his section."""
        working = self.train.working
        return self.bound_for == working.origin != self.facing

    @property
    def is_at_hand(self) -> bool:
        """A form can be carried to it. An intermediate block signal is too far out, though it is drawn."""
        track, sections = self.train.head_tile.track, self._scene.station.block_sections.values()
        return self.train.is_at_hand and not any(track in each.far_out for each in sections)

    @property
    def standing_at(self) -> Stop | None:
        return self.standing.stop

    @property
    def is_unheard(self) -> bool:
        """It stands in a section, and no word of that has reached us."""
        return self.train.disabled and self.standing.unheard

    @property
    def expected_time(self) -> datetime:
        return self._scene.time_at(self.expected_at or 0)

    @property
    def has_a_crew(self) -> bool:
        return self.train.has_engine or (self.train.disabled and not self.is_unheard)

    def divide(self, metres: float, new_journey: Callable[[Train], "Journey"]) -> "Journey":
        before = [tile for tile, _ in self.train.trail]
        rear = new_journey(self.train.divide(metres))  # first, or a section would read clear for a moment
        for tile in before[: len(before) - len(self.train.trail)]:
            self._lineside.occupancy.leave(tile, self.train)
        self._outlook = None
        return rear

    def take_on(self, rear: Train) -> None:
        """It stands just ahead of the engine, which will now draw it the other way."""
        self.change_ends(self.driver.order)
        if rear.heading is not self.train.heading:
            rear.change_ends()
        own = len(self.train.trail)
        self.train.take_on(rear)
        self.train.propelling = False
        for tile, _ in list(self.train.trail)[:-own]:
            self._lineside.occupancy.enter(tile, self.train)

    def note(self, text: Text) -> None:
        self.history.append((self._scene.clock.now, text))

    def drive(self) -> None:
        """Plans afresh only if what he sees has changed, so that nothing else can disturb the timing."""
        if self.train.wrecked:
            return
        outlook, train = self._lookout.look(), self.train
        if outlook != self._outlook:
            self._outlook = outlook
            self._piece_ends.cancel()
            was_standing = train.is_standing
            piece = next_piece(*train.place_and_speed, outlook.limit, outlook.targets, train.stock)
            train.follow(
                piece.cut_at(min(train.head_leaves_tile_at, train.tail_leaves_tile_at, outlook.changes_at))
            )
            if not piece.is_standing:
                self._piece_ends = self._scene.clock.after(train.piece.duration, self._end_piece)
            elif outlook.stop and not was_standing:
                self._scene.emit(TrainMoved(train.number, "stopped", place_name(outlook.stop)))
        stop = outlook.stop if train.is_standing else None
        self.standing.watch(stop)
        if stop and stop.why == "end":
            self._trap()
        elif stop and stop.why == "berth":
            self.change_ends(None)
            self.resume_booked_stop()
            self.drive()
        elif stop and self.line and (starter := self._starter_behind(stop)):
            self.turn_back(starter)
            self.drive()

    def _starter_behind(self, stop: Stop) -> Signal | None:
        """The one that it will leave by, if it has come in and must go out the other way."""
        station, train, working = self._scene.station, self.train, self.train.working
        is_called_on = stop.why == "obstruction" and self.driver.stop_is_due and not self.driver.order
        has_come_in = is_called_on or stop.why in ("booked", "buffers", "signal")
        if not has_come_in or self.driver.stays_put or train.is_shunting:
            return None
        passages, line = passages_of(station), self._yard.lines[LineId(self.line or "")]
        starter = passages.starters.get((line, train.heading.opposite))
        if starter is None or not station.neighbours_ahead(starter.ahead, starter.faces):
            return None
        if working.ends_here and stop.why == "signal":
            return None  # it waits to go into a siding
        if not station.neighbours_ahead(train.head_tile, train.heading):
            return starter
        is_due_back = working.destination and self._yard.neighbours[working.destination].side is starter.faces
        return starter if is_due_back and (is_called_on or stop.why == "booked") else None

    def turn_back(self, starter: Signal) -> None:
        """The yard staff put an engine on the other end; that move is not worked from the panel."""
        self.change_ends(None)
        self.train.propelling = False
        self.driver.stop_is_due = self.driver.stays_put = self.driver.looks_out = True
        if any(tile is starter.ahead for tile, _ in self.train.trail):
            self.driver.overran = starter  # it is too long for the line
        self.standing.begin_again()

    @property
    def drives_on_sight(self) -> bool:
        """Or may be about to. Where the other trains are then matters to him."""
        driver = self.driver
        drawing_up = driver.stood_at and not (
            self.standing_at and self.standing_at.why in ("signal", "booked")
        )
        return bool(driver.order or driver.caution or driver.permits or drawing_up or driver.looks_out)

    @property
    def can_set_back(self) -> bool:
        return self.train.is_standing and not (self.train.disabled or self.train.wrecked)

    @property
    def is_in_a_breakdown(self) -> bool:
        """Disabled, going to the relief of one that is, or being hauled on after it."""
        order = self.driver.order
        return self.train.disabled or (order is not None and order.kind in ("relief", "assisted"))

    def resume_booked_stop(self) -> None:
        """Shunting does not make a train ready before its time."""
        self.driver.stop_is_due = (self.train.working.departs or 0) > self._scene.clock.now

    def set_back(self) -> None:
        """GR 9.13: slowly, the guard looking out, to the station in rear."""
        self.change_ends(self._against_the_traffic())

    def _against_the_traffic(self) -> Order:
        return Order("set_back", self._scene.station.book.at_a_red_signal.pushing_back_speed, on_sight=True)

    def change_ends(self, order: Order | None) -> None:
        self.train.change_ends()
        self.driver.change_ends()
        self.driver.order, self.driver.stop_is_due, self._outlook = order, False, None

    def watch_for_contact(self) -> None:
        self._contact.cancel()
        train = self.train
        if train.is_standing:
            return
        tile, start = train.trail[-1]
        if len(self._lineside.occupancy.on(tile)) == 1:
            return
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
        for timer in (self._piece_ends, self._contact):
            timer.cancel()
        self.standing.abandon()
        self.train.follow(Piece.standing(self.train.place_and_speed[0]))
        self.train.wrecked = True

    def _end_piece(self) -> None:
        train, self._outlook = self.train, None
        if train.wrecked:
            return
        ends = train.head_tile, train.trail[0][0]
        if train.piece.end >= train.head_leaves_tile_at:
            self._cross(train.head_tile.end(train.heading))
        while not train.wrecked and train.piece.end >= train.tail_leaves_tile_at:
            tile, _ = train.trail.popleft()
            self._lineside.occupancy.leave(tile, train)
            for crossing in self._lineside.gates.values():
                if tile.end(train.heading) in crossing.gate.nodes:
                    crossing.train_passed(train.number)
        self.has_only_rolled = all(map(_are_one_to_the_gear, ends, (train.head_tile, train.trail[0][0])))

    def _cross(self, node: Node) -> None:
        train, yard, number = self.train, self._yard, self.train.number
        for neighbour in yard.neighbours.values():
            if node in neighbour.far_ends:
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
        if signal := self.driver.signal_at(node):
            self._pass(signal)
        self.driver.note_shunt_signal(node, train.head_leaves_tile_at)
        if opposing := yard.stop_signal(node, train.heading.opposite):
            self._lineside.hand_signals.discard(opposing.id)  # it waved a train in from behind
            if self.driver.order and self.driver.comes_in_by_the_wrong_line(train.head_tile):
                self.driver.order = self._against_the_traffic()  # so that it stops on the first line
        for crossing in self._lineside.gates.values():
            if node in crossing.gate.nodes and not crossing.closed:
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

    def expect(self, over: Neighbour) -> None:
        working = self.train.working
        seconds = section_time(self._scene.station, over.id, working.type, working.stops)
        self.expected_at = self._scene.clock.now + seconds * 1000

    def _pass(self, signal: Signal) -> None:
        train = self.train
        self._scene.emit(TrainMoved(train.number, "passed", signal.id, round(train.piece.end_speed / KMH, 1)))
        if (toward := self.driver.section_beyond(signal)) and not self.driver.is_shunting:
            self.expect(self._yard.neighbours[toward])
            if train.working.destination in passages_of(self._scene.station).lines_to(toward)[1:]:
                train.working = replace(train.working, destination=toward)  # by another line to that station
        at_on = self._lineside.aspects[signal.id] in AT_ON
        if at_on:
            self.note(say("{train} passed {signal} at on.", train=train.number, signal=signal.id))
        else:
            self.standing.red_signal.to_report.pop(signal.id, None)  # it cleared as he drew up to it
        if self.driver.pass_signal(signal):
            return
        if self._lineside.markers(signal) == ("A",):
            # It went to red in his face. He goes on as he would have done after stopping at it.
            self.driver.accept({signal.id: self.driver.great_caution()})
            self.standing.red_signal.to_report[signal.id] = False
        else:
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
            self._note_speeds(other)
            other.follow(Piece.standing(other.place_and_speed[0]))
            other.wrecked, self.met = True, other
        else:
            text = say("{train} has run into a standing vehicle.", train=number)
        self.wreck(Incident("collision", number, text))

    def _note_speeds(self, other: Train) -> None:
        for train in (other, self.train):
            if speed := round(train.place_and_speed[1] / KMH):
                self.note(say("{train} was running at {speed} km/h.", train=train.number, speed=speed))
            else:
                self.note(say("{train} was standing.", train=train.number))

    def _trap(self) -> None:
        text = say(
            "{train} has run to the end of the track: the points lay for the sand hump or dead end.",
            train=self.train.number,
        )
        self.wreck(Incident("trapped", self.train.number, text))
