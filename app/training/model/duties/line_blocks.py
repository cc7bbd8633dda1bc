"""Blocking a line for the engineers."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.layout.gear import Line
from app.layout.ids import LineId
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.requirements.works import COLLARS_ON_BLOCKED_LINE, LINE_BLOCK_GIVEN, LINE_BLOCK_REMOVED
from app.shift.commands import Call, Collar
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties


def line_block_duties(road: Road) -> Duties:
    for line, state in road.sight.notes.line_blocks.items():
        yield from _line_block(road, road.sight.station.yard.lines[LineId(line)], state)


def _line_block(road: Road, line: Line, state: Topic) -> Duties:
    sight, collars = road.sight, road.sight.panel.collars
    buttons = sight.station.buttons_into(line.id)
    routes = (*sight.routes_set, *road.spoken_for.values())
    signalled = any(each.line is line and sight.panel.signals[each.entry].lock != "free" for each in routes)
    in_use = signalled or any(each.line is line for each in road.spoken_for.values())
    if state is Topic.LINE_BLOCK and (in_use or any(map(sight.is_obstructed, line.tracks))):
        yield Advice(say("Wait until line {line} is clear, to block it.", line=line.id))
    elif state in (Topic.LINE_BLOCK, Topic.BLOCKED) and (
        bare := [each for each in buttons if each not in collars]
    ):
        yield Advice(
            say("Put a collar on {button}.", button=bare[0]), Collar(bare[0], True), COLLARS_ON_BLOCKED_LINE
        )
    elif state is Topic.LINE_BLOCK and not sight.is_recent(
        sight.notes.said(Staff.CONTROL, Topic.BLOCK, line.id)
    ):
        text = say("Block line {line} with Control, under a private number.", line=line.id)
        yield Advice(text, Call(Staff.CONTROL, Topic.BLOCK, (line.id, NEXT_NUMBER)), LINE_BLOCK_GIVEN)
    elif state is Topic.LINE_FIT and not sight.is_recent(
        sight.notes.said(Staff.CONTROL, Topic.UNBLOCK, line.id)
    ):
        text = say("Remove the block on line {line} with Control, under a private number.", line=line.id)
        yield Advice(text, Call(Staff.CONTROL, Topic.UNBLOCK, (line.id, NEXT_NUMBER)), LINE_BLOCK_REMOVED)
    elif state is Topic.UNBLOCKED and (left_on := [each for each in buttons if each in collars]):
        yield Advice(
            say("Take the collar off {button}.", button=left_on[0]),
            Collar(left_on[0], False),
            LINE_BLOCK_REMOVED,
        )
