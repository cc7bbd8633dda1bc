"""Names written over the yard, each in the first of its places that is free."""

from PySide6.QtCore import QRectF

from app.ui.outside.art import SLATE, SMALL, Art, Place, tag_width

AMISS = "#b3261e"
HEIGHT = 16


class Tags:
    def __init__(self, art: Art) -> None:
        self._art = art
        self._taken: list[QRectF] = []

    def keep_clear(self, x: float, y: float, wide: float, high: float) -> None:
        self._taken.append(QRectF(x - wide / 2, y, wide, high))

    def write(
        self,
        words: str,
        at: Place,
        *steps: Place,
        is_amiss: bool = False,
        fill: str = SLATE,
        ink: str = "#ffffff",
    ) -> None:
        """Each step is a side of `at` to try (-1, 0 or 1), and how far up."""
        art = self._art
        if not (art.left < at[0] < art.right and 0 < at[1] < art.height):
            return
        if is_amiss:  # marked, so that it is not told by colour alone
            words, fill, ink = f"! {words}", AMISS, "#ffffff"
        wide = tag_width(words, SMALL)
        lefts = ((at[0] + side * (wide / 2 + 7) - wide / 2, up) for side, up in steps)
        places = [
            QRectF(min(max(x, art.left + 1), art.right - wide - 1), at[1] + up - HEIGHT / 2, wide, HEIGHT)
            for x, up in lefts
        ]
        place = next((each for each in places if not any(map(each.intersects, self._taken))), places[0])
        self._taken.append(place)
        art.stamp(place.center().x(), place.center().y(), words, fill, ink)
