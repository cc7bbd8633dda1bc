"""The instructor's menu: faults, vehicles and extra trains."""

import itertools
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QMenu

from app.base.talk.topics import Topic
from app.base.text import Text, say, tr
from app.layout.ids import TrackId
from app.railway.faults import FAULTS, ways_to_fail
from app.railway.staff.requests import section_km
from app.railway.trains.stock import STOCK
from app.shift import commands as c
from app.ui.common.controller import ShiftController
from app.ui.common.gear_lists import gear_groups
from app.ui.common.widgets import entry, submenu

FIRST_SPECIAL = 901
RESTRICTED_TO = 20  # km/h
LONG_TRAIN = 720  # metres


class InstructorMenu:
    def __init__(self, controller: ShiftController, answered: Callable[[Text | None], None]) -> None:
        self._answered = answered
        self._controller, self._railway, self._station = (
            controller,
            controller.shift.railway,
            controller.station,
        )

    def fill(self, menu: QMenu) -> None:
        submenu(menu, tr("Set a fault"), self.faults)
        faults = self._railway.outdoors.faults.present
        submenu(menu, tr("Clear a fault"), self.repairs).setEnabled(bool(faults))
        menu.addSeparator()
        submenu(menu, tr("Work to be done"), self.requests)
        submenu(menu, tr("Stand a vehicle on"), self.vehicles)
        submenu(menu, tr("Send an extra train"), self.extra_trains)
        submenu(menu, tr("Remove a train"), self.removals).setEnabled(bool(self._railway.traffic.journeys))
        submenu(menu, tr("Trouble for a train"), self.troubles).setEnabled(
            bool(self._railway.traffic.journeys)
        )
        menu.addSeparator()
        weather = self._railway.scene.weather
        self._command(menu, tr("Fog"), c.SetWeather("clear" if weather.fog else "fog"), weather.fog)
        night = self._railway.scene.is_night
        self._command(menu, tr("Night"), c.SetWeather("day" if night else "night"), night)
        if self._controller.duty.drill is None:
            running = self._railway.schedule.running
            self._command(menu, tr("Run the timetable"), c.RunTimetable(not running), running)

    def give(self, command: c.Command) -> None:
        reason = self._controller.instruct(command)
        self._answered(reason and say("Refused: {reason}", reason=reason))

    def faults_of(self, gear: str, menu: QMenu) -> None:
        faults = self._railway.outdoors.faults
        for how in ways_to_fail(self._station, gear):
            self._command(menu, str(FAULTS[how].label), c.Fail(gear, how), faults.has(gear, how))
        if gear in faults.present:
            menu.addSeparator()
            self._command(menu, tr("Clear the fault"), c.Repair(gear))

    def vehicle_on(self, track: str, text: str, menu: QMenu) -> None:
        there = TrackId(track) in self._railway.outdoors.occupancy.vehicles
        self._command(menu, text, c.Occupy(track, not there), there)

    def engine_of(self, train: str, text: str, menu: QMenu) -> None:
        disabled = self._railway.traffic.journeys[train].train.disabled
        self._command(menu, text, c.Disable(train, not disabled), disabled)

    def for_train(self, train: str, menu: QMenu) -> None:
        def each_line(kind: Topic, menu: QMenu) -> None:
            for line in self._station.yard.lines:
                self._command(menu, line, c.Request(kind, (train, line)))

        self.engine_of(train, tr("Its engine has failed"), menu)
        self._command(menu, tr("It has lost its tail lamp"), c.LoseTailLamp(train))
        if self._station.has_absolute_block:
            self._command(
                menu, tr("It stops in the section, and cannot be heard"), c.Disable(train, True, unheard=True)
            )
            self._command(menu, tr("Its crew gives no all-right signal"), c.SilenceCrew(train))
            self._command(menu, tr("It parts in the section"), c.Part(train))
            menu.addSeparator()
            submenu(menu, tr("Control orders it on to line"), partial(each_line, Topic.PLACE))
            submenu(menu, tr("Control wants it shunted to line"), partial(each_line, Topic.TRANSFER))
            self._command(
                menu, tr("Control wants its engine run round"), c.Request(Topic.RUN_ROUND, (train,))
            )

    def troubles(self, menu: QMenu) -> None:
        for train in self._railway.traffic.journeys:
            submenu(menu, train, partial(self.for_train, train))

    def _command(self, menu: QMenu, text: str, command: c.Command, checked: bool | None = None) -> None:
        entry(menu, text, partial(self.give, command), checked)

    def faults(self, menu: QMenu) -> None:
        def each_gear(names: dict[str, str], menu: QMenu) -> None:
            for gear, text in names.items():
                submenu(menu, text, partial(self.faults_of, gear))

        for title, names in gear_groups(self._station):
            submenu(menu, title, partial(each_gear, names))

    def repairs(self, menu: QMenu) -> None:
        for gear, ways in self._railway.outdoors.faults.present.items():
            self._command(
                menu, f"{gear}: {'; '.join(str(FAULTS[how].label) for how in ways)}", c.Repair(gear)
            )

    def vehicles(self, menu: QMenu) -> None:
        for track in self._station.yard.tracks:
            self.vehicle_on(track, track, menu)

    def extra_trains(self, menu: QMenu) -> None:
        numbers = (f"SPL{n}" for n in itertools.count(FIRST_SPECIAL))
        # Not that of a train which has gone: the examiner and the register know a train by its number.
        used = {*self._railway.traffic.journeys, *self._controller.notes.passed}
        number = next(each for each in numbers if each not in used)

        def kinds(neighbour: str, stops: bool, menu: QMenu) -> None:
            for kind, stock in STOCK.items():
                self._command(menu, str(stock.label), c.ArrangeTrain(number, neighbour, stops, kind))

        for name, neighbour in self._station.yard.neighbours.items():
            submenu(menu, tr("From {station}, stopping", station=neighbour.title), partial(kinds, name, True))
            through = tr("From {station}, running through", station=neighbour.title)
            submenu(menu, through, partial(kinds, name, False))

    def requests(self, menu: QMenu) -> None:
        def line_blocks(menu: QMenu) -> None:
            for line in self._station.yard.lines:
                self._command(menu, line, c.Request(Topic.LINE_BLOCK, (line,)))

        submenu(menu, tr("The engineers need line"), line_blocks)
        for name, neighbour in self._station.yard.neighbours.items():
            if self._station.working(name).gives_caution_orders:
                stands = name in self._railway.works.restrictions
                site = (name, f"{sum(section_km(self._station, name)) / 2:.1f}", str(RESTRICTED_TO))
                request = (
                    c.Request(Topic.RESTRICTION_OVER, (name,))
                    if stands
                    else c.Request(Topic.RESTRICTION, site)
                )
                self._command(
                    menu, tr("Speed restriction toward {station}", station=neighbour.title), request, stands
                )
                failed = name in self._railway.works.forewarnings
                request = c.Request(Topic.HOME_RIGHTED if failed else Topic.HOME_DEFECTIVE, (name,))
                self._command(
                    menu,
                    tr("The home signal of {station} is defective", station=neighbour.title),
                    request,
                    failed,
                )
        self._command(menu, tr("The maintainer needs the relay room"), c.Request(Topic.RELAY_ROOM))
        if self._station.has_absolute_block:
            submenu(menu, tr("The maintainer must disconnect point"), self._disconnections)
        submenu(menu, tr("A train is {metres} m long", metres=LONG_TRAIN), self._long_trains)
        self._command(menu, tr("The reliever comes"), c.Request(Topic.HAND_OVER))

    def _disconnections(self, menu: QMenu) -> None:
        for point in self._station.yard.points.values():
            if point.kind != "key_locked":
                self._command(menu, point.id, c.Request(Topic.DISCONNECTION, (point.id,)))

    def _long_trains(self, menu: QMenu) -> None:
        coming = [each.train for each in self._controller.sight.trains if not each.here]
        for train in coming:
            self._command(menu, train, c.Request(Topic.LONG_TRAIN, (train, str(LONG_TRAIN))))
        if not coming:
            entry(menu, tr("There is nothing to choose yet"), None)

    def removals(self, menu: QMenu) -> None:
        for train in self._railway.traffic.journeys:
            self._command(menu, train, c.RemoveTrain(train))
