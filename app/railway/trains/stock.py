"""How each type of train performs. The figures are typical, not those of any one rake."""

from dataclasses import dataclass

from app.base.text import Text, say
from app.layout.timetables.timetable import LENGTHS, TrainType

KMH = 1 / 3.6  # in metres a second


@dataclass(frozen=True)
class Stock:
    label: Text
    length: float  # metres
    top_speed: float  # km/h
    acceleration: float  # m/s²
    braking: float
    calls_at_halts: bool = False

    @property
    def emergency_braking(self) -> float:
        return 1.6 * self.braking


STOCK: dict[TrainType, Stock] = {
    "passenger": Stock(say("passenger"), LENGTHS["passenger"], 90, 0.35, 0.5, calls_at_halts=True),
    "express": Stock(say("express"), LENGTHS["express"], 110, 0.3, 0.5),
    "goods": Stock(say("goods"), LENGTHS["goods"], 65, 0.12, 0.25),
    "emu": Stock(say("EMU"), LENGTHS["emu"], 100, 0.55, 0.7, calls_at_halts=True),
    "engine": Stock(say("light engine"), LENGTHS["engine"], 90, 0.6, 0.7),
}
ENGINE = STOCK["engine"].length
