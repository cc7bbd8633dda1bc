"""Notes on work about the station, and on the registers that follow it."""

from collections.abc import Mapping

from app.base import events as e
from app.layout.buttons import CRANK_COUNTER
from app.rules.bells import NO_TAIL_LAMP
from app.rules.register_list import COUNTERS, CRANK_HANDLES, DETONATORS, DIARY, REGISTERS, RELAY_ROOM, RESETS
from app.rules.telephones import FIRST_MEANS
from app.training.model.notebook.pages import Pages


def note_works(notes: Pages, time: int, event: e.Event) -> None:
    match event:
        case e.Spoken(party, incoming=True):
            notes.spoken_to.discard(party)
            _note_heard(notes, event)
        case e.Spoken(party, False) if party.startswith("pilot"):
            notes.spoken_to.add(party)
        case e.EntryWritten(DIARY.name):
            notes.diary_is_due = False
        case e.Spoken(party, False, _, "use", means):
            notes.means[party] = means
            notes.dead_lines.discard(party)
        case e.BellRung(neighbour, code, False) if code == NO_TAIL_LAMP:
            notes.warned_at[neighbour] = time
        case e.CounterStepped(counter, reading) if counter != CRANK_COUNTER:
            notes.unentered_steps[counter] = reading
        case e.EntryWritten(COUNTERS.name | RESETS.name, None, values):
            named = values.get("counter", "").upper()
            notes.unentered_steps = {
                key: n for key, n in notes.unentered_steps.items() if key.upper() != named
            }
        case e.EntryWritten(
            CRANK_HANDLES.name | RELAY_ROOM.name | DETONATORS.name as register, entry, values
        ):
            _note_loan(notes, register, entry, values)


def _note_heard(notes: Pages, talk: e.Spoken) -> None:
    match talk.topic:
        case "line-block" | "blocked" | "line-fit" | "unblocked":
            notes.line_blocks[talk.subject] = talk.topic.replace("line-block", "asked")
        case "restriction":
            notes.restrictions[talk.subject] = str(talk.text.values["km"]), str(talk.text.values["speed"])
        case "restriction-over":
            notes.restrictions.pop(talk.subject, None)
        case "relay-room" | "key" | "key-back":
            notes.relay_room = talk.topic
        case "start-generator" | "stop-generator":
            notes.generator_running = talk.topic == "start-generator"
            notes.forget("", talk.topic)
        case "fog-signalmen" | "recall":
            notes.fog_signalmen_out = talk.topic == "fog-signalmen"
            notes.detonators_used = str(talk.text.values["count"])
            notes.forget("", talk.topic)
        case "dead-line" if talk.subject == notes.means.get(talk.party, FIRST_MEANS):
            notes.dead_lines.add(talk.party)
        case "run-round" | "transfer":
            notes.shunts[talk.subject] = str(talk.text.values.get("line", ""))
        case "shunt-done":
            notes.shunts.pop(talk.subject, None)
        case "place":
            notes.placings[talk.subject] = str(talk.text.values["line"])
        case "home-defective":
            said = {name: str(value) for name, value in talk.text.values.items()}
            notes.forewarnings[talk.party] = {
                "signal": said["signal"],
                "line": said["line"],
                "private_number": said["number"],
            }
        case "home-righted":
            notes.forewarnings.pop(talk.party, None)
        case "hand-over" | "taken-over":
            notes.reliever_waits = talk.topic == "hand-over"
        case "disconnection" | "disconnecting":
            notes.disconnections[talk.subject] = talk.topic
        case "reconnect":
            notes.disconnections[talk.subject], notes.to_test[talk.subject] = talk.topic, set()
            notes.cranked.pop(talk.subject, None)
        case "in-use":
            notes.disconnections.pop(talk.subject, None)
            notes.forget(talk.subject, "disconnected")
        case "no-answer":
            notes.means.pop(talk.party, None)
            notes.dead_lines.discard(talk.party)
        case "use":
            notes.forget("", "suspend-instrument")  # it was said to nobody
        case "restore":
            notes.means.pop(talk.party, None)


def _note_loan(notes: Pages, register: str, entry: str | None, values: Mapping[str, str]) -> None:
    loans = notes.open_loans.setdefault(register, [])
    if entry is None:
        loans.append(values.get(REGISTERS[register].subject or "", ""))
    if loans and values.get("returned"):
        loans.remove(entry if entry and entry in loans else loans[-1])
