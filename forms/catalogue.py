"""The forms that the product knows: one for each file in `definitions/`."""

import re
import tomllib
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from forms.errors import FormError
from forms.form import Form
from forms.spelling import bare, tidy

if TYPE_CHECKING:
    from pydantic import TypeAdapter

VERSION = 1
DEFINITIONS = Path(__file__).parent / "definitions"
COMMON = DEFINITIONS / "common"


@cache
def all_forms() -> tuple[Form, ...]:
    """In the order of their numbers, so that a series such as the 912s stands together."""
    forms = map(read_form, DEFINITIONS.glob("*.toml"))
    return tuple(sorted(forms, key=lambda form: ([*map(int, re.findall(r"\d+", form.name))], form.name)))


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
    from pydantic import ValidationError

    written = _read(path)
    if isinstance(sections := written.get("sections"), list):
        written["sections"] = [_section(each, path) for each in sections]
    try:
        return _validator().validate_python({**written, "template": path.with_suffix(".html")})
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(str(step + 1 if isinstance(step, int) else step) for step in first["loc"])
        raise _broken(path, f"{place}: {first['msg']}" if place else first["msg"]) from None


@cache
def _validator() -> "TypeAdapter[Form]":
    from pydantic import TypeAdapter

    return TypeAdapter(Form)


def _section(written: object, path: Path) -> object:
    section = _completed(written, "sections", path)
    if isinstance(section, dict) and isinstance(fields := section.get("fields"), list):
        return section | {"fields": [_field(each, path) for each in fields]}
    return section


def _field(written: object, path: Path) -> object:
    entry = {"use": written} if isinstance(written, str) else written
    field = _completed(entry, "fields", path)
    if isinstance(entry, dict) and isinstance(field, dict) and "use" in entry:
        return {"name": entry["use"]} | field
    return field


def _completed(written: object, kind: str, path: Path) -> object:
    """`use` names a common section or field. The other keys beside it replace that one's own."""
    if not isinstance(written, dict) or "use" not in written:
        return written
    common, name = _common(kind), str(written["use"])
    if name in common:
        return common[name] | {key: value for key, value in written.items() if key != "use"}
    if kind == "fields":
        raise FormError(
            "{file}: there is no common field '{name}'. The common fields are: {fields}.",
            file=str(path),
            name=name,
            fields=", ".join(common),
        )
    raise FormError(
        "{file}: there is no common section '{name}'. The common sections are: {sections}.",
        file=str(path),
        name=name,
        sections=", ".join(common),
    )


@cache
def _common(kind: str) -> dict[str, Any]:
    return _read(COMMON / f"{kind}.toml")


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
