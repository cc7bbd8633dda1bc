"""What a Station Master at the desk would remember of the shift so far."""

from collections import Counter
from collections.abc import Iterable, Mapping

from app.base import events as e
from app.layout.ids import Position, SignalId
from app.layout.station import Station
from app.railway.staff.site import IS_CLEAR, WILL_NOT_GO

OLD_NEWS = 3_600_000  # milliseconds after a repair in which a report may be of the failure itself
Remark = tuple[str, bool, str, str]  # party, incoming, topic, subject


class Notebook:
    """Never reads `FaultChanged`: a fault is known only by its effects."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self._remarks: dict[Remark, tuple[int, int | None]] = {}  # when, and with what private number
        self._bells: dict[tuple[str, str], int] = {}
        self._awaiting_answer: dict[str, str] = {}
        self.unanswered: dict[str, str] = {}  # each neighbour's bell that we have yet to repeat
        self.last_bell: dict[str, str] = {}

        self.asking: dict[str, str] = {}  # the train for which each neighbour waits for our answer
        self.given: dict[str, str] = {}  # the train for which we have given each neighbour line clear
        self.obtained: dict[str, tuple[str, int]] = {}  # train and private number, from each neighbour
        self.last_in: dict[str, str] = {}
        self.last_out: dict[str, str] = {}
        self.last_out_at: dict[str, int] = {}
        self.first_train_has_gone: set[str] = set()  # since automatic working was suspended
        self._suspended: set[str] = set()
        self.on_their_own: set[str] = set()  # sent to us on papers, under the rule of one train
        self.engines: set[str] = set()  # light engines that we have sent for
        self.sent_for_at = -1
        self.engine_away: set[str] = set()  # neighbours whose reply an engine has gone to fetch
        self._memo_at: dict[str, int] = {}
        self.cut_off: set[str] = set()

        self.arrived: set[str] = set()
        self.passed: dict[str, dict[str, int]] = {}  # when each train passed each signal
        self.routes: dict[str, str] = {}  # those that are set, with their state
        self.route_changed_at: dict[str, int] = {}
        self.gates: dict[str, str] = {}
        self.point_changed_at: dict[str, int] = {}
        self.track_changed_at: dict[str, int] = {}
        self.aspects: dict[str, str] = {}
        self._stopped_at: dict[str, str] = {}
        self.passed_at_on: dict[str, set[str]] = {}

        self.failed: dict[
            str, int
        ] = {}  # gear seen, or reported, to have failed; until the maintainer's memo
        self.will_not_clear: set[str] = set()
        self.will_not_move: dict[str, Position] = {}  # obstructed points, and the way that they will not go
        self.repaired_ever: set[str] = set()
        self.red_reports: Counter[str] = Counter()
        self.defective: set[str] = set()  # automatic signals declared so, by us or to us
        self.seen_clear: dict[str, bool] = {}  # what the last walk to each track found
        self.repaired: set[str] = set()  # its entry is still to be closed
        self.entered: set[str] = set()  # gear with an open entry in the register
        self.clamped: set[str] = set()
        self.cranked: dict[str, str] = {}
        self.papers: dict[str, dict[str, Mapping[str, str]]] = {}  # each train's forms, by name
        self.authorities: set[tuple[str, str]] = set()  # train and signal

    def said(self, party: str, topic: str, subject: str = "") -> int | None:
        return self._remarks.get((party, False, topic, subject), (None, None))[0]

    def heard(self, party: str, topic: str, subject: str = "") -> int | None:
        return self._remarks.get((party, True, topic, subject), (None, None))[0]

    def number(self, party: str, incoming: bool, topic: str, subject: str) -> int | None:
        return self._remarks.get((party, incoming, topic, subject), (None, None))[1]

    def rang(self, neighbour: str, code: str) -> int | None:
        return self._bells.get((neighbour, code))

    def read(self, log: Iterable[e.Logged]) -> None:
        for logged in log:
            self._note(logged.time, logged.event)

    def _note(self, time: int, event: e.Event) -> None:
        match event:
            case e.Spoken():
                self._remarks[event.party, event.incoming, event.topic, event.subject] = (
                    time,
                    event.private_number,
                )
                self._note_talk(time, event)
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
            case e.TrainMoved():
                self._note_train(time, event)
            case e.SignalChanged(signal, aspect):
                self.aspects[signal] = aspect
            case e.TrackChanged(track):
                self.seen_clear.pop(track, None)
                self._forget(track, "inspect")
                self.track_changed_at[track] = time
            case e.RouteChanged(route, "released" | "abandoned"):
                self.routes.pop(route, None)
            case e.RouteChanged(route, state):
                self.routes[route], self.route_changed_at[route] = state, time
            case e.PointChanged(point):
                self.point_changed_at[point] = time
            case e.GateChanged(gate, state):
                self.gates[gate] = state
            case e.SignalFailedToClear(signal):
                self.failed.setdefault(signal, time)
                self.will_not_clear.add(signal)
            case e.MemoGiven(gear):
                self._note_memo(time, gear)
            case e.EntryWritten(_, None, values):
                self.entered.add(values.get("gear", "").upper())
            case e.EntryWritten(_, entry, values) if values.get("restored"):
                done = {gear for gear in self.repaired if gear.upper() == str(entry).upper()} or set(
                    self.repaired
                )
                self.entered -= {gear.upper() for gear in done}
                self.repaired -= done
            case e.FormIssued(form, train, values) if values.get("loco_pilot") or form.endswith("1425"):
                self.papers.setdefault(train, {})[form] = values
                named = (value for name, value in values.items() if name.startswith("signal"))
                self.authorities |= {
                    (train, each.strip().upper()) for cell in named for each in cell.split(",")
                }

    def _note_train(self, time: int, event: e.TrainMoved) -> None:
        train, place = event.train, event.place
        if event.step == "entered":
            self.last_in[place] = train
            self.given.pop(place, None)
            self._forget(train, "arrived")
            chain = self._station.chain(place, outward=False)
            if chain and (
                place in self._suspended or any(each.id in self.defective for each in chain.signals)
            ):
                self.on_their_own.add(train)
            else:
                self.on_their_own.discard(train)
        elif event.step == "stopped":
            self._stopped_at[train] = place
        elif event.step == "arrived":
            self.arrived.add(train)
        elif event.step == "left":
            self.arrived.discard(train)
            if "T/B 602" in self.papers.get(train, {}):
                self.engine_away.add(place)
            for notes in (self.passed, self.papers, self.passed_at_on):
                notes.pop(train, None)
            self._forget(train, keeping=("arrived", "departed"))
        elif event.step == "passed":
            self._note_passing(time, train, SignalId(place))

    def _note_passing(self, time: int, train: str, signal: SignalId) -> None:
        self.passed.setdefault(train, {})[signal] = time
        stood = self._stopped_at.pop(train, None) == signal
        if stood and self.aspects.get(signal) == "red" and (train, signal.upper()) not in self.authorities:
            self.passed_at_on.setdefault(train, set()).add(signal)
        self.authorities.discard((train, signal.upper()))
        self._forget(signal, "hand-signal")
        self._forget(signal, "ask-permit")
        for track in {track for route in self._station.routes_from[signal] for track in route.proved_clear}:
            if self.seen_clear.get(track):
                del self.seen_clear[track]
                self._forget(track, "inspect")
        for neighbour, section in self._station.block_sections.items():
            if section.last_stop and section.last_stop.id == signal:
                self.last_out[neighbour], self.last_out_at[neighbour] = train, time
                self.first_train_has_gone.add(neighbour)
                self._forget(train, "departed")
                if self.obtained.get(neighbour, ("", 0))[0] == train:
                    del self.obtained[neighbour]

    def _note_memo(self, time: int, gear: str) -> None:
        chains = [chain for chain in self._station.chains if chain.neighbour == gear]
        for each in (gear, *(signal.id for chain in chains for signal in chain.signals[:-1])):
            self.failed.pop(each, None)
            self.will_not_clear.discard(each)
            self._memo_at[each] = time
            del self.red_reports[each]
        self.cut_off.discard(gear)
        if not self.cut_off - {"control"}:
            self.cut_off.clear()
        self.cranked.pop(gear, None)
        self.will_not_move.pop(gear, None)
        self.repaired_ever.add(gear)
        self._remarks.pop((gear, True, "section-failed", "signals"), None)
        self._forget(gear, "prolonged")
        self._forget(gear, "report")
        self.repaired.add(gear)

    def _note_talk(self, time: int, talk: e.Spoken) -> None:
        party, subject = talk.party, talk.subject
        match talk.incoming, talk.topic:
            case True, "ask-line-clear":
                self.asking[party] = subject
                self.given.pop(party, None)
            case True, "give-line-clear":
                self.asking.pop(party, None)
                self.engine_away.discard(party)
                self.obtained[party] = subject, talk.private_number or 0
            case False, "give-line-clear":
                self.asking.pop(party, None)
                self.given[party] = subject
            case False, "refuse-line-clear":
                self.asking.pop(party, None)
            case False, "cancel-line-clear":
                self.given.pop(party, None)
                self.obtained.pop(party, None)
            case True, "suspend" | "restore" if party != "control":
                for notes in (self.asking, self.given, self.obtained):
                    notes.pop(party, None)
                self.first_train_has_gone.discard(party)
                self._forget(party, "prolonged")
                self._remarks.pop(("control", True, "restore", ""), None)
            case True, "engine":
                self.engines.add(subject)
                self.sent_for_at = time
            case True, "crank" if talk.text.template == WILL_NOT_GO.template:
                self.will_not_move[subject] = "N" if self.cranked.get(subject) == "normal" else "R"
            case True, "ask-arrived":
                self.on_their_own.add(subject)
            case True, "defect":
                self.failed.setdefault(subject, time)
            case True, "no-answer":
                self.cut_off.add(party)
            case True, "red-signal" if time - self._memo_at.get(subject, -OLD_NEWS) >= OLD_NEWS:
                self.red_reports[subject] += 1
            case True, "defective":
                self.defective.add(subject)
            case True, "righted":
                self.defective.discard(subject)
                self._forget(subject, "defective")
            case True, "inspect":
                self.seen_clear[subject] = talk.text.template == IS_CLEAR.template
            case False, "report" if party == "maintainer":
                self.failed.setdefault(subject, time)
            case False, "crank":
                self.cranked[subject] = str(getattr(talk.text.values["position"], "template", ""))
                self._forget("", "return-handle")
            case True, "clamp" | "clamp-alone":
                self.clamped.add(subject)
            case False, "clamp" | "clamp-alone":
                self._forget(subject, "unclamp")
            case True, "unclamp":
                self.clamped.discard(subject)
                self._forget(subject, "clamp")

    def _note_block(self, neighbour: str, state: str) -> None:
        if state.endswith("on line"):
            self.given.pop(neighbour, None)
            self.obtained.pop(neighbour, None)
            self._bells = {key: time for key, time in self._bells.items() if key[0] != neighbour}
        self._suspended = (
            self._suspended | {neighbour} if state == "suspended" else self._suspended - {neighbour}
        )
        if ":" in state:
            self.asking.pop(neighbour, None)

    def _forget(self, subject: str, topic: str | None = None, keeping: tuple[str, ...] = ()) -> None:
        self._remarks = {
            remark: value
            for remark, value in self._remarks.items()
            if remark[3] != subject or topic not in (None, remark[2]) or remark[2] in keeping
        }
