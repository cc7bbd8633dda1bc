"""Where a train is, in words."""

from app.base.text import Text, say
from app.layout.ids import SignalId
from app.layout.station import Station
from app.railway.trains.journey import Journey
from app.railway.trains.stock import KMH


def whereabouts(journey: Journey, station: Station) -> Text:
    train, stop = journey.train, journey.standing_at
    if train.wrecked:
        return say("Disabled after an accident")
    if journey.is_unheard:
        due = f"{journey.expected_time:%H:%M}"
        return say("In the section; should be through it at {time}", time=due)
    if stop is None:
        speed = max(1, round(train.place_and_speed[1] / KMH))  # else it would be "moving at 0 km/h"
        toward = station.yard.section_of.get(train.head_tile)
        if toward is None:
            return say("Moving in the station at {speed} km/h", speed=speed)
        name = station.yard.neighbours[toward].name
        if train.heading is station.yard.neighbours[toward].side:
            return say("On the way to {station} at {speed} km/h", station=name, speed=speed)
        return say("Coming from {station} at {speed} km/h", station=name, speed=speed)
    match stop.why:
        case "booked" if train.working.waits_for_orders:
            return say("On line {line}, waiting for orders", line=journey.line or "")
        case "booked" if train.working.ends_here:
            return say("Has ended its run on line {line}", line=journey.line or "")
        case "buffers":
            return say("At the buffers")
        case "wrong_road":
            return say("Stopped at {signal}: wrong road", signal=stop.place)
        case "disabled":
            return say("Disabled at km {km}", km=journey.standing.km)
        case "crossing":
            return say("At gate {gate}, waiting for the hand signal", gate=stop.place)
        case "stabled" if not journey.line:
            return say("Stabled in the siding")
        case "stabled":
            return say("Vehicles on line {line}, with no engine", line=journey.line or "")
        case "shunted":
            return say("Shunting; waiting for orders")
        case "limit":
            return say("Shunting; stopped short of {signal}", signal=stop.place)
        case "station_limit":
            return say("Behind {signal}, waiting for the hand signal", signal=stop.place)
        case "stop_km":
            return say("Stopped at km {km}, as ordered", km=journey.standing.km)
        case "booked":
            return say("Booked stop on line {line}", line=journey.line or "")
        case "halt":
            return say("Calling at {halt}", halt=stop.place)
        case "gate":
            return say("Held at the signal of gate {gate}", gate=stop.place)
        case "overrun":
            return say("Stopped beyond {signal}; needs T/369(3b)", signal=stop.place)
        case "signal" if SignalId(str(stop.place)) in journey.driver.permits:
            return say("At {signal}, waiting for the hand signal", signal=stop.place)
        case "signal" if journey.line:
            return say("On line {line}, waiting for {signal}", line=journey.line, signal=stop.place)
        case "signal":
            return say("Waiting at {signal}", signal=stop.place)
    return say("Stopped short of an obstruction")
