"""Finds out whether Qt can start before it tries: where it cannot, Qt aborts the whole process."""

import ctypes
import importlib
import os
import sys
from collections.abc import Mapping
from pathlib import Path

from app.base.errors import BadInput
from app.base.text import listed

# What Qt's Linux build links to and does not bring along, each with its Debian and Ubuntu package.
DRAWING_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
X11_LIBRARIES = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb.so.1": "libxcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
WAYLAND_LIBRARIES = {
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
}


def require_qt(screen: bool) -> None:
    """Call before making the QApplication. Raises BadInput, saying what to do, if Qt could not start."""
    if not screen:
        _draw_offscreen()
    elif sys.platform == "linux":
        _require_display()
    try:
        importlib.import_module("PySide6.QtWidgets")
    except ImportError as error:
        raise _why_no_qt(error) from error


def missing(libraries: Mapping[str, str]) -> dict[str, str]:
    """Those of the libraries that do not load, with their packages."""
    return {name: package for name, package in libraries.items() if not _loads(name)}


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _draw_offscreen() -> None:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    # The GTK theme opens the display by itself, and exits if there is none.
    os.environ.pop("QT_QPA_PLATFORMTHEME", None)
    if sys.platform == "win32":
        # The offscreen platform does not ask Windows for its fonts; it only reads this folder.
        fonts = Path(os.environ.get("SYSTEMROOT", "C:/Windows")) / "Fonts"
        os.environ.setdefault("QT_QPA_FONTDIR", str(fonts))


def _require_display() -> None:
    """Like Qt, is content with the first platform that works."""
    absent: dict[str, str] = {}
    for platform in _platforms():
        if platform.startswith("wayland"):
            if not _wayland_is_running():
                continue
            absent = missing(WAYLAND_LIBRARIES)
            if not absent:
                return
        elif platform == "xcb":
            if not os.environ.get("DISPLAY"):
                continue
            absent = missing(X11_LIBRARIES)
            if not absent and _x11_answers():
                return
        else:
            return  # The user has chosen a platform that needs no desktop, such as offscreen or vnc.
    if absent:
        raise _please_install(missing(DRAWING_LIBRARIES) | absent)
    raise BadInput(
        "There is no screen to open the desk on. Start Station Master from the desktop. "
        "Without a screen, the command 'picture' can save the desk as an image."
    )


def _platforms() -> list[str]:
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return [each.partition(":")[0].lower() for each in chosen.split(";") if each]
    if "WAYLAND_DISPLAY" in os.environ or os.environ.get("XDG_SESSION_TYPE") == "wayland":
        return ["wayland", "xcb"]
    return ["xcb"]


def _wayland_is_running() -> bool:
    address = Path(os.environ.get("XDG_RUNTIME_DIR", ""), os.environ.get("WAYLAND_DISPLAY", "wayland-0"))
    try:
        return "WAYLAND_SOCKET" in os.environ or address.is_socket()
    except OSError:  # Another user's desktop.
        return False


def _x11_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: an X server resets when its last client goes, and could turn Qt away meanwhile.
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    return not xcb.xcb_connection_has_error(connection)


def _why_no_qt(error: ImportError) -> BadInput:
    if sys.platform == "linux" and (absent := missing(DRAWING_LIBRARIES)):
        return _please_install(absent)
    if sys.platform == "win32" and "DLL load failed" in str(error):
        return BadInput(
            "Windows could not load the graphics library Qt ({cause}). Station Master needs Windows 10 or "
            "later, with its updates. If you start it with run.py, install the Microsoft Visual C++ "
            "Redistributable too.",
            cause=str(error),
        )
    return BadInput(
        "The graphics library Qt could not be loaded ({cause}). Delete the folder .venv beside run.py "
        "and start again, or install Station Master again.",
        cause=str(error),
    )


def _please_install(absent: Mapping[str, str]) -> BadInput:
    return BadInput(
        "Station Master needs system libraries that are missing or damaged: {libraries}. "
        "On Debian or Ubuntu, install them with: {command}",
        libraries=listed(absent),
        command=" ".join(["sudo apt install", *absent.values()]),
    )
