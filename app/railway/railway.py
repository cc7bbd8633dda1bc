"""Puts the railway together round its interlocking, and keeps the two in step."""

from dataclasses import replace
from typing import cast

from app.base.errors import Refused
from app.base.events import Spoken, WeatherChanged
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.interlocking.field import Wiring
from app.interlocking.interlocking import Interlocking
from app.interlocking.panel import Panel
from app.interlocking.signals import AT_ON
from app.layout.gear import Line, Neighbour
from app.layout.ids import GateId, NeighbourId
from app.layout.passages import passages_of
from app.layout.timetables.timetable import Service
from app.railway.block.automatic_neighbour import AutomaticMaster
from app.railway.block.daido import Daido
from app.railway.block.daido_far_end import DaidoFarEnd
from app.railway.block.double_line_neighbour import DoubleLineMaster
from app.railway.block.instrument import Instrument
from app.railway.block.lock_and_block import LockAndBlock
from app.railway.block.lock_and_block_far_end import LockAndBlockFarEnd
from app.railway.block.neighbour import NeighbourMaster
from app.railway.block.section_panel import SectionPanel
from app.railway.block.slots import Cabin, CabinMaster, Slots
from app.railway.block.ufsbi import Ufsbi
from app.railway.block.ufsbi_far_end import UfsbiFarEnd
from app.railway.outdoors import Outdoors
from app.railway.paper import Paper
from app.railway.rakes import Rakes
from app.railway.scene import Scene
from app.railway.schedule import Schedule
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working
from app.railway.trains.warning import is_warned
from app.railway.weather import Light
from app.railway.works import Works
from app.rules.authorities import OVERDUE_AFTER
from app.rules.working.way import WayOfWorking

INSTRUMENTS: dict[str, type[Instrument | SectionPanel]] = {
    "ufsbi": Ufsbi,
    "daido": Daido,
    "lock_and_block": LockAndBlock,
    "automatic": SectionPanel,
    "slot": Slots,
}


class Railway:
    def __init__(self, scene: Scene, services: tuple[Service, ...]) -> None:
        self.scene = scene
        station = scene.station
        self.outdoors: Outdoors = Outdoors(
            scene,
            lambda track, occupied: self.interlocking.locking.track_changed(track, occupied),
            lambda point: self.traffic.point_moves(point),
        )
        outdoors = self.outdoors
        wiring = Wiring(station, outdoors, scene.clock, scene.emit)
        self.interlocking: Interlocking = Interlocking(wiring)
        self.panel = Panel(wiring, self.interlocking)
        aspects = self.interlocking.signals.aspects
        automatic = self.interlocking.automatic
        self.lineside = Lineside(
            station.yard,
            aspects,
            outdoors.points,
            outdoors.gates,
            outdoors.occupancy,
            automatic.markers,
            automatic.fog_tracks,
            outdoors.telephone_works,
            outdoors.is_unsteady,
        )
        self.traffic: Traffic = Traffic(
            scene,
            self.lineside,
            outdoors.faults,
            lambda journey, at: self.neighbours[at.id].train_arrived(journey),
        )
        self.works = Works(scene, self.traffic.journeys)
        self.papers: list[Paper] = []  # every form issued, as it was read
        self.neighbours: dict[NeighbourId, NeighbourMaster | AutomaticMaster] = {
            name: self._absolute(each) if station.working(name).has_instrument else self._automatic(each)
            for name, each in station.yard.neighbours.items()
        }
        outdoors.instruments.update({name: each.instrument for name, each in self.neighbours.items()})
        self.schedule = Schedule(scene, services, self._offer)
        self.rakes = Rakes(scene, self.traffic, self._is_free, self._is_wanted, lambda: self.schedule.to_come)
        self.interlocking.update()  # automatic signals are off from the start

    def _offer(self, working: Working) -> None:
        if working.starts_here:
            self.rakes.start(working)
        else:
            self.neighbours[working.origin].offer(working)

    def _is_free(self, line: Line) -> bool:
        """Nothing is on it, and no train is signalled or written on to it."""
        locked = {section.track for lock in self.interlocking.locking for section in lock.held}
        unsignalled = (
            each.driver.permits or each.driver.caution or each.driver.order
            for each in self.traffic.journeys.values()
            if each.bound_for != self.scene.station.yard.section_of.get(each.train.head_tile)
            or each.is_coming_in
        )
        return not (
            any(track in locked or self.outdoors.occupancy.is_occupied(track) for track in line.tracks)
            or line.id in self.works.line_blocks
            or any(unsignalled)
        )

    def _is_wanted(self, journey: Journey) -> bool:
        """A train that has ended is not stabled before it is shunted, nor before its section is closed."""
        instrument = self.outdoors.instruments[journey.train.working.origin]
        behind = self.traffic.on(self.scene.station.block_sections[journey.train.working.origin].tiles)
        is_open = isinstance(instrument, Instrument) and instrument.train_on_line and instrument.train_arrived
        return journey.train.number in self.works.shunts or (is_open and not behind)

    def _automatic(self, neighbour: Neighbour) -> AutomaticMaster:
        last_stop, outdoors = self.scene.station.block_sections[neighbour.id].last_stop, self.outdoors

        def last_stop_called() -> bool:
            return last_stop is not None and self.interlocking.is_called(last_stop.id)

        panel = SectionPanel(
            neighbour, self.scene, outdoors.faults, outdoors.reads_occupied, last_stop_called
        )
        return AutomaticMaster(panel, self.scene, self.traffic, outdoors.faults, self.lineside)

    def _absolute(self, neighbour: Neighbour) -> NeighbourMaster:
        section = self.scene.station.block_sections[neighbour.id]

        def last_stop_off() -> bool:
            return any(self.lineside.aspects[each.id] not in AT_ON for each in section.entries)

        parts = (
            neighbour,
            self.scene,
            self.outdoors.occupancy,
            self.outdoors.faults,
            self.interlocking.is_called,
            last_stop_off,
        )
        if neighbour.instrument == "lock_and_block":
            return DoubleLineMaster(
                LockAndBlockFarEnd(LockAndBlock(*parts), self.scene), self.scene, self.traffic
            )
        if neighbour.instrument == "slot":
            return CabinMaster(Cabin(Slots(*parts), self.scene), self.scene, self.traffic)
        if neighbour.instrument == "ufsbi":
            return NeighbourMaster(UfsbiFarEnd(Ufsbi(*parts), self.scene), self.scene, self.traffic)
        return NeighbourMaster(DaidoFarEnd(Daido(*parts), self.scene), self.scene, self.traffic)

    def working(self, neighbour: NeighbourId) -> WayOfWorking:
        """As the line is worked just now."""
        return self.scene.station.working(neighbour, self.outdoors.instruments[neighbour].suspended)

    def settle(self, is_calm: bool = False) -> None:
        """After anything has happened, every part follows: gear first, then people.

        It is calm when a train has only rolled on, and no track circuit has noticed.
        """
        if not is_calm:
            self._settle_gear()
        for crossing in self.outdoors.gates.values():
            if crossing.gate.toward and crossing.gate.drawn:
                crossing.hear_warning(
                    is_warned(crossing.gate, self.traffic.journeys.values(), self.scene.station)
                )
            crossing.update()
        self.traffic.update(is_calm)
        self.works.update()
        self.rakes.update()

    def _settle_gear(self) -> None:
        self.outdoors.power.update()
        self.panel.update()
        self.interlocking.update()
        marked = self._far_markers_out()
        for neighbour in self.neighbours.values():
            neighbour.instrument.update()
            neighbour.update()
        if self._far_markers_out() != marked:
            self.interlocking.update()  # or a signal stays off for an instant with too little line clear

    def _far_markers_out(self) -> list[NeighbourId]:
        return list(
            filter(self.outdoors.marker_put_out, self.neighbours if self.scene.station.chains else ())
        )

    def workings(self) -> list[Working]:
        """The trains that are here, then those waiting at the neighbours, then those to come."""
        waiting = (working for each in (*self.neighbours.values(), self.rakes) for working in each.waiting)
        return [
            *(journey.train.working for journey in self.traffic.journeys.values()),
            *sorted(waiting, key=lambda each: each.due or 0),
            *self.schedule.to_come,
        ]

    def arrange_gate(self, gate: GateId, closed: bool) -> None:
        crossing = self.outdoors.gates[gate]
        if not closed and crossing.closed:
            self.interlocking.locking.check_gate_free(gate)
            if crossing.train_is_near:
                raise Refused("a train is too near gate {gate}", gate=gate)
        crossing.arrange(closed)

    def arrange_line_clear(self, neighbour: NeighbourId) -> None:
        self.neighbours[neighbour].arrange_line_clear()
        self._close_gates_toward(neighbour)

    def arrange_train(self, working: Working) -> None:
        if working.train in self.traffic.journeys:
            raise Refused("there is already a train {train} here", train=working.train)
        station = self.scene.station
        destination = working.destination or passages_of(station).usual_destination(working.origin)
        turns = station.yard.neighbours[destination].side is station.yard.neighbours[working.origin].side
        working = replace(working, destination=destination, stops=working.stops or turns)
        self.neighbours[working.origin].arrange_train(working)
        self._close_gates_toward(working.origin)
        home = station.block_sections[working.origin].home
        for route in station.routes_from[home.id] if home else ():
            for gate in route.gates:
                self.outdoors.gates[gate].arrange(closed=True)

    def disable(self, train: str, disabled: bool, unheard: bool = False) -> None:
        journey = self.traffic.find(train)
        body = journey.train
        # It would set off toward the engine, and the two would stand face to face.
        if body.disabled and not disabled and (engine := self.traffic.relief_for(journey)):
            raise Refused("relief engine {engine} is on its way to {train}", engine=engine, train=train)
        if not body.has_engine:
            raise Refused("{train} has no engine", train=train)
        if unheard and (body.head_tile.drawn or body.disabled):
            raise Refused("a train is out of hearing only when it is well out in an absolute block section")
        journey.standing.unheard = unheard
        if unheard:
            allowed = OVERDUE_AFTER[body.working.carries_passengers]
            self.scene.clock.after(
                allowed - self.scene.clock.seconds_since(journey.expected_at or 0), lambda: None
            )
        if disabled and not body.disabled:
            journey.note(say("The engine of {train} failed.", train=train))
        body.disabled, body.protected = disabled, disabled and body.protected

    def set_weather(self, word: str) -> None:
        weather = self.scene.weather
        if word in ("fog", "clear"):
            if weather.fog != (word == "fog"):
                seen = (
                    say("The fog has lifted.")
                    if weather.fog
                    else say("Fog has come down: the starters cannot be seen from the platform.")
                )
                self.scene.emit(Spoken(Staff.SITE, True, seen, Topic(word)))
            weather.fog = word == "fog"
        else:
            weather.light = cast(Light, word)
        self.scene.emit(WeatherChanged(weather.fog, weather.light))

    def _close_gates_toward(self, neighbour: NeighbourId) -> None:
        for crossing in self.outdoors.gates.values():
            if crossing.gate.toward == neighbour:
                crossing.arrange(closed=True)
