"""Hindi that reads as something else. docs/developer/hindi.md says what to write in its place."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
FILES = [
    ROOT / "app/translations/hi.ts",
    *(ROOT / "forms/definitions").rglob("*.*"),
    *(ROOT / "panel_layouts").rglob("*.toml"),
]
TRAPS = ["संकेत", "” की जगह", "आप संभालें", "खंड बंद", r"\} (यहां से )?छूट गई", "स्वचल", "गेटमैन", "रजिस्टर"]


@pytest.mark.parametrize("trap", TRAPS)
def test_no_text_falls_into_a_known_trap(trap):
    lines = (line for each in FILES for line in each.read_text(encoding="utf-8").splitlines())
    assert [line.strip() for line in lines if re.search(trap, line)] == []
