import shutil

from PySide6.QtWidgets import QDialog, QMainWindow

from app.layout.reader import find_layout
from tests.ui.desk.opening import desk_open


def shown(desk, kind):
    return [each for each in desk.findChildren(kind) if each.isVisible()]


def test_the_editors_open_on_the_station_at_the_desk_and_follow_its_language(qtbot, tmp_path):
    with desk_open(qtbot, tmp_path, "jarati") as hand:
        for words in ("Edit the timetable of Jarati", "Write or edit a drill at Jarati"):
            hand.menu("station", words)
            (dialog,) = shown(hand.desk, QDialog)
            assert "Jarati" in dialog.windowTitle()
            dialog.close()
        hand.menu("station", "Edit the panel of Jarati")
        (editor,) = shown(hand.desk, QMainWindow)
        hand.desk.switch_language()
        assert "जरती" in editor.windowTitle()
        assert hand.desk.close() and not shown(hand.desk, QMainWindow)


def test_a_saved_station_is_offered_and_its_drills_follow_an_edit(qtbot, tmp_path):
    home = tmp_path / "stations/mine"
    home.mkdir(parents=True)
    shutil.copy(find_layout("katra"), home)
    with desk_open(qtbot, tmp_path, layout=None) as hand:
        drills, layout = hand.desk.start.course.list, home / "layout.toml"
        groups = drills.topLevelItemCount()
        layout.write_text(layout.read_text("utf-8").replace('["Katra"', '["Mine"'), "utf-8")
        hand.desk.show_start()
        assert drills.topLevelItemCount() == groups and "Mine" in drills.topLevelItem(groups - 1).text(0)
        hand.menu("own_stations", "Mine (mine)")
        assert hand.desk.session.layout == str(layout)
