import pytest

from forms.words import digit_by_digit, in_words


@pytest.mark.parametrize(
    ("figures", "english", "hindi"),
    [
        ("", "", ""),
        ("3", "three", "तीन"),
        ("1A", "one A", "एक A"),
        ("12", "twelve", "बारह"),
        ("40", "forty", "चालीस"),
        ("59", "fifty-nine", "उनसठ"),
        ("83", "eighty-three", "तिरासी"),
        ("99", "ninety-nine", "निन्यानवे"),
        ("07", "zero seven", "शून्य सात"),
        ("125", "one two five", "एक दो पाँच"),
    ],
)
def test_a_number_in_words(figures, english, hindi):
    assert (in_words(figures, "en"), in_words(figures, "hi")) == (english, hindi)


@pytest.mark.parametrize("language", ["en", "hi"])
def test_no_two_numbers_share_a_word(language):
    assert len({in_words(str(number), language) for number in range(100)}) == 100


def test_a_train_number_is_read_digit_by_digit():
    assert digit_by_digit("04217", "en") == "zero four two one seven"
    assert digit_by_digit("BCN 42", "hi") == "BCN चार दो"
