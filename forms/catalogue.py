"""The forms that the product knows: one for each file in `definitions/`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from forms.errors import FormError
from forms.form import Form
from forms.spelling import bare, tidy

VERSION = 1
DEFINITIONS = Path(__file__).parent / "definitions"
COMMON_SECTIONS = DEFINITIONS / "common" / "sections.toml"


@cache
def all_forms() -> tuple[Form, ...]:
    return tuple(read_form(path) for path in sorted(DEFINITIONS.glob("*.toml")))


def find_form(name: str) -> Form:
    for form in all_forms():
        if bare(form.name) == bare(name):
            return form
    raise FormError(
        "There is no form '{name}'. The forms are: {forms}.",
        name=tidy(name),
        forms=", ".join(form.name for form in all_forms()),
    )


def read_form(path: Path) -> Form:
    """A definition. Its template is the file beside it with the same name, ending in `.html`."""
    # Imported here because it is slow to load, and most runs never open a form.
    from pydantic import TypeAdapter, ValidationError

    written = _read(path)
    if isinstance(sections := written.get("sections"), list):
        written["sections"] = [_section(each, path) for each in sections]
    try:
        return TypeAdapter(Form).validate_python({**written, "template": path.with_suffix(".html")})
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(str(step + 1 if isinstance(step, int) else step) for step in first["loc"])
        raise _broken(path, f"{place}: {first['msg']}" if place else first["msg"]) from None


def _section(written: object, path: Path) -> object:
    if not isinstance(written, dict) or written.keys() != {"use"}:
        return written
    common, name = _read(COMMON_SECTIONS), str(written["use"])
    if name not in common:
        raise FormError(
            "{file}: there is no common section '{name}'. The common sections are: {sections}.",
            file=str(path),
            name=name,
            sections=", ".join(common),
        )
    return common[name]


def _read(path: Path) -> dict[str, Any]:
    try:
        written = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (OSError, ValueError) as error:
        raise _broken(path, str(error)) from None
    if written.pop("version", None) != VERSION:
        raise FormError(
            "{file}: this release reads only form definitions that say version = {version}.",
            file=str(path),
            version=VERSION,
        )
    return written


def _broken(path: Path, cause: str) -> FormError:
    return FormError("{file} is not a usable form definition: {cause}", file=str(path), cause=cause)
