"""The bundled typefaces, so that Hindi looks the same on a machine that has none."""

from functools import cache

import fontpkg  # type: ignore[import-untyped, unused-ignore]
from PySide6.QtGui import QFontDatabase

FAMILIES = ("Noto Sans", "Noto Sans Devanagari")


@cache
def load_fonts() -> list[str]:
    """Registers the typefaces with a running Qt application, and gives their family names."""
    for family in FAMILIES:
        QFontDatabase.addApplicationFont(str(fontpkg.path(family)))
    return list(FAMILIES)
