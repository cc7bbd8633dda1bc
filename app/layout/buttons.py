"""The buttons and counters that every panel has, whatever its yard."""

from app.base.text import say

GROUP_BUTTONS = {
    "WWN": say("Point group button. With a point's button, it throws that point."),
    "EWN": say(
        "Emergency point button. With a point's button, it throws a point whose track circuit has failed. "
        "First see for yourself that nothing stands on the point."
    ),
    "EGGN": say("Emergency signal button. With a signal's button, it puts that signal back to on."),
    "EUUYN": say("Route cancellation. Put the signal back first, then press this with the signal's button."),
    "EUYN": say(
        "Emergency section release. With a point's or a signal's button, it frees one section "
        "that has stayed locked behind a train."
    ),
    "OYN": say("Emergency overlap release. Press it with the route button once the train is in."),
    "COGGN": say("Calling-on button. Press the signal's button, then this, then the route button."),
    "GBN": say("Gives control away: press it with a crank handle's or a gate's button."),
    "GBRN": say("Takes control back: press it with a crank handle's or a gate's button."),
    "RESET": say(
        "Axle counter reset key. Use it with a line's reset button, once you have seen the line clear."
    ),
    "GXYN": say("Silences the signal failure alarm."),
    "WXYN": say("Silences the point failure alarm."),
}

# The group buttons that have a counter of their own; the crank handles share one.
COUNTED = ("EWN", "EGGN", "EUUYN", "EUYN", "OYN", "COGGN")
CRANK_COUNTER = "CH"
POWER = "power"  # the signalling supply, as a piece of gear


def reset_button(track: str) -> str:
    """The name of an axle counter's reset button, and of its counter."""
    return f"AX{track}"
