"""What the loco pilot sees ahead: where he must slow, and where he must stop."""

import math
from typing import Literal, NamedTuple

from app.base.text import Name
from app.layout.ids import Heading, Node
from app.layout.plan import Tile, Way
from app.railway.scene import Scene
from app.railway.trains.driver import SIGNAL_IS_OFF, Driver
from app.railway.trains.lineside import Lineside
from app.railway.trains.motion import Target
from app.railway.trains.orders import Permit
from app.railway.trains.stock import KMH
from app.railway.trains.train import HAIR, Train
from app.rules.authorities import LAST_DETONATOR, STOP_SHORT

SHORT_OF_SIGNAL = 20.0
SHORT_OF_MARK = 2.0
PACE = 25.0  # he judges a moving train no closer than this, or he would plan afresh without end
SIGHT = 500.0  # beyond his braking distance

Why = Literal[
    "signal", "overrun", "booked", "halt", "gate", "crossing", "obstruction", "end",
    "disabled", "stop_km", "limit", "station_limit", "berth", "stabled", "shunted", "buffers", "wrong_road",
]  # fmt: skip


Step = tuple[Node, Way | None, float | None, bool]  # a tile's end, the way on, its speed, and if it is marked


class Stop(NamedTuple):
    at: float
    why: Why
    place: str | Name = ""
    node: Node | None = None


class Outlook(NamedTuple):
    limit: float
    targets: tuple[Target, ...]
    stop: Stop | None
    changes_at: float  # where a stretch of his caution order begins or ends


class Lookout:
    def __init__(self, driver: Driver, scene: Scene, lineside: Lineside) -> None:
        self._driver, self._train, self._lineside = driver, driver.train, lineside
        self._station, self._yard = scene.station, scene.station.yard
        self._gates = {
            node: gate.id for gate in self._yard.gates.values() if gate.toward for node in gate.nodes
        }
        self._buffers = {
            (route.sections[-1].tiles[-1].end(route.signal.faces), route.signal.faces)
            for route in scene.station.routes.values()
            if route.ends_at_buffers
        }
        posts = (node for node, _ in (*self._yard.posts, *self._yard.gate_signals, *self._buffers))
        self._marks = {*posts, *self._yard.halts, *self._gates}  # the only places that can stop him
        self._plain_line: dict[Heading, dict[Tile, Step]] = {each: {} for each in Heading}  # it never changes

    def look(self) -> Outlook:
        driver, head = self._driver, self._train.place_and_speed[0]
        targets: list[Target] = []
        if self._train.disabled:
            stop: Stop | None = Stop(0, "disabled")
        elif not self._train.has_engine:
            stop = Stop(0, "stabled")
        elif driver.is_shunting and driver.move == "stand":
            stop = Stop(0, "shunted")
        elif driver.stays_put and (held := self._where_he_stands()):
            stop = held
        elif driver.overran:
            stop = Stop(0, "overrun", driver.overran.id)
        else:
            stop = self._look_ahead(head, targets)
        if stop:
            targets.append((stop.at, 0))
        limit, changes_at = driver.limit(head), math.inf
        for begins, ends, speed in driver.slow_stretches:
            if head + HAIR < begins:
                targets.append((begins, speed))
                changes_at = min(changes_at, begins)
            elif head + HAIR < ends:
                limit, changes_at = min(limit, speed), min(changes_at, ends)
        return Outlook(limit, tuple(targets), stop, changes_at)

    def _where_he_stands(self) -> Stop | None:
        driver = self._driver
        signal = driver.next_signal()
        if signal and driver.stop_is_due:
            return Stop(0, "booked", signal.id)
        if signal and not driver.overran and not driver.order:
            if driver.is_misrouted_at(signal):
                return Stop(0, "wrong_road", signal.id)
            if driver.permit_for(signal) is None:
                return Stop(0, "signal", signal.id)
        driver.stays_put = False
        return None

    def _look_ahead(self, head: float, targets: list[Target]) -> Stop | None:
        driver, train = self._driver, self._train
        heading, (tile, start), permit = train.heading, train.trail[-1], driver.caution
        horizon = start + tile.length + SIGHT + driver.top_speed**2 / (2 * train.stock.braking)
        throughout, steps = driver.on_sight_throughout, self._plain_line[heading]
        while start < horizon:
            node, way, speed, is_marked = steps.get(tile) or self._step(tile, heading)
            end = start + tile.length
            on_sight = throughout or bool(permit and permit.on_sight)
            stop = self._stop_at(tile, node, end, permit) if is_marked else None
            if on_sight or driver.order:
                stops = (
                    self._obstruction(tile, start, head, permit) if on_sight else None,
                    self._ordered_stop(tile, way, start, head) if driver.order else None,
                    stop,
                )
                stop = min(filter(None, stops), key=lambda each: each.at, default=None)
            if stop:
                beyond = self._just_beyond(way, end, head, permit) if on_sight else None
                return beyond if beyond and beyond.at < stop.at else stop
            if is_marked and (signal := driver.signal_at(node)):
                passing = driver.permit_for(signal)
                permit = None if passing is SIGNAL_IS_OFF else passing
                if permit and permit.speed:
                    targets.append((end, permit.speed * KMH))
            if way is None:
                return Stop(end - SHORT_OF_MARK, "end", node=node) if node in self._yard.ends else None
            if on_sight and self._lineside.foul_of(tile, way, heading, train):
                return Stop(end - STOP_SHORT, "obstruction")
            if speed:
                targets.append((end, speed * KMH))
            if way.end and permit and permit.points_speed:
                targets.append((end, permit.points_speed * KMH))
            tile, start = way.tile, end
        return None

    def _step(self, tile: Tile, heading: Heading) -> Step:
        node, way = tile.end(heading), self._lineside.way_on(tile, heading)
        step = node, way, self._driver.speed_over(way) if way else None, node in self._marks
        if node not in self._yard.plan.point_ends:
            self._plain_line[heading][tile] = step
        return step

    def _just_beyond(self, way: Way | None, start: float, head: float, permit: Permit | None) -> Stop | None:
        """He keeps his distance from a train that stands just past the mark, too."""
        reach = start + (permit.keep - STOP_SHORT if permit else 0)
        while way and start < reach:
            if stop := self._obstruction(way.tile, start, head, permit):
                return stop
            start += way.tile.length
            way = self._lineside.way_on(way.tile, self._train.heading)
        return None

    def _stop_at(self, tile: Tile, node: Node, at: float, permit: Permit | None) -> Stop | None:
        driver, yard, heading = self._driver, self._yard, self._train.heading
        if signal := driver.signal_at(node):
            if driver.is_shunting and driver.move == "run_in" and tile.track in yard.line_of:
                return Stop(at - SHORT_OF_SIGNAL, "shunted")
            if driver.stop_is_due and tile.track in yard.line_of:
                return Stop(at - SHORT_OF_SIGNAL, "booked", signal.id)
            if driver.is_misrouted_at(signal):
                return Stop(at - SHORT_OF_SIGNAL, "wrong_road", signal.id)
            if driver.permit_for(signal) is None:
                return Stop(at - SHORT_OF_SIGNAL, "signal", signal.id)
        elif (node, heading) in self._buffers:
            return Stop(at - SHORT_OF_SIGNAL, "shunted" if driver.is_shunting else "buffers")
        if node in yard.halts and self._train.stock.calls_at_halts and node not in driver.stops_made:
            return Stop(at - SHORT_OF_MARK, "halt", yard.halts[node], node)
        gate = yard.gate_signals.get((node, heading))
        if gate and not self._lineside.gates[gate].closed:
            return Stop(at - SHORT_OF_MARK, "gate", gate)
        # With no gate signal off for him, he crosses only on the gateman's hand signal (GR 9.15).
        gate = self._gates.get(node)
        if gate and not yard.gates[gate].drawn and gate not in driver.wary_of_gates:
            return None
        must_stop = permit and permit.stops_at_gate and node not in driver.stops_made
        if gate and (must_stop or not self._lineside.gates[gate].closed):
            return Stop(at - SHORT_OF_SIGNAL, "crossing", gate, node)
        return None

    def _ordered_stop(self, tile: Tile, way: Way | None, start: float, head: float) -> Stop | None:
        order, heading, end = self._driver.order, self._train.heading, start + tile.length
        assert order is not None
        if order.stop_km is not None and not self._driver.called_on:
            near, far = (self._station.km.get(node) for node in (tile.start(heading), tile.end(heading)))
            if (
                near is not None
                and far is not None
                and near != far
                and 0 <= (share := (order.stop_km - near) / (far - near)) <= 1
            ):
                at = start + share * tile.length
                if at >= head - SHORT_OF_SIGNAL:
                    return Stop(at, "stop_km")
        opposing = self._yard.stop_signal(tile.end(heading), heading.opposite)
        if order.kind == "shunting":
            drawn_out = self._driver.draws_to
            if (
                opposing
                and opposing.kind == "home"
                and not order.blocked_back
                and (drawn_out is None or drawn_out > end - SHORT_OF_SIGNAL)
            ):
                return Stop(end - SHORT_OF_SIGNAL, "limit", opposing.id)
            return Stop(drawn_out, "shunted") if drawn_out is not None and drawn_out <= end else None
        if opposing and opposing.id == order.limit:
            return Stop(end - SHORT_OF_SIGNAL, "limit", opposing.id)
        # On double line no signal faces him, so he waits behind the last stop signal to be waved in.
        unbidden = opposing is not None and opposing.id not in self._lineside.hand_signals
        if opposing and unbidden and self._driver.comes_in_by_the_wrong_line(tile):
            return Stop(end - SHORT_OF_SIGNAL, "station_limit", opposing.id)
        if order.kind != "set_back":
            return None
        line = self._yard.line_of.get(tile.track) if tile.track else None
        if line and (way is None or way.tile.track not in line.tracks):
            return Stop(end - SHORT_OF_SIGNAL, "berth", line.id)
        return None

    def _obstruction(self, tile: Tile, start: float, head: float, permit: Permit | None) -> Stop | None:
        driver, train, stops = self._driver, self._train, []
        for other, near, far in self._lineside.ahead_on(tile, train.heading, train):
            if start + far < head:
                continue
            keep = permit.keep if permit else STOP_SHORT
            if isinstance(other, Train) and other.protected:
                keep = SHORT_OF_MARK if driver.called_on else LAST_DETONATOR
            elif driver.is_shunting and driver.move == "attach":
                keep = SHORT_OF_MARK
            at = start + near - keep
            # If it is coming toward him, only half the gap is his.
            away = other.motion()[0] * train.heading
            if away < 0:
                at = (head + at) / 2
            if away:
                at -= at % PACE
            stops.append(Stop(at, "obstruction", other.number if isinstance(other, Train) else ""))
        return min(stops, key=lambda each: each.at, default=None)
