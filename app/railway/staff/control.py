"""The section controller, who works from the timetable."""

from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import Text, say
from app.layout.ids import LineId
from app.layout.passages import passages_of
from app.railway.private_numbers import PrivateNumberSheet
from app.railway.railway import Railway
from app.railway.staff.person import Person
from app.railway.trains.train import Working

TRAINS_FORETOLD = 3


class Control(Person):
    def __init__(self, railway: Railway) -> None:
        super().__init__(Staff.CONTROL, railway)
        self._sheet = PrivateNumberSheet(str(self.party), railway.scene.seed)

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        neighbours = self._scene.station.yard.neighbours
        if topic == Topic.REPORT and self._railway.outdoors.section_has_failed(details[0]):
            number = self._sheet.take()
            text = say(
                "Treat it as a prolonged failure, and suspend automatic working. Private number {number}.",
                number=number,
            )
            self._say(text, Topic.PROLONGED, details[0], number)
        elif topic == Topic.RESTORE and any(
            self._railway.outdoors.section_has_failed(name) for name in neighbours
        ):
            self._say(say("Not before the maintainer's written memo."))
        elif topic == Topic.RESTORE:
            number = self._sheet.take()
            self._say(
                say("You may restore it. Private number {number}.", number=number), Topic.RESTORE, "", number
            )
        elif topic == Topic.REPORT:
            self._say(say("Failure of {gear} noted at {time}.", gear=details[0], time=self._scene.time_now()))
        elif topic == Topic.BLOCK:
            self._block(LineId(details[0]))
        elif topic == Topic.UNBLOCK:
            self._unblock(LineId(details[0]))
        elif topic in (Topic.DISABLED, Topic.TOO_FAST, Topic.OVERDUE, Topic.DISCONNECTED):
            self._say(say("Noted at {time}.", time=self._scene.time_now()))
        elif topic == Topic.ASK:
            working = next((each for each in self._railway.workings() if each.train == details[0]), None)
            text = self._orders(working) if working else say("I know of no train {train}.", train=details[0])
            self._say(text, Topic.ORDERS, details[0])
        else:
            coming = [
                each for each in self._railway.workings() if each.train not in self._railway.traffic.journeys
            ]
            for working in coming[:TRAINS_FORETOLD]:
                self._say(self._forecast(working))
            if not coming:
                self._say(say("No more trains are booked."))

    def _block(self, line: LineId) -> None:
        blocks = self._railway.works.line_blocks

        def finish() -> None:
            blocks[line] = "finished"
            self._say(
                say("The engineers have finished, and line {line} is fit.", line=line), Topic.LINE_FIT, line
            )

        if blocks.get(line) != "asked":
            self._say(say("I am not asking for a block on line {line}.", line=line))
            return
        blocks[line], number = "at_work", self._sheet.take()
        text = say(
            "The engineers are going on to line {line}. Private number {number}.", line=line, number=number
        )
        self._say(text, Topic.BLOCKED, line, number)
        self._scene.clock.after(self._scene.settings.engineering_work, finish)

    def _unblock(self, line: LineId) -> None:
        blocks = self._railway.works.line_blocks
        if blocks.get(line) != "finished":
            self._say(say("No. I have no word that line {line} is fit.", line=line))
            return
        del blocks[line]
        number = self._sheet.take()
        text = say("Line {line} is open again. Private number {number}.", line=line, number=number)
        self._say(text, Topic.UNBLOCKED, line, number)

    def _orders(self, working: Working) -> Text:
        return say("{orders} {where}", orders=self._how(working), where=self._where_to(working))

    def _where_to(self, working: Working) -> Text:
        station = self._scene.station
        if working.ends_here:
            return say("It ends its run with you.")
        toward = station.yard.neighbours[
            working.destination or passages_of(station).usual_destination(working.origin)
        ]
        if toward.side is station.yard.neighbours[working.origin].side and not working.starts_here:
            return say("It changes ends, and leaves for {station}.", station=toward.name)
        return say("It is for {station}.", station=toward.name)

    def _how(self, working: Working) -> Text:
        train = working.train
        line = self._railway.works.placings.get(train, working.line)
        if working.starts_here:
            time = f"{self._scene.time_at(working.departs or 0):%H:%M}"
            return say("{train} starts from your station at {time}.", train=train, time=time)
        if working.ends_here and line:
            return say("Take {train} on line {line}.", train=train, line=line)
        if not working.stops:
            return say("Run {train} through, on the main line if you can.", train=train)
        if line is None or working.departs is None:
            return say("{train} stops with you. Take it on any clear line.", train=train)
        time = f"{self._scene.time_at(working.departs):%H:%M}"
        return say(
            "Take {train} on line {line}. It is booked away at {time}.", train=train, line=line, time=time
        )

    def _forecast(self, working: Working) -> Text:
        if working.starts_here:
            return self._orders(working)
        due = say(
            "{train} {type} from {station} is due at {time}.",
            train=working.train,
            type=working.stock.label,
            station=self._scene.station.yard.neighbours[working.origin].name,
            time=f"{self._scene.time_at(working.due or 0):%H:%M}",
        )
        return say("{orders} {where}", orders=due, where=self._where_to(working))
