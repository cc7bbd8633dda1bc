"""Numbers in words, as an authority repeats them so that a badly written figure cannot mislead."""

import re

_TO_NINETEEN = """zero one two three four five six seven eight nine ten
    eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"""
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"

# Hindi has a word of its own for each number under a hundred.
_HINDI = """
    शून्य एक दो तीन चार पाँच छह सात आठ नौ
    दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस
    बीस इक्कीस बाईस तेईस चौबीस पच्चीस छब्बीस सत्ताईस अट्ठाईस उनतीस
    तीस इकतीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस
    चालीस इकतालीस बयालीस तैंतालीस चौवालीस पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास
    पचास इक्यावन बावन तिरपन चौवन पचपन छप्पन सत्तावन अट्ठावन उनसठ
    साठ इकसठ बासठ तिरसठ चौंसठ पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर
    सत्तर इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर सतहत्तर अठहत्तर उन्यासी
    अस्सी इक्यासी बयासी तिरासी चौरासी पचासी छियासी सत्तासी अट्ठासी नवासी
    नब्बे इक्यानवे बानवे तिरानवे चौरानवे पचानवे छियानवे सत्तानवे अट्ठानवे निन्यानवे
"""


def _english() -> list[str]:
    words = _TO_NINETEEN.split()
    for ten in _TENS.split():
        words += [ten, *(f"{ten}-{unit}" for unit in words[1:10])]
    return words


_WORDS = {"en": _english(), "hi": _HINDI.split()}


def digit_by_digit(text: str, language: str) -> str:
    """For a train number: `042` is "zero four two". Letters stay as they are."""
    return _spell(r"\d", text, language)


def in_words(text: str, language: str) -> str:
    """For a line or a private number: `42` is "forty-two". Past 99, digit by digit."""
    return _spell(r"(?<!\d)[1-9]\d(?!\d)|\d", text, language)


def _spell(number: str, text: str, language: str) -> str:
    return " ".join(re.sub(number, lambda found: f" {_WORDS[language][int(found[0])]} ", text).split())
