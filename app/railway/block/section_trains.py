"""The trains between us and a neighbour, as he knows of them."""

from app.layout.gear import Neighbour
from app.layout.plan import Tile
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic


class SectionTrains:
    """Outward is from us to him."""

    def __init__(self, neighbour: Neighbour, scene: Scene, traffic: Traffic) -> None:
        self.neighbour, self.section, self._traffic = (
            neighbour,
            scene.station.block_sections[neighbour.id],
            traffic,
        )

    def is_outward(self, journey: Journey) -> bool:
        return journey.train.heading is self.neighbour.side

    def trains(self, outward: bool | None = None) -> list[Journey]:
        """In the section: ours, his, or all."""
        journeys = self._traffic.on(self.section.tiles + self.section.outward)
        return [each for each in journeys if outward in (None, self.is_outward(each))]

    def line_under(self, journey: Journey) -> tuple[Tile, ...]:
        section = self.section
        return section.tiles if journey in self._traffic.on(section.tiles) else section.outward

    def nearer_to_him(self, journey: Journey) -> list[Journey]:
        """The other trains between this one and his station."""
        line, under = self.line_under(journey), {tile for tile, _ in journey.train.trail}
        first = min(n for n, tile in enumerate(line) if tile in under)
        side = self.neighbour.side

        def is_nearer(other: Journey) -> bool:
            if all(tile is not line[first] for tile, _ in other.train.trail):
                return True
            return (other.train.span(line[first])[0] - journey.train.span(line[first])[0]) * side > 0

        others = self._traffic.on(line[: first + 1])
        return [each for each in others if each is not journey and is_nearer(each)]
