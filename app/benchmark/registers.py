"""The Signal Failure Register's window, with 100,000 entries."""

import sqlite3
from contextlib import closing

from PySide6.QtWidgets import QApplication, QLineEdit

from app.benchmark.desk import open_desk
from app.benchmark.figures import Figure, elapsed_ms, median_ms
from app.office.office import Office
from app.railway.faults import failable_gear
from app.rules.register_list import FAILURES
from app.shift.commands import Enter

ENTRIES = 100_000
WRITTEN = {
    "nature": "Did not answer to its button; seen again on the ground with the pointsman",
    "told": "Maintainer 10:02; Control 10:03",
    "restored": "now",
    "detained": "14235, 12 min",
    "authorities": "T/369(3b) No. 1, train 14235",
    "sm_signature": "Station Master",
}
# In every entry; in one gear's; in the oldest alone; and in none.
SEARCHES = ("pointsman", "control {gear}", "oldest", "nowhere")


def multiply(office: Office, entries: int) -> None:
    """Copies all but the first entry, over and over. Writing each in turn would take a quarter of an hour."""
    with closing(sqlite3.connect(office.path)) as raw, raw:
        (written,) = raw.execute("SELECT count(*) FROM entries").fetchone()
        numbers = (
            f"WITH RECURSIVE numbers(n) AS (SELECT {written + 1} UNION ALL "
            f"SELECT n + 1 FROM numbers WHERE n < {entries})"
        )
        model = f"2 + n % {written - 1}"
        raw.execute(
            f"{numbers} INSERT INTO entries (id, register, serial, shift_id, dated, subject, closed, words) "
            "SELECT n, register, n, shift_id, dated, subject, closed, words "
            f"FROM numbers CROSS JOIN entries WHERE id = {model}"
        )
        raw.execute(
            f"{numbers} INSERT INTO entry_values (entry_id, column_name, text, shift_id, time) "
            "SELECT n, column_name, text, shift_id, time "
            f"FROM numbers CROSS JOIN entry_values WHERE entry_id = {model}"
        )


def registers() -> list[Figure]:
    with open_desk() as (desk, office):
        gear = failable_gear(desk.controller.station)
        for number, name in enumerate(gear):
            values = WRITTEN | {"gear": name, "remarks": "" if number else "oldest"}
            desk.controller.duty.give(Enter(FAILURES.name, None, values))
        multiply(office, ENTRIES)

        def open_window() -> None:
            desk.papers.open_register().repaint()
            QApplication.processEvents()

        openings = []
        for _ in range(5):
            desk.papers.close()
            QApplication.processEvents()
            openings.append(elapsed_ms(open_window))
        window = desk.papers.open_register()
        box, bar = window.findChildren(QLineEdit, "search")[0], window.table.verticalScrollBar()

        def scroll() -> None:
            bar.setValue(bar.maximum())
            QApplication.processEvents()

        def search(words: str) -> float:
            box.clear()
            QApplication.processEvents()
            return elapsed_ms(lambda: _type(box, words.format(gear=gear[-1])))

        scrolled = median_ms(scroll, 20)
        slowest = max(sorted(search(words) for _ in range(3))[1] for words in SEARCHES)
        return [
            Figure("entries", office.count_entries(FAILURES.name), "", at_least=ENTRIES),
            Figure("open", sorted(openings)[2], "ms", at_most=100),
            Figure("open_first_time", openings[0], "ms"),
            Figure("slowest_search", slowest, "ms", at_most=100),
            Figure("scroll_to_next_page", scrolled, "ms", at_most=100),
        ]


def _type(box: QLineEdit, words: str) -> None:
    box.setText(words)
    QApplication.processEvents()
