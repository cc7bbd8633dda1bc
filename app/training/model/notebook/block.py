"""Notes on the block sections: bells, line clear, and the system of working."""

from app.base import events as e
from app.base.talk.parties import AtStation, Staff
from app.base.talk.topics import Topic
from app.layout.ids import NeighbourId
from app.rules.authorities import REAR
from app.rules.bells import OUT_OF_SECTION
from app.training.model.notebook.pages import Pages


def note_block(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.Spoken(party, True, _, Topic.NO_ANSWER):
            notes.lines_are_down = True
            if isinstance(party, AtStation):
                notes.cut_off.add(party.neighbour)
        case e.Spoken(AtStation(neighbour)):
            _note_talk(notes, time, neighbour, event)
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


def _note_talk(notes: Pages, time: int, name: NeighbourId, talk: e.Spoken) -> None:
    train = talk.subject
    match talk.incoming, talk.topic:
        case True, Topic.ASK_LINE_CLEAR if not _is_just_now(
            notes, time, notes.said(talk.party, Topic.GIVE_LINE_CLEAR, train)
        ):
            notes.asking[name] = train
            notes.given.pop(name, None)
        case True, Topic.GIVE_LINE_CLEAR:
            if _is_one_line(notes, name):
                notes.asking.pop(name, None)
            notes.engine_away.discard(name)
            notes.obtained[name] = train, talk.private_number or 0
        case False, Topic.GIVE_LINE_CLEAR:
            notes.asking.pop(name, None)
            notes.given[name] = train
        case True, Topic.NOT_ASKED if notes.heard(talk.party, Topic.LINE_CLEAR_NOTED, train) is None:
            notes.given.pop(name, None)
        case False, Topic.REFUSE_LINE_CLEAR:
            notes.asking.pop(name, None)
        case False, Topic.CANCEL_LINE_CLEAR:
            notes.given.pop(name, None)
            notes.obtained.pop(name, None)
        case True, Topic.SUSPEND | Topic.RESTORE:
            for page in (notes.asking, notes.given, notes.obtained):
                page.pop(name, None)
            notes.first_train_has_gone.discard(name)
            notes.forget(name, Topic.PROLONGED)
            notes.forget_heard(Staff.CONTROL, Topic.RESTORE)
        case True, Topic.SECTION_FAILED if train == "instrument":
            notes.asking.pop(name, None)
        case True, Topic.BLOCK_BACK:
            notes.blocked_back[name] = talk.private_number or 0
        case True, Topic.REMOVE_BLOCK:
            notes.blocked_back.pop(name, None)
        case True, Topic.RELIEF if notes.station.working(name).has_instrument:
            if train not in (notes.last_out.get(name), f"{notes.last_out.get(name)}{REAR}"):
                notes.last_in[name] = train  # his engine comes in as part of it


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
