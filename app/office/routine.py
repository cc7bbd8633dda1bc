"""The entries that the desk writes for the Station Master: the Train Signal Register and private numbers."""

from collections.abc import Iterator, Mapping

from app.base.events import BellRung, EntryWritten, Event, FormIssued, Spoken
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.base.text import Name, say, tr
from app.rules.authorities import OPENING, RELIEFS
from app.rules.bells import ATTENTION, BELL_CODES, CANCEL, DANGER, NO_TAIL_LAMP
from app.rules.register_list import PRIVATE_NUMBERS, TRAINS

ORDINARY = (
    Topic.ASK_LINE_CLEAR,
    Topic.GIVE_LINE_CLEAR,
    Topic.REFUSE_LINE_CLEAR,
    Topic.DEPARTED,
    Topic.ARRIVED,
)
LINE_BLOCKS = (Topic.BLOCK, Topic.BLOCKED, Topic.UNBLOCK, Topic.UNBLOCKED)
_CANCELLED, _CHANGE = say("Line clear cancelled"), say("Change of block working")
IN_RED = {
    Topic.CANCEL_LINE_CLEAR: _CANCELLED,
    Topic.CANCELLED: _CANCELLED,
    Topic.SUSPEND: _CHANGE,
    Topic.SUSPEND_INSTRUMENT: _CHANGE,
    Topic.RESUME_INSTRUMENT: _CHANGE,
    Topic.RESTORE: _CHANGE,
    Topic.NO_TAIL_LAMP: BELL_CODES[NO_TAIL_LAMP],
    Topic.RESET: say("Axle counter reset"),
    Topic.RELIEF: say("Relief"),
    Topic.OVERDUE: say("Train overdue"),
    Topic.PARTED: BELL_CODES["6-3"],
    Topic.SECTION_FAILED: say("Block failure"),
    Topic.BLOCK_BACK: say("Line blocked"),
    Topic.REMOVE_BLOCK: say("Line blocked"),
}


def routine_entries(event: Event, neighbours: Mapping[str, Name]) -> Iterator[EntryWritten]:
    match event:
        case Spoken(party, incoming, text, topic, subject, number):
            if number is not None and not incoming:
                yield EntryWritten(
                    PRIVATE_NUMBERS.name, None, {"private_number": str(number), "purpose": str(text)}
                )
            if (
                isinstance(party, AtStation)
                and party.neighbour in neighbours
                and (topic in ORDINARY or topic in IN_RED)
            ):
                values = {
                    "train": "" if topic == Topic.SECTION_FAILED else subject,
                    "private_number": str(number or ""),
                    "red_ink": str(IN_RED.get(topic, "")),
                }
                yield _in_the_train_register(neighbours[party.neighbour], incoming, str(text), values)
            elif party == Staff.CONTROL and topic in LINE_BLOCKS:
                values = {"private_number": str(number or ""), "red_ink": str(IN_RED[Topic.BLOCK_BACK])}
                yield _in_the_train_register(tr("Control"), incoming, str(text), values)
        case FormIssued(form, train, written) if form in (*RELIEFS, OPENING) and written.get("loco_pilot"):
            words = tr("{train} without line clear, on {form}", train=train, form=form)
            values = {"train": train, "red_ink": str(_CHANGE if form == OPENING else IN_RED[Topic.RELIEF])}
            yield _in_the_train_register(written.get("to_station", ""), False, words, values)
        case BellRung(neighbour, code, incoming) if (
            neighbour in neighbours and code in BELL_CODES and code != ATTENTION
        ):
            words = tr("bell {code}: {meaning}", code=code, meaning=BELL_CODES[code])
            unusual = code == CANCEL or code.startswith(DANGER)
            values = {"red_ink": str(BELL_CODES[code]) if unusual else ""}
            yield _in_the_train_register(neighbours[neighbour], incoming, words, values)


def _in_the_train_register(
    station: Name | str, incoming: bool, words: str, values: Mapping[str, str]
) -> EntryWritten:
    entry = tr("Received: {words}", words=words) if incoming else tr("Sent: {words}", words=words)
    return EntryWritten(TRAINS.name, None, {"section": str(station), "entry": entry, **values})
