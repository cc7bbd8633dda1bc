"""A trainee in a lesson, with the mouse."""

from contextlib import contextmanager

from app.training.lessons.chapters import shipped_lesson
from tests.ui.desk.opening import desk_open
from tests.ui.desk.trainee import do_as_pointed


class _AtTheLesson:
    """The main window, with the lesson's desk where a hand expects a shift's."""

    def __init__(self, window):
        self._window = window

    def __getattr__(self, name):
        screen = self._window.lessons.screen
        if name == "desk_screen":
            return screen.desk
        return getattr(screen.session if name in ("controller", "papers") else self._window, name)


class Pupil:
    def __init__(self, hand):
        self.hand, self.window = hand, hand.desk
        hand.desk = _AtTheLesson(hand.desk)
        self.screen = self.window.lessons.screen
        self.sitting = self.screen.sitting

    @property
    def card(self):
        return self.screen.card

    def watch(self):
        """What would take a few seconds."""
        while self.screen.controller.is_playing:
            self.screen.controller.catch_up()

    def answer(self, answer):
        self.hand.click(f"answer_{self.sitting.answers.index(answer)}")

    def step(self):
        """One thing, of those that the window offers."""
        hand = self.hand
        if hand.sees("primary", self.card):
            hand.click("primary", self.card)
        elif hand.sees("answer_0"):
            self.answer(self.sitting.page.right)
        elif hand.sees("lesson_how"):
            hand.click("lesson_how")
        else:
            assert self.card.task.isVisible() and self.card.note.text()
            do_as_pointed(hand, self.screen.controller.next_command)
        self.watch()

    def step_out(self):
        self.hand.click("primary", self.card)

    def work_until(self, done):
        for _ in range(100):
            if done():
                return
            self.step()
        raise AssertionError(f"stuck at line {self.sitting.page.line}: {self.hand.status}")


@contextmanager
def lesson_open(qtbot, data, name):
    with desk_open(qtbot, data, layout=None) as hand:
        hand.desk.begin_lesson(shipped_lesson(name))
        yield Pupil(hand)
