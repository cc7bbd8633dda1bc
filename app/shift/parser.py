"""Reads one line of the script language. docs/scripts.md lists it."""

import re
import shlex
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from app.base.errors import BadInput
from app.base.files import plain_digits
from app.base.talk.parties import AtGate, AtStation, OnTrain, Party, Staff
from app.base.talk.topics import Gap, Topic, topics_for
from app.base.text import say
from app.layout.ids import GateId, NeighbourId
from app.layout.station import Station
from app.layout.writing.entries import clean_entry
from app.railway.faults import ways_to_fail
from app.railway.staff.phrases import POSITIONS
from app.railway.staff.requests import REQUESTS
from app.railway.staff.site import kind_of, questions
from app.railway.staff.telephone import NEXT_NUMBER
from app.railway.trains.stock import STOCK
from app.rules.register_list import find_register
from app.rules.telephones import MEANS
from app.rules.tokens import TOKENS
from app.shift import commands as c
from app.shift.names import Choice, names_of, one_of, train_number
from app.shift.paperwork import in_its_spelling
from forms.catalogue import find_form
from forms.errors import FormError

FORMAT = 1
WEATHERS = ("fog", "clear", "day", "night", "clock")
_PLAIN = re.compile(r"\w[\w .-]*", re.ASCII)  # most lines, which need no lexer
LONGEST_LINE = 20_000
FIGURES = {
    "km": r"\d{1,5}(\.\d{1,3})?",
    "speed": r"[5-9]|[1-9]\d|1\d\d",
    "metres": r"[3-9]\d|[1-9]\d\d|1\d{3}",
}


@dataclass(frozen=True)
class Wait:
    seconds: float


@dataclass(frozen=True)
class Show:
    pass


Step = c.Command | Wait | Show


@contextmanager
def form_errors() -> Iterator[None]:
    try:
        yield
    except FormError as error:
        raise BadInput(error.template, **error.values) from None


def parse_line(line: str, station: Station) -> Step | None:
    """None for a line that asks for nothing."""
    if len(line) > LONGEST_LINE:
        raise BadInput("the line is too long")
    if _PLAIN.fullmatch(line):
        return _Line(line.split(), station).read()
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.escape = True, ""
    lexer.whitespace += "\u2002\u2003\u2009\u200b\u202f\u3000\f"
    try:
        words = list(lexer)
    except ValueError:
        raise BadInput("a quotation mark is not closed") from None
    return _Line(words, station).read() if words else None


def field_values(words: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or not name.strip():
            raise BadInput("'{word}' should be written as FIELD=VALUE", word=word[:40])
        if values.setdefault(name.strip().lower(), value) != value:
            raise BadInput("{name} is given twice", name=name)
    return values


class _Line:
    def __init__(self, words: list[str], station: Station) -> None:
        self._words, self._station, self._names = words, station, names_of(station)
        self._usage = ""

    def read(self) -> Step | None:
        names, take = self._names, self._take
        verbs: dict[str, tuple[str, Callable[[], Step | None]]] = {
            "format": ("1", self._format),
            "wait": ("SECONDS", self._wait),
            "show": ("", Show),
            "key": ("in|out", lambda: c.Key(self._either("in", "out"))),
            "press": ("BUTTON BUTTON", self._press),
            "hold": ("BUTTON", lambda: c.Hold(names.panel_button(take()), True)),
            "release": ("BUTTON", lambda: c.Hold(names.panel_button(take()), False)),
            "collar": ("BUTTON on|off", self._collar),
            "turn": ("KNOB POSITION", self._turn),
            "bell": ("NEIGHBOUR BEATS [pb2]", self._bell),
            "call": ("PARTY TOPIC ...", self._call),
            "inspect": ("GEAR", lambda: c.Inspect(names.yard_gear(take()))),
            "watch": ("TRAIN", lambda: c.WatchTrain(train_number(take()))),
            "look": ("GEAR|train TRAIN|clamp POINT", self._look),
            "saw": ("GEAR|train TRAIN WHAT ...", self._saw),
            "come-in": ("", c.ComeIn),
            "request": ("|".join(map(str, REQUESTS)) + " ...", self._request),
            "issue": ("FORM to TRAIN FIELD=VALUE ...", self._issue),
            "enter": ("REGISTER COLUMN=VALUE ...", lambda: self._enter(amending=False)),
            "amend": ("REGISTER ENTRY COLUMN=VALUE ...", lambda: self._enter(amending=True)),
            "fail": ("GEAR [HOW]", self._fail),
            "repair": ("GEAR", lambda: self._disable(False) or c.Repair(self._gear())),
            "occupy": ("TRACK", lambda: c.Occupy(names.track(take()), True)),
            "vacate": ("TRACK", lambda: c.Occupy(names.track(take()), False)),
            "arrange": ("gate|line-clear|train ...", self._arrange),
            "weather": ("fog|clear|day|night|clock", lambda: c.SetWeather(one_of(take(), *WEATHERS))),
            "reckless": ("TRAIN", lambda: c.Reckless(train_number(take()))),
            "remove": ("TRAIN", lambda: c.RemoveTrain(train_number(take()))),
            "timetable": ("on|off", lambda: c.RunTimetable(self._either("on", "off"))),
        }
        verb = Choice(say("command"), verbs)(take())
        self._usage = f"{verb} {verbs[verb][0]}".strip()
        step = verbs[verb][1]()
        if self._words:
            raise BadInput(
                "'{word}' is a word too many; write: {usage}", word=self._words[0][:40], usage=self._usage
            )
        return step

    def _take(self) -> str:
        if not self._words:
            raise BadInput("a word is missing; write: {usage}", usage=self._usage)
        return self._words.pop(0)

    def _rest(self) -> list[str]:
        words, self._words = self._words, []
        return words

    def _either(self, yes: str, no: str) -> bool:
        return one_of(self._take(), yes, no) == yes

    def _format(self) -> None:
        if (found := self._take()) != str(FORMAT):
            raise BadInput(
                "the file is in format {found}; this release reads format {known}",
                found=found[:20],
                known=FORMAT,
            )

    def _wait(self) -> Wait:
        word = plain_digits(self._take())
        if not re.fullmatch(r"\d+\.?\d*|\.\d+", word):
            raise BadInput("'{word}' is not a number of seconds", word=word[:40])
        return Wait(float(word))

    def _press(self) -> c.Press:
        return c.Press(tuple(map(self._names.button, [self._take(), *self._rest()])))

    def _collar(self) -> c.Collar:
        return c.Collar(self._names.panel_button(self._take()), not self._words or self._either("on", "off"))

    def _turn(self) -> c.Turn:
        knob = self._names.knob(self._take())
        return c.Turn(knob, one_of(self._take(), *self._names.positions[knob]))

    def _bell(self) -> c.Bell:
        neighbour, code = self._names.neighbour(self._take()), plain_digits(self._take())
        if not re.fullmatch(r"[1-9]\d?(-[1-9]\d?){0,2}", code):
            raise BadInput("'{word}' is not a number of beats", word=code[:40])
        return c.Bell(neighbour, code, bool(self._words and one_of(self._take(), "pb2")))

    def _look(self) -> c.Look:
        if len(self._words) > 1 and self._words[0].lower() == "clamp":
            self._take()
            return c.Look(self._names.point(self._take()), clamping=True)
        return self._thing_seen()

    def _thing_seen(self) -> c.Look:
        word = self._take()
        if word.lower() == "train" and self._words:
            return c.Look(train_number(self._take()), is_train=True)
        return c.Look(self._names.yard_gear(word))

    def _saw(self) -> c.Saw:
        at, yard = self._thing_seen(), self._station.yard
        first, *others = questions(yard, "train" if at.is_train else kind_of(yard, at.subject), at.subject)
        words = [one_of(self._take(), *first.answers)]
        words += [one_of(self._take(), *each.answers) for each in others if self._words]
        return c.Saw(at.subject, tuple(words), at.is_train)

    def _party(self) -> Party:
        word = self._names.party(self._take())
        if word == AtGate.role:
            return AtGate(GateId(self._names.gate(self._take())))
        if word == OnTrain.role:
            return OnTrain(train_number(self._take()))
        return AtStation(NeighbourId(word)) if word in self._station.yard.neighbours else Staff(word)

    def _call(self) -> c.Call:
        party = self._party()
        topic = Topic(Choice(say("topic"), map(str, topics_for(party.role)))(self._take()))
        return c.Call(party, topic, self._details(f"call {party} {topic}", topic.phrase_to(party.role).gaps))

    def _request(self) -> c.Request:
        kind = Topic(one_of(self._take(), *map(str, REQUESTS)))
        return c.Request(kind, self._details(f"request {kind}", REQUESTS[kind].gaps))

    def _details(self, verb: str, gaps: tuple[Gap, ...]) -> tuple[str, ...]:
        self._usage = " ".join([verb, *map(str.upper, gaps)])
        return tuple(self._detail(gap, self._take()) for gap in gaps)

    def _detail(self, gap: Gap, word: str) -> str:
        if gap == "number" and word.lower() == NEXT_NUMBER:
            return NEXT_NUMBER
        if gap in ("number", "heard"):
            if not re.fullmatch(r"\d{1,4}", word):
                raise BadInput("'{word}' is not a private number", word=word[:40])
            return str(int(word))
        if gap == "means":
            return one_of(word, *MEANS)
        if gap in FIGURES:
            if not re.fullmatch(FIGURES[gap], plain_digits(word)):
                raise BadInput("'{word}' is not a figure; write: {usage}", word=word[:40], usage=self._usage)
            return plain_digits(word)
        if gap == "token":
            return one_of(word, *TOKENS)
        if gap == "position":
            return one_of(word, *POSITIONS)
        return train_number(word) if gap == "train" else str(getattr(self._names, gap)(word))

    def _issue(self) -> c.Issue:
        name = [self._take()]
        while (word := self._take()).lower() != "to":
            name.append(word)
        with form_errors():
            form = find_form(" ".join(name))
            return c.Issue(
                form.name, train_number(self._take()), in_its_spelling(form, field_values(self._rest()))
            )

    def _enter(self, amending: bool) -> c.Enter:
        register = find_register(self._take())
        entry = self._take() if amending else None
        return c.Enter(
            register.name, entry, clean_entry(register, field_values([self._take(), *self._rest()]))
        )

    def _disable(self, disabled: bool) -> c.Disable | None:
        if len(self._words) > 1 and self._words[0].lower() == "train":
            self._take()
            return c.Disable(train_number(self._take()), disabled)
        return None

    def _gear(self) -> str:
        """A gate is LX41, or gate 41, or just 41."""
        word = self._take()
        if word.lower() == "gate" and self._words:
            word = "LX" + self._take()
        return self._names.gear(self._names.gate_gear.get(word.lower(), word))

    def _fail(self) -> c.Command:
        if train := self._disable(True):
            ways_of_a_train: dict[str, c.Command] = {
                "tail-lamp": c.LoseTailLamp(train.train),
                "all-right": c.SilenceCrew(train.train),
                "parted": c.Part(train.train),
                "unheard": c.Disable(train.train, True, unheard=True),
            }
            return ways_of_a_train[one_of(self._take(), *ways_of_a_train)] if self._words else train
        gear = self._gear()
        ways = ways_to_fail(self._station, gear)
        # "red lamp", "lamp red" and "red-lamp" are all the red lamp.
        words = re.split(r"[-_ ]", " ".join(self._rest()).lower())
        how = "_".join(word for word in words if word not in ("lamp", ""))
        if not how and "lamp" in words:
            how = "dark"
        return c.Fail(gear, Choice(say("fault"), ways)(how) if how else ways[0])

    def _arrange(self) -> c.Command:
        what = one_of(self._take(), "gate", "line-clear", "train")
        if what == "gate":
            self._usage = "arrange gate GATE closed|open"
            return c.ArrangeGate(self._names.gate(self._take()), self._either("closed", "open"))
        if what == "line-clear":
            self._usage = "arrange line-clear NEIGHBOUR"
            return c.ArrangeLineClear(self._names.neighbour(self._take()))
        self._usage = "arrange train NUMBER from NEIGHBOUR stop|through [TYPE]"
        train = train_number(self._take())
        one_of(self._take(), "from")
        neighbour, stops = self._names.neighbour(self._take()), self._either("stop", "through")
        return c.ArrangeTrain(
            train, neighbour, stops, one_of(self._take(), *STOCK) if self._words else "express"
        )
