"""Fetches the pinned parts. Where from is left to the settings of pip and micromamba."""

import hashlib
import json
import re
import shutil
import sys
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from app.packaging.tools import CannotBuild, run

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
REQUIREMENTS, WHEEL_PINS = ROOT / "requirements.txt", HERE / "wheels.txt"
REPIN = "python3 run.py package pins"
FOR_WINDOWS = ("--no-deps", "--only-binary=:all:", "--platform=win_amd64", "--python-version=3.11")


@dataclass(frozen=True)
class Part:
    """A conda package."""

    name: str
    version: str
    build: str
    sha256: str
    take: dict[str, list[str]] = field(default_factory=dict)


def read_parts(path: Path = HERE / "parts.toml") -> list[Part]:
    return [Part(name, **keys) for name, keys in tomllib.loads(path.read_text(encoding="utf-8")).items()]


def fetch_parts(parts: Iterable[Part], cache: Path) -> dict[str, Path]:
    """The folder in which each has been unpacked."""
    parts = list(parts)
    wanted = [f"{each.name}={each.version}={each.build}" for each in parts]
    with TemporaryDirectory() as scratch:
        prefix = Path(scratch, "parts")
        options = ["--yes", "--quiet", "--no-deps", "--platform=win-64", "--channel=conda-forge"]
        run("micromamba", "create", *options, "--root-prefix", cache, "--prefix", prefix, *wanted)
        return {each.name: unpacked(each, prefix) for each in parts}


def unpacked(part: Part, prefix: Path) -> Path:
    """micromamba has held the download to the hash in its record. This holds that hash to ours."""
    record = json.loads((prefix / f"conda-meta/{part.name}-{part.version}-{part.build}.json").read_bytes())
    if record.get("sha256") != part.sha256:
        raise CannotBuild(f"{part.name} has the hash {record.get('sha256')}, and not {part.sha256} as pinned")
    return Path(record["extracted_package_dir"])


def pins_in(path: Path) -> list[str]:
    return re.findall(r"^[\w.-]+==\S+", path.read_text(encoding="utf-8"), re.MULTILINE)


def check_wheel_pins() -> None:
    if differing := set(pins_in(REQUIREMENTS)) ^ set(pins_in(WHEEL_PINS)):
        names = ", ".join(sorted(differing))
        raise CannotBuild(f"{REQUIREMENTS.name} and {WHEEL_PINS.name} differ in {names}. Run: {REPIN}")


def fetch_wheels(cache: Path) -> list[Path]:
    check_wheel_pins()
    _download(cache, "--require-hashes", "--requirement", WHEEL_PINS)
    pinned = WHEEL_PINS.read_text(encoding="utf-8")
    return [each for each in sorted(cache.glob("*.whl")) if _sha256(each) in pinned]


def pin_wheels(cache: Path) -> None:
    """Notes the hash of the Windows wheel of each requirement."""
    shutil.rmtree(cache, ignore_errors=True)
    _download(cache, "--requirement", REQUIREMENTS)
    hashes = {_plain(each.name.split("-")[0]): _sha256(each) for each in cache.glob("*.whl")}
    lines = [f"{pin} --hash=sha256:{hashes[_plain(pin.split('==')[0])]}" for pin in pins_in(REQUIREMENTS)]
    heading = f"# The Windows wheel of each line of {REQUIREMENTS.name}. Written by `{REPIN}`."
    WHEEL_PINS.write_text("\n".join([heading, *lines, ""]), encoding="utf-8")


def _download(folder: Path, *arguments: str | Path) -> None:
    run(sys.executable, "-m", "pip", "download", "--quiet", *FOR_WINDOWS, "--dest", folder, *arguments)


def _plain(name: str) -> str:
    return re.sub(r"[-_.]+", "_", name).lower()


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
