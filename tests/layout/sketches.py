"""Small yards for trying one rule at a time."""

from pathlib import Path

from app.layout.reader import find_layout, parse_station

KATRA, NILGAON, TARAKUND = (
    find_layout(name).read_text(encoding="utf-8") for name in ("katra", "nilgaon", "tarakund")
)

#                            |--[LW: 1B]--<LD [LT] LU>--[LE: 2B]--|
#                                   /                        \
# alpha --[CW] HU> [WT] <AD --[PW: 1A]----<MD [MT] MU>----[PE: 2A]-- AU> [ET] <HD [CE]-- beta
WAYSIDE = """\
format = 1
[station]
name = "Wayside"
km = 10
[neighbours]
alpha = { name = "Alpha", km = 4, block = "ufsbi", tiles = "0,3 2,3", length = 900 }
beta = { name = "Beta", km = 16, block = "daido", tiles = "22,3 24,3", length = 900 }
[tracks]
CW = { tiles = "2,3 3,3", length = 65 }
WT = { tiles = "3,3 5,3", length = 180 }
PW = { tiles = "5,3 9,3; 6,3 7,2", length = 200 }
LW = { tiles = "6,1 9,1; 7,2 8,1", length = 150 }
MT = { tiles = "9,3 15,3", length = 700 }
LT = { tiles = "9,1 15,1", length = 700 }
LE = { tiles = "15,1 18,1; 16,1 17,2", length = 150 }
PE = { tiles = "15,3 19,3; 17,2 18,3", length = 200 }
ET = { tiles = "19,3 21,3", length = 180 }
CE = { tiles = "21,3 22,3", length = 65 }
[lines]
1 = { tracks = ["LT"] }
2 = { tracks = ["MT"], main = true }
[ends]
dead_end = ["6,1"]
sand_hump = ["18,1"]
[points]
1 = { A = "6,3", B = "8,1" }
2 = { A = "18,3", B = "16,1" }
[signals]
HU = { kind = "home", at = "3,3", faces = "up" }
MU = { kind = "starter", at = "15,3", faces = "up" }
LU = { kind = "starter", at = "15,1", faces = "up" }
AU = { kind = "advanced", at = "19,3", faces = "up" }
HD = { kind = "home", at = "21,3", faces = "down" }
MD = { kind = "starter", at = "9,3", faces = "down" }
LD = { kind = "starter", at = "9,1", faces = "down" }
AD = { kind = "advanced", at = "5,3", faces = "down" }
[buttons]
W = { at = "1,3" }
XW = { at = "5,3" }
M = { at = "12,3" }
L = { at = "12,1" }
LA = { at = "13,1", overlap = "short" }
XE = { at = "19,3" }
E = { at = "23,3" }
"""


def changed(text, *changes):
    for old, new in changes:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def read(text):
    return parse_station(text, Path("yard.toml"))


def wayside(*changes, more=""):
    return read(changed(WAYSIDE, *changes) + more)
