"""Notes on the block sections: bells, line clear, and the system of working."""

from app.base import events as e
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
        case e.BlockChanged(neighbour, state):
            _note_instrument(notes, neighbour, state)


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
        case True, "no-answer":
            notes.cut_off.add(party)


def _note_instrument(notes: Pages, neighbour: str, state: str) -> None:
    if state.endswith("on line"):
        notes.given.pop(neighbour, None)
        notes.obtained.pop(neighbour, None)
        notes.bells = {key: time for key, time in notes.bells.items() if key[0] != neighbour}
    if state == "suspended":
        notes.suspended.add(neighbour)
    else:
        notes.suspended.discard(neighbour)
    if ":" in state:
        notes.asking.pop(neighbour, None)
