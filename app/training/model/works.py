"""Watching trains through, line blocks, the power supply and the fog signalmen."""

from app.base.text import say
from app.layout.buttons import POWER
from app.layout.gear import Line
from app.layout.ids import LineId
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.bells import NO_TAIL_LAMP
from app.shift.commands import Bell, Call, Collar, WatchTrain
from app.shift.view import TrainView
from app.training.model.despatch import notices_for
from app.training.model.road import Road
from app.training.model.sight import Advice, Duties, Sight

GO_OUT_WITHIN = 90  # seconds from the home signal


def works_duties(road: Road) -> Duties:
    sight = road.sight
    yield from _watch_trains(sight)
    for line, state in sight.notes.line_blocks.items():
        yield from _line_block(road, sight.station.yard.lines[LineId(line)], state)
    yield from _generator(sight)
    yield from _fog_signalmen(sight)


def _watch_trains(sight: Sight) -> Duties:
    notes, neighbours = sight.notes, sight.station.yard.neighbours
    for train in sight.here:
        number = train.train
        near = train.stage in ("approaching", "in_station") and train.seconds_away <= GO_OUT_WITHIN
        runs_through = not (
            train.stops or train.standing or number in notes.arrived or neighbours[train.origin].is_automatic
        )
        if (
            near
            and runs_through
            and notes.said("site", "watch", number) is None
            and not _must_stop(sight, train)
        ):
            text = say("Go out to exchange all-right signals with {train}, and see its tail.", train=number)
            yield Advice(text, WatchTrain(number), "SWR 6.7.2", at_once=True)
        if (seen := notes.heard("site", "no-tail-lamp", number)) is None:
            continue
        for name, neighbour in neighbours.items():
            text = say("Warn {station} that {train} has no tail lamp.", station=neighbour.name, train=number)
            has_a_bell = not (
                neighbour.is_automatic or sight.is_suspended(name) or sight.instrument_is_dead(name)
            )
            warnings = (notes.warned_at.get(name), notes.said(name, "no-tail-lamp", number))
            if not neighbour.is_automatic and all(each is None or each < seen for each in warnings):
                warning = Bell(name, NO_TAIL_LAMP) if has_a_bell else Call(name, "no-tail-lamp", (number,))
                yield Advice(text, warning, "SWR 6.5", at_once=True)


def _must_stop(sight: Sight, train: TrainView) -> bool:
    needs_papers = bool(notices_for(sight, train)) or sight.is_suspended(train.destination)
    return needs_papers and not any(route.from_line for route in sight.routes_set)


def _line_block(road: Road, line: Line, state: str) -> Duties:
    sight, collars = road.sight, road.sight.panel.collars
    buttons = sight.station.buttons_into(line.id)
    routes = (*sight.routes_set, *road.spoken_for.values())
    signalled = any(each.line is line and sight.panel.signals[each.entry].lock != "free" for each in routes)
    in_use = signalled or any(each.line is line for each in road.spoken_for.values())
    if state == "asked" and (in_use or any(map(sight.is_obstructed, line.tracks))):
        yield Advice(say("Wait until line {line} is clear, to block it.", line=line.id))
    elif state in ("asked", "blocked") and (bare := [each for each in buttons if each not in collars]):
        yield Advice(say("Put a collar on {button}.", button=bare[0]), Collar(bare[0], True), "SWR 7")
    elif state == "asked" and not sight.is_recent(sight.notes.said("control", "block", line.id)):
        text = say("Block line {line} with Control, under a private number.", line=line.id)
        yield Advice(text, Call("control", "block", (line.id, NEXT_NUMBER)), "SWR 7")
    elif state == "line-fit" and not sight.is_recent(sight.notes.said("control", "unblock", line.id)):
        text = say("Remove the block on line {line} with Control, under a private number.", line=line.id)
        yield Advice(text, Call("control", "unblock", (line.id, NEXT_NUMBER)), "SWR 7")
    elif state == "unblocked" and (left_on := [each for each in buttons if each in collars]):
        yield Advice(
            say("Take the collar off {button}.", button=left_on[0]), Collar(left_on[0], False), "SWR 7"
        )


def _generator(sight: Sight) -> Duties:
    if sight.panel.alarms.get(POWER):
        text = say("The signals are on the battery. Have the generator started.")
        yield from sight.once(text, Call("pointsman", "start-generator"), "SWR 4.3")
    elif POWER not in sight.panel.alarms and sight.notes.generator_running:
        text = say("The supply is back. Have the generator stopped.")
        yield from sight.once(text, Call("pointsman", "stop-generator"), "SWR 4.3")


def _fog_signalmen(sight: Sight) -> Duties:

    if sight.fog and sight.station.has_absolute_block and not sight.notes.fog_signalmen_out:
        text = say("Fog: send the fog signalmen out to place detonators.")
        yield from sight.once(text, Call("pointsman", "fog-signalmen"), "SWR 12")
    elif sight.notes.fog_signalmen_out and not sight.fog:
        yield from sight.once(
            say("The fog has lifted. Call the fog signalmen in."), Call("pointsman", "recall"), "SWR 12"
        )
