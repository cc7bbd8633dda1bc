"""The kilometre of every place on the line."""

from app.layout.gear import Yard
from app.layout.ids import Heading, Node


def chainage(yard: Yard, centre: float, rises: Heading) -> dict[Node, float]:
    """Each line's middle is at the station's km; main lines carry it outward."""
    km: dict[Node, float] = {}
    for line in sorted(yard.lines.values(), key=lambda each: not each.main):
        tiles = sorted((t for track in line.tracks for t in yard.tracks[track].run), key=lambda t: t.west)
        here = centre - rises * line.length / 2000
        for tile in tiles:
            km.setdefault(tile.west, here)
            here += rises * tile.length / 1000
            km.setdefault(tile.east, here)
        for heading, tile in ((Heading.WEST, tiles[0]), (Heading.EAST, tiles[-1])):
            while ways := yard.plan.ways(tile, heading):
                tile = ways[0].tile
                km.setdefault(
                    tile.end(heading), km[tile.start(heading)] + heading * rises * tile.length / 1000
                )
    return km
