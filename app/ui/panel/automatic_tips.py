"""What the gear of automatic territory is, and what each state means."""

from app.base.text import Text, listed, say
from app.layout.gear import Knob, Signal
from app.layout.ids import Node
from app.layout.station import Station
from app.shift.view import PanelView

DIRECTION = {
    True: say("White: the direction of traffic is set for a train from this station."),
    False: say("Dark: the direction of traffic is not set this way, so this signal is held at on."),
}
GATES = {
    "open": say("Steady red: the gate is not closed to road traffic, so its gate signals stay on."),
    "locked": say("Steady yellow: the gate is closed and locked."),
    "released": say("Flashing red: the gate is closed, but is not proved locked."),
}
MARKERS = {
    ("A", True): say("Lit: the signal is working as an automatic signal."),
    ("A", False): say("Out: the signal must not be passed at on as an automatic signal."),
    ("AG", True): say("Lit: the points are right, but the gate is open or has failed. It is a gate signal."),
    ("AG", False): say("Out: it lights only when the points are right and the gate is open or has failed."),
}
KNOB = {
    True: say("It is reversed. Click to put it normal."),
    False: say("It is normal. Click to reverse it."),
}


def km(station: Station, node: Node) -> list[Text]:
    return [say("At km {km}.", km=f"{station.km[node]:.2f}")] if node in station.km else []


def signal_place(station: Station, signal: Signal) -> list[Text]:
    """Which trains it is for, where it stands, and what works it."""
    chain, knob = station.chain_of.get(signal.id), station.king_of.get(signal.id)
    about = []
    if knob:
        about.append(
            say("It is semi-automatic: it works by itself while knob {knob} is reversed.", knob=knob)
        )
    if chain is None:
        return about
    neighbour = station.yard.neighbours[chain.neighbour].name
    if signal.kind == "neighbour":
        about.append(say("It belongs to {name}, and is only repeated here.", name=neighbour))
    elif signal.kind == "modified":
        ahead = neighbour if chain.outward else station.name
        about.append(say("In fog, {name} puts out its A marker.", name=ahead))
    if (stretch := chain.stretches.get(signal.id)) and stretch.gates:
        about.append(say("It protects gate {name}.", name=listed(stretch.gates)))
    trains = say("It is for Up trains.") if signal.faces is station.up else say("It is for Down trains.")
    return [*about, trains, *km(station, signal.at)]


def marker_now(station: Station, signal: Signal, letters: str, view: PanelView) -> list[Text]:
    is_lit = letters in view.markers.get(signal.id, ())
    return [MARKERS[letters, is_lit], *signal_place(station, signal)]


def knob_now(station: Station, knob: Knob, view: PanelView) -> list[Text]:
    if knob.kind == "king":
        signals = listed([route.entry for route in station.king_routes[knob.id]])
        title = say("King knob {name}", name=knob.id)
        use = say("Reversed, it makes signals {signals} automatic, and locks their points.", signals=signals)
    else:
        title = say("Fog knob {name}", name=knob.id)
        use = say(
            "Reversed, it puts out the A marker of signal {name}, for working in fog.", name=knob.signal
        )
    return [title, use, KNOB[knob.id in view.knobs_reversed]]
