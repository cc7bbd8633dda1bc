"""Fills a form in from what the desk shows, for the model Station Master and for "Fill from the panel"."""

from collections.abc import Sequence

from app.base.text import listed, tr
from app.layout.gear import Signal
from app.layout.ids import NeighbourId, SignalId
from app.layout.route import Route
from app.layout.station import Station
from app.rules.authorities import CAUTION_ORDER, LAST_DETONATOR, PASS_AT_ON, TICKETS
from app.rules.telephones import FIRST_MEANS, MEANS
from app.shift.paperwork import describe_signal
from app.shift.view import TrainView
from app.training.model.sight import Sight
from forms.catalogue import find_form
from forms.form import Form


def direction_of(sight: Sight, train: TrainView) -> str:
    return "up" if sight.station.yard.neighbours[train.destination].side is sight.station.up else "down"


def route_as_it_lies(sight: Sight, signal: SignalId) -> Route | None:
    routes = [each for each in sight.station.routes_from[signal] if each.kind == "main"]
    lying = [r for r in routes if all(sight.panel.points[p].position == lie for p, lie in r.points.items())]
    return sight.route_from(signal) or (lying[0] if lying else routes[0] if len(routes) == 1 else None)


def signals_ahead(sight: Sight, train: TrainView) -> list[Signal]:
    """From the signal before the train to the last one short of the next station's home."""
    station = sight.station
    chain, last_stop = (
        station.chain(train.destination, outward=True),
        station.block_sections[train.destination].last_stop,
    )
    first = [station.yard.signals[train.next_signal]] if train.next_signal else []
    onward = chain.signals[:-1] if chain else [last_stop] if last_stop else []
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
    if form == "T/C 912":
        return []
    if form in TICKETS.values() and not sight.station.yard.neighbours[train.destination].is_automatic:
        return ahead[-1:]
    return ahead if form in ("T/D 912", "T/B 602") else [each for each in ahead if not each.is_automatic]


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
        values |= _message(sight, train, sending=form == "T/A 1425")
    else:
        signals = usual_signals(sight, form, train) if signals is None else signals
        route = route or (route_as_it_lies(sight, train.next_signal) if train.next_signal else None)
        values |= _signal_table(sight, signals, route, blank) | _journey(sight, train)
        line = route and (route.line or route.from_line)
        values["line"] = line.id if line else ""
        values["movement"] = "reception" if train.stage == "approaching" else "despatch"
        last_stop = any(each.kind == "advanced" and each.id in station.chain_of for each in signals)
        values["automatic"] = "yes" if last_stop else "no"
    if form == CAUTION_ORDER and (site := sight.notes.restrictions.get(train.destination)):
        between = f"{station.name}–{station.yard.neighbours[train.destination].name}"
        values |= {"between": between, "km": site[0], "speed": site[1], "reason": tr("Track work")}
    return {name: value for name, value in values.items() if value and name in blank.fields}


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
            # The column certifies them as clamped.
            values[f"points{row}"] = listed(each for each in route.points if each in sight.notes.clamped)
            values[f"gates{row}"] = listed(gate for section in route.sections for gate in section.gates)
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
        "obtained_by": "message" if neighbour.is_automatic or sight.is_suspended(name) else "instrument",
        "means": str(MEANS[notes.means.get(name, FIRST_MEANS)]),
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
    other, number = sight.station.yard.neighbours[name].name, train.train
    last = (notes.last_out if sending else notes.last_in).get(name, "")
    asked, replied = (notes.said, notes.heard) if sending else (notes.heard, notes.said)
    return {
        "other_station": other.en,
        "other_station_hi": other.hi,
        "means": str(MEANS[notes.means.get(name, FIRST_MEANS)]),
        "last_train": last if last != number else "",
        "asked_at": sight.time_of(asked(name, "ask-line-clear", number)),
        "replied_at": sight.time_of(replied(name, "give-line-clear", number)),
        "private_number": str(notes.number(name, sending, "give-line-clear", number) or ""),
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
        "km": [km for km, _ in sight.notes.restrictions.values()],
        "section_gates": [text for name in yard.neighbours if (text := section_gates(station, name))],
        "private_number": [str(number) for _, number in sight.notes.obtained.values()],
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
