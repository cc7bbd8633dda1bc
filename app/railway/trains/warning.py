"""The warning that approaching trains give a gateman in automatic territory."""

from collections.abc import Iterable

from app.layout.gear import Gate
from app.layout.station import Station
from app.railway.trains.journey import Journey


def is_warned(gate: Gate, journeys: Iterable[Journey], station: Station) -> bool:
    """A train is on the crossing, or near and coming. One that stands in the station does not count."""
    gate_km = station.km_at(station.yard.plan.meeting(gate.at)[-1])
    for journey in journeys:
        train = journey.train
        if train.is_standing and (journey.line or train.disabled or train.wrecked):
            under = {tile.start(train.heading) for tile, _ in list(train.trail)[1:]}
            if under.isdisjoint(gate.nodes):
                continue
        ahead = (gate_km - journey.standing.km) * 1000 * train.heading * station.km_rises
        has_passed = train.trail[0][0].start(train.heading)[0] * train.heading >= gate.at[0] * train.heading
        if not has_passed and ahead <= station.settings.gate_warning:
            return True
    return False
