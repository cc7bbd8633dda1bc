"""Fills a form in from what the desk shows, for the model Station Master and for "Fill from the panel"."""

from collections.abc import Mapping, Sequence

from app.base.talk.parties import AtStation
from app.base.talk.topics import Topic
from app.base.text import listed, tr
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, SignalId
from app.layout.route import Route
from app.layout.station import Station
from app.rules.authorities import (
    BLOCK_RELIEF,
    CAUTION_ORDER,
    FOREWARNING,
    FROM_UNSIGNALLED,
    INTACT,
    LAST_DETONATOR,
    NOTICES,
    ON_TO_OBSTRUCTED,
    OPENING,
    PASS_AT_ON,
    RELIEF,
    SHUNTING_ORDER,
    TICKETS,
    WITHOUT_A_SIGNAL,
)
from app.rules.telephones import FIRST_MEANS, MEANS
from app.shift.paperwork import describe_signal
from app.shift.view import TrainView
from app.training.model.sight import Sight
from forms.catalogue import find_form
from forms.form import Form


def direction_of(sight: Sight, train: TrainView) -> str:
    """One that will change ends has the direction that it comes in with, until it has."""
    neighbours = sight.station.yard.neighbours
    heading = neighbours[train.destination].side
    if heading is neighbours[train.origin].side:
        heading = train.heading or heading
    return "up" if heading is sight.station.up else "down"


def route_as_it_lies(sight: Sight, signal: SignalId) -> Route | None:
    routes = sight.station.roads_from(signal)
    lying = [r for r in routes if all(sight.panel.points[p].position == lie for p, lie in r.points.items())]
    return sight.route_from(signal) or (lying[0] if lying else routes[0] if len(routes) == 1 else None)


def signals_ahead(sight: Sight, train: TrainView) -> list[Signal]:
    """From the signal before the train to the last one short of the next station's home."""
    station = sight.station
    chain = station.chain(train.destination, outward=True)
    first = [station.yard.signals[train.next_signal]] if train.next_signal else []
    onward = chain.signals[:-1] if chain else station.block_sections[train.destination].way_out
    if not chain and first and first[0] in onward:
        return list(onward[onward.index(first[0]) :])
    return list({each.id: each for each in (*first, *onward)}.values())


def usual_signals(sight: Sight, form: str, train: TrainView) -> list[Signal]:
    ahead = signals_ahead(sight, train)
    if form == PASS_AT_ON:
        troubled = [each for each in ahead[:2] if each.id in sight.failed]
        return troubled[:1] or ahead[:1]
    if form == "T/A 912":
        declared = [each for each in ahead if each.id in sight.notes.defective]
        return (
            declared
            if declared and not sight.is_suspended(train.destination)
            else [each for each in ahead if each.is_automatic]
        )
    if form in (RELIEF, FROM_UNSIGNALLED, SHUNTING_ORDER, INTACT, *NOTICES):
        return []
    if form in WITHOUT_A_SIGNAL:
        return ahead[:1]
    if form in (*TICKETS.values(), BLOCK_RELIEF, OPENING) and sight.working(train.destination).has_instrument:
        way_out = sight.station.block_sections[train.destination].way_out
        return [each for each in ahead if each in way_out] or ahead[-1:]
    return ahead if form == "T/D 912" else [each for each in ahead if not each.is_automatic]


def fill(
    sight: Sight,
    form: str,
    train: TrainView,
    signals: Sequence[Signal] | None = None,
    route: Route | None = None,
) -> dict[str, str]:
    station, blank = sight.station, find_form(form)
    values = {"train": train.train, "direction": direction_of(sight, train)}
    if blank.kept_at_station:
        sending = form == "T/A 1425"
        values |= _message(sight, train, sending)
        sides = station.yard.neighbours
        heading = sides[train.destination].side if sending else sides[train.origin].side.opposite
        values["direction"] = "up" if heading is station.up else "down"
    else:
        signals = usual_signals(sight, form, train) if signals is None else signals
        route = route or (route_as_it_lies(sight, train.next_signal) if train.next_signal else None)
        values |= _signal_table(sight, signals, route, blank) | _journey(sight, train)
        line = route and (route.line or route.from_line)
        values["line"] = line.id if line else ""
        values["movement"] = (
            "reception" if train.stage == "approaching" or (route and route.line) else "despatch"
        )
        last_stop = any(each.kind == "advanced" and each.id in station.chain_of for each in signals)
        values["automatic"] = "yes" if last_stop else "no"
    values |= _particulars(sight, form, train, route)
    return {name: value for name, value in values.items() if value and name in blank.fields}


def _particulars(sight: Sight, form: str, train: TrainView, route: Route | None) -> Mapping[str, str]:
    """The blanks that mean something else on this form than on the rest."""
    station, name = sight.station, train.destination
    if form == CAUTION_ORDER:
        between = f"{station.name}–{station.yard.neighbours[name].name}"
        return {
            f"{blank}{number if number > 1 else ''}": value
            for number, row in enumerate(_cautions(sight, name), 1)
            for blank, value in zip(("between", "km", "speed", "reason"), (between, *row), strict=True)
        }
    if form == FOREWARNING:
        return sight.notes.forewarnings.get(name, {"line": "", "private_number": ""})
    if form == INTACT:
        return {"line": train.on_line or "", "private_number": str(sight.next_number)}
    if form == OPENING:  # it carries our conditional line clear for the engine's return
        return {"private_number": str(sight.next_number), "message_number": "1"}
    if form == SHUNTING_ORDER:
        return {"line": train.on_line or "", "private_number": ""}
    if form == ON_TO_OBSTRUCTED:
        by_a_train = route and route.line and not sight.under_trains.isdisjoint(route.line.tracks)
        return {"reason": tr("A standing train") if by_a_train else tr("Stabled vehicles")}
    if form in WITHOUT_A_SIGNAL and route:
        points, gates = _secured(sight, route)
        return {"points": points, "gates": gates, "start_from": route.entry}
    return {}


def _cautions(sight: Sight, neighbour: NeighbourId) -> list[tuple[str, str, str]]:
    """Each one's km, speed and reason, in the order that a train meets them."""
    station = sight.station
    rows = [
        (f"{station.km[gate.at]:.2f}", tr("Stop dead"), tr("Gate {gate} not advised", gate=gate.id))
        for gate in sight.dead_gates(neighbour)
    ]
    if site := sight.notes.restrictions.get(neighbour):
        rows.append((*site, tr("Track work")))
    return sorted(rows, key=lambda row: abs(float(row[0]) - station.centre_km))


def _secured(sight: Sight, route: Route) -> tuple[str, str]:
    """Its points and gates. A form certifies the points as clamped, so only those that are."""
    points = (each for each in route.points if each in sight.notes.clamped)
    return listed(points), listed(gate for section in route.sections for gate in section.gates)


def _signal_table(
    sight: Sight, signals: Sequence[Signal], route: Route | None, blank: Form
) -> dict[str, str]:
    station = sight.station
    values: dict[str, str] = {}
    rows = sum(each.kind == "signals" for each in blank.fields.values())
    for number, signal in enumerate(signals[:rows], 1):
        row, chain = "" if number == 1 else str(number), station.chain_of.get(signal.id)
        values |= {f"signal{row}": signal.id, f"description{row}": str(describe_signal(signal, station))}
        if number == rows < len(signals):
            values[f"signal{row}"] = listed(each.id for each in signals[rows - 1 :])
        elif route and route.buttons[0] == signal.id:
            values[f"points{row}"], values[f"gates{row}"] = _secured(sight, route)
        elif chain and signal.id in chain.stretches:
            values[f"gates{row}"] = listed(chain.stretches[signal.id].gates)
    return values


def section_gates(station: Station, neighbour: NeighbourId) -> str:
    gates = (
        gate for gate in station.yard.gates.values() if gate.toward == neighbour and gate.at in station.km
    )
    return listed(tr("{gate} at km {km}", gate=gate.id, km=f"{station.km[gate.at]:.1f}") for gate in gates)


def _journey(sight: Sight, train: TrainView) -> dict[str, str]:
    station, notes, name = sight.station, sight.notes, train.destination
    neighbour = station.yard.neighbours[name]
    holder, number = notes.obtained.get(name, ("", 0))
    values = {
        "to_station": neighbour.name.en,
        "to_station_hi": neighbour.name.hi,
        "private_number": str(number) if holder == train.train else "",
        "first_train": "no" if sight.is_suspended(name) and name in notes.first_train_has_gone else "yes",
        "section_gates": section_gates(station, name),
        "obtained_by": "instrument" if sight.working(name).instrument_in_use else "message",
        "means": tr("By hand of the engine's crew")
        if name in notes.cut_off
        else str(MEANS[notes.means.get(name, FIRST_MEANS)]),
        "reason": tr("Block instrument failure") if sight.instrument_is_dead(name) else tr("Signal failure"),
    }
    waiting = [
        t
        for t in sight.trains
        if t.destination == name and t.stage == "in_station" and not t.waits_for_orders
    ]
    values["waiting_train"] = next((each.train for each in waiting if each is not train), "")
    for cripple in sight.trains:
        if cripple.disabled_at is not None and name in (
            cripple.destination if cripple.stage == "departed" else cripple.origin,
        ):
            values |= _relief(sight, train, cripple, cripple.disabled_at)
    return values


def _relief(sight: Sight, engine: TrainView, cripple: TrainView, km: float) -> dict[str, str]:
    station, following = sight.station, cripple.destination == engine.destination
    toward = station.yard.neighbours[engine.destination]
    clear_to = toward.name if following else station.name
    single = station.block_sections[toward.id].is_single_line
    # His km is that of his engine; from behind, the whole train and its detonators come first.
    short_by = (LAST_DETONATOR + cripple.length * following) / 1000
    return {
        "obstruction_km": f"{km:.2f}",
        "stop_km": f"{km - toward.side * station.km_rises * short_by:.2f}",
        "obstructed_line": "single" if single else direction_of(sight, cripple),
        "relief_line": "right" if following or single else "wrong",
        "clear_to": clear_to.en,
        "clear_to_hi": clear_to.hi,
    }


def _message(sight: Sight, train: TrainView, sending: bool) -> dict[str, str]:
    notes, name = sight.notes, train.destination if sending else train.origin
    party, other, number = AtStation(name), sight.station.yard.neighbours[name].name, train.train
    last = (notes.last_out if sending else notes.last_in).get(name, "")
    asked, replied = (notes.said, notes.heard) if sending else (notes.heard, notes.said)
    return {
        "other_station": other.en,
        "other_station_hi": other.hi,
        "means": str(MEANS[notes.means.get(name, FIRST_MEANS)]),
        "last_train": last if last != number else "",
        "asked_at": sight.time_of(asked(party, Topic.ASK_LINE_CLEAR, number)),
        "replied_at": sight.time_of(replied(party, Topic.GIVE_LINE_CLEAR, number)),
        "private_number": str(notes.number(party, sending, Topic.GIVE_LINE_CLEAR, number) or ""),
    }


def choices(sight: Sight) -> dict[str, list[str]]:
    """Lists from which a form's blanks can be picked with the mouse."""
    station, yard = sight.station, sight.station.yard
    signals = [each for each in yard.signals.values() if each.has_button or each.is_automatic]
    neighbours = [each.name for each in yard.neighbours.values()]
    lists = {
        "signal": [str(each.id) for each in signals],
        "description": list(dict.fromkeys(str(describe_signal(each, station)) for each in signals)),
        "points": sorted({listed(route.points) for route in station.routes.values() if route.points}),
        "gates": [str(gate.id) for gate in yard.gates.values() if gate.drawn],
        "gate": list(map(str, yard.gates)),
        "line": list(map(str, yard.lines)),
        "km": [row[0] for name in yard.neighbours for row in _cautions(sight, name)],
        "gear": list(map(str, yard.points)),
        "section_gates": [text for name in yard.neighbours if (text := section_gates(station, name))],
        "private_number": [
            *(str(number) for _, number in sight.notes.obtained.values()),
            *map(str, sight.notes.blocked_back.values()),
        ],
        "last_train": [*sight.notes.last_in.values(), *sight.notes.last_out.values()],
        "waiting_train": [each.train for each in sight.trains if each.here],
    }
    for field, names in {
        "to_station": neighbours,
        "other_station": neighbours,
        "clear_to": [*neighbours, station.name],
    }.items():
        lists |= {field: [each.en for each in names], f"{field}_hi": [each.hi for each in names]}
    return lists
