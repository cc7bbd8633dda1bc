"""A point from its toe, as a train that faces it would meet it."""

import math
from collections.abc import Iterator

from app.base.text import tr
from app.layout.gear import Point
from app.layout.ids import Position, other_way
from app.shift.outside import FITTING, Blades
from app.ui.outside.art import Art
from app.ui.outside.canvas import Moment, Pointer, Scene
from app.ui.outside.eye import Eye
from app.ui.outside.figures import country, people, track
from app.ui.outside.figures.track import HALF_GAUGE, RAIL_HEAD, RAIL_HEIGHT, SPACING

EYE = Eye(horizon=335, height=1.35, focus=1000)
TOE, TONGUE = 5.0, 4.5  # metres to the toe, and the length of a tongue
THROW, GAP = 0.27, 0.19  # wider than life, to be read on a small screen
CURVE, CURVE_ENDS = 0.016, 16
CLAMP_AT = TOE + 0.4
ZS = [EYE.nearest, *(TOE + 0.5 * n for n in range(40)), 30, 45, 80, 400]


class PointScene(Scene):
    def __init__(self, point: Point) -> None:
        self._point, end = point, point.ends[0]
        self._is_derail = "N" not in end.legs
        turning = [each for each in end.legs if end.turns_out(each)]
        self._turning: Position = "N" if self._is_derail or turning == ["N"] else "R"
        self._hand = 1  # the turnout leads off to the right, or with -1 to the left
        if not self._is_derail:
            away = end.legs[self._turning].slope - end.legs[other_way(self._turning)].slope
            self._hand = 1 if away * end.facing > 0 else -1

    def state(self, moment: Moment) -> Blades:
        return moment.yard.points[self._point.id]

    def closes(self, lie: Position) -> int:
        """The side whose tongue is then against its stock rail. The wheels are led away from that side."""
        return -self._hand if lie == self._turning else self._hand

    def opening(self, blades: Blades, side: int) -> float:
        if blades.lie is None:
            return GAP
        return 0 if side == self.closes(blades.lie) else THROW

    def _off(self, z: float) -> float:
        """How far the turnout has left the straight."""
        run = max(0, z - TOE)
        curved = min(run, CURVE_ENDS)
        return self._hand * CURVE * curved * (2 * run - curved)

    def backdrop(self, art: Art, moment: Moment) -> None:
        blades, hand = self.state(moment), self._hand
        country.landscape(art, EYE.horizon, 0.7)
        country.tufts(art, 0, EYE.horizon * 0.9)
        turnout = [z for z in ZS if z < TOE + 8] if self._is_derail else ZS
        with art.away(0, lamplight=0.3):
            self._bed(art, turnout)
        if art.night:
            art.glow(0, 95, 520, "#ffe9b8", 0.42, 0.42)
        with art.away(0, lamplight=0.7):
            self._rodding(art, blades)
            track.rail(art, EYE, ZS, lambda _: -hand * HALF_GAUGE)
            track.rail(art, EYE, turnout, lambda z: hand * HALF_GAUGE + self._off(z))
            if blades.stone:
                self._stone(art, blades)
            for side, zs in ((hand, ZS), (-hand, turnout)):
                self._tongue(art, side, zs[1:], self.opening(blades, side))
            if blades.clamped and blades.lie:
                self._clamp(art, self.closes(blades.lie), 1)
        if art.fog:
            country.mist(art, EYE.horizon)
        names = {"N": tr("Normal"), "R": tr("Reverse")}
        z = TOE + (7 if self._is_derail else 17)
        for lie, x in ((self._turning, self._off(z) + hand * 0.9), (other_way(self._turning), -hand * 0.3)):
            art.tag(*EYE.see(x, 0.45, z), names[lie], 16)

    def moves(self, moment: Moment) -> bool:
        return moment.visit is not None and moment.visit.clamp_is_going_on

    def draw(self, art: Art, moment: Moment) -> None:
        blades, visit = self.state(moment), moment.visit
        x, z, facing = -self._hand * 3.3, 11.5, self._hand
        if visit and visit.clamping and blades.lie:
            side = self.closes(blades.lie)
            x, z, facing = side * 1.6, CLAMP_AT + 2.2, -side
            if not blades.clamped:
                to_go = visit.seconds_to_go - (moment.now - moment.yard.now) / 1000
                self._clamp(art, side, 1 - to_go / FITTING)
        with EYE.facing(art, x, z, lamplight=0.5), art.at(0, 0, facing=facing):
            people.person(art, people.POINTSMAN)

    def _clamp(self, art: Art, outward: int, done: float) -> None:
        """It is slid under the rail, screwed tight and then padlocked, each in a third of the time."""
        to_slide, to_screw, to_lock = (min(1, max(0, n - 3 * done)) for n in (1, 2, 3))
        with EYE.facing(art, outward * (HALF_GAUGE - 0.03), CLAMP_AT, 0.9), art.at(0, 0, facing=outward):
            with art.at(0.5 * to_slide, 0):
                art.line("#d9442e", 0.045, (-0.1, 0.09), (-0.13, -0.01), (0.15, -0.01), (0.13, 0.09))
                end, bar = 0.3 + 0.07 * to_screw, 0.075 * math.cos(6 * math.pi * to_screw)
                art.line("#c9cfd1", 0.03, (end - 0.24, 0.07), (end, 0.07))
                art.line("#c9cfd1", 0.025, (end, 0.075 - bar), (end, 0.075 + bar))
            if to_lock < 1:
                with art.at(0.3 * to_lock, 0.5 * to_lock):
                    art.line(
                        "#e8ecec", 0.016, (0.19, 0), (0.19, 0.06), (0.22, 0.085), (0.25, 0.06), (0.25, 0)
                    )
                    art.box(0.16, -0.09, 0.12, 0.1, "#e9b52a", 0.015)
                    art.disc(0.22, -0.04, 0.014, "#24282b")

    def _bed(self, art: Art, turnout: list[float]) -> None:
        for colour, half in ((track.EARTH, 3.6), (track.BALLAST, 2.4)):
            EYE.patch(art, colour, (-half, half), (EYE.nearest, track.FARTHEST))
            edges = (lambda z, x=x: (self._off(z) + x, 0) for x in (-half, half))
            EYE.ribbon(art, colour, turnout, *edges)
        track.stones(art, EYE, (-2.4, 2.4), (EYE.nearest, 20), 1500)
        for n in range(90, -3, -1):
            z = TOE - 0.05 + n * SPACING
            off = self._off(z) if z < turnout[-1] else 0
            for one, other in ((0, off),) if abs(off) < 2.8 else ((0, 0), (off, off)):
                track.sleeper(art, EYE, min(one, other) - 1.35, max(one, other) + 1.35, z)
            for side in (-1, 1) if 0 <= n < 6 else ():  # the greased plates on which the tongues slide
                EYE.patch(art, "#2f3336", (side * 0.48, side * 1.02), (z + 0.02, z + 0.23), 0.025)

    def _rodding(self, art: Art, blades: Blades) -> None:
        left, right = (side * (HALF_GAUGE - 0.05 - self.opening(blades, side)) for side in (-1, 1))
        outer = -self._hand
        EYE.patch(art, "#3c4246", (0, outer * 1.7), (TOE + 0.44, TOE + 0.5), 0.03)
        for z in (TOE + 0.36, TOE + 1.7):
            EYE.patch(art, "#24282b", (left, right), (z, z + 0.09), 0.04)
        with EYE.facing(art, outer * 1.9, TOE + 0.3, lamplight=0.6):
            art.box(-0.42, 0, 0.84, 0.07, "#3c4246")
            art.box(-0.36, 0.05, 0.72, 0.27, "#6f7d84", 0.03)
            art.box(-0.39, 0.28, 0.78, 0.09, "#93a1a7", 0.04)
            art.box(-0.2, 0.09, 0.4, 0.16, "#f6c928", 0.02)
            art.text(0, 0.17, 0.13, self._point.id, "#15191b", 0.36)
            if self._point.kind == "key_locked":
                art.line("#24282b", 0.04, (0.25, 0.35), (0.4, 0.95))

    def _tongue(self, art: Art, side: int, zs: list[float], opening: float) -> None:
        def head(z: float) -> float:
            return RAIL_HEAD * min(1, 0.3 + (z - TOE) / 2.5)

        def x(z: float) -> float:
            free = max(0, 1 - (z - TOE) / TONGUE)
            snug = (RAIL_HEAD + head(z)) / 2 * math.sqrt(free)
            return side * (HALF_GAUGE - snug - opening * free * math.sqrt(free)) + (
                self._off(z) if side != self._hand else 0
            )

        track.rail(art, EYE, zs, x, head)

    def _stone_side(self, blades: Blades) -> int:
        """It lies where it stops the tongue from going over."""
        return -self.closes(blades.last_lie)

    def _stone(self, art: Art, blades: Blades) -> None:
        with (
            EYE.facing(art, self._stone_side(blades) * (HALF_GAUGE - 0.135), TOE + 0.1, 0.9),
            art.at(0, 0, 1.25),
        ):
            art.shape("#24282b", ((-0.065, 0), (0.06, 0), (0.075, 0.09), (0.02, 0.165), (-0.07, 0.125)))
            art.shape("#c99a66", ((-0.05, 0.03), (0.03, 0.02), (0.06, 0.09), (0.015, 0.15), (-0.055, 0.115)))

    def pointers(self, art: Art, moment: Moment) -> Iterator[Pointer]:
        blades = self.state(moment)
        if self.moves(moment):
            return
        if blades.lie is None:
            side = self._stone_side(blades)
            words = tr("A stone, and a gap") if blades.stone else tr("Neither tongue is closed")
        else:
            side = self.closes(blades.lie)
            words = tr("Closed, so it lies normal") if blades.lie == "N" else tr("Closed, so it lies reverse")
        yield Pointer(
            EYE.see(side * (HALF_GAUGE - 0.07), RAIL_HEIGHT / 2, TOE + 0.15), 52, words, side, rise=-46
        )
