"""`python -m app.translations.collect` brings hi.ts up to date with the source."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from app.base.errors import BadInput
from app.base.files import read_text
from app.translations.linguist import Translation, gaps, read_catalogue, write_catalogue
from app.translations.templates import all_templates

ROOT = Path(__file__).parents[2]
CATALOGUE = Path("app", "translations", "hi.ts")
# JSON can spell these, but XML cannot hold them.
_NOT_TEXT = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")

tool = typer.Typer(add_completion=False)


@tool.command()
def collect(
    missing: Annotated[
        bool, typer.Option("--missing", help="Print the unfinished texts as a JSON object.")
    ] = False,
    merge: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Take translations from such an object.")
    ] = None,
) -> None:
    """Add the source's new texts to hi.ts as unfinished, and drop those that are no longer used."""
    try:
        before = read_catalogue(ROOT / CATALOGUE)
        catalogue = {template: before.get(template, Translation()) for template in all_templates(ROOT)}
        if merge:
            catalogue |= _filled_in(merge, catalogue)
        write_catalogue(ROOT / CATALOGUE, catalogue)
    except BadInput as error:
        _print(str(error), err=True)
        raise typer.Exit(2) from None
    # A reworded text is a new one, and its old Hindi is the best start for it.
    for template in sorted(before.keys() - catalogue.keys()):
        _print(f"Dropped: {template} = {before[template].text}", err=True)
    unfinished = {template: each.text for template, each in sorted(catalogue.items()) if not each.finished}
    _print(f"{len(catalogue)} texts, {len(unfinished)} unfinished.", err=True)
    if missing:
        _print(json.dumps(unfinished, ensure_ascii=False, indent=2))


def _filled_in(path: Path, catalogue: Mapping[str, Translation]) -> dict[str, Translation]:
    """An empty value is one that the translator has not come to."""
    try:
        given = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise BadInput("this is not valid JSON: {why}", why=error.msg).at(path, error.lineno) from None
    if not isinstance(given, dict):
        raise BadInput('write one object, as --missing prints it: {{"English": "Hindi"}}').at(path)
    faults = [
        f"\n  {template!r}: {fault}"
        for template, text in given.items()
        if text != "" and (fault := _fault(template, text, catalogue))
    ]
    if faults:
        raise BadInput("nothing was merged:{faults}", faults="".join(faults)).at(path)
    return {
        template: replace(catalogue[template], text=text, finished=True)
        for template, text in given.items()
        if text
    }


def _fault(template: str, text: object, catalogue: Mapping[str, Translation]) -> str | None:
    if template not in catalogue:
        return "the source has no such text"
    if not isinstance(text, str) or not text.strip() or _NOT_TEXT.search(text):
        return "the translation must be plain text"
    try:
        return None if gaps(text) == gaps(template) else "the translation must have the same {gaps}"
    except ValueError:
        return "a brace is not paired"


def _print(text: str, err: bool = False) -> None:
    # As bytes: redirected on Windows, the output would be in a code page that has no Hindi.
    typer.echo(text.encode("utf-8", "backslashreplace"), err=err)


if __name__ == "__main__":
    tool()
