"""The menu under a right click: what can be done to this signal, point, track, gate or train."""

from functools import partial

from PySide6.QtWidgets import QMenu

from app.base.talk.parties import AtGate, AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import tr
from app.layout.gear import WORKED_STOP_SIGNALS
from app.layout.ids import GateId, SignalId
from app.railway.faults import ways_to_fail
from app.railway.staff.phrases import POSITIONS
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.authorities import DISCONNECTION
from app.shift.commands import Call, Collar, Hold, Look
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import entry, submenu
from app.ui.desk.papers import Papers
from app.ui.instructor.menu import InstructorMenu
from app.ui.telephone.sentences import Sentences


class GearMenu:
    def __init__(
        self,
        controller: ShiftController,
        sentences: Sentences,
        papers: Papers,
        instructor: InstructorMenu | None,
    ) -> None:
        self._controller, self._sentences, self._papers, self._instructor = (
            controller,
            sentences,
            papers,
            instructor,
        )

    def fill(self, kind: str, name: str, menu: QMenu) -> None:
        if kind == "train" and OnTrain(name) not in self._controller.shift.telephone.parties:
            entry(menu, tr("Nobody is with these vehicles"), None)
        elif kind == "train":
            submenu(menu, tr("Issue a form"), partial(self._papers.offer_forms, name))
            entry(menu, tr("Go out and watch it through"), partial(self._controller.give, Look(name, True)))
            menu.addSeparator()
            self._sentences.fill(OnTrain(name), menu)
            submenu(menu, tr("It has not come, or cannot go on"), partial(self._in_trouble, name))
            if self._instructor:
                menu.addSeparator()
                submenu(menu, tr("Instructor"), partial(self._instructor.for_train, name))
        elif kind == "gate":
            self._sentences.fill(AtGate(GateId(name)), menu)
            gear = self._controller.station.yard.gates[GateId(name)].gear
            if self._controller.station.yard.gates[GateId(name)].track:
                entry(menu, tr("Go and see {gear}", gear=gear), partial(self._controller.give, Look(gear)))
            self._collar(gear, menu)
            if ways_to_fail(self._controller.station, gear):
                self._failure(gear, menu)
        elif kind == "button":
            self._collar(name, menu)
        else:
            self._gear(kind, name, menu)

    def _gear(self, kind: str, name: str, menu: QMenu) -> None:
        say, signal = self._sentences.offer_whole, self._controller.station.yard.signals.get(SignalId(name))
        entry(menu, tr("Go and see {gear}", gear=name), partial(self._controller.give, Look(name)))
        if kind == "point":
            say(
                menu,
                Call(Staff.POINTSMAN, Topic.CLAMP, (name,)),
                tr("Clamp and padlock it, with the pointsman"),
            )
            say(menu, Call(Staff.POINTSMAN, Topic.UNCLAMP, (name,)), tr("Have the clamp taken off"))
            submenu(menu, tr("Crank it, or hand it to the maintainer"), partial(self._point, name))
        if signal and (signal.is_stop_signal or signal.kind == "shunt"):
            say(
                menu,
                Call(Staff.POINTSMAN, Topic.HAND_SIGNAL, (name,)),
                tr("Have a proceed hand signal shown"),
            )
        if signal and signal.kind in WORKED_STOP_SIGNALS:
            say(menu, Call(Staff.POINTSMAN, Topic.POST, (name,)), tr("It is dark: post a man at its foot"))
        if signal and "off" in ways_to_fail(self._controller.station, name):
            say(
                menu,
                Call(Staff.POINTSMAN, Topic.COVER, (name,)),
                tr("It is stuck off: have its light covered"),
            )
        self._collar(name, menu)
        self._failure(name, menu)
        if kind == "track" and self._instructor:
            self._instructor.vehicle_on(name, tr("Instructor: stand a vehicle here"), menu)

    def _point(self, name: str, menu: QMenu) -> None:
        say = self._sentences.offer_whole
        for position in POSITIONS:
            say(menu, Call(Staff.POINTSMAN, Topic.CRANK, (name, position)))
        say(menu, Call(Staff.POINTSMAN, Topic.RETURN_HANDLE))
        if self._controller.station.has_absolute_block:
            menu.addSeparator()
            say(
                menu,
                Call(Staff.CONTROL, Topic.DISCONNECTED, (name,)),
                tr("Tell Control that it is to be disconnected"),
            )
            entry(menu, f"{DISCONNECTION}…", partial(self._papers.write_notice, name))

    def _in_trouble(self, name: str, menu: QMenu) -> None:
        train, station = self._controller.sight.train(name), self._controller.station
        if train is None:
            return
        neighbour = train.origin if train.stage == "approaching" else train.destination
        calls = [
            Call(Staff.CONTROL, Topic.DISABLED, (name,)),
            Call(AtStation(neighbour), Topic.RELIEF, (name, NEXT_NUMBER)),
        ]
        if station.working(neighbour).system == "absolute":
            calls[:0] = (
                Call(party, Topic.OVERDUE, (name,)) for party in (AtStation(neighbour), Staff.CONTROL)
            )
            calls.insert(2, Call(Staff.POINTSMAN, Topic.SEARCH, (name,)))
        for call in calls:
            self._sentences.offer_whole(menu, call, to_whom=True)

    def _failure(self, name: str, menu: QMenu) -> None:
        say = self._sentences.offer_whole
        menu.addSeparator()
        say(menu, Call(Staff.MAINTAINER, Topic.REPORT, (name,)), tr("Report it to the maintainer in writing"))
        say(menu, Call(Staff.CONTROL, Topic.REPORT, (name,)), tr("Tell Control that it has failed"))
        entry(menu, tr("Enter it in the Signal Failure Register…"), partial(self._papers.new_failure, name))
        if self._instructor:
            menu.addSeparator()
            submenu(menu, tr("Instructor: set a fault"), partial(self._instructor.faults_of, name))

    def _collar(self, button: str, menu: QMenu) -> None:
        if button in self._controller.sight.panel.held:
            entry(menu, tr("Pull the button up"), partial(self._controller.give, Hold(button, False)))
        if button in self._controller.station.buttons:
            on = button in self._controller.sight.panel.collars
            text = tr("Collar on {button}", button=button)
            entry(menu, text, partial(self._controller.give, Collar(button, not on)), on)
