"""What the desk remembers between runs. Losing it loses no record, so a damaged file only means defaults."""

from contextlib import suppress
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, PrivateAttr, ValidationError

from app.base.errors import BadInput
from app.base.files import write_file

FILE = "preferences.json"
DrillMode = Literal["guided", "practice", "exam"]


class Preferences(BaseModel):
    format: Literal[1] = 1
    layout: str = ""
    language: str = "en"
    guide: bool = True
    sound: bool = True
    slow_for_calls: bool = True
    shapes: bool = False  # lamps are marked, for an eye that cannot tell red from green
    train_numbers: bool = True  # on the panel, except in an exam
    has_run: bool = False  # the first start brings in a train, as a lesson
    trainee: int | None = None
    mode: DrillMode = "guided"
    at_failure: bool = True  # the model works the routine before a drill's failure
    hurry: bool = True  # in a guided drill the clock runs fast while nothing is due
    places: dict[str, str] = {}  # of each window and divider, as Qt gives it, in hexadecimal

    _path: Path | None = PrivateAttr(None)

    @classmethod
    def load(cls, folder: Path) -> Self:
        try:
            preferences = cls.model_validate_json((folder / FILE).read_bytes())
        except (OSError, ValidationError):
            preferences = cls()
        preferences._path = folder / FILE
        return preferences

    def save(self) -> None:
        if self._path:
            with suppress(BadInput):
                write_file(self._path, self.model_dump_json(indent=1).encode())
