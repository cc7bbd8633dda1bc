"""Notes on failures, from the first sign of one to the closing of its entry."""

from collections import Counter

from app.base import events as e
from app.base.talk.parties import AtGate, AtStation, NeighbourId, Staff
from app.base.talk.topics import Topic
from app.layout.ids import SignalId
from app.rules.register_list import FAILURES
from app.shift.paperwork import gear_behind
from app.training.model.notebook.pages import Pages

OLD_NEWS = 3_600_000  # milliseconds after a repair in which a report may be of the failure itself
A_DETENTION = 30  # seconds


def note_failures(notes: Pages, time: int, event: e.Event) -> None:
    if isinstance(event, e.GearMisbehaved):
        notes.symptoms[event.gear] = event.how
    match event:
        case e.TrainDetained(train, signal, seconds):
            _note_detention(notes, train, SignalId(signal), seconds)
        case e.SignalFailedToClear(signal):
            notes.failed.setdefault(signal, time)
            notes.will_not_clear.add(signal)
        case e.GearMisbehaved(gear, "button" | "sub_route" as how):
            notes.minor[gear] = how
        case e.GearMisbehaved(signal, how):
            notes.failed.setdefault(signal, time)
            notes.will_not_clear.add(signal)
            notes.misbehaving[signal] = how
            if how == "off":
                notes.stuck_off.add(signal)
        case e.Spoken(Staff.POINTSMAN, True, _, Topic.COVER, signal):
            notes.misbehaving.pop(signal, None)
            notes.forget(signal, Topic.COVER)
        case e.Spoken(AtGate(), True, _, Topic.DEFECT, gear):
            notes.minor[gear] = "telephone"
        case e.Spoken(Staff.MAINTAINER, False, _, Topic.REPORT, gear) if gear in notes.minor:
            pass
        case e.Spoken(_, True, _, Topic.DEFECT, gear) | e.Spoken(
            Staff.MAINTAINER, False, _, Topic.REPORT, gear
        ):
            notes.failed.setdefault(gear, time)
        case e.Spoken(_, True, _, Topic.RED_SIGNAL, signal):
            if time - notes.memo_at.get(signal, -OLD_NEWS) >= OLD_NEWS:
                notes.red_reports[signal] += 1
        case e.Spoken(_, True, _, Topic.DEFECTIVE, signal):
            notes.defective.add(signal)
        case e.Spoken(_, True, _, Topic.RIGHTED, signal):
            notes.defective.discard(signal)
            notes.forget(signal, Topic.DEFECTIVE)
        case e.CounterStepped(counter) if track := notes.station.reset_buttons.get(counter):
            notes.reset_tried.add(track)
            if (
                notes.track_changed_at.get(track) == time
            ):  # it has worked, and the line can be signalled again
                notes.failed.pop(track, None)
                notes.minor[track] = "counter"
        case e.MemoGiven(gear):
            _note_memo(notes, time, gear)
        case e.EntryWritten(FAILURES.name, _, values, gear):
            if "gear" in values:
                notes.entered.add(gear.upper())
            if values.get("restored") and gear in notes.repaired:
                notes.entered.discard(gear.upper())
                notes.repaired.discard(gear)
                notes.symptoms.pop(gear, None)
                notes.detained.pop(gear, None)


def _note_detention(notes: Pages, train: str, signal: SignalId, seconds: int) -> None:
    sections = (each.neighbour for each in notes.station.routes_from.get(signal, ()) if each.neighbour)
    for gear in {signal, *gear_behind(notes.station, signal), *sections}:
        if gear in notes.failed and seconds >= A_DETENTION:
            notes.detained.setdefault(gear, Counter())[train] += seconds


def _note_memo(notes: Pages, time: int, gear: str) -> None:
    chains = [chain for chain in notes.station.chains if chain.neighbour == gear]
    for each in (gear, *(signal.id for chain in chains for signal in chain.signals[:-1])):
        notes.failed.pop(each, None)
        notes.will_not_clear.discard(each)
        notes.memo_at[each] = time
        del notes.red_reports[each]
    if gear in notes.cut_off:
        notes.last_out.pop(gear, None)  # too stale to tell him of
    for page in (notes.minor, notes.misbehaving, notes.to_test):
        page.pop(gear, None)
    notes.dead_lines.discard(gear)
    notes.cut_off.discard(gear)
    notes.lines_are_down = bool(notes.cut_off)
    notes.stuck_off.discard(gear)
    notes.reset_tried.discard(gear)
    notes.cranked.pop(gear, None)
    notes.will_not_move.pop(gear, None)
    notes.repaired_ever.add(gear)
    notes.forget_heard(AtStation(NeighbourId(gear)), Topic.SECTION_FAILED, "signals")
    notes.forget_heard(AtStation(NeighbourId(gear)), Topic.SECTION_FAILED, "instrument")
    notes.forget(gear, Topic.PROLONGED)
    notes.forget(gear, Topic.REPORT)
    notes.forget(gear, Topic.POST)
    notes.repaired.add(gear)
