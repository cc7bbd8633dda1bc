"""What a loco pilot does while he stands at a red signal in automatic territory."""

from collections.abc import Callable
from typing import Literal

from app.base.clock import idle_timer
from app.base.events import Spoken
from app.base.talk.parties import OnTrain, Party
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.gear import Signal
from app.layout.ids import SignalId
from app.railway.scene import Scene
from app.railway.trains.driver import Driver
from app.railway.trains.lineside import Lineside
from app.railway.trains.orders import Order, Permit

Rule = Literal["automatic", "modified", "intermediate", "gate", "neighbour", "manual"]
ASKS_AGAIN_AFTER = 180.0
WITHOUT_CONTACT = Order("proceed", 15, 8, night_is_poor_view=True, on_sight=True)  # GR 3.75
ON_PAPER = ("proceed", "relief", "open_communication")


def rule_at(signal: Signal, scene: Scene, lineside: Lineside) -> Rule:
    lit, chain = lineside.markers(signal), scene.station.chain_of.get(signal.id)
    if lit == ("A",):
        return "automatic"
    if signal.kind == "intermediate_block":
        return "intermediate"
    if signal.kind == "neighbour":
        return "neighbour"
    if not (chain and signal.is_automatic):
        return "manual"
    stretch = chain.stretches[signal.id]
    if lit == ("AG",) or (stretch.gates and not stretch.sidings and signal.kind != "modified"):
        return "gate"
    return "modified" if signal.kind == "modified" and not stretch.sidings else "manual"


class RedSignal:
    def __init__(self, driver: Driver, scene: Scene, lineside: Lineside) -> None:
        self._driver, self._scene, self._lineside = driver, scene, lineside
        self._rules, self._party = scene.station.book.at_a_red_signal, OnTrain(driver.train.number)
        self._at: tuple[Signal, Rule] | None = None
        self._on_marker: Signal | None = None  # a semi-automatic signal that he means to pass by its A marker
        self._next_step = idle_timer()
        self.asking: SignalId | None = None  # he waits for our word on the signal telephone
        self.went_unheard: SignalId | None = None  # the intermediate block signal that he passed by the rule
        self.to_report: dict[SignalId, bool] = {}  # signals passed at on, and whether he found the line clear

    def watch(self, signal: Signal | None) -> None:
        """Called whenever anything changes. The wait begins again if the markers tell another story."""
        if self._on_marker and not self._lineside.markers(self._on_marker):
            self._driver.permits.pop(self._on_marker.id, None)  # it is a manual signal again (SR 9.14.6)
            self._on_marker = None
        at = (signal, rule_at(signal, self._scene, self._lineside)) if signal else None
        if at == self._at:
            return
        self._at, self.asking = at, None
        self._next_step.cancel()
        if at is None:
            return
        signal, rule = at
        wait = self._rules.wait_by_night if self._scene.is_night else self._rules.wait_by_day
        chain = self._scene.station.chain_of.get(signal.id)
        relief = self._driver.order is not None and self._driver.order.kind == "relief"
        if rule == "gate":
            self._say(
                say("I am at gate signal {signal}, and have whistled for the gateman.", signal=signal.id),
                Topic.WHISTLED,
                signal.id,
            )
            self._then(wait, lambda: self.go(signal, stops_at_gate=True))
        elif rule in ("modified", "intermediate"):
            self._then(1, lambda: self._telephone(signal, self._rules.wait_without_contact))
        elif rule == "neighbour":
            self._then(ASKS_AGAIN_AFTER, lambda: self._ask_neighbour(signal))
        elif rule == "automatic" and chain and chain.single_line and not relief:
            self._then(wait, lambda: self._telephone(signal, 0))
        elif rule == "automatic":
            self._then(wait, lambda: self.go(signal))
        elif signal.is_automatic:
            text = say("I am at {signal}, with no marker lit. I need a written authority.", signal=signal.id)
            self._then(wait, lambda: self._say(text, Topic.NEEDS_AUTHORITY, signal.id))
        elif (
            self._driver.order and self._driver.order.kind in ON_PAPER and self._driver.section_beyond(signal)
        ):
            text = say("I am held at {signal}. It is at on, and no form of mine names it.", signal=signal.id)
            self._then(wait, lambda: self._say(text))

    def may_be_told(self, signal: SignalId) -> bool:
        """He stands at this signal, and it is one that our word can let him pass."""
        if self._at and self._at[1] == "intermediate":
            return self._at[0].id == signal
        if (
            self._at is None
            or self._at[0].id != signal
            or (chain := self._scene.station.chain_of.get(signal)) is None
        ):
            return False
        return not chain.outward and (
            self._at[1] == "modified" or (self._at[1] == "automatic" and chain.single_line)
        )

    def go(self, signal: Signal, stops_at_gate: bool = False) -> None:
        self.asking = None
        self._next_step.cancel()
        if signal.kind == "intermediate_block":
            self.went_unheard, self._driver.order = signal.id, WITHOUT_CONTACT
            self._driver.permits[signal.id] = Permit(WITHOUT_CONTACT.speed)
            return
        self._on_marker = None if signal.is_automatic else signal
        self._driver.permits[signal.id] = self._driver.great_caution(stops_at_gate, self._speed())
        if self._at is None or self._at[1] != "neighbour":  # a neighbour knows of his own signal
            self.to_report[signal.id] = self._is_clear_beyond(signal, with_overlap=True) and not stops_at_gate

    def go_on_line_clear(self, signal: SignalId) -> None:
        """Past an intermediate block signal, on the private number of the station ahead."""
        self.asking = None
        self._next_step.cancel()
        self._driver.permits[signal] = Permit(None, on_sight=False)

    def _speed(self) -> float:
        """A book's higher speed is only for an automatic signal, and a clear view."""
        is_automatic = self._at is not None and self._at[1] in ("automatic", "gate")
        order = self._driver.order  # a relief engine knows that the line is obstructed
        in_clear_view = is_automatic and not (self._scene.weather.fog or (order and order.kind == "relief"))
        return (self._rules.clear_view_speed if in_clear_view else None) or self._rules.speed

    def hold(self) -> None:
        """He has been answered, and told to wait."""
        if self._at:
            signal = self._at[0]
            self.asking = None
            self._then(ASKS_AGAIN_AFTER, lambda: self._telephone(signal, self._rules.wait_without_contact))

    def _then(self, seconds: float, step: Callable[[], None]) -> None:
        self._next_step.cancel()
        self._next_step = self._scene.clock.after(seconds, step)

    def _telephone(self, signal: Signal, wait_if_dead: float) -> None:
        chain = self._scene.station.chain_of.get(signal.id)
        if not self._lineside.telephone_works(signal.id):
            self._then(wait_if_dead, lambda: self.go(signal))
        elif chain and chain.outward:
            self._then(self._scene.settings.reply, lambda: self._ask_neighbour(signal))
        else:
            self.asking = signal.id
            self._say(
                say("I am standing at {signal}, which is at on. May I pass it?", signal=signal.id),
                Topic.ASK_PERMIT,
                signal.id,
            )
            # A call that nobody answers is no contact.
            self._then(self._rules.wait_without_contact, lambda: self.go(signal))

    def _ask_neighbour(self, signal: Signal) -> None:
        if self._is_clear_beyond(signal, with_overlap=False):
            self.go(signal)
        else:
            self._then(ASKS_AGAIN_AFTER, lambda: self._ask_neighbour(signal))

    def _is_clear_beyond(self, signal: Signal, with_overlap: bool) -> bool:
        chain = self._scene.station.chain_of.get(signal.id)
        stretch = chain.stretches.get(signal.id) if chain else None
        if stretch is None:
            routes = self._scene.station.routes_from[signal.id]
            tracks = {
                track for route in routes if route.line and route.line.main for track in route.proved_clear
            }
            tracks |= {track for route in routes if not route.line for track in route.proved_clear}
        else:
            tracks = {*stretch.tracks, *self._lineside.fog_tracks(signal.id)}
            tracks.update(stretch.overlap if with_overlap else ())
        return not any(map(self._lineside.occupancy.is_occupied, tracks))

    def _say(self, text: Text, topic: Topic = Topic.REMARK, subject: str = "") -> None:
        self._scene.emit(Spoken(self._party, True, text, topic, subject))

    def report(self, party: Party) -> list[SignalId]:
        """GR 9.11. Gives the signals that were at on with the line beyond them clear."""
        train = self._driver.train.number
        for signal, line_was_clear in self.to_report.items():
            if line_was_clear:
                text = say(
                    "{train} passed {signal} at on, and found the line clear.", train=train, signal=signal
                )
            else:
                text = say(
                    "{train} passed {signal} at on; a train or a gate was the cause.",
                    train=train,
                    signal=signal,
                )
            self._scene.emit(
                Spoken(party, True, text, Topic.RED_SIGNAL if line_was_clear else Topic.PASSED_AT_ON, signal)
            )
        unexplained = [signal for signal, line_was_clear in self.to_report.items() if line_was_clear]
        self.to_report.clear()
        return unexplained
