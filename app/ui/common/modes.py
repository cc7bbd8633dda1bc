"""What each mode gives the trainee."""

from dataclasses import dataclass

from app.base.text import Text, say
from app.office.preferences import DrillMode


@dataclass(frozen=True)
class Mode:
    name: Text
    about: Text
    guide: bool = False  # always on
    hints: bool = False  # on request
    fills: bool = False  # forms and register entries open filled in
    helps: bool = True  # reasons, explanations, Fill buttons, the model and the instructor's menu
    is_lesson: bool = False  # the lesson keeps the clock and sets the scene, and nothing is marked


MODES = {
    "guided": Mode(
        say("Guided"),
        say(
            "Each duty comes with its reason, and the click if you ask. Forms are filled in for you to sign."
        ),
        guide=True,
        fills=True,
    ),
    "practice": Mode(
        say("Practice"), say("You work alone, and ask for a hint when you need one."), hints=True
    ),
    "exam": Mode(say("Exam"), say("No hints, no reasons for refusals, and blank forms."), helps=False),
    "free": Mode(say("Free shift"), say("The station's timetable runs for as long as you like.")),
}
DRILL_MODES: tuple[DrillMode, ...] = ("guided", "practice", "exam")
