"""How long a train takes over a block section."""

from app.layout.ids import NeighbourId
from app.layout.station import Station
from app.layout.timetables.timetable import TrainType
from app.railway.trains.standing import SHORTEST_STOP
from app.railway.trains.stock import KMH, STOCK

FOR_THE_TURNOUT = 90  # seconds lost by a stopping train, taking the loop slowly


def section_time(station: Station, neighbour: NeighbourId, kind: TrainType, stops: bool) -> int:
    """Seconds, with time for starting and for each halt."""
    stock = STOCK[kind]
    speed = min(stock.top_speed, station.settings.line_speed) * KMH
    starting, stopping = speed / (2 * stock.acceleration), speed / (2 * stock.braking)
    tiles = station.block_sections[neighbour].tiles
    halts = sum(tile.east in station.yard.halts for tile in tiles) if stock.calls_at_halts else 0
    seconds = station.yard.neighbours[neighbour].distance / speed + starting
    seconds += halts * (stopping + SHORTEST_STOP + starting)
    return round(seconds + (stopping + FOR_THE_TURNOUT if stops else 0))
