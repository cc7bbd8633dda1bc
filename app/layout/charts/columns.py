"""What a heading of a railway's route control chart means."""

import difflib
from dataclasses import dataclass
from functools import lru_cache

from app.base.sheet_reader import words_of

_WORDS = {
    "approach": "approach एप्रोच अप्रोच",
    "other": "remark remarks condition conditions aspect aspects back release released "
    "indicator टिप्पणी अभ्युक्ति शर्तें शर्त संकेत",
    "serial": "sl sr serial sno क्रम क्र",
    "cranks": "crank cranks ch क्रैंक",
    "gates": "gate gates lc lx crossing crossings xing फाटक समपार गेट",
    "isolation": "isolation isolating flank आइसोलेशन पृथक्करण",
    "points": "point points pts कांटे कांटा कांटों पॉइंट प्वाइंट प्वाइंट्स",
    "tracks": "track tracks tc tcs circuits sections ट्रैक परिपथ",
    "conflicts": "conflict conflicts conflicting locks locked locking विरोधी लॉक",
    "buttons": "button buttons gn un बटन",
    "overlap": "overlap overlaps ov ol ओवरलैप",
    "kind": "kind type प्रकार",
    "exit": "exit to upto destination line निकास तक को गंतव्य लाइन",
    "entry": "entry entrance from signal signals sig प्रवेश से सिगनल सिग्नल",
    "route": "route routes id movement रूट मार्ग",
    "N": "normal n nor नॉर्मल सामान्य",
    "R": "reverse r rev रिवर्स",
}
MEANING = {word: meaning for meaning, words in _WORDS.items() for word in words_of(words)}
INCLUDING = set(words_of("including incl सहित"))
POINT_COLUMNS = ("points", "overlap_points", "isolation")
NAMING = ("route", "entry", "exit", "buttons")


@dataclass(frozen=True)
class Column:
    heading: str
    holds: str | None  # None if it is not compared
    lie: str = ""  # for a column of points that are all normal, or all reverse
    is_serial: bool = False


@lru_cache(maxsize=4096)
def _meaning(word: str) -> str | None:
    if word in MEANING or not 5 <= len(word) <= 15 or not word.isalpha():
        return MEANING.get(word)
    near = difflib.get_close_matches(word, MEANING, n=1, cutoff=0.82)
    return MEANING[near[0]] if near else None


def meanings(heading: str) -> set[str]:
    return {meaning for word in words_of(heading)[:20] if (meaning := _meaning(word))}


def column_of(heading: str) -> Column:
    """The first meaning in `_WORDS` decides: "points locked" are points; "signals locked", conflicts."""
    found = {"serial"} if words_of(heading) in (["s", "no"], ["no"]) else meanings(heading)
    lies = found & {"N", "R"}
    holds = next((each for each in _WORDS if each in found - lies), "points" if lies else None)
    everything = {"route", "isolation"} <= found or INCLUDING.intersection(words_of(heading))
    if everything and found & {"points", "tracks"}:
        holds, found = "points" if "points" in found else "tracks", lies
    if holds == "overlap" and lies:
        holds = "points"
    if holds in ("points", "tracks") and "overlap" in found and "route" not in found:
        holds = f"overlap_{holds}"
    if holds == "entry" and "route" in found:
        holds = "route"
    lie = lies.pop() if len(lies) == 1 and holds in POINT_COLUMNS else ""
    compared = None if holds in ("other", "serial") else holds
    return Column(" ".join(heading.split()), compared, lie, holds == "serial")
