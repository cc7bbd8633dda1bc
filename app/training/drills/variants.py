"""A drill as an exam sets it: other trains, times, lines, private numbers and gear, and no hints."""

import random
from collections.abc import Mapping
from dataclasses import replace
from datetime import time

from app.base.text import Text, Value, in_lines, say
from app.layout.ids import HERE
from app.layout.timetables.timetable import DAY, Service, clock_face
from app.railway.schedule import running_time
from app.shift import commands as c
from app.training.drills.dice import Dice
from app.training.drills.drill import Drill, Trigger
from app.training.drills.moving import ON_A_TRAIN, gaps_of, moved
from app.training.drills.roads import heading_of
from app.training.drills.timing import seconds_of

LAST_VARIANT = 999_999_999
DRAWN = 10_000  # the window draws a number short enough to be read out
SHEETS = 1_000_000
CLOCK_MOVES = 120  # minutes, either way
LONGEST_LULL = 7  # minutes before anything happens
RAKES = ("BOXN", "BCN")


def exam_title(station: Value, variant: int) -> Text:
    return say("Exam at {station}, paper {number}", station=station, number=variant)


def fresh_paper(drill: Drill) -> Drill:
    return vary(drill, random.randrange(1, DRAWN))


def vary(drill: Drill, variant: int) -> Drill:
    """The same number gives the same paper. A stored exam is set up again from it, so keep each draw."""
    written = drill.as_written
    # Not its id or its title: a file can be moved, and a title reworded.
    dice = Dice(f"paper {variant} {written.start} {written.minutes} {[s.train for s in written.services]}")
    # A generated drill's id names its gear, or the seed that picks it.
    paper = moved(written, dice) if written.text else written
    paper = _renumbered(_retimed(paper, written, dice), written, dice)
    return replace(
        paper,
        title=exam_title(paper.station.name, variant),
        briefing=exam_briefing(paper),
        seed=dice.below(SHEETS),
        variant=variant,
        original=written,
    )


def _retimed(paper: Drill, written: Drill, dice: Dice) -> Drill:
    """By day it stays by day, since the duties differ at night."""
    station, began = paper.station, seconds_of(written.start)
    pairs = zip(paper.services, written.services, strict=True)
    further = max([0, *(running_time(station, now) - running_time(station, was) for now, was in pairs)])
    lull = 60 * dice.below(LONGEST_LULL + 1)
    later = lull + -(-further // 60) * 60
    # From the other end, or as a goods train, it may take longer to get away too.
    minutes = written.minutes + later // 60 + (20 if paper.services != written.services else 0)

    def light(start: int, minutes: int) -> list[bool]:
        hours = ((start + each * 60) % DAY / 3600 for each in (0, minutes))
        return [station.settings.dawn <= hour < station.settings.dusk for hour in hours]

    moves = range(-CLOCK_MOVES * 60, CLOCK_MOVES * 60 + 1, 60)
    move = dice.pick([m for m in moves if light(began + m, minutes) == light(began, written.minutes)] or [0])
    start, by = (began + move) % DAY, move + later
    return replace(
        paper,
        start=time(start // 3600, start // 60 % 60, start % 60),
        minutes=minutes,
        services=tuple(
            replace(
                s, arrive=None if s.arrive is None else (s.arrive + by) % DAY, depart=(s.depart + by) % DAY
            )
            for s in paper.services
        ),
        triggers=tuple(
            t if t.when or not t.after else replace(t, after=t.after + lull) for t in paper.triggers
        ),
    )


def _renumbered(paper: Drill, written: Drill, dice: Dice) -> Drill:
    names: dict[str, str] = {}
    arranged = (each.action.train for each in paper.triggers if isinstance(each.action, c.ArrangeTrain))
    taken = {*arranged, *(each.train for each in written.services)}
    for now, was in zip(paper.services, written.services, strict=True):
        like = was.train if now.type == was.type else f"{dice.pick(RAKES)}1{was.train[-1]}"
        draws = (_number_like(like, now.origin != was.origin, dice) for _ in range(20))
        names[was.train] = next((each for each in draws if each not in taken), was.train)
        taken.add(names[was.train])
    return replace(
        paper,
        services=tuple(replace(each, train=names.get(each.train, each.train)) for each in paper.services),
        triggers=tuple(_renamed(each, names) for each in paper.triggers),
    )


def _number_like(train: str, turned: bool, dice: Dice) -> str:
    """Its letters and first digits tell its class, and are kept. Odd or even tells its direction."""
    digits = min(3, len(train) - len(train.rstrip("0123456789")))
    if not digits:
        return train
    least = 10 ** (digits - 1) // 2 or 1
    number = 2 * (least + dice.below(10**digits // 2 - least)) + (int(train[-1]) + turned) % 2
    return f"{train[:-digits]}{number}"


def _renamed(trigger: Trigger, names: Mapping[str, str]) -> Trigger:
    action, when = trigger.action, trigger.when
    if isinstance(action, (*ON_A_TRAIN, c.RemoveTrain)):
        action = replace(action, train=names.get(action.train, action.train))
    elif isinstance(action, c.Request):
        details = (names.get(word, word) if gap == "train" else word for gap, word in gaps_of(action))
        action = replace(action, details=tuple(details))
    if when and when[1] != "clears":
        when = (names.get(when[0], when[0]), *when[1:])
    return Trigger(action, trigger.after, when)


def exam_briefing(paper: Drill) -> Text:
    """Made from the paper itself, so it is true of it. A drill's own briefing hints at what will go wrong."""
    lines: list[Value] = [say("Work the trains by the book, and deal with whatever happens.")]
    if paper.station.settings.notice_station:
        lines.append(say("Today this is a notice station."))
    if paper.exam_briefing:
        lines.append(paper.exam_briefing)
    lines += [_booked(paper, each) for each in paper.services]
    return in_lines(*lines)


def _booked(paper: Drill, service: Service) -> Text:
    station = paper.station
    names = {HERE: station.name} | {name: each.name for name, each in station.yard.neighbours.items()}
    train = say(
        "{train} {direction}, {origin} to {destination}",
        train=service.train,
        direction=station.direction(heading_of(station, service)),
        origin=names[service.origin],
        destination=names[service.destination],
    )
    depart = clock_face(service.depart)
    if service.origin == HERE:
        return say("{train}: starts at {depart}.", train=train, depart=depart)
    if service.arrive is None:
        return say("{train}: runs through at {depart}.", train=train, depart=depart)
    if service.destination == HERE:
        return say("{train}: arrives {arrive}.", train=train, arrive=clock_face(service.arrive))
    return say(
        "{train}: arrives {arrive}, leaves {depart}.",
        train=train,
        arrive=clock_face(service.arrive),
        depart=depart,
    )
