"""The `stationmaster` command."""

import io
import os
import sys
from collections.abc import Callable, Sequence
from typing import Annotated

import typer

from app.base.errors import BadInput
from app.base.key_faults import KeyFault
from app.base.text import listed
from app.cli import benchmark, checking, desk, drills, editor, papers, stations
from app.version import __version__

program = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    help="A trainer for Indian Railways Station Masters. With no command it opens the desk.",
)
COMMANDS: dict[str, Callable[..., None]] = {
    "desk": desk.open_desk,
    "picture": desk.picture,
    "run": stations.run,
    "table": stations.table,
    "check": checking.check,
    "edit": editor.edit,
    "timetable": stations.timetable,
    "form": papers.form,
    "register": papers.register,
    "benchmark": benchmark.benchmark,
}
for _name, _command in COMMANDS.items():
    program.command(_name)(_command)

program.add_typer(drills.program, name="drill")
NAMES = (*COMMANDS, "drill")


def _tell_version(asked: bool) -> None:
    if asked:
        print(f"stationmaster {__version__}")
        raise typer.Exit


@program.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_tell_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


SHARED_OPTIONS = ("--data", "--lang")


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


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows code page has no Hindi
    try:
        program(
            with_command_first(sys.argv[1:] if arguments is None else arguments), prog_name="stationmaster"
        )
    except BadInput as error:
        print(error, *(error.others if isinstance(error, KeyFault) else ()), sep="\n", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except SystemExit as done:
        return int(done.code or 0)
    return 0
