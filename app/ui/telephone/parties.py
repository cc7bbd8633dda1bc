"""The telephone's buttons, and how what is said reads in its log."""

from datetime import datetime
from html import escape

from app.base.events import Logged
from app.base.talk.parties import AtStation, Party
from app.layout.station import Station
from app.office.actions import Said, said_in
from app.office.parties import name_of
from app.railway.scene import Scene
from app.ui.common import theme

COLOURS = {"ours": theme.FAINT, "heard": theme.INK, "bell": theme.AMBER, "incident": theme.ALERT}


def party_name(party: Party, station: Station) -> str:
    return str(name_of(party, station))


def button_for(party: Party) -> str:
    """The gates share one button of the telephone, and so do the loco pilots."""
    return party.neighbour if isinstance(party, AtStation) else party.role


def log_line(logged: Logged, scene: Scene) -> str:
    """As HTML."""
    return said_line(said_in(logged.time, logged.event.as_json(), scene.station), scene.time_at(logged.time))


def said_line(said: Said | None, time: datetime) -> str:
    if said is None:
        return ""
    who, words = escape(str(said.who)), escape(str(said.words))
    return (
        f'<span style="color:{theme.FAINT}">{time:%H:%M}</span>&nbsp; '
        f'<span style="color:{COLOURS[said.kind]}"><b>{who}:</b> {words}</span>'
    )
