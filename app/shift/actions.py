"""Takes each command to the part of the railway that it is for."""

from typing import cast

from app.base.errors import Refused
from app.base.events import BellRung, FormIssued
from app.layout.ids import GateId, NeighbourId, TrackId
from app.layout.timetables.timetable import TrainType
from app.railway.block.neighbour import NeighbourMaster
from app.railway.railway import Railway
from app.railway.staff.requests import make_request
from app.railway.staff.site import kind_of
from app.railway.staff.telephone import Telephone
from app.railway.trains.dangers import silence_crew
from app.railway.trains.train import Working
from app.rules.authorities import DISCONNECTION, FOREWARNING, RELIEFS
from app.rules.register_list import CHARGE
from app.shift import commands as c
from app.shift.books import Books
from app.shift.paperwork import gear_concerned, read_form, stocked_forms
from forms.catalogue import find_form

AT_THE_PANEL = (c.Key, c.Press, c.Hold, c.Collar, c.Turn, c.Bell)


def carry_out(command: c.Command, railway: Railway, telephone: Telephone, books: Books) -> None:
    scene, panel, outdoors = railway.scene, railway.panel, railway.outdoors
    if isinstance(command, AT_THE_PANEL):
        telephone.outing.check_indoors()
    match command:
        case c.Key(inserted):
            panel.key_in = inserted
        case c.Press(buttons):
            _press(buttons, railway)
        case c.Hold(button, down):
            (panel.hold if down else panel.let_go)(button)
        case c.Collar(button, on):
            panel.collar(button, on)
        case c.Turn(knob, position) if "." not in knob:
            panel.turn(knob, position)
        case c.Turn(knob, position):
            neighbour, _, name = knob.partition(".")
            outdoors.instruments[NeighbourId(neighbour)].turn(name, position)
        case c.Bell(neighbour, code, releasing):
            master = railway.neighbours[NeighbourId(neighbour)]
            if not isinstance(master, NeighbourMaster):
                raise Refused("there is no block bell to {station}", station=master.neighbour.name)
            master.instrument.ring()
            scene.emit(BellRung(neighbour, code, incoming=False))
            scene.clock.after(scene.settings.reply, lambda: master.far_end.hear_bell(code, releasing))
        case c.Call(party, topic, details):
            telephone.call(party, topic, details)
        case c.Inspect(gear):
            telephone.inspect(gear)
        case c.WatchTrain(train):
            railway.works.watch(railway.traffic.find(train))
        case c.Look(point, clamping=True):
            telephone.go_to_clamp(point)
        case c.Look(subject, is_train):
            telephone.outing.go("train" if is_train else kind_of(scene.station.yard, subject), subject)
        case c.Saw(subject, words, is_train):
            kind = "train" if is_train else kind_of(scene.station.yard, subject)
            telephone.outing.report(kind, subject, words)
        case c.ComeIn():
            telephone.outing.come_in()
        case c.LoseTailLamp(train):
            railway.traffic.find(train).train.has_tail_lamp = False
        case c.SilenceCrew(train):
            silence_crew(railway.traffic.find(train).train)
        case c.Request(kind, details):
            make_request(railway, kind, details)
        case c.Issue():
            _issue(command, railway, telephone)
        case c.Enter(register, entry, values):
            scene.emit(books.write(register, entry, values))
            if register == CHARGE.name and values.get("sm_signature"):
                railway.works.take_charge()
        case c.Fail(gear, str(how)):
            outdoors.fail(gear, how)
        case c.Repair(gear):
            outdoors.repair(gear)
        case c.Occupy(track, occupied):
            (outdoors.occupancy.stand_vehicle if occupied else outdoors.occupancy.lift_vehicle)(
                TrackId(track)
            )
        case c.ArrangeGate(gate, closed):
            railway.arrange_gate(GateId(gate), closed)
        case c.ArrangeLineClear(neighbour):
            railway.arrange_line_clear(NeighbourId(neighbour))
        case c.Disable(train, disabled, unheard):
            railway.disable(train, disabled, unheard)
        case c.Part(train):
            railway.traffic.part(train)
        case c.Reckless(train):
            railway.traffic.find(train).driver.reckless = True
        case c.SetWeather(weather):
            railway.set_weather(weather)
        case c.ArrangeTrain(train, neighbour, stops, kind):
            railway.arrange_train(Working(train, cast(TrainType, kind), NeighbourId(neighbour), stops))
        case c.RemoveTrain(train):
            railway.traffic.remove(train)
        case c.RunTimetable(on):
            (railway.schedule.start if on else railway.schedule.stop)()


def _issue(command: c.Issue, railway: Railway, telephone: Telephone) -> None:
    scene, form = railway.scene, find_form(command.form)
    if form.name not in stocked_forms(scene.station):
        raise Refused("{form} is not one of this station's forms", form=form.name)
    paper, written = read_form(form, command.handed_to, command.values, railway)
    if form.name == DISCONNECTION:
        written |= telephone.maintainer.take_notice(paper)
    elif not form.kept_at_station:
        written |= telephone.hand_over(command.handed_to, paper)
    written = {name: value for name, value in written.items() if name in form.fields}
    concerns = gear_concerned(scene.station, paper)
    if form.name in RELIEFS:  # its failure is a train's
        concerns += tuple(name for name, each in railway.traffic.journeys.items() if each.train.disabled)
    signals = () if form.name == FOREWARNING else tuple(each.id for each in paper.signals)
    railway.papers.append(paper)
    scene.emit(FormIssued(form.name, command.handed_to, written, concerns, signals, len(railway.papers) - 1))


def _press(buttons: tuple[str, ...], railway: Railway) -> None:
    owners = {button.rpartition(".")[0] for button in buttons}
    if owners == {""}:
        railway.panel.press(buttons)
    elif len(owners) == 1:
        instrument = railway.outdoors.instruments[NeighbourId(owners.pop())]
        instrument.press(frozenset(button.rpartition(".")[2] for button in buttons))
    else:
        raise Refused("these buttons do nothing together")
