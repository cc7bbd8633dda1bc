"""Any layout gets a face on which everything is present and legible."""

from itertools import combinations

import pytest
from PySide6.QtCore import QSizeF

from app.layout.reader import load_station
from app.ui.hardware.keys import Counter
from app.ui.panel.build import build_panel
from app.ui.panel.heads import Head
from app.ui.panel.markers import Marker
from app.ui.panel.view import PanelWidget
from tests.ui.desk.yards import fan
from tests.ui.hardware.hands import Hands, overlaps, speak


@pytest.fixture(params=["katra", "sidings", "nilgaon", "tarakund"])
def station(request):
    return request.getfixturevalue(request.param)


@pytest.mark.parametrize("language", ["en", "hi"])
@pytest.mark.parametrize("size", [(1350, 385), (1354, 412), (1900, 600), (1350, 700), (2500, 500)])
def test_lettering_is_clear_of_everything_and_not_small(qtbot, monkeypatch, station, size, language):
    speak(language, monkeypatch)
    panel = Hands(qtbot, PanelWidget(station), size).board
    face = panel.face
    assert overlaps(face) == []
    track = [
        face.grid.along(tile).pointAt(n / 10)
        for tile in station.yard.plan.tiles
        if tile.drawn
        for n in range(11)
    ]
    for label in face.labels:
        assert label.size * panel.transform().m11() >= 11
        assert face.rect.contains(label.rect)
        assert "…" not in label.text
        near = label.rect.adjusted(-4, -4, 4, 4)
        assert not any(near.contains(each) for each in track), label.text
    heads = [each.part for each in face.fittings if isinstance(each.part, Head | Marker)]
    assert not any(a.body.intersects(b.body) for a, b in combinations([*face.controls.values(), *heads], 2))


def test_everything_is_there_and_named(qapp, station):
    face, yard = build_panel(station, QSizeF(1350, 385)), station.yard
    buttons = set(station.buttons) - (set() if station.reset_buttons else {"RESET"})
    assert set(face.controls) == {*buttons, *yard.knobs, "key"}
    assert sum(isinstance(each.part, Counter) for each in face.fittings) == len(station.counters)
    words = {word for label in face.labels for word in label.text.split()}
    assert words >= {*buttons, *yard.knobs, *yard.signals, *yard.tracks, *yard.points}


def test_signals_stand_on_the_left_of_their_trains(qapp, station):
    face = build_panel(station, QSizeF(1350, 385))
    for each in face.fittings:
        if isinstance(each.part, Head):
            signal = station.yard.signals[each.subject[1]]
            above = each.part.case.center().y() < face.grid.at(signal.at).y()
            assert above == (signal.faces.name == "EAST")


def test_up_is_marked_where_up_trains_come_in(qapp, katra, sidings):
    for station, from_the_west in ((katra, True), (sidings, False)):
        places = {label.text: label.x for label in build_panel(station, QSizeF(1350, 385)).labels}
        assert (places["UP"] < places["DOWN"]) == from_the_west


@pytest.mark.parametrize("language", ["en", "hi"])
def test_lettering_is_clear_in_a_large_yard(qapp, monkeypatch, tmp_path, language):
    speak(language, monkeypatch)
    assert overlaps(build_panel(load_station(fan(tmp_path)), QSizeF(1354, 320), row_apart=1100)) == []
