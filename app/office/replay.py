"""Gives a stored shift's commands again, and tells whether the same things happen."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from app.base.errors import BadInput
from app.base.events import Logged
from app.shift.commands import Command
from app.shift.parser import parse_line
from app.shift.shift import Shift

# These only repeat a stored command, in the spelling of the release that stored them.
_ECHOES = {("CommandRefused", "command"), ("FormIssued", "values"), ("EntryWritten", "values")}


def replay(shift: Shift, lines: Sequence[tuple[int, str]]) -> list[tuple[int, Command]]:
    """Raises BadInput for a line that this release cannot read."""
    commands = []
    for moment, line in lines:
        shift.run_until(moment)
        command = parse_line(line, shift.station)
        if not isinstance(command, Command):
            raise BadInput("{line} is not a command", line=line)
        shift.give(command)
        commands.append((moment, command))
    return commands


def same_events(log: Sequence[Logged], stored: Sequence[tuple[int, Mapping[str, Any]]]) -> bool:
    """Their wording may differ, and either release may have fields that the other lacks."""
    return len(log) == len(stored) and all(
        each.time == time and _same_facts(json.loads(json.dumps(each.event.as_json())), event)
        for each, (time, event) in zip(log, stored, strict=True)
    )


def _same_facts(now: Mapping[str, Any], then: Mapping[str, Any]) -> bool:
    return all(
        now[name] == then[name] or _is_wording(then[name]) or (then["event"], name) in _ECHOES
        for name in now.keys() & then.keys()
    )


def _is_wording(value: Any) -> bool:
    """A stored `Text` or `Name`, or several."""
    if isinstance(value, list):
        return bool(value) and all(map(_is_wording, value))
    return isinstance(value, dict) and value.keys() in ({"template", "values"}, {"en", "hi"})
