"""A signal that bobs, sticks off or is dark; a button that sticks."""

from dataclasses import replace

from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.interlocking.signals import AT_ON
from app.layout.buttons import POWER
from app.layout.gear import WORKED_STOP_SIGNALS
from app.layout.ids import SignalId
from app.rules.requirements.failures import (
    BOBBING_SIGNAL_PUT_BACK,
    DARK_SIGNAL_MANNED,
    FALSE_PROCEED_COVERED,
    STATION_IN_REAR_WARNED,
    STUCK_BUTTON_FREED,
)
from app.shift.commands import Call, Hold, Press
from app.training.model.sight import Advice, Duties, Sight


def misbehaving_gear(sight: Sight) -> Duties:
    notes, panel = sight.notes, sight.panel
    for button in sorted(panel.held & notes.minor.keys()):
        text = say("The button {button} has stuck down. Pull it up.", button=button)
        yield Advice(text, Hold(button, False), STUCK_BUTTON_FREED, at_once=True)
    for name, how in notes.misbehaving.items():
        signal = sight.station.yard.signals[SignalId(name)]
        if how == "bobbing" and panel.signals[signal.id].aspect not in AT_ON:
            text = say("{signal} is bobbing. Put it back, and treat it as failed.", signal=name)
            yield Advice(text, Press((name, "EGGN")), BOBBING_SIGNAL_PUT_BACK, at_once=True)
        elif how == "off":
            text = say(
                "{signal} is stuck at off. Have its light covered, and a stop hand signal shown.", signal=name
            )
            steps = sight.once(text, Call(Staff.POINTSMAN, Topic.COVER, (name,)), FALSE_PROCEED_COVERED)
            yield from (replace(each, at_once=True) for each in steps)
    for name in sorted(sight.failed - notes.stuck_off) if POWER not in panel.alarms else ():
        dark = sight.station.yard.signals.get(SignalId(name))
        if dark and dark.kind in WORKED_STOP_SIGNALS and panel.signals[dark.id].aspect == "dark":
            text = say("{signal} shows no light. Post a man at its foot.", signal=name)
            yield from sight.once(text, Call(Staff.POINTSMAN, Topic.POST, (name,)), DARK_SIGNAL_MANNED)
    for name, section in sight.station.block_sections.items():
        if section.home and section.home.id in notes.stuck_off:
            station = sight.station.yard.neighbours[name].name
            text = say(
                "Tell {station} that {signal} has failed, so that he warns his trains.",
                station=station,
                signal=section.home.id,
            )
            yield from sight.once(
                text, Call(AtStation(name), Topic.REPORT, (section.home.id,)), STATION_IN_REAR_WARNED
            )
