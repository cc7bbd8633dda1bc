"""What the people on the telephone are called, and how their words read in the log."""

from html import escape

from app.base.events import BellRung, Incident, Logged, Spoken
from app.base.talk.parties import AtGate, AtStation, OnTrain, Party, Staff
from app.base.text import say, tr
from app.layout.ids import NeighbourId
from app.layout.station import Station
from app.railway.scene import Scene
from app.rules.bells import BELL_CODES
from app.ui.common import theme

STAFF = {
    Staff.CONTROL: say("Control"),
    Staff.POINTSMAN: say("Pointsman"),
    Staff.MAINTAINER: say("Maintainer"),
    Staff.SITE: say("At site"),
    Staff.RELIEVER: say("Reliever"),
}


def party_name(party: Party, station: Station) -> str:
    match party:
        case AtStation(neighbour):
            return str(station.yard.neighbours[neighbour].name)
        case AtGate(gate):
            return tr("Gate {gate}", gate=gate)
        case OnTrain(train):
            return tr("Pilot of {train}", train=train)
    return str(STAFF[party])


def button_for(party: Party) -> str:
    """The gates share one button of the telephone, and so do the loco pilots."""
    return party.neighbour if isinstance(party, AtStation) else party.role


def log_line(logged: Logged, scene: Scene) -> str:
    """As HTML."""
    who, words, colour = "", "", theme.INK
    match logged.event:
        case Spoken(party, incoming, text):
            who, words = _speaker(party, incoming, scene.station), str(text)
            colour = theme.INK if incoming else theme.FAINT
        case BellRung(neighbour, code, incoming):
            who, colour = (
                _speaker(AtStation(NeighbourId(neighbour)), incoming, scene.station),
                theme.AMBER if incoming else theme.FAINT,
            )
            words = tr("bell {code}: {meaning}", code=code, meaning=BELL_CODES.get(code, "?"))
        case Incident(text=text):
            who, words, colour = tr("Incident"), str(text), theme.ALERT
    time = f"{scene.time_at(logged.time):%H:%M}"
    return (
        f'<span style="color:{theme.FAINT}">{time}</span>&nbsp; '
        f'<span style="color:{colour}"><b>{escape(who)}:</b> {escape(words)}</span>'
    )


def _speaker(party: Party, incoming: bool, station: Station) -> str:
    name = party_name(party, station)
    return name if incoming or party == Staff.SITE else tr("You to {party}", party=name)
