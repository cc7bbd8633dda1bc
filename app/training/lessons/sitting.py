"""One trainee's way through one lesson, with no window."""

import random
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import takewhile

from app.base.errors import Refused
from app.base.text import Name, Text, say
from app.shift.commands import Command, Enter, Issue, Look, Saw, in_person
from app.shift.script import line_of
from app.training.lessons.lesson import Lesson, Move, Page, Question, Step
from app.training.lessons.stage import Stage


class Sitting:
    """Raises BadInput, with the page's line, where the railway does not do what the lesson says."""

    def __init__(self, lesson: Lesson, seed: int = 0) -> None:
        self.lesson, self._seed = lesson, seed
        self.place = 0
        self.is_over = False
        self.chosen: dict[int, Name] = {}  # his one answer to each question, by its place
        self._to_do: list[Command] = []
        self.stage: Stage
        self._open()

    @property
    def page(self) -> Page:
        return self.lesson.pages[self.place]

    @property
    def wanted(self) -> Command | None:
        """What he is to do now."""
        return self.stage.in_full(self._to_do[0]) if self._to_do else None

    @property
    def is_done(self) -> bool:
        return self.place in self.chosen if isinstance(self.page, Question) else not self._to_do

    @property
    def answers(self) -> list[Name]:
        page = self.page
        answers = [page.right, *page.wrong] if isinstance(page, Question) else []
        random.Random(f"{self._seed} {self.place}").shuffle(answers)
        return answers

    @property
    def right(self) -> int:
        return sum(
            isinstance(page := self.lesson.pages[place], Question) and answer == page.right
            for place, answer in self.chosen.items()
        )

    def objection(self, command: Command) -> Text | None:
        """Only the step that is asked for may reach the railway, or the pages to come would not be true."""
        if not self._to_do:
            return say("There is nothing to work just now. Read the lesson's card.")
        if self._place_of(command) is None:
            if isinstance(command, Saw) and isinstance(self._to_do[0], Saw):
                return say("That is not what is there. Look again.")
            return say("That is not this step, so nothing has been done. Read the lesson's card again.")
        return self.stage.fault_in(command) if isinstance(command, Issue | Enter) else None

    def _place_of(self, command: Command) -> int | None:
        """Among the things that he has still to do."""
        page = self.page
        assert isinstance(page, Step)
        for place, due in enumerate(self._to_do if page.in_any_order else self._to_do[:1]):
            if any(self.stage.means(each, command) for each in page.ways_of(due)):
                return place
        return None

    def take(self, command: Command) -> None:
        """One to which there is no objection."""
        place, command = self._place_of(command), in_person(command)
        page, reason = self.page, self.stage.give(command)
        assert isinstance(page, Step) and place is not None
        if reason and not page.is_refused:
            cause = say("'{line}' is refused: {reason}", line=line_of(command), reason=reason)
            raise self.lesson.fault(page, cause)
        if page.is_refused and not reason:
            raise self.lesson.fault(page, say("'{line}' is not refused", line=line_of(command)))
        del self._to_do[place]
        if isinstance(command, Look) and not reason:
            with self._as_a_fault():
                self.stage.wait_to_see()
        if not self._to_do:
            self._play(page.after)
            self._check()

    def answer(self, answer: Name) -> None:
        self.chosen.setdefault(self.place, answer)

    def go_on(self) -> None:
        assert self.is_done
        if self.place + 1 == len(self.lesson.pages):
            self.is_over = True
        else:
            self.place += 1
            self._open()

    def go_back(self) -> None:
        """The railway cannot run backward, so the scene is played again as far as the page before."""
        wanted = max(0, self.place - 1)
        self.place = max(n for n, page in enumerate(self.lesson.pages[: wanted + 1]) if page.is_fresh)
        self._open()
        while self.place < wanted:
            self.work_page()
            self.place += 1
            self._open()

    def work_page(self) -> None:
        while command := self.wanted:
            if objection := self.objection(command):
                raise self.lesson.fault(self.page, objection)
            self.take(command)

    def _open(self) -> None:
        page = self.page
        if page.is_fresh:
            self.stage = Stage(page.scene)
        self._play(page.before)
        self._to_do = list(page.do) if isinstance(page, Step) else []
        if not self._to_do:
            self._check()

    def _play(self, moves: Iterable[Move]) -> None:
        with self._as_a_fault():
            for move in moves:
                self.stage.play(move)

    @contextmanager
    def _as_a_fault(self) -> Iterator[None]:
        try:
            yield
        except Refused as refusal:
            raise self.lesson.fault(self.page, refusal.reason) from None

    def _check(self) -> None:
        for gear, meant in self.page.shows.items():
            if (shown := self.stage.state_of(gear)) != meant:
                cause = say("{gear} shows {shown}, not {meant}", gear=gear, shown=shown, meant=meant[:40])
                raise self.lesson.fault(self.page, cause)


def rehearse(lesson: Lesson) -> list[Stage]:
    """Plays every page as a perfect trainee would, and gives each scene as it ended.

    It is played again for each other way that a step allows, since the pages after it must still be true.
    """
    stages = _play_through(lesson)
    for place, page in enumerate(lesson.pages):
        for do in _other_ways(page) if isinstance(page, Step) else ():
            assert isinstance(page, Step)
            later = takewhile(lambda each: not each.is_fresh, lesson.pages[place + 1 :])
            first = max(n for n, each in enumerate(lesson.pages[: place + 1]) if each.is_fresh)
            pages = (*lesson.pages[first:place], replace(page, do=do), *later)
            stages += _play_through(replace(lesson, pages=pages))
    return stages


def _other_ways(step: Step) -> Iterator[tuple[Command, ...]]:
    for usual, other in step.instead:
        yield tuple(other if each == usual else each for each in step.do)
    if step.in_any_order:
        yield step.do[::-1]


def _play_through(lesson: Lesson) -> list[Stage]:
    sitting, stages = Sitting(lesson), []
    while not sitting.is_over:
        page = sitting.page
        stages += [sitting.stage] * page.is_fresh
        sitting.work_page()
        if isinstance(page, Question):
            sitting.answer(page.right)
        sitting.go_on()
    return stages
