"""Signalling that can be worked, but is not enough."""

from collections.abc import Iterator

from app.base.key_faults import KeyFault
from app.layout.dispensations import WALKING_PACE
from app.layout.gear import Neighbour, Signal
from app.layout.indicators import MOST_ARMS
from app.layout.station import BlockSection, Station


def signalling_faults(station: Station) -> Iterator[KeyFault]:
    yield from _without_routes(station)
    yield from _short_overlaps(station)
    yield from _missing_starters(station)
    yield from _too_many_arms(station)
    yield from _too_fast_for_no_overlap(station)
    for name, section in station.block_sections.items():
        yield from _missing_signals(station, station.yard.neighbours[name], section)
        yield from _short_block_overlap(station, section)


def _key(signal: Signal) -> tuple[str, str]:
    return "signals", signal.below or signal.id


def _without_routes(station: Station) -> Iterator[KeyFault]:
    for signal in station.yard.signals.values():
        if signal.fixed or signal.is_automatic:
            continue
        if signal.kind == "distant":
            inner = station.inner_distants.get(signal.id)
            if station.signal_ahead_of[signal.id] is None:
                yield KeyFault(_key(signal), "{signal} has no stop signal to warn of", signal=signal.id)
            elif inner and inner.id in station.inner_distants:
                yield KeyFault(_key(signal), "{signal} is a third distant for one signal", signal=signal.id)
        elif signal.kind == "routing":
            if not station.routes_past[signal.id]:
                yield KeyFault(_key(signal), "no route from a home signal passes {signal}", signal=signal.id)
        elif not station.routes_from[signal.id]:
            yield KeyFault(
                _key(signal),
                "no route begins at {signal}; put a signal ahead of it, or make it fixed",
                signal=signal.id,
            )


def _too_many_arms(station: Station) -> Iterator[KeyFault]:
    for name, indicator in station.indicators.items():
        if any(abs(arm) > MOST_ARMS for arm in indicator.arms.values()):
            yield KeyFault(
                ("signals", name),
                "{signal} needs more than three arms to one side; give it a theatre indicator",
                signal=name,
            )


def _short_overlaps(station: Station) -> Iterator[KeyFault]:
    """A short overlap ends in a sand hump or the like, which stands in for the distance (GR 9.06(3))."""
    for route in station.routes.values():
        if route.ahead and route.overlap == "main":
            length = sum(tile.length for section in route.overlap_sections for tile in section.tiles)
            yield from too_short(route.ahead, length, station.settings.automatic_overlap)


def _too_fast_for_no_overlap(station: Station) -> Iterator[KeyFault]:
    settings = station.settings
    for line in station.yard.lines.values():
        speed = settings.line_speed if line.main else min(settings.line_speed, settings.turnout_speed)
        if line.no_overlap and speed > WALKING_PACE:
            yield KeyFault(
                ("lines", line.id),
                "line {line} has no overlap, but trains enter it at {speed} km/h; the most is {most} km/h",
                line=line.id,
                speed=round(speed),
                most=WALKING_PACE,
            )


def _short_block_overlap(station: Station, section: BlockSection) -> Iterator[KeyFault]:
    """On single line, from the home to the last stop signal that faces it."""
    home = section.home
    if home and section.entries and section.is_single_line and home.ahead in section.tiles:
        length = sum(tile.length for tile in section.tiles[section.tiles.index(home.ahead) :])
        yield from too_short(home, length, station.settings.single_line_overlap)


def too_short(signal: Signal, length: float, needed: float) -> Iterator[KeyFault]:
    if length < needed - 0.5:
        yield KeyFault(
            _key(signal),
            "the overlap beyond {signal} is {length} m long; it must be at least {needed} m",
            signal=signal.id,
            length=round(length),
            needed=round(needed),
        )


def _missing_starters(station: Station) -> Iterator[KeyFault]:
    for route in station.routes.values():
        if route.signal.kind == "home" and route.ahead and route.ahead.kind == "advanced":
            key, names = _key(route.ahead), {"home": route.entry, "signal": route.ahead.id}
            chains = (station.chain_of.get(signal) for signal in names.values())
            if any(chain and chain.single_line for chain in chains):
                yield KeyFault(key, "there is no starter between {home} and {signal} (GR 9.04)", **names)
            else:
                yield KeyFault(key, "there is no starter between {home} and {signal}", **names)


def _missing_signals(station: Station, neighbour: Neighbour, section: BlockSection) -> Iterator[KeyFault]:
    key = ("neighbours", neighbour.id)
    if section.home is None or section.home.kind != "home":
        yield KeyFault(key, "there is no home signal for trains from {name}", name=neighbour.name)
    by_the_starters = any(route.signal.kind == "starter" for route in station.routes_to[neighbour.id])
    if not by_the_starters and (section.last_stop is None or section.last_stop.kind != "advanced"):
        yield KeyFault(key, "there is no advanced starter for trains to {name}", name=neighbour.name)
    if section.intermediate:
        length = sum(tile.length for tile in section.outward if tile.track)
        yield from too_short(section.intermediate, length, station.settings.intermediate_overlap)
    chain = station.chain(neighbour.id, outward=False)
    if chain and chain.single_line and len(chain.signals) == 2 and chain.signals[-1].kind == "home":
        yield KeyFault(
            _key(chain.signals[-1]),
            "there is no automatic signal in rear of {signal} (GR 9.04)",
            signal=chain.signals[-1].id,
        )
