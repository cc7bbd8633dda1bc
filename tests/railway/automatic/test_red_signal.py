"""What a loco pilot does at a red signal."""

import pytest

from app.base.talk.topics import Topic
from tests.railway.automatic.working import N_UP, NILGAON, SHIPPED, T_UP, TARAKUND, Post, each_way

LIGHTS = pytest.mark.parametrize(("weather", "wait"), [("day", 60), ("night", 120), ("fog", 60)])


def in_fog_at_the_modified_signal(way, more=""):
    signal = way.inward[2 if way.single else 3]
    knob = "FU" if way.direction == "up" else "FD"
    return Post(way, f"weather fog; turn {knob} reverse; fail {signal}; {more.format(signal)}").send(
        "1"
    ), signal


@LIGHTS
@each_way(*NILGAON)
def test_gr_9_02_he_waits_then_goes_slowly_to_the_next_signal_whatever_it_shows(way, weather, wait):
    failed, following = way.inward[1:3]
    post = Post(way, f"weather {weather}; fail {failed}").send("1")
    assert post.stood("1", failed) == wait
    assert post.signals[following] == "green"
    assert post.top_speed("1", "passed", following) == (15 if way.book == "scr" and weather != "fog" else 10)
    assert post.top_speed("1", "passed", way.inward[3]) > 50


def test_gr_9_02_night_comes_by_the_clock():
    assert Post(N_UP, "fail U1; wait 32400").send("1").stood("1", "U1") == 120  # at 19:00


def test_gr_9_02_a_signal_that_clears_during_the_wait_is_not_passed_at_on():
    post = Post(N_UP, "fail U1").send("1").until_train("1", "stopped", "U1").do("wait 30; repair U1")
    assert post.stood("1", "U1") == 30
    assert post.top_speed("1", "passed", "U2") > 50
    assert not post.receive("1").heard("red-signal")


@pytest.mark.parametrize("weather", ["day", "night", "fog"])
@pytest.mark.parametrize(("kind", "metres"), [("express", 150), ("goods", 150), ("emu", 75)])
def test_sr_9_02_ii_he_keeps_his_distance_behind_a_train(kind, metres, weather):
    post = Post(N_UP, f"weather {weather}").send("1").send("2", kind=kind)
    post.until_train("2", "passed", "U5").do("wait 600")
    assert post.speed("2") == 0 and post.gap("2", "1") == pytest.approx(metres)
    assert not post.incidents


def test_sr_9_02_ii_several_trains_follow_each_other_and_never_close_up():
    post, gaps = Post(N_UP, "fail kesarwadi signals"), []
    for train in "123":
        post.send(train, "through", "express")
    post.do("turn KU reverse").until_train("3", "entered")
    post.until(
        lambda: gaps.extend([post.gap("2", "1"), post.gap("3", "2")]) or post.moves("1", "passed", "S1")
    )
    assert min(gaps) >= 150
    assert not post.until_train("3", "left").incidents


@each_way(*NILGAON)
def test_gr_9_11_he_reports_at_his_next_stop(way):
    inward, outward = way.inward[1], way.outward[0]
    post = Post(way, f"fail {inward}; fail {outward}").send("1").until_train("1", "passed", way.inward[-1])
    assert not post.heard("red-signal")
    post.receive("1").start("1").until_train("1", "left")
    assert [(str(each.party), each.subject) for each in post.heard("red-signal")] == [
        ("pilot 1", inward),
        (way.ahead, outward),
    ]


def test_gr_9_11_a_signal_held_by_a_train_is_not_reported_as_failed():
    post = Post(N_UP).send("1", "through").send("2").until_train("2", "passed", "U5")
    post.do("turn KU reverse").until_train("2", "arrived")
    assert post.heard("passed-at-on", "U5") and not post.heard("red-signal")


@LIGHTS
@each_way(*TARAKUND)
def test_gr_9_07_2_on_single_line_he_telephones_after_the_wait(way, weather, wait):
    failed = way.inward[1]
    post = Post(way, f"weather {weather}; fail {failed}").send("1")
    post.hear("ask-permit", failed)
    assert post.now - post.moves("1", "stopped", failed)[0][0] == pytest.approx(wait)
    assert post.ask(f"pilot 1 permit {failed} next").topic == Topic.PERMIT
    assert post.stood("1", failed) == wait + 4
    assert post.top_speed("1", "passed", way.inward[2]) == 10


def test_gr_9_07_2_told_to_wait_he_waits_and_asks_again():
    post = Post(T_UP, "fail U1").send("1")
    for _ in range(4):
        post.hear("ask-permit")
        post.do("call pilot 1 wait U1")
    assert not post.moves("1", "started", "U1")


@each_way(*TARAKUND)
def test_gr_9_07_2_the_neighbour_permits_it_only_with_no_train_up_to_the_next_signal(way):
    signal = way.outward[0]
    post = Post(way).bring("1").start("1").until_train("1", "passed", signal).bring("2")
    post.do(f"occupy {'D3T' if way is T_UP else 'B3T'}").until_train("1", "left")
    post.start("2").until_train("2", "stopped", signal).do("wait 900")
    assert not post.moves("2", "started", signal)
    post.do(f"fail {signal}; vacate {'D3T' if way is T_UP else 'B3T'}").until_train("2", "passed", signal)
    assert post.top_speed("2", "passed", way.outward[1]) == 10


@LIGHTS
@pytest.mark.parametrize("fault", ["U1 telephone", "belsara communication"])
def test_gr_9_07_3_with_no_telephone_he_goes_on_with_caution(fault, weather, wait):
    post = Post(T_UP, f"weather {weather}; fail U1").send("1").do(f"fail {fault}")
    assert post.stood("1", "U1") == wait
    assert post.top_speed("1", "passed", "U2") == 10
    assert not post.heard("ask-permit")


@each_way(*SHIPPED)
def test_gr_9_01_4_b_at_a_modified_signal_with_its_marker_out_he_telephones(way):
    post, signal = in_fog_at_the_modified_signal(way)
    post.hear("ask-permit", signal)
    post.do(f"wait 200; call pilot 1 permit {signal} next")
    assert 200 < post.stood("1", signal) < 210
    assert post.top_speed("1", "passed", way.inward[way.inward.index(signal) + 1]) == 10


@pytest.mark.parametrize("more", ["fail {} telephone", "fail {} telephone; weather night", ""])
@each_way(*SHIPPED)
def test_gr_9_01_4_c_with_no_contact_he_waits_five_minutes_and_reports_it(way, more):
    post, signal = in_fog_at_the_modified_signal(way, more)
    assert 300 <= post.stood("1", signal) <= 301
    assert post.top_speed("1", "passed", way.inward[way.inward.index(signal) + 1]) == 10
    assert post.receive("1").heard("red-signal", signal)


def test_gr_9_01_3_c_in_fog_the_neighbour_holds_a_train_until_the_last_is_past_the_modified_signal():
    post = Post(N_UP, "weather fog; turn FU reverse; fail U3").send("1").send("2")
    for _ in range(4):
        post.hear("ask-permit")
        post.do("call pilot 1 wait U3")
    assert post.moves("2", "entered") and not post.moves("2", "passed", "KS7")


@pytest.mark.parametrize("weather", ["day", "night", "fog"])
@each_way(*NILGAON)
def test_sr_9_14_6_a_semi_automatic_with_its_marker_out_needs_the_form_and_a_hand_signal(way, weather):
    post = Post(way, f"weather {weather}").send("1").until_train("1", "stopped", way.home).do("wait 1800")
    assert post.issue("T/369(3b)", "1", [way.home]) == "authority"
    assert not post.do("wait 600").moves("1", "started", way.home)
    assert post.wave(way.home).top_speed("1", "arrived") == 15


def test_sr_9_14_5_a_semi_automatic_with_its_marker_lit_is_passed_like_an_automatic():
    post = Post(N_UP, "turn KU reverse; fail S1").send("1", "through")
    assert post.stood("1", "S1") == 60
    assert post.top_speed("1", "passed", "S3") == 15


def test_sr_9_14_6_c_with_a_and_ag_both_out_he_needs_the_form_and_a_hand_signal():
    post = Post(N_UP, "turn KU reverse; fail 47").send("1", "through")
    post.hear("needs-authority", "U14")
    assert post.do("wait 1800").issue("T/369(3b)", "1", ["U14"]) == "authority"
    assert not post.do("wait 300").moves("1", "started", "U14")
    assert post.wave("U14").top_speed("1", "passed", "MS1") == 10


@LIGHTS
@pytest.mark.parametrize(("gate", "signal", "following"), [("41", "U12", "U13"), ("45", "U14", "MS1")])
def test_gr_9_15_b_at_a_gate_signal_he_whistles_waits_and_crosses_on_a_hand_signal(
    gate, signal, following, weather, wait
):
    post = Post(N_UP, f"weather {weather}; fail gate {gate}").bring("1").start("1")
    assert post.stood("1", signal) == wait and post.heard("whistled", signal)
    assert post.top_speed("1", "passed", following) == (10 if weather == "fog" else 15)
    assert post.stops("1")[-2:] == [signal, gate]
    assert not post.incidents


def test_gr_9_15_a_a_gate_signal_with_its_marker_lit_is_passed_like_an_automatic():
    post = Post(N_UP, "turn KU reverse; fail U12").send("1", "through")
    assert post.stood("1", "U12") == 60
    assert post.until_train("1", "left").stops("1") == ["U12"]


def test_a_train_that_stood_long_enough_for_the_gate_to_open_does_not_run_over_it():
    post = Post(N_UP, "turn KU reverse; fail U12").send("1", "through")
    post.disable("1", beyond="U12")
    assert not post.do("repair train 1").until_train("1", "left").incidents


@each_way(*SHIPPED)
def test_gr_9_14_3_on_a_calling_on_signal_he_takes_the_precautions_of_9_02(way):
    post = Post(way).bring("1", "engine").send("2", kind="express").until_train("2", "stopped", way.home)
    assert post.do(f"press {way.home} COGGN {way.line}").top_speed("2", "arrived") == 10
    assert post.gap("2", "1") == pytest.approx(150)
