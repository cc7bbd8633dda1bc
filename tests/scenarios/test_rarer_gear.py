"""Each of the rarer kinds of gear, from the drawing to the examiner."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.base.events import SignalFailedToClear
from app.layout.checks.drawing import check_layout
from app.layout.drafting.document import written
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.entries import add_entry
from app.layout.drafting.track import settle
from app.shift.script import parse_script
from app.training.check.run import run_trials
from app.training.drills.generated import gear_drill
from app.training.grading import demonstrate, grade
from app.training.safety.monitor import SafetyMonitor
from tests.desk_script import Desk, station_from
from tests.layout import gear_yards as yards
from tests.layout.sketches import changed
from tests.training.safety.test_random_working import work_at_random


def desk(text, script=""):
    return Desk(f"key in; {script}", station_from(text))


def drill(text, gear):
    return gear_drill(station_from(text), "yard", gear)


def broken(exercise, pattern, new=""):
    """The requirements that the model's script breaks with one change."""
    script, count = re.subn(pattern, new, demonstrate(exercise).script, count=1, flags=re.MULTILINE)
    assert count, pattern
    result = grade(exercise, parse_script(script, "script", exercise.station))
    return {each.requirement for each in result.findings}


@pytest.mark.parametrize("name", yards.YARDS)
def test_it_passes_check_and_random_working(name):
    review = check_layout(yards.YARDS[name], Path("yard.toml"))
    assert review.findings == ()
    assert run_trials(review.station).failures == []
    assert work_at_random(review.station, 3)["left"] > 0


@pytest.mark.parametrize(
    ("name", "gear"),
    [
        *(("no advanced starter", gear) for gear in ("LU", "2", "beta")),
        ("double line, no advanced starter", "MU"),
        *(("routing", gear) for gear in ("RU", "HU")),
        *(("intermediate block", gear) for gear in ("IS", "AU", "IB", "ahead")),
        ("slip", "2"),
        *(("slots", gear) for gear in ("AU", "HD", "HU")),
        *(("three lines", gear) for gear in ("A3U", "ahead2")),
    ],
)
def test_the_model_works_its_failure_cleanly(name, gear):
    assert demonstrate(drill(yards.YARDS[name], gear)).result.findings == []


# No advanced starter


def test_a_starter_that_is_the_last_stop_signal_needs_line_clear():
    at = desk(yards.NO_ADVANCED_STARTER)
    assert "no line clear" in at.refused("press MU E")
    assert at.do("arrange line-clear beta; press MU E; wait 6").signals["MU"] == "green"


def test_with_no_advanced_starter_the_overlap_stops_short_of_the_block_section():
    assert station_from(yards.NO_ADVANCED_STARTER).routes["HU-M"].overlap_tracks == ("PE",)


def test_no_starter_reads_on_to_the_wrong_line():
    text = changed(yards.SLIP, ('AD = { kind = "advanced", at = "5,6", faces = "down" }\n', ""))
    assert [each.tracks[-1] for each in station_from(text).routes_from["LD"]] == ["DX"]


def test_t369_does_not_take_a_train_past_a_starter_into_the_block_section():
    form = "issue T/369(3b) to 19001 train=19001 direction=up signal=LU station_master=SM"
    assert "every-train-worked" in broken(drill(yards.NO_ADVANCED_STARTER, "LU"), r"^issue T/C 1425.*", form)


# More lines


def test_a_third_line_is_a_section_of_its_own():
    station = station_from(yards.THREE_LINES)
    worked = {name: (str(each.title), each.instrument) for name, each in station.yard.neighbours.items()}
    assert worked["ahead"] == ("Ahead 1", "lock_and_block")
    assert worked["ahead2"] == ("Ahead 2", "ufsbi")
    assert "no line clear" in desk(yards.THREE_LINES, "arrange line-clear ahead").refused("press A3U E3")


def test_a_gate_across_three_lines_is_refused():
    with pytest.raises(BadInput, match="more than two lines"):
        station_from(yards.THREE_LINES + '[gates]\n7 = { toward = "ahead", km = 55 }\n')


# Slips


def test_a_slip_is_normal_to_cross_and_reversed_to_turn():
    routes = station_from(yards.SLIP).routes
    assert (routes["HU-U"].points["2"], routes["HU-L"].points["2"], routes["LD-XW"].points["2"]) == tuple(
        "NRN"
    )
    assert routes["HU-U"].isolation.items() >= {"1": "N", "4": "N"}.items()


@pytest.mark.parametrize(("side", "reaches_the_loop"), [("above", True), ("below", False)])
def test_a_single_slip_turns_one_way_only(side, reaches_the_loop):
    text = changed(yards.SLIP, ('A = "9,4"', f'A = "9,4", slip = "{side}"'))
    assert ("HU-L" in station_from(text).routes) == reaches_the_loop


def test_the_editor_adds_a_slip_at_a_diamond_and_keeps_it():
    diamond = changed(yards.SLIP, ('2 = { A = "9,4", crank = "CH2" }\n', ""))
    drawing = Drawing(diamond)
    add_entry(drawing, "points", ("tracks", "UP"))
    drawing = Drawing(text := written(diamond, drawing))
    settle(drawing, [(9, 4)])
    assert (9, 4) in station_from(written(text, drawing)).yard.plan.slips


# Routing signals and route indicators


def test_a_routing_signal_clears_with_its_home_and_stays_off_until_it_is_passed():
    at = desk(yards.ROUTING, "arrange train 1 from alpha stop; press HU L; wait 6")
    assert (at.panel.signals["HU"].indicator, at.panel.signals["RU"].indicator) == (None, "1")
    at.until_train("1", "passed", "HU")
    assert (at.signals["HU"], at.signals["RU"]) == ("red", "yellow")
    at.until_train("1", "arrived")
    assert at.signals["RU"] == "red"


@pytest.mark.parametrize("how", ["on", "indicator"])
def test_a_failed_routing_signal_keeps_the_home_at_on(how):
    at = desk(yards.ROUTING, f"fail RU {how}; press HU L; wait 6")
    assert (at.signals["HU"], at.events(SignalFailedToClear)) == ("red", [SignalFailedToClear("RU")])


def test_the_authority_must_name_the_routing_signal_too():
    assert broken(drill(yards.ROUTING, "RU"), r" signal2=RU description2='[^']*'") != set()


def test_a_theatre_indicator_lights_and_is_proved_for_the_main_line_too():
    assert desk(yards.ROUTING, "press HD M; wait 6").panel.signals["HD"].indicator == "2"
    assert desk(yards.ROUTING, "fail HD indicator; press HD M; wait 6").signals["HD"] == "red"
    assert desk(yards.SINGLE, "fail HD indicator; press HD M; wait 6").signals["HD"] == "yellow"


# The intermediate block signal

UP_TO_IT = "arrange train 1 from rear through; press HU U; press AU I; press MU XE"


def two_trains(*triggers):
    """The second is ready while the first is still beyond the intermediate block signal."""
    first = drill(yards.INTERMEDIATE, "IS")
    (one,) = first.services
    one = replace(one, type="goods", line=None, arrive=None, depart=one.arrive)
    two = replace(one, train="19002", type="express", depart=one.depart + 240)
    return replace(first, services=(one, two), triggers=triggers)


def test_only_the_intermediate_block_signal_needs_line_clear():
    at = desk(yards.INTERMEDIATE, "press AU I; wait 1")
    assert at.signals["AU"] == "green"
    assert "no line clear" in at.refused("press IS E")
    assert "IO reads occupied" in desk(yards.INTERMEDIATE, "occupy IO").refused("press AU I")


def test_with_a_dead_telephone_he_waits_five_minutes_and_goes_at_15():
    at = desk(yards.INTERMEDIATE, f"fail IS telephone; {UP_TO_IT}")
    at.until_train("1", "passed", "IS")
    ((stopped, _),), ((passed, speed),) = at.moves("1", "stopped", "IS"), at.moves("1", "passed", "IS")
    assert 300 <= passed - stopped < 330 and speed <= 15
    at.until_train("1", "left")
    assert at.incidents == []


def test_no_form_can_be_carried_to_the_post():
    at = desk(yards.INTERMEDIATE, UP_TO_IT).until_train("1", "stopped", "IS")
    assert "stands at the station" in at.refused("issue T/369(3b) to 1 train=1 signal=IS")


def test_the_model_sends_a_second_train_up_to_it():
    shown = demonstrate(two_trains())
    assert shown.result.findings == []
    assert shown.script.rindex("press AU I") < shown.script.index("ask-line-clear 19002")


def test_a_train_sent_with_no_consent_is_a_finding():
    assert "consent-for-intermediate-section" in broken(two_trains(), r"^call ahead consent 19002")


def fails_behind_the_train():
    exercise = drill(yards.INTERMEDIATE, "IS")
    return replace(exercise, triggers=(replace(exercise.triggers[0], when=("19001", "passed", "AU")),))


def test_the_model_passes_on_the_private_number_when_the_driver_finds_it_at_on():
    shown = demonstrate(fails_behind_the_train())
    assert "pass-intermediate IS" in shown.script and shown.result.findings == []


@pytest.mark.parametrize(
    ("pattern", "new", "requirement"),
    [
        (r"pass-intermediate IS \d+", "pass-intermediate IS 99", "intermediate-passed-on-line-clear"),
        (r"^call pilot 19001 pass-intermediate.*", "wait 400", "intermediate-call-answered"),
    ],
)
def test_mistakes_on_the_signal_telephone(pattern, new, requirement):
    assert requirement in broken(fails_behind_the_train(), pattern, new)


def test_once_it_is_known_to_have_failed_a_train_needs_a_ticket():
    found = broken(drill(yards.INTERMEDIATE, "IS"), r"^issue T/C 1425.*", "wait 60\npress AU I")
    assert "intermediate-sections-as-one" in found


def test_it_is_refused_on_single_line():
    signal = 'IS = { kind = "intermediate_block", at = "21,3", faces = "up" }\n[buttons]\nI = { at = "20,3" }'
    with pytest.raises(BadInput, match="IS must be the one signal beyond an advanced starter"):
        station_from(changed(yards.SINGLE, ("[buttons]", signal)))


# Slots


def test_our_signal_waits_for_the_cabins_slot_and_goes_back_when_he_withdraws_it():
    at = desk(yards.SLOTS)
    at.refused("press AU E")
    assert at.do("call beta ask-line-clear 1; wait 20; press AU E; wait 1").signals["AU"] == "green"
    assert "already stands" in at.refused("press beta.SLOT")
    assert at.do("call beta cancel-line-clear next; wait 20").signals["AU"] == "red"


def test_the_cabin_sends_no_train_without_our_slot():
    assert "every-train-worked" in broken(drill(yards.SLOTS, "HD"), r"^press beta.SLOT")


def test_a_withdrawn_slot_holds_the_line_for_two_minutes():
    at = desk(yards.SLOTS, "press beta.SLOT; press beta.WITHDRAW; wait 119")
    assert "already stands" in at.refused("press beta.SLOT")
    assert at.do("wait 2; press beta.SLOT").shift.instrument("beta").our_slot == "green"


def test_a_slot_released_with_no_train_agreed_is_a_finding():
    found = broken(drill(yards.SLOTS, "AU"), r"^key in", "key in\npress beta.SLOT\nwait 70")
    assert "slot-under-a-private-number" in found


# The safety monitor


@pytest.mark.parametrize(
    ("name", "script", "signal", "kind"),
    [
        ("routing", "occupy MT", "RU", "occupied"),
        ("intermediate block", "occupy IO", "AU", "overlap"),
        ("no advanced starter", "occupy PE", "HU", "overlap"),
        ("slip", "press 4 WWN; wait 6", "HU", "flank"),
    ],
)
def test_the_monitor_sees_a_false_proceed(name, script, signal, kind):
    at = desk(yards.YARDS[name], script)
    at.shift.railway.lineside.aspects[signal] = "yellow"
    assert kind in [each.kind for each in SafetyMonitor(at.shift).breaches]
