"""The truth of the yard, recorded beside the panel's lamps. The order of the values is the stored format."""

from typing import Any

from app.layout.ids import Heading
from app.layout.station import Station
from app.office.recording import Recording, tile_name, value_at
from app.railway.trains.motion import Piece
from app.shift.outside import Blades, Body, YardView


def truth_of(view: YardView) -> dict[str, Any]:
    truth: dict[str, Any] = {
        "yard/light": (view.night, view.fog),
        "yard/gates": view.gates,
        "yard/hand_signals": view.hand_signals,
        "yard/covered": sorted(view.covered),
        "yard/failed": sorted(view.failed),
    }
    for name, each in view.points.items():
        truth[f"blades/{name}"] = each.lie, each.last_lie, each.clamped, each.stone
    for body in view.bodies:
        if any(tile.drawn for tile in body.tiles):
            tiles, piece = [tile_name(tile) for tile in body.tiles], body.piece
            motion = piece.start, piece.speed, piece.acceleration, piece.end, piece.end_speed
            truth[f"bodies/{body.train or tiles[0]}"] = (
                (body.train, body.type, int(body.heading), tiles, body.length),
                [round(each, 3) for each in motion],
                (body.since, body.has_engine, body.propelling, body.sightings, body.wrecked),
            )
    return truth


def has_the_yard(recording: Recording) -> bool:
    """Release 0.1.0 recorded only the panel."""
    return "yard/light" in recording.lamps


def yard_at(recording: Recording, ms: int, station: Station) -> YardView:
    def group(name: str) -> dict[Any, Any]:
        return {key: value_at(changes, ms) for key, changes in recording.group(name).items()}

    panel, yard, bodies = recording.panel_at(ms, station), group("yard"), []
    tiles = {tile_name(tile): tile for tile in station.yard.plan.tiles}
    for (train, kind, heading, names, length), motion, rest in filter(None, group("bodies").values()):
        since, has_engine, propelling, sightings, wrecked = rest
        under = tuple(tiles[name] for name in names if name in tiles)
        what = train, kind, Heading(heading), under, length
        bodies.append(Body(*what, Piece(*motion), since, has_engine, propelling, tuple(sightings), wrecked))
    night, fog = yard["light"]
    return YardView(
        ms,
        night,
        fog,
        panel.signals,
        panel.markers,
        {name: Blades(*each) for name, each in group("blades").items()},
        yard["gates"],
        tuple(bodies),
        yard["hand_signals"],
        frozenset(yard["covered"]),
        frozenset(yard["failed"]),
    )
