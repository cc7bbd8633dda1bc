"""The `stationmaster` command."""

import gc
import sys
from collections.abc import Sequence
from pathlib import Path

from app.base.errors import BadInput
from app.base.key_faults import KeyFault
from app.base.text import listed
from app.cli.no_console import note_if_shown
from app.cli.streams import finish_output, prepare_streams

# Each command's module and function. Only that of the command given is loaded.
COMMANDS = {
    "desk": ("desk", "open_desk"),
    "picture": ("desk", "picture"),
    "run": ("stations", "run"),
    "table": ("stations", "table"),
    "check": ("checking", "check"),
    "edit": ("editor", "edit"),
    "timetable": ("stations", "timetable"),
    "form": ("papers", "form"),
    "register": ("papers", "register"),
    "benchmark": ("benchmark", "benchmark"),
    "drill": ("drills", "program"),
}
NAMES = tuple(COMMANDS)
SHARED_OPTIONS = ("--data", "--lang")
YOUNG_OBJECTS = 20_000  # between searches for cycles; a shift makes many small objects, and few cycles


def with_command_first(arguments: Sequence[str]) -> list[str]:
    """`--data DIR run ...` is `run --data DIR ...`, and no command at all is `desk`."""
    rest = list(arguments)
    options: list[str] = []
    while rest and rest[0].partition("=")[0] in SHARED_OPTIONS:
        taken = 1 if "=" in rest[0] else 2
        options, rest = options + rest[:taken], rest[taken:]
    if rest[:1] in (["--help"], ["--version"]):
        return rest
    if len(rest) > 1 and rest[0].lower() not in NAMES and not any(each.startswith("-") for each in rest[:2]):
        raise BadInput(
            "there is no command '{word}'; use one of: {names}", word=rest[0][:40], names=listed(NAMES)
        )
    command = [rest.pop(0).lower()] if rest and rest[0].lower() in NAMES else ["desk"]
    return command + rest + options


def _run(words: list[str]) -> None:
    gc.set_threshold(YOUNG_OBJECTS)
    if words[0] in ("desk", "picture"):
        gc.disable()  # until the desk is up: loading makes no rubbish, and looking for some is slow
    if words[0] == "desk":
        # The everyday start, from run.py or an icon, need not wait for Typer.
        *layout, data = [*words[1:-2], words[-1]] if words[-2:-1] == ["--data"] else [*words[1:], ""]
        if len(layout) <= 1 and not any(each.startswith("-") for each in layout):
            from app.cli.starting import start_desk

            start_desk(next(iter(layout), None), Path(data) if data else None)
            return
    from app.cli.program import program_of

    wanted = {name: place for name, place in COMMANDS.items() if words[0] in (name, "--help")}
    program_of(wanted)(words, prog_name="stationmaster")


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        _run(with_command_first(sys.argv[1:] if arguments is None else arguments))
    except BadInput as error:
        print(error, *(error.others if isinstance(error, KeyFault) else ()), sep="\n", file=sys.stderr)
        note_if_shown(error)
        return 2
    except BrokenPipeError:
        pass  # whoever was reading has had enough
    except SystemExit as done:
        return int(done.code or 0)
    finally:
        gc.enable()
        finish_output()
    return 0
