"""Lays out a station's panel. What has the least choice of place goes first."""

from functools import partial

from PySide6.QtCore import QSizeF

from app.layout.station import Station
from app.ui.panel import lineside, tracks
from app.ui.panel.control_row import add_control_row, least_width
from app.ui.panel.grid import fit_grid
from app.ui.panel.points import add_points
from app.ui.panel.sheet import Sheet
from app.ui.panel.signals import add_signals


def build_panel(station: Station, room: QSizeF) -> Sheet:
    yard = station.yard
    sheet = Sheet(station, fit_grid(yard, room, least_width(station)))
    sheet.artwork.append(partial(tracks.draw_tiles, sheet.grid))
    add_control_row(sheet)

    gates = [gate for gate in yard.gates.values() if gate.track]
    for gate in gates:
        lineside.add_road(sheet, gate)
    tracks.lay_track(sheet)
    tracks.add_route_buttons(sheet)
    add_points(sheet)
    tracks.add_strips(sheet)
    for node, kind in yard.ends.items():
        lineside.add_end(sheet, node, kind)
    add_signals(sheet)
    for gate in gates:
        if gate.button:
            lineside.add_gate_control(sheet, gate, gate.button)
    for line in yard.lines.values():
        if line.platform:
            lineside.add_platform(sheet, line)
    tracks.name_sections(sheet)
    sheet.finish_lettering()

    for neighbour in yard.neighbours.values():
        lineside.add_neighbour(sheet, neighbour)
    lineside.add_directions(sheet)
    return sheet
