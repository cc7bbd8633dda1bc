"""A loco pilot does what the clauses of his form say, and says why when he will not move."""

from dataclasses import replace

import pytest

from app.base.events import Spoken
from app.base.talk.parties import OnTrain
from tests.railway.automatic.working import N_UP, NER, T_UP, Post, station_of


def said(post, train):
    return [str(each.text) for each in post.events(Spoken) if each.party == OnTrain(train) and each.incoming]


@pytest.mark.parametrize("listed", [T_UP.departure, T_UP.departure + T_UP.outward])
def test_on_t_b_602_he_stops_at_every_automatic_signal(listed):
    post = Post(T_UP).send("1").receive("1", "L1A")
    engine = post.bring_engine()
    post.do("fail devgarhi communication; fail devgarhi signals")
    post.issue("T/B 602", engine, listed, "waiting_train=1")
    assert set(post.wave("S3").until_train(engine, "left").stops(engine)) >= set(T_UP.outward)


def test_on_t_b_912_he_stops_outside_the_home_ahead_though_it_is_off():
    post = Post(N_UP).bring("1").do("fail motigarh communication")
    post.issue("T/B 912", "1", N_UP.departure)
    assert "MS1" in post.wave("S3").until_train("1", "left").stops("1")


def test_on_t_a_912_he_waits_at_a_semi_automatic_signal_for_the_hand_signal():
    post = Post(NER[-1]).bring("1")
    post.issue("T/A 912", "1", N_UP.departure + N_UP.outward)
    post.wave("S3").do("wait 600")
    assert said(post, "1")[-1] == "I am at S7, and wait for the hand signal."
    assert post.wave("S7").until_train("1", "passed", "S7")


def test_on_t_d_912_he_waits_at_a_gate_signal_until_the_gate_is_closed_for_him():
    station = station_of(N_UP)
    unwarned = replace(station, settings=station.settings.model_copy(update={"gate_warning": 1}))
    post = Post(N_UP, station=unwarned).bring("1").do("fail motigarh signals")
    post.issue("T/D 912", "1", N_UP.departure + N_UP.outward, "private_number=12")
    assert not post.wave("S3").until_train("1", "left").incidents
    assert "I am at U12, and wait for the hand signal of gate 41." in said(post, "1")


def test_a_form_that_leaves_out_his_signal_has_him_say_so():
    post = Post(T_UP).bring("1")
    post.issue("T/D 912", "1", T_UP.outward, "private_number=12")
    assert "does not name S3" in said(post, "1")[-1]


def test_he_keeps_to_a_speed_that_is_written():
    post = Post(T_UP).bring("1")
    post.issue("T/D 912", "1", T_UP.departure + T_UP.outward, "private_number=12 speed=20")
    assert post.wave("S3").top_speed("1", "left") == 20
