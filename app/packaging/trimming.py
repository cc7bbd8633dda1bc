"""Takes out of the bundled Python what the program never loads. Most of that is Qt."""

import shutil
import struct
from collections.abc import Iterable
from itertools import count
from pathlib import Path

# OpenGL, Svg and Test are for pyqtgraph, and Network is for Multimedia.
QT_MODULES = ("Core", "Gui", "Widgets", "PrintSupport", "Multimedia", "Network")
QT_MODULES_FOR_CHARTS = ("OpenGL", "OpenGLWidgets", "Svg", "Test")
QT_PLUGINS = ("platforms/qwindows", "platforms/qoffscreen", "multimedia/windowsmediaplugin")
UNUSED = (
    *(f"Lib/{name}" for name in ("test", "idlelib", "tkinter", "turtle*", "lib2to3", "pydoc_data")),
    *(f"Lib/{name}" for name in ("ensurepip", "venv", "distutils", "msilib")),
    *(f"DLLs/{name}" for name in ("*test*", "_tkinter*", "_msi*", "xxlimited*", "*.ico")),
    *(f"Lib/site-packages/numpy/{name}" for name in ("**/tests", "f2py", "_core/include", "_core/lib")),
    *(f"Lib/site-packages/shiboken6/{name}" for name in ("include", "lib")),
    "Lib/site-packages/pyqtgraph/examples",
    "Lib/site-packages/sqlalchemy/testing",
    "Lib/site-packages/*.data",
    # Python's own copy of the C++ runtime is the newer, and one process must not mix two.
    *(f"Lib/site-packages/*6/{name}*.dll" for name in ("msvcp140", "vc", "concrt140")),
    *(f"**/{name}" for name in ("__pycache__", "*.pyi", "*.lib", "*.pdb")),
)


def trim(python: Path) -> None:
    for pattern in UNUSED:
        for each in list(python.glob(pattern)):
            if each.is_dir():
                shutil.rmtree(each)
            else:
                each.unlink(missing_ok=True)
    qt = python / "Lib/site-packages/PySide6"
    loaded = [qt / f"Qt{name}.pyd" for name in QT_MODULES + QT_MODULES_FOR_CHARTS]
    loaded += [qt / f"plugins/{name}.dll" for name in QT_PLUGINS]
    kept = with_their_libraries(loaded, qt) | {*qt.glob("*.py"), *qt.glob("support/*.py")}
    for each in sorted(qt.rglob("*"), reverse=True):  # a folder comes after what it holds
        if each.is_file() and each not in kept:
            each.unlink()
        elif each.is_dir() and not any(each.iterdir()):
            each.rmdir()


def with_their_libraries(files: Iterable[Path], folder: Path) -> set[Path]:
    """These, and every library in the folder that they need, directly or not."""
    libraries = {each.name.lower(): each for each in folder.glob("*.dll")}
    found, fresh = set[Path](), set(files)
    while fresh:
        found |= fresh
        names = {name.lower() for each in fresh for name in imports(each.read_bytes())}
        fresh = {libraries[name] for name in names & libraries.keys()} - found
    return found


def imports(image: bytes) -> list[str]:
    """The libraries named in the import table of a 64-bit Windows program (PE32+)."""

    def number(at: int, kind: str = "I") -> int:
        return int(struct.unpack_from("<" + kind, image, at)[0])

    header = number(0x3C)
    optional_header = header + 24
    sections = [optional_header + number(header + 20, "H") + 40 * n for n in range(number(header + 6, "H"))]

    def in_file(address: int) -> int:
        start, stored_at = max(
            (number(s + 12), number(s + 20)) for s in sections if number(s + 12) <= address
        )
        return stored_at + address - start

    names: list[str] = []
    if table := number(optional_header + 120):
        for entry in count(in_file(table), 20):
            if not (name := number(entry + 12)):
                break
            names.append(image[in_file(name) : image.index(0, in_file(name))].decode("ascii"))
    return names
