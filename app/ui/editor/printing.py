"""The panel diagram on paper: the same face that the desk shows."""

from contextlib import nullcontext
from pathlib import Path

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPaintDevice, QPainter
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QDialog, QWidget

from app.base.errors import BadInput
from app.base.text import tr
from app.layout.station import Station
from app.ui.forms.wording import explained
from app.ui.hardware.lettering import Label
from app.ui.panel.build import build_panel
from app.ui.panel.indications import at_rest
from app.ui.panel.lineside import both_languages
from app.ui.panel.sheet import Sheet
from forms.errors import FormError
from forms.paper import LANDSCAPE, painting, pdf_file

PAGE = QSizeF(1485, 1050)  # A4, at five to the millimetre
ROOM = QRectF(55, 190, 1375, 620)
FINENESS = 2.5  # dots to a unit of the page: over 300 to the inch


def draw_diagram(station: Station, device: QPaintDevice) -> None:
    face = build_panel(station, ROOM.size())
    face.show(at_rest(station))
    with painting(device, PAGE) as painter:
        middle = PAGE.width() / 2
        Label(both_languages(station.name), 32, bold=True).within(ROOM.width()).at(QPointF(middle, 90)).draw(
            painter
        )
        about = tr("Panel diagram · km {km} · not to scale", km=f"{station.centre_km:g}")
        Label(f"{station.railway}   {about}".strip(), 18).at(QPointF(middle, 140)).draw(painter)
        note = tr("Training copy. Not a railway record.")
        Label(note, 16).at(QPointF(middle, PAGE.height() - 80)).draw(painter)
        painter.translate(ROOM.topLeft())
        scale = min(ROOM.width() / face.rect.width(), ROOM.height() / face.rect.height())
        painter.scale(scale, scale)
        painter.drawImage(face.rect, _gear(face, scale * FINENESS))
        for label in face.labels:
            label.draw(painter)


def _gear(face: Sheet, scale: float) -> QImage:
    """As a picture, since a lamp's glow would print as a solid disc."""
    image = QImage((face.rect.size() * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill("white")
    parts = sorted((each.part for each in face.fittings), key=lambda each: each.zValue())
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(scale, scale)
        # Without the first, the casing and its grey tiles, which would only use up ink.
        for draw in (*face.artwork[1:], *(each.draw for each in parts)):
            painter.save()
            draw(painter)
            painter.restore()
    return image


def save_diagram(station: Station, path: Path) -> None:
    try:
        with pdf_file(path, station.name.en, LANDSCAPE) as writer:
            draw_diagram(station, writer)
    except FormError as error:
        raise BadInput("The diagram was not saved. {why}", why=explained(error)) from None


def print_diagram(station: Station, parent: QWidget) -> str:
    """What to tell the user."""
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    printer.setPageOrientation(QPageLayout.Orientation.Landscape)
    printer.setDocName(station.name.en)
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    if not accepted:
        return ""
    try:
        file = printer.outputFileName()  # Qt would write it with no care for what is there
        with pdf_file(file, station.name.en, LANDSCAPE) if file else nullcontext(printer) as device:
            draw_diagram(station, device)
    except FormError as error:
        return explained(error)
    return tr("Sent to the printer.")
