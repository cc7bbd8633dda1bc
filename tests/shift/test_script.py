import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.base.errors import BadInput
from app.base.talk.parties import AtGate, AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.shift import commands as c
from app.shift.parser import Show, Wait, parse_line
from app.shift.script import line_of, parse_script
from app.shift.shift import Shift
from tests.desk_script import katra

LINES = {
    "key in": c.Key(True),
    "arrange gate 22 closed": c.ArrangeGate("22", True),
    "arrange train 04217 from tikri stop": c.ArrangeTrain("04217", "tikri", True),
    "arrange line-clear ayodhya": c.ArrangeLineClear("ayodhya"),
    "press S12 L1A": c.Press(("S12", "L1A")),
    "press S12 COGGN L1": c.Press(("S12", "COGGN", "L1")),
    "press tikri.BELL tikri.TGT": c.Press(("tikri.BELL", "tikri.TGT")),
    "wait 1200.5": Wait(1200.5),
    "hold WWN": c.Hold("WWN", True),
    "release WWN": c.Hold("WWN", False),
    "collar L2": c.Collar("L2", True),
    "collar L2 off": c.Collar("L2", False),
    "turn ayodhya.S1 reverse": c.Turn("ayodhya.S1", "reverse"),
    "bell ayodhya 2 pb2": c.Bell("ayodhya", "2", True),
    "bell tikri 6-1": c.Bell("tikri", "6-1"),
    "call tikri give-line-clear 04217 next": c.Call(
        AtStation("tikri"), Topic.GIVE_LINE_CLEAR, ("04217", "next")
    ),
    "call gate 20 close boxn21 42": c.Call(AtGate("20"), Topic.CLOSE, ("BOXN21", "42")),
    "call pointsman crank 24 reverse": c.Call(Staff.POINTSMAN, Topic.CRANK, ("24", "reverse")),
    "call pilot 04217 where": c.Call(OnTrain("04217"), Topic.WHERE),
    "inspect L1T": c.Inspect("L1T"),
    "fail S6": c.Fail("S6", "on"),
    "fail 24": c.Fail("24", "detection"),
    "fail L3T": c.Fail("L3T", "occupied"),
    "fail S12 red lamp": c.Fail("S12", "red"),
    "fail A12 double-yellow": c.Fail("A12", "double_yellow"),
    "issue t 369 3b to 04217 train=04217 signal=6": c.Issue(
        "T/369(3b)", "04217", {"train": "04217", "signal": "6", "automatic": "no"}
    ),
    "enter failures gear=24 remarks='# 1, 2'": c.Enter("failures", None, {"gear": "24", "remarks": "# 1, 2"}),
    "amend failures 1 remarks=": c.Enter("failures", "1", {"remarks": ""}),
    "repair S6": c.Repair("S6"),
    "occupy L4T": c.Occupy("L4T", True),
    "vacate L4T": c.Occupy("L4T", False),
    "fail train 04217": c.Disable("04217", True),
    "repair train 04217": c.Disable("04217", False),
    "watch 04217": c.WatchTrain("04217"),
    "look LX22": c.Look("LX22"),
    "look train 04217": c.Look("04217", is_train=True),
    "saw 24 reverse clamped": c.Saw("24", ("reverse", "clamped")),
    "saw train 04217 no-tail-lamp": c.Saw("04217", ("no-tail-lamp",), is_train=True),
    "come-in": c.ComeIn(),
    "fail train 04217 all-right": c.SilenceCrew("04217"),
    "look clamp 21": c.Look("21", clamping=True),
    "fail train 04217 tail-lamp": c.LoseTailLamp("04217"),
    "fail train 04217 parted": c.Part("04217"),
    "fail train 04217 unheard": c.Disable("04217", True, unheard=True),
    "request transfer 04217 4": c.Request(Topic.TRANSFER, ("04217", "4")),
    "request line-block 2": c.Request(Topic.LINE_BLOCK, ("2",)),
    "request restriction ayodhya 33.2 20": c.Request(Topic.RESTRICTION, ("ayodhya", "33.2", "20")),
    "reckless 04217": c.Reckless("04217"),
    "weather fog": c.SetWeather("fog"),
    "remove 04217": c.RemoveTrain("04217"),
    "timetable on": c.RunTimetable(True),
    "wait 60": Wait(60),
    "show": Show(),
}
EVERY_LINE = "\n".join(LINES)
COMMANDS = [step for step in LINES.values() if isinstance(step, c.Command)]


@pytest.mark.parametrize("spelling", [str, str.upper, str.lower, lambda line: f"\t{line}  # it's a comment"])
def test_each_line_in_any_letter_case(spelling):
    assert {line: parse_line(spelling(line), katra()) for line in LINES} == LINES


def test_every_kind_of_command_has_a_line():
    assert {type(each) for each in COMMANDS} == set(c.Command.__subclasses__())


@pytest.mark.parametrize("command", COMMANDS, ids=line_of)
def test_a_command_survives_being_written_and_read(command):
    assert parse_line(line_of(command), katra()) == command


AWKWARD = st.lists(
    st.sampled_from([*"'\"#=\\;\n\t \u200b\u2028\0\ud800", "<b>", "{{x}}", "{x}", "=1+1", "%s", "to", "रेल"])
    | st.text(max_size=3),
    max_size=8,
).map("".join)


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(AWKWARD)
def test_awkward_text_survives_too(text):
    shift = Shift(katra())
    for command, field in (
        (c.Enter("failures", None, {"remarks": text}), "remarks"),
        (c.Issue("T/369(3b)", "1", {"station_master": text}), "station_master"),
    ):
        understood = shift.understand(command)
        assert "\n" not in line_of(command)
        assert shift.understand(understood) == understood
        kept = [each for each in understood.values.get(field, "") if each.isprintable() and each != " "]
        assert kept == [each for each in text if each.isprintable() and each != " "]


@pytest.mark.parametrize("command", [c.RemoveTrain("1 # 2"), c.Issue("T/369(3b)", "1 signal=S6", {})])
def test_typed_text_cannot_turn_into_other_words(command):
    with pytest.raises(BadInput, match="not a train number"):
        Shift(katra()).understand(command)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("pres S12 L1", "no command 'pres'; did you mean press?"),
        ("press S12 L9", "no button 'L9'"),
        ("press", "a word is missing; write: press BUTTON BUTTON"),
        ("key in now", "'now' is a word too many"),
        ("key sideways", "use one of: in, out"),
        ("wait -1", "not a number of seconds"),
        ("wait nan", "not a number of seconds"),
        ("wait 2678401", "limit of 31 days"),
        ("turn ayodhya.HANDLE up", "use one of: closed, tgt, tcf"),
        ("bell tikri many", "not a number of beats"),
        ("fail S6 green", "use one of: on, red, yellow, dark"),
        ("call gonda next", "no party 'gonda'"),
        ("call gate 22 close 14235", "write: call gate 22 close TRAIN NUMBER"),
        ("call tikri repeat next", "not a private number"),
        ("arrange train ßßßßßßßßßßßß from tikri stop", "not a train number"),
        ("issue T/999 to 1", "no form 'T/999'"),
        ("issue T/369(3b) to 1 colour=red", "no field 'colour'"),
        ("enter failures remarks=driver's", "quotation mark is not closed"),
        ("enter failures failed=noon", "not a time"),
        ("enter failures gear=S6 gear=S7", "given twice"),
        ("format 2", "format 2; this release reads format 1"),
    ],
)
def test_a_broken_script_gives_its_file_line_and_cause(line, cause):
    with pytest.raises(BadInput) as raised:
        parse_script(f"format 1\n\n{line}\nshow", "drill.txt", katra())
    assert str(raised.value).startswith("drill.txt, line 3: ")
    assert cause in str(raised.value)


def test_the_limit_of_31_days_is_on_all_the_waits_together():
    month = "wait 86400\n" * 31
    assert len(parse_script(month, "month.txt", katra())) == 31
    with pytest.raises(BadInput, match=r"line 32: .*31 days"):
        parse_script(month + "wait 1", "month.txt", katra())
