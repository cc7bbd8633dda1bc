"""Runs script text on a shift, and looks at the panel.

desk = Desk("key in; arrange gate 22 closed; press S12 L2; wait 6")
assert desk.signals["S12"] == "yellow"
assert "locked" in desk.refused("press 24 WWN")
"""

from datetime import datetime
from functools import cache, partial
from pathlib import Path

from app.base.events import Incident, TrainMoved
from app.layout.reader import find_layout, parse_station
from app.shift.observe import shown
from app.shift.play import play
from app.shift.script import parse_script
from app.shift.shift import Shift

STARTED = datetime(2025, 1, 6, 10)


@cache
def station_from(text):
    return parse_station(text, Path("test.toml"))


def shipped(name, *changes, more=""):
    """A station, or a variant: each change is (old text, new text), and `more` is added at the end."""
    text = find_layout(name).read_text(encoding="utf-8")
    for old, new in changes:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return station_from(text + more)


katra, nilgaon, tarakund = (partial(shipped, name) for name in ("katra", "nilgaon", "tarakund"))


class Desk:
    """A semicolon, like a new line, ends a command."""

    def __init__(self, script="", station=None, services=()):
        self.shift = Shift(station or katra(), services, STARTED)
        self.do(script)

    def attempt(self, script):
        """The reason for each line that is refused."""
        steps = parse_script(script.replace(";", "\n"), "script", self.shift.station)
        return [line["refused"] for line in play(steps, self.shift) if "refused" in line]

    def do(self, script):
        """Every line must be accepted."""
        refusals = self.attempt(script)
        assert not refusals, f"{script}: {refusals}"
        return self

    def refused(self, line):
        """The reason. The line must be refused, and must change nothing on the panel."""
        before = self.panel
        refusals = self.attempt(line)
        assert refusals, f"{line}: accepted"
        assert self.panel == before, f"{line}: refused, yet the panel changed"
        return refusals[0]

    def until(self, condition, within=3600):
        """Time passes, event by event, until `condition()` holds."""
        end = self.shift.now + within * 1000
        while not condition():
            due = self.shift.scene.clock.next_due
            assert due is not None and due <= end, "it never happened"
            self.shift.run_until(due)
        return self

    def until_train(self, train, step, place=None):
        """Until the train has `entered`, `stopped`, `started`, `passed`, `arrived` or `left`."""
        return self.until(lambda: self.moves(train, step, place))

    def events(self, kind):
        return [each.event for each in self.shift.log if isinstance(each.event, kind)]

    def moves(self, train, step, place=None):
        """The time in seconds and the speed in km/h of each such move so far."""
        return [
            (each.time / 1000, each.event.speed)
            for each in self.shift.log
            if isinstance(each.event, TrainMoved)
            and (each.event.train, each.event.step) == (train, step)
            and place in (None, each.event.place)
        ]

    def strips(self, colour):
        return {track for track, strip in self.tracks.items() if strip == colour}

    @property
    def incidents(self):
        return [each.kind for each in self.events(Incident)]

    @property
    def now(self):
        return self.shift.now / 1000

    @property
    def panel(self):
        return self.shift.panel()

    # These five are as `show` prints them.

    @property
    def signals(self):
        return self._shown("signals")

    @property
    def markers(self):
        return self._shown("markers")

    @property
    def tracks(self):
        return self._shown("tracks")

    @property
    def points(self):
        return self._shown("points")

    @property
    def counters(self):
        return self._shown("counters")

    def _shown(self, part):
        return shown(self.panel, 0, self.shift.now)[part]
