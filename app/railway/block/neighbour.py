"""The next Station Master in absolute block: he offers his trains, accepts ours, and keeps the rules."""

from app.base.clock import idle_timer
from app.base.text import say
from app.railway.block.far_end import FarEnd
from app.railway.block.instrument import Instrument
from app.railway.block.master import TO_START_A_TRAIN, Master
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working
from app.rules.bells import ATTENTION, ENTERING


class NeighbourMaster(Master):
    def __init__(self, far_end: FarEnd[Instrument], scene: Scene, traffic: Traffic) -> None:
        super().__init__(far_end.instrument.neighbour, far_end.agreement, scene, traffic)
        self.far_end, self.instrument = far_end, far_end.instrument
        self.blocked_back = False
        self._was_closed = True
        self._departure = idle_timer()
        self._has_told_of_failure = False
        self._unconfirmed: str | None = None  # sent on a ticket, and not yet reported in

    def arrange_line_clear(self) -> None:
        self.instrument.arrange("going")
        self.forget()
        self.agreement.granted = ""

    def arrange_train(self, working: Working) -> None:
        self.instrument.arrange("coming")
        self.forget()
        self._set_out(working)

    def train_arrived(self, journey: Journey) -> None:
        if self.agreement.granted == journey.train.number:
            self.agreement.granted = None  # it came on a ticket, and the instrument never knew of it
        super().train_arrived(journey)

    def hear(self, topic: str, details: tuple[str, ...]) -> None:
        match topic:
            case "ask-line-clear":
                self.ask_line_clear(details[0])
            case "cancel-line-clear":
                self.hear_cancel()
            case "reset":
                self.hear_reset()
            case "use":
                self.speak(say("I hear you."), "use", details[0])
            case "suspend-instrument" | "resume-instrument":
                self._change_working(suspend=topic == "suspend-instrument")
            case "arrived" if details[0] == self._unconfirmed:
                self._unconfirmed = None
                super().hear(topic, details)
            case _:
                super().hear(topic, details)

    def update(self) -> None:
        instrument, agreed, clock = self.instrument, self.agreement, self._scene.clock
        self._follow_instrument()
        self.far_end.update()
        if instrument.has_failed and not self._has_told_of_failure:
            self.speak(say("My block instrument is dead. Is yours?"), "section-failed", "instrument")
        self._has_told_of_failure = instrument.has_failed
        if not self._may_offer():
            agreed.asked = None
        elif self.next_train() and not self._next_ask.running:
            self._next_ask = clock.after(2 * self._scene.settings.reply, self._ask)
        if (
            self._is_held()
            or not (agreed.accepted and (instrument.suspended or instrument.gives_line_clear("coming")))
            or agreed.obstructed
            or agreed.accepted.train in self._traffic.journeys  # the instructor has used its number
        ):
            self._departure.cancel()
        elif not self._departure.running:
            wait = max(TO_START_A_TRAIN, (agreed.accepted.sets_out - clock.now) / 1000)
            self._departure = clock.after(wait, self._despatch)

    def _follow_instrument(self) -> None:
        instrument = self.instrument
        if instrument.train_on_line or (instrument.is_closed and not self._was_closed):
            self.forget()
        self._was_closed = instrument.is_closed

    def _is_held(self) -> bool:
        return self.agreement.cancelling

    def _may_offer(self) -> bool:
        return self._is_free() and self.agreement.granted is None

    def _may_accept(self) -> bool:
        agreed = self.agreement
        taken_early = self.instrument.gives_line_clear("going") and not (
            agreed.cancelling or agreed.accepted or agreed.obstructed
        )
        return self._is_free() or taken_early

    def ask_line_clear(self, train: str) -> None:
        agreed = self.agreement
        if not self._may_accept():
            self.speak(
                say("No. I cannot give line clear until the section is clear and closed."),
                "no-line-clear",
                train,
            )
            return
        if agreed.granted and agreed.granted != train:
            text = say("I have given line clear for {train}. Cancel that first.", train=agreed.granted)
            self.speak(text, "cancel-first", agreed.granted)
            return
        self._grant(train)

    def hear_cancel(self) -> None:
        instrument, agreed = self.instrument, self.agreement
        if instrument.train_on_line:
            self.speak(say("Too late: the train has entered the section."), "too-late")
            return
        if instrument.is_closed and agreed.granted is None and not agreed.accepted:
            self.speak(say("There is no line clear to cancel."))
            return
        if agreed.accepted:
            self._hold_off()
        self.forget()
        agreed.cancelling = not instrument.is_closed
        self.consent(say("Line clear is cancelled, and no train will go on it."), "cancelled")

    def hear_reset(self) -> None:
        instrument = self.instrument
        if instrument.line_free or not hasattr(instrument, "reset_co_operation"):
            self.speak(say("There is no axle counter to reset."))
        elif instrument.section_occupied:
            self.speak(say("No. The last train has not arrived complete."), "no-reset")
        else:
            instrument.reset_co_operation = True
            self.consent(say("The last train arrived complete. I am co-operating; press RESET."), "reset")

    def _change_working(self, suspend: bool) -> None:
        instrument = self.instrument
        if suspend == instrument.suspended:
            self.speak(say("That is how we are working already."))
        elif not suspend and instrument.has_failed:
            self.speak(say("No. I have no memo that the failure has been put right."))
        elif instrument.section_occupied or self._unconfirmed:
            self.speak(say("Not yet: the last train is not out of the section."))
        else:
            instrument.close()
            instrument.suspended = suspend
            self.forget()
            if suspend:
                self.consent(
                    say("Block instrument working is suspended. Each train needs a ticket."), "suspend"
                )
            else:
                self.consent(say("The section is clear. Block instrument working is resumed."), "restore")

    def _is_free(self) -> bool:
        instrument, agreed = self.instrument, self.agreement
        if instrument.is_out_of_use:
            busy = instrument.section_occupied or self._unconfirmed or agreed.accepted
            return instrument.suspended and not busy
        return instrument.is_closed and instrument.line_free and not agreed.accepted and not agreed.obstructed

    def _ask(self) -> None:
        working = self.next_train()
        if working is None or not self._may_offer():
            return
        if not self.instrument.suspended:
            self.far_end.ring(ATTENTION)
        self._ask_for(working)

    def _set_out(self, working: Working) -> Journey:
        return self._traffic.set_out(working)

    def _despatch(self) -> None:
        working = self.agreement.accepted
        assert working is not None
        self.waiting.remove(working)
        self._set_out(working)
        if self.instrument.suspended:
            self._unconfirmed, self.agreement.accepted = working.train, None
        elif not self.instrument.COUNTS_AXLES:
            self.far_end.ring(ENTERING)
        self.tell_departure(working.train)
