"""What more can be done, and can go wrong, in automatic territory."""

from tests.training.safety.deeds import WEIGHTS, StationMaster, pick
from tests.training.safety.recovery import trains

MOST_TRAINS = 5
MORE_WEIGHTS = {
    "send_train": 8,
    "turn_a_knob": 8,
    "fail_in_a_section": 4,
    "work_the_direction": 3,
    "answer_a_pilot": 3,
    "change_the_weather": 2,
    "disable_a_train": 1,
    "repair": 6,
}


class AutomaticStationMaster(StationMaster):
    weights = WEIGHTS | MORE_WEIGHTS

    def send_train(self, dice):
        if len(trains(self.desk)) < MOST_TRAINS:
            super().send_train(dice)
        self.wait(dice)

    def signal_for(self, journey):
        """The first of ours that it will come to."""
        signal = journey.driver.next_signal()
        if signal and signal.is_automatic:
            chain = self.station.chain_of[signal.id]
            return None if chain.outward else chain.signals[-1]
        return signal

    def turn_a_knob(self, dice):
        knob = pick(dice, self.yard.knobs.values())
        odds = ("reverse", "reverse", "normal") if knob.kind == "king" else ("reverse", "normal", "normal")
        self.desk.attempt(f"turn {knob.id} {pick(dice, odds)}")
        if pick(dice, (True, False)):
            self.throw_points(dice)

    def change_the_weather(self, dice):
        self.desk.do(f"weather {pick(dice, ('fog', 'clear', 'clear', 'day', 'night'))}")

    def work_the_direction(self, dice):
        name = pick(dice, self.yard.neighbours)
        lines = (
            f"call {name} ask-line-clear 99; wait 10; press {name}.SET",
            f"call {name} cancel-line-clear next; wait 10",
            f"arrange line-clear {name}",
            f"press {name}.SET",
            f"press {name}.COOP",
        )
        self.desk.attempt(pick(dice, lines))

    def answer_a_pilot(self, dice):
        """Whatever is ahead of him: he goes on sight."""
        for number, journey in list(self.railway.traffic.journeys.items()):
            if signal := journey.standing.red_signal.asking:
                answer = pick(dice, (f"permit {signal} next", f"wait {signal}"))
                self.desk.attempt(f"call pilot {number} {answer}")

    def fail_in_a_section(self, dice):
        chain = pick(dice, self.station.chains)
        stretch = pick(dice, chain.stretches.values())
        gates = [self.yard.gates[gate].gear for gate in stretch.gates]
        gear = (
            stretch.signal.id,
            stretch.signal.id,
            chain.neighbour,
            *stretch.tracks,
            *gates,
            *stretch.sidings,
        )
        self._fail(dice, pick(dice, gear))

    def disable_a_train(self, dice):
        if train := pick(dice, trains(self.desk)):
            self.desk.do(f"fail train {train.number}; wait {pick(dice, (30, 200, 600))}")
            self.desk.attempt(f"repair train {train.number}")
