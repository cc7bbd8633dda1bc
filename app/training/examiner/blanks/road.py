"""What a form says of the road beyond its signals: their descriptions, the points, the gates and the line."""

from collections.abc import Iterator

from app.base.text import listed, say
from app.layout.gear import Signal
from app.layout.ids import GateId, PointId, Position
from app.layout.route import Route
from app.layout.writing.lists import WrittenGate, WrittenPoint
from app.railway.paper import AT_A_GATE, Row
from app.rules.authorities import INTACT, OPENING, PASS_AT_ON, SHUNTING_ORDER, WITHOUT_A_SIGNAL
from app.rules.requirements.papers import PARTICULARS_TRUE, RIGHT_LINE_NAMED
from app.shift.paperwork import describe_signal
from app.training.examiner.blanks.occasion import NIL, ROAD, Handed, Slip
from app.training.examiner.blanks.signals import PAST_AUTOMATICS, WHOLE_SECTION, right_signals
from app.training.examiner.papers import road_from, to_be_clamped

NAME_THE_LINE = (
    PASS_AT_ON,
    WHOLE_SECTION,
    "T/B 912",
    OPENING,
)  # the specimens of the rest have no such blank
ONLY_SET = (PAST_AUTOMATICS, WHOLE_SECTION)  # their column does not say "clamped"


def _rows(form: Handed) -> list[Row]:
    """Not those of signals that should be struck out."""
    right = {each.id for each in right_signals(form)}
    return [row for row in form.paper.rows if not row.signals.found or right & set(row.signals.found)]


def _routes(form: Handed) -> list[Route]:
    manual = (each for each in right_signals(form) if not each.is_automatic)
    return [route for each in manual if (route := road_from(form.facts, each))]


def descriptions(form: Handed) -> Iterator[Slip]:
    """His own words will do, but not those for some other signal."""
    station, right = form.facts.station, right_signals(form)
    for row in _rows(form):
        named = [each for each in right if each.id in row.signals.found]
        on_the_posts = {*row.signals.found, *(each.calling_on for each in named)}
        if named and any(on_the_posts.isdisjoint(each) for each in row.described):
            what = say("the description of {signal}", signal=named[0].id)
            true = str(describe_signal(named[0], station))
            written = form.paper.text(f"description{row.number}")
            yield Slip("description", what, written, true, part=ROAD, beside=named[0].id)


def points(form: Handed) -> Iterator[Slip]:
    facts, rows, routes = form.facts, _rows(form), _routes(form)
    machines = facts.outdoors.points
    if form.first in right_signals(form) and form.route is None:
        return  # the road itself is wrong, and is marked as such
    to_clamp = [each for route in routes for each in to_be_clamped(facts, route)]
    # One that should have been clamped, and was not, is marked as that.
    needed = [each for each in to_clamp if machines[each].clamped and form.paper.name != SHUNTING_ORDER]
    free: dict[PointId, Position] = {}
    for route in routes:
        free |= route.all_points if form.paper.name in ONLY_SET else route.points

    def is_true(point: WrittenPoint) -> bool:
        machine = machines[point.id]
        return (machine.clamped or point.id in free) and point.lie in (None, machine.lie)

    written = [each for row in rows for each in row.points.found]
    is_whole = set(needed) <= {each.id for each in written}
    if is_whole and all(map(is_true, written)) and not any(row.points.unknown for row in rows):
        return
    text = listed(row.points.text for row in rows if row.points.text)
    yield Slip("points", say("the points"), text, listed(dict.fromkeys(to_clamp)) or NIL, part=ROAD)


def is_placed_truly(form: Handed, gate: WrittenGate) -> bool:
    """At its km, if he has written one."""
    km = form.facts.station.km.get(form.facts.yard.gates[gate.id].at)
    return not gate.km or km is None or any(each.off(km) <= AT_A_GATE for each in gate.km)


def _gates_beyond(form: Handed, signal: Signal) -> list[GateId]:
    chain = form.facts.station.chain_of.get(signal.id)
    route = None if signal.is_automatic else road_from(form.facts, signal)
    crossed = [gate for section in route.sections for gate in section.gates] if route else []
    stretch = chain.stretches.get(signal.id) if chain else None
    return list(dict.fromkeys((*crossed, *(stretch.gates if stretch else ()))))


def gates(form: Handed) -> Iterator[Slip]:
    """Each stands beside the signal that protects it. Any other that he will come to may be added."""
    yard, rows, right = form.facts.yard, _rows(form), right_signals(form)
    protected = {each.id: _gates_beyond(form, each) for each in right}
    owner = {gate: signal for signal, its in protected.items() for gate in its}
    on_the_way = {*owner, *(gate for each in form.paper.way for gate in _gates_beyond(form, each))}
    on_the_way |= {gate for route in _routes(form) for gate in route.gates}
    if form.paper.name == SHUNTING_ORDER:
        on_the_way, protected = set(yard.gates), {}
    elif not form.is_arriving:
        on_the_way |= {each.id for each in yard.gates.values() if each.toward == form.ahead}

    def belongs(gate: WrittenGate, row: Row) -> bool:
        is_anothers = bool(row.signals.found) and owner.get(gate.id) not in (None, *row.signals.found)
        return gate.id in on_the_way and not is_anothers and is_placed_truly(form, gate)

    placed = {gate.id for row in rows for gate in row.gates.found if belongs(gate, row)}
    spoilt = [row for row in rows if row.gates.unknown or not all(belongs(g, row) for g in row.gates.found)]
    for signal, its in protected.items():
        row = next((each for each in rows if signal in each.signals.found), None)
        if row in spoilt or not placed >= set(its):
            what = say("the gates in the row of {signal}", signal=signal)
            written = row.gates.text if row else ""
            yield Slip("gates", what, written, listed(its) or NIL, part=ROAD, beside=signal)
    for row in spoilt:
        if protected.keys().isdisjoint(row.signals.found):
            its = next(iter(protected.values()), []) if form.paper.name in WITHOUT_A_SIGNAL else []
            yield form.slip(f"gates{row.number}", say("the gates"), listed(its) or NIL, part=ROAD)


def line(form: Handed) -> Iterator[Slip]:
    paper, route, name = form.paper, form.route, form.paper.name
    if name in (SHUNTING_ORDER, INTACT):
        return  # judged with the shunt, and by the guard
    by_the_road = route and (route.line or route.from_line)
    true = by_the_road.id if by_the_road else form.journey.line
    needed = name in NAME_THE_LINE and form.first in right_signals(form) and route is not None
    if true is None or paper.line.one == true or (paper.line.is_empty and not needed):
        return
    # He looks out for the line that the paper names, and the points lead him on to another.
    misleads = route is not None and route.line is not None and paper.line.one is not None
    yield form.slip("line", say("the line"), true, RIGHT_LINE_NAMED if misleads else PARTICULARS_TRUE, ROAD)


def clauses(form: Handed) -> Iterator[Slip]:
    """Of T/369(3b)."""
    journey, right = form.journey, right_signals(form)
    if not (journey.driver.overran or journey.train.is_shunting):
        movement = "reception" if form.is_arriving else "despatch"
        yield from form.choice("movement", say("the movement"), movement, part=ROAD)
    if not any(each.is_automatic for each in right):
        last_stop = any(each.kind == "advanced" and each.id in form.facts.station.chain_of for each in right)
        what = say("the automatic block clause")
        yield from form.choice("automatic", what, "yes" if last_stop else "no", part=ROAD)


def piloting_in(form: Handed) -> Iterator[Slip]:
    """Of T/510. To say that an obstructed line is clear is marked with the road."""
    facts, paper, first, route = form.facts, form.paper, form.first, form.route
    start = paper.signals_in("start_from").candidates
    if first and start and first.id not in start:
        yield form.slip("start_from", say("the starting point"), first.id)
    shunt, signals = paper.signals_in("shunt_signal"), facts.yard.signals
    facing = (signals[each] for each in shunt.candidates if signals[each].faces is form.journey.train.heading)
    if not shunt.is_empty and not any(each.kind == "shunt" for each in facing):
        yield form.slip("shunt_signal", say("the shunt signal"), NIL)
    if route and route.line and not any(map(facts.outdoors.occupancy.is_occupied, route.line.tracks)):
        yield from form.choice("obstructed", say("the obstructed line"), "no")
