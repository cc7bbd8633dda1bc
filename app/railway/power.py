"""The signalling supply: the mains, the battery that takes over from them, and the generator (SWR 4.3)."""

from app.base.clock import Timer
from app.interlocking.alarms import Alarm
from app.layout.buttons import POWER
from app.railway.faults import Faults
from app.railway.scene import Scene


class PowerSupply:
    def __init__(self, scene: Scene, faults: Faults) -> None:
        self.generator_running = False
        self.alarm = Alarm(POWER, scene.emit)
        self._scene, self._faults = scene, faults
        self._battery: Timer | None = None  # while it carries the load

    @property
    def mains_lost(self) -> bool:
        return self._faults.has(POWER, "supply")

    @property
    def is_dead(self) -> bool:
        return self._battery is not None and not self._battery.running

    def update(self) -> None:
        on_battery = self.mains_lost and not self.generator_running
        if on_battery and self._battery is None:
            self._battery = self._scene.clock.after(self._scene.settings.battery, lambda: None)
        elif self._battery is not None and not on_battery:
            self._battery.cancel()
            self._battery = None
        self.alarm.watch(["battery" if on_battery else "generator"] if self.mains_lost else [])
        if not on_battery:
            self.alarm.silence()
