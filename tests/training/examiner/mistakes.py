"""Mistakes by monitor: the way of going wrong, its grade, and words of the finding."""

from tests.training.examiner.rarer_mistakes import RARER_MISTAKES
from tests.training.examiner.ways import DELAY, LAPSE, SERIOUS, UNSAFE, omit, swap, then

FIRST, DOWN, STARTER, HOME = "first-reception", "despatch", "failed-starter", "failed-home"
TRACK, POINT, TICKET, RELIEF = "track-circuit", "point-detection", "advanced-starter", "relief-engine"
PROLONGED, BOTH, CROSSING = "prolonged-failure", "both-ends", "direction-of-traffic"
PHONES, INSTRUMENT, CAUTION = "order-of-telephones", "block-instrument", "caution-order"
BLOCK, FOG = "line-block", "fog-signalmen"
S6_FORM = "issue T/369(3b) to 14235 train=14235 signal=S6 points=21 line=1 station_master=SM"

MISTAKES = {
    "PrivateNumbers": [
        (swap(FIRST, r"(give-line-clear 14235) \d+", r"\1 5"), SERIOUS, "gave the private number 5"),
        (swap(FIRST, r"repeat \d+", "repeat 5"), SERIOUS, "repeated the private number as 5"),
        (omit(FIRST, "call ayodhya repeat"), LAPSE, "did not repeat"),
    ],
    "TrainNumbers": [
        (swap(INSTRUMENT, "22 close 14235", "22 close 14236"), SERIOUS, "Close the gate for 14236"),
        (swap(FIRST, "give-line-clear 14235", "give-line-clear 14236"), SERIOUS, "Line is clear for 14236"),
        (swap(FIRST, "ayodhya departed", "tikri departed"), SERIOUS, "14235 has left here"),
        (swap(FIRST, "22 close 14235", "22 close 14253"), SERIOUS, "Close the gate for 14253"),
    ],
    "GivingLineClear": [
        (omit(FIRST, "call control ask"), LAPSE, "without Control's orders"),
        (omit(FIRST, "call gate 17"), SERIOUS, "Gate 17 had not confirmed"),
        (omit(FIRST, "call gate 20"), UNSAFE, "Gate 20 had not confirmed"),
        (omit(FIRST, "call tikri give"), LAPSE, "Tikri got no answer"),
        (swap(FIRST, "^call tikri give", r"occupy 12T;\g<0>"), UNSAFE, "vehicles on 12T"),
        (
            then(BOTH, "issue T/A 1425", "call devgarhi give-line-clear 7 next"),
            UNSAFE,
            "05315 had the section",
        ),
    ],
    "Despatching": [
        (omit(DOWN, "call tikri ask"), UNSAFE, "without asking Tikri"),
        (then(FIRST, "call ayodhya ask", "wait 120; press S6 AY"), SERIOUS, "from S6 with no line clear"),
    ],
    "Bells": [
        (omit(FIRST, "bell ayodhya 1"), LAPSE, "without calling attention"),
        (omit(FIRST, "bell tikri 1"), LAPSE, "did not acknowledge the bell of Tikri"),
        (omit(FIRST, "bell ayodhya 3"), LAPSE, "did not ring the train into"),
        (omit(FIRST, "call ayodhya departed"), LAPSE, "did not tell Ayodhya"),
    ],
    "ClosingTheSection": [
        (
            swap("tail-lamp", "(bell tikri 6-2)", r"\1; call ayodhya arrived 15054"),
            UNSAFE,
            "had seen no tail lamp",
        ),
        (omit(DOWN, "call ayodhya arrived"), LAPSE, "without telephoning its arrival"),
        (then(DOWN, "press S1", "call ayodhya arrived 14236"), UNSAFE, "still in the section"),
        (omit(DOWN, "issue T/1410"), UNSAFE, "or asking its guard"),
        (omit(FIRST, "press tikri.ACKN"), LAPSE, "buzzer of the Tikri"),
        (omit(FIRST, "turn ayodhya.HANDLE closed"), LAPSE, "left open after its train"),
    ],
    "ResettingTheSection": [
        (
            then(FIRST, "press S12", "fail tikri; press S12 L1A; wait 600; call tikri reset next"),
            SERIOUS,
            "no word that 14235",
        ),
    ],
    "WrongSignal": [
        (swap(FIRST, "S12 L1A", "S11 L1A"), LAPSE, "S11 with L1A"),
    ],
    "ChoiceOfLine": [
        (swap(FIRST, "S12 L1A", "S12 L3A"), LAPSE, "has no platform"),
        (swap("long-train", "S12 L4A?", "S12 L3A"), SERIOUS, "too long for line 3"),
        (
            then("calling-on", "press S12 COGGN", "press S12 L3A"),
            SERIOUS,
            "Control had ordered line 1",
        ),
    ],
    "PointsAfterATrain": [
        (omit(FIRST, "press 24 WWN"), LAPSE, "left set for line 1"),
        (omit(FIRST, "press 21 WWN"), LAPSE, "Point 21 was left reversed"),
    ],
    "Tidiness": [
        (omit("dead-lamp", "press GXYN"), LAPSE, "alarm was left sounding"),
        (omit(FIRST, "press LX22"), LAPSE, "Gate 22 was kept shut"),
        (omit("red-is-right", "inspect"), LAPSE, "did not go to see why"),
        (omit(STARTER, "call pointsman unclamp"), LAPSE, "clamp was left on"),
        (omit(POINT, "press CH2 GBRN"), LAPSE, "CH2 was left out"),
        (then(FIRST, None, "key in; press S1 L1A"), LAPSE, "left locked with no train"),
    ],
    "Incidents": [
        (swap("run-through", r"(press S4 AY)\n.*", r"\1; wait 205; press S12 EGGN"), UNSAFE, "S12"),
        (swap("run-through", r"(press S4 AY)\n.*", r"\1; fail S9; wait 205; press S12 EGGN"), UNSAFE, "S12"),
    ],
    "Delay": [
        (then(FIRST, "press S12", ""), LAPSE, "kept standing at S12"),
        (swap(FIRST, "^press S12", r"wait 700;\g<0>"), DELAY, "14235 was kept standing at S12"),
        (omit(RELIEF, "press S3"), DELAY, "LE901 was kept standing"),
    ],
    "Reporting": [
        (swap(STARTER, "maintainer report", "maintainer mention"), SERIOUS, "no written report of S6"),
        (omit(STARTER, "call control report"), LAPSE, "Control was not told"),
        (then("red-is-right", None, "call maintainer report L1T"), SERIOUS, "but it was working"),
        (then(FIRST, "press S12", "fail 11AT bulb; press S12 L1A"), SERIOUS, "no written report of 11AT"),
    ],
    "SignalsTakenOff": [
        (
            then(
                FIRST,
                None,
                "key in; fail 2AT bulb; press S1 L2; press S1 EGGN; press S1 EUUYN; wait 130; press S1 L1A",
            ),
            SERIOUS,
            "without seeing 2AT",
        ),
        (omit("fused-bulb", "inspect L1T"), UNSAFE, "toward L1T without seeing"),
        (swap(FIRST, "^press S12", r"fail 11AT bulb;\g<0>"), UNSAFE, "toward 11AT without seeing"),
        (
            swap(FIRST, "^press S12", r"fail S12; call maintainer report S12; wait 5; repair S12;\g<0>"),
            SERIOUS,
            "S12 stood reported as failed",
        ),
    ],
    "RegisterEntries": [
        (omit(STARTER, "enter"), SERIOUS, "was not entered"),
        (swap(STARTER, "gear=S6", "gear=S7"), SERIOUS, "had not failed"),
        (swap(STARTER, " nature='[^']*'", ""), LAPSE, "has nothing under"),
        (swap(STARTER, "gear=S6", "gear=S6 restored=now"), SERIOUS, "before the maintainer's memo"),
        (swap(STARTER, "gear=S6", "gear=S6 failed=09:15"), LAPSE, "wrong under “Time failed”"),
        (omit(STARTER, "amend"), LAPSE, "left open"),
    ],
    "EmergencyOperations": [
        (then(FIRST, None, "key in; press S1 L1A; wait 9; press S1 EGGN"), LAPSE, "nothing had gone wrong"),
        (omit("point-zone", "inspect"), UNSAFE, "EWN without seeing 21AT"),
        (
            then(FIRST, None, "key in; occupy 21AT; inspect 21AT; wait 100; press 21 EWN"),
            UNSAFE,
            "or vehicles on the section",
        ),
        (swap(TRACK, r"inspect 11AT(\n.*\npress S12 EUYN)", r"\1"), UNSAFE, "EUYN without seeing 11AT"),
        (
            then(FIRST, None, "key in; fail L1T counter; press AXL1T RESET"),
            UNSAFE,
            "RESET without seeing L1T",
        ),
    ],
    "CallingOn": [
        (swap(TRACK, "inspect 11AT", "call pointsman look 11AT"), UNSAFE, "C10 without seeing 11AT"),
        (omit("point-zone", "inspect 21$"), SERIOUS, "without seeing how point 21"),
        (
            then(TRACK, "call gate 22", "arrange gate 22 closed; wait 293; press S12 COGGN L1"),
            SERIOUS,
            "before a train had stopped",
        ),
        (
            then(FIRST, "press S12", "press 24 WWN; wait 600; press S12 COGGN L1"),
            LAPSE,
            "nothing had gone wrong",
        ),
    ],
    "RightForm": [
        (swap(PROLONGED, "^issue T/D 912.*", "issue T/A 912 to 57207"), UNSAFE, "calls for T/D 912"),
        (then(HOME, "issue", "issue T/D 912 to 14236 train=14236"), UNSAFE, "no place at this station"),
        (swap(HOME, "direction=down", "direction=up"), SERIOUS, "wrong direction"),
        (swap(STARTER, " station_master=.*", ""), SERIOUS, "could not act on"),
        (then(FIRST, "press S6 AY", S6_FORM), UNSAFE, "Nothing had failed"),
        (
            swap("td-912", "^issue.*", "issue T/369(3b) to 05313 train=05313 signal=S5 station_master=SM"),
            UNSAFE,
            "calls for T/D 912",
        ),
        (omit(HOME, "press S1 L1A"), LAPSE, "without trying to take S1 off"),
        (omit("td-912", "press devgarhi.SET"), UNSAFE, "before the direction of traffic was set"),
        (omit("opening-communication", "issue T/A 912"), SERIOUS, "without T/A 912"),
        (omit("ta-912", "issue T/A 912"), SERIOUS, "without T/A 912"),
        (then(STARTER, "issue", "call pilot 14235 pass S6"), UNSAFE, "with no paper"),
    ],
    "RoadSecured": [
        (
            swap(POINT, "^call pointsman hand-signal", r"call gate 22 open;\g<0>"),
            UNSAFE,
            "22 was opened before",
        ),
        (omit(STARTER, "call pointsman clamp"), UNSAFE, "21 was not clamped"),
        (swap(STARTER, "pointsman clamp", "pointsman clamp-alone"), UNSAFE, "to the pointsman"),
        (omit(POINT, "call gate 22"), UNSAFE, "Gate 22 was not closed"),
        (swap(HOME, "^issue", "occupy L1T; issue"), UNSAFE, "L1T was occupied"),
        (swap(HOME, "^issue", "fail L1T; issue"), UNSAFE, "without seeing L1T"),
        (then(FIRST, "press S2 AYB", S6_FORM), UNSAFE, "Set point 21 for the road"),
        (
            swap(
                HOME,
                "^press S1 L1A",
                "press 21 WWN",
                "^issue",
                "arrange gate 22 closed; press S12 L1A; issue",
            ),
            UNSAFE,
            "set across the road",
        ),
        (
            then(HOME, "call pointsman clamp", "call pointsman hand-signal S1"),
            SERIOUS,
            "before the points were clamped",
        ),
        (
            swap(STARTER, "^call pointsman hand-signal", r"call pointsman unclamp 21;\g<0>"),
            UNSAFE,
            "unclamped before 14235",
        ),
        (
            swap(POINT, "^call pointsman hand-signal", r"press LX22 GBN;\g<0>"),
            UNSAFE,
            "22 was opened before 14235",
        ),
        (
            swap(
                HOME,
                "^press S1 L1A",
                "press 21 WWN",
                "^issue.*",
                r"\g<0>; arrange gate 22 closed; press S12 L1A",
            ),
            UNSAFE,
            "across the one that 14236",
        ),
    ],
    "Particulars": [
        (
            swap("no-communication", "section_gates='[^']*'", ""),
            SERIOUS,
            "does not give the gates in the section",
        ),
        (
            swap(PHONES, "obtained_by=message", "obtained_by=instrument"),
            SERIOUS,
            "how line clear was obtained",
        ),
        (swap(STARTER, "points=21", "points=23"), SERIOUS, "gives the points as"),
        (swap(POINT, "gates=22", "gates=20"), SERIOUS, "row of S12 as “20”. It should be “22”"),
        (swap(STARTER, "line=1", "line=3"), SERIOUS, "gives the line as"),
        (swap(STARTER, "signal=S6", "signal=S6,S8"), SERIOUS, "as “S6,S8”. It should be “S6”"),
        (swap(HOME, "Down home", "Up home"), SERIOUS, "as “Up home”. It should be “Down home”"),
        (swap(HOME, "=reception", "=despatch"), SERIOUS, "gives the movement as"),
        (swap("semi-automatic", "automatic=yes", "automatic=no"), SERIOUS, "automatic block clause"),
        (swap(TICKET, r"private_number=\d+", "private_number=5"), SERIOUS, "gives the private number as"),
        (omit(TICKET, "call ayodhya ask"), UNSAFE, "T/C 1425 with no line clear"),
        (omit(STARTER, "call ayodhya ask"), UNSAFE, "T/369(3b) with no line clear"),
        (swap("td-912", " signal4=U12", ""), SERIOUS, "gives the signals as"),
        (swap(PROLONGED, "first_train=yes", "first_train=no"), UNSAFE, "gives first train as “no”"),
        (swap(PROLONGED, "first_train=no", "first_train=yes"), SERIOUS, "gives first train as “yes”"),
        (swap(RELIEF, "obstruction_km=123", "obstruction_km=124"), SERIOUS, "km of the obstruction"),
        (swap(RELIEF, "stop_km=122", "stop_km=124"), UNSAFE, "the km to stop short of"),
        (swap(RELIEF, "obstructed_line=up", "obstructed_line=down"), SERIOUS, "the obstructed line"),
        (swap(RELIEF, "relief_line=right", "relief_line=wrong"), SERIOUS, "wrong line as “wrong”"),
        (swap(RELIEF, "to_station=Motigarh", "to_station=Kesarwadi"), SERIOUS, "the station ahead"),
        (
            swap("opening-communication", "waiting_train=05317", "waiting_train=05371"),
            SERIOUS,
            "the waiting train",
        ),
        (swap(BOTH, r"private_number=\d+", "private_number=5"), SERIOUS, "the private number as “5”"),
        (swap(BOTH, "other_station=Devgarhi", "other_station=Belsara"), SERIOUS, "It should be “Devgarhi”"),
        (swap(BOTH, "direction=down", "direction=up"), SERIOUS, "the direction as “up”"),
        (swap(BOTH, "replied_at=10", "replied_at=09"), SERIOUS, "the time of the reply"),
        (swap(INSTRUMENT, r"(T/C 1425 .*means=)'[^']*'", r"\1VHF"), LAPSE, "the telephone as “VHF”"),
        (
            swap(PHONES, r"(T/D 1425 .*means=)'[^']*'", r"\1'Block telephone'"),
            LAPSE,
            "the telephone as “Block telephone”",
        ),
        (swap(CAUTION, " reason='Track work'", ""), LAPSE, "does not give the reason"),
        (swap(CAUTION, "–Ayodhya", "–Tikri"), LAPSE, "It should be “Katra–Ayodhya”"),
    ],
    "MessageBooks": [
        (omit(BOTH, "issue T/B 1425"), LAPSE, "not entered in T/B 1425"),
    ],
    "TakingAStarterAway": [
        (
            then(FIRST, "press S2 AYB", "press 21 WWN; wait 6; press S6 AY; press S6 EGGN; press S6 EUUYN"),
            SERIOUS,
            "without telling 14235",
        ),
    ],
    "PushingBack": [
        (
            then(
                "king-knobs",
                "wait 6",
                "arrange train 1 from kesarwadi through; occupy U14B; wait 1500; call pilot 1 push-back next",
            ),
            UNSAFE,
            "with 17601 behind it",
        ),
    ],
    "PaperLineClear": [
        (swap(PHONES, "tikri use station", "tikri use vhf"), SERIOUS, "out of its turn: VHF set"),
        (then(FIRST, None, "call tikri suspend-instrument next"), SERIOUS, "instrument that was working"),
        (then(INSTRUMENT, "call ayodhya suspend", ""), LAPSE, "was not suspended"),
        (omit(INSTRUMENT, "call ayodhya resume"), LAPSE, "was not resumed"),
        (omit(INSTRUMENT, "call ayodhya arrived"), LAPSE, "arrival of 14236 was not reported"),
    ],
    "AllRightSignals": [
        (omit("tail-lamp", "watch"), UNSAFE, "nobody watching"),
        (omit("run-through", "watch"), LAPSE, "nobody watching"),
        (omit("tail-lamp", "bell tikri 6-2"), SERIOUS, "Tikri was not warned"),
    ],
    "CautionOrders": [
        (omit(CAUTION, "issue T/409"), UNSAFE, "with no caution order"),
        (swap(CAUTION, "km=33.2", "km=32.2"), UNSAFE, "20 km/h at km 33.2"),
        (swap(CAUTION, "speed=20", "speed=30"), UNSAFE, "a wrong km or speed"),
    ],
    "LineBlocks": [
        (omit(BLOCK, "collar L2 on"), SERIOUS, "L2 had no collar"),
        (omit(BLOCK, "call control block"), SERIOUS, "did not get it"),
        (omit(BLOCK, "call control unblock"), LAPSE, "was not removed"),
        (omit(BLOCK, "collar L2 off"), LAPSE, "collar was left"),
        (
            then(BLOCK, None, "wait 70; call control block 2 next; wait 9; key in; press S1 L2"),
            UNSAFE,
            "was blocked",
        ),
        (
            then(BLOCK, None, "key in; press S1 L2; wait 70; call control block 2 next"),
            UNSAFE,
            "signalled into it",
        ),
        (then(BLOCK, None, "wait 70; call control block 2 next"), LAPSE, "set for the blocked line"),
    ],
    "Power": [
        (omit("power", "call pointsman start"), SERIOUS, "left on the battery"),
        (omit("power", "call pointsman stop"), LAPSE, "left running"),
    ],
    "FogSignalmen": [
        (omit(FOG, "call pointsman fog"), SERIOUS, "no fog signalmen were out"),
        (omit(FOG, "call pointsman recall"), LAPSE, "left out in clear weather"),
    ],
    "Counters": [
        (omit(TRACK, "enter counters"), LAPSE, "COGGN stepped, and was not entered"),
        (swap(TRACK, "reading=1", "reading=2"), LAPSE, "It should be “1”"),
        (omit("axle-counter", "enter resets"), LAPSE, "was not entered"),
    ],
    "Loans": [
        (omit(POINT, "enter crank-handles"), LAPSE, "what went out was not entered"),
        (omit(POINT, "amend crank-handles"), LAPSE, "an entry was left open"),
        (swap(POINT, "(enter crank-handles .*)", r"\1 returned=now"), SERIOUS, "what was still out"),
        (omit("power", "enter relay-room"), SERIOUS, "before entering it"),
        (omit("power", "call maintainer key"), SERIOUS, "did not get the relay room's key"),
        (swap(FOG, "used=2", "used=0"), LAPSE, "It should be “2”"),
        (swap(FOG, "issued=40", "issued=3"), LAPSE, "It should be “40”"),
        (swap(FOG, " used=2", ""), LAPSE, "an entry was left open"),
        (swap(POINT, "reading=1", "reading=99"), LAPSE, "It should be “1”"),
        (swap("power", "returned=now", "returned=03:00"), LAPSE, "wrong under “Time returned”"),
        (swap("power", "(returned=now) sm_signature.*", r"\1"), LAPSE, "an entry was left open"),
    ],
    "Knobs": [
        (omit(PROLONGED, "turn KD normal"), SERIOUS, "KD was left reversed"),
        (omit("fog", "turn FU reverse"), SERIOUS, "A marker of U3"),
        (omit("fog", "turn FU normal"), LAPSE, "A marker of U3"),
        (omit("king-knobs", "turn KD reverse"), LAPSE, "KD was left normal"),
        (omit("king-knobs", "key out"), LAPSE, "left unlocked"),
    ],
    "SignalTelephone": [
        (omit("modified-signal", "call pilot 57201 permit"), LAPSE, "got no answer"),
        (
            then(
                "overtaking",
                None,
                "arrange train 1 from kesarwadi stop; wait 900; call pilot BCN101 permit U5 next",
            ),
            UNSAFE,
            "with 1 ahead of it",
        ),
    ],
    "DefectiveSignals": [
        (then("defective-signal", "press S7", "call belsara defective U1 next"), LAPSE, "too soon"),
        (omit("defective-signal", "call belsara defective"), SERIOUS, "not declared defective"),
        (
            then("defective-signal", "call belsara arrived", "call belsara righted U1 next"),
            SERIOUS,
            "still failed",
        ),
        (omit("defective-signal", "call belsara righted"), LAPSE, "was not advised"),
        (omit("defective-signal", "call belsara arrived"), LAPSE, "did not report the arrival"),
    ],
    "ChangeOfWorking": [
        (omit(BOTH, "call control report"), SERIOUS, "without Control's order"),
        (omit(BOTH, "call devgarhi suspend"), SERIOUS, "was not suspended"),
        (omit(BOTH, "call control restore"), SERIOUS, "without Control's permission"),
        (omit(BOTH, "call devgarhi restore"), LAPSE, "was not restored"),
    ],
    "DisabledTrains": [
        (omit(RELIEF, "call control disabled"), LAPSE, "was disabled"),
    ],
    "Messages": [
        (swap(FIRST, "^press S12", r"call ayodhya departed 14235;\g<0>"), SERIOUS, "14235 had not left"),
        (swap(FIRST, "^press S12", r"call tikri cancel-line-clear next;\g<0>"), UNSAFE, "already entered"),
        (then(FIRST, "press S12", "call control disabled 14235"), SERIOUS, "was not disabled"),
        (then(FIRST, "press S12", "bell ayodhya 3"), SERIOUS, "No train had left"),
        (
            then(
                BLOCK, "call control block", "call control block 2 next; wait 60; call control unblock 2 next"
            ),
            UNSAFE,
            "still on line 2",
        ),
    ],
    "Daybooks": [
        (then(FIRST, None, "enter diary entry='Point 21 tested both ways'"), LAPSE, "not worked both ways"),
    ],
    "SectionAgreedClear": [(omit(BOTH, "call devgarhi arrived"), LAPSE, "First report that BCN42")],
    "RunningTimes": [
        (omit("too-fast", "call control too-fast"), SERIOUS, "67203 ran far too fast"),
        (swap("too-fast", "too-fast 67203", "too-fast 57205"), LAPSE, "You reported 57205"),
    ],
    "ShuntLimits": [
        (
            then("td-912", "call devgarhi ask", "wait 200; call pilot 05313 token rectangular"),
            UNSAFE,
            "no block back",
        ),
        (
            then(CROSSING, "press 11 WWN", "wait 60; call pilot 05301 token triangular"),
            UNSAFE,
            "in the face of BCN41",
        ),
        (
            then(
                "td-912",
                "call devgarhi ask",
                "call devgarhi block-back next; wait 220;"
                "call pilot 05313 token rectangular; call pointsman hand-signal S5; wait 400;"
                "call devgarhi remove-block next",
            ),
            UNSAFE,
            "removed the block while 05313",
        ),
    ],
    "Departures": [
        (omit(RELIEF, "issue T/C 912"), UNSAFE, "toward a disabled train. The rule book calls for T/C 912"),
        (omit(DOWN, "call tikri ask"), UNSAFE, "off for 14236, with no line clear"),
        (omit(DOWN, "call gate 20"), UNSAFE, "Gate 20 had not confirmed"),
        (
            swap("no-communication", r"(press S1 L2\n.*\npress 11 WWN)\nwait 3\d\d", r"\1"),
            UNSAFE,
            "must be 25 minutes apart",
        ),
        (
            then(
                PROLONGED,
                "press 13 WWN",
                "arrange train 9 from kesarwadi stop; press S1 L2; wait 450;"
                "issue T/D 912 to 9 train=9 signal=S3 to_station=Motigarh private_number=5 station_master=SM",
            ),
            UNSAFE,
            "while 57207 was in the section",
        ),
    ],
}
for name, rows in RARER_MISTAKES.items():
    MISTAKES.setdefault(name, []).extend(rows)
