"""An entry in T/A 1425 or T/B 1425, against the line clear as it was spoken."""

from collections.abc import Iterator
from dataclasses import replace

from app.base.text import say
from app.layout.writing.names import means_named
from app.rules.authorities import MESSAGE_BOOKS
from app.rules.requirements.paper_line_clear import MESSAGE_BOOK_TRUE
from app.rules.telephones import MEANS
from app.training.examiner.blanks.heading import station_slips, time_slips
from app.training.examiner.blanks.occasion import NIL, Filled, Slip
from app.training.examiner.blanks.traffic_log import LineClear

OBTAINED, GIVEN = MESSAGE_BOOKS


def line_clear_entered(form: Filled) -> LineClear | None:
    return form.log.line_clear.get((form.paper.name == OBTAINED, form.train))


def entry(form: Filled) -> Iterator[Slip]:
    """The train, the private number and the signature must be there; the rest must be true if it is."""
    if spoken := line_clear_entered(form):
        for slip in (*_message(form, spoken), *_last_train(form, spoken), *_gates(form)):
            yield replace(slip, requirement=MESSAGE_BOOK_TRUE, part="entry")


def _direction(form: Filled, spoken: LineClear, outward: bool) -> str:
    toward_him_is_up = form.facts.yard.neighbours[spoken.neighbour].side is form.facts.station.up
    return "up" if toward_him_is_up == outward else "down"


def _message(form: Filled, spoken: LineClear) -> Iterator[Slip]:
    facts, paper, obtained = form.facts, form.paper, form.paper.name == OBTAINED
    direction = _direction(form, spoken, obtained)
    heading = facts.station.up if direction == "up" else facts.station.up.opposite
    is_misdirected = paper.headings - {heading} and paper.text("direction") in ("", direction)
    if paper.named("train", [form.train]).one is None or is_misdirected:
        yield form.slip("train", say("the train"), form.train)
    yield from form.choice("direction", say("the direction"), direction)
    yield from station_slips(form, "other_station", say("the other station"), spoken.neighbour)
    if paper.number("private_number").one != spoken.number:
        yield form.slip("private_number", say("the private number"), str(spoken.number))
    named = means_named(paper.text("means"))
    if named and spoken.means not in named and facts.working(spoken.neighbour).has_instrument:
        yield form.slip("means", say("the telephone"), str(MEANS[spoken.means]))
    asked = form.log.asked[obtained, form.train] or [spoken.time]
    yield from time_slips(form, "asked_at", say("the time of asking"), *asked)
    yield from time_slips(form, "replied_at", say("the time of the reply"), spoken.time)
    cancelled = [each for each in [form.log.cancelled.get(spoken.neighbour)] if each and each >= spoken.time]
    yield from time_slips(form, "cancelled_at", say("the time of cancelling"), *cancelled)
    if not paper.text("station_master"):
        yield form.slip("station_master", say("the signature"), "SM")


def _last_train(form: Filled, spoken: LineClear) -> Iterator[Slip]:
    runs = spoken.last_runs
    if not form.facts.station.block_sections[spoken.neighbour].is_single_line:  # the one on this line first
        runs = tuple(sorted(runs, key=lambda each: each.outward != (form.paper.name == OBTAINED)))
    reading = form.paper.named("last_train", (each.train for each in runs))
    run = next((each for each in runs if each.train == reading.one), None)
    if run is None and not reading.is_empty:
        yield form.slip("last_train", say("the last train"), runs[0].train if runs else NIL)
    if run := run or next(iter(runs), None):
        what = say("the last train's direction")
        yield from form.choice("last_direction", what, _direction(form, spoken, run.outward))
        yield from time_slips(form, "last_left", say("the last train's departure"), run.left)
        arrived = [run.arrived] if run.arrived else []
        yield from time_slips(form, "last_arrived", say("the last train's arrival"), *arrived)


def _gates(form: Filled) -> Iterator[Slip]:
    paper = form.paper
    for blank in paper.cells("gate"):
        numbers = blank.replace("gate", "gate_number")
        gates, written = paper.gates(blank), paper.numbers(numbers)
        given = [form.log.gate_numbers.get((each.id, form.train), []) for each in gates.found]
        if gates.unknown or not all(given):
            closed = [gate for gate, train in form.log.gate_numbers if train == form.train]
            own = next((g for g in closed if set(written) & set(form.log.gate_numbers[g, form.train])), NIL)
            yield form.slip(blank, say("the gates"), own)
        elif not set(written) <= {number for each in given for number in each}:
            right = ", ".join(str(each[-1]) for each in given) or NIL
            yield form.slip(numbers, say("the gateman's private number"), right)
