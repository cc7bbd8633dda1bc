"""Lays out the desk for one shift in one language, and keeps it showing the shift."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSplitter, QToolButton, QVBoxLayout, QWidget

from app.base import events as e
from app.base.text import Text, tr
from app.layout.ids import Heading
from app.office.preferences import Preferences
from app.railway.block_view import BlockView, DaidoView, UfsbiView
from app.shift.commands import Call
from app.ui.desk.gear_menu import GearMenu
from app.ui.desk.guide import controls_for
from app.ui.desk.instructor_menu import InstructorMenu
from app.ui.desk.pace import Pace
from app.ui.desk.papers import Papers
from app.ui.desk.top_bar import TopBar
from app.ui.desk.trains_card import TrainsCard
from app.ui.desk.watch import Watch
from app.ui.instruments import make_instrument
from app.ui.panel.view import PanelWidget
from app.ui.sound import Sounds
from app.ui.telephone.card import TelephoneCard
from app.ui.widgets import label, menu_button, set_flag, tool_button


def _is_buzzing(view: BlockView) -> bool:
    return view.acknowledge if isinstance(view, UfsbiView) else isinstance(view, DaidoView) and view.buzzer


class Desktop(QWidget):
    def __init__(
        self,
        watch: Watch,
        pace: Pace,
        papers: Papers,
        sounds: Sounds,
        preferences: Preferences,
        window_menus: list[QToolButton],
    ) -> None:
        super().__init__()
        self._watch, self._sounds, self._preferences = watch, sounds, preferences
        station = watch.station
        self.panel = PanelWidget(station)
        self.instruments = {name: make_instrument(each) for name, each in station.yard.neighbours.items()}
        self.telephone, self.trains = TelephoneCard(watch), TrainsCard(watch)
        self.status = label(name="status")
        instructor = InstructorMenu(watch)
        self._gear_menu = GearMenu(watch, self.telephone.sentences, papers, instructor)
        menus = [
            tool_button(tr("Register"), "register", papers.open_register, tr("Signal Failure Register")),
            menu_button(tr("Forms") + " ▾", "forms", papers.fill_menu),
            menu_button(tr("Instructor") + " ▾", "instructor", instructor.fill),
        ]
        self.top_bar = TopBar(watch, pace, self.panel, menus + window_menus)
        self._lay_out()

        for board in (self.panel, *self.instruments.values()):
            board.commanded.connect(watch.give)
        self.panel.commanded.connect(sounds.click)
        for instrument in self.instruments.values():
            instrument.sounded.connect(sounds.bell)
        for each in (self.panel, self.trains):
            each.menu_requested.connect(self._open_menu)
        self.trains.guide_switch.setChecked(preferences.guide)
        self.trains.guide_switch.toggled.connect(self._switch_guide)
        watch.changed.connect(self.refresh)
        watch.happened.connect(self._hear)
        watch.answered.connect(self.tell)
        self.refresh()

    def _lay_out(self) -> None:
        below = QWidget()
        row = QHBoxLayout(below)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(6)
        for name, neighbour in self._watch.station.yard.neighbours.items():
            if neighbour.side is Heading.WEST:
                row.addWidget(self.instruments[name], self.instruments[name].SHARE)
        row.addWidget(self.telephone, 38)
        row.addWidget(self.trains, 41)
        for name, neighbour in self._watch.station.yard.neighbours.items():
            if neighbour.side is Heading.EAST:
                row.addWidget(self.instruments[name], self.instruments[name].SHARE)
        self._split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=6)
        self._split.addWidget(self.panel)
        self._split.addWidget(below)
        self._split.setSizes([5900, 4100])
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 4, 6, 2)
        column.setSpacing(3)
        column.addWidget(self.top_bar)
        column.addWidget(self._split, 1)
        column.addWidget(self.status)
        self.status.setMinimumWidth(1)  # a long refusal must not widen the window

    def refresh(self) -> None:
        sight, guided = self._watch.sight, self._preferences.guide
        advice = self._watch.advice[0] if guided and self._watch.advice else None
        command = advice.command if advice else None
        controls = controls_for(command, sight.station)
        self.panel.show_view(sight.panel)
        self.panel.point_out(controls)
        for name, instrument in self.instruments.items():
            instrument.show_view(sight.instruments[name])  # type: ignore[arg-type]
            instrument.point_out(controls)
        self.telephone.refresh(command if isinstance(command, Call) else None)
        self.trains.refresh()
        self.trains.guide.setVisible(guided)
        self.trains.guide.show_advice(advice)
        self.top_bar.refresh()
        buzzing = map(_is_buzzing, sight.instruments.values())
        self._sounds.buzzer(any(sight.panel.alarms.values()) or any(buzzing))

    def tell(self, text: Text | str | None, alarming: bool = False) -> None:
        self.status.setText(str(text or ""))
        set_flag(self.status, "alarming", alarming)

    def _hear(self, log: list[e.Logged]) -> None:
        self.telephone.note(log)
        for logged in log:
            match logged.event:
                case e.BellRung(neighbour, code, True):
                    next(each for name, each in self.instruments.items() if name == neighbour).ring(code)
                    self._sounds.bell(code)
                case e.Spoken(incoming=True):
                    self._sounds.telephone()
                case e.RouteChanged(route, "abandoned"):
                    self.tell(tr("The route {route} has not set: a point did not go over.", route=route))
                case e.RouteChanged(route, "cancel_stopped"):
                    self.tell(
                        tr("The cancellation of {route} has stopped: the route reads occupied.", route=route)
                    )
                case e.Incident(text=text):
                    self.tell(tr("{incident} The shift is paused.", incident=text), alarming=True)

    def _open_menu(self, kind: str, name: str, where: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._gear_menu.fill(kind, name, menu)
        if menu.actions():
            menu.popup(where)

    def _switch_guide(self, on: bool) -> None:
        self._preferences.guide = on
        self._preferences.save()
        self.refresh()
