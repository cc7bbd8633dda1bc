"""Which signals a form lets him pass: all that it must, and no other."""

from collections.abc import Iterator

from app.base.text import listed, say
from app.layout.gear import Signal
from app.rules.authorities import (
    BLOCK_RELIEF,
    FROM_UNSIGNALLED,
    ON_TO_OBSTRUCTED,
    ON_TO_UNSIGNALLED,
    PASS_AT_ON,
    RELIEF,
    SHUNTING_ORDER,
    TICKETS,
)
from app.rules.requirements.papers import ONLY_FAILED_SIGNALS_LISTED, PARTICULARS_TRUE
from app.training.examiner.blanks.occasion import NIL, ROAD, Handed, Slip
from app.training.examiner.papers import declared, road_from

PAST_AUTOMATICS, WHOLE_SECTION = "T/A 912", "T/D 912"


def right_signals(form: Handed) -> list[Signal]:
    """Those that it needs, and those of the rest that he was free to list."""
    if form.paper.name == SHUNTING_ORDER:  # judged with the shunt
        return form.paper.signals
    if form.paper.name == FROM_UNSIGNALLED:  # it names only the line
        return [form.first] if form.first else []
    allowed = _allowed(form)
    return [each for each in allowed if each in form.paper.signals or _is_needed(form, each)]


def _is_given_up(form: Handed) -> bool:
    facts = form.facts
    return facts.is_suspended(form.ahead) or facts.faults.has(
        form.ahead, "communication", "signals", "direction"
    )


def _has_failed(form: Handed, signal: Signal) -> bool:
    return form.facts.is_kept_at_on(signal.id, road_from(form.facts, signal))


def _routing_signals(form: Handed) -> list[Signal]:
    """They stay at on with the home, so its paper must name them too."""
    way = list(form.paper.way)
    route = road_from(form.facts, way[0]) if way else None
    return list(route.routing) if route else []


def _allowed(form: Handed) -> list[Signal]:
    name, way, station = form.paper.name, list(form.paper.way), form.facts.station
    if name in (ON_TO_OBSTRUCTED, ON_TO_UNSIGNALLED) or form.is_arriving:
        return [*way[:1], *_routing_signals(form)]
    if name == PASS_AT_ON:
        # In absolute block it never takes him past the last stop signal.
        onward = [
            each for each in way[1:2] if station.is_passed_on_an_authority(each.id) and not each.is_automatic
        ]
        ours = [*way[:1], *onward]
        # If none that he lists has failed, the mistake is the form itself.
        listed_here = [each for each in ours if each in form.paper.signals]
        return [each for each in listed_here if _has_failed(form, each)] or listed_here
    if name == PAST_AUTOMATICS and not _is_given_up(form):
        return [each for each in way if each.id in declared(form.facts, form.ahead)]
    if name in (PAST_AUTOMATICS, WHOLE_SECTION):
        return way
    return [each for each in way if not each.is_automatic]


def _is_needed(form: Handed, signal: Signal) -> bool:
    facts, name = form.facts, form.paper.name
    if signal.kind == "routing":
        return name == PASS_AT_ON
    if name in (PASS_AT_ON, ON_TO_OBSTRUCTED, ON_TO_UNSIGNALLED, RELIEF):
        return False  # the loco pilot asks for the first three; a relief engine may go by the signals
    if signal.is_automatic:
        return True
    if facts.railway.lineside.is_off(signal.id) or signal.id in form.journey.driver.permits:
        return False
    in_automatic_block = facts.station.chain(form.ahead, outward=True) is not None
    if in_automatic_block and name in (PAST_AUTOMATICS, *TICKETS.values()):
        # The two go together, and either may list the station's own signals.
        other = set(TICKETS.values()) if name == PAST_AUTOMATICS else {PAST_AUTOMATICS}
        earlier = [each for each in form.log.papers[form.train] if each.name in other]
        if not earlier or any(signal in each.signals for each in earlier):
            return False
    if signal.kind == "advanced" or facts.section_beyond(signal.id):
        return name != WHOLE_SECTION or _is_given_up(form) or _has_failed(form, signal)
    if not in_automatic_block or name == BLOCK_RELIEF:
        return False  # a failed starter has a form of its own
    route = road_from(facts, signal)
    is_clamped = route is not None and any(facts.outdoors.points[each].clamped for each in route.points)
    return is_clamped or _has_failed(form, signal)


def _lies_ahead(form: Handed, signal: Signal) -> bool:
    """He will come to it, so that the paper would take him past it."""
    chain, route = form.facts.station.chain(form.ahead, outward=True), form.route
    way_out = form.facts.station.block_sections[form.ahead].way_out
    return signal in (*form.paper.way, *(chain.signals if chain else ()), *way_out) or (
        route is not None and route.exit == signal.id
    )


def signals(form: Handed) -> Iterator[Slip]:
    paper, right = form.paper, right_signals(form)
    extra = [each for each in paper.signals if each not in right]
    if not (extra or set(right) - set(paper.signals) or any(row.signals.unknown for row in paper.rows)):
        return
    # These forms tell him to stop at every automatic signal, whatever their table says.
    ignored = paper.name not in (PASS_AT_ON, PAST_AUTOMATICS, WHOLE_SECTION)
    unsafe = any(_lies_ahead(form, each) and not (ignored and each.is_automatic) for each in extra)
    yield Slip(
        "signal",
        say("the signals"),
        listed(row.signals.text for row in paper.rows if row.signals.text),
        listed(each.id for each in right) or NIL,
        ONLY_FAILED_SIGNALS_LISTED if unsafe else PARTICULARS_TRUE,
        ROAD,
    )
