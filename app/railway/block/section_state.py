"""What the Station Master at the far end knows of an automatic section."""

from app.layout.ids import SignalId
from app.railway.block.section_panel import SectionPanel
from app.railway.block.section_trains import SectionTrains
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.traffic import Traffic
from app.rules.book import Case


class SectionState(SectionTrains):
    def __init__(self, panel: SectionPanel, scene: Scene, traffic: Traffic, faults: Faults) -> None:
        super().__init__(panel.neighbour, scene, traffic)
        self.panel, self.cases = panel, scene.station.book.cases
        self.inward, self.outward = (scene.station.chain(panel.neighbour.id, way) for way in (False, True))
        self.defective: set[SignalId] = set()  # declared so, by whichever station is ahead of it
        self.blocked_back = False
        self.absolute_for_breakdown = False  # by an exchange of messages, until the section is clear
        self._faults = faults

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

    @property
    def can_start_a_train(self) -> bool:
        tiles = self.section.tiles
        on_his_line = self._traffic.on(tiles)
        if self.blocked_back or any(each.train.disabled or self.is_outward(each) for each in on_his_line):
            return False
        one_train = self.cases.relief.one_train or self.absolute_for_breakdown
        if one_train and any(each.is_in_a_breakdown for each in on_his_line):
            return False  # SR 9.13(ii)
        first = self.inward.stretches[self.inward.signals[0].id] if self.inward else None
        near = set(first.tracks + first.overlap) if first else set()
        return not self._traffic.on(tile for tile in tiles if tile.track is None or tile.track in near)
