import pytest

from app.rules.kilometres import km_spans


@pytest.mark.parametrize(
    ("text", "spans"),
    [
        ("32.50", [(32.5, 32.5)]),
        ("32.7 - 32.3", [(32.3, 32.7)]),
        ("32/5-6", [(32.5, 32.6)]),
        ("32/9-33/1", [(32.9, 33.1)]),
        ("32/5-33", [(32.5, 33)]),
        ("km 32/5, 14", [(32.5, 32.5), (14, 14)]),
        ("Nil", []),
    ],
)
def test_a_place_or_a_stretch(text, spans):
    assert km_spans(text) == spans
