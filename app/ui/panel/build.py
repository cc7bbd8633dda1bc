"""Lays out a station's panel. What has the least choice of place goes first."""

from functools import partial

from PySide6.QtCore import QSizeF

from app.layout.station import Station
from app.ui.panel import gates, line_ends, lineside, tracks
from app.ui.panel.control_row import add_control_row, least_width
from app.ui.panel.grid import Grid, fit_grid
from app.ui.panel.labels import add_labels
from app.ui.panel.one_way import add_chevrons
from app.ui.panel.points import add_points
from app.ui.panel.section_signals import add_section_signals
from app.ui.panel.sheet import Sheet
from app.ui.panel.signals import add_signals


def grid_for(station: Station, room: QSizeF, row_apart: float | None = None) -> Grid:
    return fit_grid(station.yard, room, least_width(station), line_ends.plate_widths(station), row_apart)


def build_panel(station: Station, room: QSizeF, row_apart: float | None = None) -> Sheet:
    """`row_apart` is the width of a place of its own in which the button row is shown."""
    yard = station.yard
    plates = line_ends.plate_widths(station)
    sheet = Sheet(station, grid_for(station, room, row_apart))
    sheet.artwork.append(partial(tracks.draw_tiles, sheet.grid))
    add_control_row(sheet)

    crossings = [gate for gate in yard.gates.values() if gate.drawn]
    for gate in crossings:
        gates.add_road(sheet, gate)
    tracks.lay_track(sheet)
    for neighbour in yard.neighbours.values() if plates else ():
        line_ends.add_plates(sheet, neighbour, plates[neighbour.side])
    add_chevrons(sheet)
    add_section_signals(sheet)
    tracks.add_route_buttons(sheet)
    add_points(sheet)
    tracks.add_strips(sheet)
    for node, kind in yard.ends.items():
        lineside.add_end(sheet, node, kind)
    add_signals(sheet)
    for gate in crossings:
        if gate.button:
            gates.add_gate_control(sheet, gate, gate.button)
        elif gate.interlocked:
            gates.add_section_lamp(sheet, gate)
    for line in yard.lines.values():
        if line.platform:
            lineside.add_platform(sheet, line)
    add_labels(sheet)
    tracks.name_sections(sheet)
    sheet.finish_lettering()

    if not plates:
        for neighbour in yard.neighbours.values():
            lineside.add_neighbour(sheet, neighbour)
        for neighbour in yard.neighbours.values():
            lineside.add_direction(sheet, neighbour)
    return sheet
