"""A neighbour's name stands by its own line."""

import pytest
from PySide6.QtCore import QLineF, QSizeF

from app.layout.reader import load_station
from app.ui.panel.build import build_panel
from tests.ui.desk.yards import parallel_lines
from tests.ui.hardware.hands import overlaps, speak


@pytest.mark.parametrize("language", ["en", "hi"])
@pytest.mark.parametrize("name", ["ratnaghat", None])
def test_the_nearest_line_to_a_name_is_its_own(qapp, monkeypatch, tmp_path, name, language):
    speak(language, monkeypatch)
    station = load_station(name or parallel_lines(tmp_path))
    face, neighbours = build_panel(station, QSizeF(1354, 412)), station.yard.neighbours.values()
    ends = [(each, face.grid.at(edge)) for each in neighbours for edge in each.edges]
    for neighbour in neighbours:
        (label,) = (each for each in face.labels if each.text == neighbour.title.en.upper())
        nearest, end = min(ends, key=lambda each: QLineF(each[1], label.rect.center()).length())
        assert nearest is neighbour and abs(end.y() - label.rect.center().y()) < face.grid.row
        assert face.grid.mosaic.contains(label.rect)
    assert overlaps(face) == []
