"""The next Station Master in absolute block: he offers his trains, accepts ours, and keeps the rules."""

from app.base.clock import idle_timer
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import GateId
from app.railway.block.assistance import Assistance
from app.railway.block.far_end import FarEnd
from app.railway.block.instrument import Instrument
from app.railway.block.master import TO_START_A_TRAIN, TURN_ROUND, Master
from app.railway.block.section_trains import SectionTrains
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working
from app.rules.authorities import REAR
from app.rules.bells import ATTENTION, ENTERING
from app.rules.book import BLOCK_OBSTRUCTED


class NeighbourMaster(Master):
    def __init__(self, far_end: FarEnd[Instrument], scene: Scene, traffic: Traffic) -> None:
        super().__init__(far_end.instrument.neighbour, far_end.agreement, scene, traffic)
        self.far_end, self.instrument = far_end, far_end.instrument
        self.blocked_back = False
        self._was_closed = True
        self._departure = self._returning = idle_timer()
        self._has_told_of_failure = False
        self._section = SectionTrains(self.neighbour, scene, traffic)
        self._assistance = Assistance(self, self._section, scene, traffic)
        self._doubtful_gates: set[GateId] = set()  # we have said that they cannot be told of a train
        self._unconfirmed: str | None = None  # sent on a ticket, and not yet reported in

    def speak(
        self, text: Text, topic: Topic = Topic.REMARK, subject: str = "", number: int | None = None
    ) -> None:
        if not self.instrument.is_cut_off:
            super().speak(text, topic, subject, number)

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
        train, order = journey.train, journey.driver.order
        if order and order.kind == "open_communication" and self.instrument.is_cut_off:
            back = self.reply_to(journey, order.waiting_train)
            self._returning = self._scene.clock.after(TURN_ROUND, lambda: self._send_back(back))
        if train.has_parted:
            self.agreement.left_behind = train.number + REAR
            self.speak(
                say("{train} has come in without its rear.", train=train.number), Topic.PARTED, train.number
            )
        else:
            super().train_arrived(journey)

    def _send_back(self, working: Working) -> None:
        journey = self._set_out(working)
        journey.driver.wary_of_gates |= set(self._scene.station.yard.gates)

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        match topic:
            case Topic.ASK_LINE_CLEAR:
                self.ask_line_clear(details[0])
            case Topic.CANCEL_LINE_CLEAR:
                self.hear_cancel()
            case Topic.RESET:
                self.hear_reset()
            case Topic.RELIEF:
                self._assistance.send_relief(details[0], BLOCK_OBSTRUCTED, [])
            case Topic.BLOCK_BACK | Topic.REMOVE_BLOCK:
                self._block_back(topic == Topic.BLOCK_BACK)
            case Topic.REPORT:
                gates = self._scene.station.yard.gates.values()
                self._doubtful_gates |= {each.id for each in gates if each.gear == details[0]}
                super().hear(topic, details)
            case Topic.USE:
                self.speak(say("I hear you."), Topic.USE, details[0])
            case Topic.SUSPEND_INSTRUMENT | Topic.RESUME_INSTRUMENT:
                self._change_working(suspend=topic == Topic.SUSPEND_INSTRUMENT)
            case Topic.ARRIVED if self._unconfirmed and details[0] in (
                self._unconfirmed,
                self._unconfirmed + REAR,
            ):
                self._unconfirmed = None
                super().hear(topic, details)
            case _:
                super().hear(topic, details)

    def update(self) -> None:
        instrument, agreed, clock = self.instrument, self.agreement, self._scene.clock
        if agreed.left_behind and all(
            each.train.number != agreed.left_behind for each in self._section.trains()
        ):
            agreed.left_behind = None
        self._follow_instrument()
        self.far_end.update()
        has_failed = instrument.has_failed
        if has_failed and not self._has_told_of_failure:
            text = say("My block instrument is dead. Is yours?")
            if instrument.is_cut_off:
                text = say("The block instrument has gone dead, and nobody rings.")
            super().speak(text, Topic.SECTION_FAILED, "instrument")
        if has_failed and instrument.is_cut_off and not (instrument.suspended or instrument.section_occupied):
            instrument.close()
            instrument.suspended = self._was_closed = True  # each end knows it, though neither can say so
            instrument.update()
        self._has_told_of_failure = has_failed
        if agreed.asked is not None and not self._may_offer():
            agreed.asked = None
        elif self.waiting and not self._next_ask.running and self._may_offer() and self.next_train():
            self._next_ask = clock.after(2 * self._scene.settings.reply, self._ask)
        if (
            not (agreed.accepted and (instrument.suspended or instrument.gives_line_clear("coming")))
            or self._is_held()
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
        return self.agreement.cancelling or self.blocked_back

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
                Topic.NO_LINE_CLEAR,
                train,
            )
            return
        if agreed.granted and agreed.granted != train:
            text = say("I have given line clear for {train}. Cancel that first.", train=agreed.granted)
            self.speak(text, Topic.CANCEL_FIRST, agreed.granted)
            return
        self._grant(train)

    def hear_cancel(self) -> None:
        instrument, agreed = self.instrument, self.agreement
        if instrument.train_on_line:
            self.speak(say("Too late: the train has entered the section."), Topic.TOO_LATE)
            return
        if instrument.is_closed and agreed.granted is None and not agreed.accepted:
            self.speak(say("There is no line clear to cancel."))
            return
        if agreed.accepted:
            self._hold_off()
        self.forget()
        agreed.cancelling = not instrument.is_closed
        self.consent(say("Line clear is cancelled, and no train will go on it."), Topic.CANCELLED)

    def hear_reset(self) -> None:
        instrument = self.instrument
        if instrument.line_free or not hasattr(instrument, "reset_co_operation"):
            self.speak(say("There is no axle counter to reset."))
        elif instrument.section_occupied:
            self.speak(say("No. The last train has not arrived complete."), Topic.NO_RESET)
        else:
            instrument.reset_co_operation = True
            self.consent(say("The last train arrived complete. I am co-operating; press RESET."), Topic.RESET)

    def _change_working(self, suspend: bool) -> None:
        instrument = self.instrument
        if suspend == instrument.suspended:
            self.speak(say("That is how we are working already."))
        elif not suspend and instrument.has_failed:
            self.speak(say("No. I have no memo that the failure has been put right."))
        elif instrument.section_occupied or self._unconfirmed or self._returning.running:
            self.speak(say("Not yet: the last train is not out of the section."))
        else:
            instrument.close()
            instrument.suspended = suspend
            self.forget()
            if suspend:
                self.consent(
                    say("Block instrument working is suspended. Each train needs a ticket."), Topic.SUSPEND
                )
            else:
                self.consent(say("The section is clear. Block instrument working is resumed."), Topic.RESTORE)

    def _block_back(self, wanted: bool) -> None:
        agreed = self.agreement
        if not wanted:
            self.blocked_back = False
            self.consent(say("The block is removed."), Topic.REMOVE_BLOCK)
        elif self.instrument.section_occupied or agreed.accepted or agreed.granted is not None:
            self.speak(
                say("No. A train is in the section, or has line clear to enter it."), Topic.NO_BLOCK_BACK
            )
        else:
            self.blocked_back = True
            self.consent(say("The line is blocked back. I will send nothing."), Topic.BLOCK_BACK)

    def _is_free(self) -> bool:
        instrument, agreed = self.instrument, self.agreement
        if self.blocked_back or agreed.left_behind or self._returning.running or instrument.is_cut_off:
            return False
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
        """He gives it a caution order for each gate that we cannot ring."""
        journey, gates = self._traffic.set_out(working), self._scene.station.yard.gates
        journey.driver.wary_of_gates |= self._doubtful_gates
        self._doubtful_gates = {
            each for each in self._doubtful_gates if self.instrument.faults.has(gates[each].gear, "telephone")
        }
        return journey

    def _despatch(self) -> None:
        working = self.agreement.accepted
        assert working is not None
        self.waiting.remove(working)
        self._set_out(working)
        if self.instrument.suspended:
            self._unconfirmed = None if self.instrument.is_cut_off else working.train
            self.agreement.accepted = None
        elif not self.instrument.COUNTS_AXLES:
            self.far_end.ring(ENTERING)
        self.tell_departure(working.train)
