from typing import get_args

import pytest

from app.base.events import MaintainerArrived, MemoGiven, Spoken
from app.base.talk.parties import Role
from app.base.talk.topics import Topic, topics_for
from app.layout.reader import load_station
from app.railway.private_numbers import PrivateNumberSheet
from tests.desk_script import Desk
from tests.railway.talk import answer, heard, last_heard, offered_by, standing_at_starter

SHUNT_MOVES = ("detach", "draw-out", "set-back", "attach", "shunt-over")
WALK = 94  # the reply, then the walk
# Each phrase, the seconds until its last reply, and that reply. Train 202 is on its way from Tikri.
REPLIES = [
    ("ayodhya give-line-clear 202 next", 4, "I am not asking for line clear now."),
    ("ayodhya refuse-line-clear 202", 4, "I am not asking line clear for 202."),
    ("ayodhya ask-line-clear 202", 4, "Line is clear for 202. Private number"),
    ("tikri ask-line-clear 9", 4, "No. I cannot give line clear"),
    ("ayodhya repeat 12", 4, "I have given you no private number."),
    ("ayodhya departed 202", 4, "Noted at 10:00."),
    ("ayodhya arrived 202", 4, "Noted at 10:00."),
    ("ayodhya cancel-line-clear next", 4, "There is no line clear to cancel."),
    ("ayodhya reset next", 4, "There is no axle counter to reset."),
    ("ayodhya use vhf", 4, "I hear you."),
    ("ayodhya no-all-right 202", 4, "I will stop 202, and see to its crew."),
    ("ayodhya no-tail-lamp 202", 4, "Noted at 10:00."),
    ("ayodhya suspend-instrument next", 4, "Block instrument working is suspended."),
    ("ayodhya resume-instrument next", 4, "That is how we are working already."),
    ("control block 2 next", 4, "I am not asking for a block on line 2."),
    ("control unblock 2 next", 4, "No. I have no word that line 2 is fit."),
    ("ayodhya overdue 202", 4, "Noted at 10:00."),
    ("control overdue 202", 4, "Noted at 10:00."),
    ("control disconnected 24", 4, "Noted at 10:00."),
    ("pointsman post S6", WALK, "A man is at the foot of S6"),
    ("pointsman cover S6", WALK, "S6 is not stuck at off."),
    ("pointsman search 202", 904, "I have found nothing amiss with 202."),
    ("pointsman advise-gate 202 20 next", WALK, "Gate 20 is too far out"),
    *((f"pilot 202 {move}", 4, "I will not shunt without a written order.") for move in SHUNT_MOVES),
    ("maintainer key", 4, "I am not asking for the key."),
    ("pointsman start-generator", WALK, "The generator is running."),
    ("pointsman stop-generator", WALK, "The generator is stopped."),
    ("pointsman fog-signalmen", WALK, "The fog signalmen are at their posts"),
    ("pointsman recall", WALK, "The fog signalmen are in. Detonators used: 0."),
    ("ayodhya report S1", 4, "Noted at 10:00."),
    ("control ask 202", 4, "202 stops with you."),
    ("control ask 9", 4, "I know of no train 9."),
    ("control next", 4, "No more trains are booked."),
    ("control report S6", 4, "Failure of S6 noted at 10:00."),
    ("control disabled 202", 4, "Noted at 10:00."),
    ("control too-fast 202", 4, "Noted at 10:00."),
    ("gate 22 close 202 next", 44, "Closed and locked for 202. Private number"),
    ("gate 22 open", 4, "I will open"),
    ("gate 22 complete 202", 4, "202 is not the last train"),
    ("pointsman clamp 24", WALK, "Point 24 lies normal, clamped and padlocked."),
    ("pointsman clamp-alone 24", WALK, "Point 24 lies normal, clamped and padlocked."),
    ("pointsman unclamp 24", WALK, "The clamp is off point 24."),
    ("pointsman hand-signal S6", 34, "I am showing a proceed hand signal at S6."),
    ("pointsman withdraw S6", 4, "There is no hand signal at S6 now."),
    ("pointsman crank 24 reverse", WALK, "Crank handle CH2 is locked."),
    ("pointsman return-handle", WALK, "I have no crank handle."),
    ("pointsman look L1T", WALK, "L1T is clear."),
    ("maintainer report S6", 4, "I have your report on S6"),
    ("maintainer mention S6", 4, "I cannot touch S6 without your written report."),
    ("maintainer progress", 4, "I have no report from you."),
    ("pilot 202 where", 4, "Coming from Tikri"),
    ("pilot 202 complete", 4, "We have not arrived yet."),
    ("pilot 202 warn S12", 4, "I am already moving"),
    ("pilot 202 pass S12", 4, "I will not pass S12 at on without a written authority."),
]


# At Tarakund, with 202 on its way from Belsara: each phrase, and the topic of its reply.
AUTOMATIC_REPLIES = [
    ("devgarhi send-engine", "engine"),
    ("devgarhi suspend next", "suspend"),
    ("belsara suspend next", "not-yet"),
    ("devgarhi restore next", "no-change"),
    ("devgarhi defective D1 next", "defective"),
    ("devgarhi defective U1 next", "not-mine"),
    ("devgarhi righted D1 next", "righted"),
    ("devgarhi relief 202 next", "no-relief"),
    ("devgarhi push-back 202", "no-push-back"),
    ("devgarhi block-back next", "block-back"),
    ("belsara block-back next", "no-block-back"),
    ("devgarhi remove-block next", "remove-block"),
    ("belsara ask-line-clear 9", "no-line-clear"),
    ("devgarhi give-line-clear 9 next", "not-asked"),
    ("control restore", "restore"),
    ("pilot 202 permit U1 next", "cannot"),
    ("pilot 202 wait U1", "cannot"),
    ("pilot 202 push-back next", "cannot"),
    ("pilot 202 token triangular", "cannot"),
    ("pilot 202 come-back", "cannot"),
    ("pilot 202 back-to-line", "cannot"),
    ("pilot 202 proceed", "proceed"),
]


@pytest.mark.parametrize(("words", "topic"), AUTOMATIC_REPLIES)
def test_each_phrase_of_automatic_working_gets_a_reply_with_a_topic(words, topic):
    desk = Desk(f"arrange train 202 from belsara stop; call {words}; wait 4", load_station("tarakund"))
    assert heard(desk)[-1].topic is Topic(topic)


@pytest.mark.parametrize(("words", "seconds", "reply"), REPLIES)
def test_each_phrase_gets_its_reply_in_its_time(words, seconds, reply):
    desk = Desk("arrange train 202 from tikri stop; key in; press LX22 GBN; wait 25")
    assert reply not in answer(desk, f"call {words}", wait=seconds - 0.001)
    assert answer(desk, "", wait=0.001).startswith(reply)
    ours = desk.events(Spoken)[0]
    assert not ours.incoming and f"{ours.party} {ours.topic}" in words


def test_every_phrase_is_tried_above():
    tried = {
        (words.split()[0].replace("ayodhya", "neighbour").replace("devgarhi", "neighbour"), word)
        for words, *_ in REPLIES + AUTOMATIC_REPLIES
        for word in words.split()
    }
    # These need an intermediate block signal, and are tried in scenarios/test_rarer_gear.py.
    tried |= {("neighbour", "consent"), ("pilot", "pass-intermediate"), ("pilot", "wait-for-line-clear")}
    assert tried >= {(role, str(each)) for role in get_args(Role) for each in topics_for(role)}


def test_a_sheet_has_two_digit_numbers_that_do_not_soon_come_again():
    sheet = PrivateNumberSheet("a", 0)
    numbers = [sheet.take() for _ in range(500)]
    assert all(10 <= each <= 99 for each in numbers)
    assert all(len(set(numbers[n : n + 60])) == 60 for n in range(440))
    assert [PrivateNumberSheet("a", 0).number(n) for n in range(9)] == numbers[:9]
    assert [PrivateNumberSheet("a", 1).number(n) for n in range(9)] != numbers[:9]
    assert [PrivateNumberSheet("b", 0).number(n) for n in range(9)] != numbers[:9]


def test_our_sheet_is_used_in_order_and_an_invented_number_goes_through():
    desk = Desk()
    sheet = desk.shift.telephone.sheet
    first, second, third = map(sheet.number, range(3))
    for number in ("next", second, 7, "next"):
        desk.do(f"call gate 20 close 1 {number}")
    assert [each.private_number for each in desk.events(Spoken)] == [first, second, 7, third]
    assert sheet.used == 3


def test_a_number_repeated_wrongly_is_corrected():
    desk = Desk("call tikri ask-line-clear 1; wait 4")
    number = heard(desk)[-1].private_number
    assert answer(desk, "call tikri repeat 7") == f"Wrong. My private number was {number}."


def test_control_works_from_the_timetable():
    desk = offered_by("tikri")
    assert answer(desk, "call control ask 101").startswith("Run 101 through")
    assert answer(desk, "call control next").startswith("101 light engine from Tikri is due at 10:14.")


def test_the_gateman_cannot_open_while_the_panel_holds_his_key():
    desk = Desk("key in; call gate 22 close 1 next; wait 44")
    assert desk.panel.gates["22"] == "locked"
    assert "LX22 with GBN" in answer(desk, "call gate 22 open")
    assert desk.do("press LX22 GBN; wait 20").panel.gates["22"] == "open"


def test_the_gateman_and_the_guard_vouch_for_a_complete_train():
    desk = standing_at_starter("tikri")
    assert "202 passed complete" in answer(desk, "call gate 22 complete 202")
    assert heard(desk)[-1].private_number
    assert "arrived complete, clear of the points" in answer(desk, "call pilot 202 complete")


def test_the_pointsman_does_one_job_at_a_time():
    desk = Desk("call pointsman clamp 24; call pointsman clamp 26; wait 183")
    assert "Point 24" in last_heard(desk)
    assert "Point 26" in answer(desk, "", wait=1)


def test_a_clamped_point_does_not_go_over():
    desk = Desk(f"key in; call pointsman clamp 24; wait {WALK}; press 24 WWN; wait 20")
    assert desk.points["24"] == "flashing"
    assert "lies normal" in answer(desk, "inspect 24", wait=90)


def test_cranking_a_point():
    desk = Desk("key in; press CH2 GBN; occupy 24AT")
    assert "vehicles on point 24" in answer(desk, "call pointsman crank 24 reverse", WALK)
    assert "cranked to reverse" in answer(desk.do("vacate 24AT"), "call pointsman crank 24 reverse", WALK)
    assert "still out" in desk.refused("press CH2 GBRN")
    desk.do(f"call pointsman return-handle; wait {WALK}; press CH2 GBRN")
    assert desk.points["24"] == "reverse"


def test_a_hand_signal_withdrawn_before_he_gets_there_is_never_shown():
    desk = Desk("call pointsman hand-signal S6; wait 10; call pointsman withdraw S6; wait 100")
    assert not desk.shift.railway.lineside.hand_signals


def test_walking_out_finds_the_truth():
    desk = Desk("fail L1T; occupy L3T; fail L3T bulb")
    assert (desk.tracks["L1T"], desk.tracks["L3T"]) == ("red", "dark")
    assert answer(desk, "inspect L1T; inspect L3T", wait=90) == "L1T is clear. There are vehicles on L3T."


def test_the_maintainer_comes_on_a_written_report_and_takes_jobs_in_turn():
    desk = Desk("fail L1T; fail L2T; call maintainer mention L1T; wait 3000")
    assert not desk.events(MaintainerArrived)
    desk.do("call maintainer report L1T; call maintainer report L2T; call maintainer report S6; wait 899")
    assert "on my way" in answer(desk, "call maintainer progress")
    assert not desk.events(MaintainerArrived)
    assert desk.do("wait 600").strips("red") == {"L1T", "L2T"}
    assert desk.do("wait 1").strips("red") == {"L2T"}
    memos = desk.do("wait 1200").events(MemoGiven)
    assert [(each.gear, str(each.cause) == "No fault found") for each in memos] == [
        ("L1T", False),
        ("L2T", False),
        ("S6", True),
    ]
