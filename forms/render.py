"""Draws a filled form. The PDF, the printer and the preview all get it from `draw_foil`."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QFont,
    QImage,
    QPagedPaintDevice,
    QPainter,
    QPainterPath,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextOption,
)

from forms.arrows import arrow_picture, draw_pale_arrow
from forms.differences import mark_differences
from forms.errors import FormError
from forms.form import Form
from forms.markup import foil_html
from forms.paper import BOLD, PORTRAIT, WEIGHT_AXIS, ensure_application, painting, pdf_file, print_font, tint

__all__ = ["draw_foil", "ensure_application", "first_difference", "form_image", "form_pdf", "print_form"]

PRINTED_AREA = QRectF(QPointF(), PORTRAIT).marginsRemoved(QMarginsF(56, 40, 48, 40))
WATERMARK = ("प्रशिक्षण प्रति", "TRAINING COPY")


def form_pdf(form: Form, values: Mapping[str, str], path: Path | str) -> None:
    with pdf_file(path, f"{form.name} {form.title.en}", PORTRAIT) as writer:
        print_form(form, values, writer)


def print_form(form: Form, values: Mapping[str, str], printer: QPagedPaintDevice) -> None:
    """Each foil on a page of its own. `printer` is a QPrinter or a QPdfWriter."""
    cleaned = form.clean(values)
    with painting(printer, PORTRAIT) as painter:
        for foil in range(len(form.foils)):
            if foil and not printer.newPage():
                raise FormError("Printing stopped before the last page.")
            draw_foil(painter, form, cleaned, foil)


def form_image(
    form: Form,
    values: Mapping[str, str],
    width: int = 794,
    foil: int = 0,
    unlike: Mapping[str, str] | None = None,
) -> QImage:
    """One foil, `width` pixels wide. An impossible value shows as it was written."""
    ensure_application()
    image = QImage(width, round(width * PORTRAIT.height() / PORTRAIT.width()), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with painting(image, PORTRAIT) as painter:
        draw_foil(painter, form, values, foil, unlike)
    return image


def draw_foil(
    painter: QPainter,
    form: Form,
    values: Mapping[str, str],
    foil: int,
    unlike: Mapping[str, str] | None = None,
) -> None:
    """With `unlike`, another filling of the same form, whatever differs from that is marked."""
    document = _document(form, foil_html(form, values, foil))
    if unlike is not None:
        mark_differences(document, _document(form, foil_html(form, unlike, foil)))
    scale = _fit(document)
    if form.arrow:
        draw_pale_arrow(painter, PRINTED_AREA.center(), form.arrow, QColor(form.ink))
    _draw_watermark(painter, QColor(form.ink))
    painter.save()
    painter.translate(PRINTED_AREA.topLeft())
    painter.scale(scale, scale)
    document.drawContents(painter)
    painter.restore()


def first_difference(form: Form, values: Mapping[str, str], unlike: Mapping[str, str]) -> float:
    """How far down the page it is, from 0 to 1."""
    document = _document(form, foil_html(form, values, 0))
    position = mark_differences(document, _document(form, foil_html(form, unlike, 0)))
    scale = _fit(document)
    top = document.documentLayout().blockBoundingRect(document.findBlock(position or 0)).top()
    return (PRINTED_AREA.top() + top * scale) / PORTRAIT.height()


def _document(form: Form, html: str) -> QTextDocument:
    document = QTextDocument()
    document.setDefaultFont(print_font(14))
    document.setDocumentMargin(0)
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    document.setDefaultTextOption(option)
    document.setBaseUrl(QUrl.fromLocalFile(form.template))  # so that a template can show a picture
    if form.arrow:
        picture = arrow_picture(form.arrow, QColor(form.ink))
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("form:arrow"), picture)
    document.setHtml(html)
    _use_true_bold(document)
    return document


def _use_true_bold(document: QTextDocument) -> None:
    bold = QTextCharFormat()
    bold.setFontWeight(QFont.Weight.Normal)
    bold.setFontVariableAxes({WEIGHT_AXIS: BOLD})
    cursor = QTextCursor(document)
    for number in range(document.blockCount()):
        block = document.findBlockByNumber(number)
        for run in block.textFormats():
            if run.format.fontWeight() > QFont.Weight.Normal:
                cursor.setPosition(block.position() + run.start)
                cursor.setPosition(block.position() + run.start + run.length, QTextCursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(bold)


def _fit(document: QTextDocument) -> float:
    """The scale at which all fits the page: a long entry makes the print smaller, and loses nothing."""
    scale = 1.0
    while True:
        document.setTextWidth(PRINTED_AREA.width() / scale)
        size = document.size() * scale
        excess = max(size.height() / PRINTED_AREA.height(), (size.width() - 1) / PRINTED_AREA.width())
        if excess <= 1:
            return scale
        # Smaller print also takes fewer lines, so the height falls about as the square of the scale.
        scale *= min(0.98, excess**-0.5)


def _draw_watermark(painter: QPainter, ink: QColor) -> None:
    """Drawn as outlines, to keep it out of the text that is copied from a PDF."""
    painter.save()
    painter.translate(PRINTED_AREA.center())
    painter.rotate(-40)
    for line, text in enumerate(WATERMARK):
        outline = QPainterPath()
        outline.setFillRule(Qt.FillRule.WindingFill)
        outline.addText(0, 120 * line - 20, print_font(96), text)
        painter.fillPath(outline.translated(-outline.boundingRect().center().x(), 0), tint(ink, 14))
    painter.restore()
