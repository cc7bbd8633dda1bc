"""Trips each of the monitor's checks, by meddling with the gear behind the interlocking's back."""

import ast
from pathlib import Path
from types import SimpleNamespace
from typing import get_args

import pytest

import app.training.safety
from app.training.safety.checks import Kind
from app.training.safety.monitor import SafetyMonitor
from tests.desk_script import Desk, nilgaon, tarakund
from tests.interlocking.scenes import READY, ready, with_approach_track, with_derailing_switch
from tests.railway.trains.running import THROUGH_MAIN, authority, held_at, send


class Watched:
    def __init__(self, script="", station=None, opening=READY):
        self.desk = Desk(opening, station)
        self.railway = self.desk.shift.railway
        self.monitor = SafetyMonitor(self.desk.shift)
        self.desk.do(script)

    def force(self, *signals, **blades):
        """The monitor looks before the interlocking can answer."""
        for signal in signals:
            self.railway.lineside.aspects[signal] = "yellow"
        for point, lie in blades.items():
            self.railway.outdoors.points[point.removeprefix("p")].lie = lie
        for look in self.desk.shift.watchers:
            look()
        return self

    def with_train(self, step, place=None, **working):
        send(self.desk, **working).until_train("1", step, place)
        return self

    def do(self, script):
        self.desk.do(script)
        return self

    @property
    def kinds(self):
        return {each.kind for each in self.monitor.breaches}


def collision():
    watched = (
        Watched("press S12 L2").with_train("arrived").do("wait 180; press 24 WWN; wait 5; press S12 L1A")
    )
    send(watched.desk, number="2").until_train("2", "passed", "S12")
    return watched.force(p24="N").do("wait 300")


def put_back():
    return Watched("press S12 L2; press S12 EGGN")


def past_the_home(route="L2"):
    return Watched(f"press S12 {route}").with_train("passed", "S12")


def gate_opened(watched, gate="22"):
    watched.railway.outdoors.gates[gate].arrange(closed=False)
    return watched.force()


def double(script=""):
    return Watched(script, nilgaon(), "key in")


def single(script=""):
    return Watched(script, tarakund(), "key in")


def up_train_past(signal, script="turn KU reverse"):
    watched = double(f"{script}; arrange train 1 from kesarwadi through")
    watched.desk.until_train("1", "passed", signal)
    return watched


def on_the_crossing():
    watched = up_train_past("U12", "turn KU reverse; fail U12")
    watched.desk.until(lambda: watched.desk.tracks["U12B"] == "red")
    return watched


def sent_to_devgarhi():
    watched = single("arrange train 1 from belsara through; arrange line-clear devgarhi")
    watched.do("press S1 L2; press S3 DG; press S7 DGB")
    watched.desk.until_train("1", "passed", "S7")
    return watched.do("fail devgarhi signals")


def running_up_to_the_advanced_starter():
    """It is at on, so the pilot has been told nothing of the automatic signals beyond."""
    watched = single("arrange line-clear devgarhi; arrange train 1 from belsara through; press S1 L2")
    watched.do("press S3 DG").desk.until_train("1", "passed", "S3")
    watched.do("arrange train 2 from devgarhi stop; wait 60")
    assert (watched.desk.signals["U11"], watched.desk.signals["D3"]) == ("red", "yellow")
    return watched


UNSAFE = {
    "two trains": ("meeting", collision),
    "train and vehicle": ("meeting", lambda: past_the_home().do("occupy L2T; wait 300")),
    "vehicle foul": ("meeting", lambda: past_the_home("L4A").do("occupy 28BT; wait 300")),
    "wreck": ("wreck", collision),
    "point under a vehicle": ("point_under_train", lambda: Watched("occupy 24AT; press 24 EWN")),
    "point ahead of a signal": ("point_in_route", lambda: Watched("press S12 L2").force(p26=None)),
    "point in an overlap": ("point_in_route", lambda: Watched("press S12 L2").force(p21=None)),
    "point on a flank": ("point_in_route", lambda: Watched("press S12 L1A; wait 5").force(p26=None)),
    "point after put back": ("point_in_route", lambda: put_back().do("wait 119.9").force(p24=None)),
    "point ahead of a train": ("point_in_route", lambda: past_the_home().force(p26=None)),
    "point in a train's overlap": ("point_in_route", lambda: past_the_home().do("wait 30").force(p21=None)),
    "point with the approach occupied": (
        "point_in_route",
        lambda: Watched("press S12 L2; occupy C10T; press S12 EGGN", with_approach_track()).force(p24=None),
    ),
    "facing point open": ("points", lambda: Watched().force(p24=None).force("S12")),
    "trailing point against": ("points", lambda: Watched().force(p21="R").force("S4")),
    "overlap point against": ("points", lambda: Watched().force(p21="R").force("S12")),
    "sand hump": ("trap", lambda: Watched().force("S6")),
    "derailing switch": ("trap", lambda: Watched("", with_derailing_switch("28,5")).force("S4")),
    "crossover on a flank": ("flank", lambda: Watched().force(p24="R", p26="R").force("S12")),
    "derailing switch on a flank": (
        "flank",
        lambda: Watched("", with_derailing_switch("28,5")).force(p21="R", p30="R").force("S6"),
    ),
    "gate in a route": ("gate", lambda: Watched("arrange gate 22 open").force("S12")),
    "gate in an overlap": ("gate", lambda: Watched("arrange gate 22 open").force("S1")),
    "gate after put back": ("gate", lambda: gate_opened(put_back())),
    "gate ahead of a train": ("gate", lambda: gate_opened(past_the_home())),
    "berth occupied": ("occupied", lambda: Watched("occupy L2T").force("S12")),
    "shunt over a vehicle": ("occupied", lambda: Watched("occupy 26AT").force("SH18")),
    "overlap occupied": ("overlap", lambda: Watched("occupy 2AT").force("S12")),
    "block section": ("block_section", lambda: Watched("arrange train 2 from ayodhya stop").force("S2")),
    "opposing homes": ("conflict", lambda: Watched("press S12 L2").force("S1")),
    "main with calling-on": ("conflict", lambda: Watched("press S12 L2").force("C10")),
    "against a signal just put back": ("conflict", lambda: put_back().force("S1")),
    "against a train": ("conflict", lambda: past_the_home().force("SH17")),
    "automatic signal": ("occupied", lambda: double("occupy U2B").force("U2")),
    "120 m past an automatic signal": ("overlap", lambda: double("occupy U2A").force("U1")),
    "120 m past the home": ("overlap", lambda: double("occupy S1A").force("U5")),
    "120 m past the advanced starter": ("overlap", lambda: double("occupy S7A").force("S3")),
    "180 m past the home": ("overlap", lambda: single("occupy 1T").force("U3")),
    "180 m past his home": ("overlap", lambda: single("occupy D0T").force("U13")),
    "fog, first half": ("fog", lambda: double("turn FU reverse; occupy U3A").force("KS7")),
    "fog, second half": ("fog", lambda: double("turn FU reverse; occupy S1A").force("U3")),
    "fog, our advanced starter": ("fog", lambda: double("weather fog; occupy U12B").force("S7")),
    "gate signal": ("gate", lambda: double().force("U12")),
    "gate signal on the second line": ("gate", lambda: double().force("D4")),
    "section gate in a train's face": ("gate", lambda: gate_opened(up_train_past("U12"), "41")),
    "section gate under a train": ("gate", lambda: gate_opened(on_the_crossing(), "41")),
    "siding": ("trap", lambda: double("arrange gate 45 closed").force(p47="R")),
    "automatic signals both ways": ("opposing", lambda: single("arrange line-clear devgarhi").force("DS8")),
    "automatic signal against a train": ("opposing", lambda: sent_to_devgarhi().force("DS8")),
    "advanced starter against a train": (
        "opposing",
        lambda: single("arrange train 1 from devgarhi stop; wait 60; fail devgarhi signals").force("S7"),
    ),
    "semi-automatic signal put back on a train": (
        "point_in_route",
        lambda: up_train_past("U4").do("press S1 EGGN").force(p11=None),
    ),
}

SAFE = {
    "run through": lambda: Watched(THROUGH_MAIN).with_train("left", stops=False),
    "crossing": lambda: Watched("press S12 L1A; press S1 L3A; arrange train 2 from ayodhya stop").with_train(
        "arrived"
    ),
    "point clear of the route": lambda: Watched("press S12 L2; press 28 WWN; wait 5"),
    "point after the cancellation time": lambda: put_back().do("wait 120").force(p24=None),
    "point with the approach clear": lambda: Watched(
        "press S12 L2; press S12 EGGN; press S12 EUUYN; press 24 WWN", with_approach_track()
    ),
    "point behind a train": lambda: past_the_home().do("wait 60; press 24 WWN"),
    "overlap of a standing train": lambda: past_the_home().do("wait 100; press L2 OYN; press 21 WWN"),
    "calling-on into an occupied line": lambda: Watched(
        "occupy L2T; occupy C10T; press S12 COGGN L2; wait 60"
    ),
    "shunt into an occupied line": lambda: Watched("occupy L2T; press SH18 L2"),
    "through under a king knob": lambda: up_train_past("MS1"),
    "a gate signal passed at on": on_the_crossing,
    "just clear of an overlap": lambda: double("occupy U2B"),
    "no overlap between automatic signals on single line": lambda: single(
        "arrange line-clear devgarhi; occupy D2T"
    ),
    "the neighbour puts out his marker with the line occupied": lambda: single(
        "arrange line-clear devgarhi; occupy D1T; weather fog"
    ),
    "the direction turned beyond a signal at on": running_up_to_the_advanced_starter,
    "point once the king knob is normal": lambda: double("turn KU reverse; turn KU normal; press 11 WWN"),
    "section gate with no train near": lambda: double("arrange gate 41 closed; arrange gate 41 open"),
}


@pytest.mark.parametrize("case", UNSAFE)
def test_it_finds(case):
    kind, scene = UNSAFE[case]
    assert kind in scene().kinds


def test_every_kind_of_breach_is_tripped():
    assert {kind for kind, _ in UNSAFE.values()} == set(get_args(Kind))


@pytest.mark.parametrize("case", SAFE)
def test_it_allows(case):
    assert SAFE[case]().kinds == set()


def test_it_finds_a_station_masters_mistake():
    watched = Watched()
    held_at(send(watched.desk), "S12").do(f"{authority('S12')}; call pointsman hand-signal S12")
    watched.desk.until_train("1", "passed", "S12").do("press 26 WWN")
    assert str(watched.monitor.breaches[0].text) == "Point 26 has moved in the route of train 1."


def test_a_lasting_breach_is_recorded_once_with_its_time():
    watched = Watched("occupy L2T; wait 7").force("S12").force()
    assert [(each.time, str(each.text)) for each in watched.monitor.breaches] == [
        (7000, "S12 is off into an occupied line.")
    ]


def test_it_works_with_nothing_but_the_plan_and_the_true_state():
    desk = ready()
    shift, railway = desk.shift, desk.shift.railway
    bare = SimpleNamespace(
        now=0,
        watchers=shift.watchers,
        station=SimpleNamespace(settings=shift.station.settings),
        railway=SimpleNamespace(
            lineside=railway.lineside, traffic=SimpleNamespace(journeys=railway.traffic.journeys)
        ),
    )
    monitor = SafetyMonitor(bare)
    send(desk.do(THROUGH_MAIN), stops=False).until_train("1", "left").do("occupy 24AT; press 24 EWN")
    assert [each.kind for each in monitor.breaches] == ["point_under_train"]


def test_it_imports_neither_the_interlocking_nor_the_control_table():
    allowed = ("app.base.", "app.railway.", "app.training.safety", "app.shift.shift")
    allowed += tuple(f"app.layout.{each}" for each in ("gear", "ids", "plan", "settings"))
    derived = ("interlocking", "routes", "routes_from", "driver", "block_sections", "king_routes", "king_of")
    derived += ("chain", "chains", "chain_of", "stretches", "fog_tracks")
    for path in Path(app.training.safety.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for name in [getattr(node, "module", None) or each.name for each in node.names]:
                    assert not name.startswith("app") or name.startswith(allowed), f"{path.name}: {name}"
            elif isinstance(node, ast.Attribute):
                assert node.attr not in derived, path.name
