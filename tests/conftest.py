import pytest

from app.base.text import set_language
from app.cli.system import require_qt
from app.ui.common.language import speak
from app.ui.hardware.shapes import show_shapes

require_qt(screen=False)


@pytest.fixture(autouse=True)
def english():
    set_language("en")
    yield
    speak("en")
    show_shapes(False)
