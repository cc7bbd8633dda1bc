"""Where the records are kept. Apart from the rest of the office, so that asking does not load SQLAlchemy."""

import sys
from pathlib import Path

from platformdirs import user_data_path

# In the folder of the Windows package, beside the folder that holds its Python.
LAUNCHER, PORTABLE_MARK = "Station Master.exe", "portable.txt"


def package_folder() -> Path:
    return Path(sys.executable).parent.parent


def data_folder(data: Path | None) -> Path:
    if data is not None:
        return data
    if (package_folder() / PORTABLE_MARK).is_file():
        return package_folder() / "records"
    return user_data_path("stationmaster", appauthor=False)
