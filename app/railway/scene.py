"""What every part of the railway shares."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta

from app.base.clock import Clock
from app.base.events import Emit
from app.layout.settings import Settings
from app.layout.station import Station
from app.railway.weather import Weather


@dataclass(frozen=True)
class Scene:
    station: Station
    clock: Clock
    emit: Emit
    started: datetime
    seed: int
    weather: Weather = field(default_factory=Weather)

    @property
    def is_night(self) -> bool:
        if self.weather.light != "clock":
            return self.weather.light == "night"
        now = self.time_at(self.clock.now)
        return not self.settings.dawn <= now.hour + now.minute / 60 < self.settings.dusk

    @property
    def by_lamp(self) -> bool:
        """Lamps take the place of flags and boards."""
        return self.is_night or self.weather.fog

    @property
    def settings(self) -> Settings:
        return self.station.settings

    def time_at(self, moment: int) -> datetime:
        return self.started + timedelta(milliseconds=moment)

    def time_now(self) -> str:
        now = self.time_at(self.clock.now)
        return f"{now.hour:02}:{now.minute:02}"
