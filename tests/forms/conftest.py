import pytest

from forms.catalogue import find_form


@pytest.fixture
def form():
    return find_form("T/369(3b)")
