"""Commands for forms and registers. Storage and Qt are slow to import, so each loads them when it runs."""

from pathlib import Path
from typing import Annotated

import typer

from app.cli.options import Data, Lang, Out, format_of, warn
from app.cli.system import require_qt
from app.office.sheets import FORMATS
from app.rules.register_list import REGISTERS, find_register
from app.shift.parser import field_values, form_errors
from forms.catalogue import find_form


def form(
    name: Annotated[list[str], typer.Argument(metavar="NAME", help="Such as T/369(3b).")],
    out: Annotated[Path, typer.Option(metavar="FILE.pdf", help="The PDF to write.")],
    fields: Annotated[
        list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="Fill one field.")
    ] = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Fill one form outside a shift. Unless you set its serial, it takes the next and is stored."""
    # `--set a=1 b=2` leaves the later pairs among the arguments.
    pairs = [*(fields or []), *(word for word in name if "=" in word)]
    with form_errors():
        blank = find_form(" ".join(word for word in name if "=" not in word))
        values = blank.clean(field_values(pairs))
        require_qt(screen=False)
        from app.office.office import Office
        from forms.render import form_pdf

        if values.get("serial"):
            return form_pdf(blank, values, out)
        with Office(data) as office:
            # Drawn first, so that a form that cannot be written does not use up a serial number.
            drawn = values | {"serial": str(office.next_serial(blank.name))}
            form_pdf(blank, drawn, out)
            stored = office.issue_form(blank.name, values)
        return None if stored["serial"] == drawn["serial"] else form_pdf(blank, stored, out)


def register(
    name: Annotated[str, typer.Argument(metavar="NAME", help="One of: " + ", ".join(REGISTERS))],
    format: Annotated[str | None, typer.Option(metavar="csv|xlsx|pdf")] = None,
    out: Out = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Export a register."""
    chosen, book = format_of(format, out, FORMATS), find_register(name)
    if chosen == "pdf":
        require_qt(screen=False)
    from app.office.export import export_register
    from app.office.office import Office

    with Office(data) as office:
        warn(export_register(office, book.name, chosen, out))
