"""The nature of a failure: what the Station Master sees of it. Its cause is for the maintainer to find."""

from app.base.text import Text, say

# Where a nature belongs to one way of failing, it has that way's name.
NATURES: dict[str, Text] = {
    "on": say("Signal did not clear"),
    "went_back": say("Signal went back to on by itself"),
    "lamp": say("Signal lamp fused"),
    "dark": say("Signal shows no light"),
    "indicator": say("Route indicator dead"),
    "bobbing": say("Bobs between on and off"),
    "off": say("Sticks at off, once it has cleared"),
    "detection": say("Points show no detection"),
    "obstructed": say("Points did not move"),
    "disconnected": say("Disconnected"),
    "occupied": say("Track circuit shows occupied"),
    "counter": say("Axle counter miscounts"),
    "sub_route": say("Route did not release"),
    "bulb": say("Panel bulb fused"),
    "button": say("Its panel button sticks down"),
    "barrier": say("Barrier will not lock"),
    "key": say("Gate key cannot be sent"),
    "telephone": say("Telephone dead"),
    "instrument": say("Block instrument dead"),
    "signals": say("All its automatic signals stay at on"),
    "direction": say("Direction of traffic cannot be set"),
    "communication": say("All communication lost"),
    "supply": say("Both supplies lost"),
}
