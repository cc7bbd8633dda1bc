from datetime import date, datetime, time
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.layout.opening import open_layout
from app.layout.writing.dates import read_date, read_moment, read_time, times_in
from app.layout.writing.figures import read_kms, read_number, read_speed
from app.layout.writing.names import HERE
from app.layout.writing.reader import reader_of

NOW = datetime(2026, 3, 25, 0, 10)


@cache
def at(name):
    return reader_of(open_layout(name)[0])


def spellings(table):
    """Each row is a meaning, and the ways of writing it parted by bars."""
    return [(*row[:-1], text) for row in table for text in row[-1].split("|")]


def understood(reading, show=str):
    assert reading.state == "understood", reading
    return " ".join(map(show, reading.found))


@pytest.mark.parametrize(
    ("station", "meant", "text"),
    spellings(
        [
            ("katra", "S6", "S6|s-6|S 06|6|No. 6|No.6|signal no 6|६|एस-6|एस.6|S6.|S/6|six|6 नं० सिगनल"),
            (
                "katra",
                "S6",
                "अप प्रस्थान सिगनल सं० 6|सिग्नल सं०६|Up starter, line 1|S6 (Up starter)|S6, Up starter",
            ),
            ("katra", "S6", "अप प्रस्थान सिगनल सं० 6 लाइन सं० 1 (लूप लाइन) से|Starter No. 6 of L1|6 Up|S6 line 1"),
            ("katra", "S12", "12|Up home|अप होम सिगनल सं० 12|Up home for line 1"),
            ("katra", "A12", "A-12|ए-12|Up distant|distant 12"),
            ("katra", "SH18", "SH-18|shunt 18|18|एसएच 18|एस.एच. 18"),
            ("katra", "S2", "Up advanced starter|Up Adv. Starter|अप अग्रिम प्रस्थान सिगनल सं० 2|Up LSS"),
            ("katra", "S4", "Up main line starter"),
            ("katra", "S6 S2", "S6, S2|6 & 2|S6/S2|6 व 2|S6 और S2|6 and 2|S6 S2|S6+S2|S6-S2|S6,2|6/2"),
            (
                "nilgaon",
                "U11 U12 U13 U14",
                "U11-U14|U11 to U14|U11–14|U-11 से U-14 तक|U11, 12, 13 & 14|U11/12/13/14",
            ),
            ("nilgaon", "S5 S7 U11 U12", "S5 to U12|5, 7, यू11, यू12"),
            ("jarati", "S15", "15"),
        ]
    ),
)
def test_signals(station, meant, text):
    assert understood(at(station).signals(text)) == meant


@pytest.mark.parametrize(
    ("meant", "text"),
    spellings(
        [
            ("21", "21|Pt. No. 21|P21|कांटा सं० २१|021|21 नं. कांटा|21 set, clamped and padlocked"),
            ("21AB", "21A/B|21 A & B|21AB|21A, 21B|21A/21B|21 (A+B)|21 ए/बी|21-A-B"),
            ("21R", "21R|21 (R)|21-R|21 reverse|21 रिवर्स|Reverse 21|21 in reverse|21 Rev."),
            ("21ABR", "21A/B R|21A/B(R)|21ABR|21AR, 21BR"),
            ("21 23", "21, 23|21/23|21 23|21 व 23|21-23|21 & 23"),
            ("21N 23R", "21N 23R|21N/23R|21N. 23R.|Normal: 21; Reverse: 23|21 normal and 23 reverse|21N-23R"),
        ]
    ),
)
def test_points(meant, text):
    assert understood(at("katra").points(text), lambda p: p.id + p.ends + (p.lie or "")) == meant


@pytest.mark.parametrize(
    ("station", "meant", "text"),
    spellings(
        [
            (
                "katra",
                "22",
                "22|LX22|LC 22|L.C. No. 22|LC-22|L-Xing 22|समपार फाटक सं० 22|22C|22/C|गेट २२",
            ),
            ("katra", "17 18 20", "17, 18, 20|17/18/20|LC 17, 18 & 20"),
            ("katra", "17@22.05", "17 at km 22.05|17 (22.05)|17 km 22/05|17 at 22.05 km|17-22.05"),
            ("katra", "17@22-22.1", "17 at 22/0-1|17 (22/0-1)"),
            (
                "nilgaon",
                "41@122.8 45@125.2",
                "41 at km 122.8, 45 at km 125.2|LC41 km 122.8, LC45 km 125.2|"
                "41 (122/8) & 45 (125/2)|"
                "41-122.8, 45-125.2|41/122.8; 45/125.2|41, 45 at km 122.8, 125.2|"
                "km 122.8 LC 41, km 125.2 LC 45|"
                "समपार 41 कि.मी. 122.8 व 45 कि०मी० 125.2|41 @ 122.8 km, 45 @ 125.2 km|"
                "41: 122.8, 45: 125.2|"
                "41 122.8 45 125.2|41 at 122.8 km 45 at 125.2 km|41 (km 122.800), 45 (km 125.200)",
            ),
        ]
    ),
)
def test_gates(station, meant, text):
    assert understood(at(station).gates(text), lambda g: "@".join(map(str, (g.id, *g.km)))) == meant


@pytest.mark.parametrize(
    ("method", "meant", "text"),
    spellings(
        [
            (
                "lines",
                "1",
                "1|01|L1|L-1|Line No. 1|लाइन सं० १|one|1 (one)|एक|Road 1|L1A|L1T|1 (loop)|I|1 नंबर लाइन",
            ),
            ("lines", "2", "main line|मेन लाइन|2 (Main)|line II"),
            ("tracks", "24AT", "24AT|24 AT|24-AT|track 24at|24एटी"),
            ("tracks", "L1T 12T", "L1T, 12T|L1T 12T|L-1T/12T"),
            (
                "stations",
                "ayodhya",
                "Ayodhya|AYODHYA JN.|Ayodhya Dham Jn|अयोध्या जं०|AY|Ayodya|अयोध्या / Ayodhya",
            ),
            ("stations", "tikri", "टिकरी|टीकरी|Tikri station|Tikari"),
            ("stations", f"{HERE} ayodhya", "Katra–Ayodhya|कटरा से अयोध्या|Katra and Ayodhya"),
        ]
    ),
)
def test_other_names(method, meant, text):
    assert understood(getattr(at("katra"), method)(text)) == meant


@pytest.mark.parametrize(
    ("station", "meant", "text"),
    spellings(
        [
            ("katra", "S6", "S6|6|अप प्रस्थान सिगनल सं० 6|Up starter of line 1|S6 failed at 10:23"),
            ("katra", "21", "21|21A/B|Point No. 21|कांटा 21"),
            ("katra", "24", "24 at 10:15"),
            ("katra", "LX22", "22|LC 22|LX22|समपार 22"),
            ("katra", "12T", "12T|track circuit 12T|TC 12"),
            ("katra", "ayodhya", "Block instrument, Ayodhya side|Katra-Ayodhya block"),
            ("katra", "CH1", "CH1|crank handle 1"),
            ("katra", "S6 21 LX22", "S6, point 21 and gate 22"),
            ("jarati", "31/33T", "31/33T|31/33 T"),
        ]
    ),
)
def test_gear_of_any_kind(station, meant, text):
    assert understood(at(station).gear(text), lambda each: each.label) == meant


@pytest.mark.parametrize(
    ("meant", "text"),
    spellings(
        [
            ("14235", "14235|14235 Up|14235UP|१४२३५ अप|Train No. 14235|14235 Up Bareilly Exp.|Up 14235"),
            ("05311", "05311|5311"),
            ("BCN31", "bcn31|BCN-31|BCN 31 Dn|BCN/31|बीसीएन 31"),
            ("LE901", "LE 901|L.E. 901|Light engine 901"),
        ]
    ),
)
def test_trains(meant, text):
    assert understood(at("katra").trains(text, ["14235", "05311", "BCN31", "LE901"])) == meant


@pytest.mark.parametrize("method", ["signals", "points", "gates", "lines", "tracks", "stations", "gear"])
def test_none_is_told_from_blank(method):
    read = getattr(at("katra"), method)
    words = "nil|NIL.|None|-|—|--|N/A|n.a.|x|कोई नहीं|नहीं|शून्य|निल|No gates|कुछ नहीं|not applicable|0"
    for text in words.split("|"):
        assert read(text).state == "none", text
    assert read("  ").state == "blank"


def test_doubt_gives_the_candidates_and_is_settled_by_what_the_reader_knows():
    reading = at("nilgaon").signals("11")
    assert (reading.state, reading.candidates, reading.one) == ("ambiguous", ("U11", "D11"), None)
    assert reading.narrowed(lambda name: name[0] == "U").one == "U11"
    assert set(at("katra").signals("Up starter").candidates) == {"S4", "S6", "S8", "S14"}
    assert at("katra").signals("S6 Down home").candidates == ("S6", "S1")
    assert {each.kind for each in at("nilgaon").gear("12").candidates} == {"signal", "point"}
    assert read_number("74 (seventy-five)").state == read_time("10.5").state == "ambiguous"


@pytest.mark.parametrize(
    ("method", "text"),
    spellings(
        [
            ("signals", "S66|S6X|X6|X-6|99|S6, S99|the usual|21|S6 not S2|?|L1T"),
            ("points", "2 1|22|S21|21 not clamped|21C|2123|all"),
            ("gates", "21|LC 99|22, 99|km 22"),
            ("lines", "5|12|S1"),
            ("stations", "Lucknow|Mankapur Jn"),
        ]
    ),
)
def test_what_the_station_does_not_have_is_never_guessed(method, text):
    assert getattr(at("katra"), method)(text).state == "unknown"


def test_near_misses_stay_apart():
    assert at("katra").trains("14236", ["14235"]).state == "unknown"
    assert at("katra").trains("BOX31", ["BCN31"]).state == "unknown"
    assert at("katra").stations("Ayodhya Cantt", exact=True).state == "unknown"
    assert at("jarati").stations("MVH").state == at("jarati").points("36B").state == "unknown"


@pytest.mark.parametrize(
    ("read", "meant", "text"),
    spellings(
        [
            (
                read_kms,
                "32.5",
                "32.5|km 32.5|32/5|32.500|32/500|32+500|३२.५ कि.मी.|32,5|32 km 500 m|Km.32 / 5",
            ),
            (
                read_kms,
                "123.2-123.3",
                "123/2-3|123/3-2|123/2-123/3|123.2 to 123.3|123/2 से 123/3|km 123.2 - km 123.3",
            ),
            (read_kms, "123.9-124", "123/9-10|123/9-124/0"),
            (read_speed, "15.0", "15|15 kmph|15km/h|१५ कि.मी./घं.|fifteen|15 (पंद्रह)"),
            (read_speed, "0.0", "Stop dead"),
            (read_number, "74", "74|074|PN 74|seventy-four|seven four|74 (चौहत्तर)|७४"),
            (read_time, "10:23:00", "10:23|10.23|1023|1023 hrs|१०:२३ बजे|10-23|10:23 am|10 23|at 10.23|10h23"),
            (
                lambda text: read_date(text, NOW.date()),
                "2026-03-25",
                "25-03-2026|25/3/26|25.03.26|2026-03-25|25/3",
            ),
            (
                lambda text: read_date(text, NOW.date()),
                "2026-03-25",
                "25 Mar 2026|25 मार्च 2026|25th March|आज|250326",
            ),
            (
                lambda text: read_moment(text, NOW),
                "2026-03-24 23:50:00",
                "23.50|24/3/26 2350|23:50 on 24-03-2026",
            ),
            (lambda text: read_moment(text, NOW), "2026-03-25 00:10:00", "now|अभी|0010|2026-03-25 00:10"),
        ]
    ),
)
def test_figures(read, meant, text):
    assert understood(read(text)) == meant


def test_a_mast_number_may_be_hundredths_or_a_mast():
    hundredths, mast = read_kms("123/14-16").candidates
    assert (hundredths.off(123.15), mast.off(123.5), mast.off(124.5)) == (0, 0, 0.5)


def test_impossible_dates_and_times_are_unknown():
    assert read_date("31-02-2026", date(2026, 1, 1)).state == read_time("25:61").state == "unknown"


def test_times_among_words():
    text = "Maintainer at 10.23; Control 1025 hrs on 25.03.2026 about 14235"
    assert [each for _, each in times_in(text)] == [time(10, 23), time(10, 25)]


@pytest.mark.parametrize("name", ["katra", "jarati", "nilgaon", "tarakund"])
def test_every_name_of_a_station_reads_as_itself(name):
    yard, reader = open_layout(name)[0].yard, at(name)
    assert reader.signals(", ".join(yard.signals)).found == tuple(yard.signals)
    assert reader.tracks(" ".join(yard.tracks)).found == tuple(yard.tracks)
    assert [each.id for each in reader.points(", ".join(yard.points)).found] == list(yard.points)
    for each in (*yard.signals, *yard.tracks, *(gate.gear for gate in yard.gates.values())):
        assert reader.gear(each).one.label == each


PIECES = [
    "S",
    "6",
    "21",
    "41",
    "122",
    "km",
    " ",
    "/",
    "-",
    ".",
    ":",
    ",",
    "A",
    "to",
    "line",
    "सं०",
    "Up",
    "²",
    "9" * 30,
]


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_writing_gets_an_answer(text):
    reader = at("nilgaon")
    reads = (reader.signals, reader.points, reader.gates, reader.lines, reader.stations, reader.gear)
    readings = [read(text) for read in (*reads, read_kms, read_number, read_speed, read_time)]
    readings += [reader.trains(text, ["41"]), read_date(text, NOW.date()), read_moment(text, NOW)]
    assert {each.state == "blank" for each in readings} == {not text.strip()}
