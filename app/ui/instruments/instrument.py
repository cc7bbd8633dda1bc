"""What every block instrument does: its bell, its two keys and its menu of codes."""

from typing import TypeVar

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QMenu, QWidget

from app.base.text import Text, say, tr
from app.layout.gear import Neighbour
from app.railway.block_view import InstrumentView
from app.rules.bells import BELL_CODES
from app.shift.commands import Bell, Command, Turn
from app.ui.hardware.board import Board
from app.ui.hardware.face import Face
from app.ui.instruments.bell import BlockBell
from app.ui.instruments.front import CODES, HEIGHT, WIDTH, Front

Shown = TypeVar("Shown", bound=InstrumentView)


class Instrument(Board[Shown]):
    SHARE = WIDTH // 10  # its width, against the others in the desk's bottom row

    sounded = Signal(str)  # our own beats, for the window to sound: one for a click, or a code from the menu

    def __init__(self, neighbour: Neighbour, view: Shown, parent: QWidget | None) -> None:
        super().__init__(view, parent)
        self.neighbour = neighbour
        self.latched: str | None = None  # the button that stays down, without the neighbour's name
        self._bell = BlockBell(self)
        self._bell.changed.connect(self.refresh)
        self._bell.paused.connect(self.finish_beats)
        self.codes_menu = QMenu(self)
        self.codes_menu.triggered.connect(lambda action: self._send_chosen(action.data()))
        self.setMinimumSize(WIDTH * 3 // 4, HEIGHT * 3 // 4)
        self.retranslate()

    def sizeHint(self) -> QSize:
        return QSize(WIDTH, HEIGHT)

    def build_front(self) -> Front[Shown]:
        raise NotImplementedError

    def work(self, control: str) -> None:
        """A finger comes down on one of this kind's own controls."""
        raise NotImplementedError

    def build_face(self) -> Face[Shown]:
        self.setAccessibleName(tr("Block instrument for {name}", name=self.neighbour.title))
        self.codes_menu.clear()
        for code, meaning in BELL_CODES.items():
            self.codes_menu.addAction(f"{meaning}\t{code}").setData(code)
        front = self.build_front()
        front.fit(front.bell_window, lambda _: self._bell.shown, lambda _: self._explain_bell())
        return front

    def _explain_bell(self) -> list[Text]:
        code, incoming, _ = self._bell.shown
        about = [say("Block bell")]
        if incoming:
            about.append(say("{name} has rung {code}.", name=self.neighbour.title, code=code))
        else:
            about.append(say("It shows the beats that you give, and in amber those that you receive."))
        return [*about, BELL_CODES[code]] if code in BELL_CODES else about

    def named(self, control: str) -> str:
        return f"{self.neighbour.id}.{control}"

    def held(self) -> tuple[str, ...]:
        return (self.named(self.latched),) if self.latched else ()

    def send(self, command: Command) -> None:
        self.commanded.emit(command)
        self.refresh()

    def let_go(self) -> None:
        self.latched = None
        self._bell.rest()
        self.refresh()

    def push(self, name: str) -> None:
        control = name.rpartition(".")[2]
        if control in ("KEY", "SHUNT"):
            self.finish_beats()
            is_in = getattr(self.view, "key_in" if control == "KEY" else "shunt_key_in")
            self.send(Turn(name, "out" if is_in else "in"))
        elif control != CODES:
            self.work(control)

    def lift(self, name: str, onto: str | None) -> None:
        self._bell.rest()
        if name == onto == self.named(CODES):
            corner = self.mapFromScene(self.face.controls[name].body.bottomLeft())
            self.codes_menu.popup(self.viewport().mapToGlobal(corner))

    def ring(self, code: str) -> None:
        """Shows the beats of a code from the other end."""
        self._bell.show_incoming(code)

    def strike(self) -> None:
        self._bell.strike()
        self.sounded.emit("1")

    def finish_beats(self) -> None:
        if beats := self._bell.take_beats():
            self.send_code(str(beats))

    def send_code(self, code: str) -> None:
        self.send(Bell(self.neighbour.id, code))

    def _send_chosen(self, code: str) -> None:
        self.finish_beats()
        self._bell.show_sent(code)
        self.sounded.emit(code)
        self.send_code(code)
