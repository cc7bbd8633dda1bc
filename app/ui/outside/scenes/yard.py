"""The whole yard, with the truth written on it."""

import math
from collections.abc import Hashable, Iterator
from itertools import pairwise

from PySide6.QtGui import QColor

from app.base.text import tr
from app.layout.gear import Gate, Point, Signal
from app.layout.station import Station
from app.shift.outside import Blades, Body, YardView
from app.ui.outside.art import SLATE, Art, Place
from app.ui.outside.canvas import Moment, Scene
from app.ui.outside.figures import ground, people, signals, vehicles
from app.ui.outside.plan import Plan, divide
from app.ui.outside.scenes.gate import ANGLES
from app.ui.outside.scenes.signal import COLOURS
from app.ui.outside.tags import Tags

VEHICLE = 11  # metres: each is drawn short, and stands for several
SHORT_TRAIN = 60
NARROWEST, LOWEST, TALLEST = 22, 17, 30  # a column and a row
BELOW, BEHIND, SKY = 38, 46, 40  # room under the nearest line, beyond the farthest, and over the horizon


class YardScene(Scene):
    def __init__(self, station: Station) -> None:
        self.station = station
        self.moved: Place = (0, 0)  # by the hand, in a yard too large for the picture
        nodes = [node for tile in station.yard.plan.tiles if tile.drawn for node in (tile.west, tile.east)]
        self._columns = range(min(x for x, _ in nodes), max(x for x, _ in nodes) + 1)
        self._rows = range(min(y for _, y in nodes), max(y for _, y in nodes) + 1)

    def scale(self, width: int, height: int) -> float:
        return max(1, min(height / 330, width / 1300))

    def plan(self, art: Art) -> Plan:
        columns, rows = self._columns, self._rows
        column = max(NARROWEST, art.width / (len(columns) + 1))
        row = min(TALLEST, max(LOWEST, (art.height - BELOW - BEHIND - SKY) / max(1, len(rows) - 1)))
        deep = row * (len(rows) - 1)
        spare = art.height - deep - BELOW - BEHIND - SKY
        beside = max(0, (column * (len(columns) + 1) - art.width) / 2)
        self.moved = min(max(self.moved[0], -beside), beside), min(max(self.moved[1], min(0, spare)), 0)
        top = BELOW + deep + max(0, spare) * 0.25 + self.moved[1]
        origin = self.moved[0] - (columns[0] + columns[-1]) / 2 * column, top + rows[0] * row
        return Plan(column, row, max(4, row / 5.8), origin, top + BEHIND, rows)

    def state(self, moment: Moment) -> Hashable:
        return self.moved

    def moves(self, moment: Moment) -> bool:
        moving = (each for each in moment.yard.bodies if not each.piece.is_standing)
        return any(tile.drawn for each in moving for tile in each.tiles)

    def backdrop(self, art: Art, moment: Moment) -> None:
        plan = self.plan(art)
        ground.surroundings(art, self.station, plan)
        ground.permanent_way(art, self.station, plan)

    def draw(self, art: Art, moment: Moment) -> None:
        plan, view, yard = self.plan(art), moment.yard, self.station.yard
        self.mark_points(art, plan, view)
        paths = [(plan.path(body, moment.now), body) for body in view.bodies]
        paths = [
            (path, body)
            for path, body in paths
            if path and any(plan.shows(t.west) or plan.shows(t.east) for t in body.tiles if t.drawn)
        ]
        for path, body in sorted(paths, key=lambda each: -each[0][-1][1]):
            _train(art, plan, body, path)
        for gate in yard.gates.values():
            if gate.drawn and plan.shows(gate.at):
                _gate(art, plan, gate, view.gates[gate.id])
        for signal in self._signals(art, plan):
            self._signal(art, plan, signal, view)
        self.write_on(art, plan, view, paths)

    def _signals(self, art: Art, plan: Plan) -> Iterator[Signal]:
        for signal in self.station.yard.signals.values():
            if not signal.below and plan.shows(signal.at) and abs(plan.at(signal.at)[0]) < art.right:
                yield signal

    def _foot(self, plan: Plan, signal: Signal) -> Place:
        x, y = plan.at(signal.at)
        shares = signal.kind == "shunt" and self.station.yard.stop_signal(signal.at, signal.faces)
        return x - signal.faces * plan.size * (4.5 if shares else 1), y + 1.9 * plan.size

    def _signal(self, art: Art, plan: Plan, signal: Signal, view: YardView) -> None:
        shown, hand = view.signals[signal.id], view.hand_signals.get(signal.id)
        is_calling_on = signal.calling_on and view.signals[signal.calling_on].aspect == "yellow"

        def draw(art: Art) -> None:
            if signal.kind == "shunt":
                signals.position_light(art, shown.aspect)
            else:
                signals.colour_light(art, self.station, signal, view, 0.6)
            if is_calling_on:
                art.lamp(0, 0.36, 0.16, "yellow")
            if hand:
                with art.at(-1.2, 0, 0.9, -1):
                    people.person(art, people.POINTSMAN, COLOURS[hand])

        look = signal.id, shown.aspect, shown.indicator, hand, is_calling_on, signal.id in view.covered
        with art.at(*self._foot(plan, signal), plan.size * 3.2), art.away(0, 0.4):
            art.sprite(look, signals.BOUNDS, plan.size * 6.4, draw)

    def mark_points(self, art: Art, plan: Plan, view: YardView) -> None:
        for point in self.station.yard.points.values():
            _lie(art, plan, point, view.points[point.id])

    def write_on(self, art: Art, plan: Plan, view: YardView, paths: list[tuple[list[Place], Body]]) -> None:
        yard, tags, failed = self.station.yard, Tags(art), view.failed
        posts = [(each, self._foot(plan, each)) for each in self._signals(art, plan)]
        for signal, foot in posts:
            tags.keep_clear(*foot, 11, plan.size * (4.5 if signal.kind == "shunt" else 7))
        for node in (node for gate in yard.gates.values() if gate.drawn for node in gate.nodes):
            x, y = plan.at(node)
            tags.keep_clear(x, y - 4 * plan.size, 7 * plan.size, 9 * plan.size)
        for point in yard.points.values():
            blades, ends = view.points[point.id], [plan.at(end.at) for end in point.ends]
            words = f"{point.id} {blades.lie or tr('gap')}" + (f", {tr('clamped')}" if blades.clamped else "")
            x, y = (sum(each) / len(ends) for each in zip(*ends, strict=True))
            steps: tuple[Place, ...] = ((0, 0), (-1, 0), (1, 0)) if len(ends) > 1 else ((0, -17), (0, 17))
            tags.write(words, (x, y), *steps, is_amiss=point.id in failed, fill="#33507a")
        for signal, foot in posts:
            words, side = f"{signal.id} ›" if signal.faces > 0 else f"‹ {signal.id}", signal.faces
            steps = (side, 12), (-side, 12), (0, -25), (side, 29), (-side, 29), (side, -25)
            tags.write(words, foot, *steps, is_amiss=not failed.isdisjoint((signal.id, signal.calling_on)))
        for gate in yard.gates.values():
            if gate.drawn:
                x, y = plan.at(max(gate.nodes, key=lambda node: node[1]))
                tags.write(gate.gear, (x, y), (0, -34), (1, -34), (-1, -34), is_amiss=gate.gear in failed)
        for track in (each for name, each in yard.tracks.items() if name in failed):
            tags.write(
                track.id, plan.along(track.run[len(track.run) // 3], 0.5), (0, 0), (0, -17), is_amiss=True
            )
        for path, body in paths:
            words = body.train or tr("Vehicle")
            if lacks_tail := body.has_engine and "no-tail-lamp" in body.sightings:
                words = tr("{train}: no tail lamp", train=words)
            seen = [each for each in divide(path, 20) if art.left < each[0] < art.right] or path
            steps = (0, 6.4 * plan.size), (-1, 6.4 * plan.size), (1, 6.4 * plan.size), (0, -17)
            is_amiss = lacks_tail or body.wrecked
            tags.write(words, seen[len(seen) // 2], *steps, is_amiss=is_amiss, fill="#fffbe3", ink=SLATE)
        for line in yard.lines.values():
            run = yard.tracks[line.tracks[len(line.tracks) // 2]].run
            middle = plan.along(run[len(run) // 2], 0)
            tags.write(
                tr("Line {line}", line=line.id), middle, (0, -15), (-1, -15), (-2.5, -15), (2.5, -15), (0, 0)
            )


def _lie(art: Art, plan: Plan, point: Point, blades: Blades) -> None:
    """The way that is set is picked out in white."""
    for end in point.ends:
        if blades.lie and blades.lie in end.legs and plan.shows(end.at):
            leg = end.legs[blades.lie]
            ends = (plan.along(leg, 0.7), plan.along(end.toe, 0.6))
            if end.facing < 0:
                ends = plan.along(leg, 0.3), plan.along(end.toe, 0.4)
            art.line(QColor("#fffbe3"), 0.7 * plan.size, ends[0], plan.at(end.at), ends[1])


def _train(art: Art, plan: Plan, body: Body, path: list[Place]) -> None:
    each = VEHICLE * plan.size
    ends = divide(path, each)[::-1]
    if (
        len(ends) < 4 and body.length > SHORT_TRAIN
    ):  # on a long track circuit, it must still look like a train
        ends = divide(path, max(each / 3, math.dist(path[0], path[-1]) / 3))[::-1]
    if len(ends) == 2 and abs(ends[0][0] - ends[1][0]) < 0.6 * each and len(body.tiles) == 1:
        # To scale it would be a sliver. It is kept within its tile.
        half = min(0.5, 0.4 * each / plan.column)
        west = plan.at(body.tiles[0].west)[0]
        middle = min(max(((ends[0][0] + ends[1][0]) / 2 - west) / plan.column, half), 1 - half)
        ends = [plan.along(body.tiles[0], middle + side * body.heading * half) for side in (1, -1)]
    train = vehicles.make_up(body, len(ends) - 1)
    for n, (vehicle, ((x1, y1), (x0, y0))) in enumerate(zip(train, pairwise(ends), strict=True)):
        with art.at(x0, y0 - 0.6 * plan.size, turn=(-1) ** n * 9 * body.wrecked), art.away(0, 0.45):
            art.lean((x1 - x0) / VEHICLE, (y1 - y0) / VEHICLE, plan.size)
            vehicles.side(art, vehicle, VEHICLE, plan.size * 2)
    if art.by_lamp and body.has_engine:
        art.lamp(ends[0][0], ends[0][1] + 2.2 * plan.size, 0.5 * plan.size, "white")
        if "no-tail-lamp" not in body.sightings:
            art.lamp(ends[-1][0], ends[-1][1] + 1.2 * plan.size, 0.45 * plan.size, "red")


def _gate(art: Art, plan: Plan, gate: Gate, state: str) -> None:
    heights = [plan.at(node)[1] for node in gate.nodes]
    for y in (max(heights) + 3.2 * plan.size, min(heights) - 4.8 * plan.size):
        with art.at(plan.at(gate.at)[0] - 3.4 * plan.size, y, plan.size), art.away(0, 0.6):
            art.box(-0.45, 0, 0.9, 1.7, "#24282b")
            with art.at(0, 1.2, turn=ANGLES[state]):
                art.box(0, -0.35, 7, 0.7, "#f6c928")
                for x in (1, 3, 5):
                    art.box(x, -0.35, 1, 0.7, "#24282b")
