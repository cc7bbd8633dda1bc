"""The everyday work of the station."""

from collections.abc import Iterator

from app.base.events import CommandRefused, Event, Incident, PointChanged, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.gear import Line, Signal
from app.layout.ids import LineId, NeighbourId, RouteId
from app.railway.trains.journey import Journey
from app.shift.commands import Command, Press
from app.training.examiner.monitor import Bench, Monitor, Owed

ABOUT_TO_LEAVE = 240_000
TO_STOP = 120_000  # milliseconds


class ChoiceOfLine(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._when_signalled: dict[NeighbourId, list[Line]] = {}  # one that came free later is no reproach

    def hear(self, event: Event) -> None:
        bench = self.bench
        if isinstance(event, RouteChanged) and event.state == "called":
            for name, section in bench.station.block_sections.items():
                if section.home and section.home.id == bench.station.routes[RouteId(event.route)].buttons[0]:
                    self._when_signalled[name] = list(self._usable(name))
        if not (isinstance(event, TrainMoved) and event.step == "arrived"):
            return
        train, line = bench.journeys[event.train].train, bench.yard.lines[LineId(event.place)]
        ordered, usable = (
            bench.railway.works.placings.get(train.number),
            list(self._usable(train.working.origin)),
        )
        usable = [each for each in self._when_signalled.pop(train.working.origin, usable) if each in usable]
        if ordered and ordered != line.id and not bench.railway.works.is_blocked(ordered):
            done = say("You took {train} on line {line}.", train=train.number, line=line.id)
            self.find("serious", "SWR 6.2", done, say("Control had ordered line {line}.", line=ordered))
        if ordered or not train.working.stops:
            return
        if not line.holds(train.stock.length) and any(each.holds(train.stock.length) for each in usable):
            done = say(
                "{train} was too long for line {line}, and stood foul of the points.",
                train=train.number,
                line=line.id,
            )
            self.find("serious", "SWR 2.5.1", done, say("Take it on a line with standing room for it."))
        elif (
            train.working.carries_passengers
            and not line.platform
            and train.number not in bench.railway.works.shunts
            and any(each.platform and each.holds(train.stock.length) for each in usable)
        ):
            done = say(
                "{train} stopped on line {line}, which has no platform.", train=train.number, line=line.id
            )
            self.find("lapse", "SWR 2.5.1", done, say("Take a passenger train to a platform that is free."))

    def _usable(self, origin: NeighbourId) -> Iterator[Line]:
        bench = self.bench
        for route in bench.station.roads_from_home(origin):
            if (
                route.kind == "main"
                and route.line
                and route.line.id not in bench.railway.works.line_blocks
                and bench.faults.present.keys().isdisjoint(
                    (route.exit, *route.proved_clear, *route.all_points)
                )
                and not any(map(bench.outdoors.occupancy.is_occupied, route.line.tracks))
            ):
                yield route.line


class PointsAfterATrain(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._thrown: set[str] = set()  # since the last train passed a signal

    def hear(self, event: Event) -> None:
        if isinstance(event, PointChanged):
            self._thrown.add(event.point)
        elif isinstance(event, TrainMoved) and event.step == "passed":
            self._thrown.clear()

    def owed(self) -> Iterator[Owed]:
        bench = self.bench
        # In a failure the points may be lying ready for a train that will come by hand signal.
        if bench.is_shunting or (not bench.all_is_well and len(bench.trains_to_deal_with()) > 1):
            return
        for section in bench.station.block_sections.values():
            if section.home:
                yield from self._against_the_occupied_line(section.home)
        if not (
            bench.trains_to_deal_with()
            or bench.outdoors.occupancy.vehicles
            or bench.railway.works.line_blocks
        ):
            for point, machine in bench.outdoors.points.items():
                if machine.lie != "R":
                    continue
                ready_for_the_next = point in self._thrown and bench.trains_offered()
                under_test = point in bench.railway.works.disconnections
                if bench.is_free(point) and not under_test and not ready_for_the_next:
                    done = say("Point {point} was left reversed.", point=point)
                    yield Owed(
                        point,
                        180,
                        "lapse",
                        "SWR 6.6",
                        done,
                        say("Put the points back to normal after a train."),
                    )

    def _against_the_occupied_line(self, home: Signal) -> Iterator[Owed]:
        bench = self.bench
        standing = [each for each in bench.journeys.values() if each.train.is_standing and each.line]
        if not standing:
            return
        routes = [each for each in bench.station.routes_from[home.id] if each.kind == "main" and each.line]
        taken, lies = {each.line: each for each in reversed(standing)}, bench.outdoors.points
        into = (each for each in routes if each.line and each.line.id in taken)
        line = next((r.line for r in into if all(lies[p].lie == lie for p, lie in r.points.items())), None)
        train = taken[line.id] if line else None
        if line is None or train is None or train.driver.permits or train.driver.order:
            return
        coming = (each.train.number for each in bench.trains_to_deal_with() if not each.line)
        if any(bench.railway.works.placings.get(each) == line.id for each in coming):
            return  # they lie ready for a train that is ordered on to it
        working = train.train.working
        due_out = not working.stops or (working.departs or 0) - bench.shift.now <= ABOUT_TO_LEAVE
        if due_out and home.faces is not train.train.heading:
            return  # they are its own road out
        open_lines = (r.line for r in routes if r.line and r.line.id not in bench.railway.works.line_blocks)
        clear = any(not any(map(bench.outdoors.reads_occupied, each.tracks)) for each in open_lines)
        if clear and all(bench.is_free(point) for route in routes for point in route.points):
            done = say(
                "The points from {signal} were left set for line {line}, where {train} stood.",
                signal=home.id,
                line=line.id,
                train=train.train.number,
            )
            yield Owed(
                (home.id, train.train.number),
                60,
                "lapse",
                "GR 3.38",
                done,
                say("Set them against an occupied line at once."),
            )


class Tidiness(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._closed_for: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        if isinstance(event, Spoken) and event.topic in ("close", "closed"):
            self._closed_for[event.party.removeprefix("gate ")] = event.subject

    def owed(self) -> Iterator[Owed]:
        quiet = not self.bench.trains_to_deal_with()
        yield from self._alarms()
        yield from self._gates(quiet)
        yield from self._red_strips()
        if quiet:
            yield from self._left_behind()

    def _alarms(self) -> Iterator[Owed]:
        interlocking = self.bench.railway.interlocking
        for alarm in (interlocking.signals.alarm, interlocking.points.alarm):
            if alarm.sounding:
                done = say("An alarm was left sounding.")
                yield Owed(alarm.name, 120, "lapse", "SWR 4.1", done, say("Silence it, and find its cause."))

    def _gates(self, quiet: bool) -> Iterator[Owed]:
        bench = self.bench
        for gate, crossing in bench.outdoors.gates.items():
            if not crossing.key_at_panel:
                continue
            train = self._closed_for.get(gate, "")
            served = train == crossing.last_train or (quiet and train not in bench.trains_offered())
            held = any(lock.holds_gate(gate) for lock in bench.railway.interlocking.locking)
            if served and not held and not bench.is_shunting:
                done = say("Gate {gate} was kept shut with no train to pass.", gate=gate)
                should = say("Give its key back, so that the road can open.")
                yield Owed(gate, 120, "lapse", "SWR 2.6", done, should)

    def _red_strips(self) -> Iterator[Owed]:
        bench = self.bench
        for track in bench.outdoors.occupancy.vehicles:
            near = not bench.is_automatic(bench.yard.section_of.get(bench.yard.tracks[track].tiles[0]))
            if near and not bench.has_heard("site", "inspect", track):
                done = say("{track} showed red with no train, and you did not go to see why.", track=track)
                should = say("A red strip may be a vehicle. Go and look yourself.")
                yield Owed(track, 900, "lapse", "SWR 6.8.1", done, should)

    def _left_behind(self) -> Iterator[Owed]:
        interlocking = self.bench.railway.interlocking
        for point, machine in self.bench.outdoors.points.items():
            if machine.clamped:
                done = say("The clamp was left on point {point}.", point=point)
                should = say("Have it taken off once the train has passed.")
                yield Owed((point, "clamp"), 900, "lapse", "SWR 6.8.2", done, should)
        for handle, state in interlocking.handles.states.items():
            if state != "in":
                done = say("Crank handle {handle} was left out.", handle=handle)
                yield Owed(handle, 900, "lapse", "SWR 6.8.2", done, say("Have it put back, and lock it in."))
        for lock in interlocking.locking:
            if not (lock.automatic or interlocking.automatic.works_automatically(lock.route.entry)):
                done = say("The route {route} was left locked with no train for it.", route=lock.route.id)
                yield Owed(lock.route.id, 900, "lapse", "GR 3.36", done, say("Release it by the book."))


class Incidents(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._put_back_at: int | None = None

    def see(self, command: Command) -> None:
        if isinstance(command, Press) and "EGGN" in command.buttons:
            self._put_back_at = self.bench.shift.now

    def hear(self, event: Event) -> None:
        if not isinstance(event, Incident):
            return
        overrun, now = event.kind == "passed_at_on", self.bench.shift.now
        his_doing = self._put_back_at is not None and now - self._put_back_at <= TO_STOP
        if overrun and not his_doing and not self.bench.all_is_well:
            return  # a fault can put a signal back in a train's face
        should = say("Make sure of the whole road before a train moves, and keep it so.")
        self.find("unsafe", "GR 3.36" if overrun else "GR 3.38", event.text, should)


class Delay(Monitor):
    def owed(self) -> Iterator[Owed]:
        bench = self.bench
        for train, journey in bench.journeys.items():
            stop = journey.standing_at
            signal = journey.driver.next_signal() if stop and stop.why == "signal" else None
            if signal is None or signal.is_automatic or not (allowed := self._seconds_allowed(journey)):
                continue
            done = say("{train} was kept standing at {signal}.", train=train, signal=signal.id)
            should = say("Nothing stood in the way of sending it on.")
            for times in range(1, 4):
                yield Owed(
                    (train, signal.id, allowed, times), times * allowed, "delay", "SWR 6", done, should
                )

    def _seconds_allowed(self, journey: Journey) -> int | None:
        """None where another train, or a failure that he cannot get round, may be the reason."""
        bench, name = self.bench, self.bench.ahead_of(journey)
        if journey.driver.order:
            return 600  # it has its papers
        if self._is_beyond_help():
            return None
        if len(bench.journeys) == 1 and not bench.trains_offered():
            return 300 if bench.all_is_well else 1200
        one_way = not bench.station.block_sections[name].is_single_line and name not in bench.faults.present
        others = [each for each in bench.journeys.values() if each is not journey]
        return 1200 if one_way and all(bench.ahead_of(each) != name for each in others) else None

    def _is_beyond_help(self) -> bool:
        faults = self.bench.faults
        no_handle = (each.id for each in self.bench.yard.points.values() if each.crank is None)
        return any(point in faults.present for point in no_handle) or any(
            faults.has(gear, "obstructed", "burst", "communication") for gear in faults.present
        )


class WrongSignal(Monitor):
    """The panel refuses it, but he has still mistaken one signal for another."""

    def hear(self, event: Event) -> None:
        if not isinstance(event, CommandRefused):
            return
        routes = self.bench.station.routes.values()
        match event.command.split():
            case ["press", signal, button] if signal in self.bench.yard.signals:
                entries = [each.buttons[0] for each in routes if each.buttons[-1] == button]
                if entries and signal not in entries:
                    done = say(
                        "You pressed {signal} with {button}, to which it does not lead.",
                        signal=signal,
                        button=button,
                    )
                    self.find("lapse", "SWR 6.3.1", done, say("Make sure of the signal before you press."))
