"""A sheet of private numbers, used in its printed order."""

import random


class PrivateNumberSheet:
    def __init__(self, holder: str, seed: int) -> None:
        self._random = random.Random(f"{seed} {holder}")
        self._numbers: list[int] = []
        self.used = 0

    def number(self, index: int) -> int:
        while len(self._numbers) <= index:
            # Two digits, and never the same twice running. random() alone is stable across Python versions.
            number = 10 + int(self._random.random() * 90)
            if self._numbers[-1:] != [number]:
                self._numbers.append(number)
        return self._numbers[index]

    @property
    def next(self) -> int:
        return self.number(self.used)

    def take(self) -> int:
        self.used += 1
        return self.number(self.used - 1)
