"""Mistakes in the rarer duties of absolute block, by monitor."""

from tests.training.examiner.ways import LAPSE, SERIOUS, UNSAFE, omit, swap, then

DIALS, GATES, ROUND, BACK = "lock-and-block", "gate-telephone", "run-round", "block-back"
NOTICE, HAND_OVER, UNSIGNALLED = "disconnection", "hand-over", "unsignalled-line"
ORDER = "issue T/806 to BCN41 train=BCN41 moves=Shunt station_master=SM"

RARER_MISTAKES = {
    "Misrouting": [
        (
            then("change-of-direction", "call kosamgarh ask-line-clear", "press S4 D; wait 600"),
            SERIOUS,
            "a road that does not lead to Kosamgarh",
        )
    ],
    "Reports": [
        (
            then("tail-lamp", "watch", "look train 15054; wait 150; saw train 15054 tail-lamp"),
            UNSAFE,
            "The truth was: “15054 has gone by with no tail board",
        )
    ],
    "GivingLineClear": [
        (swap(GATES, r"^call tikri report LX20", ""), UNSAFE, "with the km of gate 20"),
    ],
    "Despatching": [
        (
            then(DIALS, "call mvf give", "turn mvf.HANDLE clear"),
            SERIOUS,
            "no line clear given on the telephone",
        ),
    ],
    "Bells": [
        (omit("obstructed-section", "call ayodhya departed LE"), LAPSE, "that LE901 had left"),
    ],
    "ClosingTheSection": [
        (swap("despatch", "^issue T/1410.*", "call pilot 14236 complete"), LAPSE, "bare word"),
        (
            then("parted-train", "call control disabled", "call ayodhya arrived 15054"),
            UNSAFE,
            "rear still in",
        ),
        (omit(DIALS, "turn mvf.HANDLE tol"), LAPSE, "left at line clear"),
        (omit(DIALS, "bell mvf 4"), LAPSE, "without ringing 58511 out"),
        (omit(DIALS, "call mvf arrived"), LAPSE, "without telephoning its arrival"),
    ],
    "ResettingTheSection": [
        (then("axle-counter", "press S12", "call tikri reset next"), UNSAFE, "with 14235 in the section"),
    ],
    "Reporting": [
        (then("line-axle-counter", "press AXL1T", ""), LAPSE, "of L1T was not reset"),
    ],
    "Particulars": [
        (swap(GATES, "speed='[^']*'", "speed=30"), SERIOUS, "It should be “Stop dead”"),
        (swap("cut-off", r"(T/B 602.*) private_number=\d+", r"\1"), SERIOUS, "private number"),
        (swap("home-ahead", "line=1", "line=2"), SERIOUS, "the line as “2”"),
        (swap(NOTICE, r"disconnected_at=\S+", "disconnected_at=03:00"), LAPSE, "the time as “03:00”"),
        (swap(NOTICE, "signal='S12", "signal='S9"), LAPSE, "the signals as “S9"),
    ],
    "MisbehavingGear": [
        (omit("bobbing", "press S6 EGGN"), SERIOUS, "left bobbing"),
        (omit("stuck-off", "call pointsman cover"), UNSAFE, "left showing a false proceed"),
        (
            then("stuck-off", "call pointsman cover", "wait 200; arrange train 7 from tikri stop"),
            UNSAFE,
            "7 passed S12 on a false proceed",
        ),
        (omit("stuck-off", "call tikri report"), SERIOUS, "not told that S12 was stuck off"),
        (omit("stuck-button", "release S12"), LAPSE, "left stuck down"),
        (omit("stuck-sub-route", "inspect 24AT"), SERIOUS, "without seeing 24AT clear"),
    ],
    "CautionOrders": [
        (omit("nil-caution", "issue T/A 409"), SERIOUS, "left a notice station"),
        (omit("home-ahead", r"issue T/369\(1\)"), SERIOUS, "no right T/369(1)"),
    ],
    "RightForm": [
        (
            swap(UNSIGNALLED, "^call pointsman clamp", r"press 35 WWN; wait 9;\g<0>"),
            UNSAFE,
            "names line 2, but the points led to line 1",
        ),
        (swap("obstructed-line", r"T/509(.*) reason='[^']*'", r"T/369(3b)\1"), UNSAFE, "calls for T/509"),
        (swap(UNSIGNALLED, r"T/510(.*) start_from=S1", r"T/369(3b)\1"), UNSAFE, "calls for T/510"),
        (omit("cut-off", "call ayodhya use control"), SERIOUS, "before you had tried every telephone"),
        (swap("despatch", "train=14236", "train=14237"), LAPSE, "came back unsigned"),
    ],
    "RoadSecured": [
        (omit(UNSIGNALLED, "call pointsman clamp 38"), UNSAFE, "Point 38 was not clamped"),
        (omit("obstructed-line", "call pointsman clamp"), UNSAFE, "Point 24 was not clamped"),
        (omit("shunt-signal", "press SH17"), UNSAFE, "was not clamped"),
    ],
    "OverdueTrains": [
        (omit("overdue", "call pointsman search"), SERIOUS, "nobody was sent"),
        (omit("overdue", "call ayodhya overdue"), SERIOUS, "Ayodhya was not told"),
        (omit("overdue", "call control overdue"), SERIOUS, "Control was not told"),
    ],
    "ShuntMoves": [
        (swap(BACK, "on to line 4", "on to line 2"), SERIOUS, "sends it to line 2"),
        (omit(BACK, "call ayodhya block-back"), UNSAFE, "a block back that you did not hold"),
        (swap(BACK, r" block=back private_number=\d+", ""), SERIOUS, "behind the shunt signal"),
        (swap(BACK, "block=back", "block=following"), SERIOUS, "there is none"),
        (swap(BACK, "to_station=Ayodhya", "to_station=Tikri"), SERIOUS, "wrong station"),
        (omit(BACK, "call ayodhya remove-block"), LAPSE, "left blocked back"),
        (swap(ROUND, r"(T/806.*) line=3", r"\1 line=4"), SERIOUS, "wrong line or signal"),
        (then(ROUND, "issue T/806", ""), SERIOUS, "was not done"),
        (
            then(ROUND, "issue T/806", "arrange line-clear ayodhya; wait 130; press S8 AY; press S2 AYB"),
            SERIOUS,
            "left without the shunting",
        ),
    ],
    "PointTests": [
        (then("failed-starter", "press 21 WWN", ""), LAPSE, "not tested after an unsignalled move"),
        (omit("failed-starter", "enter diary"), LAPSE, "not entered in the diary"),
        (omit(NOTICE, "call control disconnected"), LAPSE, "would be disconnected"),
        (
            swap(NOTICE, "^issue T/351", r"press 25 WWN; wait 6; occupy 25BT; \g<0>"),
            UNSAFE,
            "while a train needed it",
        ),
        (then("failed-starter", "press 21 WWN", "wait 60; press S1 L2"), LAPSE, "before testing it"),
        (omit(NOTICE, "press 25 WWN"), SERIOUS, "without testing it"),
        (then(NOTICE, "press 25 WWN", "press S12 L3A"), SERIOUS, "before signing its reconnection"),
        (then(NOTICE, "call control disconnected", ""), SERIOUS, "was not signed"),
    ],
    "HandingOver": [
        (swap(HAND_OVER, "trains=14235", "trains=Nil"), SERIOUS, "without a word of: 14235"),
        (swap(HAND_OVER, "blocks=4", "blocks=3"), SERIOUS, "“3” is wrong under"),
        (swap(HAND_OVER, "cautions=32.5", "cautions=Nil"), SERIOUS, "without a word of: 32.5"),
        (omit(HAND_OVER, "enter charge"), SERIOUS, "left waiting"),
    ],
    "ShuntLimits": [
        (
            then(BACK, "call pilot BCN41 set-back", "call ayodhya remove-block next"),
            UNSAFE,
            "removed the block while BCN41",
        ),
        (
            then(BACK, "call pilot BCN41 set-back", "call ayodhya give-line-clear 1 next"),
            UNSAFE,
            "could enter",
        ),
        (
            then(ROUND, "issue T/806", f"arrange train 7 from ayodhya stop; {ORDER} signal=S2"),
            UNSAFE,
            "in the face of 7",
        ),
        (
            then(
                ROUND,
                "call pilot BCN41 draw-out",
                "weather fog; arrange train 7 from tikri stop; call pilot BCN41 draw-out",
            ),
            UNSAFE,
            "shunted in fog",
        ),
    ],
    "Departures": [
        (omit(GATES, "issue T/409"), UNSAFE, "with the km of gate 20"),
    ],
}
