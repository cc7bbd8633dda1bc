"""His steps beside those that the model Station Master takes in the same drill."""

from collections import defaultdict, deque
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Literal

from app.office.actions import Action
from app.office.records import ShiftRecord
from app.office.restore import shift_from
from app.office.sentences import sentence
from app.shift.commands import Call, ComeIn, Enter, Issue, Press, Saw, in_person
from app.training.drills.reader import INSTRUCTORS
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster

Match = Literal["same", "moved", "his_only", "models_only", "worked_for_him"]


@dataclass(frozen=True)
class Pair:
    his: Action | None
    models: Action | None
    match: Match  # moved: both took the step, at different places in the order


def models_actions(record: ShiftRecord, his: Sequence[Action]) -> list[Action]:
    """The drill is worked afresh, with all that the instructor did to it. Raises BadInput."""
    exercise = shift_from(record)
    assert isinstance(exercise, Exercise)
    master = ModelMaster(exercise)
    for each in his:
        if isinstance(each.command, INSTRUCTORS) and not each.refused:
            master.work_until(each.time)
            exercise.give(each.command)
    master.work_until(exercise.ends, lambda _, advice: exercise.is_over and not advice)
    return [Action(time, sentence(each, exercise.station), False, each) for time, each in master.given]


def side_by_side(his: Sequence[Action], models: Sequence[Action], since: int = 0) -> list[Pair]:
    """In his order. A step that only the model took stands where the model took it."""
    his = [each for each in his if each.time >= since and not isinstance(each.command, INSTRUCTORS)]
    # The model's going out and reporting are one step, so a report has a row only if it was wrong.
    his = [each for each in his if each.is_faulted or not isinstance(each.command, Saw | ComeIn)]
    models = [each for each in models if each.time >= since]
    pairs: list[Pair] = []
    matcher = SequenceMatcher(None, [_gist(each) for each in his], [_gist(each) for each in models], False)
    for tag, first, last, start, end in matcher.get_opcodes():
        if tag == "equal":
            pairs += [Pair(*both, "same") for both in zip_longest(his[first:last], models[start:end])]
        else:
            own = [Pair(each, None, "his_only") for each in his[first:last]]
            report = bool(own) and isinstance(his[first].command, Saw)  # it stays under its going out
            pairs += [
                *own[:report],
                *(Pair(None, each, "models_only") for each in models[start:end]),
                *own[report:],
            ]
    return [
        replace(each, match="worked_for_him") if each.his and each.his.by_model else each
        for each in _with_moves(pairs)
    ]


def _with_moves(pairs: list[Pair]) -> list[Pair]:
    left_out = defaultdict[Hashable, deque[int]](deque)
    for place, pair in enumerate(pairs):
        if pair.models and not pair.his:
            left_out[_gist(pair.models)].append(place)
    taken = set()
    for place, pair in enumerate(pairs):
        if pair.match == "his_only" and pair.his and (places := left_out.get(_gist(pair.his))):
            taken.add(other := places.popleft())
            pairs[place] = replace(pair, models=pairs[other].models, match="moved")
    return [each for place, each in enumerate(pairs) if place not in taken]


def _gist(action: Action) -> Hashable:
    """Two steps are the same though their private numbers or written words differ."""
    if action.refused or action.command is None:
        return action.time, str(action.text)
    match command := in_person(action.command):
        case Press(buttons):
            return frozenset(buttons)
        case Call(party, topic, details):
            gaps = zip(topic.phrase_to(party.role).gaps, details, strict=False)
            return party, topic, tuple(word for gap, word in gaps if gap not in ("number", "heard"))
        case Issue(form, train):
            return form, train
        case Enter(register, entry, values):
            return register, entry is None and values.get("gear", "")
    return repr(command)
