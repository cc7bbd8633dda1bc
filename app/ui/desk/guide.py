"""The guide: the next duty, its reason and its rule, and on request where on the desk it is done."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout

from app.base.text import Text, tr
from app.layout.station import Station
from app.rules.register_list import FAILURES, REGISTERS
from app.rules.requirements.citing import Citation
from app.shift import commands as c
from app.training.model.sight import Advice
from app.ui.common.controller import ShiftController
from app.ui.common.widgets import label, tool_button
from app.ui.desk.papers import SELDOM
from app.ui.panel.control_row import KEY
from app.ui.telephone.parties import button_for, party_name


def bell_button(neighbour: str, station: Station) -> str:
    is_daido = any(
        each.id == neighbour and each.instrument == "daido" for each in station.yard.neighbours.values()
    )
    return "PB1" if is_daido else "BELL"


def controls_for(command: c.Command | None, station: Station) -> tuple[str, ...]:
    """The buttons to ring in amber."""
    match command:
        case c.Key():
            return (KEY,)
        case c.Press(buttons):
            return buttons
        case c.Turn(knob, position):
            return (knob.replace("HANDLE", position),)
        case c.Bell(neighbour, _, releasing):
            bell = f"{neighbour}.{bell_button(neighbour, station)}"
            return (bell, f"{neighbour}.PB2") if releasing else (bell,)
    return ()


def places_for(command: c.Command | None, station: Station) -> tuple[str, ...]:
    """Where a hand goes to give it, in order: controls, or the names of the desk's buttons."""
    match command:
        case c.Call(party):
            return (f"call_{button_for(party)}",)
        case c.Issue():
            return ("forms",)
        case c.Enter():
            return ("register",)
        case c.Inspect(gear) | c.Collar(gear) | c.Hold(gear):
            return (gear,)
        case c.WatchTrain():
            return ("trains",)
        case c.Saw(_, words):
            return tuple(f"saw_{word}" for word in words)
        case c.Bell():
            return controls_for(command, station)[::-1]
    return tuple(sorted(controls_for(command, station), key=lambda name: name.endswith(".BELL")))


def how_to(command: c.Command | None, station: Station) -> str:
    match command:
        case c.Key():
            return tr("Click the key, ringed in amber at the top of the panel.")
        case c.Press((button,)):
            return tr("Click {button}.", button=button.rpartition(".")[2])
        case c.Press(buttons):
            names = [button.rpartition(".")[2] for button in buttons]
            # On a block panel BELL alone would ring, so it goes last.
            order = " › ".join(sorted(names, key=lambda name: name == "BELL"))
            return tr("Click in turn: {buttons}", buttons=order)
        case c.Turn(knob) if knob in station.yard.knobs:
            return tr("Click {button}.", button=knob)
        case c.Turn():
            return tr("Click the place ringed in amber.")
        case c.Bell(_, code) if "-" in code:
            return tr("Choose {code} under Bell codes, on the instrument.", code=code)
        case c.Bell(neighbour, code, releasing):
            button = bell_button(neighbour, station)
            if releasing:
                return tr("Click PB2, then beat {code} on {button}.", code=code, button=button)
            return tr("Beat {code} on {button}.", code=code, button=button)
        case c.Call(party):
            return tr("Telephone {party}: click the amber sentence.", party=party_name(party, station))
        case c.Issue(form) if form in SELDOM and station.has_absolute_block:
            return tr("Open Forms, then Out of the ordinary.")
        case c.Issue(form):
            return tr("Open Forms, at the top, and choose {form}.", form=form)
        case c.Inspect(gear):
            return tr("Right-click {gear} on the panel.", gear=gear)
        case c.Collar(button) | c.Hold(button):
            return tr("Right-click {gear} on the panel.", gear=button)
        case c.WatchTrain():
            return tr("Right-click the train in the list.")
        case c.Saw() | c.ComeIn():
            return tr("Use the buttons beside the picture.")
        case c.Enter(register) if register != FAILURES.name:
            return tr("Open Register, then Other registers: {register}.", register=REGISTERS[register].title)
        case c.Enter():
            return tr("Open Register, at the top.")
    return tr("Click Next event, or a faster speed.")


class Guide(QFrame):
    rule_requested = Signal(str)

    def __init__(self, controller: ShiftController) -> None:
        super().__init__()
        self.setObjectName("guide")
        self._controller, self._cited = controller, Citation("")
        self.duty, self.how = label(name="duty", wrap=True), label(name="faint", wrap=True)
        self.why = label(name="why", wrap=True)
        self.ask_how = tool_button(tr("How?"), "how", tip=tr("Show where to click"))
        self.rule = tool_button("", "rule", self._ask_for_rule, tr("Read this rule in the rule book"))
        self.rule.setCursor(Qt.CursorShape.PointingHandCursor)
        below = QHBoxLayout()
        below.setSpacing(6)
        below.addWidget(self.ask_how)
        below.addWidget(self.how, 1)
        below.addWidget(self.rule, alignment=Qt.AlignmentFlag.AlignBottom)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 3, 8, 4)
        column.setSpacing(1)
        column.addWidget(self.duty)
        column.addWidget(self.why)
        column.addLayout(below)

    def show_advice(self, advice: Advice | None, with_the_click: bool, how: Text | None = None) -> None:
        controller, command = self._controller, advice.command if advice else None
        self.duty.setText(str(advice.text) if advice else tr("Nothing is due just now."))
        requirement = advice.requirement if advice else None
        self.why.setText(tr("Without this step: {reason}", reason=requirement.why) if requirement else "")
        self.why.setVisible(requirement is not None)
        is_kept_back = command is not None and not with_the_click
        self.ask_how.setVisible(is_kept_back)
        self.how.setText("" if is_kept_back else str(how or how_to(command, controller.station)))
        self._cited = advice.citation(controller.station) if advice else Citation("")
        self.rule.setText(self._cited.rule)
        self.rule.setVisible(bool(self.rule.text()))

    def _ask_for_rule(self) -> None:
        self.rule_requested.emit(self._cited.page)
