"""The loco pilot: what he holds, and so which signals he may pass and how fast he may go."""

from app.layout.gear import Signal
from app.layout.ids import GateId, NeighbourId, Node, SignalId
from app.layout.passages import passages_of
from app.layout.plan import Tile, Way
from app.railway.scene import Scene
from app.railway.trains.lineside import Lineside
from app.railway.trains.motion import Target
from app.railway.trains.orders import Move, Order, Permit
from app.railway.trains.stock import KMH
from app.railway.trains.train import Train

SIGNAL_IS_OFF = Permit(None, on_sight=False, from_a_stand=False)
ENDS_AT_THE_HOME = ("proceed", "open_communication", "assisted")
RECKLESS_SPEED = 70.0
BEHIND_THE_SIGNAL = 25.0  # metres
WORK_SITE = 200.0  # metres on each side of a caution order's km; assumed
SEES_IN_TIME = 25.0  # km/h: no faster, and in clear weather he can stop for whatever he finds


class Driver:
    def __init__(self, train: Train, scene: Scene, lineside: Lineside) -> None:
        self.train = train
        self.permits: dict[SignalId, Permit] = {}
        self.caution: Permit | None = None  # under which he passed the last stop signal
        self.order: Order | None = None
        self.stood_at: SignalId | None = None
        self.overran: Signal | None = None
        self.stop_is_due = train.working.stops
        self.stops_made: set[Node] = set()  # at halts and gates
        self.slow_stretches: list[tuple[float, float, float]] = []  # of his caution order: from, to and speed
        self.wary_of_gates: set[GateId] = set()  # he stops at these, unless he finds them closed
        self.move: Move = "stand"
        self.draws_to: float | None = None  # where his tail will be behind the shunt signal
        self.stays_put = False  # he has changed ends or taken over, and does not draw up to the starter
        self.looks_out = False  # as far as the starter: another train may have been called on behind him
        self.reckless = False  # he breaks the rule of 10 km/h
        self.called_on = False  # by the guard of the train that he has come to relieve
        self._scene, self._lineside, self._yard = scene, lineside, scene.station.yard
        self._loop_tracks = {track for track, line in self._yard.line_of.items() if not line.main}
        self._restrictions: list[Target] = []  # each speed holds until the head reaches its place

    @property
    def top_speed(self) -> float:
        settings = self._scene.settings
        return (
            min(
                self.train.stock.top_speed,
                settings.fog_speed if self._scene.weather.fog else settings.line_speed,
                settings.line_speed,
            )
            * KMH
        )

    @property
    def order_speed(self) -> float | None:
        order, scene = self.order, self._scene
        if order is None:
            return None
        poor_view = scene.weather.fog or (order.night_is_poor_view and scene.is_night)
        return order.poor_view_speed if poor_view and order.poor_view_speed else order.speed

    @property
    def on_sight_throughout(self) -> bool:
        speed = self.order_speed
        slow = speed is not None and speed <= SEES_IN_TIME and not self._scene.weather.fog
        return slow or self.looks_out or bool(self.order and self.order.on_sight)

    @property
    def is_shunting(self) -> bool:
        return self.train.is_shunting

    def signal_at(self, node: Node) -> Signal | None:
        """The one that he must obey here. A shunt signal is only for a shunt move."""
        heading = self.train.heading
        signal = self._yard.stop_signal(node, heading)
        if not self.is_shunting:
            return signal
        shunt = next(
            (each for each in self._yard.posts.get((node, heading), ()) if each.kind == "shunt"), None
        )
        return (
            shunt if shunt and (signal is None or signal.fixed or self._lineside.is_off(shunt.id)) else signal
        )

    def great_caution(self, stops_at_gate: bool = False, speed: float | None = None) -> Permit:
        """GR 9.02 and SR 9.02."""
        rules = self._scene.station.book.at_a_red_signal
        keep = rules.emu_distance if self.train.working.type == "emu" else rules.distance
        return Permit(
            RECKLESS_SPEED if self.reckless else speed or rules.speed, keep=keep, stops_at_gate=stops_at_gate
        )

    def permit_for(self, signal: Signal) -> Permit | None:
        """On what terms he may pass a stop signal; None if he may not."""
        aspects = self._lineside.aspects
        if (
            self.order
            and self.order.stops_outside_home
            and self.stood_at != signal.id
            and self._is_home(signal)
        ):
            return None
        if self._lineside.is_off(signal.id):
            return SIGNAL_IS_OFF
        if signal.is_automatic and self.order and self.order.kind in ("set_back", "shunt"):
            return Permit(self.order.speed, from_a_stand=False)
        if self.order and signal.id in self.order.passes:
            return Permit(self.order.speed, from_a_stand=False)
        # GR 3.79 and 3.69: he stops first, for a calling-on signal or a written authority alike.
        stood = self.stood_at == signal.id
        if stood and signal.calling_on and aspects[signal.calling_on] == "yellow":
            in_automatic_territory = signal.id in self._scene.station.chain_of
            return (
                self.great_caution()
                if in_automatic_territory
                else Permit(self._scene.settings.calling_on_speed)
            )
        permit = self.permits.get(signal.id)
        if permit and (stood or not permit.from_a_stand) and not self.lacks_hand_signal(signal):
            return None if self.open_gates(signal) else permit
        return None

    def is_misrouted_at(self, signal: Signal) -> bool:
        """Past this signal the road no longer leads where he is bound."""
        working, station = self.train.working, self._scene.station
        if signal.kind not in ("starter", "advanced") or self.order or working.destination is None:
            return False
        tile, right = signal.ahead, set(passages_of(station).lines_to(working.destination))
        right = set() if working.ends_here else right
        ahead = station.neighbours_ahead(tile, signal.faces)
        sidings = {
            each.sections[-1].tiles[-1] for each in station.routes_from[signal.id] if each.ends_at_buffers
        }
        if right.issuperset(ahead) and not sidings:
            return False
        if self.permit_for(signal) is None:  # he has only the road behind him to go by
            return right.isdisjoint(ahead) and self.train.head_tile.track not in self._yard.line_of
        while not self.signal_at(tile.end(signal.faces)) and (
            way := self._lineside.way_on(tile, signal.faces)
        ):
            tile = way.tile
            if tile in sidings:
                return not working.ends_here
        ahead = station.neighbours_ahead(tile, signal.faces)
        return bool(ahead) and right.isdisjoint(ahead)

    def section_beyond(self, signal: Signal) -> NeighbourId | None:
        return self._scene.station.section_beyond(signal.id, self._lineside.lie)

    def needs_a_ticket(self, signal: Signal) -> bool:
        """SWR 4.1.5: in absolute block, only a line clear ticket takes him past the last stop signal."""
        if signal is self.overran or self._scene.station.is_passed_on_an_authority(signal.id):
            return False
        return signal.kind == "advanced" or (self.section_beyond(signal) is not None and not self.is_shunting)

    def _is_home(self, signal: Signal) -> bool:
        chain = self._scene.station.chain_of.get(signal.id)
        return signal.kind == "home" or (chain is not None and signal is chain.signals[-1])

    def open_gates(self, signal: Signal) -> list[GateId]:
        """Those for which his paper has him wait at this signal."""
        permit = self.permits.get(signal.id)
        return [each for each in (permit.gates if permit else ()) if not self._lineside.gates[each].closed]

    def lacks_hand_signal(self, signal: Signal) -> bool:
        permit = self.permits.get(signal.id)
        return bool(permit and permit.needs_hand_signal) and signal.id not in self._lineside.hand_signals

    def next_signal(self) -> Signal | None:
        """The signal that holds him, or else the first stop signal ahead."""
        if self.overran:
            return self.overran
        heading = self.train.heading
        way: Way | None = Way(self.train.head_tile)
        while way:
            if signal := self.signal_at(way.tile.end(heading)):
                return signal
            way = self._lineside.way_on(way.tile, heading)
        return None

    def comes_in_by_the_wrong_line(self, tile: Tile) -> bool:
        """This tile ends at the back of our last stop signal, on double line."""
        heading, toward = self.train.heading, self._yard.section_of.get(tile)
        opposing = self._yard.stop_signal(tile.end(heading), heading.opposite)
        if opposing is None or opposing.kind != "advanced" or toward is None:
            return False
        return not self._scene.station.block_sections[toward].is_single_line

    def accept(self, permits: dict[SignalId, Permit]) -> None:
        self.permits |= permits
        if self.overran and self.overran.id in permits:
            self.caution = self.permits.pop(self.overran.id)
            self.overran = None

    def pass_signal(self, signal: Signal) -> bool:
        """False if it is passed at on with no authority."""
        permit = self.permit_for(signal)
        self.caution = None if permit is SIGNAL_IS_OFF else permit
        self.permits.pop(signal.id, None)
        self._lineside.hand_signals.discard(signal.id)
        self.stood_at, self.looks_out = None, False
        if permit is None:
            self.overran = signal
        if signal.kind == "home" and self.order and self.order.kind in ENDS_AT_THE_HOME:
            self.order = None
        return permit is not None

    def enter(self, way: Way, at: float) -> None:
        """A restriction holds until the tail has cleared what it is for."""
        if not way.tile.drawn:
            self.caution = None
        over_points = self.caution.points_speed or self.caution.speed if way.end and self.caution else None
        if speeds := [speed for speed in (self.speed_over(way), over_points) if speed]:
            self._restrictions.append((at + way.tile.length + self.train.stock.length, min(speeds) * KMH))

    def note_shunt_signal(self, node: Node, at: float) -> None:
        """Drawing out, he passes the back of the signal that will bring him in again."""
        post = self._yard.posts.get((node, self.train.heading.opposite), ())
        if self.move == "draw_out" and self.draws_to is None and any(each.kind == "shunt" for each in post):
            self.draws_to = at + self.train.stock.length + BEHIND_THE_SIGNAL

    def slow_for(self, begins: float, ends: float, speed: float) -> None:
        """So many metres ahead."""
        head, length = self.train.place_and_speed[0], self.train.stock.length
        self.slow_stretches.append((head + begins - WORK_SITE, head + ends + WORK_SITE + length, speed * KMH))

    def change_ends(self) -> None:
        self.draws_to, self.stays_put = None, False
        self.slow_stretches = []
        self._restrictions, self.permits = [], {}
        self.caution = self.stood_at = self.overran = None
        self.stops_made.clear()

    def speed_over(self, way: Way) -> float | None:
        slow = way.turns_out or way.tile.track in self._loop_tracks
        return self._scene.settings.turnout_speed if slow else None

    def limit(self, head: float) -> float:
        if not (self._restrictions or self.stood_at or self.order or self.caution):
            return self.top_speed
        self._restrictions = [each for each in self._restrictions if each[0] > head]
        drawing_up = self.permit_for(self._yard.signals[self.stood_at]) if self.stood_at else None
        orders = (self.order_speed, *(each.speed for each in (self.caution, drawing_up) if each))
        return min(
            [self.top_speed, *(speed for _, speed in self._restrictions), *(v * KMH for v in orders if v)]
        )
