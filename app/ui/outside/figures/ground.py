"""What lies still in a picture of the yard: its track, roads, platforms and buildings."""

from collections.abc import Iterator, Sequence
from random import Random

from PySide6.QtGui import QColor

from app.layout.gear import Line
from app.layout.plan import Tile
from app.layout.station import Station
from app.ui.hardware.finish import faded
from app.ui.outside.art import FOG, Art, Place
from app.ui.outside.figures import country
from app.ui.outside.figures.track import BALLAST, EARTH, RAIL, SLEEPER
from app.ui.outside.plan import Plan

Stretch = tuple[Place, Place]
LAMPLIGHT = 0.16
PICKED_OUT = "#fffbe3"


def stretches(art: Art, station: Station, plan: Plan) -> Iterator[Stretch]:
    for tile in station.yard.plan.tiles:
        if tile.drawn and plan.shows(tile.west) and plan.shows(tile.east):
            west, east = plan.at(tile.west), plan.at(tile.east)
            if west[0] < art.right and east[0] > art.left:
                yield west, east
    for neighbour in station.yard.neighbours.values():
        for x, y in map(plan.at, filter(plan.shows, neighbour.edges)):
            while x * neighbour.side < art.right:
                yield (x, y), (x + neighbour.side * plan.column, y)
                x += neighbour.side * plan.column


def surroundings(art: Art, station: Station, plan: Plan) -> None:
    size, dice = plan.size, Random(5)
    country.landscape(art, plan.horizon, min(0.8, size / 9))
    country.tufts(art, 0, plan.horizon - 20)
    berths = [_berth(station, plan, each) for each in station.yard.lines.values()]
    middle = sum(west[0] + east[0] for west, east in berths) / (2 * len(berths) or 1)
    back = plan.horizon - 3.2 * size
    with art.away(35):
        for n in range(-30, 30):
            x = middle + (n + dice.random()) * 17 * size
            if abs(x - middle) > 34 * size and abs(x) < art.right + 40 and dice.random() < 0.6:
                with art.at(x, back + dice.uniform(0, 1.5) * size, size * dice.uniform(0.8, 1.15)):
                    (country.tree if n % 3 else country.palm)(art)
    with art.away(20, 0.25), art.at(middle, back, size * 1.15):
        country.station_building(art)
    with art.at(middle + 24 * size, back, size * 2.9):
        country.name_board(art, station.name)


def permanent_way(art: Art, station: Station, plan: Plan, picked_out: Sequence[Tile] = ()) -> None:
    size, laid = plan.size, list(stretches(art, station, plan))
    with art.away(8, LAMPLIGHT):
        for stretch in laid:
            art.line(EARTH, 5.6 * size, *stretch)
        picked = [(plan.at(tile.west), plan.at(tile.east)) for tile in picked_out]
        for stretch in picked:
            art.line(QColor(PICKED_OUT), 4.4 * size, *stretch, flat=True)
        for stretch in laid:
            art.line(BALLAST, 3.3 * size, *stretch)
        for stretch in picked if art.night else ():  # by his hand lamp
            art.line(QColor("#8f8470"), 3.3 * size, *stretch, flat=True)
        for gate in station.yard.gates.values():
            if gate.drawn:
                x, back = plan.at(gate.at)[0], plan.horizon
                art.shape(
                    "#666b70",
                    ((x - 3 * size, 0), (x + 3 * size, 0), (x + 1.8 * size, back), (x - 1.8 * size, back)),
                )
        for (x0, y0), (x1, y1) in laid:
            count = max(1, round(abs(x1 - x0) / size / 1.25))
            for share in ((n + 0.5) / count for n in range(count)):
                x, y = x0 + (x1 - x0) * share, y0 + (y1 - y0) * share
                art.box(x - 0.28 * size, y - 1.15 * size, 0.56 * size, 2.3 * size, SLEEPER)
        for (x0, y0), (x1, y1) in laid:
            for up in (-0.62 * size, 0.62 * size):
                art.line(RAIL, 0.32 * size, (x0, y0 + up), (x1, y1 + up))
        for node, kind in station.yard.ends.items():
            if plan.shows(node):
                with art.at(*plan.at(node), size):
                    _end(art, kind)
    for line in station.yard.lines.values():
        if line.platform and plan.shows(station.yard.tracks[line.tracks[0]].run[0].west):
            _platform(art, plan, _berth(station, plan, line), 1 if line.platform == "above" else -1)
    if art.fog:
        art.wash((0, faded(FOG[art.night], 0.2)), (plan.horizon, faded(FOG[art.night], 0.55)))


def _berth(station: Station, plan: Plan, line: Line) -> Stretch:
    tiles = [tile for track in line.tracks for tile in station.yard.tracks[track].run]
    return plan.at(min(tile.west for tile in tiles)), plan.at(max(tile.east for tile in tiles))


def _end(art: Art, kind: str) -> None:
    if kind == "sand_hump":
        art.disc(0, 0.2, 3.2, "#d8b56a", 0.55)
        art.disc(-0.3, 0.7, 2.3, "#ecd08d", 0.5)
    else:
        art.box(-0.5, -1.3, 1, 3.8, "#24282b")
        art.box(-0.8, 1.2, 1.6, 1.3, "#dc2f26")


def _platform(art: Art, plan: Plan, berth: Stretch, side: int) -> None:
    ((west, y), (east, _)), size = berth, plan.size
    west, east = west + (east - west) * 0.1, east - (east - west) * 0.1
    foot = y + (2 if side > 0 else -6) * size
    with art.away(8, 0.35):
        art.box(west, foot, east - west, size, country.BRICK)
        art.box(west, foot + size, east - west, 3 * size, "#e6dcc6")
        art.box(west, foot + (1 if side > 0 else 3.55) * size, east - west, 0.45 * size, "#f6c928")
        lamps = max(1, int((east - west) / 12 / size))
        for n in range(lamps):
            with art.at(west + (east - west) * (n + 0.4) / lamps, foot + 2.2 * size, size):
                art.box(2, 0.3, 3, 0.7, "#3d6b63", 0.2)
                country.lamp_post(art)
