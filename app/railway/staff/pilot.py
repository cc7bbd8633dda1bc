"""A loco pilot, on the radio or at a signal telephone."""

from app.base.errors import Refused
from app.base.talk.parties import OnTrain
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.railway.railway import Railway
from app.railway.staff.guard import doubt, vouch
from app.railway.staff.person import Person
from app.railway.staff.reading import Acceptance
from app.railway.staff.shunter import Shunter
from app.railway.trains.journey import Journey
from app.railway.trains.orders import Order, Permit
from app.railway.trains.stock import KMH
from app.railway.trains.whereabouts import whereabouts
from app.rules.tokens import SHUNTING_SPEED, TOKENS


class Pilot(Person):
    def __init__(self, journey: Journey, railway: Railway) -> None:
        super().__init__(OnTrain(journey.train.number), railway)
        self._journey, self._station = journey, railway.scene.station

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        journey = self._journey
        if topic == Topic.COMPLETE and not self._has_gone and (refusal_to_vouch := doubt(journey)):
            self._say(*refusal_to_vouch, journey.train.number)
            self._railway.traffic.find_unheard(journey.train.number)
            return
        try:
            self._say(self._answer(topic, details), topic, self._journey.train.number)
        except Refused as refusal:
            self._say(refusal.reason, Topic.CANNOT, self._journey.train.number)

    def read(self, reading: Acceptance) -> None:
        if self._has_gone:
            return
        if objection := reading.objection():
            self._say(objection, Topic.OBJECTION, self._journey.train.number)
        else:
            self._say(reading.accept(), Topic.AUTHORITY, self._journey.train.number)

    @property
    def _has_gone(self) -> bool:
        return self._railway.traffic.journeys.get(self._journey.train.number) is not self._journey

    def _answer(self, topic: Topic, details: tuple[str, ...]) -> Text:
        journey = self._journey
        if self._has_gone:
            raise Refused("There is no answer: the train has gone.")
        match topic:
            case Topic.WHERE:
                return whereabouts(journey, self._station)
            case Topic.COMPLETE:
                return vouch(journey, self._station.yard)
            case Topic.PASS:
                return say("I will not pass {signal} at on without a written authority.", signal=details[0])
            case Topic.PERMIT | Topic.WAIT | Topic.PASS_INTERMEDIATE | Topic.WAIT_FOR_LINE_CLEAR:
                return self._at_signal_telephone(SignalId(details[0]), topic)
            case Topic.PUSH_BACK:
                return self._push_back()
            case Topic.BACK_TO_THE_LINE:
                return self._back_to_the_line()
            case Topic.TOKEN:
                return self._take_token(details[0])
            case Topic.COME_BACK:
                return self._come_back()
            case Topic.DETACH | Topic.DRAW_OUT | Topic.SET_BACK | Topic.ATTACH | Topic.SHUNT_OVER:
                return Shunter(journey, self._railway).move(topic)
            case Topic.PROCEED:
                journey.driver.stop_is_due &= not journey.train.working.waits_for_orders
                return say("I will go on as the signals allow.")
        if journey.train.is_standing:
            return say("Understood. I am standing, and will wait for {signal}.", signal=details[0])
        return say("I am already moving, and may not be able to stop at {signal}.", signal=details[0])

    def _at_signal_telephone(self, signal: SignalId, topic: Topic) -> Text:
        journey, red_signal = self._journey, self._journey.standing.red_signal
        if not red_signal.may_be_told(signal):
            raise Refused("I am not waiting at {signal} for your word.", signal=signal)
        if topic in (Topic.WAIT, Topic.WAIT_FOR_LINE_CLEAR):
            red_signal.hold()
            return say("Understood. I am standing, and will wait for {signal}.", signal=signal)
        needs_line_clear = self._station.yard.signals[signal].kind == "intermediate_block"
        if needs_line_clear and topic is Topic.PERMIT:
            raise Refused("To pass {signal} I need the private number of the line clear.", signal=signal)
        if needs_line_clear:
            red_signal.go_on_line_clear(signal)
        else:
            red_signal.go(self._station.yard.signals[signal])
        journey.note(
            say("You let {train} pass {signal}, on the telephone.", train=journey.train.number, signal=signal)
        )
        speed = round(journey.driver.permits[signal].speed or journey.driver.top_speed / KMH)
        return say("Understood. I will go on from {signal} at {speed} km/h.", signal=signal, speed=speed)

    def _push_back(self) -> Text:
        """SR 9.13: only the station in rear can allow it."""
        journey, train, yard = self._journey, self._journey.train, self._station.yard
        toward = yard.section_of.get(train.head_tile)
        if not (toward and toward == journey.facing and self._station.working(toward).allows_pushing_back):
            raise Refused("I am not in a section that you sent me into.")
        if not journey.can_set_back:
            raise Refused("I can push back only from a stand, with an engine that works.")
        journey.set_back()
        journey.note(say("You let {train} push back.", train=train.number))
        return say("I am pushing back to you, the guard looking out.")

    def _back_to_the_line(self) -> Text:
        journey = self._journey
        stop = journey.standing_at
        if journey.line or not (stop and stop.why == "wrong_road" and journey.can_set_back):
            raise Refused("I am not standing out on a wrong road.")
        journey.set_back()
        return say("I am pushing back to you, the guard looking out.")

    def _take_token(self, shape: str) -> Text:
        journey, train, station = self._journey, self._journey.train, self._station
        token = TOKENS[shape]
        chain = station.chain(journey.facing or "", outward=False)
        if not (chain and chain.single_line and journey.line and journey.can_set_back):
            raise Refused("I can take a token only standing on a line, to shunt toward a single line.")
        # The signals that bound a token face the trains that arrive at that end.
        if (train.heading is station.up) != (token.end == "down"):
            raise Refused("This token is for the other end of the station. I cannot shunt on it.")
        limit: Signal = chain.signals[-2 if token.beyond_home else -1]
        ours = (
            each
            for each in station.yard.signals.values()
            if each.faces is train.heading and not each.is_automatic
        )
        journey.driver.stop_is_due = False
        journey.driver.order = Order("shunt", SHUNTING_SPEED, on_sight=True, limit=limit.id)
        journey.driver.accept(
            {
                each.id: Permit(SHUNTING_SPEED, from_a_stand=False, needs_hand_signal=each.kind == "starter")
                for each in ours
                if each.kind in ("starter", "advanced")
            }
        )
        journey.note(say("You gave {train} a shunting token.", train=train.number))
        return say("I have the token, and on the hand signal will draw out toward {signal}.", signal=limit.id)

    def _come_back(self) -> Text:
        journey, order = self._journey, self._journey.driver.order
        if not (order and order.kind == "shunt" and journey.can_set_back):
            raise Refused("I am not standing on a shunt move.")
        if journey.line:
            journey.driver.order, journey.driver.permits = None, {}
            journey.resume_booked_stop()
            return say("I have not left my line. Here is your token.")
        journey.set_back()
        return say("I am setting back, and will give up the token on the line.")
