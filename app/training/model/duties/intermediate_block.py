"""Sending a train up to an intermediate block signal, and answering it from there."""

from app.base.talk.parties import AtStation, OnTrain
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Signal
from app.layout.route import Route
from app.rules.requirements.intermediate_block import (
    CONSENT_FOR_INTERMEDIATE_SECTION,
    INTERMEDIATE_CALL_ANSWERED,
    INTERMEDIATE_PASSED_ON_LINE_CLEAR,
)
from app.shift.commands import Call
from app.shift.view import TrainView
from app.training.model.sight import Advice, Sight


def consent_given_at(sight: Sight, train: TrainView) -> int | None:
    return sight.notes.heard(AtStation(train.destination), Topic.CONSENT, train.train)


def is_behind_another(sight: Sight, train: TrainView) -> bool:
    """Another train is on its way to the intermediate block signal, or has been promised the way."""
    own = consent_given_at(sight, train)
    signal = sight.station.block_sections[train.destination].intermediate
    others = (
        each
        for each in sight.here
        if each is not train and each.destination == train.destination and each.stage != "departed"
    )
    return (
        signal is not None
        and train.next_signal != signal.id
        and any(
            each.next_signal == signal.id or (own is None and consent_given_at(sight, each) is not None)
            for each in others
        )
    )


def may_follow(sight: Sight, train: TrainView, routes: list[Route]) -> bool:
    """As far as the intermediate block signal, while the last train still has the section beyond."""
    name, ahead = train.destination, sight.gone_toward(train.destination)
    gear = {name, *(each for route in routes for each in (route.entry, *route.proved_clear))}
    return (
        routes[-1].signal.kind == "intermediate_block"
        and len(routes) > 1
        and not train.waits_for_orders
        and sight.failed.isdisjoint(gear)
        and (
            consent_given_at(sight, train) is not None
            or (bool(ahead) and name not in sight.notes.obtained and sight.can_set(routes[-2]))
        )
        and not any(each.train in sight.notes.papers or sight.has_broken_down(each) for each in ahead)
    )


def ask_consent(sight: Sight, train: TrainView, routes: list[Route]) -> list[Advice]:
    """Empty once it has been given, or where these routes need none."""
    party, station = AtStation(train.destination), sight.station.yard.neighbours[train.destination].name
    is_needed = any(each.ahead and each.ahead.kind == "intermediate_block" for each in routes)
    if not is_needed or consent_given_at(sight, train) is not None:
        return []
    if sight.is_recent(sight.notes.said(party, Topic.CONSENT, train.train)):
        return [Advice(say("Wait for the consent of {station}.", station=station))]
    text = say(
        "Ask {station} whether {train} may go up to the intermediate block signal.",
        station=station,
        train=train.train,
    )
    return [Advice(text, Call(party, Topic.CONSENT, (train.train,)), CONSENT_FOR_INTERMEDIATE_SECTION)]


def answer_from_the_post(sight: Sight, train: TrainView, signal: Signal, may_pass: bool) -> list[Advice]:
    party, notes = OnTrain(train.train), sight.notes
    asked = notes.heard(party, Topic.ASK_PERMIT, signal.id)
    if asked is None or (notes.said(party, Topic.PASS_INTERMEDIATE, signal.id) or -1) >= asked:
        return []
    obtained = notes.obtained.get(train.destination)
    if may_pass and obtained and obtained[0] == train.train:
        text = say(
            "{signal} will not clear. Give {train} the private number of its line clear.",
            signal=signal.id,
            train=train.train,
        )
        call = Call(party, Topic.PASS_INTERMEDIATE, (signal.id, str(obtained[1])))
        return [Advice(text, call, INTERMEDIATE_PASSED_ON_LINE_CLEAR)]
    if (notes.said(party, Topic.WAIT_FOR_LINE_CLEAR, signal.id) or -1) >= asked:
        return []
    text = say("{train} has rung from {signal}. Tell it to wait.", train=train.train, signal=signal.id)
    return [Advice(text, Call(party, Topic.WAIT_FOR_LINE_CLEAR, (signal.id,)), INTERMEDIATE_CALL_ANSWERED)]
