"""Where the records are kept. Apart from the rest of the office, so that asking does not load SQLAlchemy."""

from pathlib import Path

from platformdirs import user_data_path


def data_folder(data: Path | None) -> Path:
    return user_data_path("stationmaster", appauthor=False) if data is None else data
