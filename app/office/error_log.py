"""The log of unexpected errors, for whoever has to mend the program."""

import platform
import traceback
from datetime import datetime
from pathlib import Path
from tempfile import gettempdir

from app.version import __version__

FILE = "stationmaster-errors.log"
LARGEST = 1_000_000  # bytes; one older log is kept


def log_error(folder: Path, error: BaseException) -> Path | None:
    return log_text(folder, "".join(traceback.format_exception(error)))


def log_text(folder: Path | None, text: str) -> Path | None:
    """Where it was written: in the data folder, or failing that with the temporary files."""
    heading = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S} stationmaster {__version__}, "
        f"Python {platform.python_version()}, {platform.platform()}"
    )
    for place in (folder, None):
        try:
            log = (place or Path(gettempdir())) / FILE
            log.parent.mkdir(parents=True, exist_ok=True)
            if log.exists() and log.stat().st_size > LARGEST:
                log.replace(log.with_suffix(".old"))
            with log.open("a", encoding="utf-8", errors="backslashreplace") as file:
                print(heading, text, sep="\n", file=file)
        except OSError:
            continue
        return log
    return None
