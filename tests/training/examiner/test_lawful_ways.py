"""Trainees who work by the book, but not as the model does. None loses a mark.

Each follows the model up to a line, goes his own way, and leaves the rest of the drill to the model.
"""

import pytest

from app.training.audit.trials import work_drill
from app.training.examiner.examiner import MONITORS
from tests.training.examiner.ways import AT_OTHER_YARDS
from tests.training.trainee import COURSE, hand_to_the_model, sit, up_to

SIGNED = "station_master='A. K.'"
GATES = "".join(f"call gate {gate} close 14235 next; wait 20;" for gate in (20, 18, 17))

# Each: the monitors that it tempts, the drill, where he leaves the model's script, and what he does.
WAYS = {
    "takes the express on the other line that leads to its destination": (
        "Misrouting ChoiceOfLine",
        "change-of-direction",
        "press S1 L2",
        "press S1 L3",
    ),
    "goes out to the train, and reports for himself": (
        "Reports",
        "tail-lamp",
        "watch",
        "look train 15054; wait 150; saw train 15054 no-tail-lamp; come-in",
    ),
    "reports the stuck button before pulling it up": (
        "MisbehavingGear",
        "stuck-button",
        "release S12",
        "call maintainer report S12; wait 20; release S12",
    ),
    "asks after the train before it is overdue": (
        "OverdueTrains",
        "overdue",
        "bell ayodhya 3",
        "bell ayodhya 3; wait 700; call pointsman search 14236",
    ),
    "blocks back for an engine, though it need not leave the station": (
        "ShuntMoves",
        "run-round",
        "issue T/806",
        "call ayodhya block-back next; wait 10",
    ),
    "tests the point four times over": (
        "PointTests",
        "disconnection",
        "press 25 WWN",
        "press 25 WWN; wait 8;" * 4,
    ),
    "hands over in his own words": (
        "HandingOver",
        "hand-over",
        "enter charge",
        "enter charge trains='Up 14235, in the section' blocks='L/4 for Engg from 10.01, PN 2' "
        "cautions='km 32.50, 20 km/h' sm_signature=AK",
    ),
    "gates before Control, and an idle call or two": (
        "GivingLineClear TrainNumbers PrivateNumbers",
        "first-reception",
        "call control",
        f"{GATES} call control next; wait 25; bell tikri 1; call control ask 14235; wait 25;"
        "call tikri give-line-clear 14235 next; call maintainer progress",
    ),
    "refuses first, and gives it when asked again": (
        "GivingLineClear Delay",
        "first-reception",
        "call control",
        "call tikri refuse-line-clear 14235; wait 30",
    ),
    "the gate shut and the points set before the train sets out": (
        "Tidiness PointsAfterATrain",
        "first-reception",
        "call control",
        "call gate 22 close 14235 next; press 24 WWN;"
        f"call control ask 14235; {GATES} wait 30; bell tikri 1; call tikri give-line-clear 14235 next;"
        f"wait 140",
    ),
    "the gateman's word, in place of the guard's, before a reset": (
        "ResettingTheSection",
        "first-reception",
        "press S12",
        "fail tikri; press S12 L1A; wait 470; call gate 22 complete 14235; wait 20; call tikri reset next",
    ),
    "the long overlap": (
        "Incidents ChoiceOfLine WrongSignal",
        "first-reception",
        "press S12",
        "press S12 L1",
    ),
    "another loop for a goods train": ("ChoiceOfLine", "precedence", "press S1 L3", "press S1 L4A"),
    "points set against the train by another line": (
        "PointsAfterATrain",
        "precedence",
        "press 23 WWN",
        "press 21 WWN; wait 9",
    ),
    "calls attention first, asks twice, and takes the starter off first": (
        "Bells Despatching PrivateNumbers Departures",
        "first-reception",
        "call ayodhya ask",
        "bell ayodhya 1; wait 20; call ayodhya ask-line-clear 14235; wait 20;"
        "call ayodhya ask-line-clear 14235;"
        "wait 20; bell ayodhya 2 pb2; wait 15; turn ayodhya.HANDLE tgt; wait 20; press S6 AY; wait 20;"
        "press S2 AYB",
    ),
    "acknowledges a bell late": (
        "Bells",
        "despatch",
        "bell ayodhya 3",
        "wait 25; press ayodhya.PB1; wait 25; bell ayodhya 3",
    ),
    "tells of an arrival that the block panel has proved": (
        "ClosingTheSection Messages",
        "first-reception",
        "press 24 WWN",
        "call pilot 14235 where; call tikri arrived 14235",
    ),
    "T/369(3b) in place of calling-on": (
        "RightForm RoadSecured Particulars CallingOn",
        "track-circuit",
        "press S12 COGGN",
        "call pointsman clamp 24; wait 100; call pointsman hand-signal S12;"
        f"issue T/369(3b) to 14235 train=14235 signal=s12 description='Home, Tikri end' points=24R "
        f"gates=22 line=1 {SIGNED}",
    ),
    "calling-on in place of T/369(3b)": (
        "CallingOn EmergencyOperations SignalsTakenOff",
        "failed-home",
        "call pointsman clamp",
        "press S1 EGGN; press S1 EUUYN; wait 130; press 21 WWN; wait 6; press 21 WWN; wait 290;"
        "press S1 COGGN L1",
    ),
    "the pointsman clamps, and he goes to see; the hand signal before the paper": (
        "RoadSecured",
        "failed-starter",
        "call pointsman clamp",
        "call pointsman clamp-alone 21; wait 100; inspect 21; call pointsman hand-signal S6; wait 100",
    ),
    "the register first, in his own words, and Control before the maintainer": (
        "Reporting RegisterEntries",
        "point-detection",
        "call maintainer",
        "enter failures gear='Point No. 24' nature=Flashing told='ESM, Control' failed=10:05; wait 30;"
        "call control report 24; wait 30; call maintainer mention 24; call maintainer report 24",
    ),
    "reports the signal too that a dead lamp keeps at on": (
        "Reporting",
        "dead-lamp",
        "call control report",
        "call control report S12",
    ),
    "the starter taken away, with the loco pilot told, for a failure": (
        "TakingAStarterAway EmergencyOperations",
        "first-reception",
        "press S2 AYB",
        "fail S9 red; press 21 WWN; wait 6; press S6 AY; call pilot 14235 warn S6; press S6 EGGN;"
        "wait 5; press S6 EUUYN",
    ),
    "line clear entered with only what is needed": (
        "MessageBooks",
        "both-ends",
        "issue T/B 1425",
        f"wait 60; issue T/B 1425 to BCN42 train=bcn42 private_number=55 {SIGNED}",
    ),
    "Control first, the suspension next, the maintainer last": (
        "ChangeOfWorking",
        "both-ends",
        "call maintainer",
        "call control report devgarhi; wait 25; call devgarhi suspend next; wait 25",
    ),
    "tries the next telephone before he is told of the dead one": (
        "PaperLineClear",
        "order-of-telephones",
        "call tikri suspend",
        "call tikri use block; wait 9; call tikri use station; wait 9; call tikri use railway; wait 9",
    ),
    "warns both ends on the telephone": (
        "AllRightSignals",
        "tail-lamp",
        "bell tikri 6-2",
        "call ayodhya no-tail-lamp 15054; call tikri no-tail-lamp 15054",
    ),
    "a caution order in its second row": (
        "CautionOrders",
        "caution-order",
        "issue T/409",
        f"issue T/409 to BOXN21 train=BOXN21 to_station=Ayodhya km2=33/2 speed2='20 kmph' "
        f"reason2='Track work'  {SIGNED}",
    ),
    "the block first, and the collar at once after it": (
        "LineBlocks",
        "line-block",
        "collar L2 on",
        "call control block 2 next; wait 20; collar L2 on",
    ),
    "starts the generator after another call": (
        "Power",
        "power",
        "call pointsman start",
        "call control next; wait 60",
    ),
    "the detonators entered before they go out": (
        "FogSignalmen Loans",
        "fog-signalmen",
        "call pointsman fog",
        "enter detonators given_to='two gangmen' issued=40; wait 20; call pointsman fog-signalmen",
    ),
    "the counter in his own words": (
        "Counters",
        "track-circuit",
        "enter counters",
        "wait 20; enter counters counter=coggn reading=00001 reason='14235 called on'",
    ),
    "the fog knobs before the king knobs": (
        "Knobs",
        "fog",
        "turn KU",
        "turn FD reverse; wait 30; turn FU reverse; wait 30",
    ),
    "tells the loco pilot to wait, and then lets him go": (
        "SignalTelephone",
        "modified-signal",
        "call pilot 57201 permit",
        "call pilot 57201 wait U3; wait 40; call pilot 57201 permit U3 next",
    ),
    "reports an arrival that nobody waits for": (
        "DefectiveSignals",
        "defective-signal",
        "press 11 WWN",
        "call belsara arrived 05303",
    ),
    "the engine first, and then Control": (
        "DisabledTrains",
        "relief-engine",
        "call control disabled",
        "call kesarwadi send-engine; wait 30; call pilot BOXN107 where; wait 30;"
        "call control disabled BOXN107",
    ),
    "a note of his own in the diary": (
        "Daybooks",
        "first-reception",
        "press 24 WWN",
        "enter diary entry='14235 arrived complete on line 1'",
    ),
    "reports the arrival twice, to be sure": (
        "SectionAgreedClear",
        "both-ends",
        "call devgarhi arrived",
        "call devgarhi arrived BCN42; wait 10; call devgarhi arrived BCN42",
    ),
    "names the calling-on signal with its home": (
        "Particulars RoadSecured",
        "obstructed-line",
        "issue T/509",
        "issue T/509 to LE62 train=LE62 signal='S12, C10' description='Up Home & Calling-on' points=24 "
        f"gates='LC 22' reason='Occupied by 14235' line=1 {SIGNED}",
    ),
    "asks the loco pilot before he reports him": (
        "RunningTimes",
        "too-fast",
        "call control too-fast",
        "call pilot 67203 where; wait 60; call control too-fast 67203",
    ),
}


@pytest.mark.parametrize("way", WAYS)
def test_he_loses_no_mark(way):
    _, drill, line, own = WAYS[way]
    exercise, refusals = sit(drill, up_to(drill, line) + own)
    assert refusals == []
    assert [each.text for each in hand_to_the_model(exercise).findings] == []


@pytest.mark.parametrize("line", ["3", "Line No. 1", "nil"])
def test_the_guide_keeps_the_road_of_a_train_on_paper_whatever_line_was_written(line):
    paper = f"issue T/369(3b) to 14236 train=14236 signal=1 points=21 line='{line}' {SIGNED}"
    exercise, _ = sit("failed-home", up_to("failed-home", "issue T/369") + paper)
    broken = {each.requirement for each in hand_to_the_model(exercise).findings}
    assert broken.isdisjoint({"road-kept-until-passed", "clamps-left-on", "every-train-worked"})


MOVES = {
    "ShuntLimits": (
        "td-912",
        "call devgarhi ask",
        "call devgarhi block-back next; wait 220; call pilot 05313 token rectangular;"
        "call pointsman hand-signal S5; wait 480; call pilot 05313 come-back; wait 300;"
        "press S2 L1; wait 400;"
        "call devgarhi remove-block next",
    ),
    "PushingBack": (
        "king-knobs",
        "turn KU",
        "turn KU reverse; occupy U12B; wait 1300; call gate 41 close 17601 next; wait 120;"
        "call pilot 17601 push-back next; wait 60",
    ),
}


@pytest.mark.parametrize("move", MOVES)
def test_a_move_made_by_the_book_is_not_called_unsafe(move):
    drill, line, own = MOVES[move]
    exercise, refusals = sit(drill, up_to(drill, line) + own)
    assert refusals == []
    assert not any(getattr(each.event, "topic", "") == "cannot" for each in exercise.log)
    assert [each.text for each in exercise.examiner.findings if each.grade in ("unsafe", "serious")] == []


def test_every_monitor_is_tempted():
    tempted = {name for names, *_ in WAYS.values() for name in names.split()}
    assert tempted | MOVES.keys() | AT_OTHER_YARDS == {each.__name__ for each in MONITORS}


@pytest.mark.parametrize("drill", ["crossing", "precedence", "failed-home", "busy-hour", "both-ends"])
@pytest.mark.parametrize("seconds", [20, 30])
def test_a_slow_trainee_loses_no_mark(drill, seconds):
    assert work_drill(COURSE[drill], pace=seconds * 1000) == []
