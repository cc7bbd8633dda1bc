"""The entries that the desk writes for the Station Master: the Train Signal Register and private numbers."""

from collections.abc import Iterator, Mapping

from app.base.events import BellRung, EntryWritten, Event, FormIssued, Spoken
from app.base.text import Name, say, tr
from app.rules.authorities import OPENING, RELIEFS
from app.rules.bells import ATTENTION, BELL_CODES, CANCEL, DANGER, NO_TAIL_LAMP
from app.rules.register_list import PRIVATE_NUMBERS, TRAINS

ORDINARY = ("ask-line-clear", "give-line-clear", "refuse-line-clear", "departed", "arrived")
LINE_BLOCKS = ("block", "blocked", "unblock", "unblocked")
_CANCELLED, _CHANGE = say("Line clear cancelled"), say("Change of block working")
IN_RED = {
    "cancel-line-clear": _CANCELLED,
    "cancelled": _CANCELLED,
    "suspend": _CHANGE,
    "suspend-instrument": _CHANGE,
    "resume-instrument": _CHANGE,
    "restore": _CHANGE,
    "no-tail-lamp": BELL_CODES[NO_TAIL_LAMP],
    "reset": say("Axle counter reset"),
    "relief": say("Relief"),
    "overdue": say("Train overdue"),
    "parted": BELL_CODES["6-3"],
    "section-failed": say("Block failure"),
    "block-back": say("Line blocked"),
    "remove-block": say("Line blocked"),
}


def routine_entries(event: Event, neighbours: Mapping[str, Name]) -> Iterator[EntryWritten]:
    match event:
        case Spoken(party, incoming, text, topic, subject, number):
            if number is not None and not incoming:
                yield EntryWritten(
                    PRIVATE_NUMBERS.name, None, {"private_number": str(number), "purpose": str(text)}
                )
            if party in neighbours and (topic in ORDINARY or topic in IN_RED):
                values = {
                    "train": "" if topic == "section-failed" else subject,
                    "private_number": str(number or ""),
                    "red_ink": str(IN_RED.get(topic, "")),
                }
                yield _in_the_train_register(neighbours[party], incoming, str(text), values)
            elif party == "control" and topic in LINE_BLOCKS:
                values = {"private_number": str(number or ""), "red_ink": str(IN_RED["block-back"])}
                yield _in_the_train_register(tr("Control"), incoming, str(text), values)
        case FormIssued(form, train, written) if form in (*RELIEFS, OPENING) and written.get("loco_pilot"):
            words = tr("{train} without line clear, on {form}", train=train, form=form)
            values = {"train": train, "red_ink": str(_CHANGE if form == OPENING else IN_RED["relief"])}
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
