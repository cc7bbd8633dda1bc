"""The `drill` commands."""

import json
import re
from pathlib import Path
from typing import Annotated

import typer

from app.base.events import FormIssued
from app.base.files import make_folder, read_text
from app.base.text import listed, tr
from app.cli.options import Data, Lang, write_text
from app.cli.system import require_qt
from app.layout.timetables.timetable import clock_face
from app.shift.parser import form_errors
from app.training import grading
from app.training.drills.catalogue import course, drills_of, find_drill
from app.training.drills.drill import Drill
from app.training.drills.timing import seconds_of
from app.training.drills.variants import LAST_VARIANT, vary
from app.training.examiner.findings import Result
from forms.catalogue import find_form

program = typer.Typer(help="List, demonstrate and grade drills.", rich_markup_mode=None)
Id = Annotated[str, typer.Argument(metavar="ID", help="As `drill list` gives it, or a drill file's path.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Variant = Annotated[
    int | None,
    typer.Option(
        metavar="N", min=0, max=LAST_VARIANT, help="As an exam varies it. The same N gives the same paper."
    ),
]


@program.command("list")
def list_drills(
    layout: Annotated[str | None, typer.Argument(metavar="[LAYOUT]")] = None,
    as_json: Json = False,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """The course; or one station's drills, the generated ones included."""
    drills = drills_of(layout) if layout else course()
    if as_json:
        print(
            json.dumps([{"id": each.id, "layout": each.layout, "title": str(each.title)} for each in drills])
        )
    else:
        print("\n".join(f"{each.id:<34} {each.title}" for each in drills))


@program.command()
def demo(
    name: Id,
    as_json: Json = False,
    variant: Variant = None,
    script_out: Annotated[Path | None, typer.Option(metavar="FILE", help="Save the commands given.")] = None,
    forms_out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Save the forms issued, as PDF.")
    ] = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """The model Station Master works a drill."""
    drill = _find(name, variant)
    shown = grading.demonstrate(drill)
    if script_out:
        write_text(shown.script.rstrip("\n"), script_out)
    if forms_out:
        _save_forms(shown.forms, forms_out)
    _print(drill, shown.result, as_json)


@program.command()
def grade(
    name: Id,
    script: Annotated[Path, typer.Argument(metavar="SCRIPT")],
    as_json: Json = False,
    variant: Variant = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Grade a script as that drill's trainee."""
    drill = _find(name, variant)
    attempt = grading.parse_attempt(read_text(script), script, drill.station)
    _print(drill, grading.grade(drill, attempt), as_json)


def _find(name: str, variant: int | None) -> Drill:
    drill = find_drill(name)
    return drill if variant is None else vary(drill, variant)


def _save_forms(forms: list[FormIssued], folder: Path) -> None:
    make_folder(folder)
    if not forms:
        return
    require_qt(screen=False)
    from forms.render import form_pdf

    for number, issued in enumerate(forms, 1):
        serial = sum(each.form == issued.form for each in forms[:number])
        name = re.sub(r"\W", "", issued.form) + "-" + re.sub(r"\W", "", issued.handed_to)
        with form_errors():
            form_pdf(
                find_form(issued.form),
                {**issued.values, "serial": str(serial)},
                folder / f"{number:02}-{name}.pdf",
            )


def _print(drill: Drill, result: Result, as_json: bool) -> None:
    if as_json:
        print(json.dumps(result.as_json()))
        return
    verdict = tr("passed") if result.passed else tr("not passed")
    print(
        tr("{title}: {score} out of 100, {verdict}", title=drill.title, score=result.score, verdict=verdict)
    )
    for finding in result.findings:
        minute = (seconds_of(drill.start) + finding.time // 1000) // 60 * 60
        print(f"{clock_face(minute)}  {finding.rule}: {finding.text}")
    if result.forms:
        print(tr("Forms issued: {forms}", forms=listed(result.forms)))
