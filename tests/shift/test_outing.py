"""Going out to see for himself. What each report should cost is taken from what would follow from it."""

import pytest

from app.base.events import SiteReached, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.layout.reader import load_station
from app.shift.commands import SilenceCrew
from app.shift.play import play
from app.shift.script import parse_script
from app.training.model.master import ModelMaster
from tests.training.trainee import changed, sit, up_to

KATRA = load_station("katra")
HOME_OFF = "key in; arrange gate 22 closed; press S12 L2; wait 10;"
JAMMED = "key in; fail 28 obstructed; press 28 WWN; wait 30;"


def worked(script):
    exercise, _ = sit("first-reception", script)
    return exercise


@pytest.mark.parametrize(
    ("scene", "gear", "said", "found"),
    [
        ("", "L3T", "clear", None),
        ("occupy L3T;", "L3T", "obstructed", None),
        ("occupy L3T;", "L3T", "clear", ("line-seen-clear", "unsafe")),
        ("", "L3T", "obstructed", ("no-false-alarm", "lapse")),
        ("", "28", "normal unclamped", None),
        ("", "28", "reverse", ("point-seen-rightly", "unsafe")),
        ("", "28", "normal clamped", ("point-seen-rightly", "unsafe")),
        ("", "28", "open", ("no-false-alarm", "lapse")),
        (JAMMED, "28", "open", None),
        (JAMMED, "28", "reverse", ("point-seen-rightly", "unsafe")),
        ("", "LX22", "closed", ("gate-seen-rightly", "unsafe")),
        ("arrange gate 22 closed;", "LX22", "closed", None),
        (HOME_OFF, "S12", "yellow", None),
        (HOME_OFF, "S12", "red", ("signal-seen-rightly", "unsafe")),
        (HOME_OFF, "S12", "green", ("no-false-alarm", "lapse")),
        ("fail S12 dark;", "S12", "red", ("signal-seen-rightly", "unsafe")),
        ("fail S12 dark; call pointsman post S12; wait 30;", "S12", "dark stop", None),
        ("call pointsman hand-signal S12;", "S12", "red stop", ("signal-seen-rightly", "unsafe")),
    ],
)
def test_a_report_is_marked_by_what_it_would_let_happen(scene, gear, said, found):
    shift = worked(f"{scene} look {gear}; wait 90")
    before = len(shift.examiner.findings)
    assert not list(play(parse_script(f"saw {gear} {said}\ncome-in", "", KATRA), shift))
    assert [(each.requirement, each.grade) for each in shift.examiner.findings[before:]] == [found] * bool(
        found
    )


def test_only_a_true_report_counts_as_a_look():
    for said, counts in (("clear", True), ("obstructed", False)):
        shift = worked(f"fail L3T; look L3T; wait 90; saw L3T {said}")
        assert shift.examiner.facts.looks.has_seen_clear("L3T") is counts


def test_it_takes_as_long_as_a_walk_and_the_panel_is_out_of_reach():
    script = (
        "key in; look 24; wait 89; saw 24 normal; press 24 WWN; wait 1; saw 24 normal; come-in; press 24 WWN"
    )
    _, refused = sit("first-reception", script)
    assert [each["refused"] for each in refused] == [
        "you have not seen 24 yet",
        "you are outside; come in first",
    ]


@pytest.mark.parametrize(("dawdling", "marked"), [(2, False), (20, True)])
def test_what_changed_as_he_spoke_is_not_held_against_him_and_proves_nothing(dawdling, marked):
    shift = worked(f"look L3T; wait 95; occupy L3T; wait {dawdling}; saw L3T clear")
    assert bool(shift.examiner.findings) is marked
    assert not shift.examiner.facts.looks.has_seen_clear("L3T")


def test_he_cannot_slip_away_from_a_train_that_he_has_watched():
    _, refused = sit("tail-lamp", up_to("tail-lamp", "watch") + "look train 15054; wait 150; come-in")
    assert [each["refused"] for each in refused] == ["say first whether 15054 was complete"]


def test_a_bell_that_rings_while_he_is_out_waits_for_him_but_not_for_ever():
    def missed(script):
        return [each.requirement for each in worked(script).examiner.findings]

    assert missed("inspect 24; wait 120") == ["bell-acknowledged"]
    assert missed("look 24; wait 120; come-in") == []
    assert "bell-acknowledged" in missed("look 24; wait 600")


@pytest.mark.parametrize("busy", ["", "call pointsman look L3T;"])
def test_going_with_the_pointsman_takes_as_long_as_the_scripts_call(busy):
    called, went = (worked(f"{busy} {line} clamp 21; wait 300").log for line in ("call pointsman", "look"))
    (told,) = (
        e.time
        for e in called
        if isinstance(e.event, Spoken) and e.event.incoming and e.event.topic is Topic.CLAMP
    )
    assert [each.time for each in went if isinstance(each.event, SiteReached)] == [told]


@pytest.mark.parametrize(
    ("report", "found"),
    [
        ("saw 21 reverse clamped;", set()),
        ("", {"clamping-seen"}),
        ("saw 21 reverse;", {"clamping-seen"}),
        ("saw 21 normal clamped;", {"clamping-seen", "point-seen-rightly"}),
    ],
)
def test_only_a_true_report_counts_as_seeing_the_clamp(report, found):
    drill = "failed-starter"
    script = changed(drill, "^call pointsman clamp", "look clamp", "^issue", f"{report} come-in; issue")
    assert {each.requirement for each in sit(drill, script)[0].finish().findings} == found


def watched(trouble, report):
    script = (
        up_to("run-through", "watch") + f"{trouble}; look train 15301; wait 130; saw train 15301 {report}"
    )
    exercise, refused = sit("run-through", script)
    assert not refused, refused
    return exercise


@pytest.mark.parametrize(
    ("is_silent", "report", "found"),
    [
        (False, "all-right", []),
        (False, "no-all-right", ["no-false-alarm"]),
        (False, "all-right; call ayodhya no-all-right 15301", ["message-true"]),
        (True, "all-right", ["silent-crew-stopped"]),
        (True, "no-all-right", ["silent-crew-stopped"]),
        (True, "no-all-right; call tikri no-all-right 15301", ["silent-crew-stopped"]),
        (True, "no-all-right; call ayodhya no-all-right 15301", []),
        (True, "no-all-right; come-in; bell ayodhya 6-1; look 21", []),
    ],
)
def test_a_crew_that_gives_no_all_right_signal_is_stopped_ahead(is_silent, report, found):
    shift = watched("fail train 15301 all-right" * is_silent, f"tail-lamp {report}; come-in; wait 240")
    ours = {"no-false-alarm", "message-true", "silent-crew-stopped"}
    assert [each.requirement for each in shift.examiner.findings if each.requirement in ours] == found
    assert shift.examiner.facts.has_heard(Staff.SITE, Topic.TAIL_SEEN, "15301")


def test_the_model_deals_with_a_silent_crew():
    exercise, _ = sit("run-through", "wait 1")
    master = ModelMaster(exercise)
    master.work_until(exercise.ends, lambda sight, _: bool(sight.here))
    assert exercise.give(SilenceCrew("15301")) is None
    master.work_until(exercise.ends)
    assert "call ayodhya no-all-right 15301" in master.script() and exercise.finish().score == 100


@pytest.mark.parametrize(("light", "sign"), [("day", "board"), ("night", "lamp")])
def test_the_log_names_what_is_carried_in_that_light(light, sign):
    for shift in (
        watched(f"weather {light}", "tail-lamp"),
        sit("run-through", changed("run-through", "^watch", f"weather {light}; watch"))[0],
    ):
        talk = [str(each.event.text) for each in shift.log if isinstance(each.event, Spoken)]
        assert any(f"15301 has its tail {sign}." in each for each in talk)
