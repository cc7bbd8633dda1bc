"""Finds drills. An id is LAYOUT:NAME, or the path of a drill file."""

import re
from pathlib import Path

from app.base.errors import BadInput
from app.layout.reader import find_layout, is_shipped, load_station, shipped_layouts
from app.railway.faults import failable_gear
from app.training.drills.drill import Drill
from app.training.drills.generated import gear_drill, generated_drills, surprise
from app.training.drills.reader import read_drill

_ORDER = re.compile(r"^\d+-")


def _files(layout: str) -> dict[str, Path]:
    """A number before a file's name gives its place in the course, and is no part of its id."""
    return {
        _ORDER.sub("", path.stem): path
        for path in sorted((find_layout(layout).parent / "drills").glob("*.toml"))
    }


def _named(layout: str) -> str:
    return layout.lower() if layout.lower() in shipped_layouts() else layout


def written_drills(layout: str) -> list[Drill]:
    layout = _named(layout)
    return [read_drill(path, f"{layout}:{name}", layout) for name, path in _files(layout).items()]


def own_folder(layout: str, data: Path) -> Path:
    """Where a user's drills for a station are kept. A shipped station's folder is never written to."""
    path = find_layout(layout)
    return data / "drills" / path.parent.name if is_shipped(path) else path.parent / "drills"


def drill_files(layout: str, data: Path) -> list[Path]:
    """The user's own first."""
    return list(dict.fromkeys([*sorted(own_folder(layout, data).glob("*.toml")), *_files(layout).values()]))


def own_drills(layout: str, data: Path) -> list[Drill]:
    """Those of a station that are not in the course."""
    if not is_shipped(find_layout(layout)):
        return written_drills(layout)
    return [read_drill(path) for path in sorted(own_folder(layout, data).glob("*.toml"))]


def course() -> list[Drill]:
    """The shipped drills, in teaching order."""
    files = sorted(
        (path.name, layout, name, path)
        for layout in shipped_layouts()
        for name, path in _files(layout).items()
    )
    return [read_drill(path, f"{layout}:{name}", layout) for _, layout, name, path in files]


def drills_of(layout: str) -> list[Drill]:
    return written_drills(layout) + generated_drills(load_station(layout), _named(layout))


def find_drill(name: str) -> Drill:
    if name.lower().endswith(".toml"):
        return read_drill(Path(name))
    layout, _, which = name.rpartition(":")
    if layout:
        layout, station = _named(layout), load_station(layout)
        for each, path in _files(layout).items():
            if each.lower() == which.lower():
                return read_drill(path, f"{layout}:{each}", layout)
        for gear in failable_gear(station):
            if which.lower() == f"fail-{gear}".lower():
                return gear_drill(station, layout, gear)
        if seed := re.fullmatch(r"surprise-(\d{1,9})", which.lower()):
            return surprise(station, layout, int(seed[1]))
    raise BadInput("there is no such drill; `drill list` shows them").at(name)
