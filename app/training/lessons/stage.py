"""The railway on which a lesson's scene is played. It keeps each command, so that a desk can follow it."""

from dataclasses import replace

from app.base.clock import milliseconds
from app.base.errors import Refused
from app.base.events import SiteReached
from app.base.text import Text, say
from app.layout.ids import PointId, SignalId, TrackId
from app.shift.commands import Command, Enter, Issue
from app.shift.parser import Wait
from app.shift.script import line_of
from app.training.drills.drill import Drill
from app.training.exercise import Exercise
from app.training.lessons.lesson import ModelWorks, Move
from app.training.model.advice import advise
from app.training.model.master import ModelMaster, with_number
from app.training.model.notebook import Notebook
from app.training.model.sight import Sight
from app.training.steps import is_the_step

LONGEST_VISIT = 1_800_000  # milliseconds


class Stage:
    def __init__(self, scene: Drill) -> None:
        self.scene, self.shift = scene, Exercise(scene, instructed=True)
        self._notes = Notebook(scene.station)
        self._model = ModelMaster(self.shift, self._notes)
        self.given = self._model.given

    def give(self, command: Command) -> Text | None:
        command = with_number(command, self.shift)
        self.given.append((self.shift.now, command))
        return self.shift.give(command)

    def wait_to_see(self) -> None:
        """He has gone out. Raises Refused if there is never anything to report."""
        shift = self.shift
        shift.run_until(
            min(shift.ends, shift.now + LONGEST_VISIT), lambda event: isinstance(event, SiteReached)
        )
        if (visit := shift.visit()) and not visit.has_seen:
            raise Refused("you have not seen {subject} yet", subject=visit.subject)

    def play(self, move: Move) -> None:
        """Raises Refused if it cannot be done."""
        shift = self.shift
        match move:
            case Wait(seconds):
                shift.wait(seconds)
            case ModelWorks(None, seconds):
                self._model.work_until(shift.now + milliseconds(seconds))
            case ModelWorks(Command() as wanted):
                if not self._model.work_until(
                    shift.ends, lambda _, advice: any(self.means(wanted, each.command) for each in advice[:1])
                ):
                    raise Refused("the model Station Master never comes to '{line}'", line=line_of(wanted))
            case Command() if reason := self.give(move):
                raise Refused("'{line}' is refused: {reason}", line=line_of(move), reason=reason)

    def means(self, wanted: Command, given: Command | None) -> bool:
        return is_the_step(wanted, given, self.shift)

    def in_full(self, wanted: Command) -> Command:
        """With the blanks that the lesson leaves out, filled as the model would fill them now."""
        if isinstance(wanted, Issue | Enter):
            self._model.work_until(self.shift.now)  # he brings his notebook up to date
            for advice in advise(Sight.of(self.shift, self._notes)):
                if isinstance(advice.command, Issue | Enter) and self.means(wanted, advice.command):
                    return replace(advice.command, values={**advice.command.values, **wanted.values})
        return wanted

    def fault_in(self, command: Command) -> Text | None:
        """What the examiner would say of it, found on a copy of the railway."""
        copy = Exercise(self.scene, instructed=True)
        for moment, each in self.given:
            copy.run_until(moment)
            copy.give(each)
        copy.run_until(self.shift.now)
        known = list(copy.examiner.findings)
        copy.give(command)
        found = next((each for each in copy.examiner.findings if each not in known), None)
        return say("{done} {should}", done=found.done, should=found.should) if found else None

    def state_of(self, gear: str) -> str:
        panel = self.shift.panel()
        if signal := panel.signals.get(SignalId(gear)):
            return signal.aspect
        if point := panel.points.get(PointId(gear)):
            return {"N": "normal", "R": "reverse"}[point.position] if point.detected else "flashing"
        return panel.tracks[TrackId(gear)]
