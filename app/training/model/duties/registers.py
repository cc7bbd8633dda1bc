"""The registers besides the Signal Failure Register."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import listed, say, tr
from app.layout.buttons import CRANK_COUNTER
from app.layout.writing.entries import is_reset
from app.rules import register_list as books
from app.rules.authorities import DETONATORS_ISSUED
from app.rules.registers import NOW, Register
from app.rules.requirements.registers import (
    CHARGE_HANDED_OVER,
    COUNTER_ENTERED,
    CRANK_HANDLE_ENTERED,
    DETONATORS_ENTERED,
    ENTRY_BEFORE_RELAY_ROOM_KEY,
    RELAY_ROOM_KEY_ENTERED,
    RELAY_ROOM_KEY_GIVEN,
)
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Call, Enter
from app.shift.paperwork import signature
from app.training.model.sight import Advice, Duties, Sight


def register_duties(sight: Sight) -> Duties:
    yield from _counters(sight)
    yield from _crank_handles(sight)
    yield from _relay_room(sight)
    yield from _detonators(sight)
    yield from _charge_book(sight)


def _counters(sight: Sight) -> Duties:
    for counter, reading in sight.notes.unentered_steps.items():
        register, reason = (
            (books.RESETS, "miscount") if is_reset(counter, sight.station) else (books.COUNTERS, "emergency")
        )
        values = {
            "counter": counter,
            "reading": str(reading),
            "reason": str(books.REASONS["called_on" if counter == "COGGN" else reason]),
            "sm_signature": signature(sight.station),
        }
        text = say("The counter {counter} has stepped. Enter its reading.", counter=counter)
        yield Advice(text, Enter(register.name, None, values), COUNTER_ENTERED)


def _sign_back(
    sight: Sight, register: Register, subject: str, requirement: Requirement, **more: str
) -> Advice:
    text = say("{register}: enter the time returned, and sign.", register=register.title)
    values = {"returned": NOW, **more, "sm_signature": signature(sight.station)}
    return Advice(text, Enter(register.name, subject, values), requirement)


def _crank_handles(sight: Sight) -> Duties:
    register = books.CRANK_HANDLES
    entered = sight.notes.open_loans.get(register.name, [])
    for handle, state in sight.panel.crank_handles.items():
        if state in ("released", "out") and handle not in entered:
            reading = str(sight.panel.counters[CRANK_COUNTER])
            values = {"handle": handle, "reading": reading, "reason": str(books.REASONS["cranking"])}
            text = say("Enter crank handle {handle} in its register.", handle=handle)
            yield Advice(text, Enter(register.name, None, values), CRANK_HANDLE_ENTERED)
        elif state == "in" and handle in entered:
            yield _sign_back(sight, register, handle, CRANK_HANDLE_ENTERED)


def _relay_room(sight: Sight) -> Duties:
    register, notes = books.RELAY_ROOM, sight.notes
    entered = notes.open_loans.get(register.name)
    if notes.relay_room is Topic.RELAY_ROOM and not entered:
        values = {"given_to": str(books.MAINTAINER), "reason": str(books.REASONS["maintenance"])}
        text = say("Enter the relay room's key in its register, before it goes out.")
        yield Advice(text, Enter(register.name, None, values), ENTRY_BEFORE_RELAY_ROOM_KEY)
    elif notes.relay_room is Topic.RELAY_ROOM and not sight.is_recent(
        notes.said(Staff.MAINTAINER, Topic.KEY)
    ):
        yield Advice(
            say("Give the maintainer the key."), Call(Staff.MAINTAINER, Topic.KEY), RELAY_ROOM_KEY_GIVEN
        )
    elif notes.relay_room is Topic.KEY_BACK and entered:
        yield _sign_back(sight, register, entered[-1], RELAY_ROOM_KEY_ENTERED)


def _detonators(sight: Sight) -> Duties:
    register, notes = books.DETONATORS, sight.notes
    entered = notes.open_loans.get(register.name)
    if notes.fog_signalmen_out and not entered:
        values = {"given_to": str(books.FOG_SIGNALMEN), "issued": str(DETONATORS_ISSUED)}
        yield Advice(
            say("Enter the detonators in their register."),
            Enter(register.name, None, values),
            DETONATORS_ENTERED,
        )
    elif entered and not notes.fog_signalmen_out and notes.said(Staff.POINTSMAN, Topic.FOG_SIGNALMEN) is None:
        trains = listed(notes.over_detonators) or str(books.NIL)
        yield _sign_back(
            sight, register, entered[-1], DETONATORS_ENTERED, used=notes.detonators_used, trains=trains
        )


def _charge_book(sight: Sight) -> Duties:
    notes = sight.notes
    if not notes.reliever_waits:
        return
    trains = [each.train for each in sight.trains if each.here]
    trains += [*notes.given.values(), *(train for train, _ in notes.obtained.values())]
    columns = {
        "trains": dict.fromkeys(trains),
        "failures": sorted({*sight.failed, *notes.minor}),
        "blocks": [
            line for line, state in notes.line_blocks.items() if state in (Topic.BLOCKED, Topic.LINE_FIT)
        ],
        "cautions": [km for km, _ in notes.restrictions.values()],
        "counters": [f"{name} {reading}" for name, reading in sight.panel.counters.items() if reading],
    }
    values = {name: listed(items) or tr("Nil") for name, items in columns.items()}
    values["sm_signature"] = signature(sight.station)
    text = say("Your reliever has come. Write all that stands in the charge book, and sign.")
    yield Advice(text, Enter(books.CHARGE.name, None, values), CHARGE_HANDED_OVER)
