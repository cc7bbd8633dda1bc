"""What Station Working Rules say on each subject, in our own words."""

from app.base.text import say
from app.rules.subjects import Subject
from app.rules.summaries.summary import Summary

BY_SUBJECT: dict[Subject, Summary] = {
    "lines": Summary(
        say("Running lines"),
        say(
            "Each running line has its standing room and its purpose. A passenger train that stops needs a "
            "line with a passenger platform."
        ),
    ),
    "gates": Summary(
        say("Level crossings"),
        say(
            "The gates are normally open to road traffic. Each is worked by its gateman, who has a "
            "telephone to the Station Master."
        ),
        say("Give a gate's key back once the train has passed, so that the road is not kept shut."),
    ),
    "panel": Summary(
        say("The panel"),
        say(
            "Points and signals are worked from the panel, whose lamps show each signal, point and track. "
            "Emergency operations step a counter."
        ),
        say(
            "Silence an alarm and find its cause, free a stuck button, and use no emergency button without "
            "need."
        ),
    ),
    "point-tests": Summary(
        say("Testing points"),
        say(
            "After a move with no signal over motor points, work them both ways and check their "
            "indications. Write the test in the diary."
        ),
    ),
    "crank-handles": Summary(
        say("The crank handle register"),
        say(
            "Each time that a crank handle is taken out, for a test or to set a point, it is entered in its"
            " register."
        ),
    ),
    "disconnection": Summary(
        say("Disconnecting a point"),
        say(
            "Before signal staff work on a point, take their disconnection notice. Normal working begins "
            "again only on their memo that it is fit."
        ),
        say(
            "Consult Control, sign only when no train needs the point, and test it both ways before you "
            "take it back."
        ),
    ),
    "counters": Summary(
        say("The counters"),
        say("The counter register must be kept up to date with the reading of every counter."),
    ),
    "departure-signals": Summary(
        say("The departure signals"),
        say(
            "A main line starter shows green once the advanced starter is off. A train starts on that green; "
            "the yellow is for shunting."
        ),
    ),
    "signal-failure": Summary(
        say("When a signal fails"),
        say(
            "Make sure of the route before you issue T/369(3b); a failed advanced starter needs a paper "
            "line clear ticket. Every signal failure goes in the Signal Failure Register."
        ),
    ),
    "relay-room": Summary(
        say("The relay room's key"),
        say(
            "The room has two locks, the Station Master's and the signal staff's. The key is entered in its "
            "register before it is given out, and again, with both signatures, when it comes back."
        ),
    ),
    "power": Summary(
        say("The power supply"),
        say(
            "When the traction and local supplies both fail, a battery takes over by itself. Have the "
            "generator started at once, to keep it charged."
        ),
        say("Have the generator stopped when the supply is back."),
    ),
    "king-knobs": Summary(
        say("Working the semi-automatic signals"),
        say(
            "A station's working rules say when its semi-automatic signals work by themselves, and when by "
            "hand."
        ),
        say("Keep the main line automatic and the panel locked, except to divert or stop a train."),
    ),
    "trains": Summary(
        say("Working trains"),
        say(
            "Trains are received and sent on as the General and Subsidiary Rules direct, and the Station "
            "Master works the points and signals for them from the panel."
        ),
        say("Work every train, and keep none standing without cause."),
    ),
    "duties": Summary(
        say("Duties of the staff"),
        say("The Station Master, the pointsman and the gateman work in shifts, by a roster."),
        say(
            "Hand over in writing: every train, failure, block and restriction that stands, and the counters."
        ),
    ),
    "private-numbers": Summary(
        say("Seeing the line clear; private numbers"),
        say(
            "The Station Master answers for the line being clear: by the panel, or in person if a track "
            "circuit or its bulb has failed. The private number book stays with the person who is "
            "authorised to use it."
        ),
        say("Give the private numbers in their printed order."),
    ),
    "line-clear": Summary(
        say("Giving line clear"),
        say(
            "Consult Control first. The last train must be in complete with the signals back at on, the "
            "line must be clear to the advanced starter at that end, and the gatemen concerned must have "
            "been advised, with private numbers where prescribed."
        ),
    ),
    "reception-signals": Summary(
        say("Taking off reception signals"),
        say(
            "First the points must be set and locked, the line and its overlap clear, and the gates on the "
            "way closed and locked."
        ),
    ),
    "reception": Summary(
        say("Receiving a train"),
        say(
            "See that the route shows no red, put in the panel key, and press the signal and route buttons "
            "together. See the signal go back to on behind the train, and then set the points against the "
            "occupied line."
        ),
    ),
    "complete-arrival": Summary(
        say("Complete arrival"),
        say(
            "Make sure that the whole train is in: by its tail board or lamp if it runs through, by the "
            "block panel where an axle counter proves the section, and otherwise by the guard's certificate "
            "T/1410. If the block panel's lamp has failed, the gateman's private number can serve."
        ),
        say("If the tail lamp is missing, warn both ends. Close the section only once it is found complete."),
    ),
    "despatch": Summary(
        say("Despatching a train"),
        say(
            "Obtain line clear, see that the route is free, and then take off the starters. When the train "
            "has gone, put the points back to normal."
        ),
    ),
    "caution-orders": Summary(
        say("Caution orders"),
        say(
            "Where the line is under repair, or needs care for another reason, the crew is given T/409. It "
            "states the km, the reason and the speed."
        ),
    ),
    "all-right-signals": Summary(
        say("All-right signals"),
        say(
            "A train that runs through is watched from both sides. The Station Master stands in front of the"
            " station, and exchanges a green flag or lamp with its crew and guard."
        ),
    ),
    "track-failure": Summary(
        say("A failed track circuit"),
        say(
            "If a track circuit fails or its bulb fuses, treat the signal that it controls as failed. Go "
            "and see for yourself that the line is clear before a train uses it."
        ),
    ),
    "point-failure": Summary(
        say("Failed points"),
        say(
            "Motor points that cannot be worked from the panel are set with the crank handle. Each time "
            "that it is taken out is entered in its register."
        ),
        say("Have the clamps taken off, and the handle locked in, once the train has passed."),
    ),
    "instrument-failure": Summary(
        say("A failed block instrument"),
        say(
            "Trains are then worked under GR 14.13: line clear by telephone, and a paper line clear ticket "
            "for each."
        ),
    ),
    "axle-counter-failure": Summary(
        say("A failed axle counter"),
        say(
            "A section that shows occupied with no train in it is reset by the procedure in the rules' "
            "appendix."
        ),
        say(
            "Reset a line only when you have seen it clear, and a block section only when its last train is "
            "in complete. Enter each reset in its register."
        ),
    ),
    "shunt-signal-failure": Summary(
        say("A failed shunt signal"),
        say(
            "If its route has lit, the move may be made on a written authority and hand signals. "
            "If not, its points must first be checked, clamped and padlocked."
        ),
    ),
    "line-blocks": Summary(
        say("Blocking a line"),
        say(
            "A running line is blocked only when it must be, under private numbers exchanged with Control. "
            "Collars go on its buttons, and the points are set against it."
        ),
    ),
    "shunting": Summary(
        say("Shunting"),
        say(
            "A shunt may work inside the advanced starter even after line clear is given; up to the home, on "
            "a written order, if the section is clear or its departing train has passed the home; and "
            "outside it only under a block back. Close the gates on the way, and never shunt toward a line "
            "signalled for a train, nor in fog in the face of one."
        ),
        say("Every shunt needs T/806, and the order is taken back at the end."),
    ),
    "abnormal-working": Summary(
        say("Abnormal working"),
        say(
            "If the line is obstructed, block the section and find out the cause. After a train has come "
            "over motor points with no signal, test them both ways before another move."
        ),
        say("Tell Control of a train that is disabled in the section."),
    ),
    "relief": Summary(
        say("Relief into an obstructed section"),
        say(
            "An engine enters without line clear on T/A 602, which is also its caution order and its "
            "authority to pass the signal."
        ),
    ),
    "emergency-operation": Summary(
        say("Emergency operation of points and routes"),
        say(
            "When a track circuit has failed, points are thrown and routes are released by the emergency "
            "procedure."
        ),
        say("First see that the section is clear, and that no train is running up to it."),
    ),
    "calling-on": Summary(
        say("Before calling a train on"),
        say(
            "With a track circuit failed, see for yourself that the route is rightly set and clear before "
            "you take off the calling-on signal."
        ),
    ),
    "failure-reports": Summary(
        say("Reporting a failure"),
        say(
            "Report failed gear to the signal maintainer, tell Control, and enter it in the Signal Failure "
            "Register. Go back to normal working only on the maintainer's written memo."
        ),
    ),
    "telephones": Summary(
        say("The order of telephones"),
        say(
            "After the block instrument come its own telephone, the station-to-station telephone, the "
            "railway or BSNL telephone, Control's, and last the VHF set. The order is never departed from."
        ),
    ),
    "no-communication": Summary(
        say("No communication at all"),
        say(
            "On single line, a light engine goes ahead on T/B 602. It carries the enquiry for the "
            "waiting train, "
            "and the reply comes back with it."
        ),
    ),
    "fog": Summary(
        say("Fog signalmen"),
        say(
            "When the visibility test object cannot be seen, a trained man goes to each end and places "
            "detonators 270 m outside the first stop signal. The detonator register accounts for each one."
        ),
    ),
}
