"""What the trials covered, and what they found."""

from dataclasses import dataclass, field

from app.base.text import Text, say, tr
from app.layout.ids import Node, RouteId
from app.layout.route import Route
from app.shift.parser import FORMAT
from app.training.check.trial import Trial


@dataclass(frozen=True)
class Failure:
    text: Text
    routes: tuple[RouteId, ...]
    place: Node  # of the first route's signal
    steps: tuple[str, ...]

    @property
    def script(self) -> str:
        """For `run` and `picture --script`. It ends with the panel as it should not be."""
        return "\n".join((f"# {self.text}", f"format {FORMAT}", *self.steps, "show", ""))


@dataclass
class Report:
    routes: int
    faults: int  # each way in which each piece of gear can fail, and a vehicle on each section
    failures: list[Failure] = field(default_factory=list)
    cleared: int = 0  # routes whose signal came off
    pairs: int = 0
    together: int = 0  # pairs whose signals were both off
    faulted: int = 0
    faulted_first: int = 0
    attempts: int = 0
    complete: bool = False

    def fail(self, text: Text, trial: Trial, *routes: Route) -> None:
        """One slip in a table shows in many trials; the first stands for them all."""
        if self._is_new(text):
            names = tuple(route.id for route in routes)
            self.failures.append(Failure(text, names, routes[0].signal.at, trial.script))

    def _is_new(self, text: Text) -> bool:
        return all(each.text != text for each in self.failures)

    def add(self, later: "Report") -> None:
        self.failures += [each for each in later.failures if self._is_new(each.text)]
        self.pairs += later.pairs
        self.together += later.together
        self.faulted += later.faulted
        self.faulted_first += later.faulted_first
        self.attempts += later.attempts

    def coverage(self) -> list[str]:
        lines = [
            say(
                "Routes set alone, with the signal off: {done} of {all}.", done=self.cleared, all=self.routes
            ),
            say(
                "Ordered pairs of routes: {done} of {all}; in {together} both signals were off together.",
                done=self.pairs,
                all=self.routes * (self.routes - 1),
                together=self.together,
            ),
            say(
                "Routes with one fault: {done} of {all} ({routes} routes, {faults} faults, with a vehicle "
                "on each section). Each arose with the signal off; if it went back, it was pressed again.",
                done=self.faulted,
                all=self.routes * self.faults,
                routes=self.routes,
                faults=self.faults,
            ),
            say(
                "Routes set with a fault of one of their points or its section already there: {done}.",
                done=self.faulted_first,
            ),
            say("Attempts to move a point or open a gate with a signal off: {done}.", done=self.attempts),
            say(
                "Not covered: moving trains, cancelling and release, three routes or two faults at once, "
                "wrong-side failures, knobs, crank handles and block working."
            ),
        ]
        stopped = [] if self.complete else [tr("The check was stopped before its end.")]
        return [*stopped, *map(str, lines)]
