"""What is wrong with a drawing, however little of it there is."""

from pathlib import Path

from app.base.errors import BadInput
from app.base.text import Text, say
from app.layout.checks.drawing import Review, check_layout
from app.layout.checks.findings import Finding
from app.layout.drafting.drawing import Drawing
from app.layout.drafting.fitting import open_ends
from app.layout.laying import place

_TOO_CLOSE = say("Take the joint out with Section joint, or keep the lines further apart.")
_FILL_IN = say("Choose Fill in the rest, or place a Route button.")
# What to do in the editor, by how the finding begins.
REMEDIES = {
    "the track has a loose end": say("Lay more track, close the end, or choose Fill in the rest."),
    "the tiles of the point": _TOO_CLOSE,
    "the crossing at": _TOO_CLOSE,
    "the route from {signal} to {exit} has no button": _FILL_IN,
    "there is no overlap beyond": say("Place an advanced starter further on, facing the same way."),
    "the overlap beyond": say("Select the section beyond it, and give its length under Properties."),
}


def remedy_for(finding: Finding) -> Text | None:
    return next((text for start, text in REMEDIES.items() if finding.text.template.startswith(start)), None)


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
