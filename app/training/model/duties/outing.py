"""What is left to do for one who has gone out to see for himself. The model's own looks need none of it."""

from app.base.text import say
from app.rules.requirements.complete_arrival import ALL_RIGHT_EXCHANGED
from app.rules.requirements.looking import GATE_SEEN_RIGHTLY, POINT_SEEN_RIGHTLY, SIGNAL_SEEN_RIGHTLY
from app.rules.requirements.roads import LINE_SEEN_CLEAR
from app.shift.commands import ComeIn, Saw, WatchTrain
from app.shift.outside import VisitView
from app.training.model.duties.passing_trains import GO_OUT_WITHIN
from app.training.model.sight import Advice, Sight

REQUIREMENTS = {
    "train": ALL_RIGHT_EXCHANGED,
    "track": LINE_SEEN_CLEAR,
    "point": POINT_SEEN_RIGHTLY,
    "signal": SIGNAL_SEEN_RIGHTLY,
    "gate": GATE_SEEN_RIGHTLY,
}


def while_outside(sight: Sight, visit: VisitView, indoors: list[Advice]) -> Advice:
    """`indoors` is what would be due at the desk."""
    subject, requirement = visit.subject, REQUIREMENTS[visit.kind]
    if visit.has_seen and visit.said == visit.truth:
        return Advice(say("Go back to the panel."), ComeIn(), requirement)
    if visit.has_seen:
        text = say("Look well at {subject}, and report what you see.", subject=subject)
        return Advice(text, Saw(subject, visit.truth, visit.kind == "train"), requirement)
    if visit.clamp_is_going_on:
        return Advice(say("Watch the clamp and the padlock go on."))
    if visit.body is None:
        return Advice(say("You are on your way to {track}.", track=subject))
    train = sight.train(subject)
    is_wanted = any(each.command and each.command != WatchTrain(subject) for each in indoors)
    is_far = train is None or train.seconds_away > GO_OUT_WITHIN or not visit.line
    if is_wanted and (is_far or visit.body.piece.is_standing):
        return Advice(say("There is work at the desk first. Go back in."), ComeIn(), requirement)
    return Advice(say("Wait for {train} to go by.", train=subject))
