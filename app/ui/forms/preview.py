"""A form as it will print, as wide as the room allows."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from forms.form import Form
from forms.paper import PORTRAIT
from forms.render import form_image

Shown = tuple[Form, dict[str, str], int, Mapping[str, str] | None]


class _Page(QWidget):
    """Drawn only when it is painted, so that filling ten fields at once draws it once."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: Shown | None = None
        self._image = QImage()

    def display(self, shown: Shown | None) -> None:
        self._shown, self._image = shown, QImage()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        pixels = round(self.width() * self.devicePixelRatioF())
        if self._shown is None or pixels < 1:
            return
        if self._image.width() != pixels:
            form, values, foil, unlike = self._shown
            self._image = form_image(form, values, pixels, foil, unlike)
            self._image.setDevicePixelRatio(self.devicePixelRatioF())
        with QPainter(self) as painter:
            painter.drawImage(0, 0, self._image)


class FormPreview(QScrollArea):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("preview")
        self._page = _Page()
        self.setWidget(self._page)
        self.setMinimumWidth(320)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would change the page's width, and with it the need for the bar.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    def show_form(
        self, form: Form, values: Mapping[str, str], foil: int = 0, unlike: Mapping[str, str] | None = None
    ) -> None:
        """With `unlike`, what differs from those values is marked."""
        self._page.display((form, dict(values), foil, unlike))

    def scroll_to(self, share: float) -> None:
        """Brings that much of the way down the page into the middle."""
        self.verticalScrollBar().setValue(round(share * self._page.height()) - self.viewport().height() // 2)

    def clear(self) -> None:
        self._page.display(None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = self.viewport().width()
        self._page.resize(width, round(width * PORTRAIT.height() / PORTRAIT.width()))
        super().resizeEvent(event)
