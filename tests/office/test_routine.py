from app.base.events import BellRung, FormIssued, Spoken
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import Name, say
from app.office.routine import routine_entries

NEIGHBOURS = {"west": Name("West", "पश्चिम")}


def entries(event):
    return {each.register: each.values for each in routine_entries(event, NEIGHBOURS)}


def test_line_clear_given_goes_in_the_train_register_and_on_the_sheet():
    written = entries(Spoken(AtStation("west"), False, say("Correct."), Topic.GIVE_LINE_CLEAR, "04217", 47))
    assert written["private-numbers"]["private_number"] == "47"
    assert [written["trains"][key] for key in ("section", "train", "private_number", "red_ink")] == [
        "West",
        "04217",
        "47",
        "",
    ]


def test_his_private_number_is_not_on_our_sheet():
    assert entries(
        Spoken(AtStation("west"), True, say("Correct."), Topic.GIVE_LINE_CLEAR, "1", 47)
    ).keys() == {"trains"}


def test_red_ink_is_for_what_is_out_of_the_ordinary():
    assert entries(Spoken(AtStation("west"), True, say("Correct."), Topic.SUSPEND, "", 5))["trains"][
        "red_ink"
    ]
    assert entries(BellRung("west", "6", True))["trains"]["red_ink"] == "Obstruction danger"
    assert not entries(BellRung("west", "3", True))["trains"]["red_ink"]


def test_a_line_block_and_our_own_relief_are_in_red():
    assert entries(Spoken(Staff.CONTROL, True, say("Correct."), Topic.BLOCKED, "4", 5))["trains"]["red_ink"]
    relief = FormIssued("T/A 602", "LE901", {"to_station": "West", "loco_pilot": "LP"})
    assert entries(relief)["trains"]["red_ink"] == "Relief"
