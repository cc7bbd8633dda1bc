"""What each form lets a loco pilot do. The speeds are the rule book's."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from app.base.text import Name, listed, say
from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.layout.station import Station
from app.layout.writing.figures import Km
from app.layout.writing.names import HERE
from app.railway.paper import Paper
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.orders import Order, Permit
from app.rules.authorities import (
    BLOCK_RELIEF,
    CAUTION_ORDER,
    FOREWARNING,
    FROM_UNSIGNALLED,
    NIL_CAUTION,
    NOTICES,
    ON_TO_OBSTRUCTED,
    ON_TO_UNSIGNALLED,
    OPENING,
    PASS_AT_ON,
    SHUNTING_ORDER,
    TICKETS,
    WITHOUT_A_SIGNAL,
)
from app.rules.book import TICKET
from forms.catalogue import find_form


@dataclass(frozen=True)
class Effect:
    order: Literal["proceed", "relief", "open_communication"] | None = None
    on_sight: bool = False
    passes_automatic_signals: bool = True  # those that it names
    needs: tuple[str, ...] = ()  # fields without which he will not go
    stops_outside_home: bool = False
    waits_at_semi_automatics: bool = False  # for a hand signal, though they protect no points


AT_A_GATE = 0.1  # km
TO_PROCEED = Effect("proceed", needs=("to_station", "private_number"))
WITHOUT_LINE_CLEAR = Effect(
    "proceed", on_sight=True, passes_automatic_signals=False, needs=("to_station",), stops_outside_home=True
)
EFFECTS = {
    PASS_AT_ON: Effect(),
    CAUTION_ORDER: Effect(needs=("to_station", "km", "speed")),
    NIL_CAUTION: Effect(needs=("to_station",)),
    FOREWARNING: Effect(needs=("to_station", "signal", "private_number")),
    ON_TO_OBSTRUCTED: Effect(needs=("line",)),
    ON_TO_UNSIGNALLED: Effect(needs=("line",)),
    FROM_UNSIGNALLED: Effect(needs=("line", "to_station")),
    SHUNTING_ORDER: Effect(needs=("moves",)),
    BLOCK_RELIEF: Effect("relief", on_sight=True, needs=("obstruction_km", "clear_to")),
    "T/A 912": Effect(needs=("to_station",), waits_at_semi_automatics=True),
    "T/B 912": WITHOUT_LINE_CLEAR,
    "T/C 912": Effect(
        "relief", on_sight=True, passes_automatic_signals=False, needs=("obstruction_km", "clear_to")
    ),
    "T/D 912": TO_PROCEED,
    # He stops at every automatic signal. One that its table wrongly lists, he then passes without the wait.
    "T/B 602": replace(WITHOUT_LINE_CLEAR, order="open_communication", passes_automatic_signals=True),
    # SR 9.06(6): it takes a T/A 912 as well to pass the automatic signals.
    **dict.fromkeys(TICKETS.values(), replace(TO_PROCEED, passes_automatic_signals=False)),
}


def way_ahead(journey: Journey, station: Station) -> list[Signal]:
    """The signal before him, and on the way out all the rest short of the next station's home."""
    first = journey.driver.next_signal()
    if first is None or first.kind == "home" or journey.facing is None:
        return [first] if first else []
    chain = station.chain_of.get(first.id)
    if chain and not chain.outward:
        return [first]
    chain = station.chain(journey.facing, outward=True)
    onward = list(chain.signals[:-1] if chain else station.block_sections[journey.facing].way_out)
    return onward[onward.index(first) :] if first in onward else [first, *onward]


def needs_hand_signal(signal: Signal, station: Station) -> bool:
    """It protects points, or is semi-automatic (SR 9.14.6)."""
    if signal.id in station.king_of:
        return True
    chain = station.chain_of.get(signal.id)
    sidings = chain.stretches[signal.id].sidings if chain and signal.id in chain.stretches else ()
    return any(route.points for route in station.routes_from[signal.id]) or bool(sidings)


def _permit(paper: Paper, signal: Signal, journey: Journey, station: Station) -> Permit:
    form, speeds = paper.name, paper.speeds
    hand_signal = needs_hand_signal(signal, station)
    if form == PASS_AT_ON:
        if signal.id in station.chain_of and signal.kind != "home":
            keep = journey.driver.great_caution().keep
            return Permit(speeds.past_last_stop_signal, keep=keep, needs_hand_signal=hand_signal)
        return Permit(speeds.speed, needs_hand_signal=hand_signal)
    if form in WITHOUT_A_SIGNAL:
        return Permit(speeds.points_speed, needs_hand_signal=form != FROM_UNSIGNALLED)
    over_points = any(route.points for route in station.routes_from[signal.id])
    is_ours = not signal.is_automatic  # nobody of this station stands out in the section
    hand_signal = over_points or (hand_signal and is_ours and EFFECTS[form].waits_at_semi_automatics)
    chain = station.chain_of.get(signal.id)
    stretch = chain.stretches.get(signal.id) if chain else None
    # Only the points slow him. Within the station he can see his road; beyond it he trusts the paper.
    return Permit(
        speeds.points_speed if over_points else None,
        on_sight=over_points,
        from_a_stand=hand_signal or (form == OPENING and signal.is_automatic),
        needs_hand_signal=hand_signal,
        points_speed=speeds.points_speed,
        gates=tuple(stretch.gates) if stretch else (),
    )


def take_authority(
    journey: Journey, station: Station, paper: Paper, signals: Iterable[Signal], trains: Iterable[str] = ()
) -> None:
    form, driver = paper.name, journey.driver
    effect, speeds = EFFECTS[form], paper.speeds
    signals = [each for each in signals if each.is_stop_signal or each.kind == "shunt"]
    if form in NOTICES:
        signals = []
    if form == FROM_UNSIGNALLED:  # it names the line, and so takes him past a fixed signal at its end
        signals = [each for each in filter(None, [driver.next_signal()]) if each.fixed]
    if form == SHUNTING_ORDER:
        last_stops = frozenset(each.id for each in signals if each.kind == "advanced")
        blocked_back = paper.text("block") in ("back", "forward") and bool(
            paper.number("private_number").found
        )
        driver.order = Order(
            "shunting", speeds.speed, on_sight=True, passes=last_stops, blocked_back=blocked_back
        )
        driver.move, driver.stop_is_due = "stand", False
        journey.train.is_shunting = True
        return
    if not effect.passes_automatic_signals:
        signals = [each for each in signals if each.kind not in ("automatic", "modified")]
    if form in (PASS_AT_ON, *WITHOUT_A_SIGNAL):
        signals = [each for each in signals if not driver.needs_a_ticket(each)]
    driver.accept({each.id: _permit(paper, each, journey, station) for each in signals})
    if form == CAUTION_ORDER:
        metres_a_km = journey.train.heading * station.km_rises * 1000
        for km, speed in ((km, row.speed) for row in paper.cautions for km in row.kms.candidates):
            first, last = km.low, km.high
            ends = sorted((end - journey.standing.km) * metres_a_km for end in (first, last))
            driver.slow_for(ends[0], ends[1], speed)
            driver.wary_of_gates |= {
                gate.id
                for gate in station.yard.gates.values()
                if first - AT_A_GATE <= station.km.get(gate.at, 0) <= last + AT_A_GATE
            }
    if effect.order is None:
        return
    journey.train.is_shunting = False
    later = effect is TO_PROCEED and paper.text("first_train") == "no"
    clear_to, waiting = paper.place("clear_to"), paper.named("waiting_train", trains).one
    driver.order = Order(
        effect.order,
        speeds.later_speed if later else speeds.speed,
        speeds.later_speed if later else speeds.poor_view_speed,
        speeds.night_is_poor_view,
        effect.on_sight,
        _first_met(paper.kms("stop_km").candidates, journey, station),
        None if clear_to == HERE else clear_to,
        waiting_train=waiting or paper.text("waiting_train").upper(),
        stops_outside_home=effect.stops_outside_home,
    )
    if effect.on_sight:
        driver.wary_of_gates |= set(station.yard.gates)
    driver.called_on = False
    driver.stop_is_due &= not journey.train.working.waits_for_orders


def _first_met(kms: Iterable[Km], journey: Journey, station: Station) -> float | None:
    """Of all that a km may mean, he takes the nearest."""
    ends = [end for each in kms for end in (each.low, each.high)]
    return min(ends, key=lambda km: km * journey.train.heading * station.km_rises, default=None)


def give_papers(
    journey: Journey,
    scene: Scene,
    forms: Iterable[str],
    signals: list[SignalId],
    by: Name,
    first_train: bool = False,
) -> None:
    """A neighbour's own paperwork, always in order."""
    station, train = scene.station, journey.train
    names = [
        TICKETS["up" if train.heading is station.up else "down"] if form == TICKET else form for form in forms
    ]
    for form in names:
        values = {"first_train": "yes" if first_train else "no"}
        paper = Paper(find_form(form), values, station, scene.time_at(scene.clock.now))
        take_authority(journey, station, paper, (station.yard.signals[name] for name in signals))
    if names:
        journey.note(
            say("{station} gave {train} {forms}.", station=by, train=train.number, forms=listed(names))
        )
