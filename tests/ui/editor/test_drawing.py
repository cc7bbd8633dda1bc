import random

from PySide6.QtCore import Qt

from app.layout.drafting.entries import TABLES
from app.layout.drafting.keeping import own_stations
from app.layout.drafting.templates import Template
from app.layout.reader import find_layout
from app.layout.schema import LayoutFile
from app.training.audit.trials import work_drill
from app.training.drills.catalogue import drills_of
from app.ui.common.captions import GROUPS, KEYS

ABOVE, BELOW = -8, 8


def lay_two_lines(user):
    user.press("tool_track")
    user.drag((0, 4), (30, 4))
    user.drag((8, 2), (22, 2))
    user.press("tool_crossover")
    user.drag((8, 4), (10, 2))
    user.drag((22, 4), (20, 2))


def signal_two_lines(user):
    for tool, clicks in {
        "home": [((4, 4), ABOVE), ((26, 4), BELOW)],
        "starter": [((19, 2), ABOVE), ((19, 4), ABOVE), ((11, 2), BELOW), ((11, 4), BELOW)],
        "advanced": [((24, 4), ABOVE), ((6, 4), BELOW)],
        "sand_hump": [((8, 2), 0), ((22, 2), 0)],
        "platform": [((15, 2), ABOVE)],
        "gate": [((7, 4), 0)],
    }.items():
        user.press(f"tool_{tool}")
        for node, lean in clicks:
            user.click(node, lean)


def test_a_station_drawn_on_an_empty_grid_passes_check_and_is_worked_without_fault(user, qtbot):
    lay_two_lines(user)
    qtbot.waitUntil(lambda: set(user.page.board.problems) == {(0, 4), (30, 4), (8, 2), (22, 2)})
    signal_two_lines(user)
    user.press("fill")
    assert user.document.review.findings == ()
    # Each way: 3 receptions, 2 calling-on routes, 2 starters and an advanced starter.
    assert len(user.document.review.station.routes) == 16

    with qtbot.waitSignal(user.page.check.ended, timeout=60_000):
        user.press("check")
    report = user.page.check.report
    assert report.complete and report.failures == [] and report.pairs == 16 * 15
    assert user.page.check.lines.item(0).text() == "No findings."

    user.press("save")
    (saved,) = own_stations(user.data)
    for drill in random.Random(1).sample(drills_of(str(saved)), 4):
        assert work_drill(drill) == []

    user.press("rehearse")
    duty = user.desks.desk().controller.duty
    assert duty.shift.station.text == user.document.text and duty.shift.railway.schedule.running


def test_the_keyboard_alone_lays_track_and_places_a_signal(user):
    user.keys("T", "Return", *["Right"] * 6, "Return", "Esc", "Left", "Left", "H", "R", "Return")
    assert user.document.drawing.table("signals") == {"S2": {"kind": "home", "at": "6,4", "faces": "down"}}
    user.keys("Ctrl+Left")
    assert user.document.drawing.table("signals")["S2"]["at"] == "5,4"
    user.keys("Del")
    assert user.document.drawing.table("signals") == {}


def test_undo_goes_back_through_every_step_and_redo_forward(user):
    empty = user.document.text
    lay_two_lines(user)
    drawn = user.document.text
    user.keys(*["Ctrl+Z"] * 4)
    assert user.document.text == empty and not user.window.isWindowModified()
    user.keys(*["Ctrl+Y"] * 4)
    assert user.document.text == drawn and user.window.isWindowModified()


def test_select_copy_paste_mirror_and_move(user):
    user.drag((2, 2), (6, 2))
    user.press("tool_starter")
    user.click((5, 2), ABOVE)
    user.press("tool_select")
    user.drag((1, 1), (7, 3))
    user.keys("Ctrl+C")
    user.click((10, 5))
    user.keys("Ctrl+V", "Ctrl+M")
    user.drag((13, 5), (14, 6))
    assert user.document.drawing.table("signals") == {
        "S1": {"kind": "starter", "at": "5,2", "faces": "up"},
        "S2": {"kind": "starter", "at": "12,6", "faces": "down"},
    }


def test_the_properties_change_the_station_and_refuse_what_is_wrong(user):
    user.document.open(Template().text(), None)
    user.click((12, 4))
    user.fill("length", "686.5")
    user.fill("id", "MT")
    assert user.document.review.station.yard.lines["2"].length == 686.5
    text = user.document.text
    user.fill("length", "long")
    assert user.document.text == text and "must be a number" in user.page.status.text()
    assert user.page.properties.fields["length"].box.text() == "686.5"
    user.keys("Esc")
    user.fill("km", "28.65")
    assert [each.distance for each in user.document.review.station.yard.neighbours.values()] == [10_000] * 2


def test_every_key_of_the_file_has_a_field_that_gives_back_what_it_shows(user):
    drawn = set(LayoutFile.model_fields) - {"working_rules"}  # paragraph numbers are typed into the file
    assert drawn == {"format", *GROUPS} == {"format", "ends", *TABLES}
    assert {key for table in TABLES.values() for key in table.model_fields} - set(KEYS) == {"tiles"}
    user.document.open(Template().text(), None)
    pane = user.page.properties
    pane.route = "S1-L1"
    for group in ("gates", "halts", "conditions"):
        pane.add(group)
    user.fill("points", "22r")
    text = user.document.text
    assert user.document.review.station.routes["S1-L1"].reasons and '22 = "R"' in text
    for group in GROUPS:
        for item in (
            user.document.drawing.items(group)[:1] if group not in ("station", "settings") else [(group, "")]
        ):
            user.document.select(item)
            for field in list(pane.fields.values()):
                field.edited.emit()
                assert user.page.status.text() == ""
    assert user.document.text.replace("[settings]", "").strip() == text.strip()


def test_a_chosen_row_lights_its_route_and_follows_the_drawing(user, qtbot):
    user.window.file_actions.open(find_layout("katra"))
    rows = user.page.table.rows
    rows.setCurrentItem(rows.findItems("S12-L2", Qt.MatchFlag.MatchExactly)[0])
    assert sorted(step for step, _ in user.page.board.lit) == [((x, 5), (x + 1, 5)) for x in range(4, 36)]
    user.document.select(("buttons", "L2"))
    user.fill("id", "M")
    qtbot.waitUntil(lambda: bool(rows.findItems("S12-M", Qt.MatchFlag.MatchExactly)))
    assert user.page.board.lit == []
