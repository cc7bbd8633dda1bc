"""Any failure: finding out, reporting it, entering it, and closing the entry."""

from dataclasses import replace

from app.base.text import say, tr
from app.interlocking.signals import AT_ON
from app.layout.ids import NeighbourId, SignalId, TrackId
from app.railway.block_view import UfsbiView
from app.railway.staff.telephone import NEXT_NUMBER
from app.rules.register_list import FAILURES
from app.rules.registers import NOW
from app.shift.commands import Call, Enter, Hold, Inspect, Press
from app.shift.paperwork import signature
from app.training.model.diagnosis import is_within_a_walk
from app.training.model.sight import Advice, Duties, Sight


def failure_duties(sight: Sight) -> Duties:
    notes, panel = sight.notes, sight.panel
    for alarm, button in (("signal", "GXYN"), ("point", "WXYN")):
        if panel.alarms.get(alarm):
            yield Advice(say("Silence the alarm, and find the lamp that is flashing."), Press((button,)))
    for track, strip in panel.tracks.items():
        unexplained = strip == "red" and track not in sight.under_trains and track not in sight.failed
        if unexplained and track not in notes.seen_clear and is_within_a_walk(sight.station, track):
            yield from see_for_yourself(sight, track)
    yield from _fused_bulbs(sight)
    yield from _reset_lines(sight)
    yield from _misbehaving_gear(sight)
    for gear in sorted({*sight.failed, *notes.minor} - notes.disconnections.keys()):
        yield from _report(sight, gear)
    for gear in sorted(notes.repaired):
        if gear.upper() in notes.entered:
            text = say("The maintainer has given his memo. Close the register's entry for {gear}.", gear=gear)
            values = {"restored": NOW, "sm_signature": signature(sight.station)}
            yield Advice(text, Enter(FAILURES.name, gear, values), "SWR 9")


def _fused_bulbs(sight: Sight) -> Duties:
    for route in sight.routes_set if sight.panel.fused else ():
        for track in sorted(sight.panel.fused.intersection(route.proved_clear, sight.failed)):
            is_unseen = track not in sight.notes.seen_clear and is_within_a_walk(sight.station, track)
            if is_unseen and route is sight.route_from(route.buttons[0]):
                yield from (replace(each, at_once=True) for each in see_for_yourself(sight, track))


def _reset_lines(sight: Sight) -> Duties:
    for button, track in sight.station.reset_buttons.items():
        is_clear = sight.notes.seen_clear.get(track) and sight.panel.tracks[track] == "red"
        if is_clear and track not in sight.notes.reset_tried:
            text = say("You have seen {track} clear. Reset its axle counter.", track=track)
            yield Advice(text, Press((button, "RESET")), "SWR 6.8.5")


def _misbehaving_gear(sight: Sight) -> Duties:
    notes, panel = sight.notes, sight.panel
    for button in sorted(panel.held & notes.minor.keys()):
        text = say("The button {button} has stuck down. Pull it up.", button=button)
        yield Advice(text, Hold(button, False), "SWR 4.1", at_once=True)
    for name, how in notes.misbehaving.items():
        signal = sight.station.yard.signals[SignalId(name)]
        if how == "bobbing" and panel.signals[signal.id].aspect not in AT_ON:
            text = say("{signal} is bobbing. Put it back, and treat it as failed.", signal=name)
            yield Advice(text, Press((name, "EGGN")), "GR 3.74", at_once=True)
        elif how == "off":
            text = say(
                "{signal} is stuck at off. Have its light covered, and a stop hand signal shown.", signal=name
            )
            steps = sight.once(text, Call("pointsman", "cover", (name,)), "GR 3.68")
            yield from (replace(each, at_once=True) for each in steps)
    for name, section in sight.station.block_sections.items():
        if section.home and section.home.id in notes.stuck_off:
            station = sight.station.yard.neighbours[name].name
            text = say(
                "Tell {station} that {signal} has failed, so that he warns his trains.",
                station=station,
                signal=section.home.id,
            )
            yield from sight.once(text, Call(name, "report", (section.home.id,)), "GR 3.69")


def see_for_yourself(sight: Sight, track: str) -> Duties:
    asked = sight.notes.said("site", "inspect", track)
    if asked is not None and (sight.notes.heard("site", "inspect", track) or 0) < asked + 1:
        yield Advice(say("You are on your way to {track}.", track=track))
    elif sight.all_is_still:
        if track in sight.panel.fused:
            text = say("The strip of {track} does not light. Go and see whether it is clear.", track=track)
        elif sight.panel.tracks[TrackId(track)] == "white":
            text = say("{track} has stayed locked. Go and see whether it is clear.", track=track)
        else:
            text = say("{track} shows red. Go and see whether it is clear.", track=track)
        yield Advice(text, Inspect(track), "SWR 6.8.1")
    else:
        yield Advice(say("When the train has passed, go and see {track}.", track=track))


def _report(sight: Sight, gear: str) -> Duties:
    notes = sight.notes
    text = say("{gear} has failed. Send the maintainer a written report.", gear=gear)
    yield from sight.once(text, Call("maintainer", "report", (gear,)), "SWR 9")
    if not notes.cut_off:
        text = say("Tell Control that {gear} has failed.", gear=gear)
        yield from sight.once(text, Call("control", "report", (gear,)), "SWR 9")
    elif gear in sight.instruments and gear not in notes.cut_off and gear not in notes.dead_lines:
        text = say(
            "Control does not answer. Try {station}.",
            station=sight.station.yard.neighbours[NeighbourId(gear)].name,
        )
        yield from sight.once(text, Call(gear, "report", (gear,)), "GR 9.12")
    if gear.upper() not in notes.entered:
        values = {"gear": gear, "nature": tr("Failed"), "told": _told(sight, gear)}
        text = say("Enter the failure of {gear} in the Signal Failure Register.", gear=gear)
        yield Advice(text, Enter(FAILURES.name, None, values), "SWR 9")
    view = sight.instruments.get(NeighbourId(gear))
    in_use = not (sight.instrument_is_dead(gear) or gear in notes.suspended)
    if isinstance(view, UfsbiView) and not view.line_free and in_use:
        yield from _reset_section(sight, NeighbourId(gear), view)


def _reset_section(sight: Sight, name: NeighbourId, view: UfsbiView) -> Duties:
    notes, station = sight.notes, sight.station.yard.neighbours[name].name
    if sight.has_a_train(name) or any(each.origin == name and sight.is_in_doubt(each) for each in sight.here):
        return
    if view.reset_co_operation:
        text = say("Reset the axle counter of the {station} section.", station=station)
        yield Advice(text, Press((f"{name}.RESET",)))
    elif not sight.is_recent(notes.said(name, "reset")):
        text = say("Ask {station} to co-operate in a reset.", station=station)
        yield Advice(text, Call(name, "reset", (NEXT_NUMBER,)))


def _told(sight: Sight, gear: str) -> str:
    names = {"maintainer": tr("Maintainer"), "control": tr("Control")}
    times = {party: sight.notes.said(party, "report", gear) for party in names}
    told = (
        tr("{party} at {time}", party=names[party], time=sight.time_of(at))
        for party, at in times.items()
        if at is not None
    )
    return "; ".join(told)
