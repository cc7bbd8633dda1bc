"""A loco pilot reads a form that is handed to him. He goes by what it says, not by what was meant."""

from app.base.text import Text, listed, say
from app.layout.ids import NeighbourId
from app.layout.writing.names import HERE
from app.railway.authority import EFFECTS, take_authority
from app.railway.paper import Paper
from app.railway.railway import Railway
from app.railway.trains.journey import Journey
from app.rules.authorities import (
    NOTICES,
    ON_TO_OBSTRUCTED,
    ON_TO_UNSIGNALLED,
    PASS_AT_ON,
    SHUNTING_ORDER,
    TICKETS,
    WITHOUT_A_SIGNAL,
)

FIELDS = {
    "km": say("the km of the restriction"),
    "line": say("the line"),
    "moves": say("the moves"),
    "signal": say("a signal"),
    "speed": say("the speed"),
    "to_station": say("the station ahead"),
    "private_number": say("the private number"),
    "obstruction_km": say("the km of the obstruction"),
    "clear_to": say("the station to clear to"),
}


class Acceptance:
    def __init__(self, journey: Journey, railway: Railway, paper: Paper) -> None:
        self._journey, self._railway, self._station = journey, railway, railway.scene.station
        self._paper, self._form = paper, paper.name

    def question(self) -> Text | None:
        """He does not guess."""
        if (reading := self._paper.doubt) is None:
            return None
        doubt = reading.doubts[0]
        return say(
            "Which do you mean by “{words}”: {choices}? Please write it out.",
            words=doubt.words,
            choices=listed(doubt.candidates),
        )

    def objection(self) -> Text | None:
        train, paper, station = self._journey.train, self._paper, self._station
        direction = "up" if train.heading is station.up else "down"
        if paper.named("train", self._railway.traffic.journeys).found != (train.number,):
            return say(
                "This form is not made out to my train, {train}. I cannot move on it.", train=train.number
            )
        if self._form in TICKETS.values() and self._form != TICKETS[direction]:
            return say(
                "This ticket is for the wrong direction: my train takes {form}. I cannot move on it.",
                form=TICKETS[direction],
            )
        # A shunt move goes both ways, under its train's number.
        if paper.headings - {train.heading} and not train.is_shunting:
            return say(
                "This form gives the wrong direction: my train runs {direction}. I cannot move on it.",
                direction=station.direction(train.heading),
            )
        if question := self.question():
            return question
        if self._form in (PASS_AT_ON, ON_TO_OBSTRUCTED, ON_TO_UNSIGNALLED) and (
            objection := self._to_the_signal()
        ):
            return objection
        needs = EFFECTS[self._form].needs
        for name in needs:
            if not self._gives(name):
                return say("This form does not give {what}. I cannot move on it.", what=FIELDS[name])
        if "to_station" in needs and not self._is_ahead(paper.place("to_station")):
            ahead = self._station.yard.neighbours[self._journey.facing or self._journey.bound_for].name
            return say(
                "This form is not for the station ahead of me, {station}. I cannot move on it.", station=ahead
            )
        if "clear_to" in needs and not ((end := paper.place("clear_to")) == HERE or self._is_ahead(end)):
            return say("The station to clear to is at neither end of the section. I cannot move on it.")
        if self._form == SHUNTING_ORDER and not self._journey.line:
            return say("I can take a shunting order only standing on a line.")
        if not paper.text("station_master"):
            return say("This form is not signed. I cannot move on it.")
        return None

    def _gives(self, name: str) -> bool:
        paper = self._paper
        if name in ("km", "obstruction_km"):
            return any(paper.kms(blank).candidates for blank in paper.cells(name))
        if name == "private_number":
            return bool(paper.number(name).found)
        return not all(map(paper.says_none, (*paper.cells(name), f"{name}_hi")))

    def _is_ahead(self, name: NeighbourId | None) -> bool:
        neighbour = self._station.yard.neighbours.get(name) if name else None
        return neighbour is not None and neighbour.side is self._journey.train.heading

    def _to_the_signal(self) -> Text | None:
        driver = self._journey.driver
        signal = driver.next_signal()
        if signal is None:
            return say("I have no signal of yours to pass.")
        # A train at the starter may be given the form for the last stop signal beyond it.
        onward = {
            route.exit
            for route in self._station.routes_from[signal.id]
            if self._station.is_passed_on_an_authority(route.exit)
        }
        if {signal.id, *onward}.isdisjoint(each.id for each in self._paper.signals):
            return say("This form does not name my signal, {signal}. I cannot move on it.", signal=signal.id)
        if driver.needs_a_ticket(signal):
            return say(
                "{form} is no authority to enter the block section. I will wait for {signal}.",
                form=self._form,
                signal=signal.id,
            )
        return None

    def accept(self) -> Text:
        journey, driver = self._journey, self._journey.driver
        signal = driver.next_signal()
        self._note_for_an_inquiry()
        take_authority(
            journey, self._station, self._paper, self._paper.signals, self._railway.traffic.journeys
        )
        if self._form in (*NOTICES, SHUNTING_ORDER):
            return say("{form} understood.", form=self._form)
        if self._form != PASS_AT_ON or signal is None or signal not in self._paper.signals:
            if signal and driver.lacks_hand_signal(signal):
                return say(
                    "{form} understood. I will start once I get the hand signal at {signal}.",
                    form=self._form,
                    signal=signal.id,
                )
            if signal and driver.permit_for(signal) is None and signal.id not in driver.permits:
                return say(
                    "{form} understood. It does not name {signal}, so I will wait until that is taken off.",
                    form=self._form,
                    signal=signal.id,
                )
            return say("{form} understood.", form=self._form)
        permit = driver.permits.get(signal.id) or driver.caution
        speed = round(permit.speed or 0) if permit else 0
        if driver.lacks_hand_signal(signal):
            return say(
                "Understood. I will pass {signal} at {speed} km/h once I get the hand signal.",
                signal=signal.id,
                speed=speed,
            )
        return say("Understood. I will go on from {signal} at {speed} km/h.", signal=signal.id, speed=speed)

    def _note_for_an_inquiry(self) -> None:
        journey, railway, number = self._journey, self._railway, self._journey.train.number
        journey.note(say("You gave {train} {form}.", train=number, form=self._form))
        for name, master in railway.neighbours.items():
            signal = journey.driver.next_signal()
            if name != journey.facing or (signal and signal.kind == "home"):
                continue
            section = self._station.block_sections[name]
            others = [each for each in railway.traffic.on(section.outward) if each is not journey]
            for other in others:
                journey.note(say("{other} was then still in the section.", other=other.train.number))
            if others and self._form != PASS_AT_ON and not EFFECTS[self._form].on_sight:
                journey.note(
                    say("{form} is for a clear line: it does not warn of a train ahead.", form=self._form)
                )
            effect = EFFECTS[self._form]
            on_line_clear = effect.order == "proceed" or (section.is_single_line and not effect.on_sight)
            if (
                self._form not in (PASS_AT_ON, SHUNTING_ORDER, *NOTICES, *WITHOUT_A_SIGNAL)
                and on_line_clear
                and master.agreement.granted not in (number, "")
            ):
                journey.note(
                    say(
                        "{station} had not given line clear for {train}.",
                        station=master.neighbour.name,
                        train=number,
                    )
                )
