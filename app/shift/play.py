"""Plays a script on a shift."""

from collections.abc import Callable, Iterator
from typing import Any

from app.base.text import Text
from app.shift.commands import Command
from app.shift.observe import shown
from app.shift.parser import Show, Wait
from app.shift.script import Script
from app.shift.shift import Shift


def play(
    script: Script, shift: Shift, give: Callable[[Command], Text | None] | None = None
) -> Iterator[dict[str, Any]]:
    """Yields what `run` prints: the panel for each `show`, and each refusal."""
    for line, step in script:
        if isinstance(step, Wait):
            shift.wait(step.seconds)
        elif isinstance(step, Show):
            yield shown(shift.panel(), line, shift.now)
        elif reason := (give or shift.give)(step):
            yield {"line": line, "refused": str(reason)}
