"""Turns the words of a script into the station's own names, whatever their letter case."""

import difflib
from collections.abc import Iterable
from functools import lru_cache

from app.base.errors import BadInput
from app.base.files import plain_digits
from app.base.text import Text, listed, say
from app.layout.ids import PointId
from app.layout.station import Station
from app.layout.timetables.timetable import TRAIN_NUMBER
from app.railway.faults import failable_gear
from app.railway.railway import INSTRUMENTS

FEW = 12  # so few names are worth listing in an error


class Choice:
    def __init__(self, what: Text, names: Iterable[str]) -> None:
        self._what = what
        self._names = {name.lower(): name for name in names}

    def __call__(self, word: str) -> str:
        key, word = plain_digits(word).lower(), word[:40]
        if key in self._names:
            return self._names[key]
        if 0 < len(self._names) <= FEW:
            names = listed(self._names.values())
            raise BadInput(
                "there is no {what} '{word}'; use one of: {names}", what=self._what, word=word, names=names
            )
        for near in difflib.get_close_matches(key[:40], self._names, n=1, cutoff=0.7):
            raise BadInput(
                "there is no {what} '{word}'; did you mean {name}?",
                what=self._what,
                word=word,
                name=self._names[near],
            )
        raise BadInput("there is no {what} '{word}'", what=self._what, word=word)


def one_of(word: str, *choices: str) -> str:
    return Choice(say("choice"), choices)(word)


def train_number(word: str) -> str:
    if not TRAIN_NUMBER.fullmatch(plain_digits(word)):
        raise BadInput("{text} is not a train number", text=repr(word[:40]))
    return plain_digits(word).upper()


class Names:
    def __init__(self, station: Station) -> None:
        yard = station.yard
        instruments = {name: INSTRUMENTS[each.instrument] for name, each in yard.neighbours.items()}
        self.positions = {
            f"{name}.{knob}": positions
            for name, kind in instruments.items()
            for knob, positions in kind.KNOBS.items()
        }
        self.positions |= dict.fromkeys(yard.knobs, ("normal", "reverse"))
        self.knob = Choice(say("knob"), self.positions)
        # Gear with no button is a refusal, as it would be at the panel, not a broken script.
        on_panel = (*station.buttons, *yard.signals, *yard.points)
        self.panel_button = Choice(say("button"), on_panel)
        self.button = Choice(
            say("button"),
            (*on_panel, *(f"{name}.{each}" for name, kind in instruments.items() for each in kind.BUTTONS)),
        )
        self.gear = Choice(say("gear"), failable_gear(station))
        self.gate_gear = {
            gate.id.lower(): gate.gear for gate in yard.gates.values() if PointId(gate.id) not in yard.points
        }
        gates = (gate.gear for gate in yard.gates.values() if gate.drawn)
        self.yard_gear = Choice(say("gear"), (*yard.signals, *yard.points, *yard.tracks, *gates))
        self.signal = Choice(say("signal"), yard.signals)
        self.point = Choice(say("point"), yard.points)
        self.track = Choice(say("track section"), yard.tracks)
        self.line = Choice(say("line"), yard.lines)
        self.gate = Choice(say("gate"), yard.gates)
        self.neighbour = Choice(say("neighbour"), yard.neighbours)
        self.party = Choice(
            say("party"), (*yard.neighbours, "control", "gate", "pointsman", "maintainer", "pilot")
        )


@lru_cache(maxsize=8)
def names_of(station: Station) -> Names:
    return Names(station)
