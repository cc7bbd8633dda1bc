"""A command in plain words, as something that was done."""

from app.base.talk.parties import AtStation, NeighbourId
from app.base.text import Text, Value, listed, say
from app.layout.station import Station
from app.office.parties import name_of
from app.railway.staff.phrases import filled
from app.railway.staff.site import in_words, kind_of
from app.rules.bells import BELL_CODES
from app.rules.register_list import REGISTERS
from app.shift import commands as c
from app.shift.script import line_of
from forms.catalogue import find_form

# These tell what was asked of the panel, which failed gear may not have done.
_WITH_A_GROUP_BUTTON = {
    "WWN": say("Worked point {gear} from the panel."),
    "EWN": say("Worked point {gear} with the emergency button."),
    "EGGN": say("Pressed EGGN to put {gear} back to on."),
    "EUUYN": say("Pressed EUUYN to cancel the route from {gear}."),
    "EUYN": say("Pressed EUYN to free the section at {gear}."),
    "OYN": say("Pressed OYN to free the overlap at {gear}."),
    "GBN": say("Released {gear} from the panel."),
    "GBRN": say("Took back control of {gear}."),
    "RESET": say("Reset an axle counter with {gear}."),
}
_ALONE = {"GXYN": say("Silenced the signal alarm."), "WXYN": say("Silenced the point alarm.")}
_ON_AN_INSTRUMENT = {
    "ACKN": say("Acknowledged the buzzer of the {station} panel."),
    "COOP": say("Pressed CO-OP for {station}."),
    "TGT": say("Pressed for line clear on the {station} panel."),
    "SET": say("Pressed for the direction of traffic toward {station}."),
}
_POSITIONS = {
    "closed": say("Line closed"),
    "clear": say("Line clear"),
    "tol": say("Train on line"),
    "tgt": say("Train going to"),
    "tcf": say("Train coming from"),
    "normal": say("normal"),
    "reverse": say("reverse"),
}
_KEYS = {
    ("KEY", "in"): say("Inserted the key in the {station} instrument."),
    ("KEY", "out"): say("Took the key out of the {station} instrument."),
    ("SHUNT", "in"): say("Returned the shunt key to the {station} instrument."),
    ("SHUNT", "out"): say("Took the shunt key out of the {station} instrument."),
}


def sentence(command: c.Command, station: Station, spoken: Value | None = None) -> Text:
    """`spoken`: the words of a call, where they were recorded."""
    match command:
        case c.Key(True):
            return say("Inserted the Station Master's key.")
        case c.Key():
            return say("Took the Station Master's key out.")
        case c.Press(buttons):
            return _pressed(buttons, station)
        case c.Hold(button, down):
            return say("Held {gear} down.", gear=button) if down else say("Let {gear} up.", gear=button)
        case c.Collar(button, True):
            return say("Placed a collar on {button}.", button=button)
        case c.Collar(button):
            return say("Took the collar off {button}.", button=button)
        case c.Turn(knob, position):
            return _turned(knob, position, station)
        case c.Bell(neighbour, code):
            return say(
                "Rang {code} to {station}: “{meaning}”.",
                code=code,
                station=_neighbour(neighbour, station),
                meaning=BELL_CODES.get(code, "?"),
            )
        case c.Call(party, topic, details):
            words = spoken or filled(topic.phrase_to(party.role), details)
            return say("Said to {party}: “{words}”", party=name_of(party, station), words=words)
        case c.Look(point, clamping=True):
            return say("Went with the pointsman to see point {point} clamped.", point=point)
        case c.Inspect(gear) | c.Look(gear, False):
            return say("Went out to look at {gear}.", gear=gear)
        case c.WatchTrain(train) | c.Look(train):
            return say("Went out to watch {train} through.", train=train)
        case c.Saw(subject, seen, is_train):
            kind = "train" if is_train else kind_of(station.yard, subject)
            return say("Reported: “{words}”", words=in_words(kind, subject, seen))
        case c.ComeIn():
            return say("Came back to the panel.")
        case c.Issue(form, train):
            return handing_over(form, train)
        case c.Enter(register, None, values) if values.get("gear"):
            return say(
                "Entered {gear} in the {register}.", gear=values["gear"], register=REGISTERS[register].title
            )
        case c.Enter(register, None):
            return say("Made an entry in the {register}.", register=REGISTERS[register].title)
        case c.Enter(register):
            return say("Added to an entry in the {register}.", register=REGISTERS[register].title)
    return _instructors(command, station)


def handing_over(form: str, train: str) -> Text:
    blank = find_form(form)
    if blank.concerns == "no_train":
        return say("Signed the maintainer's notice, {form}.", form=form)
    if blank.kept_at_station:
        return say("Entered {train} in the message book, {form}.", form=form, train=train)
    if blank.concerns == "guard":
        return say("Sent {form} to the guard of {train}.", form=form, train=train)
    return say("Handed {form} to the loco pilot of {train}.", form=form, train=train)


def unread(line: str) -> Text:
    """For a line that this release has no words for."""
    return say("Gave the command “{line}”.", line=line)


def _neighbour(name: str, station: Station) -> Value:
    return name_of(AtStation(NeighbourId(name)), station)


def _pressed(buttons: tuple[str, ...], station: Station) -> Text:
    owner, names = buttons[0].rpartition(".")[0], [each.rpartition(".")[2] for each in buttons]
    if owner:
        gaps = {"station": _neighbour(owner, station), "buttons": " + ".join(names)}
        known = next((_ON_AN_INSTRUMENT[each] for each in names if each in _ON_AN_INSTRUMENT), None)
        return Text((known or say("Pressed {buttons} on the {station} instrument.")).template, gaps)
    if route := next((each for each in station.routes.values() if set(each.buttons) == set(names)), None):
        if route.line:
            return say(
                "Pressed the buttons to take off {signal}, into line {line}.",
                signal=route.entry,
                line=route.line.id,
            )
        beyond = say("the siding") if route.ends_at_buffers else _neighbour(route.exit, station)
        return say(
            "Pressed the buttons to take off {signal}, toward {place}.", signal=route.entry, place=beyond
        )
    for name in names:
        if len(names) == 2 and name in _WITH_A_GROUP_BUTTON:
            return Text(_WITH_A_GROUP_BUTTON[name].template, {"gear": listed(set(names) - {name})})
    together = " + ".join(names)
    return _ALONE.get(together) or say("Pressed {buttons}.", buttons=together)


def _turned(knob: str, position: str, station: Station) -> Text:
    owner, _, name = knob.rpartition(".")
    to, where = _POSITIONS.get(position, position), _neighbour(owner, station)
    if not owner:
        return say("Turned knob {knob} to {position}.", knob=knob, position=to)
    if (name, position) in _KEYS:
        return Text(_KEYS[name, position].template, {"station": where})
    if name == "HANDLE":
        return say("Turned the {station} handle to “{position}”.", station=where, position=to)
    return say(
        "Turned {knob} of the {station} instrument to {position}.", knob=name, station=where, position=to
    )


def _instructors(command: c.Command, station: Station) -> Text:
    match command:
        case c.Fail(gear):
            return say("The instructor failed {gear}.", gear=_neighbour(gear, station))
        case c.Repair(gear):
            return say("The instructor put {gear} right.", gear=_neighbour(gear, station))
        case c.Occupy(track, True):
            return say("The instructor stood a vehicle on {track}.", track=track)
        case c.Occupy(track):
            return say("The instructor lifted the vehicle off {track}.", track=track)
        case c.ArrangeGate(gate):
            return say("The instructor worked gate {gate}.", gate=gate)
        case c.ArrangeLineClear(name):
            return say(
                "The instructor arranged line clear from {station}.", station=_neighbour(name, station)
            )
        case c.ArrangeTrain(train):
            return say("The instructor sent {train}.", train=train)
        case c.RemoveTrain(train):
            return say("The instructor took {train} away.", train=train)
        case c.Disable(train, False):
            return say("The instructor put {gear} right.", gear=train)
        case (
            c.Disable(train)
            | c.Part(train)
            | c.LoseTailLamp(train)
            | c.SilenceCrew(train)
            | c.Reckless(train)
        ):
            return say("The instructor set trouble for {train}.", train=train)
        case c.Request():
            return say("The instructor had the staff make a request.")
        case c.SetWeather():
            return say("The instructor changed the weather or the light.")
        case c.RunTimetable(on):
            return say("The timetable was started.") if on else say("The timetable was stopped.")
    return unread(line_of(command))
