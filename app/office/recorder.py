"""Watches a shift, and notes each change on the desk and in the yard, and each train's place."""

import json
import zlib
from typing import Any

from app.office.recording import Changes, Recording, lamps_of
from app.office.yard_recording import truth_of
from app.railway.trains.journey import Journey
from app.shift.shift import Shift

PACKED_AFTER = 1000  # changes; packing the older ones keeps a long shift's memory flat


class Recorder:
    def __init__(self, shift: Shift) -> None:
        self._shift = shift
        self._showing: dict[str, Any] = {}
        self._lamps: dict[str, Changes] = {}
        self._runs: list[tuple[str, list[tuple[int, float]]]] = []
        self._running: dict[Journey, list[tuple[int, float]]] = {}
        self._packed: list[bytes] = []
        self._unpacked = 0
        shift.watchers.append(self._look)
        self._look()

    def recording(self) -> Recording:
        self._look()
        station = self._shift.station
        places = [(station.centre_km, station.name.en, station.name.hi)]
        for each in station.yard.neighbours.values():
            # Where its trains appear, so that their lines on the graph begin at its name.
            if ends := [station.km[end] for end in each.far_ends if end in station.km]:
                places.append((round(ends[0], 2), each.name.en, each.name.hi))
        lamps: dict[str, Changes] = {}
        runs: dict[int, Any] = {}
        for older_lamps, older_runs in (json.loads(zlib.decompress(each)) for each in self._packed):
            for key, changes in older_lamps.items():
                lamps.setdefault(key, []).extend(changes)
            runs |= dict(older_runs)
        lamps = {key: lamps.get(key, []) + changes for key, changes in self._lamps.items()}
        trains = [(train, runs.get(index, run)) for index, (train, run) in enumerate(self._runs)]
        return Recording(self._shift.now, lamps, trains, places)

    def _pack(self) -> None:
        """Each lamp keeps its latest change, which another at the same instant would replace."""
        lamps = {key: changes[:-1] for key, changes in self._lamps.items()}
        self._lamps = {key: changes[-1:] for key, changes in self._lamps.items()}
        running = set(map(id, self._running.values()))
        over = [(index, run) for index, (_, run) in enumerate(self._runs) if run and id(run) not in running]
        self._packed.append(zlib.compress(json.dumps([lamps, over]).encode("utf-8")))
        for _, run in over:
            run.clear()
        self._unpacked = 0

    def _look(self) -> None:
        now, lamps = self._shift.now, lamps_of(self._shift.panel()) | truth_of(self._shift.yard())
        for name in self._shift.station.yard.neighbours:
            lamps[f"instruments/{name}"] = vars(self._shift.instrument(name))
        if lamps != self._showing:
            for key, value in (dict.fromkeys(self._showing) | lamps).items():
                if value != self._showing.get(key):
                    changes = self._lamps.setdefault(key, [])
                    if changes and changes[-1][0] == now:
                        changes.pop()
                    changes.append((now, value))
                    self._unpacked += 1
            self._showing = lamps
            if self._unpacked >= PACKED_AFTER:
                self._pack()
        journeys, chainage = self._shift.railway.traffic.journeys, self._shift.station.km
        for number, journey in journeys.items():
            if journey not in self._running:
                self._running[journey] = []
                self._runs.append((number, self._running[journey]))
        # A train that has just left gets one more place, at the end of its run.
        for journey, places in list(self._running.items()):
            if journey not in journeys.values():
                del self._running[journey]
            tile, km = journey.train.head_tile, journey.standing.km
            if places and not (tile.west in chainage and tile.east in chainage):
                continue  # the middle of a crossover has no km of its own
            if (places and places[-1][0] == now) or (
                len(places) > 1 and places[-2][1] == places[-1][1] == km
            ):
                places.pop()
            places.append((now, km))
