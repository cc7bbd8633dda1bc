"""Shunting that Control has ordered: running an engine round, or taking a train to another line."""

from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import say, tr
from app.layout.ids import NeighbourId
from app.layout.route import Route
from app.layout.station import Station
from app.railway.block_view import UfsbiView
from app.railway.staff.telephone import NEXT_NUMBER
from app.railway.trains.stock import ENGINE
from app.rules.authorities import REAR, SHUNTING_ORDER
from app.rules.requirements.shunting import (
    BLOCK_BACK_REMOVED,
    BLOCKED_BACK_FOR_SHUNT,
    SHUNTING_DONE,
    SHUNTING_ORDER_TRUE,
)
from app.shift.commands import Call, Issue
from app.shift.paperwork import signature
from app.shift.view import TrainView
from app.training.model.duties.change_of_working import wait_for_the_last_train
from app.training.model.duties.particulars import fill
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight

TO_SPARE = 45  # metres that a shunt needs behind a shunt signal, beyond its own length


def shunting_duties(road: Road) -> Duties:
    sight, notes = road.sight, road.sight.notes
    for train in sight.here:
        if OnTrain(train.train) in notes.spoken_to and train.train in notes.shunts:
            yield Advice(say("Wait for the loco pilot of {train} to answer.", train=train.train))
        elif train.stage == "shunting" and train.shunt:
            yield from _next_move(road, train)
        elif train.train in notes.shunts and _can_begin(sight, train):
            yield from _begin(sight, train)
    if notes.blocked_back and not any(
        each.stage == "shunting" or each.train in notes.shunts for each in sight.here
    ):
        for name in map(NeighbourId, notes.blocked_back):
            if not sight.is_recent(notes.said(AtStation(name), Topic.REMOVE_BLOCK)):
                station = sight.station.yard.neighbours[name].name
                text = say("Shunting is over. Remove the block with {station}.", station=station)
                yield Advice(
                    text, Call(AtStation(name), Topic.REMOVE_BLOCK, (NEXT_NUMBER,)), BLOCK_BACK_REMOVED
                )


def _can_begin(sight: Sight, train: TrainView) -> bool:
    """It is in complete, and has the station to itself."""
    notes, view = sight.notes, sight.instruments[train.origin]
    counted_in = isinstance(view, UfsbiView) and view.line_free and not sight.is_suspended(train.origin)
    others = any(each.stage in ("approaching", "in_station") for each in sight.trains if each is not train)
    is_in = train.train in notes.arrived and train.standing and (counted_in or not sight.is_in_doubt(train))
    return is_in and not (others or notes.given or notes.obtained)


def _begin(sight: Sight, train: TrainView) -> Duties:
    station, notes, line = sight.station, sight.notes, sight.notes.shunts[train.train]
    ends = [train.destination] if line else [train.destination, train.origin]
    outside = [name for name in ends if _room(station, name) < (train.length if line else ENGINE) + TO_SPARE]
    for name in outside:
        neighbour = station.yard.neighbours[name]
        if name in notes.blocked_back:
            continue
        if sight.has_a_train(name) or sight.is_recent(notes.said(AtStation(name), Topic.BLOCK_BACK)):
            yield wait_for_the_last_train(neighbour)
        else:
            text = say(
                "{train} will reach into the {station} section. Block it back first.",
                train=train.train,
                station=neighbour.name,
            )
            yield Advice(
                text, Call(AtStation(name), Topic.BLOCK_BACK, (NEXT_NUMBER,)), BLOCKED_BACK_FOR_SHUNT
            )
        return
    last_stops = [signal for name in outside if (signal := station.block_sections[name].last_stop)]
    values = fill(sight, SHUNTING_ORDER, train, last_stops) | {"station_master": signature(station)}
    if line:
        moves = [tr("Draw ahead clear of the points"), tr("Set back on to line {line}", line=line)]
    else:
        moves = [tr("Detach the engine"), tr("Run round the train"), tr("Attach the engine")]
    values |= {f"moves{n if n > 1 else ''}": move for n, move in enumerate(moves, 1)}
    if outside:
        values |= {"block": "back", "private_number": str(notes.blocked_back[outside[0]])}
    text = say("Fill in {form} for {train}, and hand it over.", form=SHUNTING_ORDER, train=train.train)
    yield Advice(text, Issue(SHUNTING_ORDER, train.train, values), SHUNTING_ORDER_TRUE)


def _room(station: Station, neighbour: NeighbourId) -> float:
    """Metres between the shunt signal and the last stop signal at that end."""
    last_stop, side = station.block_sections[neighbour].last_stop, station.yard.neighbours[neighbour].side
    back_in = station.shunt_routes(side.opposite)
    return (
        abs(station.km[back_in[0].signal.at] - station.km[last_stop.at]) * 1000
        if back_in and last_stop
        else 0
    )


def _next_move(road: Road, train: TrainView) -> Duties:
    sight, number = road.sight, train.train
    job, rake = sight.notes.shunts.get(number), sight.train(number + REAR)
    forward = train.heading is sight.station.yard.neighbours[train.destination].side
    if train.shunt == "moving":
        yield Advice(say("Watch {train} make its move.", train=number))
        return
    if number in sight.notes.order_too_short and not rake and (forward or train.on_line):
        text = say(
            "The order of {train} does not go far enough. Bring it back, and begin again.", train=number
        )
        yield Advice(
            text,
            Call(OnTrain(number), Topic.SHUNT_OVER if train.on_line else Topic.SET_BACK),
            SHUNTING_ORDER_TRUE,
        )
        return
    if train.shunt == "at_signal":
        yield from _signal_the_move(road, train, job or (rake.on_line if rake and forward else None))
        return
    if train.shunt == "at_vehicles":
        topic, text = Topic.ATTACH, say("Have {train} close up and attach.", train=number)
    elif not train.on_line:
        topic, text = (
            Topic.SET_BACK,
            say("{train} is behind the shunt signal. Have it change ends.", train=number),
        )
    elif job == "" and forward and not rake:
        topic, text = Topic.DETACH, say("Have the engine of {train} detached.", train=number)
    elif rake or (job and job != train.on_line):
        topic, text = Topic.DRAW_OUT, say("Have {train} draw out.", train=number)
    else:
        topic, text = (
            Topic.SHUNT_OVER,
            say("The shunting is done. Take the papers back from {train}.", train=number),
        )
    yield Advice(text, Call(OnTrain(number), topic), SHUNTING_ORDER_TRUE)


def _signal_the_move(road: Road, train: TrainView, line: str | None) -> Duties:
    """With no line given, any clear one by which the engine can go round."""
    sight, signal = road.sight, train.next_signal
    assert signal is not None
    routes = sight.station.routes_from[signal]
    if train.on_line:
        wanted = [each for each in routes if each.ahead and each.ahead.kind == "advanced"]
    elif line:
        wanted = [each for each in routes if each.line and each.line.id == line]
    else:
        through = {r.from_line for r in sight.station.routes.values() if r.signal.faces is train.heading}
        wanted = [each for each in routes if each.line and each.line in through and sight.is_clear(each.line)]
    usable = [each for each in wanted if _can_be_had(sight, train, each)]
    route = sight.route_from(signal) or min(
        usable, key=lambda each: list(each.points.values()).count("R"), default=None
    )
    if route is None:
        yield Advice(say("Wait until the road is free for {train}.", train=train.train))
        return
    text = say("Take off {signal} for {train}.", signal=signal, train=train.train)
    yield from road.take_off(train, route, text, SHUNTING_DONE)


def _can_be_had(sight: Sight, train: TrainView, route: Route) -> bool:
    """The route that it came by stays lit under it, and is no bar."""
    others = (each for each in sight.routes_set if each is not route and train.tracks.isdisjoint(each.tracks))
    points = sight.panel.points
    return not any(map(route.is_against, others)) and all(
        points[point].position == lie or point in sight.failed or sight.can_throw(point)
        for point, lie in route.all_points.items()
    )
