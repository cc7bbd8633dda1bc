"""The Station Master out of his office, to see a thing with his own eyes and say what he saw."""

from collections.abc import Callable
from dataclasses import dataclass, field

from app.base.clock import idle_timer, milliseconds
from app.base.errors import Refused
from app.base.events import Misreported, SiteReached, Spoken
from app.base.talk.parties import Staff
from app.base.talk.topics import Topic
from app.base.text import say
from app.railway.railway import Railway
from app.railway.staff.site import Kind, Words, in_words, true_report
from app.railway.trains.dangers import SIGHTINGS, to_be_seen
from app.railway.trains.journey import Journey

TO_SPEAK = 5000  # milliseconds; a signal may change between his seeing it and his saying so


@dataclass
class Visit:
    kind: Kind
    subject: str
    began: int
    journey: Journey | None = None
    due: int = 0  # when there will be gear to see
    clamping: bool = False
    has_seen: bool = False  # he has reached the gear, or the train's tail has gone by
    said: Words = ()
    tail: Words = ()  # all that there was to see on it, as it went by
    line: str = ""  # on which it went by
    showing: Words = ()
    was_true: dict[Words, int] = field(default_factory=dict)  # until when


class Outing:
    """`inspect` and `watch` report for him, and truly. Here only his own true report counts as a look."""

    def __init__(self, railway: Railway) -> None:
        self.visit: Visit | None = None
        self._railway, self._scene = railway, railway.scene
        self._walk = idle_timer()

    def go(self, kind: Kind, subject: str) -> None:
        self.check_indoors()
        railway, clock = self._railway, self._scene.clock
        visit = Visit(kind, subject, clock.now)
        if kind == "train":
            visit.journey = railway.traffic.find(subject)
            if berth_ahead(railway, visit.journey) is None:
                raise Refused("{train} has already gone by", train=subject)
            railway.works.await_tail(visit.journey, self._see)
            text = say("You go out to watch {train} through.", train=subject)
        else:
            self._walk = clock.after(self._scene.settings.walk, self._see)
            visit.due = self._walk.due
            text = say("You walk out to see {gear}.", gear=subject)
        self.visit = visit
        self._scene.emit(Spoken(Staff.SITE, False, text, Topic.GO_OUT, subject))

    def go_with_pointsman(self, point: str, set_to_work: Callable[[], int]) -> None:
        """`set_to_work` gives the time at which the clamp will be on. That goes on even if he turns back."""
        self.check_indoors()
        clock, settings = self._scene.clock, self._scene.settings
        due = clock.now + milliseconds(settings.reply + settings.walk)
        visit = self.visit = Visit("point", point, clock.now, due=due, clamping=True)

        def set_out() -> None:
            visit.due = set_to_work()
            if self.visit is visit:
                self._walk = clock.after((visit.due - clock.now) / 1000, self._see)

        clock.after(settings.reply, set_out)

    def _see(self) -> None:
        assert self.visit is not None
        visit = self.visit
        visit.has_seen = True
        if visit.journey:
            visit.tail = to_be_seen(visit.journey.train)
            visit.line = (berth_ahead(self._railway, visit.journey) or ("", 0))[0]
            text = say("You have watched {train} go by.", train=visit.subject)
            self._scene.emit(Spoken(Staff.SITE, False, text, Topic.WATCH, visit.subject))
        self._scene.emit(SiteReached(visit.subject))

    @property
    def truth(self) -> Words:
        """Empty until there is something to see."""
        visit = self.visit
        if visit is None or not visit.has_seen:
            return ()
        return visit.tail or true_report(self._railway, visit.subject)

    def glance(self) -> None:
        """Whenever the railway has settled."""
        if self.visit and (truth := self.truth) != self.visit.showing:
            self.visit.was_true[self.visit.showing] = self._scene.clock.now
            self.visit.showing = truth

    def report(self, kind: Kind, subject: str, said: Words) -> None:
        visit, truth = self.visit, self.truth
        if visit is None or (visit.kind, visit.subject) != (kind, subject):
            raise Refused("you have not gone out to see {subject}", subject=subject)
        if not truth:
            raise Refused("you have not seen {subject} yet", subject=subject)
        if visit.clamping and len(said) < len(truth):
            raise Refused("say also whether point {point} is clamped", point=subject)
        if kind == "train" and len(said) > len(truth):
            raise Refused("{train} is not a train that runs through with a guard", train=subject)
        visit.said = said
        if kind == "train":  # a mistake about its crew takes nothing from what he saw of its tail
            for word, true in zip(said, truth, strict=False):
                self._judge(visit, (word,), (true,))
        else:
            self._judge(visit, said, truth)

    def _judge(self, visit: Visit, said: Words, truth: Words) -> None:
        kind, subject = visit.kind, visit.subject
        text = in_words(kind, subject, said, self._scene.by_lamp)
        if said != truth[: len(said)]:
            # The log reads just the same, so that an exam gives nothing away.
            self._scene.emit(Spoken(Staff.SITE, True, text, Topic.MISREAD, subject))
            lately = (
                each for each, until in visit.was_true.items() if until + TO_SPEAK >= self._scene.clock.now
            )
            if all(said != each[: len(said)] for each in lately):
                self._scene.emit(Misreported(kind, subject, said, truth))
            return
        topic = SIGHTINGS[said[0]].topic if kind == "train" else Topic.INSPECT
        self._scene.emit(Spoken(Staff.SITE, True, text, topic, subject))

    def come_in(self) -> None:
        visit = self.visit
        if visit is None:
            raise Refused("you are in the office already")
        if visit.tail and not visit.said:
            raise Refused("say first whether {train} was complete", train=visit.subject)
        self._walk.cancel()
        self._railway.works.stop_awaiting(self._see)
        self.visit = None

    def check_indoors(self) -> None:
        if self.visit:
            raise Refused("you are outside; come in first")


def berth_ahead(railway: Railway, journey: Journey) -> tuple[str, float] | None:
    """The line that it is coming on to as the points lie, and the metres until its tail is there.

    None once it has left the lines behind. With no road yet, the line is empty and the metres are the least.
    """
    train, yard = journey.train, railway.scene.station.yard
    tail = train.place_and_speed[0] - train.stock.length
    ahead = list(train.trail)
    while way := railway.lineside.way_on(ahead[-1][0], train.heading):
        ahead.append((way.tile, ahead[-1][1] + ahead[-1][0].length))
    for tile, start in ahead:
        if tile.track and tile.track in yard.line_of:
            return yard.line_of[tile.track].id, max(0.0, start - tail)
    last, start = ahead[-1]
    return None if last.toward or not last.drawn else ("", start + last.length - tail)
