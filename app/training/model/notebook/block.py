"""Notes on the block sections: bells, line clear, and the system of working."""

from app.base import events as e
from app.layout.ids import NeighbourId
from app.rules.authorities import REAR
from app.rules.bells import OUT_OF_SECTION
from app.training.model.notebook.pages import Pages


def note_block(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.Spoken():
            _note_talk(notes, time, event)
        case e.BellRung(neighbour, code, True):
            notes.last_bell[neighbour] = code
            # He takes a late acknowledgement for a new bell, and answers it.
            echo = _is_just_now(notes, time, notes.rang(neighbour, code))
            if notes.awaiting_answer.pop(neighbour, None) != code and not echo:
                notes.unanswered[neighbour] = code
        case e.BellRung(neighbour, code, False):
            notes.bells[neighbour, code] = time
            if notes.unanswered.pop(neighbour, None) != code:
                notes.awaiting_answer[neighbour] = code
                if code == OUT_OF_SECTION:
                    notes.rung_out[neighbour] = time
        case e.BlockChanged(neighbour, state):
            _note_instrument(notes, neighbour, state)


def _is_one_line(notes: Pages, neighbour: str) -> bool:
    """Trains each way do not have a line, and a dial, to themselves."""
    instrument = notes.station.yard.neighbours[NeighbourId(neighbour)].instrument
    return instrument != "lock_and_block" or neighbour in notes.suspended


def _is_just_now(notes: Pages, time: int, moment: int | None) -> bool:
    """So lately that his words may have crossed ours."""
    return moment is not None and time - moment <= 1000 * notes.station.settings.reply


def _note_talk(notes: Pages, time: int, talk: e.Spoken) -> None:
    party, train = talk.party, talk.subject
    match talk.incoming, talk.topic:
        case True, "ask-line-clear" if not _is_just_now(
            notes, time, notes.said(party, "give-line-clear", train)
        ):
            notes.asking[party] = train
            notes.given.pop(party, None)
        case True, "give-line-clear":
            if _is_one_line(notes, party):
                notes.asking.pop(party, None)
            notes.engine_away.discard(party)
            notes.obtained[party] = train, talk.private_number or 0
        case False, "give-line-clear":
            notes.asking.pop(party, None)
            notes.given[party] = train
        case True, "not-asked" if notes.heard(party, "line-clear-noted", train) is None:
            notes.given.pop(party, None)
        case False, "refuse-line-clear":
            notes.asking.pop(party, None)
        case False, "cancel-line-clear":
            notes.given.pop(party, None)
            notes.obtained.pop(party, None)
        case True, "suspend" | "restore" if party != "control":
            for page in (notes.asking, notes.given, notes.obtained):
                page.pop(party, None)
            notes.first_train_has_gone.discard(party)
            notes.forget(party, "prolonged")
            notes.forget_heard("control", "restore")
        case True, "section-failed" if train == "instrument":
            notes.asking.pop(party, None)
        case True, "block-back":
            notes.blocked_back[party] = talk.private_number or 0
        case True, "remove-block":
            notes.blocked_back.pop(party, None)
        case True, "relief" if not notes.station.yard.neighbours[NeighbourId(party)].is_automatic:
            if train not in (notes.last_out.get(party), f"{notes.last_out.get(party)}{REAR}"):
                notes.last_in[party] = train  # his engine comes in as part of it
        case True, "no-answer":
            notes.cut_off.add(party)


def _note_instrument(notes: Pages, neighbour: str, state: str) -> None:
    one_line = _is_one_line(notes, neighbour)
    if state.endswith("on line"):
        if one_line or state.startswith("coming"):
            notes.given.pop(neighbour, None)
        if one_line or state.startswith("going"):
            notes.obtained.pop(neighbour, None)
        if one_line:
            notes.bells = {key: time for key, time in notes.bells.items() if key[0] != neighbour}
    if state == "coming: on line":
        notes.on_line.add(neighbour)
    elif state in ("coming: closed", "coming: line clear", "suspended"):
        notes.on_line.discard(neighbour)
    if state == "suspended":
        notes.suspended.add(neighbour)
    else:
        notes.suspended.discard(neighbour)
    if ":" in state and one_line:
        notes.asking.pop(neighbour, None)
