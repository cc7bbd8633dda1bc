"""What is wrong with a drawing, however little of it there is."""

from pathlib import Path

from app.base.errors import BadInput
from app.base.text import say
from app.layout.checks import Review, check_layout
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.fitting import open_ends
from app.layout.findings import Finding
from app.layout.laying import place


def review_draft(text: str, path: Path) -> Review:
    drawing = Drawing(text)
    if not drawing.table("tracks"):
        return Review(None, (Finding(say("There is no track yet. Choose Track, and drag across the grid.")),))
    if not drawing.table("neighbours"):
        advice = say("There is no neighbour yet. Place the signals, then choose Fill in the rest.")
        ends = (
            Finding(say("the track has a loose end at {place}", place=place(node)), (), node)
            for node in open_ends(drawing)
        )
        return Review(None, (Finding(advice), *ends))
    try:
        return check_layout(text, path)
    except BadInput as error:
        return Review(None, (Finding(error.cause),))
