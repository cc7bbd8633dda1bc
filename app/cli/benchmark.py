"""The `benchmark` command."""

import json
import os
import platform
from dataclasses import asdict
from typing import Annotated

import typer

from app.base.errors import BadInput
from app.base.text import listed, tr
from app.cli.options import Data, Lang
from app.cli.system import require_qt
from app.version import __version__


def benchmark(
    rows: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ROW]...",
            help="headless, drawing, outside, launch, picture, check, memory, size or registers.",
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    screen: Annotated[bool, typer.Option("--screen", help="Draw on the screen, not in memory.")] = False,
    yard: Annotated[
        str | None, typer.Option(metavar="LAYOUT", help="A large station, whose check is timed too.")
    ] = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Measure speed and memory against their targets. Takes some minutes, and stores nothing."""
    from app.benchmark.rows import ROWS, YARD, measure
    from app.layout.reader import find_layout

    chosen = [each.lower() for each in rows or ROWS]
    for row in chosen:
        if row not in ROWS:
            raise BadInput("{text} is not one of {names}", text=repr(row), names=listed(ROWS))
    if yard:
        os.environ[YARD] = str(find_layout(yard).resolve())
    require_qt(screen)
    computer = f"{platform.platform()}, {os.cpu_count()} CPU, Python {platform.python_version()}"
    if as_json:
        figures = [{"row": row, **asdict(each), "met": each.met} for row in chosen for each in measure(row)]
        print(json.dumps({"format": 1, "version": __version__, "computer": computer, "figures": figures}))
        return
    print(f"stationmaster {__version__}, {computer}")
    for row in chosen:
        print(f"\n{row}")
        for each in measure(row):
            value = f"{each.value:,.0f}" if each.value >= 100 else f"{round(each.value, 2):g}"
            target = (
                f"≤ {each.at_most:,}" if each.at_most else f"≥ {each.at_least:,}" if each.at_least else ""
            )
            verdict = {True: tr("met"), False: tr("missed"), None: ""}[each.met]
            print(f"  {each.name:<30}{value:>9} {each.unit:<4}{target:<11}{verdict}".rstrip(), flush=True)
