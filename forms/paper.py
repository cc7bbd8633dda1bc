"""A4 paper, shared by forms and tables. Lengths are in pixels at 96 to the inch, whatever the device."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QSizeF
from PySide6.QtGui import (
    QColor,
    QFont,
    QGuiApplication,
    QPageLayout,
    QPageSize,
    QPaintDevice,
    QPainter,
    QPdfWriter,
)
from PySide6.QtWidgets import QApplication

from db.errors import StoreError
from db.saving import replacing
from forms.errors import FormError
from forms.fonts import load_fonts, platform_arguments

PORTRAIT = QSizeF(794, 1123)
LANDSCAPE = PORTRAIT.transposed()

# The typefaces are variable. Asked for plain bold, Qt only thickens the regular letters a little.
WEIGHT_AXIS = QFont.Tag("wght")
BOLD = 700.0


def ensure_application() -> QGuiApplication:
    """Qt's application, which drawing needs. If there is none yet, one is started that needs no screen."""
    running = QGuiApplication.instance()
    return running if isinstance(running, QGuiApplication) else _start_application()


@cache  # which keeps it alive
def _start_application() -> QGuiApplication:
    # Windows always has a desktop, and its offscreen platform complains of a missing font folder.
    platform = platform_arguments() if sys.platform == "win32" else ["-platform", "offscreen"]
    # A QApplication, because a process gets only one and may want a widget later.
    return QApplication(["stationmaster", *platform])


def print_font(pixels: int, bold: bool = False) -> QFont:
    ensure_application()
    font = QFont(load_fonts())
    font.setPixelSize(pixels)
    if bold:
        font.setVariableAxis(WEIGHT_AXIS, BOLD)
    # Unhinted, a line breaks at the same word on the screen and on paper.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # Joined into one glyph, the "ffi" of "traffic" could not be searched for in a PDF.
    font.setFeature(QFont.Tag("liga"), 0)
    return font


def tint(ink: QColor, thinned: int) -> QColor:
    """A pale, solid colour, since some printers turn a page with transparency into a coarse picture."""
    return QColor(*(255 - (255 - part) // thinned for part in (ink.red(), ink.green(), ink.blue())))


@contextmanager
def painting(device: QPaintDevice, sheet: QSizeF) -> Iterator[QPainter]:
    """A painter on which a sheet of this size fills the device."""
    painter = QPainter()
    if not painter.begin(device):
        raise FormError("Printing could not start. Check the printer, or the file that it prints to.")
    try:
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
        scale = min(device.width() / sheet.width(), device.height() / sheet.height())
        painter.scale(scale, scale)
        yield painter
    finally:
        painter.end()


@contextmanager
def pdf_file(path: Path | str, title: str, sheet: QSizeF) -> Iterator[QPdfWriter]:
    """A PDF that is made in memory and then saved, because Qt would not say why a file cannot be written."""
    ensure_application()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator("Station Master")
    turned = QPageLayout.Orientation.Landscape if sheet == LANDSCAPE else QPageLayout.Orientation.Portrait
    writer.setPageLayout(QPageLayout(QPageSize(QPageSize.PageSizeId.A4), turned, QMarginsF()))
    yield writer
    try:
        with replacing(Path(path)) as draft:
            draft.write_bytes(buffer.data().data())
    except StoreError as error:
        raise FormError(error.template, **error.values) from None
    except OSError as error:
        raise FormError(
            "Cannot write {file}: {cause}", file=str(path), cause=error.strerror or str(error)
        ) from None
