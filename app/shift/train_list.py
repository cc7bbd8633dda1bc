"""The list of trains at the desk: what Control, the telephone and the window would tell."""

from functools import lru_cache
from typing import Literal

from app.base.text import say
from app.layout.passages import passages_of
from app.layout.station import Station
from app.railway.railway import Railway
from app.railway.trains.journey import Journey
from app.railway.trains.stock import KMH
from app.railway.trains.train import Working
from app.railway.trains.whereabouts import whereabouts
from app.rules.authorities import OVERDUE_AFTER
from app.shift.view import TrainView

TRAINS_AHEAD = 6


def train_views(railway: Railway) -> list[TrainView]:
    """The trains that are here or waiting, and the next few."""
    waiting = {id(working) for each in railway.neighbours.values() for working in each.waiting}
    count = len(railway.traffic.journeys) + len(waiting) + len(railway.rakes.waiting) + TRAINS_AHEAD
    views, lengths, station = [], railway.traffic.lengths, railway.scene.station
    accepted = {id(each.agreement.accepted) for each in railway.neighbours.values()}
    for working in railway.workings()[:count]:
        key = id(working)
        view = _as_booked(station, working, key in waiting, key in accepted, lengths.get(working.train))
        journey = railway.traffic.journeys.get(working.train)
        if journey and journey.is_unheard and not journey.train.has_engine:
            continue  # nobody knows of it yet
        # Tomorrow's train has the same number.
        views.append(
            _running(view, journey, railway) if journey and journey.train.working is working else view
        )
    return views


@lru_cache(maxsize=256)
def _as_booked(
    station: Station, working: Working, waiting: bool, has_line_clear: bool, length: float | None
) -> TrainView:
    origin = station.yard.neighbours[working.origin]
    if working.starts_here:
        state = say("To be made up here")
    elif not waiting:
        state = say("Expected from {station}", station=origin.name)
    elif station.working(origin.id).system == "automatic":
        state = say("At {station}", station=origin.name)
    elif has_line_clear:
        state = say("At {station}; line clear given", station=origin.name)
    else:
        state = say("At {station}; needs line clear", station=origin.name)
    return TrainView(
        train=working.train,
        name=working.name,
        kind=working.stock.label,
        direction=station.direction(origin.side if working.starts_here else origin.side.opposite),
        line=working.line,
        due=working.due,
        departs=working.departs,
        state=state,
        origin=origin.id,
        destination=working.destination or passages_of(station).usual_destination(origin.id),
        stops=working.stops,
        carries_passengers=working.carries_passengers,
        length=length or working.stock.length,
        stage="offered" if waiting else "expected",
        starts_here=working.starts_here,
        ends_here=working.ends_here,
    )


def _running(view: TrainView, journey: Journey, railway: Railway) -> TrainView:
    station, train, stop, order = (
        railway.scene.station,
        journey.train,
        journey.standing_at,
        journey.driver.order,
    )
    signal, section = journey.driver.next_signal(), station.block_sections[view.origin]
    is_going_back = view.destination == view.origin == journey.facing
    behind = station.yard.section_of.get(train.head_tile) == view.origin and not is_going_back
    approaching = behind and signal is not None and (signal.is_automatic or signal is section.home)
    ours = section.home if approaching else signal if signal and not signal.is_automatic else None
    to_the_buffers = signal is None and journey.facing is None
    if journey.line and journey.facing == view.destination and not view.ends_here:
        view = view._replace(direction=station.direction(train.heading))
    view = view._replace(
        state=whereabouts(journey, station),
        stage="approaching" if approaching else "in_station" if ours or to_the_buffers else "departed",
        next_signal=ours.id if ours else None,
        tracks=frozenset(tile.track for tile, _ in train.trail if tile.track),
        disabled_at=journey.standing.km
        if stop and stop.why == "disabled" and not journey.is_unheard
        else None,
        overdue=journey.is_unheard
        and railway.scene.clock.seconds_since(journey.expected_at or 0)
        >= OVERDUE_AFTER[view.carries_passengers],
        heading=train.heading,
        length=train.stock.length,
        waits_for_orders=train.working.waits_for_orders and journey.driver.stop_is_due,
        on_line=journey.line,
        standing=train.is_at_hand and signal is ours,
        held=stop is not None and stop.why in ("signal", "overrun", "wrong_road") and signal is ours,
    )
    if not (train.has_engine or train.disabled or train.wrecked):
        return view._replace(stage="stabled", next_signal=None)
    if train.is_shunting and not train.wrecked:
        return view._replace(
            stage="shunting",
            shunt=_shunt(journey),
            next_signal=signal.id if signal else None,
            standing=train.is_at_hand,
        )
    if train.wrecked or (order and order.kind in ("shunt", "set_back")):
        return view._replace(stage="wrecked" if train.wrecked else "shunting")
    if approaching:
        metres = sum(tile.length for tile in section.tiles) - train.place_and_speed[0]
        speed = min(train.stock.top_speed, station.settings.line_speed) * KMH
        return view._replace(seconds_away=max(0, metres / speed))
    return view


def _shunt(journey: Journey) -> Literal["moving", "free", "at_vehicles", "at_signal"]:
    stop = journey.standing_at
    if stop is None or journey.driver.move == "attach":
        return "moving"
    return "at_vehicles" if stop.why == "obstruction" else "at_signal" if stop.why == "signal" else "free"
