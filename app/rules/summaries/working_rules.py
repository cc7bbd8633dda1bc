"""The Station Working Rules, in our own words."""

from app.base.text import say
from app.rules.summaries.summary import Summary

WORKING_RULES = {
    "SWR 2.5.1": Summary(
        say("Running lines"),
        say(
            "Each running line has its standing room and its purpose. A passenger train that stops needs a "
            "line with a passenger platform."
        ),
    ),
    "SWR 2.6": Summary(
        say("Level crossings"),
        say(
            "The gates are normally open to road traffic. Each is worked by its gateman, who has a "
            "telephone to the Station Master."
        ),
        say("Give a gate's key back once the train has passed, so that the road is not kept shut."),
    ),
    "SWR 4.1": Summary(
        say("The panel and its counters"),
        say(
            "Points and signals are worked from the panel, whose lamps show each signal, point and track. "
            "Emergency operations step a counter, and the counter register must be kept up to date with it."
        ),
        say(
            "Silence an alarm and find its cause, and use no emergency button without need. Test "
            "motor points "
            "both ways after an unsignalled move or a reconnection, and write the first in the diary."
        ),
    ),
    "SWR 4.1.5": Summary(
        say("When a signal fails"),
        say(
            "Make sure of the route before you issue T/369(3b); a failed advanced starter needs a paper "
            "line clear ticket. Every signal failure goes in the Signal Failure Register."
        ),
    ),
    "SWR 4.2": Summary(
        say("The relay room's key"),
        say(
            "The room has two locks, the Station Master's and the signal staff's. The key is entered in its "
            "register before it is given out, and again, with both signatures, when it comes back."
        ),
    ),
    "SWR 4.3": Summary(
        say("The power supply"),
        say(
            "When the traction and local supplies both fail, a battery takes over by itself. Have the "
            "generator started at once, to keep it charged."
        ),
        say("Have the generator stopped when the supply is back."),
    ),
    "SWR 6": Summary(
        say("Working trains"),
        say(
            "Trains are received and sent on as the General and Subsidiary Rules direct, and the Station "
            "Master works the points and signals for them from the panel."
        ),
        say("Work every train, and keep none standing without cause."),
    ),
    "SWR 6.1": Summary(
        say("Duties of the staff"),
        say("The Station Master, the pointsman and the gateman work in shifts, by a roster."),
        say(
            "Hand over in writing: every train, failure, block and restriction that stands, and the counters."
        ),
    ),
    "SWR 6.1.2": Summary(
        say("Seeing the line clear; private numbers"),
        say(
            "The Station Master answers for the line being clear: by the panel, or in person if a track "
            "circuit or its bulb has failed. The private number book stays with the person who is "
            "authorised to use it."
        ),
        say("Give the private numbers in their printed order."),
    ),
    "SWR 6.2": Summary(
        say("Giving line clear"),
        say(
            "Consult Control first. The last train must be in complete with the signals back at on, the "
            "line must be clear to the advanced starter at that end, and the gatemen concerned must have "
            "been advised, with private numbers where prescribed."
        ),
    ),
    "SWR 6.3": Summary(
        say("Taking off reception signals"),
        say(
            "First the points must be set and locked, the line and its overlap clear, and the gates on the "
            "way closed and locked."
        ),
    ),
    "SWR 6.3.1": Summary(
        say("Receiving a train"),
        say(
            "See that the route shows no red, put in the panel key, and press the signal and route buttons "
            "together. See the signal go back to on behind the train, and then set the points against the "
            "occupied line."
        ),
    ),
    "SWR 6.5": Summary(
        say("Complete arrival"),
        say(
            "Make sure that the whole train is in: by its tail board or lamp if it runs through, by the "
            "block panel where an axle counter proves the section, and otherwise by the guard's certificate "
            "T/1410. If the block panel's lamp has failed, the gateman's private number can serve."
        ),
        say("If the tail lamp is missing, warn both ends. Close the section only once it is found complete."),
    ),
    "SWR 6.6": Summary(
        say("Despatching a train"),
        say(
            "Obtain line clear, see that the route is free, and then take off the starters. When the train "
            "has gone, put the points back to normal."
        ),
    ),
    "SWR 6.6.3": Summary(
        say("Caution orders"),
        say(
            "Where the line is under repair, or needs care for another reason, the crew is given T/409. It "
            "states the km, the reason and the speed."
        ),
    ),
    "SWR 6.7.2": Summary(
        say("All-right signals"),
        say(
            "A train that runs through is watched from both sides. The Station Master stands in front of the"
            " station, and exchanges a green flag or lamp with its crew and guard."
        ),
    ),
    "SWR 6.8.1": Summary(
        say("A failed track circuit"),
        say(
            "If a track circuit fails or its bulb fuses, treat the signal that it controls as failed. Go "
            "and see for yourself that the line is clear before a train uses it."
        ),
    ),
    "SWR 6.8.2": Summary(
        say("Failed points"),
        say(
            "Motor points that cannot be worked from the panel are set with the crank handle. Each time "
            "that it is taken out is entered in its register."
        ),
        say("Have the clamps taken off, and the handle locked in, once the train has passed."),
    ),
    "SWR 6.8.4": Summary(
        say("A failed block instrument"),
        say(
            "Trains are then worked under GR 14.13: line clear by telephone, and a paper line clear ticket "
            "for each."
        ),
    ),
    "SWR 6.8.5": Summary(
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
    "SWR 6.8.9": Summary(
        say("A failed shunt signal"),
        say(
            "If its route has lit, the move may be made on a written authority and hand signals. "
            "If not, its points must first be checked, clamped and padlocked."
        ),
    ),
    "SWR 7": Summary(
        say("Blocking a line"),
        say(
            "A running line is blocked only when it must be, under private numbers exchanged with Control. "
            "Collars go on its buttons, and the points are set against it."
        ),
    ),
    "SWR 8": Summary(
        say("Shunting"),
        say(
            "A shunt may work inside the advanced starter even after line clear is given; up to the home, on "
            "a written order, if the section is clear or its departing train has passed the home; and "
            "outside it only under a block back. Close the gates on the way, and never shunt toward a line "
            "signalled for a train, nor in fog in the face of one."
        ),
        say("Every shunt needs T/806, and the order is taken back at the end."),
    ),
    "SWR 9": Summary(
        say("Abnormal working"),
        say(
            "Report failed gear to the signal maintainer, tell Control, and enter it in the Signal Failure "
            "Register. Go back to normal working only on the maintainer's written memo."
        ),
    ),
    "SWR 9.1": Summary(
        say("The order of telephones"),
        say(
            "After the block instrument come its own telephone, the station-to-station telephone, the "
            "railway or BSNL telephone, Control's, and last the VHF set. The order is never departed from."
        ),
    ),
    "SWR 9.1.1": Summary(
        say("No communication at all"),
        say(
            "On single line, a light engine goes ahead on T/B 602. It carries the enquiry for the "
            "waiting train, "
            "and the reply comes back with it."
        ),
    ),
    "SWR 9.3": Summary(
        say("Relief into an obstructed section"),
        say(
            "An engine enters without line clear on T/A 602, which is also its caution order and its "
            "authority to pass the signal."
        ),
    ),
    "SWR 12": Summary(
        say("Fog signalmen"),
        say(
            "When the visibility test object cannot be seen, a trained man goes to each end and places "
            "detonators 270 m outside the first stop signal. The detonator register accounts for each one."
        ),
    ),
}
