import pytest

from app.base.text import set_language
from app.cli.system import require_qt

require_qt(screen=False)


@pytest.fixture(autouse=True)
def english():
    set_language("en")
    yield
    set_language("en")
