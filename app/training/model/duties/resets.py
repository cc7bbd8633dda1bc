"""Resetting an axle counter."""

from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.ids import NeighbourId
from app.railway.block_view import UfsbiView
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.emergencies import AXLE_COUNTER_RESET, RESET_ONLY_WHEN_CLEAR
from app.shift.commands import Call, Press
from app.training.model.sight import Advice, Duties, Sight


def reset_lines(sight: Sight) -> Duties:
    for button, track in sight.station.reset_buttons.items():
        is_clear = sight.notes.seen_clear.get(track) and sight.panel.tracks[track] == "red"
        if is_clear and track not in sight.notes.reset_tried:
            text = say("You have seen {track} clear. Reset its axle counter.", track=track)
            yield Advice(text, Press((button, "RESET")), AXLE_COUNTER_RESET)


def reset_section(sight: Sight, name: NeighbourId, view: UfsbiView) -> Duties:
    notes, station = sight.notes, sight.station.yard.neighbours[name].name
    if sight.has_a_train(name) or any(each.origin == name and sight.is_in_doubt(each) for each in sight.here):
        return
    if view.reset_co_operation:
        text = say("Reset the axle counter of the {station} section.", station=station)
        yield Advice(text, Press((f"{name}.RESET",)), AXLE_COUNTER_RESET)
    elif not sight.is_recent(notes.said(AtStation(name), Topic.RESET)):
        text = say("Ask {station} to co-operate in a reset.", station=station)
        yield Advice(text, Call(AtStation(name), Topic.RESET, (NEXT_NUMBER,)), RESET_ONLY_WHEN_CLEAR)
