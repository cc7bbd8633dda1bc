"""What others come to ask of the Station Master. The instructor sets each going."""

from dataclasses import dataclass

from app.base.errors import Refused
from app.base.events import Spoken
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Gap, Topic
from app.base.text import Text, say
from app.layout.ids import HERE, LineId, NeighbourId, PointId
from app.layout.passages import passages_of
from app.layout.station import Station
from app.railway.railway import Railway
from app.railway.works import Restriction, Shunt


@dataclass(frozen=True)
class Asking:
    by: Staff | None  # None: the neighbour who is named
    gaps: tuple[Gap, ...] = ()


REQUESTS = {
    Topic.LINE_BLOCK: Asking(Staff.CONTROL, ("line",)),
    Topic.RESTRICTION: Asking(Staff.CONTROL, ("neighbour", "km", "speed")),
    Topic.RESTRICTION_OVER: Asking(Staff.CONTROL, ("neighbour",)),
    Topic.RELAY_ROOM: Asking(Staff.MAINTAINER),
    Topic.DISCONNECTION: Asking(Staff.MAINTAINER, ("point",)),
    Topic.RUN_ROUND: Asking(Staff.CONTROL, ("train",)),
    Topic.TRANSFER: Asking(Staff.CONTROL, ("train", "line")),
    Topic.PLACE: Asking(Staff.CONTROL, ("train", "line")),
    Topic.LONG_TRAIN: Asking(Staff.CONTROL, ("train", "metres")),
    Topic.HOME_DEFECTIVE: Asking(None, ("neighbour",)),
    Topic.HOME_RIGHTED: Asking(None, ("neighbour",)),
    Topic.HAND_OVER: Asking(Staff.RELIEVER),
}
HIS_HOME, HIS_LINE = "S1", "1"  # the neighbour's yard is not drawn


def section_km(station: Station, neighbour: NeighbourId) -> tuple[float, float]:
    ends = [
        station.km[node]
        for tile in station.block_sections[neighbour].outward
        for node in (tile.west, tile.east)
    ]
    return min(ends, default=0), max(ends, default=0)


def make_request(railway: Railway, kind: Topic, details: tuple[str, ...]) -> None:
    party = REQUESTS[kind].by or AtStation(NeighbourId(details[0]))
    text = _request(railway, kind, details)
    number = text.values.get("number")
    railway.scene.emit(
        Spoken(party, True, text, kind, "".join(details[:1]), number if isinstance(number, int) else None)
    )


def _request(railway: Railway, kind: Topic, details: tuple[str, ...]) -> Text:
    works = railway.works
    match kind, details:
        case Topic.LINE_BLOCK, (line,) if LineId(line) not in works.line_blocks:
            works.line_blocks[LineId(line)] = "asked"
            return say("The engineers need line {line}. Block it as soon as it is clear.", line=line)
        case Topic.RESTRICTION, (neighbour, km, speed):
            return _restrict(railway, NeighbourId(neighbour), km, speed)
        case Topic.RESTRICTION_OVER, (neighbour,) if works.restrictions.pop(NeighbourId(neighbour), None):
            name = railway.scene.station.yard.neighbours[NeighbourId(neighbour)].name
            return say("The restriction toward {station} is lifted.", station=name)
        case Topic.RELAY_ROOM, _ if works.relay_room == "locked":
            works.relay_room = "asked"
            return say("I need the key of the relay room, for maintenance.")
        case Topic.HAND_OVER, _ if not works.reliever_waits:
            works.reliever_waits = True
            return say("I have come to relieve you. Write up the charge book, and sign it.")
        case Topic.DISCONNECTION, (point,) if PointId(point) not in works.disconnections:
            _check_absolute(railway)
            if railway.scene.station.yard.points[PointId(point)].kind == "key_locked":
                raise Refused("point {point} has no motor to disconnect", point=point)
            works.disconnections[PointId(point)] = "asked"
            return say(
                "Here is my notice, T/351. I must disconnect point {point} for maintenance.", point=point
            )
        case Topic.HOME_DEFECTIVE, (name,) if NeighbourId(name) not in works.forewarnings:
            _check_absolute(railway, name)
            number = railway.neighbours[NeighbourId(name)].next_number()
            works.forewarnings[NeighbourId(name)] = HIS_HOME, number
            return say(
                "My home signal {signal} is defective. Warn every train: it will be taken on line {line}. "
                "Private number {number}.",
                signal=HIS_HOME,
                line=HIS_LINE,
                number=number,
            )
        case Topic.HOME_RIGHTED, (name,) if works.forewarnings.pop(NeighbourId(name), None):
            return say("My home signal has been put right.")
        case Topic.RUN_ROUND | Topic.TRANSFER | Topic.PLACE | Topic.LONG_TRAIN, (train, *rest):
            return _order_for(railway, kind, train, "".join(rest))
    raise Refused("that is so already")


def _check_absolute(railway: Railway, *names: str) -> None:
    station = railway.scene.station
    if all(station.working(name).system != "absolute" for name in names or station.yard.neighbours):
        raise Refused("that is worked only in absolute block")


def _order_for(railway: Railway, kind: Topic, train: str, detail: str) -> Text:
    station, works = railway.scene.station, railway.works
    working = next((each for each in railway.workings() if each.train == train), None)
    if working is None:
        raise Refused("there is no train {train} here", train=train)
    if kind == Topic.LONG_TRAIN:
        if train in railway.traffic.journeys:
            raise Refused("{train} has already set out", train=train)
        railway.traffic.lengths[train] = float(detail)
        return say("{train} is {metres} m long today.", train=train, metres=detail)
    _check_absolute(railway, working.origin)
    if not working.stops:
        raise Refused("{train} does not stop here", train=train)
    heading, line = station.yard.neighbours[working.origin].side.opposite, LineId(detail)
    if kind == Topic.PLACE:
        toward = HERE if working.ends_here else working.destination
        passages = (each for each in passages_of(station).possible if each.origin == working.origin)
        if working.starts_here or not any(
            each.line.id == line and (each.destination == toward if toward else each.despatch)
            for each in passages
        ):
            raise Refused("{train} could not both enter and leave line {line}", train=train, line=line)
        works.placings[train] = line
        return say(
            "Take {train} on line {line}, whatever it needs. No other will do.", train=train, line=line
        )
    gone = train in railway.traffic.journeys and not railway.traffic.journeys[train].driver.next_signal()
    if gone or any(each.agreement.granted == train for each in railway.neighbours.values()):
        raise Refused("it is too late: {train} has line clear to go on", train=train)
    # It draws out toward its destination. Its engine is run round only if it would otherwise go straight on.
    turns = (
        working.destination is not None and station.yard.neighbours[working.destination].side is not heading
    )
    back_in = station.shunt_routes(heading if turns else heading.opposite)
    if kind == Topic.TRANSFER and any(each.line and each.line.id == line for each in back_in):
        works.shunts[train] = Shunt(line, working.origin, turns)
        return say("When {train} has arrived, shunt it to line {line}.", train=train, line=line)
    if (
        kind == Topic.RUN_ROUND
        and working.type != "engine"
        and not turns
        and back_in
        and station.shunt_routes(heading)
    ):
        works.shunts[train] = Shunt(None, working.origin)
        return say("{train} ends its run with you. Run its engine round, and send it back.", train=train)
    raise Refused("the shunt signals here do not allow that move")


def _restrict(railway: Railway, neighbour: NeighbourId, km: str, speed: str) -> Text:
    station = railway.scene.station
    name, (least, most) = station.yard.neighbours[neighbour].name, section_km(station, neighbour)
    if not station.working(neighbour).gives_caution_orders:
        raise Refused("that is worked only in absolute block")
    if not least < float(km) < most:
        raise Refused("km {km} is not in the section to {station}", km=km, station=name)
    railway.works.restrictions[neighbour] = Restriction(float(km), int(speed), railway.scene.clock.now)
    return say(
        "Caution orders for all trains to {station}: {speed} km/h at km {km}, for track work.",
        station=name,
        km=km,
        speed=speed,
    )
