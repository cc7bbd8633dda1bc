"""A train that cannot go on: protection, relief and pushing back."""

import pytest

from app.base.talk.topics import Topic
from tests.railway.automatic.working import N_DOWN, N_UP, NILGAON, SHIPPED, T_DOWN, T_UP, Post, each_way


def disabled_ahead(way, more=""):
    post = Post(way, more).bring("1").start("1")
    return post, post.disable("1", beyond=way.outward[0])


def relieve(post, engine, km, clear_to, signals, more=""):
    reply = post.issue("T/C 912", engine, signals, f"obstruction_km={km} clear_to={clear_to} {more}")
    assert reply == "authority"
    return post.wave(signals[0])


def come_back_in(post, train):
    """Against the direction of traffic."""
    way = post.way
    if way.single:
        home = "S2" if way.direction == "up" else "S1"
        post.until_train(train, "stopped", home).issue("T/369(3b)", train, [home])
        post.wave(home)
    else:
        post.hear("station-limit", train)
        post.wave(way.advanced)
    post.until(lambda: len(post.moves(train, "arrived")) == 2).do("wait 300")
    assert post.journey(train).line == way.line[1]
    return post


@each_way(*NILGAON)
def test_gr_9_10_the_guard_protects_it_and_a_following_train_stops_at_the_detonators(way):
    post = Post(way).send("1").send("2").until_train("1", "passed", way.inward[1])
    post.do(f"fail {way.inward[1]}").disable("1", beyond=way.inward[3])
    assert post.heard("disabled", "1")
    assert "one detonator at 90 m, and two at 180 m" in str(post.heard("protected")[0].text)
    assert post.do("wait 1200").gap("2", "1") == pytest.approx(190)  # the last is 10 m beyond the second
    assert not post.offer("3").do("wait 600").moves("3", "entered")
    assert post.ask(f"{way.rear} relief 1 next").topic == Topic.NO_RELIEF


@pytest.mark.parametrize(("weather", "speed"), [("day", 15), ("fog", 10)])
@each_way(*SHIPPED)
def test_sr_9_06_7_t_c_912_on_the_right_line_clearing_to_the_station_ahead(way, weather, speed):
    post, km = disabled_ahead(way)
    engine = post.bring_engine()
    relieve(post.do(f"weather {weather}"), engine, km, way.ahead, way.departure)
    assert post.top_speed(engine, "stopped", "1") == speed
    assert post.gap(engine, "1") == pytest.approx(190)
    post.hear("coupled", "1")
    assert post.until_train("1", "left", way.ahead).do("weather clear").works_normally()


@each_way(*SHIPPED)
def test_t_c_912_on_the_right_line_clearing_back_to_us(way):
    post, km = disabled_ahead(way)
    relieve(post, post.bring_engine(), km, way.station, way.departure).hear("coupled", "1")
    assert post.do("wait 60").speed("1") == pytest.approx(10)
    assert come_back_in(post, "1").start("1").until_train("1", "left").works_normally()


def test_t_c_912_the_engine_stops_at_the_km_written_on_it():
    post, km = disabled_ahead(N_UP)
    engine = post.bring_engine()
    relieve(post, engine, km, "motigarh", N_UP.departure, "stop_km=121.2").until_train(engine, "stopped", "")
    assert post.journey(engine).standing.km == 121.2
    post.hear("coupled", "1")


@pytest.mark.parametrize("clear_to", ["nilgaon", "kesarwadi"])
def test_t_c_912_on_the_wrong_line_over_the_emergency_crossover(clear_to):
    post = Post(N_DOWN)
    engine = post.bring_engine()
    km = post.do("arrange train 1 from kesarwadi stop emu").disable("1", beyond="U3")
    relieve(post.do("press 15 WWN; wait 6"), engine, km, clear_to, ["S4"], "relief_line=wrong")
    assert post.top_speed(engine, "stopped", "1") == 15
    post.do("press 15 WWN").hear("coupled", "1")
    post.way = N_UP
    if clear_to == "nilgaon":
        post.receive("1").start("1")
    assert post.until_train("1", "left", "motigarh" if clear_to == "nilgaon" else clear_to).works_normally()


def test_t_c_912_on_the_wrong_line_toward_motigarh_starts_from_the_home_signal():
    post = Post(N_UP, "arrange train 1 from motigarh stop emu; press 15 WWN")
    km = post.disable("1", beyond="D3")
    engine = post.ask("kesarwadi send-engine").subject
    post.until_train(engine, "stopped", "S1")
    relieve(post, engine, km, "nilgaon", ["S1"], "relief_line=wrong").hear("coupled", "1")
    post.way = N_DOWN
    assert post.do("press 15 WWN; wait 6").receive("1").start("1").works_normally()


@pytest.mark.parametrize("clear_to", ["tarakund", "belsara"])
def test_t_c_912_on_single_line_to_the_front_of_a_train_that_was_coming(clear_to):
    post = Post(T_DOWN)
    engine = post.bring_engine()
    km = post.do("arrange train 1 from belsara stop emu").disable("1", beyond="U1")
    relieve(post, engine, km, clear_to, T_DOWN.departure).hear("coupled", "1")
    post.way = T_UP
    if clear_to == "tarakund":
        post.receive("1").start("1")
    assert post.until_train("1", "left").works_normally()


@each_way(*SHIPPED)
def test_the_neighbour_relieves_our_train_from_the_front_and_takes_it_on(way):
    post, _ = disabled_ahead(way)
    reply = post.ask(f"{way.ahead} relief 1 next")
    assert reply.topic == Topic.RELIEF and reply.private_number
    assert post.ask(f"{way.ahead} relief 1 next").topic == Topic.NO_RELIEF
    assert "is on its way" in post.refused("repair train 1")
    assert post.until_train("1", "left", way.ahead).works_normally()


@each_way(*SHIPPED)
def test_the_neighbour_relieves_his_train_from_behind_and_it_stops_with_us(way):
    post = Post(way).send("1", "through")
    post.disable("1", beyond=way.inward[1])
    post.do(f"call {way.rear} relief 1 next; wait 4")
    *_, engine = post.shift.railway.traffic.journeys
    assert post.top_speed(engine, "stopped", "1") == 15
    post.hear("coupled", "1")
    assert post.receive("1").start("1").top_speed("1", "left") > 50
    assert post.works_normally()


def test_a_relief_engine_that_finds_nothing_waits_behind_the_last_stop_signal():
    post, _ = disabled_ahead(N_UP)
    post.do("call motigarh relief 1 next; wait 60; remove 1")
    engine = post.hear("station-limit").subject
    assert post.wave("S7").until_train(engine, "arrived", "2").do("wait 200").start(engine).works_normally()


@each_way(*SHIPPED)
def test_gr_9_13_a_train_pushes_back_at_10_on_our_private_number(way):
    post = Post(way, f"fail {way.outward[2]}").bring("1").start("1")
    assert post.ask("pilot 1 push-back next").topic == Topic.CANNOT  # it is moving
    post.until_train("1", "stopped", way.outward[2])
    assert post.ask("pilot 1 push-back next").topic == Topic.PUSH_BACK
    assert post.do("wait 60").speed("1") == pytest.approx(10)
    assert (
        come_back_in(post.do(f"repair {way.outward[2]}"), "1")
        .start("1")
        .until_train("1", "left")
        .works_normally()
    )


@each_way(*SHIPPED)
def test_sr_9_13_the_neighbour_lets_his_train_push_back_and_we_cannot(way):
    post = Post(way).send("1").until_train("1", "stopped", way.home)
    assert post.ask("pilot 1 push-back next").topic == Topic.CANNOT
    assert post.ask(f"{way.rear} push-back 1").private_number
    assert post.top_speed("1", "left", way.rear) == 10
    assert post.works_normally()


@each_way(*NILGAON)
def test_sr_9_13_not_with_a_train_sent_after_it(way):
    post = Post(way).send("1").send("2").until_train("2", "passed", way.inward[-1]).do("wait 600")
    assert post.ask(f"{way.rear} push-back 1").topic == Topic.NO_PUSH_BACK
    assert post.ask(f"{way.rear} push-back 2").topic == Topic.PUSH_BACK
