"""How the neighbour starts his trains into an automatic section, each with the papers that it needs."""

from app.base.clock import idle_timer
from app.railway.authority import give_papers
from app.railway.block.master import TO_START_A_TRAIN, TURN_ROUND, Master
from app.railway.block.section_state import SectionState
from app.railway.scene import Scene
from app.railway.trains.journey import Journey
from app.railway.trains.traffic import Traffic
from app.railway.trains.train import Working


class Despatcher:
    def __init__(self, master: Master, state: SectionState, scene: Scene, traffic: Traffic) -> None:
        self.arranged: list[Working] = []  # they need no more asking
        self.holding = False  # until the section is clear for a change of working
        self.first_train = False
        self.unconfirmed: str | None = None  # sent under the rule of one train, and not yet reported in
        self._master, self._state, self._scene, self._traffic = master, state, scene, traffic
        self._going_back: list[Working] = []  # with his reply to a T/B 602
        self._turning_round = idle_timer()
        self._sent_blind_at: int | None = None
        self._sent_alone: str | None = None  # his last train, if it went under the rule of one train
        self._departure = idle_timer()
        self._departing: Working | None = None

    @property
    def has_a_train_to_start(self) -> bool:
        return bool(self.arranged or self._going_back)

    @property
    def may_send(self) -> bool:
        state = self._state
        if self.holding or self.has_a_train_to_start or not state.can_start_a_train:
            return False
        if state.is_blind:
            interval, last = state.cases.no_communication.interval, self._sent_blind_at
            has_passed = last is None or self._scene.clock.seconds_since(last) >= interval
            return interval > 0 and has_passed and not state.section.is_single_line
        if self._waits_for_the_section or (self.unconfirmed and state.one_train(outward=False)):
            return False
        return state.panel.suspended or not (state.has_failed("signals") or state.panel.has_failed)

    @property
    def _waits_for_the_section(self) -> bool:
        """The next train must have it to itself, or one that is in it must."""
        ahead = [each.train.number for each in self._state.trains(outward=False)]
        return bool(ahead) and (self._sent_alone in ahead or self._state.one_train(outward=False))

    def update(self) -> None:
        queue = self._going_back or self.arranged
        if not queue or self._turning_round.running or queue[0].train in self._traffic.journeys:
            return
        goes_on_sight = queue is self._going_back or self._state.is_blind
        if self._state.can_start_a_train and (goes_on_sight or not self._waits_for_the_section):
            self._start(queue.pop(0), going_back=queue is self._going_back)

    def prepare(self, working: Working | None) -> None:
        """The train that may now leave, if any."""
        if working == self._departing:
            return
        self._departure.cancel()
        self._departing = working
        if working:
            wait = max(TO_START_A_TRAIN, (working.sets_out - self._scene.clock.now) / 1000)
            self._departure = self._scene.clock.after(wait, lambda: self._despatch(working))

    def send_back(self, messenger: Journey, waiting_train: str) -> None:
        """The engine that opened communication returns, ahead of a train of his if one is waiting."""
        self._going_back.append(self._master.reply_to(messenger, waiting_train))
        self._turning_round = self._scene.clock.after(TURN_ROUND, lambda: None)

    def _despatch(self, working: Working) -> None:
        self._master.waiting.remove(working)
        self._master.agreement.accepted = self._departing = None
        self._start(working)

    def _start(self, working: Working, going_back: bool = False) -> None:
        state, clock = self._state, self._scene.clock
        journey = self._traffic.set_out(working)
        papers = (state.cases.no_communication, state.his_signals) if going_back else state.his_case()
        if papers:
            case, signals = papers
            give_papers(
                journey, self._scene, case.forms, signals, self._master.neighbour.name, self.first_train
            )
        if state.is_blind:
            self._sent_blind_at = clock.now
            clock.after(state.cases.no_communication.interval, lambda: None)
        self.first_train = False
        self._sent_alone = working.train if state.one_train(outward=False) else None
        self.unconfirmed = None if state.cut_off else self._sent_alone
        if not state.cut_off:
            self._master.tell_departure(working.train)
