"""The desk's sounds as samples, made from sine waves so that no recording has to be shipped."""

import io
import wave
from array import array
from cmath import exp
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, repeat
from math import sin, tau
from operator import add, mul

RATE = 44_100  # what every sound card takes
BEAT = 0.32  # seconds from one beat of a bell code to the next
PAUSE = 0.45  # added between its groups
MOST_BEATS = 32

Samples = list[float]


def beat_times(code: str) -> list[float]:
    """When each beat of a code such as `6-2` falls."""
    times: list[float] = []
    for pauses, group in enumerate(code.split("-")):
        beats = min(int(group[:3]), MOST_BEATS - len(times)) if group.isdecimal() else 0
        times += [(len(times) + n) * BEAT + pauses * PAUSE for n in range(beats)]
    return times


@cache
def _struck(pitch: float, seconds: float, loudness: float = 1) -> Samples:
    """A gong's overtones are out of tune with it, and die away sooner."""
    waves = []
    for ratio, level in ((1, 0.34), (2.0, 0.12), (2.76, 0.14), (5.4, 0.05)):
        # Each sample is the last one, turned and shrunk: far quicker than a sine for each.
        step = exp(complex(-(5 + ratio) / seconds, tau * pitch * ratio) / RATE)
        waves.append(accumulate(repeat(step, round(seconds * RATE)), mul, initial=complex(level * loudness)))
    return [each.imag for each in map(sum, zip(*waves, strict=True))]


def _mixed(strokes: Iterable[tuple[float, Samples]]) -> Samples:
    mix: Samples = []
    for time, samples in strokes:
        start = round(time * RATE)
        end = start + len(samples)
        mix += [0.0] * (end - len(mix))
        mix[start:end] = map(add, mix[start:end], samples)
    return mix


def bell(code: str) -> Samples:
    return _mixed((time, _struck(1180, 0.9)) for time in beat_times(code))


def telephone() -> Samples:
    """Two short rings of a clapper between two gongs."""
    strokes = [
        (ring + n / 32, _struck(1750 if n % 2 else 1480, 0.25, 0.5)) for ring in (0, 0.6) for n in range(12)
    ]
    return _mixed(strokes)


def click() -> Samples:
    return _mixed([(0, _struck(1900, 0.012, 0.6)), (0.002, _struck(310, 0.04, 0.6))])


def buzzer() -> Samples:
    """Whole cycles, so that it can be repeated without a tick."""
    return [sum(0.11 / k * sin(tau * 420 * k * n / RATE) for k in (1, 2, 3, 5)) for n in range(RATE // 5)]


def as_wav(samples: Samples) -> bytes:
    file = io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((1, 2, RATE, len(samples), "NONE", ""))
        sound.writeframes(array("h", [int(32767 * each) for each in samples]).tobytes())
    return file.getvalue()
