"""Notes on failures, from the first sign of one to the closing of its entry."""

from app.base import events as e
from app.base.talk.parties import AtGate, AtStation, NeighbourId, Staff
from app.base.talk.topics import Topic
from app.rules.register_list import FAILURES
from app.training.model.notebook.pages import Pages

OLD_NEWS = 3_600_000  # milliseconds after a repair in which a report may be of the failure itself


def note_failures(notes: Pages, time: int, event: e.Event) -> None:
    match event:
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
        case e.EntryWritten(FAILURES.name, None, values):
            notes.entered.add(values.get("gear", "").upper())
        case e.EntryWritten(FAILURES.name, entry, values) if values.get("restored"):
            named = {gear for gear in notes.repaired if gear.upper() == str(entry).upper()}
            closed = named or set(notes.repaired)
            notes.entered -= {gear.upper() for gear in closed}
            notes.repaired -= closed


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
