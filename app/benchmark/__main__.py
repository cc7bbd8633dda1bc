"""Measures rows in this process, where a profiler can watch: `python -m app.benchmark headless size`."""

import json
import sys
from dataclasses import asdict
from importlib import import_module

from app.benchmark.rows import ROWS

for row in sys.argv[1:]:
    for figure in getattr(import_module(ROWS[row]), row)():
        print(json.dumps(asdict(figure)), flush=True)
