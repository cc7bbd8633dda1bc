"""Automatic signals at on: the loco pilots' calls, declaring one defective, and running times."""

from app.base.talk.parties import AtStation, OnTrain, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.automatic import Chain
from app.layout.gear import Neighbour
from app.layout.ids import SignalId
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.automatic_block import (
    FAST_RUNNING_REPORTED,
    MARKER_OUT_IN_FOG,
    PERMITTED_ONLY_WHEN_CLEAR,
)
from app.rules.requirements.automatic_failures import DEFECTIVE_SIGNAL_DECLARED, REPAIR_ADVISED
from app.shift.commands import Call
from app.training.model.sight import Advice, Duties, Sight

TOO_FAST = 2  # times the speed allowed past a signal at on


def answer_pilots(sight: Sight, chain: Chain) -> Duties:
    for train in sight.trains:
        party = OnTrain(train.train)
        for signal, stretch in chain.stretches.items():
            asked = sight.notes.heard(party, Topic.ASK_PERMIT, signal)
            answered = max(
                sight.notes.said(party, topic, signal) or -1 for topic in (Topic.PERMIT, Topic.WAIT)
            )
            if asked is None or answered >= asked or sight.panel.signals[signal].aspect != "red":
                continue
            others = {track for each in sight.trains if each is not train for track in each.tracks}
            modified = stretch.signal.kind == "modified" and "A" not in sight.panel.markers[signal]
            requirement = (
                PERMITTED_ONLY_WHEN_CLEAR.under(MARKER_OUT_IN_FOG) if modified else PERMITTED_ONLY_WHEN_CLEAR
            )
            if others & {*stretch.tracks, *(stretch.in_fog if modified else ())}:
                text = say("There is a train ahead of {train}. Tell it to wait.", train=train.train)
                yield Advice(text, Call(party, Topic.WAIT, (signal,)), requirement)
            else:
                text = say(
                    "No train is ahead of {train}. Let it pass {signal}.", train=train.train, signal=signal
                )
                yield Advice(text, Call(party, Topic.PERMIT, (signal, NEXT_NUMBER)), requirement)


def defective_signals(sight: Sight, chain: Chain, neighbour: Neighbour) -> Duties:
    case, notes, station = sight.station.book.cases.automatic_signal, sight.notes, neighbour.name
    if neighbour.id in notes.cut_off:
        return
    for signal in chain.stretches:
        declared, failed = signal in notes.defective, signal in sight.failed
        if declared and not failed:
            topic, requirement = Topic.RIGHTED, REPAIR_ADVISED
            text = say("Advise {station} that {signal} has been put right.", station=station, signal=signal)
        elif failed and not declared and 0 < case.reports <= notes.red_reports[signal]:
            topic, requirement = Topic.DEFECTIVE, DEFECTIVE_SIGNAL_DECLARED
            text = say(
                "A second train has reported {signal}. Declare it defective to {station}.",
                station=station,
                signal=signal,
            )
        else:
            continue
        if not sight.is_recent(notes.said(AtStation(neighbour.id), topic, signal)):
            yield Advice(text, Call(AtStation(neighbour.id), topic, (signal, NEXT_NUMBER)), requirement)


def watch_running_times(sight: Sight, neighbour: Neighbour) -> Duties:
    """A train that passed a signal at on cannot lawfully be at the next one so soon."""
    notes, allowed = sight.notes, sight.station.book.at_a_red_signal.speed
    if neighbour.id in notes.cut_off:
        return
    for train, signals in notes.passed_at_on.items():
        if sight.train(train) is None or train in notes.on_their_own:
            continue
        for signal in sorted(signals):
            if _speed_beyond(sight, train, SignalId(signal), neighbour) > TOO_FAST * allowed:
                text = say(
                    "{train} has run too fast past {signal}. Report it to Control.",
                    train=train,
                    signal=signal,
                )
                yield from sight.once(
                    text, Call(Staff.CONTROL, Topic.TOO_FAST, (train,)), FAST_RUNNING_REPORTED
                )
                break


def _speed_beyond(sight: Sight, train: str, signal: SignalId, neighbour: Neighbour) -> float:
    """In km/h, up to the next signal of this neighbour's section; nothing until it has passed that."""
    station, passed = sight.station, sight.notes.passed[train]
    chain = station.chain_of.get(signal)
    stretch = chain.stretches.get(signal) if chain and chain.neighbour == neighbour.id else None
    if not (stretch and stretch.ahead and stretch.ahead.id in passed):
        return 0
    km = abs(station.km[stretch.ahead.at] - station.km[stretch.signal.at])
    return km / max(1, passed[stretch.ahead.id] - passed[signal]) * 3_600_000
