"""The Station Master at the far end of an automatic section: line clear, and the system of working."""

from app.base.errors import Refused
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import SignalId
from app.railway.block.assistance import Assistance
from app.railway.block.despatcher import Despatcher
from app.railway.block.far_end import Agreement
from app.railway.block.master import Master
from app.railway.block.notices import Notices
from app.railway.block.section_panel import SectionPanel
from app.railway.block.section_state import SectionState
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working


class AutomaticMaster(Master):
    def __init__(
        self, panel: SectionPanel, scene: Scene, traffic: Traffic, faults: Faults, lineside: Lineside
    ) -> None:
        super().__init__(panel.neighbour, Agreement(), scene, traffic)
        self.instrument, self._single_line = panel, panel.section.is_single_line
        state = self._state = SectionState(panel, scene, traffic, faults)
        self._despatcher = Despatcher(self, state, scene, traffic)
        self._notices = Notices(self, state, scene, lineside)
        self._assistance = Assistance(self, state, scene, traffic)

    @property
    def defective(self) -> set[SignalId]:
        return self._state.defective

    @property
    def is_absolute_for_breakdown(self) -> bool:
        return self._state.absolute_for_breakdown

    def update(self) -> None:
        agreed = self.agreement
        if any(agreed.granted in ("", each.train.number) for each in self._state.trains(outward=True)):
            agreed.granted, self.instrument.far_co_operation = None, False
        self._notices.update()
        self._despatcher.update()
        self._despatcher.prepare(self._work_toward_next_train())

    def _work_toward_next_train(self) -> Working | None:
        """Takes the next step for it. Gives the train once nothing more is needed."""
        agreed, panel, state = self.agreement, self.instrument, self._state
        working = agreed.accepted or self.next_train()
        if working is None or working.train in self._traffic.journeys or not self._despatcher.may_send:
            agreed.asked = None
            if working:
                self._ask_after_last_train()
            return None
        if state.cut_off:
            return working
        if (self._single_line or panel.suspended) and not agreed.accepted:
            if not self._next_ask.running and agreed.granted is None:
                self._next_ask = self._scene.clock.after(2 * self._scene.settings.reply, self._ask)
            return None
        if not (panel.suspended or panel.gives_line_clear("coming")):
            self._take_direction()
        return working if panel.suspended or panel.gives_line_clear("coming") else None

    def _ask(self) -> None:
        agreed, working = self.agreement, self.next_train()
        needed = (self._single_line or self.instrument.suspended) and not agreed.accepted
        may_ask = agreed.granted is None and not self._state.cut_off
        if working and needed and may_ask and self._despatcher.may_send:
            self._ask_for(working)

    def _ask_after_last_train(self) -> None:
        state, train = self._state, self._despatcher.unconfirmed
        if train and state.one_train(outward=False) and not (state.cut_off or state.trains(outward=False)):
            self._remind(say("Has {train} arrived complete?", train=train), Topic.ASK_ARRIVED, train)

    def _take_direction(self) -> None:
        if not self.instrument.our_co_operation:
            self._remind(say("Press CO-OP, so that I can take the direction of traffic."), Topic.CO_OPERATE)
            return
        try:
            self.instrument.establish("coming")
        except Refused as refusal:
            text = say("I cannot take the direction of traffic: {why}.", why=refusal.reason)
            self._remind(text, Topic.NO_DIRECTION)
        else:
            self._scene.clock.after(0, lambda: None)  # so that the signals follow at once

    def _remind(self, text: Text, topic: Topic, subject: str = "") -> None:
        if not self._next_ask.running:
            self._next_ask = self._scene.clock.after(self._scene.settings.reminder, lambda: None)
            self.speak(text, topic, subject)

    def arrange_line_clear(self) -> None:
        # His train may have set out, and not yet have reached the track circuits.
        coming = self._despatcher.has_a_train_to_start or self._state.trains(outward=False)
        if self._single_line and coming:
            raise Refused("the block section to {station} is not clear", station=self.neighbour.name)
        if self._single_line and not self.instrument.suspended:
            self.instrument.establish("going")
        if self._single_line:
            self.forget()
        if self._single_line or self.instrument.suspended:
            self.agreement.granted = ""

    def arrange_train(self, working: Working) -> None:
        if any(each.train == working.train for each in self._despatcher.arranged):
            raise Refused("there is already a train {train} here", train=working.train)
        if self._single_line:
            if not self.instrument.suspended:
                self.instrument.establish("coming")
            self.forget()
        self._despatcher.arranged.append(working)

    def train_arrived(self, journey: Journey) -> None:
        order = journey.driver.order
        if order and order.kind == "open_communication" and self._state.cut_off:
            self._despatcher.send_back(journey, order.waiting_train)
        if journey.train.number == self._despatcher.unconfirmed:
            self._despatcher.unconfirmed = None  # it has been pushed back to him
        self._notices.train_arrived(journey)

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        match topic:
            case Topic.ASK_LINE_CLEAR:
                self._hear_asking(details[0])
            case Topic.CANCEL_LINE_CLEAR:
                self.forget()
                self._hold_off()
                self.instrument.far_co_operation = self.instrument.our_co_operation = False
                self.consent(say("Line clear is cancelled, and no train will go on it."), Topic.CANCELLED)
            case Topic.SUSPEND | Topic.RESTORE:
                self._hear_change_of_working(topic == Topic.SUSPEND)
            case Topic.DEFECTIVE | Topic.RIGHTED:
                self._notices.hear_of_signal(SignalId(details[0]), topic == Topic.DEFECTIVE)
            case Topic.BLOCK_BACK:
                self._hear_block_back()
            case Topic.REMOVE_BLOCK:
                self._state.blocked_back = False
                self.consent(say("The block is removed."), topic)
            case Topic.RELIEF:
                self._assistance.send_relief(
                    details[0], self._state.cases.relief, self._state.his_signals[:1]
                )
            case Topic.PUSH_BACK:
                self._assistance.let_push_back(details[0])
            case _:
                if topic == Topic.ARRIVED and details[0] == self._despatcher.unconfirmed:
                    self._despatcher.unconfirmed = None
                    self._next_ask.cancel()
                if topic == Topic.GIVE_LINE_CLEAR:
                    self._next_ask.cancel()
                super().hear(topic, details)

    def _hear_asking(self, train: str) -> None:
        agreed, state, single = self.agreement, self._state, self._single_line
        by_signals = not (single or self.instrument.suspended)
        # Some books send a train past a failed departure signal only on line clear.
        if by_signals and not state.cases.departure_signal.one_train:
            text = say("We are working by the automatic signals. You need no line clear.")
            self.speak(text, Topic.NOT_NEEDED, train)
            return
        ours = state.trains(outward=True)
        one_train = (
            by_signals
            or state.one_train(outward=True)
            or any(e.driver.order or e.train.disabled for e in ours)
        )
        if in_the_way := (state.trains(outward=False) if single else []) + (ours if one_train else []):
            text = say("No. {train} is still in the section.", train=in_the_way[0].train.number)
            self.speak(text, Topic.NO_LINE_CLEAR, train)
        elif single and (agreed.accepted or self._despatcher.has_a_train_to_start or state.blocked_back):
            text = say("No. I cannot give line clear until the section is clear and closed.")
            self.speak(text, Topic.NO_LINE_CLEAR, train)
        elif agreed.granted and agreed.granted != train:
            text = say("I have given line clear for {train}. Cancel that first.", train=agreed.granted)
            self.speak(text, Topic.CANCEL_FIRST, agreed.granted)
        else:
            self.instrument.far_co_operation = single and not self.instrument.suspended
            self._grant(train)

    def _hear_change_of_working(self, suspend: bool) -> None:
        panel, despatcher, trains = self.instrument, self._despatcher, self._state.trains()
        despatcher.holding = False
        if suspend == panel.suspended:
            self.speak(say("That is how we are working already."), Topic.NO_CHANGE)
        elif not suspend and (self._state.has_failed("signals") or panel.has_failed):
            self.speak(say("No. I have no memo that the failure has been put right."), Topic.NO_MEMO)
        elif suspend and self._is_only_a_breakdown(trains):
            self._state.absolute_for_breakdown = True
            text = say("Agreed: absolute block, until the breakdown is cleared. No train will follow.")
            self.consent(text, Topic.ABSOLUTE_BLOCK)
        elif trains:
            despatcher.holding = True
            text = say(
                "Not yet: {train} is in the section. I will send no more. Ring again when it is in.",
                train=trains[0].train.number,
            )
            self.speak(text, Topic.NOT_YET)
        else:
            panel.suspended, despatcher.first_train, despatcher.unconfirmed = suspend, suspend, None
            panel.direction = None  # under suspension the spoken line clear says which way trains go
            panel.far_co_operation = panel.our_co_operation = False
            self.forget()
            if suspend:
                text = say("Automatic working is suspended. One train at a time, on line clear.")
            else:
                text = say("Automatic working is restored.")
            self.consent(text, Topic.SUSPEND if suspend else Topic.RESTORE)

    def _is_only_a_breakdown(self, trains: list[Journey]) -> bool:
        """SR 9.13(ii). The signals are sound, so they go on working the trains that are in the section."""
        has_failed = self._state.has_failed("signals") or self.instrument.has_failed
        return not has_failed and any(each.is_in_a_breakdown for each in trains)

    def _hear_block_back(self) -> None:
        section = self.instrument.section
        if (
            self._traffic.on(section.tiles)
            or self.agreement.accepted
            or self._despatcher.has_a_train_to_start
        ):
            text = say("No. A train is in the section, or has line clear to enter it.")
            self.speak(text, Topic.NO_BLOCK_BACK)
        else:
            self._state.blocked_back = True
            self.consent(say("The line is blocked back. I will send nothing."), Topic.BLOCK_BACK)
