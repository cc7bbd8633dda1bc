"""Watching each train through, and warning of a missing tail lamp or a silent crew."""

from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.rules.bells import NO_TAIL_LAMP, STOP_AND_EXAMINE
from app.rules.requirements.complete_arrival import (
    ALL_RIGHT_EXCHANGED,
    MISSING_TAIL_REPORTED,
    SILENT_CREW_STOPPED,
)
from app.shift.commands import Bell, Call, WatchTrain
from app.shift.view import TrainView
from app.training.model.duties.notices import notices_for
from app.training.model.sight import Advice, Duties, Sight

GO_OUT_WITHIN = 90  # seconds from the home signal


def passing_train_duties(sight: Sight) -> Duties:
    notes, neighbours = sight.notes, sight.station.yard.neighbours
    for train in sight.here:
        number = train.train
        near = train.stage in ("approaching", "in_station") and train.seconds_away <= GO_OUT_WITHIN
        runs_through = not (train.stops or train.standing or number in notes.arrived)
        if (
            near
            and runs_through
            and sight.working(train.origin).watches_trains
            and notes.said(Staff.SITE, Topic.WATCH, number) is None
            and not _must_stop(sight, train)
        ):
            text = say("Go out to exchange all-right signals with {train}, and see its tail.", train=number)
            yield Advice(text, WatchTrain(number), ALL_RIGHT_EXCHANGED, at_once=True)
        yield from _silent_crew(sight, train)
        if (seen := notes.heard(Staff.SITE, Topic.NO_TAIL_LAMP, number)) is None:
            continue
        for name, neighbour in neighbours.items():
            if name not in (train.origin, train.destination):
                continue
            text = say(
                "Warn {station} that {train} has no tail lamp or board.", station=neighbour.name, train=number
            )
            has_a_bell = sight.working(name).instrument_in_use and not sight.instrument_is_dead(name)
            warnings = (
                notes.warned_at.get((name, NO_TAIL_LAMP)),
                notes.said(AtStation(name), Topic.NO_TAIL_LAMP, number),
            )
            if sight.working(name).watches_trains and all(each is None or each < seen for each in warnings):
                warning = (
                    Bell(name, NO_TAIL_LAMP)
                    if has_a_bell
                    else Call(AtStation(name), Topic.NO_TAIL_LAMP, (number,))
                )
                yield Advice(text, warning, MISSING_TAIL_REPORTED, at_once=True)


def _silent_crew(sight: Sight, train: TrainView) -> Duties:
    notes, number, ahead = sight.notes, train.train, train.destination
    seen = notes.heard(Staff.SITE, Topic.NO_ALL_RIGHT, number)
    if seen is None or not sight.working(ahead).watches_trains:
        return
    told = (
        notes.warned_at.get((ahead, STOP_AND_EXAMINE)),
        notes.said(AtStation(ahead), Topic.NO_ALL_RIGHT, number),
    )
    if all(each is None or each < seen for each in told):
        station = sight.station.yard.neighbours[ahead].name
        text = say(
            "Have {station} stop {train}: its crew gave no all-right signal.", station=station, train=number
        )
        yield Advice(
            text, Call(AtStation(ahead), Topic.NO_ALL_RIGHT, (number,)), SILENT_CREW_STOPPED, at_once=True
        )


def _must_stop(sight: Sight, train: TrainView) -> bool:
    needs_papers = bool(notices_for(sight, train)) or sight.is_suspended(train.destination)
    return needs_papers and not any(route.from_line for route in sight.routes_set)
