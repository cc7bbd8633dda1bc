import pytest

from app.office.office import Office
from tests.office.duty import Duty


@pytest.fixture
def office(tmp_path):
    with Office(tmp_path / "data") as office:
        yield office


@pytest.fixture
def duty(office):
    """A shift that began at 23:30 on 31 March 2026."""
    return Duty(office)
