"""Started by a double click, Windows gives the program nowhere to print. A failure is logged and shown.

It needs only the standard library, since Qt or any other library may be what has failed.
"""

import ctypes
import io
import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from pathlib import Path

from app.base.errors import BadInput
from app.base.text import language, set_language, tr

TOLD = 2  # the exit code after which app/packaging/launcher.nsi says nothing more
LONGEST_SHOWN = 600
ERROR_ICON, IN_FRONT = 0x10, 0x10000


class Unread(io.StringIO):
    """Stands in for standard error."""

    is_known = False  # a window has already told the user what is written here


def note_if_shown(error: BadInput) -> None:
    if isinstance(sys.stderr, Unread):
        sys.stderr.is_known = error.was_shown


def watched(start: Callable[[], int], arguments: Sequence[str]) -> int:
    cause = ""
    with redirect_stdout(io.StringIO()), redirect_stderr(Unread()) as errors:
        try:
            if start() == 0:
                return 0
        except Exception as error:
            sys.__excepthook__(type(error), error, error.__traceback__)
            cause = f"{type(error).__name__}: {error}"
    from app.office.error_log import log_text  # no good start need wait for it

    log = log_text(_folder(arguments), errors.getvalue())
    if not errors.is_known:
        show(_explanation(cause or errors.getvalue().strip(), log))
    return TOLD


def show(text: str) -> None:
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, "Station Master", ERROR_ICON | IN_FRONT)


def _explanation(cause: str, log: Path | None) -> str:
    """In both languages: it may have failed before learning which the user reads."""
    chosen, headings = language(), []
    for code in ("en", "hi"):
        set_language(code)
        with suppress(OSError, SyntaxError):  # the Hindi may be what is missing or damaged
            where = tr("The details are in {file}.", file=str(log)) if log else tr("No log could be written.")
            headings.append(tr("Station Master could not run.") + " " + where)
    set_language(chosen)
    return "\n\n".join([*headings, cause[-LONGEST_SHOWN:]])


def _folder(arguments: Sequence[str]) -> Path | None:
    words = [word for each in arguments for word in (each.split("=", 1) if each.startswith("-") else [each])]
    if "--data" in words[:-1]:
        return Path(words[words.index("--data") + 1])
    try:
        from app.office.folder import data_folder
    except ImportError:
        return None
    return data_folder(None)
