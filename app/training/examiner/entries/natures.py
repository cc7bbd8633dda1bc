"""Whether what is written as the nature of a failure is true of it."""

from collections.abc import Collection

from app.layout.writing.wordings import NATURE

_LAMP = ("lamp", "dark", "on", "went_back")
# For each way of failing: its nature, and then the others that look the same from the desk.
SEEN_AS: dict[str, tuple[str, ...]] = {
    "on": ("on",),
    "red": _LAMP,
    "yellow": _LAMP,
    "double_yellow": _LAMP,
    "green": _LAMP,
    "dark": ("dark", *_LAMP),
    "indicator": ("indicator", *_LAMP),
    "bobbing": ("bobbing", "went_back"),
    "off": ("off",),
    "button": ("button",),
    "sub_route": ("sub_route",),
    "disconnected": ("disconnected", "detection"),
    "key": ("key", "barrier"),
    "barrier": ("barrier", "key"),
    "detection": ("detection", "obstructed"),
    "obstructed": ("obstructed", "detection"),
    "burst": ("detection", "obstructed"),
    "occupied": ("occupied",),
    "counter": ("counter", "occupied"),
    "telephone": ("telephone",),
    "signals": ("signals", "on"),
    "direction": ("direction", "instrument"),
    "communication": ("communication", "telephone", "instrument"),
    "instrument": ("instrument",),
    "cable": ("instrument", "telephone"),
    "supply": ("supply",),
    "bulb": ("bulb",),
}
OF_SIGNALS = frozenset({*_LAMP, "indicator", "bobbing", "off"})
# In his own words he may tell what came of it, or call one lamp by another's name.
_FOLLOWS = {
    "occupied": ("on", "went_back", "sub_route", "counter"),
    "detection": ("on", "went_back"),
    "barrier": ("on",),
    "instrument": ("on", "counter"),
    "counter": ("instrument",),
    "direction": ("on",),
    "supply": ("dark", "lamp"),
    "lamp": ("bulb",),
    "bulb": ("lamp", "dark"),
    "sub_route": ("obstructed",),
    "telephone": ("communication",),
}


def is_untrue(text: str, natures: Collection[str]) -> bool:
    """Words that say nothing plainly are not."""
    said, true = NATURE.said_by(text), set(natures)
    if not NATURE.is_listed(text):
        true.update(each for nature in natures for each in _FOLLOWS.get(nature, ()))
        if "signal" in said and said.isdisjoint(OF_SIGNALS) and not true.isdisjoint(OF_SIGNALS):
            return False
    return bool(said - {"signal"}) and said.isdisjoint(true)
