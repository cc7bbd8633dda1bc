"""Takes a signal off for a train or, where it will not clear, gets the train past it."""

from app.base.text import Text, say
from app.interlocking.signals import AT_ON
from app.layout.ids import PointId, SignalId
from app.layout.route import Route
from app.rules.authorities import FROM_UNSIGNALLED, ON_TO_OBSTRUCTED
from app.rules.requirements.authorities import OBSTRUCTED_LINE_AUTHORITY
from app.rules.requirements.cases import authority_past
from app.rules.requirements.emergencies import CALLING_ON_ONLY_IN_NEED
from app.rules.requirements.gates import GATE_CLOSED_FOR_TRAIN
from app.rules.requirements.points import POINTS_TESTED_BEFORE_ROUTE
from app.rules.requirements.requirement import Requirement
from app.shift.commands import Press
from app.shift.view import TrainView
from app.training.model.duties.securing import (
    hand_over,
    secure,
    see_line_clear,
    see_setting,
    set_points,
    troubles,
    wave_on,
)
from app.training.model.sight import Advice, Sight


class Road:
    """One look at the desk. A route that one train is being got ready for is barred to the others."""

    def __init__(self, sight: Sight, spoken_for: dict[str, Route]) -> None:
        self.sight, self.spoken_for = sight, spoken_for
        self._on_paper = list(spoken_for.values())

    @property
    def wanted(self) -> list[Route]:
        """A train may still be running in on one road while the next is got ready for it."""
        return [*self._on_paper, *self.spoken_for.values()]

    def is_available(self, train: TrainView, route: Route) -> bool:
        sight = self.sight
        others = (each for number, each in self.spoken_for.items() if number != train.train)
        if any(each is route or route.is_against(each) for each in others):
            return False
        kings = (
            each for knob in sight.panel.knobs_reversed for each in sight.station.king_routes.get(knob, ())
        )
        if any(each.id in route.conflicts for each in kings):
            return False
        if self.spoken_for.get(train.train) is route:
            return True
        if troubles(sight, route) - {route.entry}:
            return not sight.is_barred(route) and not any(map(sight.is_obstructed, route.proved_clear))
        return sight.can_set(route)

    def is_off(self, route: Route) -> bool:
        signals, below = self.sight.panel.signals, route.signal.calling_on
        if route.entry in self.sight.notes.misbehaving:
            return False
        return signals[route.entry].aspect not in AT_ON or bool(below and signals[below].aspect == "yellow")

    def take_off(self, train: TrainView, route: Route, text: Text, requirement: Requirement) -> list[Advice]:
        """Empty once the signal is off."""
        sight = self.sight
        if self.is_off(route):
            return []
        if sight.notes.misbehaving.get(route.entry) == "off":
            return [Advice(say("Wait for the pointsman."))]
        state, failed = sight.notes.routes.get(route.id), troubles(sight, route)
        holds_paper = (train.train, route.buttons[0].upper()) in sight.notes.authorities
        # One that merely stays at on is pressed, to lock its road. One with a dead lamp might clear.
        is_pressed_first = failed == {route.entry} and route.entry in sight.notes.will_not_clear
        if holds_paper or (failed and (state or not is_pressed_first)):
            return self._at_on(train, route, state is not None or holds_paper)
        if steps := sight.close_gates(
            [g for g in route.gates if sight.station.yard.gates[g].track], train.train, GATE_CLOSED_FOR_TRAIN
        ):
            return steps
        if state == "called" or sight.panel.signals[route.entry].lock == "timing":
            return [Advice(say("Wait for {signal} to clear.", signal=route.entry))]
        if any(
            sight.panel.tracks[track] == "red" for track in route.proved_clear
        ) or "A" in sight.panel.markers.get(route.entry, ()):
            return [Advice(say("Wait for {signal} to clear.", signal=route.entry))]
        if any(map(self._must_be_tested, route.points)):
            return [
                Advice(
                    say("Test the points before you set a route over them."),
                    requirement=POINTS_TESTED_BEFORE_ROUTE,
                )
            ]
        return [Advice(text, Press(route.buttons), requirement)]

    def _must_be_tested(self, point: PointId) -> bool:
        sight = self.sight
        if point not in sight.notes.to_test or point in sight.failed or sight.panel.points[point].locked:
            return False
        is_wanted = any(point in each.all_points for each in self.wanted)
        return not (
            is_wanted or any(sight.panel.tracks[t] == "red" for t in sight.station.yard.points[point].tracks)
        )

    def _at_on(self, train: TrainView, route: Route, committed: bool) -> list[Advice]:
        sight, case = self.sight, self.sight.station.book.cases.manual_signal
        self.spoken_for[train.train] = route
        if not committed and (calling_on := self._calling_on(route)):
            return self._call_on(train, calling_on)
        # SWR 6.8.9: a shunt route that has lit holds its own points.
        is_lit = (
            route.kind == "shunt"
            and sight.notes.routes.get(route.id) == "locked"
            and troubles(sight, route) == {route.entry}
        )
        return (
            ([] if is_lit else secure(sight, train, route))
            or self._wait_for(train, route)
            or hand_over(
                sight,
                train,
                case.forms[0],
                [sight.station.yard.signals[SignalId(route.buttons[0])], *route.routing],
                route,
                authority_past(route.signal.kind),
            )
            or wave_on(sight, train, route)
        )

    def by_hand(self, train: TrainView, route: Route, form: str, requirement: Requirement) -> list[Advice]:
        """A road for which no signal can be had, though none has failed."""
        sight = self.sight
        self.spoken_for[train.train] = route
        signals = [] if form == FROM_UNSIGNALLED else [sight.station.yard.signals[SignalId(route.buttons[0])]]
        watching = Advice(say("Watch {train} pass {signal}.", train=train.train, signal=route.entry))
        return (
            secure(sight, train, route)
            or self._wait_for(train, route)
            or hand_over(sight, train, form, signals, route, requirement)
            or (wave_on(sight, train, route) if signals else [watching])
        )

    def on_to_obstructed(self, train: TrainView, route: Route) -> list[Advice]:
        """GR 5.09: by the calling-on signal if it works, and else on paper."""
        if self.is_off(route):
            return []
        if calling_on := self._calling_on(route):
            return self._call_on(train, calling_on)
        below = self.sight.station.routes_from[route.signal.calling_on] if route.signal.calling_on else []
        with_no_overlap = next((each for each in below if each.line is route.line), route)
        if not (
            self.sight.route_from(route.entry) or train.train in self.spoken_for
        ) and self.sight.is_barred(with_no_overlap):
            return [Advice(say("Wait until the road is free for {train}.", train=train.train))]
        return self.by_hand(train, with_no_overlap, ON_TO_OBSTRUCTED, OBSTRUCTED_LINE_AUTHORITY)

    def _wait_for(self, train: TrainView, route: Route) -> list[Advice]:
        if train.next_signal == route.buttons[0]:
            return []
        return [Advice(say("Wait for {train} to stop at {signal}.", train=train.train, signal=route.entry))]

    def _calling_on(self, route: Route) -> Route | None:
        below = route.signal.calling_on
        routes = self.sight.station.routes_from[below] if below else []
        usable = (each for each in routes if each.line is route.line and not troubles(self.sight, each))
        # Clamps mean that the other way has been begun.
        return None if self.sight.notes.clamped & set(route.points) else next(usable, None)

    def _call_on(self, train: TrainView, route: Route) -> list[Advice]:
        sight = self.sight
        self.spoken_for[train.train] = route
        steps = (
            see_line_clear(sight, route)
            or set_points(sight, route)
            or see_setting(sight, route)
            or sight.close_gates(list(route.gates), train.train, GATE_CLOSED_FOR_TRAIN)
        )
        if steps or sight.is_barred(route):
            return steps or [Advice(say("Wait for {signal} to clear.", signal=route.entry))]
        if not train.held:
            return [
                Advice(
                    say("Wait for {train} to stop at {signal}.", train=train.train, signal=route.buttons[0])
                )
            ]
        text = say("Call {train} on with {signal}.", train=train.train, signal=route.entry)
        return [Advice(text, Press(route.buttons), CALLING_ON_ONLY_IN_NEED)]
