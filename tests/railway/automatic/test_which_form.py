"""Each failure under each rule book, from the first report to normal working."""

import pytest

from app.base.talk.topics import Topic
from tests.railway.automatic.working import N_UP, NER, NILGAON, SCR, SHIPPED, T_UP, TARAKUND, Post, each_way


def ticket_and_t_a_912(post, train, number):
    way = post.way
    assert post.issue(way.ticket, train, way.departure, f"private_number={number}") == "authority"
    assert post.issue("T/A 912", train, way.outward) == "authority"
    return post.wave(way.starter)


def t_d_912(post, train, number, first="yes"):
    way, more = post.way, f"private_number={number} first_train={first}"
    assert post.issue("T/D 912", train, way.departure + way.outward, more) == "authority"
    return post.wave(way.starter)


def restore(post, neighbour):
    assert post.ask(f"{neighbour} restore next").topic == Topic.NO_MEMO
    assert not post.ask("control restore").private_number
    assert post.mend(neighbour).ask("control restore").private_number
    reply = post.ask(f"{neighbour} restore next")
    assert reply.topic == Topic.RESTORE and reply.private_number
    return post


@each_way(*SHIPPED)
def test_sr_9_06_2_a_failed_home_is_passed_on_t_369_3b_at_15(way):
    post = Post(way, f"fail {way.home}").send("1").until_train("1", "stopped", way.home)
    post.issue("T/369(3b)", "1", [way.home])
    assert post.wave(way.home).top_speed("1", "arrived") == 15
    assert post.do("wait 60").start("1").mend(way.home).works_normally()


@each_way(*SCR)
def test_scr_sr_9_14_6_past_a_failed_last_stop_signal_at_10_to_the_next_signal(way):
    post = Post(way, f"fail {way.advanced}").bring("1")
    post.line_clear("1")
    post.do(f"press {way.starter} {way.exit}").until_train("1", "stopped", way.advanced)
    assert post.issue("T/369(3b)", "1", [way.advanced]) == "authority"
    if not way.single:  # there it is semi-automatic
        assert not post.do("wait 300").moves("1", "passed", way.advanced)
    assert post.wave(way.advanced).top_speed("1", "passed", way.outward[0]) == 10
    assert post.top_speed("1", "left") > 50


@each_way(*SCR)
def test_scr_a_failed_starter_is_passed_on_t_369_3b(way):
    post = Post(way, f"fail {way.starter}").bring("1")
    post.line_clear("1")
    post.do(f"press {way.advanced} {way.exit}B").issue("T/369(3b)", "1", [way.starter])
    assert post.wave(way.starter).top_speed("1", "passed", way.advanced) == 15


@each_way(*NER)
def test_ner_sr_9_06_5_t_d_912_is_25_to_the_next_station_and_no_train_follows(way):
    post = Post(way, f"fail {way.starter}").bring("1")
    t_d_912(post, "1", post.line_clear("1"), first="no").until_train("1", "passed", way.outward[0])
    if way.single:
        assert post.ask(f"{way.ahead} ask-line-clear 2").topic == Topic.NO_LINE_CLEAR
    assert post.top_speed("1", "left") == 25
    assert post.mend(way.starter).works_normally()


@each_way(*NER)
def test_ner_sr_9_06_5_the_neighbour_gives_t_d_912_when_his_own_signal_fails(way):
    post = Post(way, f"fail {way.inward[0]}").offer("1", "2").accept("1")
    assert "T/D 912" in post.papers("1")
    assert post.top_speed("1", "passed", way.inward[-1]) == 25
    assert not post.receive("1").moves("2", "entered")
    post.do(f"call {way.rear} arrived 1").accept("2")


@each_way(*SCR)
def test_scr_the_neighbour_gives_t_369_3b_when_his_own_signal_fails(way):
    post = Post(way, f"fail {way.inward[0]}").offer("1").accept("1")
    assert "T/369(3b)" in post.papers("1")
    assert post.stood("1", way.inward[0]) < 60
    assert post.top_speed("1", "passed", way.inward[1]) == 10


@pytest.mark.parametrize(("ways", "how"), [(TARAKUND, "direction"), (NER, "signals")])
def test_ner_sr_9_06_6_our_train_goes_on_a_ticket_with_t_a_912(ways, how):
    for way in ways:
        post = Post(way).bring("1").do(f"fail {way.ahead} {how}")
        assert post.heard("section-failed", how)
        assert post.ask(f"control report {way.ahead}").topic == Topic.PROLONGED
        number = post.suspend(way.ahead).line_clear("1")
        ticket_and_t_a_912(post, "1", number).until_train("1", "passed", way.advanced)
        assert post.ask(f"{way.ahead} ask-line-clear 2").topic == Topic.NO_LINE_CLEAR
        assert post.top_speed("1", "left") > 50
        assert not set(post.stops("1")) & set(way.outward)
        assert post.heard("arrived", "1") and not post.heard("red-signal")
        assert restore(post, way.ahead).works_normally()


def test_ner_sr_9_06_6_a_ticket_alone_passes_no_automatic_signal():
    post = Post(T_UP, "fail devgarhi direction").bring("1").suspend("devgarhi")
    post.issue("T/C 1425", "1", T_UP.departure + T_UP.outward, f"private_number={post.line_clear('1')}")
    assert set(post.wave("S3").until_train("1", "left").stops("1")) >= set(T_UP.outward)


def test_gr_9_03_1_c_with_the_direction_failed_neither_end_can_start_a_train():
    post = Post(T_UP, "fail belsara direction").offer("1")
    post.ask("belsara ask-line-clear 2")
    assert "will not set" in post.refused("press belsara.SET")
    assert not post.do("call belsara cancel-line-clear next; wait 1800").heard("ask-line-clear")


@each_way(*NER, *SCR)
def test_gr_9_12_the_neighbour_sends_one_train_at_a_time_with_its_papers(way):
    how = "direction" if way.single else "signals"
    post = Post(way, f"fail {way.rear} {how}").offer("1", "2").do("wait 600")
    assert not post.moves("1", "entered")
    post.suspend(way.rear).accept("1")
    assert (f"{way.ticket}, T/A 912" if way.book == "ner" else "T/D 912") in post.papers("1")
    first = post.top_speed("1", "stopped", way.home)
    assert first == 25 if way.book == "scr" else first > 50
    post.receive("1").start("1").hear("ask-arrived", "1")
    assert not post.heard("ask-line-clear", "2")
    assert post.do(f"call {way.rear} arrived 1").accept("2").top_speed("2", "stopped", way.home) > 50
    assert post.stops("2") == [way.home]
    post.receive("2").start("2").do(f"call {way.rear} arrived 2; wait 4")
    assert restore(post, way.rear).works_normally()


@pytest.mark.parametrize(("weather", "speed"), [("day", 25), ("night", 25), ("fog", 10)])
@each_way(*SCR)
def test_scr_sr_9_12_2_t_d_912_first_train_slowly_later_trains_at_speed(way, weather, speed):
    post = Post(way).bring("1").do(f"fail {way.ahead} signals; weather {weather}").suspend(way.ahead)
    t_d_912(post, "1", post.line_clear("1"))
    assert post.top_speed("1", "passed", way.advanced) <= 25
    assert post.moves("1", "passed", way.starter)[0][1] <= 15
    assert post.ask(f"{way.ahead} ask-line-clear 2").topic == Topic.NO_LINE_CLEAR
    assert post.top_speed("1", "left") == speed
    post.do("weather clear").bring("2")
    assert t_d_912(post, "2", post.line_clear("2"), first="no").top_speed("2", "left") > 50
    assert not set(post.stops("1") + post.stops("2")) & set(way.outward)
    assert restore(post, way.ahead).works_normally()


@each_way(*SHIPPED)
def test_working_is_not_suspended_until_the_section_is_clear(way):
    post = Post(way).offer("1", "2").accept("1")
    assert post.ask(f"{way.rear} suspend next").topic == Topic.NOT_YET
    assert not post.receive("1").moves("2", "entered")
    post.suspend(way.rear).accept("2")


@each_way(*NER)
def test_ner_sr_9_12_ii_we_declare_a_signal_defective_and_the_neighbour_gives_t_a_912(way):
    signal = way.inward[1]
    post = Post(way, f"fail {signal}; fail {signal} telephone")
    for train in "12":
        post.bring(train).start(train).until_train(train, "left")
    assert len(post.heard("red-signal", signal)) == 2
    assert post.ask(f"{way.rear} defective {signal} next").private_number
    assert "T/A 912" in post.offer("3", "4").accept("3").papers("3")
    assert post.receive("3").stops("3") == [way.starter] and not post.moves("4", "entered")
    assert "T/A 912" in post.start("3").until_train("3", "left").do(f"call {way.rear} arrived 3").accept(
        "4"
    ).papers("4")
    post.receive("4").start("4").until_train("4", "left").mend(signal)
    assert post.ask(f"{way.rear} righted {signal} next").topic == Topic.RIGHTED
    assert post.works_normally()


@each_way(*NER)
def test_ner_sr_9_12_ii_the_neighbour_declares_it_on_the_second_report_and_we_give_t_a_912(way):
    signal = way.outward[0]
    post = Post(way, f"fail {signal}").bring("1").start("1").until_train("1", "left")
    assert not post.heard("defective")
    assert post.bring("2").start("2").until_train("2", "left").heard("defective", signal)[0].private_number
    assert post.bring("3").issue("T/A 912", "3", [signal]) == "authority"
    post.start("3")
    if way.single:
        assert post.ask(f"{way.ahead} ask-line-clear 4").topic == Topic.NO_LINE_CLEAR
    assert post.until_train("3", "left").stops("3") == [way.starter]
    assert post.mend(signal).heard("righted", signal)
    assert post.works_normally()


@each_way(*NILGAON)
def test_scr_sr_9_12_1_trains_go_on_under_9_02_and_there_is_no_t_a_912(way):
    inward, outward = way.inward[1], way.outward[0]
    post = Post(way, f"fail {inward}; fail {outward}")
    assert post.ask(f"{way.rear} defective {inward} next").topic == Topic.NO_FORM
    for train in "123":
        assert post.bring(train).stood(train, inward) == 60
        assert "not one of this station's forms" in post.refused(f"issue T/A 912 to {train}")
        assert post.start(train).stood(train, outward) == 60
    assert not post.until_train("3", "left").heard("defective")


@pytest.mark.parametrize(("way", "track"), [(N_UP, "U2B"), (T_UP, "B2T")])
def test_a_failed_track_section_holds_its_signal_and_is_found_clear(way, track):
    post = Post(way, "fail U1 telephone").send("1").do(f"fail {track}").receive("1")
    assert [each.subject for each in post.heard("red-signal")] == ["U2" if way is N_UP else "U1"]
    assert post.start("1").mend(track).works_normally()


@pytest.mark.parametrize(("weather", "speed"), [("day", 15), ("fog", 10)])
@each_way(*NILGAON)
def test_scr_t_b_912_is_15_and_gr_9_02_at_each_signal(way, weather, speed):
    post = (
        Post(way)
        .bring("1")
        .do(f"fail {way.ahead} communication; fail {way.ahead} signals; weather {weather}")
    )
    assert post.ask(f"{way.ahead} suspend next").topic == post.ask("control next").topic == Topic.NO_ANSWER
    assert post.issue("T/B 912", "1", way.departure + way.outward) == "authority"
    assert post.wave(way.starter).top_speed("1", "left") == speed
    assert set(post.stops("1")) >= set(way.outward) and not post.heard("arrived")
    assert post.do("weather clear").mend(way.ahead).heard("arrived", "1")
    assert post.works_normally()


@each_way(*NILGAON)
def test_scr_t_b_912_the_neighbour_sends_his_trains_25_minutes_apart(way):
    post = Post(way, f"fail {way.rear} communication; fail {way.rear} signals").offer("1", "2")
    post.until_train("2", "entered")
    assert "T/B 912" in post.papers("2") and not post.heard("departed")
    assert 1500 <= post.moves("2", "entered")[0][0] - post.moves("1", "entered")[0][0] < 1560
    assert post.top_speed("2", "passed", way.inward[2]) == 15


def test_with_only_the_telephone_dead_a_double_line_goes_on_by_its_signals():
    post = Post(N_UP, "fail kesarwadi communication; turn KU reverse").offer("1").until_train("1", "left")
    assert post.stops("1") == ["S3"]


@pytest.mark.parametrize(("weather", "speed"), [("day", 15), ("night", 10)])
@each_way(*TARAKUND)
def test_ner_sr_9_06_8_t_b_602_the_engine_goes_and_comes_back_with_line_clear(way, weather, speed):
    back = next(each for each in TARAKUND if each is not way)
    post = Post(way, f"weather {weather}").send("1").receive("1", "L1A")
    engine = post.bring_engine()
    post.do(f"fail {way.ahead} communication; fail {way.ahead} signals")
    assert post.issue("T/B 602", engine, way.departure + way.outward, "waiting_train=1") == "authority"
    assert post.wave(way.starter).top_speed(engine, "left") == speed
    post.do(f"press {back.home} L3A")
    reply = post.hear("give-line-clear", "1")
    assert "T/B 602" in post.papers(engine) and post.journey(engine).line == "3"
    starter = "S5" if way is T_UP else "S6"
    post.do(f"wait 130; press {'12' if way is T_UP else '11'} WWN; wait 6")
    post.issue(way.ticket, "1", [starter, way.advanced], f"private_number={reply.private_number}")
    post.issue("T/A 912", "1", way.outward)
    assert post.wave(starter).until_train("1", "left").mend(way.ahead).works_normally()


def test_t_b_602_a_train_that_waits_at_the_far_end_comes_back_with_the_engine():
    post = Post(T_UP, "fail devgarhi communication")
    engine, post.way = post.bring_engine(), TARAKUND[1]
    assert not post.offer("2").do("wait 1800").moves("2", "entered")
    post.way = T_UP
    post.issue("T/B 602", engine, T_UP.departure + T_UP.outward)
    assert "T/B 602" in post.wave("S3").until_train("2", "entered").papers("2")


def test_a_cancelled_line_clear_stops_a_train_that_was_about_to_leave():
    post = Post(T_UP, "press belsara.COOP").offer("1")
    post.hear("ask-line-clear")
    post.do("call belsara give-line-clear 1 next; wait 8; call belsara cancel-line-clear next; wait 200")
    assert not post.moves("1", "entered")
    post.accept("1")


@pytest.mark.parametrize(
    ("form", "more"),
    [
        ("T/D 912", ""),
        ("T/D 912", "private_number=12 direction=down"),
        ("T/D 1425", "private_number=12"),
        ("T/C 912", "clear_to=Tarakund"),
        ("T/C 912", "obstruction_km=66 clear_to=Belsara"),
        ("T/C 912", "obstruction_km=66 clear_to=Nowhere"),
    ],
)
def test_he_does_not_move_on_a_form_that_is_wrongly_filled(form, more):
    post = Post(T_UP).bring("1")
    assert post.issue(form, "1", T_UP.departure, more) == "objection"
    assert not post.wave("S3").do("wait 600").moves("1", "passed", "S3")
