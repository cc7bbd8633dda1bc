"""Which lamp shows what, for a given view."""

from app.layout.gear import Signal, Yard
from app.layout.ids import Position
from app.layout.plan import PointEnd, Tile
from app.layout.station import Station
from app.shift.view import PanelView, PointView, SignalView
from app.ui.hardware.lamps import DARK, Light

WHITE, RED = Light("white"), Light("red")
LOCK = {"free": DARK, "locked": WHITE, "timing": Light("white", flashing=True)}
GATE = {"locked": Light("yellow"), "released": Light("red", flashing=True), "open": RED}
CRANK_HANDLE = {
    "in": Light("yellow"),
    "timing": Light("yellow", flashing=True),
    "released": Light("red", flashing=True),
    "out": RED,
}
ASPECT_LAMPS = {
    "red": ("red",),
    "yellow": ("yellow",),
    "double_yellow": ("yellow", "second_yellow"),
    "green": ("green",),
}

Legs = list[tuple[PointEnd, Position]]


def legs_leading_to(yard: Yard) -> dict[Tile, Legs]:
    """For the tiles of a point's leg, as far as the next point or joint: how that point must lie."""
    legs: dict[Tile, Legs] = {}
    for end in yard.plan.point_ends.values():
        if len(end.legs) == 1:
            continue  # a vehicle can stand on either side of a derailing switch, however it lies
        if end.at in yard.plan.slips:
            continue  # each of its four tiles is on a way that is set
        for position, tile in end.legs.items():
            while tile.track == end.track:
                legs.setdefault(tile, []).append((end, position))
                ways = yard.plan.ways(tile, end.facing)
                if not ways or ways[0].end:
                    break
                tile = ways[0].tile
    return legs


def strip(view: PanelView, tile: Tile, legs: Legs) -> Light:
    if tile.track is None or tile.track in view.fused:
        return DARK
    shown = view.tracks[tile.track]
    if shown == "white":
        return WHITE if tile in view.route_tiles else DARK
    if shown == "red":
        # A point that is not detected may lie either way, so both its legs show.
        lies = ((view.points[end.point], position) for end, position in legs)
        return DARK if any(point.detected and point.position != leg for point, leg in lies) else RED
    return DARK


def position_strip(point: PointView, leg: Position) -> Light:
    return Light("white", flashing=not point.detected) if point.position == leg else DARK


def route_lock(view: PanelView, signal: Signal) -> str:
    """A calling-on signal shares the lock lamp of the signal above it."""
    locks = {view.signals[each].lock for each in (signal.id, signal.calling_on) if each}
    return next(each for each in ("timing", "locked", "free") if each in locks)


def alarm(view: PanelView, name: str) -> Light:
    return Light("red", flashing=view.alarms[name]) if name in view.alarms else DARK


def at_rest(station: Station) -> PanelView:
    """The panel as a shift begins: key out, signals on, points normal and gates open."""
    yard = station.yard
    return PanelView(
        key_in=False,
        signals={each.id: SignalView(station.at_rest(each)) for each in yard.signals.values()},
        tracks=dict.fromkeys(yard.tracks, "dark"),
        route_tiles=frozenset(),
        points=dict.fromkeys(yard.points, PointView("N", detected=True, locked=False)),
        gates={each.id: "open" for each in yard.gates.values() if each.drawn and each.interlocked},
        crank_handles=dict.fromkeys(yard.crank_handles, "in"),
        counters=dict.fromkeys(station.counters, 0),
        collars=frozenset(),
        held=frozenset(),
        alarms={},
        line_clear=frozenset(),
        fused=frozenset(),
    )
