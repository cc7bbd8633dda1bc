"""The key, the collars, and which buttons together ask for what."""

from collections.abc import Callable
from functools import partial

from app.base.clock import Timer
from app.base.errors import Refused
from app.base.events import GearMisbehaved
from app.interlocking.alarms import Alarm
from app.interlocking.field import Wiring
from app.interlocking.interlocking import Interlocking
from app.layout.ids import SignalId, TrackId

# Safety must never wait for a key.
WORK_WITHOUT_KEY = frozenset({"EGGN", "GXYN", "WXYN"})


class Panel:
    def __init__(self, wiring: Wiring, interlocking: Interlocking) -> None:
        self._wiring, self._interlocking = wiring, interlocking
        self.key_in = False
        self.collars: set[str] = set()
        self.held: dict[str, Timer] = {}
        self._stuck: set[str] = set()
        self.alarm = Alarm("button", wiring.emit)

    def _operation(self, pressed: frozenset[str]) -> Callable[[], None] | None:
        """Only the pressed buttons' wires are followed: a large panel has a thousand."""
        operations: dict[frozenset[str], Callable[[], None]] = {}
        station, field, interlocking = self._wiring.station, self._wiring.field, self._interlocking

        def wire(operation: Callable[[], None], *buttons: str) -> None:
            operations[frozenset(buttons)] = operation

        if route := station.route_of_buttons.get(pressed):
            return partial(interlocking.set_route, route)
        for signal in map(station.yard.signals.__getitem__, station.yard.signals.keys() & pressed):
            if signal.has_button:
                wire(partial(interlocking.put_back, signal.id), signal.id, "EGGN")
                wire(partial(interlocking.cancel, signal.id), signal.id, "EUUYN")
                wire(partial(interlocking.free_first_section, signal.id), signal.id, "EUYN")
                wire(partial(interlocking.free_overlap, signal.id), signal.id, "OYN")
        for button in station.yard.buttons.keys() & pressed:
            wire(partial(interlocking.free_overlap, button), button, "OYN")
        for point in station.yard.points.keys() & pressed:
            wire(partial(interlocking.throw_point, point, emergency=False), point, "WWN")
            wire(partial(interlocking.throw_point, point, emergency=True), point, "EWN")
            wire(partial(interlocking.free_point_section, point), point, "EUYN")
        for handle in station.yard.crank_handles.keys() & pressed:
            wire(partial(interlocking.release_handle, handle), handle, "GBN")
            wire(partial(interlocking.handles.take_back, handle), handle, "GBRN")
        for gate in station.yard.gates.values():
            if gate.button:
                wire(partial(interlocking.release_gate, gate.id), gate.button, "GBN")
                wire(partial(field.take_gate_key, gate.id), gate.button, "GBRN")
        for button in station.reset_buttons.keys() & pressed:
            wire(partial(self._reset, button, station.reset_buttons[button]), button, "RESET")
        wire(interlocking.signals.alarm.silence, "GXYN")
        wire(interlocking.points.alarm.silence, "WXYN")
        return operations.get(pressed)

    def press(self, buttons: tuple[str, ...]) -> None:
        if self._stuck and "EGGN" not in buttons:
            raise Refused("the button {button} is stuck down; pull it up first", button=min(self._stuck))
        for button in buttons:
            self.let_go(button)
        for button in buttons:
            self._check_works(button)
        if not self.key_in and WORK_WITHOUT_KEY.isdisjoint(buttons):
            raise Refused("the Station Master's key is out")
        operation = self._operation(frozenset(buttons))
        if operation:
            operation()
            for button in filter(self._wiring.field.button_sticks, buttons):
                self._stuck.add(button)
                self.hold(button)
                self._wiring.emit(GearMisbehaved(button, "button"))
        elif len(set(buttons)) == 1:
            raise Refused("{button} does nothing alone; press it with another button", button=buttons[0])
        elif any(button in self._wiring.station.yard.buttons for button in buttons):
            raise Refused("these buttons make no route")
        else:
            raise Refused("these buttons do nothing together")

    def turn(self, knob: str, position: str) -> None:
        if not self.key_in:
            raise Refused("the Station Master's key is out")
        self._interlocking.turn_knob(knob, position == "reverse")

    def hold(self, button: str) -> None:
        self._check_works(button)
        if button not in self.held:
            wait = self._wiring.station.settings.button_alarm
            self.held[button] = self._wiring.clock.after(wait, self._watch_held)

    def let_go(self, button: str) -> None:
        self._stuck.discard(button)
        if button in self.held:
            self.held.pop(button).cancel()
            self._watch_held()

    def update(self) -> None:
        """A button that has been replaced is no longer stuck."""
        for button in sorted(self._stuck):
            if not self._wiring.field.button_sticks(button):
                self.let_go(button)

    def collar(self, button: str, on: bool) -> None:
        if on:
            self.let_go(button)
            self.collars.add(button)
        else:
            self.collars.discard(button)

    def _watch_held(self) -> None:
        self.alarm.watch(button for button, timer in self.held.items() if not timer.running)

    def _check_works(self, button: str) -> None:
        station = self._wiring.station
        if button in self.collars:
            raise Refused("{button} has a collar on it", button=button)
        if button not in station.buttons:
            signal = station.yard.signals.get(SignalId(button))
            if signal and signal.below:
                raise Refused(
                    "{signal} has no button; press {main}, COGGN and the route button",
                    signal=button,
                    main=signal.below,
                )
            raise Refused("{gear} has no button on the panel", gear=button)

    def _reset(self, button: str, track: TrackId) -> None:
        self._wiring.field.reset_axle_counter(track)
        self._interlocking.counters.step(button)
