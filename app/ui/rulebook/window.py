"""The rules in a list that can be searched, beside the summary of the one chosen."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QLineEdit, QTreeWidgetItem, QVBoxLayout, QWidget

from app.base.text import tr
from app.layout.station import Station
from app.rules.summaries import BOOKS, SUMMARIES, caution_on, numbers, search, summarised_as
from app.ui.common.widgets import Card, label, listing, reading


class RuleBookWindow(QDialog):
    def __init__(self, station: Station | None = None, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("rule_book")
        self.setWindowTitle(tr("Rule book"))
        self.page = ""
        self.search = QLineEdit(placeholderText=tr("Search by number or word"), clearButtonEnabled=True)
        self.rules = listing(tr("Rules"), [tr("Rule"), tr("Subject")], 1)
        self.number, self.subject = label(name="title"), label(name="heading", wrap=True)
        self.summary, self.book = reading(), label(name="faint", wrap=True)

        left, page = QVBoxLayout(), Card()
        left.addWidget(self.search)
        left.addWidget(self.rules)
        page.column.setContentsMargins(16, 12, 16, 12)
        page.column.setSpacing(10)
        caution = tr("These are the trainer's own summaries. On duty, go by your railway's rule books.")
        for part in (self.number, self.subject, self.summary, self.book, label(caution, "faint", wrap=True)):
            page.column.addWidget(part)
        row = QHBoxLayout(self)
        row.addLayout(left, 1)
        row.addWidget(page, 1)

        self.search.textChanged.connect(self._list)
        self.rules.currentItemChanged.connect(self._show_chosen)
        self.resize(940, 520)
        self.show_station(station)

    def show_station(self, station: Station | None) -> None:
        """Working rules are listed under this station's own numbers, or none."""
        self._station, self._paragraphs = station, station.paragraphs if station else {}
        self._numbers = numbers(self._paragraphs)
        self._list()

    def show_rule(self, page: str) -> None:
        self.search.clear()
        self.page = page
        if found := summarised_as(page):
            item = self._items[found]
            self.rules.setCurrentItem(item)
            self.rules.scrollToItem(item)
        else:
            # A user's own rule book can cite anything.
            self.rules.setCurrentIndex(self.rules.rootIndex())
            self._write(page, "", tr("The trainer has no summary of this rule."), "")
        self.show()

    def _list(self) -> None:
        self.rules.clear()
        self._items = {
            page: QTreeWidgetItem([self._numbers[page], str(SUMMARIES[page].title)])
            for page in search(self.search.text(), self._paragraphs)
        }
        items = list(self._items.values())
        self.rules.addTopLevelItems(items)
        if items:
            self.rules.setCurrentItem(items[0])
        else:
            self._write("", "", tr("No rule holds all of these words."), "")

    def _show_chosen(self, item: QTreeWidgetItem | None) -> None:
        if item:
            page = self.page = next(page for page, each in self._items.items() if each is item)
            words = str(SUMMARIES[page].text)
            if caution := caution_on(page):
                words += f"\n\n{caution}"
            if practice := SUMMARIES[page].practice:
                heading = tr("The trainer also asks this as good practice, though the rule does not say so:")
                words += f"\n\n{heading} {practice}"
            book = str(BOOKS[item.text(0).split()[0]])
            if self._station and page in self._paragraphs:
                book += " " + tr("The paragraph number is that of {station}.", station=self._station.name)
            self._write(item.text(0), item.text(1), words, book)

    def _write(self, number: str, subject: str, summary: str, book: str) -> None:
        self.number.setText(number)
        self.subject.setText(subject)
        self.summary.setPlainText(summary)
        self.book.setText(book)
