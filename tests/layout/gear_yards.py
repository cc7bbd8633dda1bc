"""A small yard for each of the rarer kinds of gear."""

from tests.layout.sketches import WAYSIDE, changed

CRANKS = (('B = "8,1" }', 'B = "8,1", crank = "CH1" }'), ('B = "16,1" }', 'B = "16,1", crank = "CH2" }'))
SINGLE = changed(WAYSIDE, *CRANKS, ('["LT"] }', '["LT"], platform = "above" }'))

NO_ADVANCED_STARTER = changed(
    SINGLE,
    ('AU = { kind = "advanced", at = "19,3", faces = "up" }\n', ""),
    ('AD = { kind = "advanced", at = "5,3", faces = "down" }\n', ""),
)

# alpha --[CW] HU> [WT] <AD RU> [PW] ...; the Down home has a theatre indicator
ROUTING = changed(
    SINGLE,
    ("[buttons]", 'RU = { kind = "routing", at = "5,3", faces = "up" }\n[buttons]'),
    ('at = "21,3", faces = "down"', 'at = "21,3", faces = "down", indicator = "theatre"'),
)

#                       |-[LW: 2B]-[LT] LU> [LE: 3B]-|
# rear >-[CU] HU> [UW] [UP: 2A]----[UT] MU> [UE: 3A]-- AU> [UX] -> ahead
# rear <-[DX] <AD [DP]---------<MD [DT]-------[DE] <HD [CD]-< ahead
DOUBLE = """\
format = 1
[station]
name = "Twin"
km = 50
[neighbours]
rear = { name = "Rear", km = 43, block = "lock_and_block", tiles = "0,4 2,4; 0,6 2,6", length = 800 }
ahead = { name = "Ahead", km = 62, block = "lock_and_block", tiles = "32,4 34,4; 32,6 34,6", length = 800 }
[tracks]
CU = { tiles = "2,4 3,4", length = 65 }
UW = { tiles = "3,4 5,4", length = 200 }
UP = { tiles = "5,4 13,4; 9,4 10,3", length = 240 }
LW = { tiles = "9,2 13,2; 10,3 11,2", length = 120 }
UT = { tiles = "13,4 19,4", length = 700 }
LT = { tiles = "13,2 19,2", length = 700 }
LE = { tiles = "19,2 22,2; 20,2 21,3", length = 120 }
UE = { tiles = "19,4 24,4; 21,3 22,4", length = 220 }
UX = { tiles = "24,4 32,4", length = 400 }
CD = { tiles = "26,6 32,6", length = 300 }
DE = { tiles = "19,6 26,6", length = 400 }
DT = { tiles = "13,6 19,6", length = 700 }
DP = { tiles = "5,6 13,6", length = 240 }
DX = { tiles = "2,6 5,6", length = 200 }
[lines]
1 = { tracks = ["LT"], only = "up", platform = "above" }
2 = { tracks = ["UT"], main = true, only = "up" }
3 = { tracks = ["DT"], main = true, only = "down", platform = "below" }
[ends]
sand_hump = ["22,2"]
dead_end = ["9,2"]
[points]
2 = { A = "9,4", B = "11,2", crank = "CH2" }
3 = { A = "22,4", B = "20,2", crank = "CH3" }
[signals]
HU = { kind = "home", at = "3,4", faces = "up" }
MU = { kind = "starter", at = "19,4", faces = "up" }
LU = { kind = "starter", at = "19,2", faces = "up" }
AU = { kind = "advanced", at = "24,4", faces = "up" }
HD = { kind = "home", at = "26,6", faces = "down" }
MD = { kind = "starter", at = "13,6", faces = "down" }
AD = { kind = "advanced", at = "5,6", faces = "down" }
[buttons]
L = { at = "15,2" }
LA = { at = "17,2", overlap = "short" }
U = { at = "16,4" }
D = { at = "16,6" }
XE = { at = "23,4" }
E = { at = "33,4" }
XW = { at = "6,6" }
W = { at = "1,6" }
"""

DOUBLE_WITH_NO_ADVANCED_STARTER = changed(
    DOUBLE, ('AU = { kind = "advanced", at = "24,4", faces = "up" }\n', "")
)

INTERMEDIATE = changed(
    DOUBLE,
    (
        'UX = { tiles = "24,4 32,4", length = 400 }',
        'IB = { tiles = "24,4 30,4", length = 4000, axle_counter = true }\n'
        'IO = { tiles = "30,4 32,4", length = 400 }',
    ),
    (
        "[buttons]",
        'IS = { kind = "intermediate_block", at = "30,4", faces = "up" }\n[buttons]\nI = { at = "27,4" }',
    ),
)

# The loop's lead is carried on across the Up line to the Down line, with a slip where they cross.
SLIP = changed(
    DOUBLE,
    ("9,4 10,3", "8,5 10,3"),
    ('"5,6 13,6"', '"5,6 13,6; 7,6 8,5"'),
    (
        '2 = { A = "9,4", B = "11,2", crank = "CH2" }',
        '1 = { A = "7,6", crank = "CH1" }\n2 = { A = "9,4", crank = "CH2" }\n'
        '4 = { A = "11,2", crank = "CH4" }',
    ),
    ('only = "up", platform = "above"', 'platform = "above"'),
    ("[buttons]", 'LD = { kind = "starter", at = "13,2", faces = "down" }\n[buttons]'),
)

# A third line, signalled both ways, runs below the other two.
THREE_LINES = changed(
    DOUBLE,
    ("0,6 2,6", "0,6 2,6; 0,9 2,9"),
    ("32,6 34,6", "32,6 34,6; 32,9 34,9"),
    (
        "[lines]",
        """\
TA = { tiles = "2,9 3,9", length = 65 }
TB = { tiles = "3,9 6,9", length = 200 }
TC = { tiles = "6,9 13,9", length = 200 }
TT = { tiles = "13,9 19,9", length = 700 }
TD = { tiles = "19,9 24,9", length = 200 }
TE = { tiles = "24,9 28,9", length = 200 }
TF = { tiles = "28,9 32,9", length = 200 }
[lines]
4 = { tracks = ["TT"], main = true, platform = "below" }""",
    ),
    (
        "[buttons]",
        """\
H3U = { kind = "home", at = "3,9", faces = "up" }
S3U = { kind = "starter", at = "19,9", faces = "up" }
A3U = { kind = "advanced", at = "24,9", faces = "up" }
H3D = { kind = "home", at = "28,9", faces = "down" }
S3D = { kind = "starter", at = "13,9", faces = "down" }
A3D = { kind = "advanced", at = "6,9", faces = "down" }
[buttons]
T = { at = "16,9" }
X3E = { at = "22,9" }
E3 = { at = "33,9" }
X3W = { at = "8,9" }
W3 = { at = "1,9" }""",
    ),
)

SLOTS = changed(SINGLE, ('block = "daido"', 'block = "slot"'))

YARDS = {
    "slots": SLOTS,
    "no advanced starter": NO_ADVANCED_STARTER,
    "double line, no advanced starter": DOUBLE_WITH_NO_ADVANCED_STARTER,
    "routing": ROUTING,
    "intermediate block": INTERMEDIATE,
    "slip": SLIP,
    "three lines": THREE_LINES,
}
