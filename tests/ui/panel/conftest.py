from pathlib import Path

import pytest

from app.layout.reader import load_station
from app.ui.panel.view import PanelWidget
from tests.ui.hardware.hands import Hands


@pytest.fixture(scope="session")
def katra():
    return load_station("katra")


@pytest.fixture(scope="session")
def sidings():
    return load_station(str(Path(__file__).with_name("sidings.toml")))


@pytest.fixture(scope="session")
def nilgaon():
    return load_station("nilgaon")


@pytest.fixture(scope="session")
def tarakund():
    return load_station("tarakund")


@pytest.fixture
def hands(qtbot, katra):
    return Hands(qtbot, PanelWidget(katra), (1350, 385))


@pytest.fixture
def panel(hands):
    return hands.board
