"""A loco pilot: on the radio, and reading a form that is handed to him."""

from collections.abc import Mapping

from app.base.text import Text, say
from app.railway.railway import Railway
from app.railway.staff.person import Person
from app.railway.trains.journey import Journey
from app.railway.trains.whereabouts import whereabouts
from app.rules.authorities import PASS_AT_ON_SPEED


class Pilot(Person):
    def __init__(self, journey: Journey, railway: Railway) -> None:
        super().__init__(f"pilot {journey.train.number}", railway)
        self._journey = journey

    def hear(self, topic: str, details: tuple[str, ...]) -> None:
        journey = self._journey
        if self._has_gone:
            self._say(say("There is no answer: the train has gone."))
        elif topic == "where":
            self._say(whereabouts(journey, self._scene.station))
        elif topic == "complete":
            self._say(self._guard_says(), topic, journey.train.number)
        elif topic == "pass":
            self._say(say("I will not pass {signal} at on without a written authority.", signal=details[0]))
        elif journey.train.is_standing:
            self._say(say("Understood. I am standing, and will wait for {signal}.", signal=details[0]))
        else:
            self._say(say("I am already moving, and may not be able to stop at {signal}.", signal=details[0]))

    @property
    def _has_gone(self) -> bool:
        return self._railway.traffic.journeys.get(self._journey.train.number) is not self._journey

    def _guard_says(self) -> Text:
        journey = self._journey
        if not (journey.line and journey.train.is_standing):
            return say("We have not arrived yet.")
        berth = self._scene.station.yard.lines[journey.line].tracks
        if journey.train.trail[0][0].track not in berth:
            return say("The guard says that the train is complete, but its rear stands foul of the points.")
        return say("The guard says that the train has arrived complete, clear of the points.")

    def objection(self, values: Mapping[str, str], names: list[str]) -> Text | None:
        """He goes by what the form says, not by what was meant."""
        train, driver, station = self._journey.train, self._journey.driver, self._scene.station
        signal = driver.next_signal()
        if values.get("train", "").upper() != train.number:
            return say(
                "This form is not made out to my train, {train}. I cannot move on it.", train=train.number
            )
        if values.get("direction", "") not in ("", "up" if train.heading is station.up else "down"):
            return say("This form gives the wrong direction for my train. I cannot move on it.")
        if signal is None:
            return say("I have no signal of yours to pass.")
        if signal.id.upper() not in names:
            return say("This form does not name my signal, {signal}. I cannot move on it.", signal=signal.id)
        if not values.get("station_master"):
            return say("This form is not signed. I cannot move on it.")
        # SWR 4.1.5: past the last stop signal his authority to proceed is a paper line clear ticket.
        if signal.kind == "advanced" and not driver.overran:
            return say(
                "T/369(3b) is no authority to enter the block section. I will wait for {signal}.",
                signal=signal.id,
            )
        return None

    def read_authority(self, values: Mapping[str, str], names: list[str]) -> None:
        if self._has_gone:
            return
        reply = self.objection(values, names) or self._accept(names)
        self._say(reply, "authority", self._journey.train.number)

    def _accept(self, names: list[str]) -> Text:
        driver, speed = self._journey.driver, round(PASS_AT_ON_SPEED)
        signal = driver.next_signal()
        assert signal is not None
        needs_hand_signal = not driver.overran and driver.lacks_hand_signal(signal)
        others = self._scene.station.yard.signals.values()
        driver.accept_authority(
            {signal.id, *(s.id for s in others if s.id.upper() in names and s.kind != "advanced")}
        )
        if needs_hand_signal:
            return say(
                "Understood. I will pass {signal} at {speed} km/h once I get the hand signal.",
                signal=signal.id,
                speed=speed,
            )
        return say("Understood. I will go on from {signal} at {speed} km/h.", signal=signal.id, speed=speed)
