"""Chevrons on the lines that are worked in one direction only."""

from functools import partial

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from app.layout.ids import Heading
from app.layout.plan import Tile
from app.layout.station import Station
from app.ui.hardware.finish import pen
from app.ui.panel.sheet import Sheet


def one_way_tiles(station: Station) -> dict[Tile, Heading]:
    yard = station.yard
    ways = {
        tile: line.only
        for line in yard.lines.values()
        if line.only
        for track in line.tracks
        for tile in yard.tracks[track].run
    }
    for name, section in station.block_sections.items():
        if section.outward and not section.is_single_line:
            side = yard.neighbours[name].side
            ways |= dict.fromkeys(section.tiles, side.opposite) | dict.fromkeys(section.outward, side)
    return {tile: heading for tile, heading in ways.items() if tile.drawn and not tile.slope}


def add_chevrons(sheet: Sheet) -> None:
    """In the gaps between a section's slits, and where the line runs off the panel."""
    buttons = {each.at for each in sheet.yard.buttons.values()}
    for tile, heading in one_way_tiles(sheet.station).items():
        stretch, met = sheet.grid.along(tile), sheet.yard.plan.meeting(tile.east)
        if tile.track is None:
            sheet.artwork += [partial(_draw, stretch.pointAt(share), heading) for share in (0.35, 0.65)]
        elif [each.track for each in met] == [tile.track] * 2 and tile.east not in buttons:
            sheet.artwork.append(partial(_draw, stretch.p2(), heading))


def _draw(at: QPointF, heading: Heading, painter: QPainter) -> None:
    painter.setPen(pen("#dfe6dc", 1.7))
    painter.drawPolyline([at + QPointF(x * heading, y) for x, y in ((-1.8, -3.3), (1.8, 0), (-1.8, 3.3))])
