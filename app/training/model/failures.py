"""A failed signal: reporting it, entering it, and getting trains past it."""

from app.base.text import listed, say, tr
from app.layout.route import Route
from app.rules.authorities import PASS_AT_ON
from app.rules.registers import FAILURES, NOW
from app.shift.commands import Call, Enter, Issue, Press
from app.shift.paperwork import signature
from app.shift.view import TrainView
from app.training.model.sight import Advice, Duties, Sight


def failure_duties(sight: Sight) -> Duties:
    notes, panel = sight.notes, sight.panel
    for alarm, button in (("signal", "GXYN"), ("point", "WXYN")):
        if panel.alarms.get(alarm):
            yield Advice(say("Silence the alarm, and find the lamp that is flashing."), Press((button,)))
    lamps = [signal for signal, view in panel.signals.items() if view.failed]
    for gear in dict.fromkeys((*notes.failed, *lamps)):
        if notes.said("maintainer", "report", gear) is None:
            text = say("{gear} has failed. Send the maintainer a written report.", gear=gear)
            yield Advice(text, Call("maintainer", "report", (gear,)), "SWR 9")
        if notes.said("control", "report", gear) is None:
            yield Advice(
                say("Tell Control that {gear} has failed.", gear=gear),
                Call("control", "report", (gear,)),
                "SWR 9",
            )
        if gear.upper() not in notes.entered:
            values = {"gear": gear, "nature": tr("Failed"), "told": tr("Maintainer and Control")}
            text = say("Enter the failure of {gear} in the Signal Failure Register.", gear=gear)
            yield Advice(text, Enter(FAILURES.name, None, values), "SWR 9")
    for gear in sorted(notes.repaired):
        if gear.upper() in notes.entered:
            text = say("The maintainer has given his memo. Close the register's entry for {gear}.", gear=gear)
            values = {"restored": NOW, "sm_signature": signature(sight.station)}
            yield Advice(text, Enter(FAILURES.name, gear, values), "SWR 9")


def pass_failed_signal(sight: Sight, train: TrainView, route: Route) -> Duties:
    """The route is locked and lit, and its gates are closed."""
    notes, signal, number = sight.notes, route.entry, train.train
    if route.neighbour:
        yield Advice(say("Hold {train} until {signal} has been put right.", train=number, signal=signal))
        return
    loose = [point for point in route.points if point not in notes.clamped]
    for point in loose:
        if notes.said("pointsman", "clamp", point) is None:
            text = say("Go with the pointsman, and see point {point} clamped and padlocked.", point=point)
            yield Advice(text, Call("pointsman", "clamp", (point,)), "GR 3.69" if route.line else "GR 3.70")
    if loose:
        yield Advice(say("Wait until the points are clamped."))
    elif not (train.standing and train.next_signal == signal):
        yield Advice(say("Wait for {train} to stop at {signal}.", train=number, signal=signal))
    elif (number, signal.upper()) not in notes.authorities:
        text = say(
            "Fill in T/369(3b) for {train} to pass {signal}, and hand it over.", train=number, signal=signal
        )
        yield Advice(text, Issue(PASS_AT_ON, number, _authority(sight, train, route)), "SWR 4.1.5")
    elif notes.said("pointsman", "hand-signal", signal) is None:
        text = say("Have a proceed hand signal shown at {signal}.", signal=signal)
        yield Advice(
            text, Call("pointsman", "hand-signal", (signal,)), "GR 3.69" if route.line else "GR 3.70"
        )
    else:
        yield Advice(say("Watch {train} pass {signal}.", train=number, signal=signal))


def _authority(sight: Sight, train: TrainView, route: Route) -> dict[str, str]:
    line = route.line or route.from_line
    return {
        "train": train.train,
        "direction": "up" if route.signal.faces is sight.station.up else "down",
        "signal": route.entry,
        "points": listed(route.points),
        "gates": listed(gate for section in route.sections for gate in section.gates),
        "line": line.id if line else "",
        "movement": "reception" if route.line else "despatch",
        "station_master": signature(sight.station),
    }
