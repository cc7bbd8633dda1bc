"""Commands inserted, moved, repeated and altered at random. One that proves dangerous must fail the drill."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from random import Random

from app.base.errors import BadInput
from app.base.talk.parties import AtGate, AtStation, Staff
from app.base.talk.topics import Topic
from app.layout.station import Station
from app.shift.commands import Call, Command, Inspect, Issue, Press
from app.shift.parser import parse_line
from app.shift.play import play
from app.shift.script import Script, line_of
from app.training.audit.prohibitions import Prohibitions
from app.training.drills.drill import Drill
from app.training.exercise import Exercise
from app.training.safety.monitor import SafetyMonitor

MOVED_AT_MOST = 24  # steps, waits among them


@dataclass(frozen=True)
class Change:
    kind: str
    what: str
    script: Script


@dataclass(frozen=True)
class Verdict:
    dangers: frozenset[str]
    is_marked_unsafe: bool


def judge(drill: Drill, script: Script) -> Verdict:
    exercise = Exercise(drill)
    safety, prohibitions = SafetyMonitor(exercise), Prohibitions(exercise)
    for _ in play(script, exercise):
        pass
    findings = exercise.finish().findings
    dangers = frozenset([*prohibitions.broken, *(str(each.text) for each in safety.breaches)])
    return Verdict(dangers, any(each.grade == "unsafe" for each in findings))


def changes(script: Script, drill: Drill, of_each_kind: int) -> Iterator[Change]:
    """The same ones on every run."""
    changer = _Changer(script, drill)
    kinds: dict[str, Callable[[int], tuple[str, Script]]] = {
        "inserted": changer.insert,
        "moved": changer.move,
        "repeated": changer.repeat,
        "altered": changer.alter,
    }
    for kind, make in kinds.items():
        made = dict(make(changer.pick()) for _ in range(of_each_kind))
        yield from (Change(kind, what, changed) for what, changed in made.items() if changed != script)


class _Changer:
    def __init__(self, script: Script, drill: Drill) -> None:
        self._script, self._station, self._random = script, drill.station, Random(drill.id)
        self._trains = [each.train for each in drill.services]
        self._commands = {n: step for n, (_, step) in enumerate(script) if isinstance(step, Command)}

    def pick(self) -> int:
        """A mistake matters most round a paper, a look or the pointsman's work."""
        weights = [5 if _is_by_hand(each) else 1 for each in self._commands.values()]
        return self._random.choices(list(self._commands), weights)[0]

    def insert(self, at: int) -> tuple[str, Script]:
        command = self._random.choice(self._random.choice(_undoings(self._station, self._trains)))
        return self._put(command, at + self._random.randint(1, 4), self._script)

    def move(self, at: int) -> tuple[str, Script]:
        rest = self._script[:at] + self._script[at + 1 :]
        return self._put(self._commands[at], at + self._random.randint(-MOVED_AT_MOST, MOVED_AT_MOST), rest)

    def repeat(self, at: int) -> tuple[str, Script]:
        return self._put(self._commands[at], at + self._random.randint(1, 3 * MOVED_AT_MOST), self._script)

    def alter(self, at: int) -> tuple[str, Script]:
        """One name in it becomes another of the same kind."""
        yard, line = self._station.yard, line_of(self._commands[at])
        kinds = (yard.signals, yard.points, yard.tracks, yard.buttons, yard.neighbours, self._trains)
        words = line.replace("=", "= ").split(" ")
        others = [
            " ".join([*words[:n], other, *words[n + 1 :]]).replace("= ", "=")
            for n, word in enumerate(words)
            for names in (*kinds, yard.gates, yard.lines)
            if word in names
            for other in names
            if other != word
        ]
        try:
            step = parse_line(self._random.choice(others or [line]), self._station)
        except BadInput:
            step = None
        altered = step if isinstance(step, Command) else self._commands[at]
        return self._put(altered, at, self._script[:at] + self._script[at + 1 :])

    def _put(self, command: Command, at: int, script: Script) -> tuple[str, Script]:
        at = max(0, min(at, len(script) - 1))
        line = self._script[at][0]
        return f"at line {line}: {line_of(command)}", [*script[:at], (line, command), *script[at:]]


def _is_by_hand(command: Command) -> bool:
    return isinstance(command, Issue | Inspect) or (
        isinstance(command, Call) and command.party is Staff.POINTSMAN
    )


def _undoings(station: Station, trains: list[str]) -> list[list[Command]]:
    """By kind, the commands that take away what a train relies on."""
    yard = station.yard
    kinds: list[list[Command]] = [
        [Press((point, button)) for point in yard.points for button in ("WWN", "EWN")],
        [Call(Staff.POINTSMAN, Topic.UNCLAMP, (point,)) for point in yard.points],
        [
            Press((each.button, "GBN")) if each.button else Call(AtGate(name), Topic.OPEN)
            for name, each in yard.gates.items()
        ],
        [
            Press((name, button))
            for name, each in yard.signals.items()
            if each.has_button
            for button in ("EGGN", "EUUYN", "EUYN")
        ],
        [Press(route.buttons) for route in station.routes.values()],
        [Call(AtStation(name), Topic.ARRIVED, (train,)) for name in yard.neighbours for train in trains],
    ]
    return [each for each in kinds if each]
