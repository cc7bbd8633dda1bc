"""Lays out the desk for one shift in one language, and keeps it showing the shift."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QToolButton, QWidget

from app.base import events as e
from app.base.text import Text, say, tr
from app.layout.ids import Heading
from app.office.preferences import Preferences
from app.railway.block_view import BlockView, DaidoView, UfsbiView
from app.shift.commands import Bell, Call, Command
from app.training.model.sight import Advice
from app.ui.common.widgets import entry, label, menu_button, set_flag, tool_button
from app.ui.desk.arrangement import arrange
from app.ui.desk.gear_menu import GearMenu
from app.ui.desk.guide import controls_for, places_for
from app.ui.desk.keys import add_keys, add_row_menu_keys
from app.ui.desk.names_only import NamesOnly
from app.ui.desk.pointer import Pointer
from app.ui.desk.rack import Rack, stands
from app.ui.desk.session import ShiftSession
from app.ui.desk.stage import Stage
from app.ui.desk.top_bar import TopBar
from app.ui.desk.trains_card import TrainsCard
from app.ui.forms.pad import FormPad
from app.ui.hardware.sound import Sounds
from app.ui.instructor.menu import InstructorMenu
from app.ui.instruments import make_instrument
from app.ui.panel.large import desk_panel
from app.ui.panel.view import PanelWidget
from app.ui.telephone.card import TelephoneCard


def _is_buzzing(view: BlockView) -> bool:
    return view.acknowledge if isinstance(view, UfsbiView) else isinstance(view, DaidoView) and view.buzzer


class DeskScreen(QWidget):
    def __init__(
        self,
        session: ShiftSession,
        sounds: Sounds,
        preferences: Preferences,
        window_menus: list[QToolButton],
        panel: PanelWidget | None = None,
    ) -> None:
        super().__init__()
        controller, papers, model = session.controller, session.papers, session.model
        self._session, self._controller, self._model = session, controller, model
        self._sounds, self._preferences = sounds, preferences
        self._hint: Advice | None = None
        self._hinting = False
        station = controller.station
        self.panel = panel if panel and panel.station is station else desk_panel(station)
        self.instruments = {name: make_instrument(each) for name, each in station.yard.neighbours.items()}
        self._boards = (self.panel, *self.instruments.values())
        self._stands = {side: stands(self.instruments.values(), side) for side in Heading}
        racks = [each for side in self._stands.values() for each in side if isinstance(each, Rack)]
        self._racks = {name: rack for rack in racks for name in rack.instruments}
        self.telephone, self.trains = TelephoneCard(controller), TrainsCard(controller)
        self.status, self.pad = label(name="status"), FormPad()
        self.stage = Stage(controller, self.panel)
        self.stage.went_out.connect(self._go_out)
        self.pointer = Pointer(self)
        self._instructor = InstructorMenu(controller, self.tell)
        instructor = self._instructor if controller.mode.helps and not controller.mode.is_lesson else None
        self._gear_menu = GearMenu(controller, self.telephone.sentences, papers, instructor)
        menus = []
        if controller.duty.drill and not controller.mode.is_lesson:
            menus += [
                tool_button(tr("Briefing"), "briefing", session.brief),
                tool_button(tr("Finish"), "finish", session.ask_to_finish),
            ]
        menus += [
            tool_button(tr("Register"), "register", papers.open_register, tr("Signal Failure Register")),
            menu_button(tr("Forms"), "forms", papers.fill_menu),
        ]
        if instructor:
            menus.append(menu_button(tr("Instructor"), "instructor", self._fill_instructor))
        self.top_bar = TopBar(session, self.panel, menus + window_menus)
        self._lay_out()
        keys = self.telephone.findChildren(QToolButton)
        add_keys(
            self,
            {
                "F2": [self.stage],
                "F3": list(self.instruments.values()),
                "F4": [each for each in keys if each.objectName().startswith("call_")],
                "Ctrl+T": [self.trains.list],
            },
            self._bring_forward,
        )
        add_row_menu_keys(self.trains.list)

        for board in self._boards:
            board.commanded.connect(controller.give)
            if not controller.mode.helps:
                NamesOnly(board)
        self.panel.commanded.connect(sounds.click)
        for instrument in self.instruments.values():
            instrument.sounded.connect(sounds.bell)
        for each in (self.panel, self.trains):
            each.menu_requested.connect(self._open_menu)
        self.trains.guide_switch.setChecked(preferences.guide)
        self.trains.guide_switch.toggled.connect(self._switch_guide)
        self.trains.guide.ask_how.clicked.connect(session.fading.reveal)
        self.trains.hint.clicked.connect(self._give_hint)
        self.trains.show_me.clicked.connect(self._show_me)
        self.trains.take_over.clicked.connect(self._take_over)
        papers.form_laid.connect(self.pad.lay)
        self.pad.spread.connect(self._make_room)
        model.changed.connect(self.refresh)
        model.reached.connect(self._point_at)
        model.acted.connect(self._sound)
        controller.commanded.connect(self._note_guide)
        controller.changed.connect(self.refresh)
        controller.happened.connect(self._hear)
        controller.answered.connect(self.tell)
        self.refresh()

    def _lay_out(self) -> None:
        below = QWidget()
        row = QHBoxLayout(below)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(6)
        for stand in self._stands[Heading.WEST]:
            row.addWidget(stand, stand.SHARE)
        row.addWidget(self.telephone, 35)
        row.addWidget(self.trains, 44)
        row.addWidget(self.pad)
        for stand in self._stands[Heading.EAST]:
            row.addWidget(stand, stand.SHARE)
        arrange(self, self.top_bar, self.stage, below, self.status)

    def showEvent(self, event: QShowEvent) -> None:
        self.stage.setFocus()  # or Qt would outline the first button, as if it were the one to press

    def _make_room(self, for_a_form: bool) -> None:
        """The panel, the clock, the telephone and the trains stay in sight: a form is copied from them."""
        for side in self._stands.values():
            for stand in side:
                stand.setHidden(for_a_form)

    def _bring_forward(self, part: QWidget) -> None:
        for name, rack in self._racks.items():
            if rack.instruments[name] is part:
                rack.bring(name)
        self.telephone.bring_forward(part.objectName().removeprefix("call_"))

    def refresh(self) -> None:
        sight, model = self._controller.sight, self._model
        advice = self._controller.advice[0] if self._controller.advice else None
        # A hint is for one duty.
        self._hinting = self._hinting and (advice and advice.command) == (self._hint and self._hint.command)
        guided = self._is_guided or self._hinting or model.news is not None
        advice = model.showing or (advice if guided else None)
        shown = self._session.fading.shows_the_click or self._hinting or model.news is not None
        command = advice.command if advice and shown else None
        controls = controls_for(command, sight.station)
        self.panel.show_view(sight.panel)
        numbered = self._preferences.train_numbers and self._controller.mode.helps
        self.panel.show_trains(sight.trains if numbered else ())
        self.stage.refresh(guided)
        for name, instrument in self.instruments.items():
            instrument.show_view(sight.instruments[name])  # type: ignore[arg-type]
        for board in self._boards:
            board.point_out(controls)
            for pressed in board.face.controls.keys() & model.pressed:
                board.face.controls[pressed].set_down(True)
        if model.showing is None:
            self.pointer.hide()
        places = places_for(command, sight.station)
        for place in ("register", "forms"):
            if button := self.top_bar.findChild(QToolButton, place):
                set_flag(button, "wanted", place in places)
        self.telephone.refresh(command if isinstance(command, Call) else None, guided)
        waiting = (
            say("Wait: the clock runs fast until something is due.") if self._session.pace.hurries else None
        )
        self.trains.refresh()
        self.trains.guide.setVisible(guided and not self._controller.mode.is_lesson)
        self.trains.guide.show_advice(advice, shown, model.news or waiting)
        self.trains.take_over.setChecked(model.has_the_desk)
        self.trains.take_over.setText(tr("Take back") if model.has_the_desk else tr("Take over"))
        self.trains.show_me.setEnabled(model.news is None)
        self.top_bar.refresh()
        buzzing = [name for name, view in sight.instruments.items() if _is_buzzing(view)]
        for rack in set(self._racks.values()):
            rack.refresh(buzzing, controls)
        self._sounds.buzzer(any(sight.panel.alarms.values()) or bool(buzzing))

    def _go_out(self, is_out: bool) -> None:
        for instrument in self.instruments.values():
            instrument.setEnabled(not is_out)

    def let_go(self) -> None:
        for board in self._boards:
            board.let_go()

    def tell(self, text: Text | str | None, alarming: bool = False) -> None:
        self.status.setText(str(text or ""))
        set_flag(self.status, "alarming", alarming)

    def _hear(self, log: list[e.Logged]) -> None:
        self.telephone.note(log)
        for logged in log:
            match logged.event:
                case e.BellRung(neighbour, code, True):
                    next(each for name, each in self.instruments.items() if name == neighbour).ring(code)
                    if rack := self._racks.get(neighbour):
                        rack.call(neighbour, code)
                    self._sounds.bell(code)
                case e.Spoken(incoming=True):
                    self._sounds.telephone()
                case e.RouteChanged() if not self._controller.mode.helps:
                    pass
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

    def _fill_instructor(self, menu: QMenu) -> None:
        entry(menu, tr("Instructor's desk…"), self._session.open_instructor)
        is_shown = self.stage.yard is not None
        toggle = None if self.stage.visit else lambda: self.stage.show_yard(not is_shown)
        entry(menu, tr("The whole yard"), toggle, is_shown)
        menu.addSeparator()
        self._instructor.fill(menu)

    @property
    def _is_guided(self) -> bool:
        return self._controller.mode.guide if self._controller.duty.drill else self._preferences.guide

    def _note_guide(self) -> None:
        if self._is_guided and self._controller.duty.drill is None:
            self._controller.note_help("hint")

    def _give_hint(self) -> None:
        self._controller.note_help("hint")
        self._controller.look()
        self._hint, self._hinting = next(iter(self._controller.advice), None), True
        self.refresh()

    def _show_me(self) -> None:
        self.let_go()
        self._model.show_me()

    def _take_over(self, on: bool) -> None:
        self.let_go()
        self._model.take_over(on)

    def _point_at(self, name: str, milliseconds: int) -> None:
        self.panel.show_whereabouts(name)
        board = next((each for each in self._boards if name in each.face.controls), None)
        if board:
            self._bring_forward(board)
        if board and self._racks.get(name.partition(".")[0], board).isHidden():
            self.pad.put_aside()
        if board:
            self.pointer.go_to(board.viewport().mapTo(self, board.place_of(name)), milliseconds)
        elif button := self.findChild(QToolButton, name):
            self.pointer.go_to(button.mapTo(self, button.rect().center()), milliseconds)

    def _sound(self, command: Command) -> None:
        if isinstance(command, Bell):
            self._sounds.bell(command.code)
        elif controls_for(command, self._controller.station):
            self._sounds.click()

    def _switch_guide(self, on: bool) -> None:
        self._preferences.guide = on
        self._preferences.save()
        self.refresh()
