"""What the people on the telephone are called."""

from app.base.talk.parties import AtGate, AtStation, GateId, NeighbourId, OnTrain, Party, Staff
from app.base.text import Value, say
from app.layout.station import Station

STAFF = {
    Staff.CONTROL: say("Control"),
    Staff.POINTSMAN: say("Pointsman"),
    Staff.MAINTAINER: say("Maintainer"),
    Staff.SITE: say("At site"),
    Staff.RELIEVER: say("Reliever"),
}


def name_of(party: Party, station: Station | None) -> Value:
    match party:
        case AtStation(neighbour):
            known = station.yard.neighbours.get(neighbour) if station else None
            return known.title if known else neighbour
        case AtGate(gate):
            return say("Gate {gate}", gate=gate)
        case OnTrain(train):
            return say("Pilot of {train}", train=train)
    return STAFF[party]


def speaker(party: Party, incoming: bool, station: Station | None) -> Value:
    name = name_of(party, station)
    return name if incoming or party == Staff.SITE else say("You to {party}", party=name)


def stored_party(word: str) -> Party:
    role, _, name = word.partition(" ")
    if name:
        return AtGate(GateId(name)) if role == AtGate.role else OnTrain(name)
    return next((each for each in Staff if each.value == word), AtStation(NeighbourId(word)))
