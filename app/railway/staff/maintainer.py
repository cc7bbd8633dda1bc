"""The signal maintainer. Only a written report sets him to work (GR 3.68)."""

from app.base.events import MaintainerArrived, MemoGiven
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.railway.faults import FAULTS
from app.railway.paper import Paper
from app.railway.railway import Railway
from app.railway.staff.person import Person


class Maintainer(Person):
    def __init__(self, railway: Railway) -> None:
        super().__init__(Staff.MAINTAINER, railway)
        self.jobs: list[str] = []
        self._at_station = False

    def hear(self, topic: Topic, details: tuple[str, ...]) -> None:
        if topic == Topic.MENTION:
            self._say(say("I cannot touch {gear} without your written report.", gear=details[0]))
        elif topic == Topic.KEY:
            self._take_the_key()
        elif topic == Topic.PROGRESS or details[0] in self.jobs:
            self._say_progress()
        else:
            self.jobs.append(details[0])
            self._say(say("I have your report on {gear}, and will attend.", gear=details[0]))
            if len(self.jobs) == 1:
                self._scene.clock.after(self._scene.settings.maintainer_travel, self._begin)

    def _take_the_key(self) -> None:
        works = self._railway.works

        def give_it_back() -> None:
            works.relay_room = "locked"
            self._say(say("The relay room is locked again. Here is your key."), Topic.KEY_BACK)

        if works.relay_room != "asked":
            self._say(say("I am not asking for the key."))
            return
        works.relay_room = "open"
        self._say(say("I have the key, and am opening the relay room."), Topic.KEY)
        self._scene.clock.after(self._scene.settings.maintainer_repair, give_it_back)

    def take_notice(self, paper: Paper) -> dict[str, str]:
        """The Station Master has signed a T/351. Gives the maintainer's own part of it."""
        notices, outdoors = self._railway.works.disconnections, self._railway.outdoors
        named = [each.id for each in paper.points("gear").found]
        point = next((each for each in notices if each in named), None)
        due = (
            {"asked": "disconnected_at", "finished": "reconnected_at"}.get(notices[point]) if point else None
        )
        if point is None or due is None or not (paper.text(due) and paper.text("station_master")):
            self._say(
                say("That is not the notice that I am waiting for, or it has no time or signature."),
                Topic.OBJECTION,
            )
            return {}

        def finish() -> None:
            notices[point] = "finished"
            outdoors.faults.clear(point, only="disconnected")
            self._say(
                say("Point {point} is reconnected. Test it, and sign the notice.", point=point),
                Topic.RECONNECT,
                point,
            )

        if due == "reconnected_at":
            del notices[point]
            self._say(say("Point {point} is back in use.", point=point), Topic.IN_USE, point)
        else:
            notices[point] = "at_work"
            outdoors.fail(point, "disconnected")
            self._say(say("I am disconnecting point {point}.", point=point), Topic.DISCONNECTING, point)
            self._scene.clock.after(self._scene.settings.engineering_work, finish)
        return {"maintainer": "ESM"}

    def _say_progress(self) -> None:
        notices = self._railway.works.disconnections
        if point := next((each for each in notices if notices[each] == "at_work"), None):
            self._say(say("I am working on {gear}.", gear=point))
        elif not self.jobs:
            self._say(say("I have no report from you."))
        elif self._at_station:
            self._say(say("I am working on {gear}.", gear=self.jobs[0]))
        else:
            self._say(say("I am on my way to attend to {gear}.", gear=self.jobs[0]))

    def _begin(self) -> None:
        self._at_station = True
        self._scene.emit(MaintainerArrived(self.jobs[0]))
        self._say(say("I am at {gear}, and starting work.", gear=self.jobs[0]), Topic.ARRIVED, self.jobs[0])
        self._scene.clock.after(self._scene.settings.maintainer_repair, self._finish)

    def _finish(self) -> None:
        gear, outdoors = self.jobs.pop(0), self._railway.outdoors
        found = [FAULTS[how] for how in outdoors.faults.present.get(gear, ())]
        cause, repair = say("No fault found"), say("Tested and found working")
        if found:
            cause, repair = found[0].cause, found[0].repair
        for fault in found[1:]:
            cause = say("{first}; {second}", first=cause, second=fault.cause)
            repair = say("{first}; {second}", first=repair, second=fault.repair)
        outdoors.repair(gear)
        self._scene.emit(MemoGiven(gear, cause, repair))
        text = say(
            "Written memo: {gear} is fit for use. {cause}. {repair}.", gear=gear, cause=cause, repair=repair
        )
        self._say(text, Topic.MEMO, gear)
        self._at_station = False
        if self.jobs:
            self._begin()
