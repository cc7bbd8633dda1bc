"""A sheet of private numbers, used in its printed order."""

import random

NOT_REPEATED_WITHIN = 60  # a listener objects to the number that he was given last
IN_VIEW = 4


class PrivateNumberSheet:
    def __init__(self, holder: str, seed: int) -> None:
        self._random = random.Random(f"{seed} {holder}")
        self._numbers: list[int] = []
        self.used = 0

    def number(self, index: int) -> int:
        while len(self._numbers) <= index:
            # Two digits. random() alone is stable across Python versions.
            number = 10 + int(self._random.random() * 90)
            if number not in self._numbers[-NOT_REPEATED_WITHIN:]:
                self._numbers.append(number)
        return self._numbers[index]

    @property
    def next(self) -> int:
        return self.number(self.used)

    def strike_up_to(self, number: int) -> None:
        """If it is one of the next few. Any other was not read off the sheet."""
        coming = [self.number(self.used + ahead) for ahead in range(IN_VIEW)]
        if number in coming:
            self.used += coming.index(number) + 1

    def take(self) -> int:
        self.used += 1
        return self.number(self.used - 1)
