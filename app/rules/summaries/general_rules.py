"""The General Rules outside chapter IX, and the Block Working Manual, in our own words."""

from app.base.text import say
from app.rules.requirements.requirement import BLOCK_MANUAL
from app.rules.summaries.summary import Summary

GENERAL_RULES = {
    "GR 3.36": Summary(
        say("Putting a signal back"),
        say(
            "Once off, a signal is not put back before its train has passed, except in an emergency, or a "
            "starter to let another train cross or go first. In that case the loco pilot must be told, and "
            "must acknowledge, before the route is changed."
        ),
        say("Cancel or release a route that no train needs."),
    ),
    "GR 3.38": Summary(
        say("Points for a train"),
        say(
            "Before a signal is taken off, the facing points must be set and locked, the trailing points "
            "set, and the line clear. Once a train has arrived, set the points against the line that it "
            "stands on."
        ),
    ),
    "GR 3.45": Summary(
        say("Taking off a calling-on signal"),
        say("It is not taken off until the train has stopped at the signal above it."),
    ),
    "GR 3.61": Summary(
        say("Detonators in fog"),
        say(
            "When the visibility test object cannot be seen, detonators are placed outside the first stop "
            "signal. A register accounts for them."
        ),
    ),
    "GR 3.68": Summary(
        say("A defective signal"),
        say(
            "Keep it at on, post someone to give hand signals, and report it to the maintainer and Control. "
            "Trains then pass it under GR 3.69 or GR 3.70."
        ),
    ),
    "GR 3.69": Summary(
        say("Passing a defective approach signal"),
        say(
            "Everything needed to take the signal off must still be true. The train is then called on, or "
            "given an authority such as T/369(3b) with a hand signal, over points that are clamped and "
            "padlocked."
        ),
    ),
    "GR 3.70": Summary(
        say("Passing a defective departure signal"),
        say(
            "Stop the train, and make sure of everything that is needed to take the signal off. Only then "
            "give the loco pilot a written authority to pass it."
        ),
    ),
    "GR 3.74": Summary(
        say("A signal that is unclear"),
        say(
            "A signal that is dark, unclear or bobbing is taken at its most restrictive. One that will "
            "not stay steady is defective."
        ),
    ),
    "GR 3.75": Summary(
        say("Passing an intermediate block signal at on"),
        say(
            "The loco pilot stops, rings and passes it on the private number of the line clear; if he "
            "cannot get through, he waits five minutes and goes at 15 km/h. Once it is known to have failed, "
            "its two sections are worked as one, and each train leaves with a ticket."
        ),
    ),
    "GR 3.79": Summary(
        say("The calling-on signal"),
        say(
            "The train must stop first, and only then is the signal taken off. The loco pilot draws ahead "
            "ready to stop short of any obstruction."
        ),
    ),
    "GR 4.09": Summary(
        say("Caution orders"),
        say(
            "Where the line is under repair, or needs care for another reason, the crew is given T/409. It "
            "states the km, the reason and the speed."
        ),
    ),
    "GR 4.17": Summary(
        say("Complete arrival"),
        say(
            "The Station Master makes sure that the whole train has come: by its tail board or lamp, by an "
            "axle counter, or by the guard's certificate."
        ),
        say("If the tail lamp is missing, warn both ends. Close the section only once it is found complete."),
    ),
    "GR 5.09": Summary(
        say("Receiving on an obstructed line"),
        say(
            "Keep the signals at on, set and lock the points, and stop the train. It is then called on, or "
            "piloted in on written authority, and stopped by hand signal at least 45 m short of the "
            "obstruction."
        ),
    ),
    "GR 5.10": Summary(
        say("Reception on a line with no signal"),
        say(
            "The train stops at the first stop signal. The line is seen clear, the points are set and "
            "locked, and it is piloted in on T/510."
        ),
    ),
    "GR 5.11": Summary(
        say("Starting from a line with no signal"),
        say(
            "The points are set and locked first. The loco pilot then gets written permission to "
            "start, T/511."
        ),
    ),
    "GR 5.19": Summary(
        say("Obstructing a running line"),
        say(
            "A running line is obstructed only with the Station Master's sanction, and with the signals "
            "that lead to it kept at on."
        ),
        say("Exchange private numbers with Control, and put collars on the line's buttons."),
    ),
    "GR 6.02": Summary(
        say("An accident, or no communication"),
        say(
            "Trains are then worked under special instructions. Relief enters an obstructed section on T/A "
            "602; on a single line, an engine opens communication on T/B 602."
        ),
    ),
    "GR 6.04": Summary(
        say("An overdue train"),
        say(
            "If a passenger train is 10 minutes overdue, or a goods train 20, tell the station in rear and "
            "Control, and find out what has happened to it."
        ),
    ),
    "GR 8.01": Summary(
        say("The absolute block system"),
        say("No train leaves a block station until line clear has been received from the station ahead."),
    ),
    "GR 8.03": Summary(
        say("Line clear at a class B station"),
        say(
            "The last train must have arrived complete, and the signals must be back at on behind it. The "
            "line must be clear for the prescribed distance: on a single line, to the advanced starter at "
            "that end."
        ),
    ),
    "GR 14.05": Summary(
        say("Bell codes"),
        say(
            "One beat calls attention, two ask “is line clear”, three mean “train entering section” and "
            "four “train out of section”. Each code is acknowledged by repeating it."
        ),
    ),
    BLOCK_MANUAL: Summary(
        say("Working the block section"),
        say(
            "Get Control's permission, call attention, ask for line clear by the train's number, and repeat "
            "the private number. Telephone each departure and arrival, and bring the instrument back to "
            "line closed."
        ),
    ),
    "GR 14.13": Summary(
        say("When the block instrument fails"),
        say(
            "Line clear is obtained by telephone and written in the register. The loco pilot gets a written "
            "authority that says so: the paper line clear ticket."
        ),
    ),
}
