"""Chapter IX of the General and Subsidiary Rules, in our own words."""

from app.base.text import say
from app.rules.summaries.summary import Summary

AUTOMATIC_BLOCK = {
    "GR 9.01": Summary(
        say("Automatic block on a double line"),
        say(
            "A signal clears only when the line is clear to the next stop signal and at least 120 m beyond. "
            "It goes to on by itself as the train passes."
        ),
    ),
    "GR 9.01(3)": Summary(
        say("The modified semi-automatic signal"),
        say(
            "The station ahead controls this mid-section signal. In fog its A marker may be put out, which "
            "also puts out those of the advanced starter in rear and the home ahead; in clear weather it "
            "works automatically."
        ),
    ),
    "GR 9.01(4)": Summary(
        say("A modified signal at on, with its A marker out"),
        say(
            "The loco pilot stops and calls the station ahead, which may authorise him to pass. If he "
            "cannot get through, he waits 5 minutes, goes on at no more than 10 km/h to the next signal, "
            "and reports it."
        ),
    ),
    "GR 9.02": Summary(
        say("Passing an automatic signal at on: double line"),
        say(
            "The loco pilot stops, and waits one minute by day or two by night. He then goes on with great "
            "caution as far as the next stop signal, whatever that shows."
        ),
    ),
    "SR 9.02": Summary(
        say("Speed after passing a signal at on"),
        say(
            "The speed is at most 10 km/h as far as the next stop signal, even with a clear view. The train "
            "keeps 150 m behind a train ahead; an EMU keeps 75 m."
        ),
        say("Watch the running time of such a train, and report one that ran too fast."),
    ),
    "SR 9.02.7": Summary(
        say("A relief engine in automatic territory"),
        say(
            "South Central Railway: when a train cannot go on, its guard guides the crew of the relief "
            "engine up to it. The trainer cites this as the nearest known rule for T/C 912."
        ),
    ),
    "GR 9.03": Summary(
        say("Automatic block on a single line"),
        say(
            "First line clear, then the direction of traffic, and only then the train. Every stop signal "
            "against that direction stays at on."
        ),
    ),
    "GR 9.03(3)": Summary(
        say("The modified semi-automatic signal on a single line"),
        say(
            "The station ahead controls this mid-section signal. In fog its A marker may be put out, which "
            "also puts out those of the advanced starter in rear and the home ahead; in clear weather it "
            "works automatically."
        ),
    ),
    "GR 9.03(4)": Summary(
        say("A modified signal at on, on a single line"),
        say(
            "The loco pilot stops and calls the station ahead, which may authorise him to pass. If he "
            "cannot get through, he waits 5 minutes, goes on at no more than 10 km/h to the next signal, "
            "and reports it."
        ),
    ),
    "GR 9.06": Summary(
        say("Manual signals on an automatic single line"),
        say(
            "The home needs the line clear to 120 m beyond the starter, or to a sand hump. The last stop "
            "signal needs the direction of traffic, and the line clear to the next signal, with 180 m more "
            "if that one is manual."
        ),
    ),
    "SR 9.06(1)": Summary(
        say("The home signal will not clear"),
        say(
            "The Station Master personally makes sure that all points on the route are set, clamped and "
            "padlocked, and that the line is clear."
        ),
    ),
    "SR 9.06(2)": Summary(
        say("Authority to pass the home signal"),
        say("Once the road has been secured and seen clear, the loco pilot is given T/369(3b)."),
    ),
    "SR 9.06(3)": Summary(
        say("A failed point machine"),
        say("The points are set with the crank handle, as the station's working rules describe."),
    ),
    "SR 9.06(4)": Summary(
        say("Reporting a failure"),
        say(
            "Send the signal staff a written message. Once the gear is put right, get their remarks in the "
            "Signal Failure Register."
        ),
    ),
    "SR 9.06(5)": Summary(
        say("The starter will not clear"),
        say(
            "With line clear and the direction of traffic obtained, clamp and padlock the points and issue "
            "T/D 912, for at most 25 km/h to the next station. No train follows until this one has arrived "
            "there."
        ),
    ),
    "SR 9.06(6)": Summary(
        say("No direction of traffic"),
        say(
            "Absolute block working takes over. Each train gets a paper line clear ticket, and T/A 912 for "
            "the automatic signals."
        ),
    ),
    "SR 9.06(7)": Summary(
        say("Relief into an obstructed section"),
        say("A relief engine or train enters on T/C 912, which takes it as far as the obstruction."),
    ),
    "SR 9.06(8)": Summary(
        say("No communication at all"),
        say(
            "The procedure for a total interruption of communication applies. On a single line, an engine "
            "is sent on T/B 602 to open communication."
        ),
    ),
    "GR 9.07": Summary(
        say("Passing an automatic signal at on: single line"),
        say(
            "After one minute by day or two by night, the loco pilot telephones the station ahead, which "
            "may let him pass only if there is no train up to the next signal. With no working telephone, "
            "he goes on with great caution."
        ),
    ),
    "SR 9.07(v)": Summary(
        say("Speed after passing a signal at on: single line"),
        say("The speed is at most 10 km/h as far as the next signal, even with a clear view."),
        say("Watch the running time of such a train, and report one that ran too fast."),
    ),
    "SR 9.08": Summary(
        say("Shunting on an automatic single line"),
        say(
            "The loco pilot must hold the shunting token for that part of the station, or the Station "
            "Master's memo in its place. Shunting outside the home signal needs the line to be blocked "
            "back."
        ),
    ),
    "GR 9.10": Summary(
        say("Protecting a stopped train"),
        say(
            "The guard shows a stop hand signal to the rear. If the train cannot go on, one detonator is "
            "placed at 90 m and two more, 10 m apart, at 180 m or beyond."
        ),
        say("Tell Control of a train that is disabled in the section."),
    ),
    "GR 9.11": Summary(
        say("Reporting a signal passed at on"),
        say(
            "The loco pilot reports each automatic signal that he has passed at on. The Station Master "
            "promptly tells the signal and operating officials."
        ),
    ),
    "GR 9.12": Summary(
        say("Failure of automatic signalling"),
        say(
            "If the failure is likely to last, or to cause serious delay, trains are worked from station to "
            "station under special instructions."
        ),
    ),
    "SR 9.12(ii)": Summary(
        say("An automatic signal that stays red"),
        say(
            "When a second train reports it red with its section empty, declare it defective and have the "
            "station in rear give every train T/A 912. No train may then follow another in that block "
            "section."
        ),
    ),
    "SR 9.12(iii)": Summary(
        say("Reporting an automatic signal"),
        say("When a loco pilot reports it defective, tell the signal maintainer to attend at once."),
    ),
    "SR 9.12(v)": Summary(
        say("An automatic signal that has been put right"),
        say(
            "All who were told of the defect are told that it has been put right, and that normal working "
            "is resumed."
        ),
    ),
    "SR 9.12.1": Summary(
        say("A short failure of automatic signals"),
        say(
            "South Central Railway: until the failure counts as prolonged, trains go on passing the signals "
            "at on under GR 9.02."
        ),
    ),
    "SR 9.12.2": Summary(
        say("A prolonged failure of automatic signals"),
        say(
            "South Central Railway: once all earlier trains have arrived, both stations suspend automatic "
            "working under private numbers, and the stretch becomes one block section. Each train needs "
            "line clear and T/D 912, and its arrival is reported back."
        ),
    ),
    "GR 9.13": Summary(
        say("Moving against the direction of traffic"),
        say(
            "It is allowed only in an emergency, with the line behind the train clear to the station in rear."
        ),
    ),
    "SR 9.13": Summary(
        say("Pushing a train back"),
        say(
            "The speed is at most 10 km/h. On South Central Railway only the station in rear may permit it, "
            "under a private number, with the gates closed and no train sent after this one."
        ),
    ),
    "SR 9.13(ii)": Summary(
        say("After a breakdown"),
        say("An accident or a breakdown puts the section under absolute block: no train follows into it."),
    ),
    "SR 9.14.2": Summary(
        say("The king knob"),
        say(
            "South Central Railway: with the knob reversed, the semi-automatic signals work by themselves "
            "and their A markers are lit. With it normal, they are manual signals."
        ),
    ),
    "SR 9.14.3": Summary(
        say("Keeping the main line automatic"),
        say(
            "South Central Railway: on a double line, keep the points normal and the king knobs reversed. "
            "Lock the panel, and keep its key with you."
        ),
    ),
    "SR 9.14.4": Summary(
        say("Taking a train off the main line"),
        say(
            "South Central Railway: unlock the panel, put that direction's king knob to normal, and work "
            "the signals by hand."
        ),
    ),
    "SR 9.14.6": Summary(
        say("A semi-automatic signal at on, with its A marker out"),
        say(
            "South Central Railway: the loco pilot waits for it to clear, or for T/369(3b) and a proceed "
            "hand signal. If an AG marker is lit, he treats it as a gate signal instead."
        ),
    ),
    "GR 9.15": Summary(
        say("Passing a gate signal at on"),
        say(
            "With its A marker out, the loco pilot whistles, waits one minute by day or two by night, and "
            "draws up to the gate. He crosses on a hand signal; with the marker lit, it is passed like any "
            "automatic signal."
        ),
    ),
    "GR 9.16": Summary(
        say("Aspects behind a train"),
        say(
            "With three aspects, the signals behind a train show red, yellow and green. With four, they "
            "show red, yellow, double yellow and green."
        ),
    ),
}
