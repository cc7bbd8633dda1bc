"""A trial of one exam paper: the model must work it faultlessly, and it must ask what its drill asks."""

from app.base.events import FaultChanged, FormIssued
from app.rules.authorities import INTACT, TICKETS
from app.shift.commands import Enter
from app.training.audit.trials import work_drill
from app.training.drills.drill import Drill
from app.training.exercise import Exercise
from app.training.model.master import ModelMaster


def duties(drill: Drill) -> set[str]:
    """The faults that came, and the forms and registers that the model needed."""
    exercise = Exercise(drill)
    master = ModelMaster(exercise)
    master.work_until(exercise.ends)
    found = {f"{each.register} register" for _, each in master.given if isinstance(each, Enter)}
    for logged in master.log:
        match logged.event:
            case FormIssued(form=form) if form != INTACT:  # that goes with one end's block instrument
                found.add("line clear ticket" if form in TICKETS.values() else form)
            case FaultChanged(how=str(how)):
                found.add(f"fault {how}")
    return found


def work_paper(paper: Drill, asked: set[str]) -> list[str]:
    """`asked` holds the duties of the drill as written. A paper may bring more."""
    return work_drill(paper) + [f"it has no {each}" for each in sorted(asked - duties(paper))]
