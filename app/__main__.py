"""The `stationmaster` command, as `python -m app` or as this file, which a desktop shortcut starts."""

import sys
from pathlib import Path

if not __package__:  # a checkout is not installed, so Python must be told where it is
    sys.path.insert(0, str(Path(__file__).parents[1]))

from app.cli.main import main

sys.exit(main())
