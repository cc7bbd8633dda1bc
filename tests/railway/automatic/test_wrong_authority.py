"""A train sent in on a wrong authority meets another."""

import pytest

from app.base.events import RunStopped
from app.cli.main import main
from tests.railway.automatic.working import N_UP, NER, NILGAON, T_DOWN, T_UP, Post, each_way

RAN_INTO_A_STANDING_TRAIN = """key in
turn KU reverse
arrange train 1 from kesarwadi through emu
wait 400
fail train 1
turn KU normal
arrange train 2 from kesarwadi stop
press S1 L2
wait 600
issue T/D 912 to 2 train=2 to_station=Motigarh private_number=12 first_train=no station_master=SM \
signal="S3, S7, U11, U12, U13, U14"
call pointsman hand-signal S3
wait 900
key out
"""


def account(post):
    post.until(lambda: post.events(RunStopped))
    assert post.incidents == ["collision"]
    return [str(line)[len("10:00  ") :] for line in post.events(RunStopped)[0].account]


def with_a_train_standing_ahead(way):
    post = Post(way).bring("1").start("1")
    post.disable("1", beyond=way.outward[0])
    return post.bring("2", "express")


@each_way(*NER)
def test_t_a_912_into_an_occupied_section(way):
    post = with_a_train_standing_ahead(way)
    post.issue("T/A 912", "2", way.departure + way.outward)
    told = account(post.wave(way.starter).wave(way.advanced))
    steps = [
        "The engine of 1 failed.",
        "You gave 2 T/A 912.",
        "1 was then still in the section.",
        "T/A 912 is for a clear line: it does not warn of a train ahead.",
        f"2 passed {way.advanced} at on.",
        "1 was standing.",
    ]
    assert [line for line in told if line in steps] == steps
    assert told[-1].startswith("2 met 1 at km ")


@each_way(*NILGAON)
def test_t_d_912_without_line_clear_stops_the_run_until_the_trains_are_removed(way):
    post = with_a_train_standing_ahead(way)
    post.issue("T/D 912", "2", way.departure + way.outward, "private_number=12 first_train=no")
    assert f"{way.ahead.title()} had not given line clear for 2." in account(post.wave(way.starter))
    stopped = post.now
    assert "the run has stopped" in post.refused("key out") and post.do("wait 60").now == stopped
    assert post.do("remove 1; remove 2; wait 60").now == stopped + 60


def test_a_ticket_without_line_clear_sends_a_train_head_on_into_another():
    post = Post(T_UP).bring("1").suspend("devgarhi")
    post.issue("T/C 1425", "1", T_UP.departure, "private_number=12")
    post.issue("T/A 912", "1", T_UP.outward)
    post.way = T_DOWN
    told = account(post.offer("2").accept("2").wave("S3"))
    assert "Devgarhi had not given line clear for 1." in told
    assert "Devgarhi gave 2 T/D 1425, T/A 912." in told


def test_the_right_form_for_an_occupied_section_stops_short():
    post = with_a_train_standing_ahead(N_UP)
    post.issue("T/B 912", "2", N_UP.departure)
    assert not post.wave("S3").until_train("2", "stopped", "1").do("wait 600").incidents


@pytest.mark.parametrize("stored", [False, True])
def test_run_prints_the_account_on_standard_error(stored, tmp_path, capsys):
    script = tmp_path / "script.txt"
    script.write_text(RAN_INTO_A_STANDING_TRAIN, encoding="utf-8")
    assert not main(["run", "nilgaon", str(script), *(["--data", str(tmp_path)] if stored else [])])
    printed = capsys.readouterr()
    assert printed.out == '{"line": 13, "refused": "the run has stopped: two trains have met"}\n'
    assert printed.err.count("You gave 2 T/D 912.") == 1 and "2 met 1 at km" in printed.err
