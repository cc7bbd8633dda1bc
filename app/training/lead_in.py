"""The routine before a drill's failure, worked by the model so that a trainee can begin where it shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from app.base.events import BlockChanged, Logged
from app.base.talk.topics import Topic
from app.base.text import Text, Value, in_lines, listed, say
from app.interlocking.signals import AT_ON
from app.shift.commands import (
    Call,
    Command,
    Disable,
    Fail,
    LoseTailLamp,
    Occupy,
    Part,
    Repair,
    Request,
    SilenceCrew,
)
from app.training.drills.drill import Drill, Trigger
from app.training.exercise import Exercise
from app.training.model.duties.passing_trains import GO_OUT_WITHIN
from app.training.model.master import ModelMaster
from app.training.model.sight import Advice, Sight

# To notice these is the drill, and the model would do it for him: he hands over as the train comes near.
SEEN_OUTSIDE = (LoseTailLamp, Part, SilenceCrew)
AMISS = say("Something is not as it should be. Look at the panel, the instruments and the telephone's log.")
SECTIONS = {
    "going: line clear": say("You have line clear from {station}."),
    "coming: line clear": say("{station} has your line clear."),
    "going": say("The direction of traffic is set toward {station}."),
    "coming": say("The direction of traffic is set from {station}."),
}


@dataclass(frozen=True)
class HandOver:
    time: int  # milliseconds since the shift began
    note: Value


@dataclass(frozen=True)
class LeadIn:
    commands: Sequence[tuple[int, Command]]
    hand_over: HandOver


def has_a_failure(drill: Drill) -> bool:
    """One that is the point of the drill. A surprise shift keeps its own for him to come upon."""
    return not drill.is_surprise and any(map(_goes_wrong, drill.triggers))


def _goes_wrong(trigger: Trigger) -> bool:
    match trigger.action:
        case Occupy(occupied=True):
            return bool(trigger.after or trigger.when)  # else it is on the panel from the start
        case Request(kind):
            return kind is Topic.HOME_DEFECTIVE
    return isinstance(trigger.action, (Fail, Disable, *SEEN_OUTSIDE))


def lead_in(drill: Drill) -> LeadIn | None:
    """Up to the first sign of a failure, or the first duty that the drill would not have without it.

    None if there is no such moment, or the model loses a mark on the way: that would be the trainee's loss.
    """
    if not has_a_failure(drill):
        return None
    routine, exercise = _routine(drill), Exercise(drill)
    master = ModelMaster(exercise)
    sight = master.work_until(
        exercise.ends,
        lambda sight, advice: (
            bool(sight.failed or _kinds(advice) - routine) or _is_to_be_seen(exercise, sight)
        ),
    )
    if sight is None or not sight.now or exercise.examiner.findings:
        return None
    note = list(_how_things_stand(sight, master.log))
    if not _is_to_be_seen(exercise, sight):
        note.append(AMISS)
    return LeadIn(master.given, HandOver(sight.now, in_lines(*note)))


def _is_to_be_seen(exercise: Exercise, sight: Sight) -> bool:
    """A train is about to come by with something amiss that shows only outside."""
    journeys = exercise.railway.traffic.journeys
    near = (
        journeys[each.train].train
        for each in sight.here
        if each.stage in ("approaching", "in_station") and each.seconds_away <= GO_OUT_WITHIN
    )
    return any(each.has_engine and not (each.has_tail_lamp and each.gives_all_right) for each in near)


def _routine(drill: Drill) -> set[tuple[object, ...]]:
    """The kinds of duty that come up when nothing fails."""
    triggers = tuple(
        each for each in drill.triggers if not (_goes_wrong(each) or isinstance(each.action, Repair))
    )
    exercise, kinds = Exercise(replace(drill, triggers=triggers)), set[tuple[object, ...]]()

    def note(_: Sight, advice: Sequence[Advice]) -> bool:
        kinds.update(_kinds(advice))
        return exercise.is_over and not advice

    ModelMaster(exercise).work_until(exercise.ends, note)
    return kinds


def _kinds(advice: Sequence[Advice]) -> set[tuple[object, ...]]:
    return {
        (each.requirement.id, each.command.topic if isinstance(each.command, Call) else type(each.command))
        for each in advice
        if each.command and each.requirement
    }


def _how_things_stand(sight: Sight, log: Sequence[Logged]) -> Iterator[Text]:
    """Only what the desk shows. What has failed is for him to work out."""
    yield say(
        "It is {time}. The model Station Master has worked until now. You are marked from here.",
        time=sight.clock_face,
    )
    about = [each for each in sight.trains if each.stage != "expected"]
    for train in about:
        yield say(
            "{train} {direction}: {state}", train=train.train, direction=train.direction, state=train.state
        )
    if not about:
        yield say("No train is about.")
    states = {each.event.neighbour: each.event.state for each in log if isinstance(each.event, BlockChanged)}
    for name, neighbour in sight.station.yard.neighbours.items():
        if text := SECTIONS.get(states.get(name, "")):
            yield replace(text, values={"station": neighbour.name})
    called = [each.entry for each in sight.routes_set if sight.route_from(each.buttons[0]) is each]
    at_on = [each for each in called if sight.panel.signals[each].aspect in AT_ON]
    if off := [each for each in called if each not in (*at_on, *sight.failed)]:  # one that bobs is neither
        yield say("Signals taken off: {signals}", signals=listed(off))
    if at_on:
        yield say("Buttons pressed, but the signal is still at on: {signals}", signals=listed(at_on))
    if closed := [gate for gate, state in sight.notes.gates.items() if state == "closed"]:
        yield say("Gates closed: {gates}", gates=listed(closed))
