"""A form's template, filled in."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError

from forms.catalogue import COMMON
from forms.errors import FormError
from forms.form import Form
from forms.rows import captioned, is_struck, written_rows
from forms.words import digit_by_digit, in_words


def foil_html(form: Form, values: Mapping[str, str], foil: int) -> str:
    """One foil as rich text. It takes the values as written, so that a half-filled form can be shown."""
    filled = {name: blank.default for name, blank in form.fields.items()} | form.as_written(values)
    try:
        template = _environment(form.template.parent).get_template(form.template.name)
        return template.render(form=form, values=filled, foil=form.foils[foil])
    except TemplateError as error:
        line = f":{error.lineno}" if isinstance(error, TemplateSyntaxError) else ""
        raise FormError(
            "{file} is not a usable form template: {cause}", file=f"{form.template}{line}", cause=str(error)
        ) from None


def day_first(date: str) -> str:
    return re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", r"\3-\2-\1", date)


@cache
def _environment(folder: Path) -> Environment:
    environment = Environment(
        loader=FileSystemLoader([folder, COMMON], encoding="utf-8-sig"),
        autoescape=True,
        undefined=StrictUndefined,
    )
    environment.filters.update(day_first=day_first, digit_by_digit=digit_by_digit, in_words=in_words)
    environment.globals.update(captioned=captioned, is_struck=is_struck, written_rows=written_rows)
    return environment
