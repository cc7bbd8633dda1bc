"""The Station Master at the far end of an automatic section, in normal working and through its failures."""

from collections import Counter
from dataclasses import replace

from app.base.errors import Refused
from app.base.text import Text, say
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.railway.authority import give_papers
from app.railway.block.far_end import Agreement
from app.railway.block.master import TO_START_A_TRAIN, Master
from app.railway.block.section_panel import SectionPanel
from app.railway.faults import Faults
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside
from app.railway.trains.orders import Order
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working

TURN_ROUND = 180.0


class AutomaticMaster(Master):
    def __init__(
        self, panel: SectionPanel, scene: Scene, traffic: Traffic, faults: Faults, lineside: Lineside
    ) -> None:
        super().__init__(panel.neighbour, Agreement(), scene, traffic)
        self.instrument, self._section, self._faults, self._lineside = panel, panel.section, faults, lineside
        self._cases, self._id = scene.station.book.cases, panel.neighbour.id
        self._inward, self._outward = (scene.station.chain(self._id, outward) for outward in (False, True))
        self.defective: set[SignalId] = set()  # declared so, by whichever station is ahead of it
        self._reports: Counter[SignalId] = Counter()
        self._holding = self._blocked_back = self._first_train = False
        self._unconfirmed: str | None = None  # sent under the rule of one train, and not yet reported in
        self._sent_blind_at: int | None = None
        self._by_the_book: list[
            Working
        ] = []  # trains that need no more asking: arranged, or an engine going back
        self._told: set[str] = set()

    # What he knows

    @property
    def _cut_off(self) -> bool:
        return self._faults.has(self._id, "communication")

    @property
    def _signals_failed(self) -> bool:
        return self._faults.has(self._id, "signals")

    def _one_train(self, outward: bool) -> bool:
        chain = self._outward if outward else self._inward
        declared = chain is not None and any(each.id in self.defective for each in chain.signals)
        return self.instrument.suspended or (declared and self._cases.automatic_signal.one_train)

    def _trains(self, outward: bool | None = None) -> list[Journey]:
        """In the section: ours, his, or all."""
        journeys = self._traffic.on(self._section.tiles + self._section.outward)
        return [each for each in journeys if outward in (None, each.train.heading is self.neighbour.side)]

    def _can_start_a_train(self) -> bool:
        inward = self._traffic.on(self._section.tiles)
        if self._blocked_back or any(
            each.train.disabled or each.train.heading is self.neighbour.side for each in inward
        ):
            return False
        first = self._inward.stretches[self._inward.signals[0].id] if self._inward else None
        near = set(first.tracks + first.overlap) if first else set()
        return not self._traffic.on(t for t in self._section.tiles if t.track is None or t.track in near)

    # Sending his trains

    def update(self) -> None:
        agreed, clock = self.agreement, self._scene.clock
        self._watch_section()
        if self._by_the_book and self._can_start_a_train():
            self._start(self._by_the_book.pop(0))
        working = agreed.accepted or self._next_train()
        if working is None or working.train in self._traffic.journeys or not self._may_send():
            agreed.asked = None
            self._departure.cancel()
        elif (
            not self._cut_off
            and (self._section.is_single_line or self.instrument.suspended)
            and not agreed.accepted
        ):
            if not self._next_ask.running and agreed.granted is None:
                self._next_ask = clock.after(2 * self._scene.settings.reply, self._ask)
        elif not (self.instrument.suspended or self._cut_off or self.instrument.gives_line_clear("coming")):
            self._departure.cancel()
            self._take_direction()
        elif not self._departure.running:
            wait = max(TO_START_A_TRAIN, (working.sets_out - clock.now) / 1000)
            self._departure = clock.after(wait, lambda: self._despatch(working))

    def _may_send(self) -> bool:
        if self._holding or self._by_the_book or not self._can_start_a_train():
            return False
        if self._cut_off:
            if self._section.is_single_line:
                return False
            interval, last = self._cases.no_communication.interval, self._sent_blind_at
            blind = self._signals_failed or self.instrument.suspended
            return not blind or (
                interval > 0 and (last is None or self._scene.clock.seconds_since(last) >= interval)
            )
        if self._one_train(outward=False) and (self._unconfirmed or self._trains(outward=False)):
            return False
        return self.instrument.suspended or not (self._signals_failed or self.instrument.has_failed)

    def _ask(self) -> None:
        working = self._next_train()
        if (
            working
            and self._may_send()
            and self.agreement.granted is None
            and not (self.agreement.accepted or self._cut_off)
        ):
            self._ask_for(working)

    def _take_direction(self) -> None:
        if self.instrument.our_co_operation:
            try:
                self.instrument.establish("coming")
            except Refused as refusal:
                self._remind(
                    say("I cannot take the direction of traffic: {why}.", why=refusal.reason), "no-direction"
                )
            else:
                self._scene.clock.after(0, lambda: None)  # so that the signals follow at once
        else:
            self._remind(say("Press CO-OP, so that I can take the direction of traffic."), "co-operate")

    def _remind(self, text: Text, topic: str) -> None:
        if not self._next_ask.running:
            self._next_ask = self._scene.clock.after(self._scene.settings.reminder, lambda: None)
            self.speak(text, topic)

    def _despatch(self, working: Working) -> None:
        self.waiting.remove(working)
        self.agreement.accepted = None
        self._start(working)

    def _start(self, working: Working) -> None:
        journey, cases = self._traffic.set_out(working), self._cases
        signals = [each.id for each in self._inward.signals[:-1]] if self._inward else []
        if self._cut_off and (
            self._signals_failed or self.instrument.suspended or self._section.is_single_line
        ):
            forms, self._sent_blind_at = cases.no_communication.forms, self._scene.clock.now
            self._scene.clock.after(cases.no_communication.interval, lambda: None)
            named = signals if self._section.is_single_line else signals[:1]
        elif self.instrument.suspended:
            forms, named = cases.prolonged.forms, signals
        else:
            named = [each for each in signals if each in self.defective]
            forms = cases.automatic_signal.forms if named else ()
        give_papers(journey, self._scene, forms, named, self._first_train, self.neighbour.name)
        self._first_train = False
        self._unconfirmed = working.train if self._one_train(outward=False) and not self._cut_off else None
        if not self._cut_off:
            self._tell_departure(working.train)

    def arrange_line_clear(self) -> None:
        if self._section.is_single_line:
            if self._by_the_book:
                raise Refused("the block section to {station} is not clear", station=self.neighbour.name)
            self.instrument.establish("going")
            self._forget()
            self.agreement.granted = ""

    def arrange_train(self, working: Working) -> None:
        if any(each.train == working.train for each in self._by_the_book):
            raise Refused("there is already a train {train} here", train=working.train)
        if self._section.is_single_line:
            self.instrument.establish("coming")
            self._forget()
        self._by_the_book.append(working)

    # Watching the section

    def _watch_section(self) -> None:
        agreed, panel = self.agreement, self.instrument
        if agreed.granted is not None and any(
            agreed.granted in ("", each.train.number) for each in self._trains(outward=True)
        ):
            agreed.granted, panel.far_co_operation = None, False
        if self._cut_off:
            return
        fog = self._scene.weather.fog
        if fog != panel.far_marker_out and self._outward and self._outward.modified:
            panel.far_marker_out, middle = fog, self._outward.modified.id
            self._scene.clock.after(0, lambda: None)
            if fog:
                self._consent(
                    say("Fog. I have put out the A marker of {signal}.", signal=middle), "fog", middle
                )
            else:
                self._consent(
                    say("The fog has lifted. The A marker of {signal} is lit again.", signal=middle),
                    "fog-lifted",
                    middle,
                )
        for how, text in (
            ("signals", say("The automatic signals between us have all failed. I am holding my trains.")),
            ("direction", say("The direction of traffic has failed. I am holding my trains.")),
        ):
            if not self._faults.has(self._id, how):
                self._told.discard(how)
            elif how not in self._told:
                self._told.add(how)
                self.speak(text, "section-failed", how)
        for signal in self._outward.signals if self._outward else ():
            if signal.id in self.defective and self._lineside.aspects[signal.id] not in AT_ON:
                self.defective.discard(signal.id)
                del self._reports[signal.id]
                self._consent(
                    say("{signal} has been put right. Normal working is resumed.", signal=signal.id),
                    "righted",
                    signal.id,
                )

    def train_arrived(self, journey: Journey) -> None:
        order, working = journey.driver.order, journey.train.working
        if order and order.kind == "open_communication":
            self._scene.clock.after(TURN_ROUND, lambda: self._send_back(working, order))
        if self._cut_off:
            return
        super().train_arrived(journey)
        needed = self._cases.automatic_signal.reports
        for signal in journey.standing.red_signal.report(self._id):
            self._reports[signal] += 1
            his = self._outward is not None and signal in self._outward.stretches
            if his and needed and self._reports[signal] >= needed and signal not in self.defective:
                self.defective.add(signal)
                self._consent(
                    say("I declare {signal} defective. Give every train its authority.", signal=signal),
                    "defective",
                    signal,
                )

    def _send_back(self, engine: Working, order: Order) -> None:
        """With his reply to the conditional line clear message."""
        number = self._sheet.take()
        self.agreement.granted = order.waiting_train or None
        reply = (self._id, order.waiting_train, number) if order.waiting_train else None
        self._by_the_book.append(
            replace(engine, origin=self._id, destination=None, waits_for_orders=False, carries=reply)
        )

    # On the telephone

    def hear(self, topic: str, details: tuple[str, ...]) -> None:
        match topic:
            case "ask-line-clear":
                self._hear_asking(details[0])
            case "cancel-line-clear":
                self._forget()
                self._hold_off()
                self.instrument.far_co_operation = self.instrument.our_co_operation = False
                self._consent(say("Line clear is cancelled, and no train will go on it."))
            case "suspend" | "restore":
                self._hear_change_of_working(topic == "suspend")
            case "defective" | "righted":
                self._hear_of_signal(SignalId(details[0]), topic == "defective")
            case "block-back":
                self._hear_block_back()
            case "remove-block":
                self._blocked_back = False
                self._consent(say("The block is removed."), topic)
            case "relief":
                self._hear_relief(details[0])
            case _:
                if topic == "arrived" and details[0] == self._unconfirmed:
                    self._unconfirmed = None
                if topic == "give-line-clear":
                    self._next_ask.cancel()
                super().hear(topic, details)

    def _hear_asking(self, train: str) -> None:
        agreed, single = self.agreement, self._section.is_single_line
        ours = self._trains(outward=True)
        one_train = self._one_train(outward=True) or any(
            each.driver.order or each.train.disabled for each in ours
        )
        in_the_way = (self._trains(outward=False) if single else []) + (ours if one_train else [])
        if not (single or self.instrument.suspended):
            self.speak(say("We are working by the automatic signals. You need no line clear."))
        elif in_the_way:
            self.speak(
                say("No. {train} is still in the section.", train=in_the_way[0].train.number),
                "no-line-clear",
                train,
            )
        elif single and (agreed.accepted or self._by_the_book or self._blocked_back):
            self.speak(
                say("No. I cannot give line clear until the section is clear and closed."),
                "no-line-clear",
                train,
            )
        elif agreed.granted and agreed.granted != train:
            self.speak(say("I have given line clear for {train}. Cancel that first.", train=agreed.granted))
        else:
            self.instrument.far_co_operation = single and not self.instrument.suspended
            self._grant(train)

    def _hear_change_of_working(self, suspend: bool) -> None:
        panel, trains = self.instrument, self._trains()
        self._holding = False
        if suspend == panel.suspended:
            self.speak(say("That is how we are working already."))
        elif not suspend and (self._signals_failed or panel.has_failed):
            self.speak(say("No. I have no memo that the failure has been put right."))
        elif trains:
            self._holding = True
            text = say(
                "Not yet: {train} is in the section. I will send no more. Ring again when it is in.",
                train=trains[0].train.number,
            )
            self.speak(text, "not-yet")
        else:
            panel.suspended, self._first_train, self._unconfirmed = suspend, suspend, None
            self._forget()
            if suspend:
                self._consent(
                    say("Automatic working is suspended. One train at a time, on line clear."), "suspend"
                )
            else:
                self._consent(say("Automatic working is restored."), "restore")

    def _hear_of_signal(self, signal: SignalId, defective: bool) -> None:
        if self._inward is None or signal not in self._inward.stretches:
            self.speak(say("No train of mine passes {signal} on its way to you.", signal=signal))
        elif not defective:
            self.defective.discard(signal)
            self._consent(
                say("{signal} has been put right. Normal working is resumed.", signal=signal),
                "righted",
                signal,
            )
        elif self._cases.automatic_signal.forms:
            self.defective.add(signal)
            self._consent(
                say(
                    "Every train will get its authority for {signal}, and none will follow another.",
                    signal=signal,
                ),
                "defective",
                signal,
            )
        else:
            self.speak(
                say("Noted. Under our rules, trains go on past {signal} by GR 9.02 or 9.07.", signal=signal)
            )

    def _hear_block_back(self) -> None:
        if self._traffic.on(self._section.tiles) or self.agreement.accepted or self._by_the_book:
            self.speak(say("No. I cannot give line clear until the section is clear and closed."))
        else:
            self._blocked_back = True
            self._consent(say("The line is blocked back. I will send nothing."), "block-back")

    def _hear_relief(self, train: str) -> None:
        """His engine comes up behind a train that he sent, or to the front of one of ours."""
        cripple = next(
            (each for each in self._trains() if each.train.number == train and each.train.disabled), None
        )
        ours = cripple is not None and cripple.train.heading is self.neighbour.side
        line = self._section.outward if ours else self._section.tiles
        if cripple is None:
            self.speak(say("I know of no disabled train {train} between us.", train=train))
            return
        nearer = self._traffic.on(
            line[
                : min(n for n, tile in enumerate(line) if cripple.train in self._lineside.occupancy.on(tile))
            ]
        )
        if nearer or self._traffic.on(line[:1]):
            blocker = (nearer or [cripple])[0].train.number
            self.speak(say("I cannot reach it: {train} is in the way.", train=blocker), "no-relief", train)
            return
        engine = self._traffic.set_out(self._light_engine(stops=False), wrong_line=ours)
        first = [self._inward.signals[0].id] if self._inward else []
        give_papers(engine, self._scene, self._cases.relief.forms, first, False, self.neighbour.name)
        assert engine.driver.order is not None
        engine.driver.order = replace(engine.driver.order, clear_to=self._id if ours else None)
        self._consent(
            say("Relief engine {engine} is leaving for {train}.", engine=engine.train.number, train=train),
            "relief",
            train,
        )
