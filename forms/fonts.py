"""The bundled typefaces, so that Hindi looks the same on a machine that has none."""

import os
import sys
from functools import cache

import fontpkg  # type: ignore[import-untyped, unused-ignore]
from PySide6.QtGui import QFontDatabase

FAMILIES = ("Noto Sans", "Noto Sans Devanagari")


def platform_arguments() -> list[str]:
    """For a new QApplication. Windows's own font engine loses the weight of a variable typeface."""
    is_ours_to_choose = sys.platform == "win32" and not os.environ.get("QT_QPA_PLATFORM")
    return ["-platform", "windows:fontengine=freetype"] if is_ours_to_choose else []


@cache
def load_fonts() -> list[str]:
    """Registers the typefaces with a running Qt application, and gives their family names."""
    for family in FAMILIES:
        file = fontpkg.path(family)
        if sys.platform == "win32":  # where FreeType cannot open a path that has Hindi in it
            QFontDatabase.addApplicationFontFromData(file.read_bytes())
        else:
            QFontDatabase.addApplicationFont(str(file))
    return list(FAMILIES)
