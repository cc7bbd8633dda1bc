"""A signal that bobs, sticks off or is dark; a button or a sub-route that sticks."""

from collections.abc import Iterator

from app.base.events import Event, FaultChanged, FormIssued, GearMisbehaved, TrainMoved
from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import WORKED_STOP_SIGNALS
from app.layout.ids import SignalId
from app.rules.requirements.emergencies import SEEN_CLEAR_BEFORE_RELEASE
from app.rules.requirements.failures import (
    BOBBING_SIGNAL_PUT_BACK,
    DARK_SIGNAL_MANNED,
    FALSE_PROCEED_COVERED,
    STATION_IN_REAR_WARNED,
    STUCK_BUTTON_FREED,
)
from app.shift.commands import Command, Press
from app.training.examiner.facts import Facts
from app.training.examiner.monitor import Monitor, Owed


class MisbehavingGear(Monitor):
    def __init__(self, facts: Facts) -> None:
        super().__init__(facts)
        self._seen: dict[str, str] = {}

    def hear(self, event: Event) -> None:
        facts = self.facts
        match event:
            case GearMisbehaved(gear, how):
                self._seen[gear] = how
            case FaultChanged(gear, None):
                self._seen.pop(gear, None)
            case FormIssued(signals=[signal, *_]) if self._is_left_bobbing(signal):
                done = say("{signal} was left bobbing.", signal=signal)
                self.find(BOBBING_SIGNAL_PUT_BACK, done, say("Put it back, and treat it as failed."))
            case TrainMoved(train, "passed", signal) if self._seen.get(signal) == "off":
                if signal not in facts.outdoors.covered and not self._had_its_route(signal):
                    done = say("{train} passed {signal} on a false proceed.", train=train, signal=signal)
                    self.find(
                        FALSE_PROCEED_COVERED,
                        done,
                        say("Cover a signal that is stuck off, and show stop at its foot."),
                    )

    def _is_left_bobbing(self, signal: str) -> bool:
        return self._seen.get(signal) == "bobbing" and self.facts.railway.interlocking.is_called(
            SignalId(signal)
        )

    def _had_its_route(self, signal: str) -> bool:
        return any(
            lock.is_whole for lock in self.facts.railway.interlocking.locking.from_button(SignalId(signal))
        )

    def see(self, command: Command) -> None:
        facts = self.facts
        if not (isinstance(command, Press) and "EUYN" in command.buttons):
            return
        for track in [gear for gear, how in self._seen.items() if how == "sub_route"]:
            if any(track in lock.claim.runs_over for lock in facts.railway.interlocking.locking):
                continue
            if not facts.looks.has_seen_clear(track):
                done = say(
                    "You went ahead with {what} without seeing {track} clear.", what="EUYN", track=track
                )
                self.find(SEEN_CLEAR_BEFORE_RELEASE, done, say("It is for a section that is really clear."))
            del self._seen[track]

    def owed(self) -> Iterator[Owed]:
        facts = self.facts
        yield from self._dark_signals()
        for gear, how in self._seen.items():
            if self._is_left_bobbing(gear):
                done = say("{signal} was left bobbing.", signal=gear)
                yield Owed(
                    (gear, how),
                    120,
                    BOBBING_SIGNAL_PUT_BACK,
                    done,
                    say("Put it back, and treat it as failed."),
                )
            elif how == "button" and gear in facts.railway.panel.held:
                done = say("The button {button} was left stuck down.", button=gear)
                yield Owed((gear, how), 60, STUCK_BUTTON_FREED, done, say("Pull it up, and report it."))
            elif how == "off":
                yield from self._stuck_off(gear)

    def _dark_signals(self) -> Iterator[Owed]:
        facts = self.facts
        for gear in facts.faults.present.keys() - facts.outdoors.manned - facts.outdoors.covered:
            signal = facts.yard.signals.get(SignalId(gear))
            if not (signal and signal.kind in WORKED_STOP_SIGNALS and facts.faults.has(gear, "red", "dark")):
                continue
            expects_a_train = any(each.train.heading is signal.faces for each in facts.trains_to_deal_with())
            if expects_a_train and facts.railway.lineside.aspects[signal.id] == "dark":
                done = say("{signal} showed no light, and nobody was posted at it.", signal=gear)
                should = say("Post a man at its foot with a stop hand signal.")
                yield Owed((gear, "dark"), 300, DARK_SIGNAL_MANNED, done, should)

    def _stuck_off(self, signal: str) -> Iterator[Owed]:
        facts = self.facts
        if signal not in facts.outdoors.covered:
            done = say("{signal} was left showing a false proceed.", signal=signal)
            should = say("Cover a signal that is stuck off, and show stop at its foot.")
            yield Owed((signal, "off"), 420, FALSE_PROCEED_COVERED, done, should)
        for name, section in facts.station.block_sections.items():
            if (
                section.home
                and section.home.id == signal
                and not facts.has_said(AtStation(name), Topic.REPORT, signal)
            ):
                station = facts.yard.neighbours[name].name
                done = say(
                    "{station} was not told that {signal} was stuck off.", station=station, signal=signal
                )
                yield Owed(
                    (signal, name),
                    420,
                    STATION_IN_REAR_WARNED,
                    done,
                    say("The station in rear must warn its trains."),
                )
