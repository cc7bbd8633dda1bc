"""What others come to ask of the Station Master. The instructor sets each going."""

from app.base.errors import Refused
from app.base.events import Spoken
from app.base.text import Text, say
from app.layout.ids import LineId, NeighbourId
from app.layout.station import Station
from app.railway.railway import Railway
from app.railway.works import Restriction
from app.rules.authorities import CAUTION_ORDER

REQUESTS = {
    "line-block": ("line",),
    "restriction": ("neighbour", "km", "speed"),
    "restriction-over": ("neighbour",),
    "relay-room": (),
}


def section_km(station: Station, neighbour: NeighbourId) -> tuple[float, float]:
    ends = [
        station.km[node]
        for tile in station.block_sections[neighbour].outward
        for node in (tile.west, tile.east)
    ]
    return min(ends, default=0), max(ends, default=0)


def make_request(railway: Railway, kind: str, details: tuple[str, ...]) -> None:
    party = "maintainer" if kind == "relay-room" else "control"
    railway.scene.emit(Spoken(party, True, _request(railway, kind, details), kind, "".join(details[:1])))


def _request(railway: Railway, kind: str, details: tuple[str, ...]) -> Text:
    works = railway.works
    match kind, details:
        case "line-block", (line,) if LineId(line) not in works.line_blocks:
            works.line_blocks[LineId(line)] = "asked"
            return say("The engineers need line {line}. Block it as soon as it is clear.", line=line)
        case "restriction", (neighbour, km, speed):
            return _restrict(railway, NeighbourId(neighbour), km, speed)
        case "restriction-over", (neighbour,) if works.restrictions.pop(NeighbourId(neighbour), None):
            name = railway.scene.station.yard.neighbours[NeighbourId(neighbour)].name
            return say("The restriction toward {station} is lifted.", station=name)
        case "relay-room", _ if works.relay_room == "locked":
            works.relay_room = "asked"
            return say("I need the key of the relay room, for maintenance.")
    raise Refused("that is so already")


def _restrict(railway: Railway, neighbour: NeighbourId, km: str, speed: str) -> Text:
    station = railway.scene.station
    name, (least, most) = station.yard.neighbours[neighbour].name, section_km(station, neighbour)
    if station.yard.neighbours[neighbour].is_automatic or CAUTION_ORDER not in station.book.forms:
        raise Refused("caution orders are worked only in absolute block, with T/409 in the rule book")
    if not least < float(km) < most:
        raise Refused("km {km} is not in the section to {station}", km=km, station=name)
    railway.works.restrictions[neighbour] = Restriction(float(km), int(speed), railway.scene.clock.now)
    return say(
        "Caution orders for all trains to {station}: {speed} km/h at km {km}, for track work.",
        station=name,
        km=km,
        speed=speed,
    )
