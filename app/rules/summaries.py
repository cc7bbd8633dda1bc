"""Our own short summary of each rule that the trainer cites. None is the rule's official text."""

from dataclasses import dataclass

from app.base.text import Text, say


@dataclass(frozen=True)
class Summary:
    title: Text
    text: Text
    practice: Text | None = None  # what the trainer also asks under this rule, though its text does not


BLOCK_MANUAL = "BWM"
BOOKS = {
    BLOCK_MANUAL: say("BWM: the Block Working Manual. Each zone prints its own, so no paragraph is cited."),
    "SWR": say(
        "SWR: Station Working Rules. Every real station has its own. The trainer uses one real station's "
        "paragraph numbers, as a pattern, at all its stations."
    ),
    "GR": say("GR: the General Rules of Indian Railways."),
    "SR": say("SR: Subsidiary Rules. Each zone makes its own, so yours may differ in number and in detail."),
}

SUMMARIES = {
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
            "A shunt may go up to the home signal on a written order only while the block section "
            "is clear, and "
            "outside it only after blocking back. Never shunt toward a line signalled for a "
            "train, nor in fog "
            "in the face of one."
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
    "GR 3.79": Summary(
        say("The calling-on signal"),
        say(
            "The train must stop first, and only then is the signal taken off. The loco pilot draws ahead "
            "ready to stop short of any obstruction."
        ),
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
    "GR 6.04": Summary(
        say("An overdue train"),
        say(
            "If a passenger train is 10 minutes overdue, or a goods train 20, tell the station in rear and "
            "Control, and find out what has happened to it."
        ),
    ),
    "GR 8.03": Summary(
        say("Line clear at a class B station"),
        say(
            "The last train must have arrived complete, and the signals must be back at on behind it. The "
            "line must be clear for the prescribed distance: on a single line, to the advanced starter at "
            "that end."
        ),
    ),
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


def summarised_as(rule: str) -> str | None:
    """The rule itself, or for a clause such as GR 9.03(1)(g), the nearest rule above it with a summary."""
    rule = rule.strip()
    while rule not in SUMMARIES and "(" in rule:
        rule = rule[: rule.rindex("(")]
    return rule if rule in SUMMARIES else None


def title_of(rule: str) -> str:
    found = summarised_as(rule)
    return str(SUMMARIES[found].title) if found else ""


def search(words: str) -> list[str]:
    """The rules whose number, title or summary holds every word, in the language now chosen or in English."""
    wanted = words.casefold().split()

    def holds(rule: str, summary: Summary) -> bool:
        text = f"{rule} {summary.title} {summary.text} {summary.title.template} {summary.text.template}"
        return all(word in text.casefold() for word in wanted)

    return [rule for rule, summary in SUMMARIES.items() if holds(rule, summary)]
