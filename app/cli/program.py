"""The command line as Typer reads it."""

from collections.abc import Mapping
from importlib import import_module
from typing import Annotated

import typer

from app.version import __version__


def _tell_version(asked: bool) -> None:
    if asked:
        print(f"stationmaster {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_tell_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def program_of(commands: Mapping[str, tuple[str, str]]) -> typer.Typer:
    program = typer.Typer(
        callback=_options,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        help="A trainer for Indian Railways Station Masters. With no command it opens the desk.",
    )
    for name, (module, function) in commands.items():
        command = getattr(import_module(f"app.cli.{module}"), function)
        if isinstance(command, typer.Typer):
            program.add_typer(command, name=name)
        else:
            program.command(name)(command)
    return program
