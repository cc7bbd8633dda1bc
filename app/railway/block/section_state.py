"""What the Station Master at the far end knows of an automatic section."""

from app.layout.ids import SignalId
from app.layout.plan import Tile
from app.railway.block.section_panel import SectionPanel
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.rules.book import Case


class SectionState:
    """Outward is from us to him."""

    def __init__(self, panel: SectionPanel, scene: Scene, traffic: Traffic, faults: Faults) -> None:
        self.panel, self.section, self.cases = panel, panel.section, scene.station.book.cases
        self.inward, self.outward = (scene.station.chain(panel.neighbour.id, way) for way in (False, True))
        self.defective: set[SignalId] = set()  # declared so, by whichever station is ahead of it
        self.blocked_back = False
        self._traffic, self._faults = traffic, faults

    def has_failed(self, how: str) -> bool:
        return self._faults.has(self.panel.neighbour.id, how)

    @property
    def cut_off(self) -> bool:
        return self.has_failed("communication")

    @property
    def is_blind(self) -> bool:
        """Neither the telephone nor the signals can keep trains apart."""
        without_signals = self.has_failed("signals") or self.panel.suspended
        return self.cut_off and (without_signals or self.section.is_single_line)

    @property
    def his_signals(self) -> list[SignalId]:
        """From his last stop signal up to, but without, our home."""
        return [each.id for each in self.inward.signals[:-1]] if self.inward else []

    @property
    def his_last_stop_failed(self) -> bool:
        return any(self._faults.has(signal, "on", "dark") for signal in self.his_signals[:1])

    def his_case(self) -> tuple[Case, list[SignalId]] | None:
        """Under which his next train runs, and the signals that he writes on its papers."""
        cases, signals = self.cases, self.his_signals
        if self.is_blind:
            return cases.no_communication, signals
        if self.panel.suspended:
            return cases.direction if self.panel.has_failed else cases.prolonged, signals
        if self.his_last_stop_failed:
            return cases.departure_signal, signals if cases.departure_signal.one_train else signals[:1]
        declared = [each for each in signals if each in self.defective]
        return (cases.automatic_signal, declared) if declared else None

    def one_train(self, outward: bool) -> bool:
        if self.panel.suspended:
            return True
        if outward:
            declared = self.outward is not None and not self.defective.isdisjoint(self.outward.stretches)
            return declared and self.cases.automatic_signal.one_train
        case = self.his_case()
        return case is not None and case[0].one_train

    def is_outward(self, journey: Journey) -> bool:
        return journey.train.heading is self.panel.neighbour.side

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
        side = self.panel.neighbour.side

        def is_nearer(other: Journey) -> bool:
            if all(tile is not line[first] for tile, _ in other.train.trail):
                return True
            return (other.train.span(line[first])[0] - journey.train.span(line[first])[0]) * side > 0

        others = self._traffic.on(line[: first + 1])
        return [each for each in others if each is not journey and is_nearer(each)]

    @property
    def can_start_a_train(self) -> bool:
        tiles = self.section.tiles
        on_his_line = self._traffic.on(tiles)
        if self.blocked_back or any(each.train.disabled or self.is_outward(each) for each in on_his_line):
            return False
        first = self.inward.stretches[self.inward.signals[0].id] if self.inward else None
        near = set(first.tracks + first.overlap) if first else set()
        return not self._traffic.on(tile for tile in tiles if tile.track is None or tile.track in near)
