"""The `stationmaster` command, as `python -m app` or as this file, which a desktop shortcut starts."""

import sys
from pathlib import Path

if not __package__:  # a checkout is not installed, so Python must be told where it is
    sys.path.insert(0, str(Path(__file__).parents[1]))


def start() -> int:
    from app.cli.main import main  # here, so that a failure to load it is shown too

    return main()


if __name__ == "__main__":
    if sys.stderr is None or Path(sys.executable).stem.lower() == "pythonw":
        from app.cli.no_console import watched

        sys.exit(watched(start, sys.argv[1:]))
    sys.exit(start())
