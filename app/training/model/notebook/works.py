"""Notes on work about the station, and on the registers that follow it."""

from app.base import events as e
from app.base.talk.parties import AtStation, NeighbourId, OnTrain
from app.base.talk.topics import Topic
from app.layout.buttons import CRANK_COUNTER
from app.rules.bells import NO_TAIL_LAMP, STOP_AND_EXAMINE
from app.rules.register_list import COUNTERS, CRANK_HANDLES, DETONATORS, DIARY, RELAY_ROOM, RESETS
from app.rules.telephones import FIRST_MEANS
from app.training.model.notebook.pages import Pages


def note_works(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.Spoken(party, incoming=True):
            notes.spoken_to.discard(party)
            _note_heard(notes, event)
            if isinstance(party, AtStation):
                _note_from_neighbour(notes, party.neighbour, event)
        case e.Spoken(OnTrain() as party, False):
            notes.spoken_to.add(party)
        case e.EntryWritten(DIARY.name):
            notes.diary_is_due = False
        case e.Spoken(AtStation(neighbour), False, _, Topic.USE, means):
            notes.means[neighbour] = means
            notes.dead_lines.discard(neighbour)
        case e.BellRung(neighbour, code, False) if code in (NO_TAIL_LAMP, STOP_AND_EXAMINE):
            notes.warned_at[neighbour, code] = time
        case e.CounterStepped(counter, reading) if counter != CRANK_COUNTER:
            notes.unentered_steps[counter] = reading
        case e.EntryWritten(COUNTERS.name | RESETS.name, _, values, counter) if "counter" in values:
            notes.unentered_steps.pop(counter, None)
        case e.EntryWritten(CRANK_HANDLES.name | RELAY_ROOM.name | DETONATORS.name):
            _note_loan(notes, event)
        case e.TrainMoved(train, "passed", signal) if notes.fog_signalmen_out:
            if any(each.home and each.home.id == signal for each in notes.station.block_sections.values()):
                notes.over_detonators.append(train)


def _note_heard(notes: Pages, talk: e.Spoken) -> None:
    match talk.topic:
        case Topic.LINE_BLOCK | Topic.BLOCKED | Topic.LINE_FIT | Topic.UNBLOCKED:
            notes.line_blocks[talk.subject] = talk.topic
        case Topic.RESTRICTION:
            notes.restrictions[talk.subject] = str(talk.text.values["km"]), str(talk.text.values["speed"])
        case Topic.RESTRICTION_OVER:
            notes.restrictions.pop(talk.subject, None)
        case Topic.RELAY_ROOM | Topic.KEY | Topic.KEY_BACK:
            notes.relay_room = talk.topic
        case Topic.START_GENERATOR | Topic.STOP_GENERATOR:
            notes.generator_running = talk.topic == Topic.START_GENERATOR
            notes.forget("", talk.topic)
        case Topic.FOG_SIGNALMEN | Topic.RECALL:
            notes.fog_signalmen_out = talk.topic == Topic.FOG_SIGNALMEN
            if notes.fog_signalmen_out:
                notes.over_detonators = []
            notes.detonators_used = str(talk.text.values["count"])
            notes.forget("", talk.topic)
        case Topic.RUN_ROUND | Topic.TRANSFER:
            notes.shunts[talk.subject] = str(talk.text.values.get("line", ""))
        case Topic.SHUNT_DONE:
            notes.shunts.pop(talk.subject, None)
        case Topic.PLACE:
            notes.placings[talk.subject] = str(talk.text.values["line"])
        case Topic.HAND_OVER | Topic.TAKEN_OVER:
            notes.reliever_waits = talk.topic == Topic.HAND_OVER
        case Topic.DISCONNECTION | Topic.DISCONNECTING:
            notes.disconnections[talk.subject] = talk.topic
        case Topic.RECONNECT:
            notes.disconnections[talk.subject], notes.to_test[talk.subject] = talk.topic, set()
            notes.cranked.pop(talk.subject, None)
        case Topic.IN_USE:
            notes.disconnections.pop(talk.subject, None)
            notes.forget(talk.subject, Topic.DISCONNECTED)
        case Topic.USE:
            notes.forget("", Topic.SUSPEND_INSTRUMENT)  # it was said to nobody


def _note_from_neighbour(notes: Pages, name: NeighbourId, talk: e.Spoken) -> None:
    match talk.topic:
        case Topic.DEAD_LINE if talk.subject == notes.means.get(name, FIRST_MEANS):
            notes.dead_lines.add(name)
        case Topic.HOME_DEFECTIVE:
            said = {name: str(value) for name, value in talk.text.values.items()}
            notes.forewarnings[name] = {
                "signal": said["signal"],
                "line": said["line"],
                "private_number": said["number"],
            }
        case Topic.HOME_RIGHTED:
            notes.forewarnings.pop(name, None)
        case Topic.NO_ANSWER:
            notes.means.pop(name, None)
            notes.dead_lines.discard(name)
        case Topic.RESTORE:
            notes.means.pop(name, None)


def _note_loan(notes: Pages, written: e.EntryWritten) -> None:
    loans = notes.open_loans.setdefault(written.register, [])
    if written.entry is None:
        loans.append(written.subject)
    if loans and written.values.get("returned"):
        loans.remove(written.subject if written.subject in loans else loans[-1])
