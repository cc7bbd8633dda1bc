"""`python3 run.py package windows`."""

import argparse
import sys
from collections.abc import Sequence

from app.packaging.parts import ROOT, pin_wheels
from app.packaging.tools import CannotBuild
from app.packaging.windows import build

CACHE = ROOT / "build/windows"


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="run.py package")
    parser.add_argument(
        "what",
        choices=("windows", "pins"),
        help="windows: write the installer and the portable zip to dist/. "
        "pins: note the wheels' hashes again, after requirements.txt has changed.",
    )
    try:
        if parser.parse_args(arguments).what == "pins":
            pin_wheels(CACHE / "wheels")
        else:
            for news in build(ROOT / "dist", CACHE):
                print(news, flush=True)
    except (CannotBuild, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
