"""The tools of the palette, in its order."""

from dataclasses import dataclass

from app.base.text import Text, say


@dataclass(frozen=True)
class Tool:
    key: str
    name: Text
    hint: Text


_SIGNAL = say(
    "Click just above the track for trains going right, just below it for trains going left. R turns it."
)
_TURNOUT = say("Click on the track, a little toward where it is to lead. R turns it.")
_END = say("Click where the track ends.")

TOOLS = {
    "select": Tool(
        "V",
        say("Select"),
        say("Click on a thing to see its properties, or drag round several. Drag to move."),
    ),
    "track": Tool(
        "T",
        say("Track"),
        say("Drag from where the track begins to where it ends. A fork gets its point by itself."),
    ),
    "point": Tool("P", say("Point"), _TURNOUT),
    "crossover": Tool(
        "X", say("Crossover"), say("Drag from one line to the other. Keep the lines two rows apart.")
    ),
    "diamond": Tool("M", say("Diamond crossing"), _TURNOUT),
    "key_locked": Tool(
        "K", say("Siding point"), say("A key-locked point. Click on a point, or on plain track. R turns it.")
    ),
    "derailing": Tool("Y", say("Derailing switch"), say("Click on plain track, inside a section.")),
    "joint": Tool(
        "J", say("Section joint"), say("Click to part a section in two, or on a joint to take it out.")
    ),
    "home": Tool("H", say("Home signal"), _SIGNAL),
    "starter": Tool("S", say("Starter"), _SIGNAL),
    "advanced": Tool("A", say("Advanced starter"), _SIGNAL),
    "distant": Tool("D", say("Distant"), _SIGNAL),
    "shunt": Tool("U", say("Shunt signal"), _SIGNAL),
    "automatic": Tool("C", say("Automatic signal"), _SIGNAL),
    "button": Tool(
        "B", say("Route button"), say("Click on the track. A line's second button is for its short overlap.")
    ),
    "gate": Tool("G", say("Gate"), say("Click on plain track, inside a section.")),
    "sand_hump": Tool("1", say("Sand hump"), _END),
    "dead_end": Tool("2", say("Dead end"), _END),
    "overrun": Tool("3", say("Overrun line"), _END),
    "neighbour": Tool(
        "N",
        say("Next station"),
        say("Click where the line leaves the panel. Click on both lines for double line."),
    ),
    "platform": Tool("F", say("Platform"), say("Click just above or just below a running line.")),
    "label": Tool("L", say("Label"), say("Click where it is to stand, then type its text under Properties.")),
    "erase": Tool("E", say("Erase"), say("Click on a thing or a tile, or drag round several.")),
}
