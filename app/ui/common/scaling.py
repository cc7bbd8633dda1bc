"""Windows's display scaling is followed only as far as the desk still fits the screen."""

import ctypes
import math
import os
import sys

LAPTOP = (1366, 680)  # what the smallest screen that the windows are laid out for leaves them
STEPS = 20  # so that a scale is a multiple of 5%
# Windows's own numbers.
SYSTEM_AWARE, ROOM_WIDTH, ROOM_HEIGHT, PLAIN_DPI = -2, 16, 17, 96


def fitting_scale(asked: float, width: int, height: int) -> float:
    """`width` and `height` are the real pixels within a maximised window."""
    most = math.floor(min(width / LAPTOP[0], height / LAPTOP[1]) * STEPS) / STEPS
    return min(asked, max(1.0, most))


def limit_scaling() -> None:
    """Call before making the QApplication. A scale that the user has given to Qt stands."""
    if sys.platform == "win32" and not {"QT_SCALE_FACTOR", "QT_QPA_PLATFORM"} & os.environ.keys():
        user32 = ctypes.WinDLL("user32")
        set_awareness = user32.SetThreadDpiAwarenessContext
        set_awareness.argtypes, set_awareness.restype = [ctypes.c_void_p], ctypes.c_void_p
        before = set_awareness(SYSTEM_AWARE)  # or Windows would answer in scaled pixels
        asked = user32.GetDpiForSystem() / PLAIN_DPI
        scale = fitting_scale(asked, *map(user32.GetSystemMetrics, (ROOM_WIDTH, ROOM_HEIGHT)))
        set_awareness(before)
        if scale == 1 < asked:
            os.environ.setdefault("QT_FONT_DPI", str(PLAIN_DPI))  # Qt takes a factor of 1 for none given
        elif scale < asked:
            os.environ.setdefault("QT_SCREEN_SCALE_FACTORS", str(scale))  # of the main screen alone
