"""What the neighbour tells us of fog and of failures in an automatic section, and what he is told of them."""

from collections import Counter

from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.interlocking.signals import AT_ON
from app.layout.ids import SignalId
from app.railway.block.master import Master
from app.railway.block.section_state import SectionState
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.lineside import Lineside

SECTION_FAILURES = {
    "signals": say("The automatic signals between us have all failed. I am holding my trains."),
    "direction": say("The direction of traffic has failed. I am holding my trains."),
}


class Notices:
    def __init__(self, master: Master, state: SectionState, scene: Scene, lineside: Lineside) -> None:
        self._master, self._state, self._scene, self._lineside = master, state, scene, lineside
        self._reports: Counter[SignalId] = Counter()
        self._told: set[str] = set()
        self._unheard: list[Journey] = []  # arrived while he could not ring us

    def update(self) -> None:
        state = self._state
        if state.cut_off:
            return
        while self._unheard:
            self.train_arrived(self._unheard.pop(0))
        self._follow_the_weather()
        if state.absolute_for_breakdown and not any(each.is_in_a_breakdown for each in state.trains()):
            state.absolute_for_breakdown = False
            self._master.speak(say("The breakdown is cleared. Automatic working is resumed."))
        for how, text in SECTION_FAILURES.items():
            if not state.has_failed(how):
                self._told.discard(how)
            elif how not in self._told:
                self._told.add(how)
                self._master.speak(text, Topic.SECTION_FAILED, how)
        for signal in state.outward.stretches if state.outward else ():
            if signal in state.defective and self._lineside.aspects[signal] not in AT_ON:
                self._put_right(signal)

    def _follow_the_weather(self) -> None:
        """GR 9.01(3)(b): the modified signal on the way to him is his."""
        panel, chain, fog = self._state.panel, self._state.outward, self._scene.weather.fog
        if fog == panel.far_marker_out or chain is None or chain.modified is None:
            return
        panel.far_marker_out, signal = fog, chain.modified.id
        if fog:
            text = say("Fog. I have put out the A marker of {signal}.", signal=signal)
        else:
            text = say("The fog has lifted. The A marker of {signal} is lit again.", signal=signal)
        self._master.consent(text, Topic.FOG if fog else Topic.FOG_LIFTED, signal)

    def train_arrived(self, journey: Journey) -> None:
        state = self._state
        if state.cut_off:
            self._unheard.append(journey)
            return
        self._master.tell_arrival(journey.train.number)
        needed = state.cases.automatic_signal.reports
        # While the whole section has failed, no one signal is to blame.
        explained = state.panel.suspended or state.has_failed("signals") or state.panel.has_failed
        for signal in journey.standing.red_signal.report(AtStation(self._master.neighbour.id)):
            if explained or state.outward is None or signal not in state.outward.stretches:
                continue
            if signal == state.outward.signals[-1].id:
                continue  # his own home, for which he gives the authority himself
            self._reports[signal] += 1
            if needed and self._reports[signal] >= needed and signal not in state.defective:
                state.defective.add(signal)
                text = say("I declare {signal} defective. Give every train its authority.", signal=signal)
                self._master.consent(text, Topic.DEFECTIVE, signal)

    def hear_of_signal(self, signal: SignalId, defective: bool) -> None:
        state, master = self._state, self._master
        if signal not in state.his_signals:
            text = say("No train of mine passes {signal} on its way to you.", signal=signal)
            master.speak(text, Topic.NOT_MINE, signal)
        elif not defective:
            self._put_right(signal)
        elif state.cases.automatic_signal.forms:
            state.defective.add(signal)
            text = say(
                "Every train will get its authority for {signal}, and none will follow another.",
                signal=signal,
            )
            master.consent(text, Topic.DEFECTIVE, signal)
        else:
            text = say(
                "Noted. Under our rules, trains go on past {signal} with great caution.", signal=signal
            )
            master.speak(text, Topic.NO_FORM, signal)

    def _put_right(self, signal: SignalId) -> None:
        self._state.defective.discard(signal)
        del self._reports[signal]
        text = say("{signal} has been put right. Normal working is resumed.", signal=signal)
        self._master.consent(text, Topic.RIGHTED, signal)
