"""Numbers, speeds and kilometres."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from app.layout.writing.reading import Reading, gathered
from app.layout.writing.tokens import Token, says_none, tokens_of

WALKING_PACE = 5.0  # km/h
FULL_SPEED = 200.0  # what "sectional speed" is read as: no restriction
MASTS_IN_A_KM = (15, 36)  # telegraph posts; overhead masts numbered odd and even
_ON_FOOT = re.compile(r"walk|पैदल|dead ?slow", re.IGNORECASE)
_UNRESTRICTED = re.compile(r"section|normal|full|booked|max|mps|खंड|खण्ड|सेक्शन|सामान्य|अधिकतम", re.IGNORECASE)
_STOP = re.compile(r"stop|रुक|रूक|ठहर|डेड", re.IGNORECASE)
_PLACE = r"(\d{1,5})(?:([./+])(\d{1,3}))?(?!\d)"
_SPAN = re.compile(rf"{_PLACE}(?: ?- ?(?:km ?)?{_PLACE})?")


@dataclass(frozen=True)
class Km:
    """A place, or the stretch between two posts."""

    low: float
    high: float

    def off(self, km: float) -> float:
        """How far that km lies outside it."""
        return round(max(self.low - km, km - self.high, 0), 3)

    def __str__(self) -> str:
        return f"{self.low:g}" if self.low == self.high else f"{self.low:g}-{self.high:g}"


def read_number(text: str) -> Reading[int]:
    """In figures, in words, or both: `74`, `seven four`, `74 (चौहत्तर)`."""
    figures: list[str] = []
    spelling = False
    for token in tokens_of(text):
        digit = token.in_words and len(token.text) == 1
        if digit and spelling:
            figures[-1] += token.text
        elif token.is_number:
            figures.append(token.text)
        spelling = digit or (spelling and token.text == "-")
    if not figures and says_none(text):
        return Reading(text)
    return gathered(text, [(text, [int(each) for each in figures if len(each) < 10])] if text else [])


def read_speed(text: str) -> Reading[float]:
    """In km/h. `15/10` is two speeds, and "stop dead" is 0."""
    figures = [float(each) for each in re.findall(r"\d{1,4}(?:\.\d+)?", _plain(tokens_of(text)))]
    if not figures and _ON_FOOT.search(text):
        figures = [WALKING_PACE]
    elif not figures and _UNRESTRICTED.search(text):
        figures = [FULL_SPEED]
    if _STOP.search(text):
        figures.insert(0, 0.0)
    if not figures and says_none(text):
        return Reading(text)
    return gathered(text, [(text, [each]) for each in figures])


def read_kms(text: str) -> Reading[Km]:
    """`32.5`, `32.3 to 32.7`, `32/5`, `32/5-6`, `32+500`."""
    if says_none(text):
        return Reading(text)
    plain = re.sub(r"^(\D*\d+),(\d{1,2}\D*)$", r"\1.\2", _plain(tokens_of(text)))
    plain = re.sub(r"(\d+) ?km ?(\d{1,3}) ?(?:m|मि)", lambda found: f"{found[1]}+{found[2]:0>3} ", plain)
    return gathered(text, [(found[0], _spans(found)) for found in _SPAN.finditer(plain)])


def km_from(tokens: Sequence[Token]) -> tuple[int, list[Km]]:
    """How many of these tokens, from the first, spell one km, and what it may be."""
    for length in range(min(len(tokens), 7), 0, -1):
        if found := _SPAN.fullmatch(_plain(tokens[:length])):
            # In "122.8 - 45" the dash parts a list: no restriction is as long as that.
            spans = _spans(found)
            if spans[0].high - spans[0].low <= 2:
                return length, spans
    return 0, []


def _plain(tokens: Sequence[Token]) -> str:
    words = {"to": "-", "km": "km"}
    text = "".join(("" if each.glued else " ") + words.get(each.meaning, each.text) for each in tokens)
    return re.sub(r" ?/ ?", "/", text).strip()


def _spans(found: re.Match[str]) -> list[Km]:
    km, mark, post, last_km, last_mark, last_post = found.groups("")
    if mark == "/" and last_km and not last_mark and (len(last_km) <= len(post) or last_km == "10"):
        last_km, last_mark, last_post = km, mark, last_km
    ends = [(km, mark, post), *([(last_km, last_mark, last_post)] if last_km else [])]
    posts = [each for _, how, each in ends if how == "/"]
    if posts and all(len(each) == 1 for each in posts[:1]) and all(int(each) <= 10 for each in posts):
        return [_between([int(k) + (int(p) / 10 if m == "/" else float(f"0.{p}0")) for k, m, p in ends])]
    decimal = _between([float(f"{k}.{p}0") for k, _, p in ends])
    if len(posts) < len(ends) or any(len(p) > 2 or p[0] == "0" or int(p) > MASTS_IN_A_KM[1] for p in posts):
        return [decimal]
    # Two figures after the stroke are hundredths, or a mast whose distance only the line's own chart gives.
    masts = _between([int(k) + min(int(p) / each, 1) for k, _, p in ends for each in MASTS_IN_A_KM])
    return [decimal, masts]


def _between(places: list[float]) -> Km:
    return Km(round(min(places), 3), round(max(places), 3))
