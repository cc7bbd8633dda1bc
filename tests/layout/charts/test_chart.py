import csv
import re

import pytest
from openpyxl import Workbook

from app.base.errors import BadInput
from app.base.text import set_language
from app.layout.charts.chart import read_chart
from app.layout.charts.columns import column_of
from app.layout.charts.comparison import compare
from app.layout.charts.table_sheet import COLUMNS, table_json, table_rows
from app.layout.reader import load_station, shipped_layouts
from app.office.sheets import write_sheet
from tests.desk_script import katra
from tests.layout.sketches import wayside

# The wayside station's chart, written from its sketch as a signal engineer would.
CHART = """\
Route control chart of Wayside, with points and signals
Sl. No.;Signal No.;Leads to;Points in route;Points in overlap;Track circuits;Overlap TCs;Remarks
1;HU;Line 1;1R.;2N.;WT. PW. LW. LT.;LE.;to sand hump
2;;Line 1;1R.;2R.;WT, PW, LW, LT;LE, PE
3;;Line 2;1 N;2N;WT PW MT;PE
4;HD;Line 1;2R;1R;ET, PE, LE, LT;LW, PW
5;;Line 1;2R;1N;ET, PE, LE, LT;LW
6;;Line 2;2N;1N;ET, PE, MT;PW
DEPARTURE SIGNALS
7;MU;AU;2N;-;PE;Nil
8;LU;AU;2R;-;LE, PE;
9;MD;AD;1N;;PW
10;LD;AD;1R;;LW, PW
11;AU;Beta;;;ET, CE
12;AD;Alpha;;;WT, CW
"""


@pytest.fixture
def differences(tmp_path):
    def differences(chart, station=None):
        path = tmp_path / "chart.csv"
        if isinstance(chart, str):
            path.write_text(chart, encoding="utf-8")
        else:
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(chart)
        found = compare(station or wayside(), read_chart(path)).differences
        return [each.removeprefix(str(path)).lstrip(",: ") for each in found]

    return differences


@pytest.mark.parametrize("name", shipped_layouts())
@pytest.mark.parametrize(("suffix", "language"), [("csv", "hi"), ("xlsx", "en")])
def test_our_own_export_compares_clean(tmp_path, name, suffix, language):
    station, path = load_station(name), tmp_path / f"table.{suffix}"
    set_language(language)
    try:
        write_sheet(suffix, path, "", [str(heading) for heading, _ in COLUMNS], table_rows(station))
    finally:
        set_language("en")
    chart = read_chart(path)
    assert len({column.holds for column in chart.columns} - {None}) == len(COLUMNS) - 1
    assert compare(station, chart).differences == []


def test_a_railways_own_chart_compares_clean(differences):
    assert differences(CHART) == []


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("WT. PW. LW.", "WT. LW.", ["line 3: HU-LA, Tracks: missing from the chart: PW"]),
        ("ET, PE, MT;PW", "ET, PE, MT;PW, 9T", ["line 8: HD-M, Overlap tracks: extra in the chart: 9T"]),
        (
            "MU;AU;2N",
            "MU;AU;2R",
            [
                "line 10: MU-XE, Points: missing from the chart: 2N",
                "line 10: MU-XE, Points: extra in the chart: 2R",
            ],
        ),
        ("9;MD;AD;1N;;PW\n", "", ["MD-XW: missing from the chart: the whole route"]),
        ("12;", "13;HU;Line 7;1N\n12;", ["line 15: HU Line 7: extra in the chart: the whole route"]),
        ("12;", "13;MD;AD;1N;;PW\n12;", ["line 15: MD AD: extra in the chart: the whole route"]),
    ],
)
def test_what_is_missing_or_extra_is_listed_by_row(differences, old, new, expected):
    assert differences(CHART.replace(old, new)) == expected


def dotted(points):
    return " ".join(f"{point}{lie}." for point, lie in points.items())


def katra_rows():
    return table_json(katra())["routes"]


def test_only_the_charts_own_columns_are_compared(differences):
    rows = [[dotted(row["points"]), row["id"].lower()] for row in katra_rows()]
    assert differences([["कांटे", "मार्ग"], *rows], katra()) == []


def test_a_bare_overlap_column_is_known_by_what_it_holds(differences):
    for cell in (lambda row: dotted(row["overlap_points"]), lambda row: " ".join(row["overlap_tracks"])):
        rows = [[row["id"], cell(row)] for row in katra_rows()]
        rows[1][1] = "-"
        (found,) = differences([["Route", "Overlap"], *rows], katra())
        assert re.fullmatch(r"line 3: S12-L1A, Overlap \w+: missing from the chart: 21(N|BT)", found)


def test_one_column_may_hold_all_of_a_routes_points(differences):
    rows = [[r["id"], dotted(r["points"] | r["overlap_points"] | r["isolation"])] for r in katra_rows()]
    assert differences([["Route", "Points"], *rows], katra()) == []
    rows[1][1] = rows[1][1].replace("26N.", "")
    assert differences([["Route", "Points"], *rows], katra()) == [
        "line 3: S12-L1A, Points: missing from the chart: 26N"
    ]


def test_a_conflict_taken_out_is_found_among_the_charts_own_names(differences):
    number = {row["id"]: f"R{n}" for n, row in enumerate(katra_rows(), 1)}
    rows = [
        [number[row["id"]], "+".join(row["buttons"]), ". ".join(map(number.get, row["conflicts"]))]
        for row in katra_rows()
    ]
    rows[1][2] = rows[1][2].replace(number["S1-L2"] + ".", "")
    assert differences([["Route No.", "Buttons", "Locks routes"], *rows], katra()) == [
        "line 3: S12-L1A, Conflicts: missing from the chart: S1-L2"
    ]


@pytest.mark.parametrize("heading", ["Route", "S. No."])
def test_routes_may_be_known_by_their_numbers_and_calling_on_by_two_buttons(differences, heading):
    number = {row["id"]: str(n) for n, row in enumerate(katra_rows(), 1)}
    rows = [
        [
            number[r["id"]],
            r["entry"],
            r["buttons"][0],
            r["buttons"][-1],
            " ".join(map(number.get, r["conflicts"])),
        ]
        for r in katra_rows()
    ]
    rows[1][4] = rows[1][4].removeprefix("1 ")
    assert differences([[heading, "Signal", "GN", "UN", "Locks"], *rows, ["Total", 40]], katra()) == [
        "line 3: S12-L1A, Conflicts: missing from the chart: S12-L1"
    ]


def test_a_workbook_with_headings_in_two_tiers(tmp_path):
    book = Workbook()
    book.active.append(["Selection table"])
    book.active.append(["Signal", "Route button", "Points", None, "Level crossing"])
    book.active.append([None, None, "Normal", "Reverse", None])
    for row in katra_rows():
        lying = [[p for p, lie in row["points"].items() if lie == way] for way in "NR"]
        cells = [int(each[0]) if len(each) == 1 else ", ".join(each) for each in lying]
        signal = re.sub(r"(?=\d)", "-", row["entry"], count=1)
        book.active.append([signal, row["buttons"][-1], *cells, "LC 22" if row["gates"] else "-"])
    book.active["D4"] = None
    book.save(tmp_path / "chart.xlsx")
    (found,) = compare(katra(), read_chart(tmp_path / "chart.xlsx")).differences
    assert found.endswith("line 4: S12-L1, Points: missing from the chart: 24R")


@pytest.mark.parametrize(
    ("heading", "holds"),
    [
        ("OVERLAP_POINTS", "overlap_points"),
        ("Points set & locked in isolation", "isolation"),
        ("Points (route, overlap and isolation)", "points"),
        ("Track circuits including overlap", "tracks"),
        ("Isolaton", "isolation"),
        ("Signals locked", "conflicts"),
        ("Approach locked by track circuits", "approach"),
        ("Back locked by tracks", None),
        ("S. No.", None),
        ("ओवरलैप के काँटे", "overlap_points"),
        ("समपार फाटक", "gates"),
    ],
)
def test_headings(heading, holds):
    assert column_of(heading).holds == holds


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b\n1,2", "line 1: no row has a chart's headings"),
        ("Route,Points\nHU-L,1R, 2R", "line 2: the row has more cells"),
        ("Route,Points\n" + "HU-L,1R\n" * 2001, "line 2002: .*limit of 2,000 routes"),
    ],
    ids=["headings", "cells", "limit"],
)
def test_a_chart_that_cannot_be_read(differences, text, cause):
    with pytest.raises(BadInput, match=cause):
        differences(text)
