"""Puts the Station Master's phrases into words."""

from app.base.talk.topics import Phrase
from app.base.text import Text, say
from app.rules.telephones import MEANS
from app.rules.tokens import TOKENS

POSITIONS = {"normal": say("normal"), "reverse": say("reverse")}
# The gaps whose script words are not fit to be shown.
WORDS = {"position": POSITIONS, "token": {name: each.label for name, each in TOKENS.items()}, "means": MEANS}


def filled(phrase: Phrase, details: tuple[str, ...]) -> Text:
    gaps = zip(phrase.gaps, details, strict=True)
    return Text(phrase.words.template, {gap: WORDS.get(gap, {}).get(word, word) for gap, word in gaps})
