"""What the panel's buttons and lamps are, and what each state means."""

from app.base.text import Text, listed, say
from app.layout.buttons import POWER
from app.layout.gear import RouteButton, Signal
from app.layout.ids import PointId, TrackId
from app.layout.station import Station
from app.shift.view import PanelView, SignalView

ASPECTS = {
    "red": say("Red: the signal is on. A train must stop."),
    "yellow": say("Yellow: proceed, and be ready to stop at the next stop signal."),
    "double_yellow": say("Double yellow: proceed, and be ready to pass the next signal at restricted speed."),
    "green": say("Green: proceed."),
    "dark": say("Dark: no lamp is lit. A loco pilot must take it as the most restrictive aspect."),
    "on": say("Level slit: the signal is on. A shunt move must stop."),
    "off": say("Slanting slit: the signal is off. A shunt move may proceed with caution."),
}
CALLING_ON = {
    True: say("Yellow: the train may draw ahead with caution, ready to stop short of any obstruction."),
    False: say("Dark: the calling-on signal is on."),
}
STRIPS = {
    "dark": say("Dark: neither a route nor a train shows here."),
    "white": say("White: the section reads clear, and is locked in a route or an overlap."),
    "red": say("Red: the section is occupied, or its detection has failed."),
}
LOCKS = {
    "free": say("Dark: no route from this signal is locked."),
    "locked": say("Steady white: a route from this signal is locked."),
    "timing": say("Flashing: the time for a cancellation or a calling-on is running."),
}
LINE_CLEAR = {
    True: say("White: line clear has been obtained, and the block instrument has freed this signal."),
    False: say("Dark: the block instrument holds this signal at on."),
}
POINT_LOCK = {
    True: say("White: the point is locked and cannot be thrown."),
    False: say("Dark: no route locks the point."),
}
POSITIONS = {"N": say("The point is detected normal."), "R": say("The point is detected reverse.")}
GATES = {
    "open": say("Steady red: the gate is open to road traffic."),
    "locked": say("Steady yellow: the gate is closed and locked, and the panel holds its key."),
    "released": say("Flashing red: the gate is closed, but the panel does not hold its key."),
}
CRANK_HANDLES = {
    "in": say("Steady yellow: the handle is in and locked."),
    "timing": say("Flashing yellow: the time for an emergency release is running."),
    "released": say("Flashing red: the handle is free to be drawn. Take control back when the work is done."),
    "out": say("Steady red: the handle is out. Signals over its points cannot be taken off."),
}
KEY = {
    True: say("The key is in: the panel can be worked. Click to take it out."),
    False: say("The key is out: the panel is locked as it was last set. Click to put it in."),
}
ALARMS = {
    "signal": say("Signal failure alarm"),
    "point": say("Point failure alarm"),
    "button": say("Button held alarm"),
    POWER: say("Power failure alarm"),
}
ENDS = {
    "sand_hump": (say("sand hump"), say("A bank of sand that stops a train which overruns the starter.")),
    "dead_end": (say("dead end"), say("A short line with a buffer stop, away from the other lines.")),
    "overrun": (say("overrun line"), say("Spare line for a train which overruns the starter.")),
}
SIDING = (say("siding"), say("A line for wagons, off the running line, behind a key-locked point."))


def button_now(view: PanelView, name: str) -> list[Text]:
    now = []
    if name in view.collars:
        now.append(say("It has a collar on, as a reminder that it must not be pressed."))
    if name in view.held:
        now.append(say("It is held down. Press the second button, or Esc to let go."))
    return now


def signal_name(signal: Signal) -> Text:
    return {
        "distant": say("Distant signal {name}", name=signal.id),
        "home": say("Home signal {name}", name=signal.id),
        "routing": say("Routing signal {name}", name=signal.id),
        "starter": say("Starter signal {name}", name=signal.id),
        "advanced": say("Advanced starter signal {name}", name=signal.id),
        "intermediate_block": say("Intermediate block signal {name}", name=signal.id),
        "shunt": say("Shunt signal {name}", name=signal.id),
        "calling_on": say("Calling-on signal {name}", name=signal.id),
        "automatic": say("Automatic signal {name}", name=signal.id),
        "modified": say("Modified semi-automatic signal {name}", name=signal.id),
        "neighbour": say("Neighbouring station's signal {name}", name=signal.id),
    }[signal.kind]


def signal_now(signal: Signal, shown: SignalView) -> list[Text]:
    calling_on = signal.kind == "calling_on"
    now = [signal_name(signal), CALLING_ON[shown.aspect == "yellow"] if calling_on else ASPECTS[shown.aspect]]
    if shown.indicator and signal.kind == "starter":
        now.append(say("The route indicator is lit for {route}.", route=shown.indicator))
    elif shown.indicator:
        now.append(say("The route indicator is lit for line {line}.", line=shown.indicator))
    if shown.failed:
        now.append(say("Flashing mark: a lamp that should be lit has failed."))
    return now


def signal_button(station: Station, signal: Signal) -> list[Text]:
    partners = dict.fromkeys(route.buttons[-1] for route in station.routes_from[signal.id])
    about = [signal_name(signal)]
    if partners:
        about.append(
            say("To set a route, press this button and then one of: {names}.", names=listed(partners))
        )
    if signal.calling_on:
        about.append(
            say("For calling-on signal {name}, press COGGN before the route button.", name=signal.calling_on)
        )
    return about


def route_button(station: Station, button: RouteButton) -> list[Text]:
    routes = [route for route in station.routes.values() if route.buttons[-1] == button.id]
    about = [say("Route button {name}", name=button.id)]
    if signals := dict.fromkeys(route.buttons[0] for route in routes):
        about.append(say("To set a route to here, press it with one of: {names}.", names=listed(signals)))
    if button.short:
        about.append(say("It takes the short overlap, to the sand hump, dead end or overrun line."))
    elif any(route.overlap == "main" for route in routes):
        about.append(say("It takes the long overlap, along the main line."))
    return about


def track_now(station: Station, view: PanelView, track: TrackId) -> list[Text]:
    length = round(station.yard.tracks[track].length)
    # A fused bulb must look like any dark strip: finding it out is the trainee's work.
    shown = "dark" if track in view.fused else view.tracks[track]
    return [say("Track section {name}, {length} m", name=track, length=length), STRIPS[shown]]


def point_now(view: PanelView, point: PointId) -> Text:
    shown = view.points[point]
    if shown.detected:
        return POSITIONS[shown.position]
    return say("Flashing: the point is not detected. It is moving, or has failed if this goes on.")


def alarm_now(view: PanelView, name: str) -> Text:
    if name not in view.alarms:
        return say("Dark: there is no alarm.")
    if name == POWER:
        if view.alarms[name]:
            return say("Flashing: the signals are on the battery. Have the generator started.")
        return say("Steady: the signals are on the generator.")
    if name == "button":
        return say("A button has been down too long. Press Esc to let go of it.")
    if view.alarms[name]:
        return say("Flashing: there is a failure. The button below silences the buzzer.")
    return say("Steady: the buzzer has been silenced, but the failure remains.")
