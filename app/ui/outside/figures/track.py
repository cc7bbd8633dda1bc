"""Ballast, sleepers and rails in perspective: running away from the eye, or across before it."""

from collections.abc import Callable, Iterable, Sequence
from random import Random

from app.ui.outside.art import Art
from app.ui.outside.eye import Eye
from app.ui.outside.figures.country import landscape, palm, tree, tufts

BALLAST, EARTH, SLEEPER, RAIL, RAIL_TOP = "#968d83", "#c9b48a", "#d6d1c6", "#5b4438", "#eef1f2"
STONES = ("#7d756d", "#b1a99f", "#878078")
HALF_GAUGE, SPACING, RAIL_HEAD, RAIL_HEIGHT = 0.84, 0.66, 0.07, 0.1
FARTHEST = 3000
TREES = ((26, 170), (-30, 140), (-19, 96), (21, 84), (33, 66), (-27, 58), (-17, 44), (23, 40))


def open_country(art: Art, eye: Eye, clear_by: float = 0) -> None:
    """The trees stand back by `clear_by` more metres."""
    landscape(art, eye.horizon)
    tufts(art, 0, eye.horizon * 0.8)
    for n, (x, z) in enumerate(TREES):
        with eye.facing(art, x + (clear_by if x > 0 else -clear_by), z):
            (tree if n % 3 else palm)(art)


def stones(art: Art, eye: Eye, xs: tuple[float, float], zs: tuple[float, float], count: int) -> None:
    dice = Random(3)
    for _ in range(count):
        z = zs[0] + (zs[1] - zs[0]) * dice.random() ** 2
        radius = dice.uniform(0.018, 0.04) * eye.focus / z
        art.disc(*eye.see(dice.uniform(*xs), 0, z), radius, dice.choice(STONES), 0.55)


def sleeper(art: Art, eye: Eye, left: float, right: float, z: float) -> None:
    eye.patch(art, "#6d665f", (left, right), (z - 0.04, z + 0.22))
    eye.patch(art, SLEEPER, (left, right), (z, z + 0.25), 0.02)


def rail(
    art: Art,
    eye: Eye,
    zs: Sequence[float],
    x: Callable[[float], float],
    head: Callable[[float], float] = lambda _: RAIL_HEAD,
) -> None:
    def edge(side: int, up: float) -> Callable[[float], tuple[float, float]]:
        return lambda z: (x(z) + side * head(z) * (0.5 if up else 0.85), up)

    eye.ribbon(art, RAIL, zs, edge(-1, 0), edge(1, 0))
    for side in (-1, 1):
        eye.ribbon(art, RAIL, zs, edge(side, 0), edge(side, RAIL_HEIGHT))
    eye.ribbon(art, RAIL_TOP, zs, edge(-1, RAIL_HEIGHT), edge(1, RAIL_HEIGHT))


def lines_away(art: Art, eye: Eye, middles: Sequence[float]) -> None:
    reach = eye.nearest, FARTHEST
    left, right = min(middles) - 2.1, max(middles) + 2.1
    eye.patch(art, EARTH, (left - 2.2, right + 2.2), reach)
    eye.patch(art, BALLAST, (left, right), reach)
    stones(art, eye, (left, right), (eye.nearest, 40), 700)
    for middle in middles:
        for n in range(110, -1, -1):
            sleeper(art, eye, middle - 1.35, middle + 1.35, eye.nearest + n * SPACING)
        for x in (middle - HALF_GAUGE, middle + HALF_GAUGE):
            rail(art, eye, reach, lambda _: x)  # noqa: B023  (called at once)


def beds_across(art: Art, eye: Eye, middles: Iterable[float]) -> None:
    for z in sorted(middles, reverse=True):
        wide = art.width * (z + 4) / eye.focus
        with art.away(z / 2):
            eye.patch(art, EARTH, (-wide, wide), (z - 3, z + 3))
            eye.patch(art, BALLAST, (-wide, wide), (z - 2.1, z + 2.1))
            stones(art, eye, (-wide / 2, wide / 2), (z - 2.1, z + 2.1), 500)
            for n in range(int(-wide / 2 / SPACING), int(wide / 2 / SPACING)):
                eye.patch(art, SLEEPER, (n * SPACING, n * SPACING + 0.26), (z - 1.35, z + 1.35))


def rails_across(art: Art, eye: Eye, middles: Iterable[float]) -> None:
    for z in (middle + side * HALF_GAUGE for middle in middles for side in (1, -1)):
        y, high = eye.see(0, 0, z)[1], RAIL_HEIGHT * eye.focus / z
        with art.away(z / 2):
            art.box(art.left, y - high, art.width, high, RAIL)
            art.box(art.left, y - high * 0.1, art.width, high * 0.35, RAIL_TOP)
