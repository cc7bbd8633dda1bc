"""The Station Master at the next station: he offers his trains, accepts ours, and keeps the rules."""

from app.base.clock import idle_timer
from app.base.text import Text, say
from app.railway.block.far_end import FarEnd
from app.railway.block.instrument import Direction, Instrument
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.scene import Scene
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working
from app.rules.bells import ATTENTION, ENTERING

ASKS_AGAIN_AFTER = 300.0
TO_START_A_TRAIN = 20.0


class NeighbourMaster:
    def __init__(self, far_end: FarEnd[Instrument], scene: Scene, traffic: Traffic) -> None:
        self.far_end, self.instrument, self.agreement = far_end, far_end.instrument, far_end.agreement
        self.waiting: list[Working] = []  # at his station, ready to be offered
        self.last_given: int | None = None
        self._scene, self._traffic = scene, traffic
        self._sheet = PrivateNumberSheet(self.instrument.neighbour.id, scene.seed)
        self._last_heard: int | None = None
        self._next_ask, self._departure = idle_timer(), idle_timer()
        self._was_closed = True

    def offer(self, working: Working) -> None:
        if all(each.train != working.train for each in self.waiting):
            self.waiting.append(working)

    def arrange(self, direction: Direction, train: str = "") -> None:
        self.instrument.arrange(direction)
        self._forget()
        self.agreement.granted = train if direction == "going" else None

    def update(self) -> None:
        instrument, agreed, clock = self.instrument, self.agreement, self._scene.clock
        if instrument.train_on_line or (instrument.is_closed and not self._was_closed):
            self._forget()
        self._was_closed = instrument.is_closed
        self.far_end.update()
        if not self._is_free() or agreed.granted is not None:
            agreed.asked = None
        elif self._next_train() and not self._next_ask.running:
            self._next_ask = clock.after(2 * self._scene.settings.reply, self._ask)
        if (
            not (agreed.accepted and instrument.gives_line_clear("coming"))
            or agreed.cancelling
            or agreed.obstructed
            or agreed.accepted.train in self._traffic.journeys  # the instructor has used its number
        ):
            self._departure.cancel()
        elif not self._departure.running:
            wait = max(TO_START_A_TRAIN, (agreed.accepted.sets_out - clock.now) / 1000)
            self._departure = clock.after(wait, self._despatch)

    def train_arrived(self, train: str) -> None:
        text = say("{train} arrived here complete at {time}.", train=train, time=self._scene.time_now())
        self.far_end.speak(text, "arrived", train)

    def ask_line_clear(self, train: str) -> None:
        agreed = self.agreement
        taken_early = self.instrument.gives_line_clear("going") and not (
            agreed.cancelling or agreed.accepted or agreed.obstructed
        )
        if not (self._is_free() or taken_early):
            self.far_end.speak(say("No. I cannot give line clear until the section is clear and closed."))
            return
        if agreed.granted and agreed.granted != train:
            text = say("I have given line clear for {train}. Cancel that first.", train=agreed.granted)
            self.far_end.speak(text)
            return
        agreed.asked, agreed.granted = None, train
        number = self.last_given = self._sheet.take()
        text = say("Line is clear for {train}. Private number {number}.", train=train, number=number)
        self.far_end.speak(text, "give-line-clear", train, number)

    def hear_line_clear(self, train: str, number: int) -> None:
        asked = self.agreement.asked
        if asked is None:
            text = say("I am not asking for line clear now.")
        elif train != asked.train:
            text = say("I asked for {asked}, not {train}.", asked=asked.train, train=train)
        elif number == self._last_heard:
            text = say("That is the private number that you gave me last. Give me the next.")
        else:
            self.agreement.asked, self.agreement.accepted, self._last_heard = None, asked, number
            text = say("Line clear for {train}, private number {number}. Noted.", train=train, number=number)
        self.far_end.speak(text)

    def hear_refusal(self, train: str) -> None:
        if self.agreement.asked is None or self.agreement.asked.train != train:
            self.far_end.speak(say("I am not asking line clear for {train}.", train=train))
            return
        self.agreement.asked = None
        self._hold_off()
        self.far_end.speak(say("I will hold {train}, and ask again in five minutes.", train=train))

    def hear_repeat(self, number: int) -> None:
        if self.last_given is None:
            self.far_end.speak(say("I have given you no private number."))
        elif number == self.last_given:
            self.far_end.speak(say("Correct."))
        else:
            self.far_end.speak(say("Wrong. My private number was {number}.", number=self.last_given))

    def hear_cancel(self) -> None:
        instrument, agreed = self.instrument, self.agreement
        if instrument.train_on_line:
            self.far_end.speak(say("Too late: the train has entered the section."))
            return
        if instrument.is_closed and agreed.granted is None and not agreed.accepted:
            self.far_end.speak(say("There is no line clear to cancel."))
            return
        if agreed.accepted:
            self._hold_off()
        self._forget()
        agreed.cancelling = not instrument.is_closed
        self._consent(say("Line clear is cancelled, and no train will go on it."))

    def _consent(self, text: Text) -> None:
        number = self.last_given = self._sheet.take()
        self.far_end.speak(say("{text} Private number {number}.", text=text, number=number), number=number)

    def hear_reset(self) -> None:
        instrument = self.instrument
        if instrument.line_free or not hasattr(instrument, "reset_co_operation"):
            self.far_end.speak(say("There is no axle counter to reset."))
        elif instrument.section_occupied:
            self.far_end.speak(say("No. The last train has not arrived complete."))
        else:
            instrument.reset_co_operation = True
            self._consent(say("The last train arrived complete. I am co-operating; press RESET."))

    def _is_free(self) -> bool:
        instrument, agreed = self.instrument, self.agreement
        return instrument.is_closed and instrument.line_free and not agreed.accepted and not agreed.obstructed

    def _next_train(self) -> Working | None:
        return next((each for each in self.waiting if each.train not in self._traffic.journeys), None)

    def _forget(self) -> None:
        agreed = self.agreement
        agreed.asked = agreed.accepted = agreed.granted = None
        agreed.cancelling = False

    def _hold_off(self) -> None:
        self._next_ask.cancel()
        self._next_ask = self._scene.clock.after(ASKS_AGAIN_AFTER, lambda: None)

    def _ask(self) -> None:
        working = self._next_train()
        if working is None or not self._is_free() or self.agreement.granted is not None:
            return
        self.agreement.asked = working
        self._next_ask = self._scene.clock.after(self._scene.settings.reminder, lambda: None)
        self.far_end.ring(ATTENTION)
        text = say(
            "Is line clear for {train} {direction} {type}?",
            train=working.train,
            direction=self._scene.direction(self.instrument.neighbour.side.opposite),
            type=working.stock.label,
        )
        self.far_end.speak(text, "ask-line-clear", working.train)

    def _despatch(self) -> None:
        working = self.agreement.accepted
        assert working is not None
        self.waiting.remove(working)
        self._traffic.set_out(working)
        if not self.instrument.COUNTS_AXLES:
            self.far_end.ring(ENTERING)
        text = say("{train} left here at {time}.", train=working.train, time=self._scene.time_now())
        self.far_end.speak(text, "departed", working.train)
