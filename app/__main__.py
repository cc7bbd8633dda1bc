"""`python -m app` is `stationmaster`. A desktop shortcut starts it so, installed or not."""

import sys

from app.cli.main import main

sys.exit(main())
