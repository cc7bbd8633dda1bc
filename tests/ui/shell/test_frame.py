"""The panel comes first, and the desk then moves in round it."""

import subprocess
import sys
from pathlib import Path

from app.layout.opening import open_layout
from app.office.preferences import Preferences
from app.ui.common.theme import apply_theme
from app.ui.hardware.lamps import Lit
from app.ui.shell.frame import Frame
from app.ui.shell.opening import moved_in
from tests.ui.desk.opening import desk_open

LOADED = """
import os, sys
from app.cli.main import main
from app.ui.panel.view import PanelWidget
def painted(*_):
    print(*sys.modules, flush=True)
    os._exit(0)
PanelWidget.paintEvent = painted
main(["katra", "--data", sys.argv[1]])
"""


def test_the_panel_is_painted_before_the_railway_and_the_records_are_loaded(tmp_path):
    command = [sys.executable, "-c", LOADED, str(tmp_path)]
    loaded = set(subprocess.check_output(command, cwd=Path(__file__).parents[3], text=True).split())
    assert "app.ui.panel.build" in loaded
    assert not loaded & {
        "sqlalchemy",
        "alembic",
        "pyqtgraph",
        "numpy",
        "typer",
        "rich",
        "app.railway",
        "app.training",
    }


def test_the_same_panel_lights_where_it_stood_and_shows_the_shift_taken_up(qapp, qtbot, tmp_path):
    with desk_open(qtbot, tmp_path) as hand:
        hand.press("key")
    apply_theme(qapp)
    layout, preferences = open_layout("katra"), Preferences.load(tmp_path)
    preferences.sound = False
    frame = Frame(layout[0], preferences)
    qtbot.addWidget(frame)
    frame.resize(1366, 700)
    frame.appear()
    panel = frame.panel
    face, place = panel.face, panel.mapTo(frame, panel.place_of("S12"))
    lamps = [each.part for each in face.fittings if isinstance(each.part, Lit)]
    assert lamps and not any(each.colour for each in lamps)  # it does not yet know what is true
    with moved_in(frame, layout, None, tmp_path, preferences) as desk:
        qtbot.waitUntil(panel.isVisible)
        assert desk.desk_screen.panel is panel and panel.mapTo(frame, panel.place_of("S12")) == place
        assert panel.face is face and panel.view.key_in and any(each.colour for each in lamps)
        assert frame.focusWidget() is panel and frame.windowTitle() == "Station Master: Katra"
        frame.resize(1366, 720)
        frame.close()
    assert Frame(None, Preferences.load(tmp_path)).height() == 720
