"""What the panel and the instruments showed, and where the trains were, as stored with a result."""

import json
import zlib
from bisect import bisect_right
from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

from app.base.errors import BadInput
from app.layout.plan import Tile
from app.layout.station import Station
from app.railway.block_view import BlockView
from app.shift.view import PanelView, PointView, SignalView

VERSION = 2  # 1 had neither the block instruments nor the review
Face = TypeVar("Face", bound=BlockView)
Changes = list[tuple[int, Any]]  # each value stands from its time until the next

# Spelt out, and not taken from PanelView, because these names are the stored format.
_PLAIN = ("tracks", "gates", "crank_handles", "counters", "alarms")
_SETS = ("collars", "held", "line_clear", "fused", "gate_keys", "knobs_reversed")


@dataclass(frozen=True)
class Recording:
    """Times are milliseconds since the shift began."""

    length: int
    lamps: dict[str, Changes]  # by "group" or "group/name"; None where the name was absent
    trains: list[tuple[str, list[tuple[int, float]]]]  # for each run, the km of the train's head
    places: list[tuple[float, str, str]]  # km, and the name in English and Hindi: the station comes first
    review: dict[str, Any] | None = None  # as stored_review.py packs it

    def pack(self) -> bytes:
        stored = {"version": VERSION, **vars(self)}
        return zlib.compress(json.dumps(stored, separators=(",", ":")).encode("utf-8"))

    @classmethod
    def unpack(cls, packed: bytes) -> Self:
        try:
            stored = json.loads(zlib.decompress(packed))
            if stored["version"] > VERSION:
                raise BadInput(
                    "This result was recorded by a newer Station Master. Install it to see the replay."
                )
            return cls(
                stored["length"], stored["lamps"], stored["trains"], stored["places"], stored.get("review")
            )
        except (zlib.error, ValueError, KeyError, TypeError):
            raise BadInput("The replay of this result is damaged.") from None

    def group(self, name: str) -> dict[str, Changes]:
        prefix = name + "/"
        return {key.removeprefix(prefix): each for key, each in self.lamps.items() if key.startswith(prefix)}

    def instrument_at(self, ms: int, neighbour: str, like: Face) -> Face:
        """Whatever was not recorded is taken from `like`."""
        shown = value_at(self.lamps.get(f"instruments/{neighbour}", []), ms) or {}
        return replace(like, **{name: shown[name] for name in shown.keys() & vars(like).keys()})

    def panel_at(self, ms: int, station: Station) -> PanelView:
        def group(name: str) -> dict[Any, Any]:
            values = ((key, value_at(changes, ms)) for key, changes in self.group(name).items())
            return {key: value for key, value in values if value is not None}

        lit = set(value_at(self.lamps["route_tiles"], ms))
        others: dict[str, Any] = {name: group(name) for name in _PLAIN}
        others |= {name: frozenset(value_at(self.lamps[name], ms)) for name in _SETS}
        return PanelView(
            key_in=value_at(self.lamps["key_in"], ms),
            signals={name: SignalView(*each) for name, each in group("signals").items()},
            points={name: PointView(*each) for name, each in group("points").items()},
            markers={name: tuple(each) for name, each in group("markers").items()},
            route_tiles=frozenset(tile for tile in station.yard.plan.tiles if tile_name(tile) in lit),
            **others,
        )


def lamps_of(view: PanelView) -> dict[str, Any]:
    lamps: dict[str, Any] = {"key_in": view.key_in, "route_tiles": sorted(map(tile_name, view.route_tiles))}
    lamps |= {name: sorted(getattr(view, name)) for name in _SETS}
    for group in (*_PLAIN, "markers"):
        lamps |= {f"{group}/{name}": value for name, value in getattr(view, group).items()}
    for name, signal in view.signals.items():
        lamps[f"signals/{name}"] = signal.aspect, signal.indicator, signal.lock, signal.failed
    for point_name, point in view.points.items():
        lamps[f"points/{point_name}"] = point.position, point.detected, point.locked
    return lamps


def tile_name(tile: Tile) -> str:
    return ",".join(map(str, (*tile.west, *tile.east)))


def value_at(changes: Changes, ms: int) -> Any:
    index = bisect_right(changes, max(ms, 0), key=lambda each: each[0])
    return changes[index - 1][1] if index else None
