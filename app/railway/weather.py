"""What a loco pilot can see by."""

from dataclasses import dataclass
from typing import Literal

Light = Literal["day", "night", "clock"]


@dataclass
class Weather:
    fog: bool = False
    light: Light = "clock"
