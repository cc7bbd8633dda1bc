"""The tiles, and the track that is printed across them with its slit lamps and route buttons."""

from collections.abc import Iterator
from functools import partial
from math import ceil, floor

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter, QPainterPath

from app.base.text import tr
from app.layout.gear import Track
from app.layout.ids import Heading
from app.ui.hardware.buttons import RADIUS, Button
from app.ui.hardware.finish import BLACK, FACE, SEAM, SMALL_PRINT, casing, faded, grown, line, mixed, pen
from app.ui.hardware.lamps import Slit
from app.ui.hardware.lettering import Label
from app.ui.panel import indications, tips
from app.ui.panel.grid import BAND, Grid, step_along
from app.ui.panel.one_way import one_way_tiles
from app.ui.panel.sheet import ABOVE, BELOW, Sheet

SLIT = 4.6


def draw_tiles(grid: Grid, painter: QPainter) -> None:
    casing(painter, grid.whole)
    area = grid.mosaic
    painter.setClipRect(area)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    # The track runs through the middle of a tile, so the seams lie half a row off.
    corner = grid.origin - QPointF(0, grid.row / 2)
    start, end = area.topLeft() - corner, area.bottomRight() - corner
    columns = range(floor(start.x() / grid.column), ceil(end.x() / grid.column))
    rows = range(floor(start.y() / grid.row), ceil(end.y() / grid.row))
    # No two mouldings are quite the same shade.
    shades = [mixed(FACE, "white", share) for share in (0, 0.035, 0.015, 0.05, 0.025)]
    for x in columns:
        for y in rows:
            tile = QRectF(corner.x() + x * grid.column, corner.y() + y * grid.row, grid.column, grid.row)
            painter.fillRect(tile, shades[(x * x * 3 + y * 7 + x * y) % len(shades)])
    xs = [corner.x() + x * grid.column for x in columns]
    ys = [corner.y() + y * grid.row for y in rows]
    pixel = 1 / painter.transform().m11()
    for colour, shift in ((faded("white", 0.3), pixel), (faded(SEAM, 0.75), 0)):
        for across in xs:
            painter.fillRect(QRectF(across + shift, area.top(), pixel, area.height()), colour)
        for down in ys:
            painter.fillRect(QRectF(area.left(), down + shift, area.width(), pixel), colour)


def lay_track(sheet: Sheet) -> None:
    grid, plan = sheet.grid, sheet.yard.plan
    band = QPainterPath()
    for tile in plan.tiles:
        if not tile.drawn:
            continue
        stretch = grid.along(tile)
        sheet.take_line(stretch, BAND)
        band.moveTo(stretch.p1())
        band.lineTo(stretch.p2())
        # Running on into the next tile fills the corner of a bend, and leaves no hairline between tiles.
        for way in plan.ways(tile, Heading.EAST):
            if way.tile.drawn:
                band.moveTo(stretch.center())
                band.lineTo(stretch.p2())
                band.lineTo(grid.along(way.tile).center())
    edges = [(each, grid.at(node)) for each in sheet.yard.neighbours.values() for node in each.edges]
    for neighbour, edge in edges:
        frame = grid.mosaic.right() if neighbour.side is Heading.EAST else grid.mosaic.left()
        run_out = QLineF(edge - QPointF(neighbour.side, 0), QPointF(frame, edge.y()))
        if run_out.length() < 4 * grid.column and not grid.plated:
            sheet.take_line(run_out, BAND)
            band.moveTo(run_out.p1())
            band.lineTo(run_out.p2())
    sheet.artwork.append(partial(_draw_band, band, _joints(sheet)))


def _joints(sheet: Sheet) -> list[QLineF]:
    joints = []
    for node in sheet.yard.plan.nodes:
        tiles = [tile for tile in sheet.yard.plan.meeting(node) if tile.drawn]
        if len({tile.track for tile in tiles}) > 1:
            out, reach = sheet.grid.out_from(node, tiles[0]), BAND / 2 + 2.5
            joints.append(QLineF(step_along(out, 0, reach), step_along(out, 0, -reach)))
    return joints


def _draw_band(band: QPainterPath, joints: list[QLineF], painter: QPainter) -> None:
    painter.strokePath(band, pen(BLACK, BAND, flat=True))
    for joint in joints:
        line(painter, joint.p1(), joint.p2(), pen(BLACK, 4.6, flat=True))
        line(painter, joint.p1(), joint.p2(), pen("#dfe6dc", 1.8, flat=True))


def add_route_buttons(sheet: Sheet) -> None:
    for each in sheet.yard.buttons.values():
        button = Button(each.id, sheet.grid.at(each.at), "grey" if each.short else "white")
        sheet.take(grown(button.body, 1))
        sheet.add_button(button, tips.route_button(sheet.station, each))
        sheet.name_button(button, (ABOVE, BELOW))


def add_strips(sheet: Sheet) -> None:
    """After the buttons, as a slit stops short of one that sits on the track."""
    legs = indications.legs_leading_to(sheet.yard)
    buttons = {(round(each.centre.x()), round(each.centre.y())) for each in sheet.controls.values()}
    for track in sheet.yard.tracks.values():
        for tile in track.tiles:
            stretch, margins = sheet.grid.along(tile), []
            for node in (tile.west, tile.east):
                at, fork = sheet.grid.at(node), sheet.yard.plan.point_ends.get(node)
                if (round(at.x()), round(at.y())) in buttons:
                    margins.append(RADIUS + 4.5)
                else:
                    margins.append(12.5 if fork and tile is not fork.toe and tile.slope else 7)
            slit = QLineF(step_along(stretch, margins[0]), step_along(stretch, stretch.length() - margins[1]))
            sheet.fit(
                Slit(slit, SLIT),
                partial(indications.strip, tile=tile, legs=legs.get(tile, [])),
                partial(tips.track_now, sheet.station, track=track.id),
                ("track", track.id),
            )


def name_sections(sheet: Sheet) -> None:
    roads = {node for gate in sheet.yard.gates.values() if gate.toward for node in gate.nodes}
    one_way = one_way_tiles(sheet.station)

    def by_a_road(track: Track) -> bool:
        return bool(roads & {track.run[0].west, track.run[-1].east})

    # A short section has the least choice of place, so it chooses first.
    for track in sorted(sheet.yard.tracks.values(), key=lambda each: (len(each.tiles), not by_a_road(each))):
        berth, text = sheet.yard.line_of.get(track.id), str(track.id)
        if berth and track.id == berth.tracks[len(berth.tracks) // 2]:
            text = tr(
                "{track} · Line {line} · {length} m", track=text, line=berth.id, length=round(berth.length)
            )
            if Label(text, 11).width > (len(track.run) - 2) * sheet.grid.column:
                text = tr("{track} · Line {line}", track=track.id, line=berth.id)
        label = Label(text, 11, colour=SMALL_PRINT)
        side = 1
        if not berth and (heading := one_way.get(track.run[0])):
            # Names side by side would run together: the section at a signal's foot is named on its side.
            entry = (track.run[0] if heading is Heading.EAST else track.run[-1]).start(heading)
            side = -heading if sheet.yard.stop_signal(entry, heading) else heading
        sheet.letter(label, _along(sheet.grid, track, label, side))


def _along(grid: Grid, track: Track, label: Label, best_side: int) -> Iterator[QPointF]:
    """Places beside a section, from the middle of its main run outward."""
    run = track.run
    west, length = grid.at(run[0].west).x(), len(run) * grid.column
    slack, close = max(0, length - label.width) / 2, (BAND + label.rect.height()) / 2 + 3
    reach = int(min(length / 2 - 1, 96) // 3)
    other_side = 14 if len(run) > 1 else 140
    # Past a joint, the name would seem to be the next section's.
    costs = [
        (
            abs(shift) + 20 * max(0, abs(shift) - slack) + cost + (0 if side == best_side else other_side),
            shift,
            side,
            away,
        )
        for shift in range(-3 * reach, 3 * reach + 1, 3)
        for away, cost in ((0, 0), (4.5, 30), (8, 90), (28, 400))
        for side in (1, -1)
    ]
    for _, shift, side, away in sorted(costs):
        tile, share = divmod((length / 2 + shift) / grid.column, 1)
        level = grid.along(run[int(tile)]).pointAt(share).y()
        yield QPointF(west + length / 2 + shift, level + side * (close + away))
