"""Trials of the model Station Master. Each gives what went wrong, in words; nothing if all was well."""

from collections.abc import Collection
from datetime import datetime, timedelta
from pathlib import Path

from app.base.events import CommandRefused, GearMisbehaved, Logged, Spoken, TrainMoved
from app.base.talk.topics import Topic
from app.layout.opening import open_layout
from app.layout.timetables.timetable import DAY, parse_timetable
from app.shift.commands import RunTimetable
from app.shift.play import play
from app.shift.script import Script, parse_script
from app.training.drills.drill import Drill
from app.training.examiner.findings import Finding
from app.training.exercise import ExaminedShift, Exercise
from app.training.grading import grade
from app.training.lead_in import lead_in
from app.training.model.master import TO_ACT, ModelMaster
from app.training.safety.monitor import SafetyMonitor

NOBODY_AT_THE_DESK = 120  # seconds
LAST_TRAINS = 2 * 3600  # seconds for a train that is offered as the day ends


def _is_a_false_proceed(moment: int, log: list[Logged], held_for: float) -> bool:
    """A signal is stuck off and not yet covered. No interlocking can help that; the examiner times him."""
    # The monitor holds a signal's road for a while after it has gone back.
    is_stuck = False
    for each in log:
        match each.event:
            case GearMisbehaved(how="off") if each.time <= moment:
                is_stuck = True
            case Spoken(incoming=True, topic=Topic.COVER) if each.time + 1000 * held_for < moment:
                is_stuck = False
    return is_stuck


def _complaints(findings: Collection[Finding], master: ModelMaster, safety: SafetyMonitor) -> list[str]:
    refusals = (each.event for each in master.log if isinstance(each.event, CommandRefused))
    return [
        *(f"{each.time // 60_000} min: {each.done}" for each in findings),
        *(f"{each.command}: {each.reason}" for each in refusals),
        *(
            f"{each.time // 60_000} min: {each.text}"
            for each in safety.breaches
            if not _is_a_false_proceed(each.time, master.log, safety.settings.cancellation)
        ),
    ]


def work_drill(drill: Drill, pace: int = TO_ACT) -> list[str]:
    """He works it, and then his saved script is graded."""
    exercise = Exercise(drill)
    master, safety = ModelMaster(exercise, pace=pace), SafetyMonitor(exercise)
    master.work_until(exercise.ends)
    complaints = _complaints(exercise.finish().findings, master, safety)
    graded = grade(drill, parse_script(master.script(), drill.id, drill.station))
    return complaints or [f"graded: {each.done}" for each in graded.findings]


def take_over(drill: Drill, begun: Script) -> list[str]:
    """He comes to an empty desk. What fell overdue meanwhile is no fault of his."""
    exercise = Exercise(drill)
    safety = SafetyMonitor(exercise)
    for _ in play(begun, exercise):
        pass
    exercise.wait(NOBODY_AT_THE_DESK)
    master = ModelMaster(exercise)
    master.work_until(exercise.ends)
    findings = [each for each in exercise.finish().findings if each.grade not in ("lapse", "delay")]
    return _complaints(findings, master, safety)


def begin_at_failure(drill: Drill, pace: int = TO_ACT) -> list[str]:
    """He takes over where a trainee would, and must still be able to earn every mark."""
    if (lead := lead_in(drill)) is None:
        return ["it cannot begin at its failure"]
    exercise = Exercise(drill)
    safety = SafetyMonitor(exercise)
    for moment, command in lead.commands:
        exercise.run_until(moment)
        exercise.give(command)
    exercise.run_until(lead.hand_over.time)
    master = ModelMaster(exercise, pace=pace)
    master.work_until(exercise.ends)
    return _complaints(exercise.finish().findings, master, safety)


def work_day(layout: str, seed: int, hours: float = 24) -> list[str]:
    """The station's timetable, from a time of day that the seed picks."""
    station, timetable = open_layout(layout)
    services = parse_timetable(timetable, Path("timetable.csv"), station)
    shift = ExaminedShift(station, services, datetime(2026, 1, 5) + timedelta(minutes=seed * 433), seed)
    master, safety = ModelMaster(shift), SafetyMonitor(shift)
    shift.give(RunTimetable(True))
    master.work_until(round(hours * 3_600_000))
    shift.give(RunTimetable(False))
    master.work_until(shift.now + LAST_TRAINS * 1000)
    stranded = {each.train for each in shift.railway.workings()}
    if hours * 3600 >= DAY:
        moves = (each.event for each in master.log if isinstance(each.event, TrainMoved))
        stranded |= {each.train for each in services} - {
            each.train for each in moves if each.step in ("left", "stabled")
        }
    return _complaints(shift.examiner.findings, master, safety) + [
        f"{each} never left" for each in sorted(stranded)
    ]
