"""Any failure: finding out, reporting it, entering it, and closing the entry."""

from collections import Counter
from dataclasses import replace

from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say, tr
from app.layout.buttons import POWER
from app.layout.ids import NeighbourId, PointId, SignalId, TrackId
from app.railway.block_view import SectionView, UfsbiView
from app.rules.natures import NATURES
from app.rules.register_list import FAILURES, NIL, detained_item, told_item
from app.rules.registers import NOW
from app.rules.requirements.automatic_failures import AUTOMATIC_SIGNAL_REPORTED, NEIGHBOUR_TRIED_WHEN_CUT_OFF
from app.rules.requirements.failures import (
    ALARM_ATTENDED,
    CONTROL_TOLD_OF_FAILURE,
    FAILURE_ENTERED,
    FAILURE_ENTRY_CLOSED,
    MAINTAINER_TOLD,
)
from app.rules.requirements.roads import LINE_SEEN_CLEAR
from app.shift.commands import Call, Enter, Inspect, Press
from app.shift.paperwork import signature
from app.training.model.duties.misbehaving import misbehaving_gear
from app.training.model.duties.resets import reset_lines, reset_section
from app.training.model.sight import Advice, Duties, Sight


def failure_duties(sight: Sight) -> Duties:
    notes, panel = sight.notes, sight.panel
    for alarm, button in (("signal", "GXYN"), ("point", "WXYN")):
        if panel.alarms.get(alarm):
            yield Advice(
                say("Silence the alarm, and find the lamp that is flashing."),
                Press((button,)),
                ALARM_ATTENDED,
            )
    for track, strip in panel.tracks.items():
        unexplained = strip == "red" and track not in sight.under_trains and track not in sight.failed
        if unexplained and track not in notes.seen_clear and sight.station.is_within_a_walk(track):
            yield from see_for_yourself(sight, track)
    yield from _fused_bulbs(sight)
    yield from reset_lines(sight)
    yield from misbehaving_gear(sight)
    for gear in sorted({*sight.failed, *notes.minor} - notes.disconnections.keys()):
        yield from _report(sight, gear)
    for gear in sorted(notes.repaired):
        if gear.upper() in notes.entered:
            text = say(
                "The maintainer has given his memo. Close the register's entry for {gear}.",
                gear=_name(sight, gear),
            )
            memo = notes.memo_at[gear]
            values = {
                "restored": NOW if sight.is_recent(memo) else sight.time_of(memo),
                "detained": _detained(sight, gear),
                "sm_signature": signature(sight.station),
            }
            values = {column: text for column, text in values.items() if text}
            yield Advice(text, Enter(FAILURES.name, gear, values), FAILURE_ENTRY_CLOSED)


def _fused_bulbs(sight: Sight) -> Duties:
    for route in sight.routes_set if sight.panel.fused else ():
        for track in sorted(sight.panel.fused.intersection(route.proved_clear, sight.failed)):
            is_unseen = track not in sight.notes.seen_clear and sight.station.is_within_a_walk(track)
            if is_unseen and route is sight.route_from(route.buttons[0]):
                yield from (replace(each, at_once=True) for each in see_for_yourself(sight, track))


def see_for_yourself(sight: Sight, track: str) -> Duties:
    asked = sight.notes.said(Staff.SITE, Topic.INSPECT, track)
    if asked is not None and (sight.notes.heard(Staff.SITE, Topic.INSPECT, track) or 0) < asked + 1:
        yield Advice(say("You are on your way to {track}.", track=track))
    elif sight.all_is_still:
        if track in sight.panel.fused:
            text = say("The strip of {track} does not light. Go and see whether it is clear.", track=track)
        elif sight.panel.tracks[TrackId(track)] == "white":
            text = say("{track} has stayed locked. Go and see whether it is clear.", track=track)
        else:
            text = say("{track} shows red. Go and see whether it is clear.", track=track)
        yield Advice(text, Inspect(track), LINE_SEEN_CLEAR)
    else:
        yield Advice(say("When the train has passed, go and see {track}.", track=track))


def _report(sight: Sight, gear: str) -> Duties:
    notes = sight.notes
    text = say("{gear} has failed. Send the maintainer a written report.", gear=_name(sight, gear))
    signal = sight.station.yard.signals.get(SignalId(gear))
    requirement = AUTOMATIC_SIGNAL_REPORTED if signal and signal.is_automatic else MAINTAINER_TOLD
    yield from sight.once(text, Call(Staff.MAINTAINER, Topic.REPORT, (gear,)), requirement)
    if not notes.lines_are_down:
        text = say("Tell Control that {gear} has failed.", gear=_name(sight, gear))
        yield from sight.once(text, Call(Staff.CONTROL, Topic.REPORT, (gear,)), CONTROL_TOLD_OF_FAILURE)
    elif gear in sight.instruments and gear not in notes.cut_off and gear not in notes.dead_lines:
        text = say(
            "Control does not answer. Try {station}.",
            station=sight.station.yard.neighbours[NeighbourId(gear)].name,
        )
        yield from sight.once(
            text, Call(AtStation(NeighbourId(gear)), Topic.REPORT, (gear,)), NEIGHBOUR_TRIED_WHEN_CUT_OFF
        )
    if gear.upper() not in notes.entered:
        values = {"gear": gear, "nature": str(_nature(sight, gear)), "told": _told(sight, gear)}
        text = say("Enter the failure of {gear} in the Signal Failure Register.", gear=_name(sight, gear))
        yield Advice(text, Enter(FAILURES.name, None, values), FAILURE_ENTERED)
    view = sight.instruments.get(NeighbourId(gear))
    in_use = not (sight.instrument_is_dead(gear) or gear in notes.suspended)
    if isinstance(view, UfsbiView) and not view.line_free and in_use:
        yield from reset_section(sight, NeighbourId(gear), view)


def _name(sight: Sight, gear: str) -> Text | str:
    neighbour = sight.station.yard.neighbours.get(NeighbourId(gear))
    return say("{station} section", station=neighbour.name) if neighbour else gear


def _nature(sight: Sight, gear: str) -> Text:
    """As it shows at the desk."""
    notes, panel = sight.notes, sight.panel
    signal, point = panel.signals.get(SignalId(gear)), panel.points.get(PointId(gear))
    view, gates = sight.instruments.get(NeighbourId(gear)), sight.station.yard.gates.values()
    if plain := notes.symptoms.get(gear) or notes.minor.get(gear):
        return NATURES[plain]
    signs = {
        "lamp": bool(signal and signal.failed),
        "on": gear in notes.will_not_clear or bool(notes.red_reports[gear]),
        "obstructed": gear in notes.will_not_move,
        "detection": bool(point and not point.detected),
        "bulb": gear in panel.fused,
        "occupied": panel.tracks.get(TrackId(gear)) == "red",
        "barrier": any(each.gear == gear and panel.gates.get(each.id) == "released" for each in gates),
        "communication": gear in notes.cut_off,
        "instrument": view is not None and sight.instrument_is_dead(gear),
        "counter": isinstance(view, UfsbiView) and not view.line_free,
        "direction": isinstance(view, SectionView) and view.failed,
        "signals": isinstance(view, SectionView) and not notes.lines_are_down,
        "supply": gear == POWER,
    }
    return next((NATURES[name] for name, shows in signs.items() if shows), say("Reported defective"))


def _detained(sight: Sight, gear: str) -> str:
    """Not "Nil" while a train stands: this failure may be what stopped it."""
    held = sight.notes.detained.get(gear, Counter())
    trains = "; ".join(str(detained_item(train, seconds)) for train, seconds in held.items())
    return trains or ("" if any(each.standing for each in sight.here) else str(NIL))


def _told(sight: Sight, gear: str) -> str:
    names = {Staff.MAINTAINER: tr("Maintainer"), Staff.CONTROL: tr("Control")}
    if sight.notes.lines_are_down:
        del names[Staff.CONTROL]  # he was rung, but never heard it
    times = {party: sight.notes.said(party, Topic.REPORT, gear) for party in names}
    told = (str(told_item(names[party], sight.time_of(at))) for party, at in times.items() if at is not None)
    return "; ".join(told)
