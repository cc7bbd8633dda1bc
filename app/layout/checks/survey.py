"""Finds all that the reader would refuse, where the reader stops at the first.

Each fault is set aside and the layout is built again. A stage is entered only if the one before is sound,
so that one slip is not reported as ten.
"""

import copy
from collections.abc import Callable, Iterator
from pathlib import Path

from app.base.key_faults import KeyFault, KeyPath
from app.layout.checks.automatic import automatic_faults
from app.layout.ids import Node
from app.layout.laying import TrackLayer
from app.layout.plan import TrackPlan
from app.layout.reader import build_station
from app.layout.schema import LayoutFile
from app.layout.settings import check_settings
from app.layout.station import Station
from app.layout.yard import build_yard

MOST_FAULTS = 40  # each costs a new building of the layout
# What the track does not depend on.
LINESIDE = ("signals", "buttons", "knobs", "gates", "halts", "labels")
Mend = Callable[[LayoutFile, KeyFault], LayoutFile | None]


class Survey:
    def __init__(self, file: LayoutFile, text: str, path: Path) -> None:
        self.faults: list[KeyFault] = []
        self.station: Station | None = None  # without the routes of any signal that is at fault
        named = self._mended(file, build_yard, _without_namesake, only=_is_namesake)
        track = list(_track_faults(file))
        self.faults += track
        if named is None or any(each.key[0] not in LINESIDE for each in self.faults if each not in track):
            return
        if not all(_is_loose_end(each) for each in track):
            return
        equipped = self._mended(_ends_closed(named, track), build_yard, _without_gear)
        if equipped is None or self.faults:
            return

        def build(file: LayoutFile) -> None:
            check_settings(file.settings)
            self.station = build_station(file, text, path)

        routed = self._mended(equipped, build, _without_routes)
        if routed and self.station and not self.faults:
            self.faults += automatic_faults(routed, self.station)

    def _mended(
        self,
        file: LayoutFile | None,
        build: Callable[[LayoutFile], object],
        mend: Mend,
        only: Callable[[KeyFault], bool] = lambda fault: True,
    ) -> LayoutFile | None:
        while file is not None and len(self.faults) < MOST_FAULTS:
            try:
                build(file)
            except KeyFault as fault:
                _raise_if_past_a_limit(fault)
                if not only(fault):
                    return file
                if any((each.key, each.cause) == (fault.key, fault.cause) for each in self.faults):
                    return None
                self.faults.append(fault)
                file = mend(file, fault)
            else:
                return file
        return None


def _raise_if_past_a_limit(fault: KeyFault) -> None:
    if "the limit of" in fault.cause.template:
        raise fault


def _is_namesake(fault: KeyFault) -> bool:
    return fault.cause.template == "the name {name} is already in use"


def _is_loose_end(fault: KeyFault) -> bool:
    return fault.cause.template == "the track has a loose end at {place}"


def _without(file: LayoutFile, key: KeyPath) -> LayoutFile:
    group = str(key[0])
    kept = {group: {name: table for name, table in getattr(file, group).items() if name != key[1]}}
    if group == "signals":
        kept["knobs"] = {name: knob for name, knob in file.knobs.items() if knob.signal != key[1]}
    return file.model_copy(update=kept)


def _without_namesake(file: LayoutFile, fault: KeyFault) -> LayoutFile:
    return _without(file, fault.key)


def _without_gear(file: LayoutFile, fault: KeyFault) -> LayoutFile | None:
    return _without(file, fault.key) if fault.key[0] in (*LINESIDE, "lines", "ends") else None


def _without_routes(file: LayoutFile, fault: KeyFault) -> LayoutFile | None:
    """A fixed signal starts no route. Local conditions go too, as they may name its routes."""
    if fault.key[0] == "conditions":
        return file.model_copy(update={"conditions": []})
    if fault.key[0] != "signals":
        return None
    name = str(fault.key[1])
    fixed = file.signals[name].model_copy(update={"fixed": True, "calling_on": None})
    return file.model_copy(update={"signals": file.signals | {name: fixed}, "conditions": []})


def _ends_closed(file: LayoutFile, loose_ends: list[KeyFault]) -> LayoutFile:
    places = (str(each.cause.values["place"]).split(",") for each in loose_ends)
    closed = [*file.ends.get("dead_end", []), *((int(x), int(y)) for x, y in places)]
    return file.model_copy(update={"ends": file.ends | {"dead_end": closed}})


def _track_faults(file: LayoutFile) -> Iterator[KeyFault]:
    """Of the tiles; or if they can be laid, of the points and at every other place where tiles meet."""
    whole, unfitted = file, set[Node | None]()
    for _ in range(MOST_FAULTS):
        try:
            layer = TrackLayer(file)
            if (file.tracks, file.neighbours) != (whole.tracks, whole.neighbours):
                return
            plan = TrackPlan(layer.tiles)
            layer.fit_points(plan)
        except KeyFault as fault:
            _raise_if_past_a_limit(fault)
            yield fault
            if fault.key[0] == "points":
                point = file.points[str(fault.key[1])]
                unfitted |= {point.A, point.B}
            file = _without(file, fault.key)
        else:
            edges = {
                node
                for runs in layer.approaches.values()
                for run in runs
                for node in (run[0].west, run[-1].east)
            }
            closed = edges | {node for nodes in file.ends.values() for node in nodes}
            yield from _join_faults(layer, plan, closed, unfitted)
            return


def _join_faults(
    layer: TrackLayer, plan: TrackPlan, closed: set[Node], unfitted: set[Node | None]
) -> Iterator[KeyFault]:
    one_place = copy.copy(plan)
    for node in (each for each in plan.nodes if each not in unfitted):
        one_place.nodes = (node,)
        try:
            layer.check_joins(one_place, closed)
        except KeyFault as fault:
            yield fault
