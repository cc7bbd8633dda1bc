"""The `edit` command."""

from typing import Annotated

import typer

from app.cli.options import Data, Lang
from app.cli.system import require_qt
from app.layout.reader import find_layout
from app.office.folder import data_folder
from app.office.preferences import Preferences


def edit(
    layout: Annotated[
        str | None, typer.Argument(metavar="[LAYOUT]", help="A new station, if not given.")
    ] = None,
    data: Data = None,
    lang: Lang = None,
) -> None:
    """Draw a station, or change one."""
    from app.layout.drafting.keeping import LayoutOnDisk  # no other command needs tomlkit

    path = LayoutOnDisk(find_layout(layout)).path if layout else None
    preferences = Preferences.load(data_folder(data))
    preferences.language = (lang or preferences.language).lower()
    require_qt(screen=True)
    from app.ui.shell.editor_program import run_editor

    run_editor(path, data_folder(data), preferences)
