"""A level crossing from the road."""

from collections.abc import Hashable, Iterator

from app.base.text import tr
from app.layout.gear import Gate
from app.shift.outside import Body
from app.ui.outside.art import Art
from app.ui.outside.canvas import Moment, Pointer, Scene
from app.ui.outside.eye import Eye
from app.ui.outside.figures import country, people, track, vehicles

EYE = Eye(horizon=200, height=3.4, focus=640)
HALF_ROAD, NEAR_BOOM, FIRST_LINE, BETWEEN = 3.2, 12.2, 21.0, 5.5
ANGLES = {"open": 82, "closing": 40, "closed": 0}
PIVOT = 1.05


class GateScene(Scene):
    def __init__(self, gate: Gate) -> None:
        self._gate = gate
        self._lines = [FIRST_LINE + BETWEEN * n for n in range(len(gate.nodes))]

    def _train(self, moment: Moment) -> Body | None:
        """One that stands or runs right across the road."""
        nodes = self._gate.nodes
        return next(
            (
                each
                for each in moment.yard.bodies
                if any(t.west in nodes for t in each.tiles) and any(t.east in nodes for t in each.tiles)
            ),
            None,
        )

    def state(self, moment: Moment) -> Hashable:
        return moment.yard.gates[self._gate.id]

    def moves(self, moment: Moment) -> bool:
        return self._train(moment) is not None

    def backdrop(self, art: Art, moment: Moment) -> None:
        far = self._lines[-1] + 6
        track.open_country(art, EYE)
        track.beds_across(art, EYE, self._lines)
        EYE.patch(art, track.EARTH, (-HALF_ROAD - 0.5, HALF_ROAD + 0.5), (EYE.nearest, track.FARTHEST))
        with art.away(0, lamplight=0.15):
            EYE.patch(art, "#666b70", (-HALF_ROAD, HALF_ROAD), (EYE.nearest, track.FARTHEST))
            for z in (9, *range(int(far) + 2, 120, 6)):
                EYE.patch(art, "#f1f1e6", (-0.07, 0.07), (z, z + 3))
        track.rails_across(art, EYE, self._lines)
        country.mist(art, EYE.horizon)
        with EYE.facing(art, 10.5, far + 1, lamplight=0.25):
            country.lodge(art, self._gate.id)
        with EYE.facing(art, -6.5, far + 1):
            country.lamp_post(art)
        with EYE.facing(art, HALF_ROAD + 0.5, far, lamplight=0.45), art.at(0, 0, facing=-1):
            _boom(art, moment.yard.gates[self._gate.id])

    def draw(self, art: Art, moment: Moment) -> None:
        state = moment.yard.gates[self._gate.id]
        if body := self._train(moment):
            vehicle = vehicles.make_up(body)[len(vehicles.make_up(body)) // 2]
            length = vehicles.LENGTHS[vehicle.build]
            with EYE.facing(art, 0, FIRST_LINE - track.HALF_GAUGE, lamplight=0.2):
                for n in range(-3, 3):
                    with art.at(n * length + body.heading * body.head_at(moment.now) % length, 0):
                        vehicles.side(art, vehicle, length, 40)
        with EYE.facing(art, 5.6, NEAR_BOOM + 1.5, lamplight=0.5):
            people.person(art, people.POINTSMAN)
        with EYE.facing(art, -HALF_ROAD - 0.5, NEAR_BOOM, lamplight=0.6):
            _boom(art, state)

    def pointers(self, art: Art, moment: Moment) -> Iterator[Pointer]:
        is_closed = self.state(moment) == "closed"
        words = tr("Both booms are down") if is_closed else tr("The booms are not down")
        yield Pointer(EYE.see(-HALF_ROAD - 0.4, PIVOT + 0.1, NEAR_BOOM), 52, words, -1)


def _boom(art: Art, state: str) -> None:
    length = 2 * HALF_ROAD + 1
    art.box(length - 0.3, 0, 0.14, PIVOT - 0.08, "#e8ecec")
    art.box(-0.28, 0, 0.56, PIVOT + 0.25, "#39434a", 0.06)
    with art.at(0, PIVOT, turn=ANGLES[state]):
        art.box(-1, -0.2, 0.6, 0.4, "#24282b", 0.05)
        art.box(-0.5, -0.09, length + 0.5, 0.18, "#f6c928", 0.05)
        for n in range(1, int(length / 0.5), 2):
            art.box(n * 0.5, -0.09, 0.5, 0.18, "#24282b")
        art.disc(length / 2, 0, 0.38, "#ffffff")
        art.disc(length / 2, 0, 0.32, "#dc2f26")
        if art.by_lamp and state != "open":
            art.lamp(length / 2, 0, 0.15, "red")
    art.disc(0, PIVOT, 0.11, "#c9cfd1")
