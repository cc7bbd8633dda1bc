import io
import wave

import pytest

from app.rules.bells import BELL_CODES
from app.ui.hardware import tones


def onsets(samples):
    """The times at which the sound grows suddenly louder."""
    step = tones.RATE // 50
    peaks = [0, *(max(map(abs, samples[n : n + step])) for n in range(0, len(samples), step))]
    rising = [n for n in range(len(peaks) - 1) if peaks[n + 1] > peaks[n] + 0.2]
    return [n / 50 for n in rising if n - 1 not in rising]


@pytest.mark.parametrize("code", BELL_CODES)
def test_a_code_has_its_beats_and_does_not_clip(code):
    samples = tones.bell(code)
    assert len(onsets(samples)) == sum(map(int, code.split("-")))
    assert max(map(abs, samples)) < 1


def test_a_pause_parts_the_groups_of_a_code():
    *_, fifth, sixth, seventh = tones.beat_times("6-1")
    assert seventh - sixth > 2 * (sixth - fifth)


def test_a_senseless_code_is_silent_or_short():
    assert tones.beat_times("") == tones.beat_times("x-") == []
    assert len(tones.beat_times("9" * 5000)) == tones.MOST_BEATS


@pytest.mark.parametrize("sound", [tones.telephone, tones.click, tones.buzzer])
def test_a_sound_is_audible_and_is_a_wav_file(sound):
    samples = sound()
    assert 0.1 < max(map(abs, samples)) < 1
    with wave.open(io.BytesIO(tones.as_wav(samples))) as file:
        assert (file.getnframes(), file.getframerate()) == (len(samples), tones.RATE)
