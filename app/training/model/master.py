"""The model Station Master at the desk: he looks, does the most pressing thing, and looks again."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from app.base.events import Logged
from app.railway.staff.telephone import NEXT_NUMBER
from app.shift.commands import Call, Command, Press
from app.shift.script import line_of
from app.shift.shift import Shift
from app.training.model.advice import advise
from app.training.model.notebook import Notebook
from app.training.model.sight import Advice, Sight

TO_ACT = 3_000  # milliseconds that each action takes him
TRIES_AGAIN_AFTER = 30_000
LOOKS_EVERY = 15_000
UNLESS_SOMETHING_HAPPENS = 45_000
WHEN_NOTHING_IS_NEAR = 120_000


def with_number(command: Command, shift: Shift) -> Command:
    """He reads the next private number off the sheet."""
    if isinstance(command, Call) and NEXT_NUMBER in command.details:
        number = str(shift.telephone.sheet.next)
        return replace(
            command, details=tuple(number if each == NEXT_NUMBER else each for each in command.details)
        )
    return command


class ModelMaster:
    """He keeps no plan, only the notebook, so he can take over at any moment."""

    def __init__(self, shift: Shift, notes: Notebook | None = None, pace: int = TO_ACT) -> None:
        self._shift, self._notes, self._pace = shift, notes or Notebook(shift.station), pace
        self._tried: dict[str, int] = {}
        self.log: list[Logged] = []
        self.given: list[tuple[int, Command]] = []

    def _is_worth_trying(self, command: Command | None) -> bool:
        """What has just been refused, or said to no effect, must not keep him from his other duties."""
        if command is None:
            return False
        tried = self._tried.get(line_of(command))
        return tried is None or self._shift.now - tried >= TRIES_AGAIN_AFTER

    def work_until(
        self, moment: int, stop_at: Callable[[Sight, Sequence[Advice]], bool] | None = None
    ) -> Sight | None:
        """`stop_at` is asked each time he looks. If it stops him, gives what he then saw."""
        shift = self._shift
        while shift.now < moment and not shift.scene.clock.stopped:
            began = shift.now
            self._read_log()
            sight = Sight.of(shift, self._notes)
            advice = advise(sight)
            if stop_at and stop_at(sight, advice):
                return sight
            if command := next(
                (each.command for each in advice if self._is_worth_trying(each.command)), None
            ):
                self.given.append((shift.now, with_number(command, shift)))
                if shift.give(self.given[-1][1]) or not isinstance(command, Press):
                    self._tried[line_of(command)] = shift.now
                shift.run_until(min(moment, shift.now + self._pace))
            elif advice or sight.failed or any(each.here for each in sight.trains):
                self._bide(moment, LOOKS_EVERY if advice else UNLESS_SOMETHING_HAPPENS)
            else:
                shift.run_until(min(moment, shift.now + WHEN_NOTHING_IS_NEAR), lambda _: True)
                shift.run_until(min(moment, -(-shift.now // 1000) * 1000 + 1000))
            if shift.now == began:
                break
        self._read_log()
        return None

    def _bide(self, moment: int, at_most: int) -> None:
        shift = self._shift
        moment = min(moment, shift.now + at_most)
        while shift.now < moment and not (shift.log or shift.scene.clock.stopped):
            began = shift.now
            shift.run_until(min(moment, began + LOOKS_EVERY))
            if shift.now == began:
                return

    def _read_log(self) -> None:
        log = self._shift.take_log()
        self._notes.read(log)
        self.log += log

    def script(self) -> str:
        lines, last = [], 0
        for moment, command in self.given:
            lines += [f"wait {(moment - last) / 1000:.3f}".rstrip("0").rstrip(".")] if moment > last else []
            lines.append(line_of(command))
            last = moment
        return "".join(line + "\n" for line in lines)
