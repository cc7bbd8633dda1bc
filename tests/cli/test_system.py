"""Qt starts once in a process and aborts when it cannot, so most of these tests start a new one."""

import importlib
import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from app.base.errors import BadInput
from app.cli import system

linux = pytest.mark.skipif(sys.platform != "linux", reason="Only on Linux does Qt need system libraries")

START = """
import sys
from app.base.errors import BadInput
from app.cli.system import require_qt
try:
    require_qt(screen=sys.argv[1] == "True")
except BadInput as error:
    print(error)
else:
    from PySide6.QtWidgets import QApplication
    print(QApplication([]).platformName())
"""


def start_qt(screen, **settings):
    """The platform that Qt started on, or the refusal."""
    desktop = ("QT_", "DISPLAY", "WAYLAND_", "XDG_SESSION_TYPE")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(desktop)}
    result = subprocess.run(
        [sys.executable, "-c", START, str(screen)],
        cwd=Path(__file__).parents[2],
        env=environment | settings,
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    assert result.returncode == 0, result.stderr
    return result.stdout.strip()


def spoil(folder, *libraries):
    """Empty files, found ahead of the system's own libraries."""
    for name in libraries:
        (folder / name).touch()
    return {"LD_LIBRARY_PATH": os.pathsep.join([str(folder), os.environ.get("LD_LIBRARY_PATH", "")])}


@pytest.fixture
def display():
    if not shutil.which("Xvfb"):
        pytest.skip("Xvfb is not installed")
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        yield ":" + server.stdout.readline().strip()
        server.terminate()


def test_a_picture_needs_no_screen_whatever_the_desktop_has_set():
    assert start_qt(False, QT_QPA_PLATFORM="xcb", QT_QPA_PLATFORMTHEME="gtk3") == "offscreen"


def test_the_users_choice_of_a_platform_without_a_desktop_is_kept():
    assert start_qt(True, QT_QPA_PLATFORM="offscreen") == "offscreen"


@linux
def test_the_desk_opens_on_a_working_display(display):
    assert start_qt(True, DISPLAY=display) == "xcb"


@linux
def test_x11_serves_where_wayland_has_gone(display, tmp_path):
    assert start_qt(True, DISPLAY=display, WAYLAND_DISPLAY=str(tmp_path / "gone")) == "xcb"


@linux
@pytest.mark.parametrize("settings", [{}, {"DISPLAY": ""}, {"QT_QPA_PLATFORM": "xcb"}])
def test_no_display_is_explained(settings):
    assert "no screen" in start_qt(True, **settings)


@linux
def test_a_display_that_does_not_answer_is_explained(tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1] - 6000}"  # X11 display N is port 6000 + N.
        assert "no screen" in start_qt(True, DISPLAY=address, WAYLAND_DISPLAY=str(tmp_path / "gone"))


@linux
def test_all_missing_libraries_are_named_at_once_with_their_packages(tmp_path):
    refusal = start_qt(False, **spoil(tmp_path, "libEGL.so.1", "libxkbcommon.so.0"))
    assert "libEGL.so.1, libxkbcommon.so.0" in refusal
    assert refusal.endswith("sudo apt install libegl1 libxkbcommon0")


@linux
def test_a_library_of_the_window_system_stops_the_desk_but_not_a_picture(display, tmp_path):
    settings = spoil(tmp_path, "libxcb-cursor.so.0") | {"DISPLAY": display}
    assert start_qt(True, **settings).endswith("sudo apt install libxcb-cursor0")
    assert start_qt(False, **settings) == "offscreen"


@linux
def test_a_wayland_desktop_is_told_its_own_libraries(tmp_path):
    with socket.socket(socket.AF_UNIX) as compositor:
        compositor.bind(str(tmp_path / "w"))
        settings = spoil(tmp_path, "libwayland-cursor.so.0") | {"WAYLAND_DISPLAY": str(tmp_path / "w")}
        assert "libwayland-cursor0" in start_qt(True, **settings)


def test_offscreen_on_windows_is_shown_the_systems_fonts(monkeypatch):
    environment = {"SYSTEMROOT": "D:/Windows"}
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", environment)
        patch.setattr(sys, "platform", "win32")
        system.require_qt(screen=False)
    assert Path(environment["QT_QPA_FONTDIR"]) == Path("D:/Windows/Fonts")


@pytest.mark.parametrize(
    ("platform", "cause", "advice"),
    [
        ("win32", "DLL load failed while importing QtWidgets", "Visual C++ Redistributable"),
        ("darwin", "No module named 'PySide6'", "install Station Master again"),
    ],
)
def test_any_other_failure_to_load_qt_gives_its_cause_and_advice(platform, cause, advice, monkeypatch):
    def fail(name):
        raise ImportError(cause)

    with monkeypatch.context() as patch, pytest.raises(BadInput) as refusal:
        patch.setattr(sys, "platform", platform)
        patch.setattr(importlib, "import_module", fail)
        system.require_qt(screen=True)
    assert cause in str(refusal.value)
    assert advice in str(refusal.value)
