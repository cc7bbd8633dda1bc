"""What is seen by walking out to look: the truth, whatever the panel shows."""

from app.base.text import Text, say
from app.layout.ids import POSITION_WORDS, PointId, SignalId, TrackId
from app.railway.railway import Railway
from app.railway.staff.phrases import POSITIONS

# A listener tells these two findings by their words.
IS_CLEAR = say("{track} is clear.")
WILL_NOT_GO = say("Point {point} will not go over. Something is in its way.")
ASPECTS = {
    "red": say("red"),
    "yellow": say("yellow"),
    "double_yellow": say("double yellow"),
    "green": say("green"),
    "dark": say("no light"),
    "on": say("on"),
    "off": say("off"),
}


def seen_at_site(railway: Railway, gear: str) -> Text:
    if machine := railway.outdoors.points.get(PointId(gear)):
        if machine.lie is None:
            return say("Point {point} stands open: it is set neither way.", point=gear)
        position = POSITIONS[POSITION_WORDS[machine.lie]]
        if machine.clamped:
            return say("Point {point} lies {position}, clamped and padlocked.", point=gear, position=position)
        return say("Point {point} lies {position}, and is not clamped.", point=gear, position=position)
    if aspect := railway.lineside.aspects.get(SignalId(gear)):
        return say("{signal} shows: {aspect}.", signal=gear, aspect=ASPECTS[aspect])
    if railway.outdoors.occupancy.is_occupied(TrackId(gear)):
        return say("There are vehicles on {track}.", track=gear)
    return Text(IS_CLEAR.template, {"track": gear})
