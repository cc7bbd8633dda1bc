"""What a Station Master at the desk would remember of the shift so far."""

from collections.abc import Iterable

from app.base import events as e

Remark = tuple[str, bool, str, str]  # party, incoming, topic, subject


class Notebook:
    """Never reads `FaultChanged`: a fault is known only by its effects."""

    def __init__(self) -> None:
        self._remarks: dict[Remark, int] = {}
        self._bells: dict[tuple[str, str], int] = {}
        self._awaiting_answer: dict[str, str] = {}
        self.unanswered: dict[str, str] = {}  # each neighbour's bell that we have yet to repeat
        self.last_bell: dict[str, str] = {}
        self.asking: dict[str, str] = {}  # the train for which each neighbour waits for our answer
        self.given: dict[str, str] = {}  # the train for which we have given each neighbour line clear
        self.obtained: dict[str, tuple[str, int]] = {}  # train and private number, from each neighbour
        self.last_in: dict[str, str] = {}
        self.last_out: dict[str, str] = {}
        self.arrived: set[str] = set()
        self.routes: dict[str, str] = {}  # those that are set, with their state
        self.gates: dict[str, str] = {}
        self.failed: dict[str, int] = {}  # gear seen to have failed, until the maintainer's memo
        self.repaired: set[str] = set()  # its entry is still to be closed
        self.entered: set[str] = set()  # gear with an open entry in the register
        self.clamped: set[str] = set()
        self.authorities: set[tuple[str, str]] = set()  # train and signal

    def said(self, party: str, topic: str, subject: str = "") -> int | None:
        return self._remarks.get((party, False, topic, subject))

    def heard(self, party: str, topic: str, subject: str = "") -> int | None:
        return self._remarks.get((party, True, topic, subject))

    def rang(self, neighbour: str, code: str) -> int | None:
        return self._bells.get((neighbour, code))

    def read(self, log: Iterable[e.Logged]) -> None:
        for logged in log:
            self._note(logged.time, logged.event)

    def _note(self, time: int, event: e.Event) -> None:
        match event:
            case e.Spoken():
                self._remarks[event.party, event.incoming, event.topic, event.subject] = time
                self._note_talk(event)
            case e.BellRung(neighbour, code, True):
                self.last_bell[neighbour] = code
                if self._awaiting_answer.pop(neighbour, None) != code:
                    self.unanswered[neighbour] = code
            case e.BellRung(neighbour, code, False):
                self._bells[neighbour, code] = time
                if self.unanswered.pop(neighbour, None) != code:
                    self._awaiting_answer[neighbour] = code
            case e.BlockChanged(neighbour, state):
                self._note_block(neighbour, state)
            case e.TrainMoved(train, "entered", neighbour):
                self.last_in[neighbour] = train
            case e.TrainMoved(train, "arrived"):
                self.arrived.add(train)
            case e.TrainMoved(train, "passed", signal):
                self.authorities.discard((train, signal))
                self._forget(signal, "hand-signal")
            case e.TrainMoved(train, "left"):
                self.arrived.discard(train)
                self._forget(train, keeping=("arrived", "departed"))
            case e.RouteChanged(route, "released" | "abandoned"):
                self.routes.pop(route, None)
            case e.RouteChanged(route, state):
                self.routes[route] = state
            case e.GateChanged(gate, state):
                self.gates[gate] = state
            case e.SignalFailedToClear(signal):
                self.failed.setdefault(signal, time)
            case e.MemoGiven(gear):
                self.failed.pop(gear, None)
                self._forget(gear, "report")
                self.repaired.add(gear)
            case e.EntryWritten(_, None, values):
                self.entered.add(values.get("gear", "").upper())
            case e.EntryWritten(_, _, values) if values.get("restored"):
                done = {event.entry} if event.entry in self.repaired else set(self.repaired)
                self.entered -= {str(gear).upper() for gear in done}
                self.repaired -= done
            case e.FormIssued(_, train, values) if values.get("loco_pilot"):
                self.authorities.add((train, values.get("signal", "").upper()))

    def _note_talk(self, talk: e.Spoken) -> None:
        match talk.incoming, talk.topic:
            case True, "ask-line-clear":
                self.asking[talk.party] = talk.subject
                self.given.pop(talk.party, None)
            case True, "give-line-clear":
                self.asking.pop(talk.party, None)
                self.obtained[talk.party] = talk.subject, talk.private_number or 0
            case False, "give-line-clear":
                self.asking.pop(talk.party, None)
                self.given[talk.party] = talk.subject
            case False, "refuse-line-clear":
                self.asking.pop(talk.party, None)
            case False, "cancel-line-clear":
                self.given.pop(talk.party, None)
                self.obtained.pop(talk.party, None)
            case True, "clamp" | "clamp-alone":
                self.clamped.add(talk.subject)
            case False, "clamp" | "clamp-alone":
                self._forget(talk.subject, "unclamp")
            case True, "unclamp":
                self.clamped.discard(talk.subject)
                self._forget(talk.subject, "clamp")

    def _note_block(self, neighbour: str, state: str) -> None:
        if state == "going: on line":
            train = self.last_out[neighbour] = self.obtained.get(neighbour, ("", 0))[0]
            self._forget(train, "departed")
        if state == "coming: on line":
            self._forget(self.last_in.get(neighbour, ""), "arrived")
        if state.endswith("on line"):
            self.given.pop(neighbour, None)
            self.obtained.pop(neighbour, None)
            self._bells = {key: time for key, time in self._bells.items() if key[0] != neighbour}
        if state != "closed":
            self.asking.pop(neighbour, None)

    def _forget(self, subject: str, topic: str | None = None, keeping: tuple[str, ...] = ()) -> None:
        self._remarks = {
            remark: time
            for remark, time in self._remarks.items()
            if remark[3] != subject or topic not in (None, remark[2]) or remark[2] in keeping
        }
