"""Line blocks, the power supply and the fog signalmen."""

from collections.abc import Iterator

from app.base.events import Event, RouteChanged, Spoken, TrainMoved
from app.base.text import say
from app.layout.ids import LineId, RouteId
from app.training.examiner.monitor import Bench, Monitor, Owed
from app.training.examiner.papers import road_from

BLOCKING = "SWR 7"


class LineBlocks(Monitor):
    def __init__(self, bench: Bench) -> None:
        super().__init__(bench)
        self._opened: set[LineId] = set()

    def hear(self, event: Event) -> None:
        works = self.bench.railway.works
        match event:
            case Spoken("control", True, _, "blocked", line) if self._is_in_use(LineId(line)):
                done = say("You blocked line {line} with a train on it, or signalled into it.", line=line)
                self.find("unsafe", BLOCKING, done, say("Men go to work on your word. See it clear first."))
            case Spoken("control", True, _, "unblocked", line):
                self._opened.add(LineId(line))
            case RouteChanged(route, "called") if into := self.bench.station.routes[RouteId(route)].line:
                self._check_open(into.id)
            case TrainMoved(_, "arrived", line) if works.is_blocked(line):
                self._check_open(line)

    def _check_open(self, line: str) -> None:
        if self.bench.railway.works.is_blocked(line):
            done = say("You let a train toward line {line}, which was blocked.", line=line)
            self.find(
                "unsafe", BLOCKING, done, say("Keep collars on its buttons until the block is removed.")
            )

    def _is_in_use(self, line: LineId) -> bool:
        bench = self.bench
        signalled = (lock.route.line for lock in bench.railway.interlocking.locking if lock.sections)
        return any(each and each.id == line for each in signalled) or any(
            map(bench.outdoors.occupancy.is_occupied, bench.yard.lines[line].tracks)
        )

    def owed(self) -> Iterator[Owed]:
        bench, collars = self.bench, self.bench.railway.panel.collars
        for line, state in bench.railway.works.line_blocks.items():
            if state == "asked":
                if not (self._is_in_use(line) or bench.is_cut_off):
                    done = say("Line {line} was clear, and the engineers did not get it.", line=line)
                    yield Owed(
                        (line, state),
                        900,
                        "serious",
                        BLOCKING,
                        done,
                        say("Block it, under private numbers with Control."),
                    )
                continue
            if state == "finished" and not bench.is_cut_off:
                done = say("The block on line {line} was not removed.", line=line)
                yield Owed(
                    (line, state),
                    600,
                    "lapse",
                    BLOCKING,
                    done,
                    say("Remove it, under private numbers with Control."),
                )
            for button in bench.station.buttons_into(line):
                if button not in collars and state == "at_work":
                    done = say(
                        "{button} had no collar while line {line} was blocked.", button=button, line=line
                    )
                    yield Owed(
                        (button, "on"),
                        60,
                        "serious",
                        BLOCKING,
                        done,
                        say("A collar keeps you from forgetting the men."),
                    )
            yield from self._points(line)
        self._opened = {line for line in self._opened if collars & set(bench.station.buttons_into(line))}
        for line in sorted(self._opened - bench.railway.works.line_blocks.keys()):
            done = say("A collar was left on line {line}.", line=line)
            yield Owed(
                (line, "off"),
                300,
                "lapse",
                BLOCKING,
                done,
                say("Take the collars off once the block is removed."),
            )

    def _points(self, line: LineId) -> Iterator[Owed]:
        bench = self.bench
        for section in bench.station.block_sections.values():
            route = road_from(bench, section.home) if section.home else None
            if route and route.line and route.line.id == line and bench.all_is_well and not bench.journeys:
                done = say("The points from {signal} were left set for the blocked line.", signal=route.entry)
                yield Owed(
                    (route.entry, line), 120, "lapse", "GR 3.38", done, say("Set them for a clear line.")
                )


class Power(Monitor):
    def owed(self) -> Iterator[Owed]:
        power = self.bench.outdoors.power
        if power.mains_lost and not power.generator_running:
            done = say("The signals were left on the battery.")
            yield Owed("start", 420, "serious", "SWR 4.3", done, say("Have the generator started at once."))
        elif power.generator_running and not power.mains_lost:
            done = say("The generator was left running.")
            yield Owed("stop", 900, "lapse", "SWR 4.3", done, say("Have it stopped when the supply is back."))


class FogSignalmen(Monitor):
    def owed(self) -> Iterator[Owed]:
        bench = self.bench
        wanted = bench.shift.scene.weather.fog and bench.station.has_absolute_block
        if wanted and not bench.railway.works.fog_signalmen_out:
            done = say("There was fog, and no detonators were placed.")
            yield Owed("out", 600, "serious", "SWR 12", done, say("Send the fog signalmen out."))
        elif bench.railway.works.fog_signalmen_out and not wanted:
            done = say("The fog signalmen were left out in clear weather.")
            yield Owed("in", 900, "lapse", "SWR 12", done, say("Call them in."))
