"""The pointsman, who does one job at a time, and does what he is told."""

from collections.abc import Callable, Mapping
from functools import partial

from app.base.clock import Timer
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import POSITION_WORDS, GateId, PointId, Position, SignalId, TrackId
from app.railway.point_machine import PointMachine
from app.railway.railway import Railway
from app.railway.staff.gateman import Gateman
from app.railway.staff.person import Person
from app.railway.staff.phrases import POSITIONS
from app.railway.staff.site import WILL_NOT_GO, seen_at_site
from app.rules.authorities import DETONATORS_ISSUED


class Pointsman(Person):
    def __init__(self, railway: Railway, gatemen: Mapping[GateId, Gateman]) -> None:
        super().__init__(Staff.POINTSMAN, railway)
        self._gatemen = gatemen
        self._free_at = 0
        self._going_to_signal: list[tuple[str, Timer]] = []

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        settings = self._scene.settings
        jobs: dict[Topic, Callable[..., Text]] = {
            Topic.CLAMP: self._clamp,
            Topic.CLAMP_ALONE: self._clamp,
            Topic.UNCLAMP: self._unclamp,
            Topic.HAND_SIGNAL: self._show_hand_signal,
            Topic.WITHDRAW: self._withdraw,
            Topic.CRANK: self._crank,
            Topic.RETURN_HANDLE: self._return_handle,
            Topic.LOOK: self._look,
            Topic.COVER: self._cover,
            Topic.POST: self._post,
            Topic.SEARCH: self._search,
            Topic.ADVISE_GATE: self._advise_gate,
            Topic.START_GENERATOR: partial(self._generator, True),
            Topic.STOP_GENERATOR: partial(self._generator, False),
            Topic.FOG_SIGNALMEN: self._post_fog_signalmen,
            Topic.RECALL: self._recall_fog_signalmen,
        }

        def do() -> None:
            self._say(jobs[topic](*details), topic, details[0] if details else "")

        if topic == Topic.WITHDRAW:
            return do()
        takes = {Topic.HAND_SIGNAL: settings.hand_over, Topic.SEARCH: settings.search}.get(
            topic, settings.walk
        )
        job = self._take_on(takes, do)
        if topic == Topic.HAND_SIGNAL:
            self._going_to_signal.append((details[0], job))
        return None

    def clamp_in_company(self, point: str) -> int:
        """Gives the time by which it is done. It is his work alone until the Station Master reports it."""

        def do() -> None:
            self._clamp(point)
            text = say("I have done what I can at point {point}. See it for yourself.", point=point)
            self._say(text, Topic.CLAMP_ALONE, point)

        return self._take_on(self._scene.settings.walk, do).due

    def _take_on(self, seconds: float, do: Callable[[], None]) -> Timer:
        clock = self._scene.clock
        self._say(
            say("On my way.") if self._free_at <= clock.now else say("As soon as I have done this job.")
        )
        job = clock.after(max(0, self._free_at - clock.now) / 1000 + seconds, do)
        self._free_at = job.due
        return job

    def _machine(self, point: str) -> PointMachine:
        return self._railway.outdoors.points[PointId(point)]

    def _clamp(self, point: str) -> Text:
        machine = self._machine(point)
        if machine.lie is None:
            return say("Point {point} stands open. It cannot be clamped until it is set.", point=point)
        machine.clamped = True
        return seen_at_site(self._railway, point)

    def _unclamp(self, point: str) -> Text:
        self._machine(point).clamped = False
        return say("The clamp is off point {point}.", point=point)

    def _show_hand_signal(self, signal: str) -> Text:
        self._railway.lineside.hand_signals.add(SignalId(signal))
        return say("I am showing a proceed hand signal at {signal}.", signal=signal)

    def _withdraw(self, signal: str) -> Text:
        # Nor does he go on to show one that he had not yet reached.
        for each, job in self._going_to_signal:
            if each == signal:
                job.cancel()
        self._going_to_signal = [each for each in self._going_to_signal if each[1].running]
        self._railway.lineside.hand_signals.discard(SignalId(signal))
        return say("There is no hand signal at {signal} now.", signal=signal)

    def _post(self, signal: str) -> Text:
        self._railway.outdoors.manned.add(SignalId(signal))
        return say("A man is at the foot of {signal}, showing a stop hand signal.", signal=signal)

    def _cover(self, signal: str) -> Text:
        if self._railway.outdoors.faults.has(signal, "red", "dark"):
            return self._post(signal)  # there is no light to cover
        if not self._railway.outdoors.faults.has(signal, "off"):
            return say("{signal} is not stuck at off. I have left it as it is.", signal=signal)
        self._railway.outdoors.covered.add(SignalId(signal))
        return say("The light of {signal} is covered, and a stop hand signal is at its foot.", signal=signal)

    def _search(self, train: str) -> Text:
        if found := self._railway.traffic.find_unheard(train):
            return say(
                "I have found {train}, standing at km {km}.", train=found.train.number, km=found.standing.km
            )
        return say("I have found nothing amiss with {train}.", train=train)

    def _advise_gate(self, train: str, gate: str, number: str) -> Text:
        if not self._railway.outdoors.gates[GateId(gate)].gate.track:
            return say("Gate {gate} is too far out for me to reach in time.", gate=gate)
        self._gatemen[GateId(gate)].hear(Topic.CLOSE, (train, number))
        return say("The gateman of {gate} has your written advice.", gate=gate)

    def _crank(self, point: str, word: str) -> Text:
        machine, outdoors = self._machine(point), self._railway.outdoors
        handle = machine.point.crank
        position: Position = "N" if word == POSITION_WORDS["N"] else "R"
        if handle is None:
            return say("Point {point} has no crank handle.", point=point)
        if self._railway.interlocking.handles.states[handle] != "released":
            return say("Crank handle {handle} is locked. Release it: {handle} with GBN.", handle=handle)
        outdoors.handles_drawn.add(handle)
        if machine.clamped:
            return say("Point {point} is clamped. The clamp must come off first.", point=point)
        if any(map(outdoors.occupancy.is_occupied, machine.point.tracks)):
            return say("There are vehicles on point {point}. I will not move it.", point=point)
        machine.close(position)
        if machine.lie != position:
            return Text(WILL_NOT_GO.template, {"point": point})
        return say("Point {point} is cranked to {position}.", point=point, position=POSITIONS[word])

    def _return_handle(self) -> Text:
        if not self._railway.outdoors.handles_drawn:
            return say("I have no crank handle.")
        self._railway.outdoors.handles_drawn.clear()
        return say("The crank handle is back. Lock it in: its button with GBRN.")

    def _generator(self, running: bool) -> Text:
        self._railway.outdoors.power.generator_running = running
        return say("The generator is running.") if running else say("The generator is stopped.")

    def _post_fog_signalmen(self) -> Text:
        works = self._railway.works
        if not works.fog_signalmen_out:
            works.fog_signalmen_out, works.over_detonators = True, []
        return say(
            "The fog signalmen are at their posts, 270 m outside the home signals, with {count} detonators.",
            count=DETONATORS_ISSUED,
        )

    def _recall_fog_signalmen(self) -> Text:
        works = self._railway.works
        works.fog_signalmen_out = False
        return say("The fog signalmen are in. Detonators used: {count}.", count=works.detonators_used)

    def _look(self, track: str) -> Text:
        return seen_at_site(self._railway, TrackId(track))
