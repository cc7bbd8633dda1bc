"""Shunting moves, each on the Station Master's word and under a written order (SWR 8)."""

from dataclasses import replace

from app.base.errors import Refused
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.railway.railway import Railway
from app.railway.trains.journey import Journey
from app.railway.trains.stock import ENGINE

TO_CLOSE_UP = 10.0  # seconds between looks at an engine that is closing up to its vehicles


class Shunter:
    def __init__(self, journey: Journey, railway: Railway) -> None:
        self._journey, self._driver, self._train = journey, journey.driver, journey.train
        self._railway, self._scene = railway, railway.scene

    def move(self, topic: Topic) -> Text:
        if not self._driver.is_shunting:
            raise Refused("I will not shunt without a written order.")
        if not self._journey.can_set_back:
            raise Refused("I will take your next order when I have stopped.")
        moves = {
            Topic.DETACH: self._detach,
            Topic.DRAW_OUT: self._draw_out,
            Topic.SET_BACK: self._set_back,
            Topic.ATTACH: self._attach,
            Topic.SHUNT_OVER: self._finish,
        }
        return moves[topic]()

    def _detach(self) -> Text:
        if self._train.trail[0][0].track not in self._scene.station.yard.line_of or not self._journey.line:
            raise Refused("I can leave vehicles only on a line, clear of the points.")
        if self._train.propelling:
            self._turn()
        self._railway.traffic.divide(self._journey, ENGINE)
        self._driver.move = "stand"
        return say("The engine is off, and the guard has secured the vehicles.")

    def _draw_out(self) -> Text:
        if not self._journey.line:
            raise Refused("I can draw out only from a line.")
        self._driver.move, self._driver.draws_to = "draw_out", None
        return say("I will draw out when the signal is off.")

    def _set_back(self) -> Text:
        on_a_line = (
            self._journey.line is not None
            and self._train.trail[0][0].track in self._scene.station.yard.line_of
        )
        self._turn()
        self._driver.move = "stand" if on_a_line else "run_in"
        signal = self._driver.next_signal()
        if on_a_line:
            return say("I have changed ends.")
        if signal and signal.kind == "shunt":
            return say("I will come in when the shunt signal is off.")
        return say("I am not behind a shunt signal. I will go back the way I came.")

    def _turn(self) -> None:
        self._journey.change_ends(self._driver.order)
        if signal := self._driver.next_signal():
            self._driver.stood_at = signal.id

    def _vehicles_ahead(self) -> Journey | None:
        stop = self._journey.standing_at
        ahead = (
            self._railway.traffic.journeys.get(str(stop.place))
            if stop and stop.why == "obstruction"
            else None
        )
        return ahead if ahead and not ahead.train.has_engine else None

    def _attach(self) -> Text:
        if self._vehicles_ahead() is None or self._train.stock.length > ENGINE:
            raise Refused("I am not a light engine standing short of vehicles.")
        self._driver.move = "attach"
        self._scene.clock.after(self._scene.settings.coupling, self._couple)
        return say("I am closing up, and will couple and test the brakes.")

    def _couple(self) -> None:
        journey, traffic = self._journey, self._railway.traffic
        if self._driver.move != "attach" or traffic.journeys.get(self._train.number) is not journey:
            return
        if not self._train.is_standing:
            self._scene.clock.after(TO_CLOSE_UP, self._couple)
        elif vehicles := self._vehicles_ahead():
            journey.take_on(vehicles.train)
            traffic.remove(vehicles.train.number)
            self._driver.move = "stand"
            journey.standing.say(say("The engine is attached, and the brakes are tested."), Topic.ATTACHED)

    def _finish(self) -> Text:
        train = self._train
        if not self._journey.line:
            raise Refused("I am not on a line yet.")
        if train.propelling and train.stock.length > ENGINE:
            self._turn()
        self._driver.order, self._driver.permits, self._driver.move = None, {}, "stand"
        train.is_shunting = False
        self._journey.resume_booked_stop()
        station = self._scene.station
        ahead = station.neighbours_ahead(train.head_tile, train.heading)
        if train.working.origin in ahead and train.working.destination not in ahead:
            # It now goes back the way it came.
            behind = station.neighbours_ahead(train.head_tile, train.heading.opposite)
            origin = next(iter(behind), train.working.origin)
            train.working = replace(train.working, origin=origin, destination=train.working.origin)
        self._railway.works.shunting_is_over(self._journey)
        return say("Here are my papers. I am ready to go on.")
