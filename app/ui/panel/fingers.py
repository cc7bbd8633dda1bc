"""One mouse does the work of two hands: the first button stays down until the second is pressed."""

from collections.abc import Collection

from app.shift.commands import Command, Hold, Press

CALLING_ON = "COGGN"
ACT_ALONE = ("GXYN", "WXYN")


class ButtonCombiner:
    def __init__(self, signals: Collection[str]) -> None:
        self._signals = signals
        self.held: tuple[str, ...] = ()

    def push(self, button: str) -> list[Command]:
        if button in ACT_ALONE:
            return [Press((button,))]
        if button in self.held:
            return self.let_go()
        buttons = (*self.held, button)
        if len(buttons) == 2 and CALLING_ON in buttons:
            other = buttons[1 - buttons.index(CALLING_ON)]
            if other in self._signals:
                self.held = (other, CALLING_ON)
                return [Hold(button, True)]
        if self.held:
            self.held = ()
            return [Press(buttons)]
        self.held = buttons
        return [Hold(button, True)]

    def slip_off(self, collared: Collection[str]) -> None:
        self.held = tuple(each for each in self.held if each not in collared)

    def let_go(self) -> list[Command]:
        held, self.held = self.held, ()
        return [Hold(button, False) for button in held]
