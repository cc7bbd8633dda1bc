"""Places along the line, as Station Masters write them."""

import re

_KM = r"\d{1,5}(?:[./]\d{1,3})?"
_SPAN = re.compile(rf"({_KM})(?:\s*-\s*({_KM}))?")


def km_spans(text: str) -> list[tuple[float, float]]:
    """Each place or stretch in it: 32.5, 32.3-32.7, 32/5 or 32/5-6. A post is taken for a tenth of a km."""
    spans = []
    for first, last in _SPAN.findall(text):
        if "/" in first and last.isdecimal() and len(last) <= len(first.partition("/")[2]):
            last = f"{first.partition('/')[0]}/{last}"
        ends = [float(each.replace("/", ".")) for each in (first, last or first)]
        spans.append((min(ends), max(ends)))
    return spans
